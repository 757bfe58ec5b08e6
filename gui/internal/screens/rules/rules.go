// Package rules is the dialog of the shop rules.
package rules

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"cellwright/gui/internal/dialogs"
	"cellwright/gui/internal/kit"
	"cellwright/internal/core/document"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/study"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// Plan has the rules, and takes their changes.
type Plan interface {
	View() *document.View
	Try(document.Edit) error
}

// ruleKind is a sentence with two blanks, from which a rule is made.
type ruleKind struct {
	label, joint string
	// aboutPlans is set where the first blank is a part and the second its plan. Else the first is a machine.
	aboutPlans, aboutCell bool
	add                   func(rules *layout.Rules, first, second int)
}

var ruleKinds = []ruleKind{
	{label: "Lock the machine", joint: "in", aboutCell: true, add: func(r *layout.Rules, machine, cell int) {
		r.Pins = append(r.Pins, layout.Pin{Machine: machine, Cell: cell})
	}},
	{label: "Keep together", joint: "and", add: func(r *layout.Rules, one, other int) {
		r.Together = append(r.Together, []int{one, other})
	}},
	{label: "Keep apart", joint: "and", add: func(r *layout.Rules, one, other int) {
		r.Apart = append(r.Apart, []int{one, other})
	}},
	{label: "Always make part", joint: "by plan", aboutPlans: true, add: func(r *layout.Rules, part, plan int) {
		r.FixedPlans = append(r.FixedPlans, layout.PlanRef{Part: part, Plan: plan})
	}},
	{label: "Never make part", joint: "by plan", aboutPlans: true, add: func(r *layout.Rules, part, plan int) {
		r.ForbiddenPlans = append(r.ForbiddenPlans, layout.PlanRef{Part: part, Plan: plan})
	}},
}

// rulesDialog lists the shop rules, and adds and removes them one by one.
type rulesDialog struct {
	plan           Plan
	list           *fyne.Container
	kind           *kit.Chooser
	first, second  *widget.SelectEntry
	joint, problem *widget.RichText
}

// Edit opens the dialog.
func Edit(stack *dialogs.Stack, plan Plan) {
	d := &rulesDialog{plan: plan, list: container.NewVBox(), joint: kit.OneLine(kit.Plain("")), problem: kit.Alert("")}
	d.first, d.second = widget.NewSelectEntry(nil), widget.NewSelectEntry(nil)
	hasAlternatives := plan.View().Shop.PlanCount() > len(plan.View().Shop.Parts)
	var labels []string
	for _, kind := range ruleKinds {
		if !kind.aboutPlans || hasAlternatives {
			labels = append(labels, kind.label)
		}
	}
	d.kind = kit.NewChooser(labels, func(int) {
		d.first.SetText("")
		d.second.SetText("")
		d.offerNames()
	}).Set(0)
	d.first.OnChanged = func(string) { d.offerNames() }
	d.offerNames()
	d.showRules()
	blanks := container.NewGridWithColumns(2, d.first, kit.Beside(d.joint, d.second, nil))
	add := widget.NewButtonWithIcon("Add", theme.ContentAddIcon(), d.add)
	content := container.NewVBox(
		kit.Muted("The solver keeps these rules, and an edit that would break one is refused. "+
			"You can also right-click a selection in the matrix."),
		kit.On(kit.PaperColour, kit.AtLeast(0, 230, container.NewVScroll(d.list))),
		kit.Beside(kit.AtLeast(160, 0, d.kind.Select), blanks, add),
		kit.AtLeast(0, 50, d.problem))
	stack.Show("Shop rules", 740, content, phrase.Answer{Label: "Done"})
}

func (d *rulesDialog) showRules() {
	v := d.plan.View()
	var rows []fyne.CanvasObject
	for _, rule := range study.ListRules(v.Shop, v.Layout, v.Settings.Rules) {
		remove := kit.FlatButton("Remove", theme.DeleteIcon(), func() { d.change(rule.Remove) })
		rows = append(rows, kit.Beside(nil, kit.Plain(rule.Text), remove))
	}
	if len(rows) == 0 {
		rows = append(rows, kit.Muted("There are no rules yet."))
	}
	kit.Replace(d.list, rows...)
}

// names lists what each blank can be. A name that cannot be chosen is empty, so that indexes stay those of the shop.
func (d *rulesDialog) names() (firsts, seconds []string) {
	v, kind := d.plan.View(), ruleKinds[d.kind.SelectedIndex()]
	if kind.aboutPlans {
		firsts = make([]string, len(v.Shop.Parts))
		for index, part := range v.Shop.Parts {
			if len(part.Plans) > 1 {
				firsts[index] = part.Name
			}
		}
		if part := indexOfName(firsts, d.first.Text); part >= 0 {
			for _, plan := range v.Shop.Parts[part].Plans {
				seconds = append(seconds, plan.Name)
			}
		}
		return firsts, seconds
	}
	firsts = make([]string, len(v.Shop.Machines))
	for index, machine := range v.Shop.Machines {
		if !machine.Shared {
			firsts[index] = machine.Name
		}
	}
	if !kind.aboutCell {
		return firsts, firsts
	}
	for cell := range max(len(v.Layout.Cells), v.Settings.Rules.Cells, min(4, len(firsts))) {
		seconds = append(seconds, study.CellName(v.Layout, cell))
	}
	return firsts, seconds
}

func indexOfName(names []string, typed string) int {
	return slices.IndexFunc(names, func(name string) bool { return name != "" && shop.NameKey(name) == shop.NameKey(typed) })
}

// offerNames keeps the drop-down lists short in a large shop, by narrowing them to what has been typed.
func (d *rulesDialog) offerNames() {
	const mostOffered = 150
	offer := func(entry *widget.SelectEntry, names []string) {
		names = slices.DeleteFunc(slices.Clone(names), func(name string) bool {
			return name == "" || len(names) > mostOffered && !strings.Contains(shop.NameKey(name), shop.NameKey(entry.Text))
		})
		entry.SetOptions(names[:min(len(names), mostOffered)])
	}
	firsts, seconds := d.names()
	offer(d.first, firsts)
	offer(d.second, seconds)
	kit.SetText(d.joint, ruleKinds[d.kind.SelectedIndex()].joint)
}

func (d *rulesDialog) add() {
	firsts, seconds := d.names()
	switch first, second := indexOfName(firsts, d.first.Text), indexOfName(seconds, d.second.Text); {
	case first < 0:
		d.report(unknownName(d.first.Text))
	case second < 0:
		d.report(unknownName(d.second.Text))
	default:
		d.change(func(rules *layout.Rules) { ruleKinds[d.kind.SelectedIndex()].add(rules, first, second) })
	}
}

func unknownName(typed string) error {
	if typed == "" {
		return errors.New("Fill in both blanks, from their lists.")
	}
	return fmt.Errorf("%q is not in the list. Choose from it.", typed)
}

func (d *rulesDialog) change(change func(*layout.Rules)) {
	d.report(d.plan.Try(document.ChangeRules(change)))
	d.showRules()
}

func (d *rulesDialog) report(err error) {
	kit.SetText(d.problem, "")
	if err != nil {
		kit.SetText(d.problem, err.Error())
	}
}
