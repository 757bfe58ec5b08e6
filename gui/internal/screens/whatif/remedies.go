package whatif

import (
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"cellwright/gui/internal/kit"
	"cellwright/internal/core/advice"
	"cellwright/internal/core/document"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/study"
	"cellwright/internal/planning/tables"
	"cellwright/solver/layout"
)

// remedies lists the exceptions of the families, and what would remove the one that is chosen.
type remedies struct {
	plan    Plan
	content fyne.CanvasObject
	table   *kit.Listing
	offers  *fyne.Container
}

func newRemedies(plan Plan) *remedies {
	r := &remedies{plan: plan, table: kit.NewListing(), offers: container.NewVBox()}
	below := kit.AtLeast(0, 150, kit.On(theme.ColorNameBackground, r.offers))
	r.content = container.NewBorder(nil, below, nil, nil, r.table.Table)
	return r
}

func (r *remedies) show(v *document.View) {
	exceptions := v.Ledger.Exceptions()
	kit.ShowTable(r.table, tables.Exceptions(v.Shop, v.Layout, exceptions), func(e layout.Exception) { r.offer(v, e) })
	if len(exceptions) == 0 {
		kit.Replace(r.offers, kit.Muted(phrase.Say("There are no exceptions: no part of a family has to leave its cell.")))
	} else {
		r.offer(v, exceptions[r.table.Top()])
	}
}

func (r *remedies) offer(v *document.View, e layout.Exception) {
	title := phrase.Say("What you could do so that part %s need not leave its cell for %s:", v.Shop.Parts[e.Part].Name, study.MachineLabel(v.Shop, e.Machine))
	list := kit.Lines(kit.Title(title))
	for _, move := range v.Ledger.Remedies(e) {
		words := v.Ledger.Describe(move)
		if v.Ledger.Overfills(move) {
			words = phrase.Say("%s (the cell is full)", words)
		}
		list.Add(kit.NewOffer(words, kit.Plain(figuresOf(v, move)), func() { r.plan.MakeMove(v, move) }))
	}
	if len(list.Objects) == 1 {
		list.Add(kit.Muted(phrase.Say("Every remedy would break one of your rules.")))
	}
	kit.Replace(r.offers, list, kit.Muted(phrase.Say("Click another exception above to see its remedies.")))
}

func figuresOf(v *document.View, move advice.Move) string {
	figures := []string{phrase.Say("exceptions %s", phrase.Change(float64(move.Exceptions)))}
	if v.Shop.Ordered {
		figures = append(figures, phrase.Say("moves %s", phrase.Change(move.Moves)))
	}
	if v.Shop.HasCapacity() {
		figures = append(figures, phrase.Say("overload %s", phrase.Change(move.Overload)))
	}
	share := phrase.Text("efficacy %s")
	if !v.Settings.Rules.ScoresEfficacy() {
		share = "score %s"
	}
	return strings.Join(append(figures, share.With(phrase.Points(move.Score))), " · ")
}
