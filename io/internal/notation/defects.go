package notation

import (
	"fmt"
	"regexp"
	"strings"

	"cellwright/io/internal/table"
)

const longestName = 1000

// roundedText is a long number that Excel has cut to six digits in a text file. It does so from twelve digits on,
// or from fewer in a narrow column.
var roundedText = regexp.MustCompile(`^\d[.,]\d+E\+(?:0[6-9]|[1-9]\d)$`)

// Content is what a cell should hold, in the words of a message.
type Content string

// The contents. Only plans may be dates, and only routes may be long.
const (
	PartName       Content = "part"
	PlanName       Content = "plan"
	MachineName    Content = "machine"
	DepartmentName Content = "department"
	AnyName        Content = "name"
	StepNumber     Content = "step number"
	Mark           Content = "mark"
	Route          Content = "route"
)

// Defect says why a cell cannot be what its column holds, and what to do. It is empty if the cell is sound.
func Defect(cell table.Cell, what Content) string {
	const retype = "Format the column as Text and type it again."
	switch {
	case cell.Kind == table.Error:
		return fmt.Sprintf("the %s is the error value %s. Correct the formula, or type the %s.", what, cell.Text, what)
	case cell.Kind == table.Uncomputed:
		return fmt.Sprintf("the %s is a formula that was saved without its value. "+
			"Open the file in Excel, let it calculate and save it, or type the %s.", what, what)
	case cell.Kind == table.Date && what != PlanName, what == Route && isDateText(cell.Text):
		return fmt.Sprintf(`the %s %q is a date. Excel probably converted it from something like "1-2". %s`, what, cell.Text, retype)
	case what == Route && cell.Kind == table.Number && strings.Contains(cell.Text, "."):
		return fmt.Sprintf(`the route %s is a decimal number. Excel probably converted it from something like "1,2". %s`, cell.Text, retype)
	case what != Route && len(cell.Text) > longestName:
		return fmt.Sprintf("the %s is longer than the limit of %d bytes. Check that the right column was chosen.", what, longestName)
	case strings.Contains(cell.Text, "E+") && roundedText.MatchString(cell.Text):
		return fmt.Sprintf("the %s %s has lost its last digits, because Excel saved it as a rounded number. "+
			"Export it again with the column formatted as Text.", what, cell.Text)
	}
	return ""
}
