package workbook

import (
	"bytes"
	"errors"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"cellwright/io/routing"
)

func fileWith(t *testing.T, name string, data []byte) string {
	path := filepath.Join(t.TempDir(), name)
	must(t, os.WriteFile(path, data, 0o600))
	return path
}

func expectFile(t *testing.T, path string, want []byte) {
	t.Helper()
	if got, err := os.ReadFile(path); err != nil || !bytes.Equal(got, want) {
		t.Errorf("%s has %d bytes, not the %d expected (%v)", filepath.Base(path), len(got), len(want), err)
	}
}

func withSheet(t *testing.T, data []byte, name string) []byte {
	return edited(t, data, func(file *excelize.File) error {
		_, err := file.NewSheet(name)
		return err
	})
}

func prepare(t *testing.T, path string, options SaveOptions) *Draft {
	t.Helper()
	draft, err := Prepare(t.Context(), path, fullDocument(), options)
	must(t, err)
	return draft
}

func encrypted(t *testing.T, data []byte, password string) []byte {
	data, err := excelize.Encrypt(data, &excelize.Options{Password: password})
	must(t, err)
	return data
}

func TestWhatCannotBeReadIsNeverOverwritten(t *testing.T) {
	whole := withSheet(t, encode(t, fullDocument(), nil), "Notes")
	brokenNotes := unzip(t, whole)
	for name, content := range brokenNotes {
		if strings.HasSuffix(name, "sheet12.xml") {
			brokenNotes[name] = content[:len(content)-20]
		}
	}
	brokenTable := unzip(t, edited(t, whole, func(file *excelize.File) error {
		return file.AddTable(cellsSheet, &excelize.Table{Range: "A1:B3"})
	}))
	brokenTable["xl/tables/table1.xml"] = strings.Replace(brokenTable["xl/tables/table1.xml"], "A1:B3", "A1:XFD3", 1)
	for name, data := range map[string][]byte{
		"with a broken table": brokenTable.zip(t),
		"cut short":           whole[:len(whole)/2], "text": []byte("my notes"), "encrypted": encrypted(t, whole, "secret"),
		"newer": edited(t, whole, typed(settingsSheet, "B2", strconv.Itoa(NewestFormat()+1))), "with a broken sheet": brokenNotes.zip(t),
	} {
		path := fileWith(t, "plan.xlsx", data)
		err := WriteFile(path, fullDocument())
		isRefused := err != nil && strings.Contains(err.Error(), "plan.xlsx was left as it was")
		if !isRefused || errors.Is(err, routing.ErrPassword) != (name == "encrypted") {
			t.Errorf("%s: %v", name, err)
		}
		expectFile(t, path, data)
	}
}

func TestAPasswordStays(t *testing.T) {
	const password = "sécret"
	locked := encrypted(t, withSheet(t, encode(t, fullDocument(), nil), "Notes"), password)
	overItself := prepare(t, fileWith(t, "plan.xlsx", locked), SaveOptions{Password: password})
	elsewhere := prepare(t, filepath.Join(t.TempDir(), "new.xlsx"), SaveOptions{Origin: locked, Password: password})
	for _, draft := range []*Draft{overItself, elsewhere} {
		if _, _, err := Decode(t.Context(), draft.Content(), DecodeOptions{}); !errors.Is(err, routing.ErrPassword) {
			t.Errorf("without the password: %v", err)
		}
		file, err := excelize.OpenReader(bytes.NewReader(draft.Content()), excelize.Options{Password: password})
		if err != nil || !slices.Contains(file.GetSheetList(), "Notes") {
			t.Errorf("with the password: %v", err)
		}
	}
	// A password that opened nothing locks nothing.
	decode(t, prepare(t, filepath.Join(t.TempDir(), "new.xlsx"), SaveOptions{Password: password}).Content())
}

