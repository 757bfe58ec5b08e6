package drafts

import (
	"strings"

	"cellwright/internal/core/document"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/kinds"
	"cellwright/solver/shop"
)

// Machine is what the dialog holds of one real machine.
type Machine struct {
	shop.Machine
	// Kind and Hours are as typed.
	Kind, Hours string
	// Visits is the share of the parts that need it.
	Visits float64
}

// Machines is the table of the real machines.
type Machines struct {
	Entries []Machine
	state   document.State
	split   *shop.Shop
}

// NewMachines starts from the state's shop.
func NewMachines(state document.State) *Machines {
	d := &Machines{state: state}
	d.split, _ = state.Shop.WithKinds(nil)
	visits := kinds.VisitShares(d.split)
	for index, machine := range d.split.Machines {
		hours := phrase.EditableAmount(machine.Capacity, machine.Capacity > 0)
		d.Entries = append(d.Entries, Machine{Machine: machine, Hours: hours, Visits: visits[index]})
	}
	d.fillIn(state.Shop.Kinds())
	return d
}

// fillIn writes kinds beside those of their machines that have none, and counts these.
func (d *Machines) fillIn(grouped []shop.Kind) (filled int) {
	for _, kind := range grouped {
		for _, name := range kind.Machines {
			if index, found := d.split.FindMachine(name); found && strings.TrimSpace(d.Entries[index].Kind) == "" {
				d.Entries[index].Kind = kind.Name
				filled++
			}
		}
	}
	return filled
}

// SuggestKinds fills in the kinds that names and routes suggest, and counts their machines.
func (d *Machines) SuggestKinds() (filled int) { return d.fillIn(kinds.Of(kinds.Suggest(d.split))) }

// SplitAll leaves no kind.
func (d *Machines) SplitAll() {
	for index := range d.Entries {
		d.Entries[index].Kind = ""
	}
}

// FillHours gives a capacity to each machine that has none.
func (d *Machines) FillHours(typed string) {
	for index := range d.Entries {
		if strings.TrimSpace(d.Entries[index].Hours) == "" {
			d.Entries[index].Hours = typed
		}
	}
}

// SetShared shares a machine with all others of its kind, since they can do each other's work.
func (d *Machines) SetShared(entry *Machine, shared bool) {
	entry.Shared = shared
	key := shop.NameKey(entry.Kind)
	for other := range d.Entries {
		if key != "" && shop.NameKey(d.Entries[other].Kind) == key {
			d.Entries[other].Shared = shared
		}
	}
}

// Edit is all of the draft as one step of undo.
func (d *Machines) Edit() (document.Edit, error) {
	machines := make([]shop.Machine, len(d.Entries))
	var grouped []shop.Kind
	for index, e := range d.Entries {
		hours, _, err := phrase.ParseAmount(e.Hours)
		if err != nil {
			return document.Edit{}, phrase.Errorf("The hours of %s: %w", e.Name, err)
		}
		machines[index] = e.Machine
		if hours != e.Capacity { // a guess that the planner left alone stays one
			machines[index] = e.WithCapacity(hours)
		}
		if shop.NameKey(e.Kind) != "" {
			grouped = kinds.Merge(grouped, shop.Kind{Name: e.Kind, Machines: []string{e.Name}})
		}
	}
	edit := document.SetMachines(phrase.Say("Change the machines"), machines, grouped)
	_, err := edit.On(d.state)
	return edit, err
}
