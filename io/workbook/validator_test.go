package workbook

import (
	"math/rand/v2"
	"os/exec"
	"strings"
	"testing"

	"cellwright/internal/testtool"
)

// validator runs Microsoft's Open XML SDK. scripts/deps.sh installs it.
const validator = "../../build/tools/node_modules/.bin/ooxml-validator"

// validate returns the validator's report, and an error unless the workbook is valid.
func validate(t *testing.T, data []byte) (string, error) {
	report, err := exec.Command(validator, fileWith(t, "plan.xlsx", data)).CombinedOutput()
	return string(report), err
}

func TestMicrosoftsValidatorAcceptsFreshAndMergedWorkbooks(t *testing.T) {
	testtool.Need(t, validator, "--help")
	format1, d := machineShop(t)
	fresh, next := encode(t, d, nil), reshuffled(d, rand.New(rand.NewPCG(3, 3)))
	for name, data := range map[string][]byte{
		"fresh":                  fresh,
		"fresh, with a floor":    encode(t, floorDocument(t), nil),
		"fresh, with orders":     encode(t, ordersDocument(t), nil),
		"merged, gaining orders": encode(t, ordersDocument(t), withSheet(t, fixture(t, "version2.xlsx"), "Notes")),
		"merged":                 encode(t, next, workedIn(t, fresh)),
		"merged, from format 1":  encode(t, next, workedIn(t, format1)),
	} {
		if report, err := validate(t, data); err != nil {
			t.Errorf("%s: %v\n%s", name, err, report)
		}
	}
}

func TestMicrosoftsValidatorRefusesAFaultySheet(t *testing.T) {
	testtool.Need(t, validator, "--help")
	const sheet = "xl/worksheets/sheet1.xml"
	p := unzip(t, encode(t, fullDocument(), nil))
	p[sheet] = strings.Replace(p[sheet], "<sheetData>", `<mergeCells><mergeCell ref="Y1:Z1"/></mergeCells><sheetData>`, 1)
	if report, err := validate(t, p.zip(t)); err == nil || !strings.Contains(report, sheet) {
		t.Errorf("merges before the cells pass: %v\n%s", err, report)
	}
}