func TestTheContentMatchesTheEnding(t *testing.T) {
	project := []byte("\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1 stands in for macros")
	p := unzip(t, edited(t, encode(t, fullDocument(), nil), func(file *excelize.File) error { return file.AddVBAProject(project) }))
	const projectType = `<Default Extension="bin" ContentType="application/vnd.ms-office.vbaProject"/>`
	p["[Content_Types].xml"] = strings.Replace(p["[Content_Types].xml"], "<Default", projectType+"<Default", 1)
	withMacros := p.zip(t)
	if Ending(withMacros, "") != ".xlsm" || Ending(encode(t, fullDocument(), nil), "") != ".xlsx" {
		t.Error("the wrong ending is proposed")
	}
	for _, c := range []struct {
		name         string
		origin       []byte
		keeps, loses bool
	}{{"a.xlsm", withMacros, true, false}, {"a.xlsx", withMacros, false, true}, {"a.XLSM", nil, false, false}} {
		draft := prepare(t, filepath.Join(t.TempDir(), c.name), SaveOptions{Origin: c.origin})
		p := unzip(t, draft.Content())
		isMacroType := strings.Contains(p["[Content_Types].xml"], "macroEnabled.main")
		keeps, loses := p["xl/vbaProject.bin"] == string(project), len(draft.Losses) > 0
		if isMacroType != (c.name != "a.xlsx") || keeps != c.keeps || loses != c.loses {
			t.Errorf("%s: macro type %v, losses %q", c.name, isMacroType, draft.Losses)
		}
		expectSound(t, draft.Content())
	}
}

func TestALossLeavesTheEarlierFileBesideTheNew(t *testing.T) {
	foreign, err := excelize.NewFile().WriteToBuffer()
	must(t, err)
	path := fileWith(t, "plan.xlsx", foreign.Bytes())
	taken := filepath.Join(filepath.Dir(path), "plan (earlier).xlsx")
	must(t, os.WriteFile(taken, []byte("older still"), 0o600))
	draft := prepare(t, path, SaveOptions{})
	expectLoss(t, draft, "not a workbook that Cellwright has saved")
	expectFile(t, path, foreign.Bytes())
	must(t, draft.Write())
	expectFile(t, filepath.Join(filepath.Dir(path), "plan (earlier 2).xlsx"), foreign.Bytes())
	expectFile(t, taken, []byte("older still"))
	expectFile(t, path, draft.Content())
	if again := prepare(t, path, SaveOptions{}); again.Backup != "" {
		t.Errorf("a second backup, for %q", again.Losses)
	}
	template, err := PrepareTemplate(path)
	if err != nil || template.Backup == "" {
		t.Errorf("a template would replace the plan without a backup (%v)", err)
	}
}

func TestTheAdditionsOfTheReplacedFileComeFirst(t *testing.T) {
	plain := encode(t, fullDocument(), nil)
	origin := withSheet(t, plain, "Mine")
	overPlain := prepare(t, fileWith(t, "a.xlsx", plain), SaveOptions{Origin: origin})
	if sheets := open(t, overPlain.Content()).GetSheetList(); !slices.Contains(sheets, "Mine") {
		t.Errorf("over a file without additions: %q", sheets)
	}
	draft := prepare(t, fileWith(t, "a.xlsx", withSheet(t, plain, "Theirs")), SaveOptions{Origin: origin})
	expectLoss(t, draft, "Mine")
	if sheets := open(t, draft.Content()).GetSheetList(); !slices.Contains(sheets, "Theirs") {
		t.Errorf("over a file with additions: %q", sheets)
	}
}

func TestAFileThatChangesWhileThePlannerIsAskedIsLeftAlone(t *testing.T) {
	path := fileWith(t, "plan.xlsx", nil)
	draft := prepare(t, path, SaveOptions{})
	must(t, os.WriteFile(path, []byte("newer"), 0o600))
	if err := draft.Write(); !errors.Is(err, ErrChanged) {
		t.Error(err)
	}
	expectFile(t, path, []byte("newer"))
}

func TestAMarkerIsNamedAndCanBeIgnored(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("Windows goes by its own locks")
	}
	path := fileWith(t, "plan.xlsx", nil)
	must(t, os.WriteFile(filepath.Join(filepath.Dir(path), "~$plan.xlsx"), nil, 0o600))
	draft := prepare(t, path, SaveOptions{})
	if err := draft.Write(); draft.Marker != "~$plan.xlsx" || err == nil {
		t.Errorf("marker %q, error %v", draft.Marker, err)
	}
	draft.IgnoreMarker = true
	must(t, draft.Write())
	expectFile(t, path, draft.Content())
}
