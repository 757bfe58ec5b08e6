package workbook

import (
	"crypto/sha256"
	"fmt"
	"slices"
	"strconv"

	"cellwright/internal/planning/study"
	"cellwright/internal/version"
	"cellwright/solver/layout"
)

// The keys in the first column of the Cellwright sheet. docs/workbook.md gives their values.
const (
	formatKey          = "Format version"
	releaseKey         = "Written by"
	sheetsKey          = "Own sheets"
	sourceKey          = "Source"
	orderedKey         = "Steps are in order"
	timeUnitKey        = "Time unit"
	methodKey          = "Method"
	objectiveKey       = "Objective"
	cellsKey           = "Number of cells"
	minSizeKey         = "Fewest machines a cell"
	maxSizeKey         = "Most machines a cell"
	timeLimitKey       = "Time limit"
	seedKey            = "Seed"
	cellKey            = "Cell"
	pinKey             = "Pin machine"
	partPinKey         = "Pin part"
	togetherKey        = "Together"
	apartKey           = "Apart"
	fixKey             = "Fix plan"
	forbidKey          = "Forbid plan"
	solvedKey          = "Solved"
	proofKey           = "Proof"
	meritKey           = "Merit"
	scenarioKey        = "Scenario"
	scenarioCellKey    = "Scenario cell"
	scenarioMachineKey = "Scenario machine"
	scenarioPartKey    = "Scenario part"
)

// record writes a key and its values, all as text, which Excel neither rounds nor reformats.
type record func(key string, values ...string)

func (w *writer) writeSettings() {
	t := w.newLongTable(settingsSheet, page{widths: []float64{26, 18, 14, 14, 14, 14, 14}, frozenRows: 1, landscape: true},
		"Setting", "Cellwright keeps its settings here. Change them in the program.", "", "", "", "", "")
	defer func() { t.close() }()
	var write record = func(key string, values ...string) {
		entries := []entry{words(key, look{})}
		for _, value := range values {
			entries = append(entries, name(value))
		}
		t.row(entries...)
	}
	rules := w.Settings.Rules
	write(formatKey, strconv.Itoa(FormatVersion))
	write(releaseKey, "Cellwright "+version.Number)
	write(sheetsKey, w.own...)
	write(sourceKey, w.Source)
	write(orderedKey, yesOrNo(w.Shop.Ordered))
	write(timeUnitKey, w.Shop.TimeUnit.String())
	write(methodKey, w.Settings.Method.String())
	write(objectiveKey, w.Settings.Objective.String())
	write(cellsKey, strconv.Itoa(rules.Cells))
	write(minSizeKey, strconv.Itoa(rules.MinSize))
	write(maxSizeKey, strconv.Itoa(rules.MaxSize))
	write(timeLimitKey, w.Settings.TimeLimit.String())
	write(seedKey, strconv.FormatUint(w.Settings.Seed, 10))
	for _, cell := range w.Layout.Cells {
		write(cellKey, cell.Name)
	}
	w.writeRules(write)
	if s := w.Solved; s != nil {
		write(solvedKey, strconv.Itoa(s.Score.Operations), strconv.Itoa(s.Score.Exceptions), strconv.Itoa(s.Score.Voids),
			exactText(s.Moves), strconv.Itoa(s.MinSize), strconv.Itoa(s.MaxSize))
		write(proofKey, exactText(s.UpperBound), yesOrNo(s.MovesProven), w.fingerprint())
		write(meritKey, exactText(s.Merit.Score), exactText(s.Merit.DoneInCell), exactText(s.Merit.FinishedInCell), exactText(s.Merit.Overload),
			exactText(s.ScoreBound), yesOrNo(s.ScoreProven), exactText(s.MovesBound))
	}
	for _, scenario := range w.Scenarios {
		w.writeScenario(write, scenario)
	}
}

func yesOrNo(set bool) string {
	if set {
		return yes
	}
	return "no"
}

func exactText(value float64) string {
	return strconv.FormatFloat(value, 'f', -1, 64)
}

// writeRules leaves out the pins that the layout keeps: those are the Locked columns of Cells and Families.
func (w *writer) writeRules(write record) {
	s, rules := w.Shop, w.Settings.Rules
	for _, pin := range rules.Pins {
		if pin.Cell >= len(w.Layout.Cells) || !slices.Contains(w.Layout.Cells[pin.Cell].Machines, pin.Machine) {
			write(pinKey, s.Machines[pin.Machine].Name, strconv.Itoa(pin.Cell+1))
		}
	}
	kept := w.keptPartPins()
	for _, pin := range rules.PartPins {
		if part := s.Parts[pin.Part]; !kept[pin.Part] {
			write(partPinKey, part.Name, part.Plans[pin.Plan].Name, strconv.Itoa(pin.Cell+1))
		}
	}
	for _, group := range rules.Together {
		write(togetherKey, study.MachineNames(s, group)...)
	}
	for _, group := range rules.Apart {
		write(apartKey, study.MachineNames(s, group)...)
	}
	for _, ref := range rules.FixedPlans {
		write(fixKey, s.Parts[ref.Part].Name, s.Parts[ref.Part].Plans[ref.Plan].Name)
	}
	for _, ref := range rules.ForbiddenPlans {
		write(forbidKey, s.Parts[ref.Part].Name, s.Parts[ref.Part].Plans[ref.Plan].Name)
	}
}

func (w *writer) writeScenario(write record, scenario layout.Scenario) {
	write(scenarioKey, scenario.Name)
	for index, family := range scenario.Layout.Families() {
		cell := scenario.Layout.Cells[index]
		write(scenarioCellKey, cell.Name)
		for _, machine := range cell.Machines {
			write(scenarioMachineKey, w.Shop.Machines[machine].Name)
		}
		for _, part := range family {
			write(scenarioPartKey, w.Shop.Parts[part].Name, w.Shop.Parts[part].Plans[scenario.Layout.Parts[part].Plan].Name)
		}
	}
}

// fingerprint digests all that a proof rests on, so that an edit in Excel cannot leave a stale "proven best".
func (d Document) fingerprint() string {
	digest := sha256.New()
	add := func(text string) { digest.Write([]byte(text)) }
	for _, machine := range d.Shop.Machines {
		add(fmt.Sprintln(machine.Copies, machine.Shared))
	}
	for _, part := range d.Shop.Parts {
		add(fmt.Sprintf("part %.12g\n", part.Volume()))
		for _, plan := range part.Plans {
			add(fmt.Sprintln(plan.Steps))
		}
	}
	rules := d.Rules().Tidied()
	add(fmt.Sprintln(rules.Cells, rules.MinSize, rules.MaxSize, rules.Pins, rules.PartPins, rules.Together, rules.Apart, rules.FixedPlans, rules.ForbiddenPlans))
	return fmt.Sprintf("%x", digest.Sum(nil)[:8])
}
