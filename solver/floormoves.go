package solver

import (
	"context"
	"errors"
	"math"
	"slices"
	"time"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/solver/floor"
	"cellwright/solver/internal/placing/relocation"
)

// shareOfFreeSearch is the most of the time limit that the free search gets, where the moves are still to be counted.
const shareOfFreeSearch = 0.5

// The shares of the work that are usually done when each stage ends.
const freeSearchDone, movesDone, departmentsPlacedDone = 0.35, 0.7, 0.85

func (p *placer) checkMaxMoves() error {
	switch most := p.options.MaxMoves; {
	case most == nil:
		return nil
	case *most < 0:
		return phrase.Errorf("The most machines to move must be 0 or more.")
	case !p.knowsToday():
		return phrase.Errorf("The moves cannot be limited, since no machine has a place today. " +
			"Give today's places in columns X and Y, or lift the limit.")
	}
	return nil
}

// placeFromToday finds the least travel, then the fewest moves for it, and last what the departments could do instead.
func (p *placer) placeFromToday(ctx context.Context) placement {
	deadline, _ := ctx.Deadline()
	firstStage, cancel := context.WithTimeout(ctx, time.Duration(shareOfFreeSearch*float64(time.Until(deadline))))
	defer cancel()
	p.progress.begin("Placing machines…", freeSearchDone)
	report := p.progress.reportIfShorter
	if p.options.MaxMoves != nil {
		report = p.progress.reportShare // its plans move too many
	}
	free := p.searchFreely(firstStage, report)
	found := placement{isCutShort: firstStage.Err() != nil}

	problem := relocation.Problem{Start: p.start, Routes: p.routes, IsFreeCutShort: found.isCutShort}
	if free != nil {
		problem.Start.Hall, problem.Free = free.Hall, &free.Plan
	}
	if !problem.Start.Exists() {
		return found
	}
	problem.Today = floor.NewToday(p.shop, problem.Start)
	p.progress.begin("Looking for fewer moves…", movesDone)
	found.Answer = relocation.Search(ctx, problem, relocation.Options{Seed: p.options.Seed, MaxMoves: p.options.MaxMoves, Report: p.progress.report})
	found.faultsToday = faultsOf(problem.Today)
	if found.Plan == nil {
		return found
	}

	departments := p.rearrangeDepartments(ctx, problem, found.Default)
	found.Plan.Departments = departments
	for at := range found.Choices {
		found.Choices[at].Departments = departments
	}
	isCramped := free != nil && free.Cramped && len(found.Plan.Unreachable()) > 0
	found.warnings = slices.Concat(p.notesOn(*found.Plan, isCramped), wordFaultsToday(untoldFaultsOf(problem.Today)),
		wordDeferred(*found.Plan, found.Choices, problem.Today), p.wordShortcut(found, problem.Today))
	return found
}

func deferredCells(p floor.Plan) []floor.Cell {
	return lists.Filter(p.Cells, func(cell floor.Cell) bool { return cell.Deferred })
}

// wordShortcut tells of the cheapest choice that leaves cells unbuilt, and travels about as little as the answer for clearly less.
func (p *placer) wordShortcut(found placement, today floor.Today) []string {
	const clearlyLess = 0.8 // of the answer's moves or cost
	travel, cost := p.routes.Travel(*found.Plan), today.Cost(*found.Plan)
	at := slices.IndexFunc(found.Choices, func(choice floor.Plan) bool {
		isCheaper := today.Cost(choice) < clearlyLess*cost
		return isCheaper && len(deferredCells(choice)) > 0 && p.routes.Travel(choice) <= (1+relocation.Tolerance)*travel
	})
	if at < 0 {
		return nil
	}
	shortcut := found.Choices[at]
	moves, saved := len(today.ToMove(shortcut)), floor.Saved(travel, p.routes.Travel(shortcut))
	text := phrase.Plural(moves, "For travel alone, # move would do: with cells left unbuilt, the parts would travel %s less than in this plan.",
		"For travel alone, # moves would do: with cells left unbuilt, the parts would travel %s less than in this plan.", phrase.Percent(saved))
	if saved <= 0 {
		text = phrase.Plural(moves, "For travel alone, # move would do: with cells left unbuilt, the parts would travel only %s more than in this plan.",
			"For travel alone, # moves would do: with cells left unbuilt, the parts would travel only %s more than in this plan.", phrase.Percent(math.Abs(saved)))
	}
	if today.Costs.Given {
		text += " " + phrase.Say("That costs %s instead of %s.", phrase.Amount(today.Cost(shortcut)), phrase.Amount(cost))
	}
	return []string{text}
}

// wordDeferred names the cells that a plan does not build, and says what it would take to build all.
func wordDeferred(plan floor.Plan, choices []floor.Plan, today floor.Today) []string {
	names := lists.Map(deferredCells(plan), func(cell floor.Cell) string { return cell.Name })
	if len(names) == 0 {
		return nil
	}
	text := phrase.Plural(len(names), "%s is not built within the limit on moves.", "%s are not built within the limit on moves.", phrase.List(names))
	if at := slices.IndexFunc(choices, func(choice floor.Plan) bool { return len(deferredCells(choice)) == 0 }); at >= 0 {
		text += " " + phrase.Plural(len(today.ToMove(choices[at])), "A plan with # move builds every cell.", "A plan with # moves builds every cell.")
	}
	return []string{text}
}

// faultsOf leaves out the machines that have no place today.
func faultsOf(today floor.Today) []floor.Fault {
	isUnknown := func(machine int) bool { return slices.Contains(today.Unknown, machine) }
	return lists.Filter(today.Faults(), func(fault floor.Fault) bool { return !slices.ContainsFunc(fault.Machines, isUnknown) })
}

// untoldFaultsOf leaves out the faults of walls, where today's own warnings tell of them.
func untoldFaultsOf(today floor.Today) []floor.Fault {
	if today.Complete {
		today.Hall.Blocks = lists.Filter(today.Hall.Blocks, func(block floor.Block) bool { return !block.Solid })
	}
	return faultsOf(today)
}

func wordFaultsToday(faults []floor.Fault) []string {
	if len(faults) == 0 {
		return nil
	}
	return []string{
		phrase.Plural(len(faults), "Today's floor breaks a rule, which every plan must mend.",
			"Today's floor breaks the rules in # places, which every plan must mend.") + " " + faults[0].Message + " " +
			phrase.Say("If the machines may stay as they are, correct today's places, the hall or the gap."),
	}
}

// tooFewMoves says how many moves it takes, and why.
func tooFewMoves(allowed int, found placement) error {
	text := phrase.Plural(allowed, "No valid plan was found with at most # move.", "No valid plan was found with at most # moves.") + " " +
		phrase.Plural(found.FewestMoves, "Allow # move: no valid plan was found with fewer.", "Allow # moves: no valid plan was found with fewer.")
	for _, reason := range wordFaultsToday(found.faultsToday) {
		text += " " + reason
	}
	if len(found.faultsToday) == 0 {
		text += " " + phrase.Say("A machine that is fixed away from today's place is a move, and so is one that makes way for it or for a new machine.")
	}
	return errors.New(text)
}
