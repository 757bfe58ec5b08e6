package stored

import "cellwright/io/workbook/internal/pen"

// WriteBlankInput writes Routings and Machines with only their headers.
func WriteBlankInput(book *pen.Book) {
	page := pen.Page{Widths: []float64{22, 16, 18, 22, 16, 14}, FrozenRows: 1, TextColumns: []int{0, 1, 3}}
	routings := book.NewSheet(routingsForm, page)
	routings.Header(partHeader, planHeader, stepHeader, machineHeader, timeHeader+" (minutes)", demandHeader)
	routings.Close()
	page.TextColumns = []int{0, 3}
	machines := book.NewSheet(machinesForm, page)
	machines.Header(machineHeader, copiesHeader, capacityHeader, departmentHeader)
	machines.Close()
}
