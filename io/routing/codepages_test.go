package routing

import (
	"testing"

	"golang.org/x/text/encoding/htmlindex"
)

func TestCodePagesThatLookAlike(t *testing.T) {
	for text, codePage := range map[string]string{
		"Part,Machine,Operação\nA,Inspeção,PEÇA Nº 1":        "windows-1252",
		"Part,Machine\nA,Fresa Nº 2\nA,Diseño":               "windows-1252",
		"Part,Machine\nA,Tökéletesítő\nA,Fűrész":             "windows-1250",
		"Part,Machine\nA,Gięcie\nA,Piła":                     "windows-1250",
		"Part,Machine\nA,Maşină de găurit\nA,Tăiere":         "windows-1250",
		"Part,Machine\nA,Taşlama\nA,Dağıtım":                 "windows-1254",
		"Part,Machine,Per\nA,工序A,批\nA,工序B,批":                 "gbk",
		"Part,Machine\nA,車床\nA,鑽孔機":                          "big5",
		"สินค้า,เครื่องจักร\nA,กลึง\nA,เจาะ":                 "windows-874",
		"Part,Machine\nA,Токарный станок\nA,Фрезерный центр": "windows-1251",
		"Part,Machine\nA,선반\nA,밀링":                           "euc-kr",
	} {
		coding, err := htmlindex.Get(codePage)
		must(t, err)
		data, err := coding.NewEncoder().Bytes([]byte(text))
		must(t, err)
		source, err := Parse(t.Context(), data, Options{})
		must(t, err)
		if got := source.Encoding(); got != codePage {
			t.Errorf("%q was read as %s, not %s", text, got, codePage)
		}
	}
}
