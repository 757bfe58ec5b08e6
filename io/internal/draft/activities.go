package draft

import (
	"cmp"
	"slices"

	"cellwright/solver/shop"
)

// mostActivities are kept for a machine. A column of free text has thousands, of which the rare ones tell nothing.
const mostActivities = 50

// Activity numbers the name of an operation, such as "Turning", from 1, and counts a row of it for the machines.
func (s *Shop) Activity(name string, machines []int) int32 {
	activity := int32(s.activityNames.number(name) + 1)
	for _, index := range machines {
		machine := &s.Machines[index]
		if machine.rows == nil {
			machine.rows = map[int32]int{}
		}
		machine.rows[activity]++
	}
	return activity
}

// operationsOf lists what a machine does, the most frequent first.
func (s *Shop) operationsOf(machine Machine) []shop.Operation {
	var operations []shop.Operation
	for activity, rows := range machine.rows {
		operations = append(operations, shop.Operation{Name: s.activityNames.shown[activity-1], Rows: rows})
	}
	slices.SortFunc(operations, func(a, b shop.Operation) int { return cmp.Or(b.Rows-a.Rows, cmp.Compare(a.Name, b.Name)) })
	return slices.Clone(operations[:min(len(operations), mostActivities)])
}
