package solver

import "cellwright/internal/phrase"

// PartType is a part's class in section 2.3.3 of Won (2020). A part's candidates are its
// (plan, cell) pairs with the fewest exceptional elements.
type PartType int

// A part is nonexceptional (SNEP, NNEP) if its candidates have no exceptional element, neutral (NNEP, NEP)
// if they lie in several cells, and of type II if they use several plans.
const (
	// NoPartType is the type of a part that visits no machine.
	NoPartType PartType = iota
	SNEP1
	SNEP2
	NNEP1
	NNEP2
	WEP1
	WEP2
	NEP1
	NEP2
)

type typeWords struct{ name, meaning phrase.Text }

var partTypeWords = [...]typeWords{
	NoPartType: {"none", "It visits no machine of the cells."},
	SNEP1:      {"type I SNEP", "One cell can make it alone, with one of its plans."},
	SNEP2:      {"type II SNEP", "One cell can make it alone, with more than one of its plans."},
	NNEP1:      {"type I NNEP", "Several cells could make it alone, with the same plan."},
	NNEP2:      {"type II NNEP", "Several cells could make it alone, with different plans."},
	WEP1:       {"type I WEP", "No cell can make it alone. One cell and one plan come closest."},
	WEP2:       {"type II WEP", "No cell can make it alone. One cell comes closest, with more than one plan."},
	NEP1:       {"type I NEP", "No cell can make it alone. Several come equally close, with the same plan."},
	NEP2:       {"type II NEP", "No cell can make it alone. Several come equally close, with different plans."},
}

// String is the paper's name for the type.
func (t PartType) String() string { return partTypeWords[t].name.String() }

// Meaning explains the type in the planner's words.
func (t PartType) Meaning() string { return partTypeWords[t].meaning.String() }

// MachineType is a machine's class in section 2.3.4 of Won (2020).
type MachineType int

// A redundant machine (RM) serves no part of its own cell; an exceptional one (EM) serves some,
// but no more than it would in another.
const (
	WellPlaced MachineType = iota
	AbsoluteRM
	RM1
	RM2
	EM1
	EM2
)

var machineTypeWords = [...]typeWords{
	WellPlaced: {"well placed", "It serves more parts in its own cell than in any other."},
	AbsoluteRM: {"absolute RM", "No part needs this machine here or elsewhere."},
	RM1:        {"type I RM", "No part of its own cell uses it. One other cell needs it most."},
	RM2:        {"type II RM", "No part of its own cell uses it. Several other cells need it equally."},
	EM1:        {"type I EM", "Its own cell uses it, but one other cell needs it more."},
	EM2:        {"type II EM", "Its own cell uses it, and two or more cells tie for needing it most."},
}

// String is the paper's name for the type.
func (t MachineType) String() string { return machineTypeWords[t].name.String() }

// Meaning explains the type in the planner's words.
func (t MachineType) Meaning() string { return machineTypeWords[t].meaning.String() }
