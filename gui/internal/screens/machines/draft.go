package machines

import (
	"fmt"
	"slices"
	"strings"

	"cellwright/internal/core/document"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/kinds"
	"cellwright/internal/planning/services"
	"cellwright/solver/shop"
)

// entry is what the dialog holds of one real machine.
type entry struct {
	shop.Machine
	// kind and hours are as typed.
	kind, hours string
	// visits is the share of the parts that need it.
	visits float64
}

// draft is the dialog's table, until it is applied.
type draft struct {
	split   *shop.Shop
	entries []entry
}

func newDraft(s *shop.Shop) *draft {
	d := &draft{}
	d.split, _ = s.WithKinds(nil)
	visits := services.VisitShares(d.split)
	for index, machine := range d.split.Machines {
		hours := phrase.EditableAmount(machine.Capacity, machine.Capacity > 0)
		d.entries = append(d.entries, entry{Machine: machine, hours: hours, visits: visits[index]})
	}
	d.fillIn(s.Kinds())
	return d
}

// fillIn writes kinds beside those of their machines that have none, and counts these.
func (d *draft) fillIn(grouped []shop.Kind) (filled int) {
	for _, kind := range grouped {
		for _, name := range kind.Machines {
			if index, found := d.split.FindMachine(name); found && strings.TrimSpace(d.entries[index].kind) == "" {
				d.entries[index].kind = kind.Name
				filled++
			}
		}
	}
	return filled
}

func (d *draft) suggestKinds() (filled int) { return d.fillIn(kinds.Of(kinds.Suggest(d.split))) }

func (d *draft) splitAll() {
	for index := range d.entries {
		d.entries[index].kind = ""
	}
}

// fillHours gives a capacity to each machine that has none.
func (d *draft) fillHours(typed string) {
	for index := range d.entries {
		if strings.TrimSpace(d.entries[index].hours) == "" {
			d.entries[index].hours = typed
		}
	}
}

// setShared shares a machine with all others of its kind, since they can do each other's work.
func (d *draft) setShared(index int, shared bool) {
	key := shop.NameKey(d.entries[index].kind)
	for other := range d.entries {
		if other == index || key != "" && shop.NameKey(d.entries[other].kind) == key {
			d.entries[other].Shared = shared
		}
	}
}

// edit is all of the draft as one step of undo.
func (d *draft) edit() (document.Edit, error) {
	machines := make([]shop.Machine, len(d.entries))
	var grouped []shop.Kind
	for index, e := range d.entries {
		hours, _, err := phrase.ParseAmount(e.hours)
		if err != nil {
			return document.Edit{}, fmt.Errorf("The hours of %s: %w", e.Name, err)
		}
		machines[index] = e.WithCapacity(hours)
		key := shop.NameKey(e.kind)
		if at := slices.IndexFunc(grouped, func(kind shop.Kind) bool { return shop.NameKey(kind.Name) == key }); at >= 0 {
			grouped[at].Machines = append(grouped[at].Machines, e.Name)
		} else if key != "" {
			grouped = append(grouped, shop.Kind{Name: e.kind, Machines: []string{e.Name}})
		}
	}
	return document.SetMachines("Change the machines", machines, grouped), nil
}
