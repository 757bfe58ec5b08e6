package floortab

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"cellwright/gui/internal/dialogs"
	"cellwright/gui/internal/kit"
	"cellwright/internal/core/drafts"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/staging"
	"cellwright/internal/planning/tables"
)

// moves is the part of the panel that weighs travel against the machines that move.
func (t *Tab) moves() []fyne.CanvasObject {
	if t.board.TravelToday == 0 {
		return nil
	}
	most, given := phrase.Say("any number"), 0
	if limit := t.parts.Placer.MostMoves(); limit != nil {
		most = phrase.Plural(*limit, "# machine", "# machines")
	}
	costs := t.board.Today.Costs
	if costs.Given {
		given = len(costs.Each) - len(costs.Assumed)
	}
	cost := phrase.Say("%s of %s given", phrase.Number(given), phrase.Number(len(costs.Each)))
	return []fyne.CanvasObject{kit.Lines(append(slices.Concat(t.chartOrWhyNot(), t.reasons()),
		kit.NewOffer(phrase.Say("Order of moves…"), kit.Muted(""), t.showOrder),
		kit.NewOffer(phrase.Say("Move at most…"), kit.Muted(most), t.askMostMoves),
		kit.NewOffer(phrase.Say("Costs of moving…"), kit.Muted(cost), t.askCosts))...)}
}

func (t *Tab) chartOrWhyNot() []fyne.CanvasObject {
	words := phrase.Say("A chart can show how much travel you save for each machine that you move.")
	switch choices := t.parts.Placer.Choices(); {
	case choices.Outdated(t.board):
		words = phrase.Say("The chart of travel against machines moved is outdated.")
	case len(choices.Plans) > 0:
		t.panel.chart.show(t.board, choices.Plans)
		return []fyne.CanvasObject{kit.Padded(4, t.panel.chart), t.panel.chart.caption}
	}
	if t.board.Departments == nil {
		words += " " + phrase.Say("Work it out to see what merely rearranging today's departments would save.")
	}
	return []fyne.CanvasObject{kit.Muted(words), kit.Padded(8, t.panel.compare)}
}

func (t *Tab) askMostMoves() {
	most, typed := t.parts.Placer.MostMoves(), ""
	if most != nil {
		typed = phrase.EditableAmount(float64(*most), true)
	}
	field := kit.NewField(typed)
	field.PlaceHolder = phrase.Say("Any number")
	read := func() (err error) {
		most, err = drafts.ReadMostMoves(field.Text)
		return err
	}
	place := phrase.Answer{Label: "Place again", Act: func() { t.parts.Placer.MoveAtMost(most) }}
	hint := phrase.Say("If few machines may move, some cells may not be built yet. " +
		"Leave it blank to build every cell, with as few moves as give nearly the least travel (within 2%%).")
	t.parts.Dialogs.ShowForm(phrase.Say("How many machines may move?"), 440, field, hint, place, read).Focus(field)
}

func (t *Tab) askCosts() {
	d := drafts.NewCosts(t.board)
	t.parts.Dialogs.ShowAmounts(dialogs.Amounts{
		Title: "Costs of moving",
		Hint: "What it costs to move each machine once, in any currency. Cellwright then avoids moving the expensive ones. " +
			"To paste, copy two columns in Excel: the machines, and their costs.",
		Find: "Find a machine",
		Rows: &d.Amounts, Paste: d.Paste, Total: d.Total, Edit: d.Edit,
	}, t.parts.Clipboard, t.parts.Placer.Rework)
}

// showOrder has the stages for whoever decides, and the single moves for the riggers.
func (t *Tab) showOrder() {
	const width, height = 940, 270
	order, title := staging.Of(t.board.Summary), phrase.Say("Order of moves")
	if len(order.Stages) == 0 {
		t.parts.Dialogs.Tell(title, order.Text())
		return
	}
	stages, moves := kit.NewListing(), kit.NewListing()
	kit.ShowTable(stages, tables.Stages(order), nil)
	kit.ShowTable(moves, tables.Moves(order), nil)
	tabs := container.NewAppTabs(
		container.NewTabItem(phrase.Say("Stages"), stages.Table),
		container.NewTabItem(phrase.Say("Each move"), moves.Table))
	content := container.NewBorder(kit.Plain(order.Text()), kit.Caption(order.Basis()), nil, nil, kit.AtLeast(0, height, tabs))
	t.parts.Dialogs.Show(title, width, content, phrase.Answer{Label: "Close"})
}
