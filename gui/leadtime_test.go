package gui

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2/widget"

	"cellwright/internal/core/diagram"
	"cellwright/internal/core/document"
	"cellwright/internal/planning/outlook"
	"cellwright/internal/planning/samples"
	"cellwright/internal/planning/setting"
	"cellwright/solver"
	"cellwright/solver/shop"
)

func (p *planner) outlook() *outlook.Outlook {
	v := p.view()
	o, err := outlook.Of(p.t.Context(), v.Shop, v.Layout, v.Settings)
	must(p.t, err)
	return o
}

// answer picks an option in the list that offers both it and another.
func (p *planner) answer(beside, option string) {
	lists := onShow[*widget.Select](p)
	lists[slices.IndexFunc(lists, func(list *widget.Select) bool { return slices.Contains(list.Options, beside) })].SetSelected(option)
	p.settle()
}

func labelsOf(walk diagram.Walk) (labels []string) {
	for _, step := range walk {
		labels = append(labels, step.Label)
	}
	return labels
}

// twoLathes has two families that keep a pool of two lathes busy. Each cell gets one of them.
func twoLathes() samples.Sample {
	s := &shop.Shop{Ordered: true, Machines: []shop.Machine{
		{Name: "Lathe", Copies: 2, Capacity: 1000}, {Name: "Grinder", Copies: 1, Capacity: 1000}, {Name: "Broach", Copies: 1, Capacity: 1000},
	}}
	for part, name := range []string{"Axle", "Gear", "Shaft", "Pinion"} {
		plan := shop.Plan{Steps: []int{0, 1 + part%2}, Times: []float64{6, 2}}
		s.Parts = append(s.Parts, shop.Part{Name: name, Demand: 4000, HasDemand: true, Lot: 20, Plans: []shop.Plan{plan}})
	}
	return samples.Sample{Shop: s}
}

func TestLeadTimeLeadsFromSlowCellsToFasterOnes(t *testing.T) {
	p := solvedSample(t, twoLathes())
	p.expectText(p.outlook().Headline())
	p.goTo("Lead time")
	walk, o := p.display.plan.lead.Walk(), p.outlook()
	if !slices.Equal(labelsOf(walk), []string{"Today", "Split queues", "Spared hand-overs", "Overlap", "Plan"}) ||
		walk[0].To != o.Today.Hours || walk[4].To != o.Plan.Hours {
		t.Fatalf("the chart is %+v", walk)
	}

	p.answer("8 hours", "Another figure…")
	p.fillIn("0")
	p.answer("Yes", "No")
	p.answer("Widely, by 100%", "Another figure…")
	p.fillIn("400")
	p.expectText("from 0 to 300")
	p.fillIn("60 %")
	p.expectText("varies by about 60%")
	if labels := labelsOf(p.display.plan.lead.Walk()); !slices.Equal(labels, []string{"Today", "Split queues", "Plan"}) {
		t.Fatalf("with nothing assumed, the chart has %q", labels)
	}
	p.goTo("Matrix")
	p.expectText("longer. The shop is faster as it is.")
	slow := p.outlook().Plan.Hours
	p.press("Find faster cells")
	if fast := p.outlook().Plan.Hours; p.view().Settings.Objective != solver.LeadTime || fast >= slow {
		t.Errorf("lead time went from %v to %v", slow, fast)
	}
	p.expectText(p.outlook().Headline())
}

func TestOnlyTheLatestEditGetsItsLeadTime(t *testing.T) {
	p := solvedSample(t, twoLathes())
	p.goTo("Lead time")
	for _, hours := range []string{"1", "40", "2"} {
		p.work.Plan.Apply(document.SetSetting(setting.HandOver, hours))
	}
	p.settle()
	p.expectText("between departments takes 2 h")
	if today := p.display.plan.lead.Walk()[0].To; today != p.outlook().Today.Hours {
		t.Errorf("the chart starts at %v", today)
	}
}

func TestAMissingPeriodIsTypedOnTheTab(t *testing.T) {
	var table strings.Builder
	table.WriteString("Part,Step,Machine,Run time (min),Demand\n")
	for part, route := range [][]string{{"Hobber", "Broach"}, {"Hobber", "Broach"}, {"Laser", "Brake"}, {"Laser", "Brake"}} {
		for step, machine := range route {
			fmt.Fprintf(&table, "P%d,%d,%s,%d,600\n", part, 10*(step+1), machine, 20+part+step)
		}
	}
	p := openedTable(t, t.TempDir(), table.String())
	p.press("Open")
	if p.display.step != nil {
		p.press("Form cells")
	}
	links := onShow[*widget.Hyperlink](p)
	links[slices.IndexFunc(links, func(link *widget.Hyperlink) bool { return link.Text == "Give what is missing…" })].OnTapped()
	p.settle()
	p.expectText("nothing tells how many working hours the demand covers")
	p.press("Type in the period")
	p.fillIn("0")
	p.expectText("takes working hours above 0")
	p.fillIn("1,700")
	// Each lot is spared its one hand-over, and no queue is split.
	if walk := p.display.plan.lead.Walk(); len(walk) < 3 || math.Abs(walk[2].To-walk[2].From+8) > 1 {
		t.Errorf("the chart is %+v", walk)
	}
}

func TestWithoutTimesTheTabSaysWhatIsMissing(t *testing.T) {
	p := formedCells(t)
	p.goTo("Lead time")
	p.expectText("the routings give no times")
	p.press("Choose the column of times")
	if p.display.step == nil {
		t.Error("the columns are not on show")
	}
}
