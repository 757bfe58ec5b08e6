package whatif

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"cellwright/gui/internal/kit"
	"cellwright/internal/core/advice"
	"cellwright/internal/core/document"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/study"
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
	ownCell := func(e layout.Exception) int { return v.Layout.Parts[e.Part].Cell }
	exceptions := slices.DeleteFunc(layout.Exceptions(v.Shop, v.Layout), func(e layout.Exception) bool {
		return ownCell(e) == layout.NoCell // a part of the remainder has no cell to leave
	})
	demand := func(e layout.Exception) float64 { return v.Shop.Parts[e.Part].Volume() }
	slices.SortStableFunc(exceptions, func(a, b layout.Exception) int { return cmp.Compare(demand(b), demand(a)) })
	columns := []kit.Column{
		kit.TextColumn("Part", 170, func(row int) string { return v.Shop.Parts[exceptions[row].Part].Name }),
		kit.TextColumn("Leaves", 120, func(row int) string { return v.Layout.Cells[ownCell(exceptions[row])].Name }),
		kit.TextColumn("For the machine", 210, func(row int) string { return v.Shop.Machines[exceptions[row].Machine].Name }),
		kit.TextColumn("In", 120, func(row int) string { return study.CellName(v.Layout, exceptions[row].To) }),
	}
	if v.Shop.HasDemand() {
		pieces := func(row int) float64 { return demand(exceptions[row]) }
		columns = append(columns, kit.FigureColumn("Demand", 92, phrase.Amount, pieces))
	}
	r.table.Chosen = func(row int) { r.offer(v, exceptions[row]) }
	r.table.SetRows(len(exceptions), columns...)
	if len(exceptions) == 0 {
		kit.Replace(r.offers, kit.Muted("There are no exceptions: every family stays in its cell."))
	} else {
		r.offer(v, exceptions[r.table.Top()])
	}
}

func (r *remedies) offer(v *document.View, e layout.Exception) {
	title := fmt.Sprintf("So that part %s need not leave for %s:", v.Shop.Parts[e.Part].Name, study.MachineLabel(v.Shop, e.Machine))
	list := kit.Lines(kit.Strong(kit.Plain(title)))
	for _, move := range v.Ledger.Remedies(e) {
		words := v.Ledger.Describe(move)
		if overfills(v, move) {
			words += ", which is full"
		}
		list.Add(kit.NewOffer(words, kit.Plain(figuresOf(v, move)), func() { r.plan.MakeMove(v, move) }))
	}
	if len(list.Objects) == 1 {
		list.Add(kit.Muted("Your rules leave no remedy."))
	}
	kit.Replace(r.offers, list, kit.Muted("Click another exception above to see its remedies."))
}

func figuresOf(v *document.View, move advice.Move) string {
	figures := []string{"exceptions " + phrase.Change(float64(move.Exceptions))}
	if v.Shop.Ordered {
		figures = append(figures, "moves "+phrase.Change(move.Moves))
	}
	if v.Shop.HasCapacity() {
		figures = append(figures, "overload "+phrase.Change(move.Overload))
	}
	return strings.Join(append(figures, advice.ShareName(v.Settings)+" "+phrase.Points(move.Score)), " · ")
}
