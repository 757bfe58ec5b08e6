package solver_test

import (
	"context"
	"errors"
	"math"
	"reflect"
	"runtime"
	"slices"
	"strings"
	"testing"
	"time"

	"cellwright/internal/planning/samples"
	"cellwright/internal/planning/shopgen"
	"cellwright/solver"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

func solve(t *testing.T, s *shop.Shop, options solver.Options) *solver.Result {
	t.Helper()
	result, err := solver.Solve(t.Context(), s, options)
	if err != nil {
		t.Fatal(err)
	}
	return result
}

func noisyShop(machines int, seed uint64) *shop.Shop {
	s, _ := shopgen.Planted(
		shopgen.Recipe{
			Machines:   machines,
			Parts:      2 * machines,
			Plans:      3 * machines,
			Cells:      machines / 5,
			Density:    0.6,
			Strays:     1.5,
			Replicates: 2,
			Seed:       seed,
		},
	)
	return s
}

func TestPaperExample(t *testing.T) {
	sample := samples.Paper()
	for _, method := range []solver.Method{solver.PMP, solver.Best, solver.Exact} {
		sample.Settings.Method = method
		result := solve(t, sample.Shop, solver.Options{Settings: sample.Settings})
		if model := result.Model3; !model.Optimal || math.Abs(model.Objective-3.0924327) > 1e-7 {
			t.Errorf("%s: Model 3 gave %+v", method, model)
		}
		if reached := result.Score.Efficacy() == 44.0/57; reached == (method == solver.PMP) || result.Proven != reached {
			t.Errorf("%s: efficacy %v, proven %v", method, result.Score.Efficacy(), result.Proven)
		}
		if slices.Contains(result.PartTypes, solver.NoPartType) || result.Ending != solver.Finished {
			t.Errorf("%s: part types %v, ending %v", method, result.PartTypes, result.Ending)
		}
	}
}

func TestBestIsNeverWorseThanAValidPMPLayout(t *testing.T) {
	compared := 0
	for seed := range uint64(12) {
		s, settings := noisyShop(
			20,
			seed,
		), solver.Settings{
			Method: solver.PMP,
			Rules:  layout.Rules{Cells: int(seed%2) * 4, MinSize: 1, MaxSize: 7},
		}
		paper := solve(t, s, solver.Options{Settings: settings})
		if len(layout.Faults(s, paper.Layout, settings.Rules)) > 0 {
			continue
		}
		compared++
		settings.Method = solver.Best
		if best := solve(t, s, solver.Options{Settings: settings, Quick: true}); best.Score.Efficacy() < paper.Score.Efficacy() {
			t.Errorf("seed %d: best %v, pmp %v", seed, best.Score.Efficacy(), paper.Score.Efficacy())
		}
	}
	if compared < 6 {
		t.Errorf("only %d valid pmp layouts", compared)
	}
}

func TestFreeNumberOfCellsKeepsTheBestOfTheRange(t *testing.T) {
	s, _ := shopgen.Planted(shopgen.Recipe{Machines: 36, Parts: 80, Plans: 120, Cells: 7, Strays: 0.5, Seed: 3})
	free := solve(t, s, solver.Options{Settings: solver.Settings{Method: solver.PMP}})
	for cells := 2; cells <= 14; cells++ {
		fixed := solve(t, s, solver.Options{Settings: solver.Settings{Method: solver.PMP, Rules: layout.Rules{Cells: cells}}})
		if fixed.Score.Efficacy() > free.Score.Efficacy() || !free.Model3.Optimal {
			t.Errorf("%d cells give %v, a free number %v", cells, fixed.Score.Efficacy(), free.Score.Efficacy())
		}
	}
}

func TestSameSeedGivesTheSameLayoutOnAnyNumberOfCores(t *testing.T) {
	s := noisyShop(30, 1)
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	var layouts []layout.Layout
	for _, cores := range []int{1, 2, 7} {
		runtime.GOMAXPROCS(cores)
		layouts = append(layouts, solve(t, s, solver.Options{Settings: solver.Settings{Seed: 5, TimeLimit: time.Hour}}).Layout)
	}
	if !reflect.DeepEqual(layouts[0], layouts[1]) || !reflect.DeepEqual(layouts[0], layouts[2]) {
		t.Error("the layouts differ")
	}
}

func TestProgressReportsRisingValidLayouts(t *testing.T) {
	s, rules := noisyShop(40, 2), layout.Rules{Cells: 8, MinSize: 3, MaxSize: 6}
	var seen []float64
	result := solve(t, s, solver.Options{Settings: solver.Settings{Rules: rules}, Progress: func(p solver.Progress) {
		if p.Layout != nil {
			seen = append(seen, p.Efficacy)
			if faults := layout.Faults(s, *p.Layout, rules); len(faults) > 0 || layout.Evaluate(s, *p.Layout).Efficacy() != p.Efficacy {
				t.Errorf("a report at %v has the faults %v", p.Efficacy, faults)
			}
		}
	}})
	if len(seen) < 2 || !slices.IsSorted(seen) || seen[len(seen)-1] != result.Score.Efficacy() {
		t.Errorf("reports %v, result %v", seen, result.Score.Efficacy())
	}
}

func TestACutShortSolveReturnsAValidUnprovenLayout(t *testing.T) {
	s := noisyShop(120, 4)
	for _, method := range []solver.Method{solver.PMP, solver.Best, solver.Exact} {
		settings := solver.Settings{Method: method, Rules: layout.Rules{Cells: 24, MinSize: 1, MaxSize: 6}}
		cancelled, cancel := context.WithCancel(t.Context())
		stopped, err := solver.Solve(cancelled, s, solver.Options{Settings: settings, Progress: func(solver.Progress) { cancel() }})
		if err != nil {
			t.Fatal(err)
		}
		settings.TimeLimit = time.Nanosecond
		timedOut := solve(t, s, solver.Options{Settings: settings})
		if stopped.Ending != solver.Cancelled || timedOut.Ending != solver.TimedOut {
			t.Errorf("%s: endings %v and %v", method, stopped.Ending, timedOut.Ending)
		}
		for _, result := range []*solver.Result{stopped, timedOut} {
			if result.Proven || result.Model3.Optimal || !strings.Contains(result.Warnings[0], "a better one may exist") {
				t.Errorf("%s: proven %v, warnings %v", method, result.Proven, result.Warnings)
			}
			if faults := layout.Faults(s, result.Layout, settings.Rules); method != solver.PMP && len(faults) > 0 {
				t.Errorf("%s: %v", method, faults)
			}
		}
	}
}

func TestASolveStoppedWhilePreparingHasNoLayout(t *testing.T) {
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	if result, err := solver.Solve(cancelled, noisyShop(20, 4), solver.Options{}); result != nil || !errors.Is(err, solver.ErrStopped) {
		t.Errorf("result %v, error %v", result, err)
	}
}

func TestACutShortSolveStillKeepsTheRules(t *testing.T) {
	s := noisyShop(40, 5)
	rules := layout.Rules{
		Cells:    6,
		MinSize:  5,
		MaxSize:  8,
		Together: [][]int{{0, 1, 2}},
		Apart:    [][]int{{3, 4}},
		Pins:     []layout.Pin{{Machine: 7, Cell: 2}},
	}
	result := solve(t, s, solver.Options{Settings: solver.Settings{Rules: rules, TimeLimit: time.Nanosecond}})
	if faults := layout.Faults(s, result.Layout, rules); len(faults) > 0 {
		t.Error(faults)
	}
}

func TestStartKeepsItsNamesAndLocks(t *testing.T) {
	s, start := shopgen.Planted(shopgen.Recipe{Machines: 20, Parts: 40, Plans: 60, Cells: 4, Strays: 0.3, Seed: 6})
	for cell, name := range []string{"Gears", "Shafts", "Housings", "Sheet"} {
		start.Cells[cell].Name = name
	}
	stranger := start.Cells[3].Machines[0]
	start.Cells[1].Machines, start.Cells[3].Machines = append(start.Cells[1].Machines, stranger), start.Cells[3].Machines[1:]
	rules := layout.Rules{
		Cells:    4,
		Pins:     []layout.Pin{{Machine: stranger, Cell: 1}, {Machine: start.Cells[1].Machines[0], Cell: 1}},
		PartPins: []layout.PartPin{{Part: 0, Placement: start.Parts[0]}},
	}
	result := solve(t, s, solver.Options{Settings: solver.Settings{Rules: rules}, Start: &start})
	if faults := layout.Faults(s, result.Layout, rules); len(faults) > 0 || result.Score.Efficacy() < layout.Evaluate(s, start).Efficacy() {
		t.Errorf("efficacy %v, faults %v", result.Score.Efficacy(), faults)
	}
	for cell := range start.Cells {
		if result.Layout.Cells[cell].Name != start.Cells[cell].Name {
			t.Errorf("cell %d is called %q", cell, result.Layout.Cells[cell].Name)
		}
	}
}

func TestImpossibleSettingsNameTheNumbersAndAWayOut(t *testing.T) {
	s := shopgen.FromRoutes("1 2 3", "4 5 6", "7 8 9", "10 11 12", "1 4 | 7 10")
	for _, test := range []struct {
		settings solver.Settings
		want     string
	}{
		{solver.Settings{Rules: layout.Rules{Cells: 2, MaxSize: 5}}, "12 machines do not fit in 2 cells of at most 5. Allow 3 cells, or 6 machines a cell."},
		{solver.Settings{Rules: layout.Rules{MaxSize: 2}}, "12 machines do not fit in 5 cells of at most 2. Allow 3 machines a cell."},
		{solver.Settings{Rules: layout.Rules{Cells: 6}}, "6 cells need a part each, but the shop has 5 parts. Ask for at most 5 cells."},
		{solver.Settings{Rules: layout.Rules{Cells: 4, MinSize: 4}}, "would take 16 machines, but only 12 can be placed. Ask for at most 3 cells. Or allow cells of 3 machines."},
		{solver.Settings{Rules: layout.Rules{MinSize: 5, MaxSize: 4}}, "at least 5 machines and at most 4"},
		{solver.Settings{Rules: layout.Rules{Cells: 2, Pins: []layout.Pin{{Machine: 0, Cell: 2}}}}, "is locked in cell 3"},
		{solver.Settings{Rules: layout.Rules{Pins: []layout.Pin{{Machine: 0, Cell: 0}, {Machine: 0, Cell: 1}}}}, "M1 is locked in 2 cells, but the shop has only 1 of it"},
		{solver.Settings{Rules: layout.Rules{Together: [][]int{{0, 1}, {1, 2}}, Apart: [][]int{{0, 2}}}}, "M1 and M3 stay apart; M1 and M2 stay together; M2 and M3 stay together"},
		{solver.Settings{Rules: layout.Rules{Together: [][]int{{0, 1}}, Pins: []layout.Pin{{Machine: 0, Cell: 0}, {Machine: 1, Cell: 1}}}}, "M1 is locked in Cell 1; M2 is locked in Cell 2"},
		{solver.Settings{Rules: layout.Rules{ForbiddenPlans: []layout.PlanRef{{Part: 0}}}}, "leave part P1 without a plan"},
		{solver.Settings{Rules: layout.Rules{Pins: []layout.Pin{{Machine: 99}}}}, "that the shop does not have"},
		{solver.Settings{Method: solver.PMP, Objective: solver.Moves}, "cannot minimise moves"},
		{solver.Settings{Method: solver.PMP, Rules: layout.Rules{Apart: [][]int{{0, 1}}}}, "cannot keep locks"},
	} {
		if err := solver.Check(s, test.settings); err == nil || !strings.Contains(err.Error(), test.want) {
			t.Errorf("got %v\nwant %s", err, test.want)
		}
	}
}

func TestCellsThatNobodyWouldBuildAreNamed(t *testing.T) {
	for _, test := range []struct {
		shop  *shop.Shop
		cells int
		want  string
	}{
		{shopgen.FromRoutes("1 2", "1 2", "3 4", "5 6", "7 8"), 0, "There are 3 cells with only one part. If they are too small to build, ask for 2 cells."},
		{shopgen.FromRoutes("1 2", "1 2", "3 4", "5 6", "7 8"), 4, ""},
		{shopgen.FromRoutes("1 2 3 4 5", "1 2 3 4 6", "1 2 3 4", "1 2 3 4", "1"), 2, "The machines of Cell 2 serve only other cells' parts. Consider sharing them."},
	} {
		result := solve(t, test.shop, solver.Options{Settings: solver.Settings{Rules: layout.Rules{Cells: test.cells}}})
		if got := strings.Join(result.Warnings, " "); got != test.want {
			t.Errorf("got %q, want %q", got, test.want)
		}
	}
}

func TestOddShops(t *testing.T) {
	for name, test := range map[string]struct {
		shop  *shop.Shop
		cells int
	}{
		"one part":                {shopgen.FromRoutes("1 2 3"), 1},
		"one machine":             {shopgen.FromRoutes("1", "1"), 1},
		"too small for size 2":    {shopgen.FromRoutes("1 2", "3"), 2},
		"a part without machines": {shopgen.FromRoutes("1 2", "", "3 4"), 2},
	} {
		for _, method := range []solver.Method{solver.PMP, solver.Best, solver.Exact} {
			result := solve(t, test.shop, solver.Options{Settings: solver.Settings{Method: method}})
			if len(result.Layout.Cells) != test.cells || result.Score.Efficacy() != 1 {
				t.Errorf("%s, %s: %+v", name, method, result.Layout)
			}
		}
	}
}

func TestMoreCopiesThanCellsAreSpare(t *testing.T) {
	s := shopgen.FromRoutes("1 2 5", "3 4 5")
	s.Machines[4].Copies = 4
	for _, method := range []solver.Method{solver.PMP, solver.Best} {
		result := solve(t, s, solver.Options{Settings: solver.Settings{Method: method, Rules: layout.Rules{Cells: 2}}})
		if got := layout.UnplacedMachines(s, result.Layout); !slices.Equal(got, []layout.Unplaced{{Machine: 4, Spare: 2}}) {
			t.Errorf("%s: %v", method, got)
		}
	}
}

func TestMovesWithoutASizeLimitChooseOneAndSaySo(t *testing.T) {
	result := solve(t, noisyShop(16, 7), solver.Options{Settings: solver.Settings{Objective: solver.Moves}, Quick: true})
	if result.Rules.MaxSize != 6 || !strings.Contains(result.Warnings[0], "limited to 6 machines") {
		t.Errorf("size %d, warnings %v", result.Rules.MaxSize, result.Warnings)
	}
}

func TestEachPartType(t *testing.T) {
	want := map[string]solver.PartType{
		"1 2": solver.SNEP1, "1 2 | 1": solver.SNEP2, "5": solver.NNEP1, "1 2 | 3 4": solver.NNEP2,
		"1 2 3": solver.WEP1, "1 2 3 | 1 2 4": solver.WEP2, "1 3": solver.NEP1, "1 2 3 | 1 3 4": solver.NEP2,
	}
	for routes, kind := range want {
		s := shopgen.FromRoutes(routes, "1 2 3 4 5")
		s.Machines[4].Copies = 2
		l := layout.Layout{Cells: []layout.Cell{{Machines: []int{0, 1, 4}}, {Machines: []int{2, 3, 4}}}, Parts: make([]layout.Placement, 2)}
		if types, _ := solver.Classify(s, l); types[0] != kind {
			t.Errorf("%q is a %s, want %s", routes, types[0], kind)
		}
	}
}
