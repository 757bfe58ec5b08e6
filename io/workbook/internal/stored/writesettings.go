package stored

import (
	"slices"
	"strconv"
	"strings"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/setting"
	"cellwright/internal/planning/study"
	"cellwright/internal/version"
	"cellwright/io/workbook/internal/pen"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// records writes keys and their values, all as text, which Excel neither rounds nor reformats.
type records struct {
	list *pen.List
	shop *shop.Shop
}

func (r records) write(key string, values ...string) {
	r.list.Row(slices.Insert(lists.Map(values, pen.Name), 0, pen.Words(key, pen.Look{}))...)
}

func (r records) writeUnlessZero(key string, value float64) {
	if value != 0 {
		r.write(key, exactText(value))
	}
}

// WriteSettings writes the Cellwright sheet. It comes last, since it describes the others.
func WriteSettings(book *pen.Book, d Document) {
	others := book.Sheets
	columns := []pen.Column{
		pen.Always(headerKey, 26), pen.Always(phrase.Say("Cellwright keeps its settings here. Change them in the program."), 18),
	}
	r := records{book.NewList(settingsForm, append(columns, slices.Repeat([]pen.Column{pen.Always("", 14)}, 5)...)...), d.Shop}
	defer r.list.Close()
	names := lists.Map(book.Sheets, func(sheet *pen.Sheet) string { return sheet.Name })
	r.write(formatKey, strconv.Itoa(Format))
	r.write(releaseKey, "Cellwright "+version.Number) // Not translated: it is a name.
	r.write(sheetsKey, names...)
	r.write(sourceKey, d.Source)
	r.write(orderedKey, yesOrNo(d.Shop.Ordered))
	r.write(timeUnitKey, d.Shop.TimeUnit.String())
	r.writeUnlessZero(periodKey, d.Shop.Period)
	for _, s := range setting.All {
		r.write(s.Key, s.Text(d.Settings))
	}
	r.writeKinds()
	r.write(layoutKey, yesOrNo(d.Layout.Remainder), yesOrNo(d.Layout.WithinCapacity))
	r.writeUnlessZero(layoutUseKey, d.Layout.MostUse)
	for _, cell := range d.Layout.Cells {
		r.write(cellKey, cell.Name)
	}
	r.writePins(d)
	r.writeRules(d.Settings.Rules)
	r.writeSolved(d)
	for _, scenario := range d.Scenarios {
		r.writeScenario(scenario)
	}
	r.writeFloors(d)
	r.writeOutlines(book, others)
	r.writePictures(d)
}

func yesOrNo(set bool) string {
	return setting.Switch(set).String()
}

func exactText(value float64) string {
	return strconv.FormatFloat(value, 'f', -1, 64)
}

// writeKinds writes only what was set on a kind as a whole, and so does not follow from its machines.
func (r records) writeKinds() {
	machines, _ := realMachines(r.shop)
	derived, err := (&shop.Shop{Machines: machines}).WithKinds(r.shop.Kinds())
	if err != nil {
		return // reading says what is wrong with the kinds, and where
	}
	for index, kind := range r.shop.Machines {
		added, capacity := kind.Copies-derived.Machines[index].Copies, ""
		if roughly(kind.Capacity) != roughly(derived.Machines[index].Capacity) {
			capacity = exactText(kind.Capacity)
		}
		if added != 0 || capacity != "" {
			r.write(kindKey, kind.Name, strconv.Itoa(added), capacity)
		}
		if kind.CapacityGuessed != derived.Machines[index].CapacityGuessed {
			r.write(kindGuessKey, kind.Name, yesOrNo(kind.CapacityGuessed))
		}
	}
}

// writePins leaves out those that the layout keeps, which are the Locked columns of Cells and Families.
// Cells count from 1, so the remainder is 0.
func (r records) writePins(d Document) {
	stations := d.listedStations()
	for _, pin := range d.locks() {
		if !slices.ContainsFunc(stations, func(station layout.Station) bool { return lockOf(station) == pin }) {
			r.write(pinKey, pin.machine, strconv.Itoa(pin.cell+1))
		}
	}
	kept := d.keptPartPins()
	for _, pin := range d.Settings.Rules.PartPins {
		if !kept[pin.Part] {
			r.write(partPinKey, append(r.planNames(pin.Part, pin.Plan), strconv.Itoa(pin.Cell+1))...)
		}
	}
}

func (r records) planNames(part, plan int) []string {
	return []string{r.shop.Parts[part].Name, r.shop.Parts[part].Plans[plan].Name}
}

var relationKeys = map[layout.Relation]string{layout.Pinned: pinKey, layout.Together: togetherKey, layout.Apart: apartKey}

func (r records) writeRules(rules layout.Rules) {
	for _, group := range rules.Together {
		r.write(togetherKey, study.MachineNames(r.shop, group)...)
	}
	for _, group := range rules.Apart {
		r.write(apartKey, study.MachineNames(r.shop, group)...)
	}
	for _, rule := range rules.Named {
		if rule.Relation != layout.Pinned {
			r.write(relationKeys[rule.Relation], rule.Names...)
		}
	}
	for _, ref := range rules.FixedPlans {
		r.write(fixKey, r.planNames(ref.Part, ref.Plan)...)
	}
	for _, ref := range rules.ForbiddenPlans {
		r.write(forbidKey, r.planNames(ref.Part, ref.Plan)...)
	}
}

func (r records) writeSolved(d Document) {
	s := d.Solved
	if s == nil {
		return
	}
	r.write(solvedKey, strconv.Itoa(s.Score.Operations), strconv.Itoa(s.Score.Exceptions), strconv.Itoa(s.Score.Voids),
		exactText(s.Moves), strconv.Itoa(s.MinSize), strconv.Itoa(s.MaxSize))
	r.write(meritKey, exactText(s.Merit.Score), exactText(s.Merit.DoneInCell), exactText(s.Merit.FinishedInCell),
		exactText(s.Merit.Overload))
	r.writeUnlessZero(overuseKey, s.Merit.Overuse)
	r.write(proofKey, exactText(s.UpperBound), yesOrNo(s.MovesProven), d.fingerprint(),
		exactText(s.ScoreBound), yesOrNo(s.ScoreProven), exactText(s.MovesBound))
}

func (r records) writeScenario(scenario layout.Scenario) {
	l := scenario.Layout
	r.write(scenarioKey, scenario.Name, yesOrNo(l.Remainder), yesOrNo(l.WithinCapacity))
	r.writeUnlessZero(scenarioUseKey, l.MostUse)
	if !l.Formed() {
		return
	}
	machines := study.CellMachines(r.shop, l)
	for index, family := range l.Families() {
		r.write(scenarioCellKey, l.Cells[index].Name)
		for _, machine := range machines[index] {
			r.write(scenarioMachineKey, machine)
		}
		for _, part := range family {
			r.write(scenarioPartKey, r.planNames(part, l.Parts[part].Plan)...)
		}
	}
	for part, at := range l.Parts {
		if at.Cell == layout.NoCell && at.Plan > 0 {
			r.write(scenarioOutsideKey, r.planNames(part, at.Plan)...)
		}
	}
}

// writeOutlines lets the next save tell Cellwright's cells from the planner's. The rows are hidden, being of no use to read.
func (r records) writeOutlines(book *pen.Book, sheets []*pen.Sheet) {
	r.list.HideFurtherRows()
	r.write(coloursKey, strings.Join(book.Colours(), " "))
	for _, sheet := range sheets {
		for _, words := range inCells(sheet.Record.Outline.Words()) {
			r.write(outlineKey, sheet.Record.Form.Title, sheet.Name, words)
		}
	}
}

// inCells joins words to texts that each fit in a cell.
func inCells(words []string) (texts []string) {
	const longest = 24_000
	for len(words) > 0 {
		count, length := 1, len(words[0])
		for ; count < len(words) && length+len(words[count]) < longest; count++ {
			length += 1 + len(words[count])
		}
		texts, words = append(texts, strings.Join(words[:count], " ")), words[count:]
	}
	return texts
}
