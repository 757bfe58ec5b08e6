package kinds_test

import (
	"reflect"
	"strings"
	"testing"

	"cellwright/internal/planning/kinds"
	"cellwright/internal/planning/samples"
	"cellwright/internal/planning/shopgen"
	"cellwright/solver/shop"
)

func describe(s *shop.Shop) string {
	var lines []string
	for _, suggestion := range kinds.Suggest(s) {
		lines = append(lines, suggestion.Name+"="+strings.Join(suggestion.Machines, ","))
	}
	return strings.Join(lines, "; ")
}

// named has a part for each machine, and three machines that are like no other.
func named(names string) *shop.Shop {
	s := &shop.Shop{Ordered: true}
	for index, name := range strings.Split(names+",Oven,Washer,Paint", ",") {
		s.Machines = append(s.Machines, shop.Machine{Name: name, Copies: 1})
		s.Parts = append(s.Parts, shop.Part{Name: name, Plans: []shop.Plan{{Steps: []int{index}}}})
	}
	return s
}

func TestNamesThatDifferOnlyInTheirNumbering(t *testing.T) {
	for names, kind := range map[string]string{
		"Lathe 4,lathe 9,Lathe":       "Lathe",
		"CNC-02,CNC_03,CNC04":         "CNC",
		"Mill #10,Mill No. 20":        "Mill",
		"Press A,Press B":             "Press",
		"Presse I,Presse II":          "Presse",
		"Saw 4a,Saw 4b":               "Saw",
		"1010 Torno,1020 Torno":       "Torno",
		"M01 Drill 1,M7 Drill 2":      "Drill",
		"Grinder (1),Grinder (2)":     "Grinder",
		"Press 400 t 1,Press 400 t 2": "Press 400 t",
		"Haas VF-2 #1,Haas VF-2 #2":   "Haas VF-2",
		"Turning & Milling - Machine 9,Machine 4- Turning & Milling": "Turning & Milling",
		"Fräse Nr. 1,Fräse Nr. 2":                                    "Fräse",
		"Токарный станок №1,Токарный станок №2":                      "Токарный",
		"1号车床,2号车床,车床３":                                              "车床",
		"旋盤1号機,旋盤2号機":                                                "旋盤",
		"선반 1호기,선반 2호기":                                              "선반",
	} {
		if got := describe(named(names)); got != kind+"="+names {
			t.Errorf("%s: got %q, want the kind %q", names, got, kind)
		}
	}
}

func TestNamesThatSayNothingOrNameDifferentMachines(t *testing.T) {
	for _, names := range []string{
		"M1,M2", "12,13", "Machine 1,Machine 2", "WC-101,WC-102", "Op 11,Op 12", "Maschine 1,Maschine 2", "设备1,设备2", "A1,A2",
		"Bench 1,Bench 2,Bench 3,Bench 4,Bench 5",
		"Press 63t,Press 125t", "Press 100,Press 250", "3-axis mill,5-axis mill", "3轴加工中心,5轴加工中心", "2D laser,3D laser",
		"Haas VF-2 #1,Haas VF-4 #2", "Mill H,Mill V", "Saw <50,Saw >50", "Round grinder 1,Flat grinder 2",
	} {
		if got := describe(named(names)); got != "" {
			t.Errorf("%s: suggested %q", names, got)
		}
	}
}

func TestStagesAreNoKind(t *testing.T) {
	for want, routes := range map[string][]string{
		"":                   {"3 1 2", "1 4 2", "1 3"},
		"Coat=Coat 1,Coat 2": {"3 1 2", "2 4 1", "1 3"},
	} {
		s := shopgen.FromRoutes(routes...)
		s.Machines[0].Name, s.Machines[1].Name = "Coat 1", "Coat 2"
		if got := describe(s); got != want {
			t.Errorf("%q: got %q, want %q", routes, got, want)
		}
	}
}

func TestMachinesThatStandInForEachOther(t *testing.T) {
	equalButOne := []string{"3 1 4", "3 2 4", "3 1 5 6", "3 2 5 6", "7 1 4 6", "7 2 4 6", "1 6 5", "2 6 5"}
	for _, test := range []struct {
		routes []string
		want   string
	}{
		{[]string{"3 1 4 | 3 2 4", "1 5 | 2 5"}, "M1 / M2=M1,M2"},
		{[]string{"3 1 4 | 3 2 4", "1 5 | 2 5", "1 3", "1 4"}, ""},
		{[]string{"3 1 4 | 3 2 4"}, ""},
		{equalButOne, "M1 / M2=M1,M2"},
		{append([]string{"1 2 4"}, equalButOne...), ""},
		{equalButOne[:4], ""},
	} {
		if got := describe(shopgen.FromRoutes(test.routes...)); got != test.want {
			t.Errorf("%q: got %q, want %q", test.routes, got, test.want)
		}
	}
}

func TestShopsOfUnlikeMachinesGetNoKinds(t *testing.T) {
	shops := []*shop.Shop{samples.MachineShop().Shop, samples.Paper().Shop}
	for seed := range uint64(20) {
		s, _ := shopgen.Planted(shopgen.Recipe{Machines: 30, Parts: 300, Plans: 600, Cells: 6, Strays: 1, Seed: seed})
		shops = append(shops, s)
	}
	for at, s := range shops {
		if got := describe(s); got != "" {
			t.Errorf("shop %d: suggested %q", at, got)
		}
	}
}

func TestSuggestionsCanAlwaysBeTaken(t *testing.T) {
	s := named("Lathe 1,Lathe 2,Lathe 3,Lathe 4,Mill 1,Mill 2")
	s.Machines[0].Shared, s.Machines[1].Shared = true, true
	merged, err := s.WithKinds(kinds.Of(kinds.Suggest(s)))
	if err != nil || len(merged.Kinds()) != 2 || describe(merged) != "" {
		t.Errorf("%v, %v", merged, err)
	}
}

func TestAMachineThatIsNamedAgainChangesItsKind(t *testing.T) {
	present := []shop.Kind{{Name: "Lathe", Machines: []string{"A", "B"}}, {Name: "Mill", Machines: []string{"C"}}}
	got := kinds.Merge(present, shop.Kind{Name: "lathe", Machines: []string{"c"}}, shop.Kind{Name: "Saw", Machines: []string{"A"}})
	want := []shop.Kind{{Name: "Lathe", Machines: []string{"B", "c"}}, {Name: "Saw", Machines: []string{"A"}}}
	if !reflect.DeepEqual(got, want) || present[0].Machines[0] != "A" {
		t.Errorf("%v", got)
	}
}
