package workspace

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"cellwright/internal/core/document"
	"cellwright/internal/core/flooring"
	"cellwright/internal/core/jobs"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/floorplan"
	"cellwright/internal/safefile"
	"cellwright/solver"
	"cellwright/solver/floor"
)

// Placer puts the open plan's machines on the floor.
type Placer struct {
	ui   *UI
	jobs *jobs.Runner
	plan *Plan
	// job is the latest search.
	job *jobs.Job
	// placed is the latest result, by which the planner's own moves are told from it.
	placed floor.Plan
	// attempts varies the seed, so that each "improve" is a new try.
	attempts uint64
}

// Begin makes a first floor plan, with its lengths in a unit.
func (p *Placer) Begin(unit floor.Unit) {
	p.run("Place the machines", flooring.StartOf(p.plan.doc.State(), unit).Afresh(), 0)
}

// Place places all but the locked machines afresh.
func (p *Placer) Place() { p.Begin(p.plan.doc.State().Floor.Unit) }

func (p *Placer) start() flooring.Start {
	state := p.plan.doc.State()
	return flooring.StartOf(state, state.Floor.Unit)
}

// Improve keeps the floor unless it finds a better one around the locked machines.
func (p *Placer) Improve() {
	p.attempts++
	p.run("Improve the floor", p.start(), 1+p.attempts)
}

// Rework makes an edit that calls for other places, and places again unless that would undo work done by hand.
func (p *Placer) Rework(edit document.Edit) {
	revision := p.plan.doc.Revision()
	searching := p.job != nil && !p.job.Stopped() && p.plan.previewing()
	untouched := slices.EqualFunc(p.plan.view.Floor.Machines, p.placed.Machines, func(now, placed floor.Machine) bool {
		return now.Rect == placed.Rect
	})
	switch changed := p.plan.Apply(edit) && p.plan.doc.Revision() != revision; {
	case changed && (searching || untouched && !p.jobs.Running()):
		p.placed = p.plan.view.Floor
		p.Place()
	case changed:
		words := "The machines are where you left them. " +
			"Placing again would move all but the locked ones, and Undo would bring them back."
		p.ui.Notice(words, nil, phrase.Answer{Label: "Place again", Act: p.Place})
	}
}

// ChooseHall places afresh in a hall that fits.
func (p *Placer) ChooseHall() {
	start := p.start().Afresh()
	start.Plan.Hall.Width, start.Plan.Hall.Depth = 0, 0
	p.run("Choose a hall that fits", start, 0)
}

// run shows each better plan as it comes, for as long as the planner leaves the document alone.
func (p *Placer) run(label string, start flooring.Start, seed uint64) {
	began, revision := p.plan.doc.State(), p.plan.doc.Revision()
	p.ui.ClearNotice()
	p.job = p.jobs.Start("Placing machines…", func(job *jobs.Job) func() {
		var latest, shown *floor.Plan
		options := solver.PlaceOptions{Seed: seed, Progress: func(progress solver.PlaceProgress) {
			words := progress.Stage
			if progress.Plan != nil {
				latest = progress.Plan
			}
			if progress.Travel > 0 {
				words += "  " + floorplan.Distance(progress.Travel, start.Plan.Unit) + " of travel so far"
			}
			best := latest
			job.Update(words, progress.Done, func() {
				if best != shown && p.plan.leftAlone(revision) {
					shown = best
					p.plan.previewFloor(*best)
				}
			})
		}}
		result, err := solver.Place(job.Context(), began.Shop, start.Layout, start.Plan, options)
		if err != nil {
			return func() { p.fail(err) }
		}
		if start.Plan.Hall.Width == 0 && began.Floor.Exists() {
			result.Plan.Hall.Doors = began.Floor.Hall.Resized(result.Plan.Hall.Width, result.Plan.Hall.Depth).Doors
		}
		job.Await(func() bool { return !p.ui.Pointing() })
		return func() { p.finish(label, result, revision) }
	})
}

func (p *Placer) fail(err error) {
	if errors.Is(err, solver.ErrNotPlaced) {
		p.ui.Say(err.Error())
		return
	}
	p.ui.Tell("The machines were not placed", err.Error())
}

// finish takes the result, or offers it where the planner has been at work meanwhile.
func (p *Placer) finish(label string, result *solver.PlaceResult, revision int) {
	use := func() {
		before := p.plan.doc.Revision()
		if !p.plan.Apply(flooring.Take(label, result.Plan)) {
			return
		}
		if p.plan.doc.Revision() == before {
			p.ui.Say("No better floor plan was found, so this one stays.")
			return
		}
		p.placed = p.plan.view.Floor
		p.ui.Say(fmt.Sprintf("Placed in %.1f s. %s", result.Elapsed.Seconds(), flooring.NewBoard(p.plan.view.State).Text()))
		if len(result.Warnings) > 0 {
			p.ui.Notice(phrase.Clip(strings.Join(result.Warnings, " "), 400), nil)
		}
	}
	if p.plan.leftAlone(revision) {
		use()
		return
	}
	travel := floorplan.Distance(result.Travel, result.Plan.Unit)
	words := "While you were editing, placing ended at " + travel + " of travel. Your edits were kept."
	p.ui.Notice(words, nil, phrase.Answer{Label: "Use that floor plan", Act: use})
}

// LoadPicture lays a picture file behind the hall, and runs loaded if that worked.
func (p *Placer) LoadPicture(path string, loaded func()) {
	doc := p.plan.doc
	p.jobs.Quietly(func() func() {
		edit, err := pictureEdit(path)
		return func() {
			if err != nil {
				p.ui.Tell("The picture cannot be used", err.Error())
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
		return document.Edit{}, errors.New("The file is empty. Choose a PNG or JPEG picture.")
	}
	return flooring.SetPicture(data, picture.Bounds().Size()), nil
}
