package notation

import (
	"regexp"
	"strings"

	"cellwright/internal/phrase"
	"cellwright/io/internal/table"
)

const longestName = 1000

// roundedText is a long number that Excel has cut to six digits in a text file. It does so from twelve digits on,
// or from fewer in a narrow column.
var roundedText = regexp.MustCompile(`^\d[.,]\d+E\+(?:0[6-9]|[1-9]\d)$`)

// Content is what a cell should hold.
type Content int

// The contents. Only plans may be dates, and only routes may be long.
const (
	AnyName Content = iota
	PlanName
	Route
)

// Defect says why a cell cannot be what its column holds, and what to do. It is empty if the cell is sound.
func Defect(cell table.Cell, what Content) string {
	switch {
	case cell.Kind == table.Error:
		return phrase.Say("This is the error value %s. Correct the formula, or type its value.", cell.Text)
	case cell.Kind == table.Uncomputed:
		return phrase.Say("This is a formula that was saved without its value. " +
			"Open the file in Excel, let it calculate and save it, or type the value.")
	case cell.Kind == table.Date && what != PlanName, what == Route && isDateText(cell.Text):
		return phrase.Say(`%q is a date. Excel probably converted it from something like "1-2". `+
			"Format the column as Text and type it again.", cell.Text)
	case what == Route && cell.Kind == table.Number && strings.Contains(cell.Text, "."):
		return phrase.Say(`The route %s is a decimal number. Excel probably converted it from something like "1,2". `+
			"Format the column as Text and type it again.", cell.Text)
	case what != Route && len(cell.Text) > longestName:
		return phrase.Say("This is too long for a name: the limit is %s bytes. Check that the right column was chosen.", phrase.Number(longestName))
	case strings.Contains(cell.Text, "E+") && roundedText.MatchString(cell.Text):
		return phrase.Say("%s has lost its last digits, because Excel saved it as a rounded number. "+
			"Export it again with the column formatted as Text.", cell.Text)
	}
	return ""
}
