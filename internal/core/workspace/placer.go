package workspace

import (
	"context"
	"slices"

	"cellwright/internal/core/document"
	"cellwright/internal/core/flooring"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/floorplan"
	"cellwright/internal/safefile"
	"cellwright/solver"
	"cellwright/solver/floor"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// Placer puts the open plan's machines on the floor.
type Placer struct {
	searcher
	place placeFunc
	// placed is the latest result, by which the planner's own moves are told from it.
	placed floor.Plan
	// attempts varies the seed, so that each "improve" is a new try.
	attempts uint64
	moving   moving
}

type placeFunc func(context.Context, *shop.Shop, layout.Layout, floor.Plan, solver.PlaceOptions) (*solver.PlaceResult, error)

// Begin makes a first floor plan, with its lengths in a unit.
func (p *Placer) Begin(unit floor.Unit) {
	p.run("Place the machines", flooring.StartOf(p.plan.doc.State(), unit).Afresh(), solver.PlaceOptions{MaxMoves: p.limit()})
}

// Place places all but the locked machines afresh.
func (p *Placer) Place() { p.Begin(p.plan.doc.State().Floor.Unit) }

func (p *Placer) start() flooring.Start {
	state := p.plan.doc.State()
	return flooring.StartOf(state, state.Floor.Unit)
}

// Improve keeps the floor unless it finds a better one around the locked machines.
// A plan that defers cells was chosen for its few moves, and gets no more of them.
func (p *Placer) Improve() {
	p.attempts++
	options, board := solver.PlaceOptions{Seed: 1 + p.attempts, MaxMoves: p.limit()}, flooring.NewBoard(p.plan.doc.State())
	if options.MaxMoves == nil && board.Today.Complete && len(floorplan.DeferredCells(board.Plan)) > 0 {
		options.MaxMoves = new(len(board.ToMove))
	}
	p.run("Improve the floor", p.start(), options)
}

// Rework makes an edit that calls for other places, and places again unless that would undo work done by hand.
func (p *Placer) Rework(edit document.Edit) {
	revision := p.plan.doc.Revision()
	searching := p.searching() && p.plan.previewing()
	untouched := slices.EqualFunc(p.plan.view.Floor.Machines, p.placed.Machines, func(now, placed floor.Machine) bool {
		return now.Rect == placed.Rect
	})
	switch changed := p.plan.Apply(edit) && p.plan.doc.Revision() != revision; {
	case changed && (searching || untouched && !p.jobs.Running()):
		p.placed = p.plan.view.Floor
		p.Place()
	case changed:
		words := phrase.Say("The machines are where you left them. " +
			"Placing again would move all but the locked ones, and Undo would bring them back.")
		p.ui.Notice(words, phrase.Answer{Label: "Place again", Act: p.Place})
	}
}

// ChooseHall places afresh in a hall that fits.
func (p *Placer) ChooseHall() {
	start := p.start().Afresh()
	start.Plan.Hall.Width, start.Plan.Hall.Depth = 0, 0
	p.run("Choose a hall that fits", start, solver.PlaceOptions{MaxMoves: p.limit()})
}

func (p *Placer) run(label phrase.Text, start flooring.Start, options solver.PlaceOptions) {
	began := p.plan.doc.State()
	p.search("Placing machines…", "The machines were not placed", func(ctx context.Context, tell listener) (finding, error) {
		options.Progress = func(report solver.PlaceProgress) {
			var preview func()
			if report.Plan != nil {
				preview = func() { p.plan.previewFloor(*report.Plan) }
			}
			tell(document.PlaceProgress(report, start.Plan.Unit), preview)
		}
		result, err := p.place(ctx, began.Shop, start.Layout, start.Plan, options)
		if err != nil {
			return finding{}, err
		}
		if start.Plan.Hall.Width == 0 && began.Floor.Exists() {
			result.Plan.Hall.Doors = began.Floor.Hall.Resized(result.Plan.Hall.Width, result.Plan.Hall.Depth).Doors
		}
		offer := func() string {
			return phrase.Say("While you were editing, the search found a floor plan with %s of travel.", floorplan.Distance(result.Travel, result.Plan.Unit))
		}
		taken := func(_ document.State, changed bool) {
			p.keepChoices(began.Shop, start.Layout, result)
			p.tell(result, changed)
		}
		return finding{flooring.Take(label.String(), result.Plan), taken, offer, "Use that floor plan"}, nil
	})
}

func (p *Placer) tell(result *solver.PlaceResult, changed bool) {
	if !changed {
		p.ui.Say(phrase.Say("No better floor plan was found, so this one stays."))
		return
	}
	p.placed = p.plan.view.Floor
	p.ui.Say(flooring.NewBoard(p.plan.view.State).Headline() + " " + took(result.Elapsed))
	p.advise(result.Warnings)
}

// LoadPicture lays a picture file behind the hall, and runs loaded if that worked.
func (p *Placer) LoadPicture(path string, loaded func()) {
	doc := p.plan.doc
	p.jobs.Quietly(func() func() {
		edit, err := pictureEdit(path)
		return func() {
			if err != nil {
				p.ui.refuse("The picture cannot be used", err)
			} else if p.plan.doc == doc && p.plan.view.Floor.Exists() && p.plan.Apply(edit) {
				p.ui.ClearNotice()
				loaded()
			}
		}
	})
}

func pictureEdit(path string) (document.Edit, error) {
	data, err := safefile.Read(path)
	if err != nil {
		return document.Edit{}, err
	}
	picture, err := floorplan.DecodePicture(data)
	if err != nil {
		return document.Edit{}, err
	}
	if picture == nil || picture.Bounds().Empty() {
		return document.Edit{}, phrase.Errorf("The file is empty. Choose a PNG or JPEG picture.")
	}
	return flooring.SetPicture(data, picture.Bounds().Size()), nil
}
