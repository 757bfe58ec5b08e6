package floortab

import (
	"cellwright/gui/internal/dialogs"
	"cellwright/gui/internal/kit"
	"cellwright/internal/core/document"
	"cellwright/internal/core/drafts"
	"cellwright/internal/core/flooring"
	"cellwright/internal/phrase"
	"cellwright/solver/floor"
)

func askHall(stack *dialogs.Stack, p floor.Plan, take func(document.Edit)) {
	f := newForm(stack, p.Unit)
	f.length("Width", &p.Hall.Width, drafts.AboveZero)
	f.length("Depth", &p.Hall.Depth, drafts.AboveZero)
	f.length("Gap between machines", &p.Gap, drafts.ZeroOrMore)
	f.length("Width of the aisles", &p.Aisle, drafts.ZeroOrMore)
	const hint phrase.Text = "Machines always keep the gap between them. Cellwright warns where a truck as wide as the aisles cannot get through. " +
		"With aisles of 0, it does not check that."
	f.show(phrase.Say("The hall"), hint, func() {
		take(flooring.SetHall(p.Hall.Width, p.Hall.Depth, p.Gap, p.Aisle))
	})
}

func askMachine(stack *dialogs.Stack, board *flooring.Board, side flooring.Side, index int, take func(document.Edit)) {
	machine, usual := board.Floor(side).Machines[index], board.Plan.Unit.Defaults()
	typed := machine.Rect
	typed.Width, typed.Depth = floor.Footprint(board.Shop, machine)
	f := newForm(stack, board.Plan.Unit)
	f.length("Width", &typed.Width, drafts.AboveZeroOrBlank).PlaceHolder = drafts.AboveZero.Format(usual.Width)
	f.length("Depth", &typed.Depth, drafts.AboveZeroOrBlank).PlaceHolder = drafts.AboveZero.Format(usual.Depth)
	f.corner(&typed.X, &typed.Y)
	title := phrase.Clip(machine.Name, 32)
	if side == flooring.Today {
		title = phrase.Say("%s, today", title)
	}
	const hint phrase.Text = "Give the size as if the machine were not turned. Every machine of this name gets it. x and y are for its top left corner."
	f.show(title, hint, func() {
		take(board.SetMachine(side, index, typed))
	})
}

func askBlock(stack *dialogs.Stack, p floor.Plan, index int, take func(document.Edit)) {
	block, f := p.Hall.Blocks[index], newForm(stack, p.Unit)
	f.name(&block.Name)
	const crossed, solid = 0, 1
	passage, passages := crossed, []string{crossed: phrase.Say("Parts can cross it"), solid: phrase.Say("Parts go around it")}
	if block.Solid {
		passage = solid
	}
	f.row("Passage", kit.NewChooser(passages, func(chosen int) { block.Solid = chosen == solid }).Set(passage).Select)
	f.length("Width", &block.Width, drafts.AboveZero)
	f.length("Depth", &block.Depth, drafts.AboveZero)
	f.corner(&block.X, &block.Y)
	f.show(phrase.Say("An area to keep free"), "x and y are for its top left corner.", func() { take(flooring.SetBlock(index, block)) })
}

func askDoor(stack *dialogs.Stack, p floor.Plan, index int, take func(document.Edit)) {
	const goodsIn, goodsOut, goodsBoth = 0, 1, 2
	door, f, use := p.Hall.Doors[index], newForm(stack, p.Unit), goodsBoth
	if !door.Out {
		use = goodsIn
	} else if !door.In {
		use = goodsOut
	}
	f.name(&door.Name)
	uses := []string{
		goodsIn: phrase.Say("Goods come in"), goodsOut: phrase.Say("Goods go out"), goodsBoth: phrase.Say("Goods come in and go out"),
	}
	f.row("Direction", kit.NewChooser(uses, func(chosen int) {
		door.In, door.Out = chosen != goodsOut, chosen != goodsIn
	}).Set(use).Select)
	f.corner(&door.X, &door.Y)
	f.show(phrase.Say("A door"), "Where there are several doors, each part takes the nearest.", func() {
		take(flooring.SetDoor(index, door))
	})
}
