// Package rules is the dialog of the shop rules.
package rules

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"cellwright/gui/internal/dialogs"
	"cellwright/gui/internal/kit"
	"cellwright/internal/core/document"
	"cellwright/internal/core/drafts"
	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/study"
	"cellwright/solver/shop"
)

// Plan has the rules, and takes their changes.
type Plan interface {
	View() *document.View
	Try(document.Edit) error
}

// rulesDialog lists the shop rules, and adds and removes them one by one.
type rulesDialog struct {
	plan          Plan
	list          *fyne.Container
	kinds         []drafts.RuleKind
	kind          *kit.Chooser
	first, second *widget.SelectEntry
	problem       *widget.RichText
}

// Edit opens the dialog.
func Edit(stack *dialogs.Stack, plan Plan) {
	d := &rulesDialog{plan: plan, list: container.NewVBox(), problem: kit.Alert("")}
	d.kinds = drafts.RuleKinds(plan.View().Shop)
	d.first, d.second = widget.NewSelectEntry(nil), widget.NewSelectEntry(nil)
	labels := lists.Map(d.kinds, func(kind drafts.RuleKind) string { return kind.Label.String() })
	d.kind = kit.NewChooser(labels, func(int) {
		d.first.SetText("")
		d.second.SetText("")
		d.offerNames()
	}).Set(0)
	d.first.OnChanged = func(string) { d.offerNames() }
	d.offerNames()
	d.showRules()
	blanks := container.NewGridWithColumns(2, d.first, d.second)
	add := widget.NewButtonWithIcon(phrase.Say("Add"), theme.ContentAddIcon(), d.add)
	content := container.NewVBox(
		kit.Muted(phrase.Say("Solve keeps to these rules, and a change of yours that would break one is refused. "+
			"You can also add a rule by right-clicking machines or parts in the matrix.")),
		kit.On(kit.PaperColour, kit.AtLeast(0, 230, container.NewVScroll(d.list))),
		kit.Beside(kit.AtLeast(160, 0, d.kind.Select), blanks, add),
		kit.AtLeast(0, 50, d.problem))
	stack.Show(phrase.Say("Shop rules"), 740, content, phrase.Answer{Label: "Close"})
}

func (d *rulesDialog) showRules() {
	v := d.plan.View()
	var rows []fyne.CanvasObject
	for _, rule := range study.ListRules(v.Shop, v.Layout, v.Settings.Rules) {
		remove := kit.FlatButton(phrase.Say("Remove"), theme.DeleteIcon(), func() { d.change(document.ChangeRules(rule.Remove), nil) })
		rows = append(rows, kit.Beside(nil, kit.Plain(rule.Text), remove))
	}
	if len(rows) == 0 {
		rows = append(rows, kit.Muted(phrase.Say("There are no rules yet.")))
	}
	kit.Replace(d.list, rows...)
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
	kind := d.kinds[d.kind.SelectedIndex()]
	firsts, seconds := kind.Names(d.plan.View().State, d.first.Text)
	offer(d.first, firsts)
	offer(d.second, seconds)
	d.first.SetPlaceHolder(kind.First.String())
	d.second.SetPlaceHolder(kind.Second.String())
}

func (d *rulesDialog) add() {
	d.change(d.kinds[d.kind.SelectedIndex()].Edit(d.plan.View().State, d.first.Text, d.second.Text))
}

// change makes an edit, or says why there is none.
func (d *rulesDialog) change(edit document.Edit, err error) {
	if err == nil {
		err = d.plan.Try(edit)
	}
	kit.SetText(d.problem, "")
	if err != nil {
		kit.SetText(d.problem, err.Error())
	}
	d.showRules()
}
