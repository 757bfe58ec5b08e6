package stored

import (
	"cellwright/internal/phrase"
	"cellwright/io/workbook/internal/pen"
)

// WriteBlankInput writes Routings and Machines with only their headers.
func WriteBlankInput(book *pen.Book) {
	page := pen.Page{Widths: []float64{22, 16, 18, 22, 16, 14}, FrozenRows: 1, TextColumns: []int{0, 1, 3}}
	routings := book.NewSheet(routingsForm, page)
	routings.Header(pen.Headers(partHeader, planHeader, stepHeader, machineHeader, timeHeader+" (minutes)", demandHeader)...)
	routings.Close()
	page.TextColumns = []int{0, 3}
	machines := book.NewSheet(machinesForm, page)
	machines.Header(pen.Headers(machineHeader, copiesHeader, capacityHeader, departmentHeader)...)
	machines.Close()
}

// BlankInputHelp says how to fill in those sheets. Their names and headers are English in every language.
func BlankInputHelp() []string {
	return []string{
		phrase.Say("On the sheet %q, type a row for each operation. Only the part (%q) and the machine (%q) are needed.",
			routingsForm.Title, partHeader, machineHeader),
		phrase.Say("%q gives the order of the operations, such as 10, 20, 30.", stepHeader),
		phrase.Say("If a part can be made in several ways, give each way a name under %q, such as a and b.", planHeader),
		phrase.Say("If either of two machines can do an operation, type both with a bar between them, such as %q.", "M1 | M2"),
		phrase.Say("%q is the minutes for one piece. %q is the pieces in a period, such as a year; once for each part is enough.",
			timeHeader, demandHeader),
		phrase.Say("On the sheet %q, list the machine types of which you have several, with their number under %q.",
			machinesForm.Title, copiesHeader),
		phrase.Say("%q is the hours that one such machine can work in the same period. %q is where it stands today.",
			capacityHeader, departmentHeader),
		phrase.Say("Save the file, and open it in Cellwright."),
	}
}
