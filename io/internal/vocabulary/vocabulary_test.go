package vocabulary

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"
	"testing/fstest"
)

func TestInterpret(t *testing.T) {
	for header, want := range map[string]Meaning{
		"PART_NUMBER":            {Sense: Part},
		"Artikelnummer":          {Sense: Part},
		"Part name":              {Sense: Part, Match: ByName},
		"Customer part":          {Sense: Part, Match: ByWord},
		"gitemno":                {Sense: Part, Match: ByWord},
		"Operations/Work Center": {Sense: Machine},
		"MÁQUINA":                {Sense: Machine},
		"No. machines":           {Sense: Copies},
		"Oper. No.":              {Sense: Step},
		"工艺路线编号":                 {Sense: Plan},
		"包含工序列表":                 {Sense: Route, Match: ByWord},
		"Machine time (min)":     {Sense: Time},
		"run_hours_per_unit":     {Sense: Time, Match: ByWord},
		"Setup hours per lot":    {Sense: Unrelated},
		"Time unit":              {Sense: Unrelated},
		"Lead time":              {Sense: Unrelated},
		"Hours per year":         {Sense: Time, Match: ByWord},
		"X position":             {Sense: Unrelated},
		"Machine 4":              {},
		"Saw":                    {},
	} {
		if got := Interpret(header); got.Sense != want.Sense || got.Match != want.Match {
			t.Errorf("%q is %+v, want %+v", header, got, want)
		}
	}
}

func TestNamedIn(t *testing.T) {
	for text, want := range map[string]Named{
		"Bandsaw2": {Machine: true}, "Fräsmaschine": {Machine: true}, "车床": {Machine: true}, "Operator 7": {Worker: true}, "Axle": {},
	} {
		if got := NamedIn(text); got != want {
			t.Errorf("%q names %+v", text, got)
		}
	}
}

func loadFiles(texts ...string) (*dictionary, error) {
	folder := fstest.MapFS{}
	for at, text := range texts {
		folder[fmt.Sprintf("languages/%d.txt", at)] = &fstest.MapFile{Data: []byte(text)}
	}
	return load(folder)
}

func TestALanguageIsOneMoreFile(t *testing.T) {
	d, err := loadFiles("[headers]\npart: part", "# Finnish\n[headers]\nmachine: kone, Työpiste\n[cell values]\ntotal: Yhteensä")
	if err != nil {
		t.Fatal(err)
	}
	if got := meaningOf(term{entry: d.words["tyopiste"]}); got != (Meaning{Sense: Machine, Rank: 1}) || d.values[Total][0] != "yhteensä" {
		t.Errorf("%+v", d)
	}
}

func TestSlipsInALanguageAreNamed(t *testing.T) {
	for text, want := range map[string]string{
		"[headers]\nmachine: Part":  `1.txt: "Part" is listed as both part and machine`,
		"[headers]\nmashine: kone":  `there is no "mashine" under [headers]`,
		"[headers]\nmachine: kone,": "empty entry",
	} {
		if _, err := loadFiles("[headers]\npart: part", text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("error %v, want %q", err, want)
		}
	}
}

func TestEveryListHasEntries(t *testing.T) {
	entries := slices.Collect(maps.Values(known().words))
	for _, topic := range topics {
		if !slices.ContainsFunc(entries, func(e *entry) bool { return e.has(topic) }) {
			t.Errorf("no language has %q", topic)
		}
	}
	for _, value := range values {
		if len(value.All()) == 0 {
			t.Errorf("no language has %q", value)
		}
	}
}

func BenchmarkLoad(b *testing.B) {
	for b.Loop() {
		if _, err := load(languages); err != nil {
			b.Fatal(err)
		}
	}
}
