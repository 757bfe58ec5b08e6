package review

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"cellwright/gui/internal/kit"
	"cellwright/internal/core/importing"
	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/io/routing"
)

func formLabels() []string {
	return []string{
		routing.Operations:  phrase.Say("A row for each operation"),
		routing.Routes:      phrase.Say("A route in one cell"),
		routing.Across:      phrase.Say("Operations across columns"),
		routing.Matrix:      phrase.Say("Matrix, parts in rows"),
		routing.MachineRows: phrase.Say("Matrix, machines in rows"),
	}
}

// headerChoices is how many of the first rows are offered as the header.
const headerChoices = 40

// arrangement is the choice of the sheet, the header, the layout and the encoding. Each has the later ones detected anew.
func arrangement(table importing.Table, reread func(choice routing.Choice, encoding string)) fyne.CanvasObject {
	choice, encoding, row := table.Choice, table.Options.Encoding, container.NewHBox()
	add := func(label phrase.Text, width float32, options []string, now int, chosen func(index int)) {
		row.Add(kit.OneLine(kit.Plain(label.String())))
		row.Add(kit.AtLeast(width, 0, kit.NewChooser(options, chosen).Set(now).Select))
	}
	if sheets := table.Source.Sheets(); len(sheets) > 1 {
		add("Sheet", 180, sheets, slices.Index(sheets, choice.Sheet), func(index int) {
			reread(routing.Choice{Sheet: sheets[index]}, encoding)
		})
	}
	labels, numbers := headerRows(table)
	add("Header", 110, labels, slices.Index(numbers, choice.HeaderRow), func(index int) {
		reread(routing.Choice{Sheet: choice.Sheet, HeaderRow: numbers[index]}, encoding)
	})
	add("Layout", 220, formLabels()[1:], int(choice.Form)-1, func(index int) {
		reread(routing.Choice{Sheet: choice.Sheet, HeaderRow: choice.HeaderRow, Form: routing.Form(index + 1)}, encoding)
	})
	if detected := table.Source.Encoding(); detected != "" && table.Path != "" {
		encodings := routing.Encodings()
		if !slices.Contains(encodings, detected) {
			encodings = append(encodings, detected)
		}
		add("Encoding", 140, encodings, slices.Index(encodings, detected), func(index int) {
			reread(routing.Choice{}, encodings[index])
		})
	}
	return row
}

// headerRows lists the first rows of the sheet, and those of the table if it stands further down.
func headerRows(table importing.Table) (labels []string, numbers []int) {
	for number := 1; number <= min(table.Choice.HeaderRow, headerChoices); number++ {
		numbers = append(numbers, number)
	}
	for _, row := range table.Source.Preview(table.Choice, headerChoices) {
		if !slices.Contains(numbers, row.Number) {
			numbers = append(numbers, row.Number)
		}
	}
	labels = lists.Map(numbers, func(number int) string { return phrase.Say("Row %d", number) })
	return append([]string{phrase.Say("None")}, labels...), append([]int{routing.NoHeader}, numbers...)
}
