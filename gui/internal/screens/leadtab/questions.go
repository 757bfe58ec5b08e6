package leadtab

import (
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	fynelayout "fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/widget"

	"cellwright/gui/internal/dialogs"
	"cellwright/gui/internal/kit"
	"cellwright/internal/core/document"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/outlook"
	"cellwright/internal/planning/setting"
	"cellwright/solver"
	"cellwright/solver/leadtime"
	"cellwright/solver/shop"
)

// questions are the assumptions, as a planner would ask them, with what else the figures rest on.
type questions struct {
	plan    Plan
	dialogs *dialogs.Stack
	content fyne.CanvasObject
	all     []question

	fact, basis *widget.RichText
}

type question struct {
	setting.Setting
	row  fyne.CanvasObject
	list *kit.SettingList
}

// toType is the text of the option that asks for a figure.
const toType = ""

func newQuestions(plan Plan, d *dialogs.Stack) *questions {
	q := &questions{plan: plan, dialogs: d, fact: kit.Title(""), basis: kit.Caption("")}
	q.fact.Hide()
	box := container.NewVBox(kit.Heading(phrase.Say("What is assumed")))
	for _, s := range setting.LeadTime {
		list := kit.NewSettingList(withAnswers(s), func(text string) { q.answer(s, text) })
		list.Reword = func(text string, of *shop.Shop) string { return defaultWords(s, text, of) }
		row := container.New(fynelayout.NewCustomPaddedVBoxLayout(-4), kit.Plain(s.Label.String()), list.Select)
		q.all = append(q.all, question{s, row, list})
		box.Add(row)
	}
	box.Add(kit.Lines(q.fact, q.basis))
	q.content = container.NewVScroll(kit.Padded(3, container.NewVBox(box)))
	return q
}

// withAnswers makes a list of a switch, since a tick's label cannot wrap, and lets any figure be typed.
func withAnswers(s setting.Setting) setting.Setting {
	if s.IsSwitch() {
		s.Options = []setting.Option{{Words: "Yes", Text: setting.Switch(true).String()}, {Words: "No", Text: setting.Switch(false).String()}}
	} else {
		s.Options = append(slices.Clip(s.Options), setting.Option{Words: "Another figure…", Text: toType})
	}
	return s
}

// defaultWords says what a default that follows from the shop comes to. It is empty for any other option.
func defaultWords(s setting.Setting, text string, of *shop.Shop) string {
	assumed := leadtime.Settings{}.For(of)
	switch isPeriod, isVariation := s.Key == setting.Period.Key, s.Key == setting.Variation.Key; {
	case text != s.Text(solver.Settings{}):
	case isPeriod && assumed.Period == 0:
		return phrase.Say("Not known")
	case isPeriod:
		return phrase.Say("%s hours, from the data", phrase.Amount(assumed.Period))
	case isVariation && assumed.Variation == 0:
		return phrase.Say("As the real orders do")
	case isVariation:
		return phrase.Say("By %s, as is usual", phrase.WholePercent(assumed.Variation))
	}
	return ""
}

func (q *questions) follow(v *document.View) {
	for _, one := range q.all {
		one.list.Follow(v.Shop, v.Settings)
		kit.SetVisible(one.row, one.Applies == nil || one.Applies(v.Shop, v.Settings))
	}
}

func (q *questions) showBasis(o *outlook.Outlook) {
	kit.SetText(q.fact, o.Fact())
	kit.SetVisible(q.fact, o.Fact() != "")
	kit.SetText(q.basis, strings.Join(append([]string{o.Caveat()}, o.Basis()...), " "))
	q.content.Refresh()
}

func (q *questions) answer(s setting.Setting, text string) {
	if text != toType {
		q.plan.Apply(document.SetSetting(s, text))
		return
	}
	q.follow(q.plan.View()) // the list keeps its answer until another is typed
	q.ask(s)
}

func (q *questions) askPeriod() { q.ask(setting.Period) }

func (q *questions) ask(s setting.Setting) {
	const percent = 100
	hint, unit := phrase.Say("In working hours. A shift has about 8, and a year of one shift about 2,000."), 1.0
	most, isShare := map[string]float64{setting.SetupSaving.Key: 1, setting.Variation.Key: leadtime.MostVariation}[s.Key]
	if isShare {
		hint, unit = phrase.Say("In per cent, such as 30."), percent
	}
	q.dialogs.AskText(s.Label.String(), hint, "", "Apply", func(typed string) error {
		value, given, err := phrase.ParseAmount(strings.TrimSuffix(strings.TrimSpace(typed), "%"))
		if err != nil || !given {
			return err
		}
		if isShare && value > most*percent {
			return phrase.Errorf("Type a figure from 0 to %s.", phrase.Amount(most*percent))
		}
		return q.plan.Try(document.SetSetting(s, strconv.FormatFloat(value/unit, 'f', -1, 64)))
	})
}
