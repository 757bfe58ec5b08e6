package drafts

import (
	"strings"
	"unicode"

	"cellwright/internal/core/document"
	"cellwright/internal/core/flooring"
	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/solver/floor"
)

// Costs is what each machine costs to move, as it is typed.
type Costs struct {
	Amounts
	board *flooring.Board
	costs []flooring.MoveCost
}

// NewCosts starts from the board's.
func NewCosts(board *flooring.Board) *Costs {
	d := &Costs{board: board, costs: board.MoveCosts()}
	d.Names = lists.Map(d.costs, func(c flooring.MoveCost) string { return c.Machine.Name })
	d.Typed = lists.Map(d.costs, func(c flooring.MoveCost) string { return phrase.EditableAmount(c.Cost, c.Cost > 0) })
	return d
}

// parseCost leaves out a currency's sign, which Excel copies with the figure.
func parseCost(typed string) (cost float64, given bool, err error) {
	return phrase.ParseAmount(strings.TrimFunc(typed, func(r rune) bool { return unicode.IsSpace(r) || unicode.Is(unicode.Sc, r) }))
}

// Paste takes rows from Excel, each with a machine first and its cost last, and says what came of them.
// Copies of one name have one cost, so theirs is the mean of their rows.
func (d *Costs) Paste(content string) string {
	rows := d.readPasted(content, parseCost)
	if len(rows.amounts) == 0 {
		return phrase.Say("Nothing was pasted. In Excel, copy two columns: the machines, and what each costs to move.")
	}
	for machine, costs := range rows.amounts {
		d.Typed[machine] = phrase.EditableAmount(rows.sum(machine)/float64(len(costs)), true)
	}
	words := phrase.Plural(len(rows.amounts), "Pasted the cost of # machine.", "Pasted the costs of # machines.")
	if len(rows.skipped) > 0 {
		words += " " + phrase.Say("These rows were skipped, since they name no known machine or give no amount: %s.", phrase.ShortList(rows.skipped, 3))
	}
	return words
}

// Edit is all of the draft as one step of undo.
func (d *Costs) Edit() (document.Edit, error) {
	costs := make([]flooring.MoveCost, len(d.costs))
	for row, typed := range d.Typed {
		cost, _, err := parseCost(typed)
		if err != nil {
			return document.Edit{}, phrase.Errorf("The cost of %s: %w", d.Names[row], err)
		}
		costs[row] = flooring.MoveCost{Machine: d.costs[row].Machine, Cost: cost}
	}
	return flooring.SetMoveCosts(costs...), nil
}

// Total words what the plan's moves would cost as typed, or else what is wrong with that.
func (d *Costs) Total() string {
	edit, err := d.Edit()
	if err != nil {
		return err.Error()
	}
	b := d.board
	if !b.Today.Complete {
		return phrase.Say("There is a total once today's places are known.")
	}
	typed, _ := edit.On(document.State{Shop: b.Shop, Layout: b.Layout}) // it changes only the costs, and cannot fail
	today := floor.NewToday(typed.Shop, b.Plan)
	if !today.Costs.Given {
		return phrase.Say("With no cost at all, every move counts the same.")
	}
	words := phrase.Plural(len(b.ToMove), "The plan's # move costs %s.", "The plan's # moves cost %s.", phrase.Amount(today.Cost(b.Plan)))
	if len(today.Costs.Assumed) > 0 {
		words += " " + phrase.Say("A blank or 0 counts as %s, the middle one of the costs given.", phrase.Amount(today.Costs.Default))
	}
	return words
}
