package stored

import (
	"cmp"
	"slices"

	"cellwright/internal/lists"
	"cellwright/io/workbook/internal/pen"
	"cellwright/io/workbook/internal/trace"
	"cellwright/solver/shop"
)

// The headers of Operations.
// Not translated: they are read back.
const (
	operationHeader = "Operation"
	rowsHeader      = "Rows in the table"
)

// Not translated: the title is read back.
var operationsForm = trace.Form{
	Title: "Operations", Anchor: []string{machineHeader, operationHeader, rowsHeader},
	Signature: []string{machineHeader, operationHeader, rowsHeader},
	Keys:      []string{machineHeader, operationHeader}, Filled: []string{machineHeader, rowsHeader},
	ReadBack: []string{machineHeader, operationHeader, rowsHeader},
}

// WriteOperations writes what the imported table says that each real machine does.
func WriteOperations(book *pen.Book, d Document) {
	machines, _ := realMachines(d.Shop)
	operations := slices.Concat(lists.Map(machines, func(m shop.Machine) []shop.Operation { return m.Operations })...)
	if len(operations) == 0 && !book.Had(operationsForm) {
		return
	}
	list := book.NewList(operationsForm, pen.Always(machineHeader, pen.MeasureNames(d.Shop, d.Layout).Machine),
		pen.Always(operationHeader, pen.WidthFor(operations, func(o shop.Operation) string { return o.Name })),
		pen.Always(">"+rowsHeader, 18))
	defer list.Close()
	for _, machine := range machines {
		for _, operation := range machine.Operations {
			list.Row(pen.Name(machine.Name), pen.Name(operation.Name), pen.Count(operation.Rows))
		}
	}
}

// readOperations only warns of an unknown machine, since operations serve no more than suggestions.
func (r *shopReader) readOperations() {
	list := r.optionalListing(operationsForm)
	machineColumn, nameColumn, rowsColumn := list.column(machineHeader), list.column(operationHeader), list.column(rowsHeader)
	// A table's row of totals need not have a label.
	list.rows = slices.DeleteFunc(list.rows, func(at place) bool { return at.At(machineColumn).Blank() && at.At(nameColumn).Blank() })
	unknown := lists.Seen{}
	for _, at := range list.withoutRemarks(func(at place) bool { return r.machines.has(at.At(machineColumn).Text) }) {
		name := at.At(machineColumn).Text
		if index, known := r.machines[shop.NameKey(name)]; known {
			machine := &r.shop.Machines[index]
			machine.Operations = append(machine.Operations, shop.Operation{Name: at.At(nameColumn).Text, Rows: at.whole(rowsColumn, 0)})
		} else if unknown.Add(name) {
			at.warn(machineColumn, "the machine %q is not on the sheet %s, so its operations were passed over.", name, r.names[machinesForm.Title])
		}
	}
	for _, machine := range r.shop.Machines {
		slices.SortStableFunc(machine.Operations, func(a, b shop.Operation) int { return cmp.Compare(b.Rows, a.Rows) })
	}
}
