package solver

import (
	"context"
	"slices"

	"cellwright/internal/phrase"
	"cellwright/solver/floor"
	"cellwright/solver/internal/placing"
	"cellwright/solver/internal/placing/relocation"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// rearrangeDepartments places today's departments as if they were the cells, with today's routes, and takes the default plan.
// It gives nothing where today's travel is unknown or the search is cut short, since a figure that is too high would flatter the cells.
// solved is the default plan for the cells, or nil.
func (p *placer) rearrangeDepartments(ctx context.Context, cells relocation.Problem, solved *floor.Plan) floor.Departments {
	today := cells.Today
	if known, isCurrent := cells.Start.CurrentDepartments(p.shop, today); isCurrent || !today.Complete {
		return known
	}
	problem := relocation.Problem{Start: inDepartments(p.shop, cells.Start, today), Routes: today.Routes, Today: today}
	isSameProblem := len(problem.Start.Cells)+len(cells.Start.Cells) == 0 && slices.Equal(today.Routes.EvenFlows(), cells.Routes.EvenFlows())
	if !isSameProblem {
		solved = p.solveDepartments(ctx, problem)
	}
	if solved == nil || ctx.Err() != nil {
		return floor.Departments{}
	}
	rearranged := floor.Departments{Travel: today.Routes.Travel(*solved), Moves: len(today.ToMove(*solved))}
	// Departments need no areas of their own to stay as they are.
	if today.Travel() <= (1+relocation.Tolerance)*rearranged.Travel {
		rearranged = floor.Departments{Travel: today.Travel()}
	}
	rearranged.Basis = cells.Start.DepartmentsBasis(p.shop, today)
	return rearranged
}

func (p *placer) solveDepartments(ctx context.Context, problem relocation.Problem) *floor.Plan {
	const stage phrase.Text = "Rearranging today's departments, to compare…"
	if ctx.Err() != nil {
		return nil
	}
	p.progress.begin(stage, departmentsPlacedDone)
	const mostInFull = 40 // machines, beyond which a second full search would keep the planner waiting for a figure on the side
	options := placing.Options{Seed: p.options.Seed, Quick: len(problem.Start.Machines) > mostInFull, Report: p.progress.reportShare}
	if free := placing.Search(ctx, problem.Start, problem.Routes, options); free != nil {
		problem.Free = &free.Plan
	}
	p.progress.begin(stage, 1)
	return relocation.Search(ctx, problem, relocation.Options{Seed: p.options.Seed, DefaultOnly: true, Report: p.progress.reportShare}).Plan
}

// inDepartments is today's floor with a cell for each department, and with the plan's fixed machines.
// Shared services and machines without a department stand alone, and so do all where there is only one department.
func inDepartments(s *shop.Shop, plan floor.Plan, today floor.Today) floor.Plan {
	p, hasDepartments := today.Clone(), today.HasDepartments(s)
	for index, name := range today.DepartmentNames(s) {
		if !hasDepartments || name == "" || s.Machines[p.Machines[index].Type].Shared {
			continue
		}
		cell := slices.IndexFunc(p.Cells, func(cell floor.Cell) bool { return shop.NameKey(cell.Name) == shop.NameKey(name) })
		if cell < 0 {
			cell, p.Cells = len(p.Cells), append(p.Cells, floor.Cell{Name: name})
		}
		p.Machines[index].Cell = cell
	}
	for index, twin := range twinsOf(plan, today) {
		if fixed, machine := plan.Machines[index], &p.Machines[twin]; fixed.Fixed {
			machine.Rect, machine.Turned, machine.Fixed = fixed.Rect, fixed.Turned, true
		}
	}
	// A fixed machine holds its department in place, unless the fixed machines of two departments are mingled.
	if placing.Check(p) != nil {
		for index, machine := range p.Machines {
			if machine.Fixed {
				p.Machines[index].Cell = layout.NoCell
			}
		}
		p = withoutEmptyCells(p)
	}
	return p
}

// twinsOf pairs each machine of a plan with one of today's: its origin, or else a copy of its name that has no place.
func twinsOf(plan floor.Plan, today floor.Today) []int {
	twins, unplaced := today.Origins(plan), slices.Clone(today.Unknown)
	for index, origin := range twins {
		if origin < 0 {
			at := slices.IndexFunc(unplaced, func(other int) bool { return today.Machines[other].Name == plan.Machines[index].Name })
			twins[index] = unplaced[at]
			unplaced = slices.Delete(unplaced, at, at+1)
		}
	}
	return twins
}

func withoutEmptyCells(p floor.Plan) floor.Plan {
	kept := p.Clone()
	kept.Cells = nil
	for index, cell := range p.Cells {
		members := p.Members(index)
		for _, member := range members {
			kept.Machines[member].Cell = len(kept.Cells)
		}
		if len(members) > 0 {
			kept.Cells = append(kept.Cells, cell)
		}
	}
	return kept
}
