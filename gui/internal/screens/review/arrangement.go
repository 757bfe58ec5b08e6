package review

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"cellwright/gui/internal/kit"
	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/io/routing"
)

// headerChoices is how many of the first rows are offered as the header.
const headerChoices = 40

// arrangement is the choice of the header and the encoding.
func (p *page) arrangement() *fyne.Container {
	table, row := &p.table, container.NewHBox()
	add := func(label phrase.Text, options []string, now int, chosen func(index int)) {
		row.Add(container.NewHBox(kit.OneLine(kit.Plain(label.String())), kit.NewChooser(options, chosen).Set(now).Select))
	}
	labels, numbers := p.headerRows()
	add("Header", labels, slices.Index(numbers, table.Choice.HeaderRow), func(index int) {
		p.choose(table.WithHeaderRow(numbers[index]))
	})
	if detected := table.Source.Encoding(); detected != "" && table.Path != "" {
		encodings := routing.Encodings()
		if !slices.Contains(encodings, detected) {
			encodings = append(encodings, detected)
		}
		add("Encoding", encodings, slices.Index(encodings, detected), func(index int) {
			p.intake.Reread(p.table, table.Asked, encodings[index])
		})
	}
	return row
}

// headerRows lists the first rows of the sheet, and those of the table if it stands further down.
func (p *page) headerRows() (labels []string, numbers []int) {
	for number := 1; number <= min(p.table.Choice.HeaderRow, headerChoices); number++ {
		numbers = append(numbers, number)
	}
	rows := p.table.Review.Rows
	for _, row := range rows[:min(len(rows), headerChoices)] {
		if !slices.Contains(numbers, row.Number) {
			numbers = append(numbers, row.Number)
		}
	}
	labels = lists.Map(numbers, func(number int) string { return phrase.Say("Row %s", phrase.Number(number)) })
	return append([]string{phrase.Say("No header")}, labels...), append([]int{routing.NoHeader}, numbers...)
}
