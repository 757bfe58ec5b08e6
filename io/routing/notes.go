package routing

import (
	"errors"
	"fmt"
	"regexp"
	"strings"

	"cellwright/internal/phrase"
	"cellwright/io/internal/table"
)

// examplesShown is how many places a warning or an error lists before it counts the rest.
const examplesShown = 5

// notes gathers warnings, one for each kind however often it occurs.
type notes struct {
	kinds []*note
}

type note struct {
	// message has one %s for the examples, if there are any.
	message  string
	examples []string
	count    int
}

func (n *notes) say(message string) {
	n.kind(message)
}

// example adds a place to a warning, whose message has a %s for the places.
func (n *notes) example(message, example string) {
	kind := n.kind(message)
	if kind.count++; len(kind.examples) < examplesShown {
		kind.examples = append(kind.examples, example)
	}
}

func (n *notes) kind(message string) *note {
	for _, kind := range n.kinds {
		if kind.message == message {
			return kind
		}
	}
	n.kinds = append(n.kinds, &note{message: message})
	return n.kinds[len(n.kinds)-1]
}

func (n *notes) list() []string {
	warnings := []string{}
	for _, kind := range n.kinds {
		examples := kind.examples
		if more := kind.count - len(examples); more > 0 {
			examples = append(examples, phrase.Number(more)+" more")
		}
		if len(examples) == 0 {
			warnings = append(warnings, kind.message)
		} else {
			warnings = append(warnings, strings.Replace(kind.message, "%s", phrase.List(examples), 1))
		}
	}
	return warnings
}

// faults gathers the cells that cannot be read, so that the planner can mend several at once.
type faults struct {
	messages []string
	count    int
}

func (f *faults) add(address, message string) {
	if f.count++; len(f.messages) < examplesShown {
		f.messages = append(f.messages, address+": "+message)
	}
}

func (f *faults) err() error {
	if f.count == 0 {
		return nil
	}
	if more := f.count - len(f.messages); more > 0 {
		return fmt.Errorf("%s\nAnd %s like these.", strings.Join(f.messages, "\n"), phrase.Count(more, "more cell"))
	}
	return errors.New(strings.Join(f.messages, "\n"))
}

const longestName = 1000

const months = `(?:jan|feb|mar|mär|mrz|apr|may|mai|jun|jul|aug|sep|oct|okt|nov|dec|dez)`

var (
	// dateText matches the forms in which Excel writes a date into a text file.
	dateText = regexp.MustCompile(`(?i)^(?:\d{1,2}[-. ]+` + months + `(?:[-. ]+\d{2,4})?|` + months + `[- ]\d{2}|(?:19|20)\d\d[-/]\d\d[-/]\d\d|\d{1,2}[./]\d{1,2}[./](?:19|20)\d\d)(?:[ T]\d+:[\d:.]+)?$`)
	// roundedText is a long number that Excel has cut to six digits in a text file.
	roundedText = regexp.MustCompile(`^\d[.,]\d+E\+\d\d$`)
)

func isDateText(text string) bool {
	const longest = len("2026-01-02T00:00:00.000")
	return len(text) <= longest && strings.Trim(text, "0123456789 ") != "" && dateText.MatchString(text)
}

// defect says why a cell cannot be the name or route that its column holds; empty if it can.
func defect(cell table.Cell, what string) string {
	switch {
	case cell.Kind == table.Error:
		return fmt.Sprintf("the %s is the error value %s. Correct the formula, or type the %s.", what, cell.Text, what)
	case cell.Kind == table.Uncomputed:
		return fmt.Sprintf("the %s is a formula that was saved without its value. Open the file in Excel, let it calculate and save it, or type the %s.", what, what)
	case cell.Kind == table.Date && what != "plan", what == "route" && isDateText(cell.Text):
		return fmt.Sprintf(`the %s %q is a date. Excel probably converted it from something like "1-2". Format the column as Text and type it again.`, what, cell.Text)
	case what == "route" && cell.Kind == table.Number && strings.Contains(cell.Text, "."):
		return fmt.Sprintf(`the route %s is a decimal number. Excel probably converted it from something like "1,2". Format the column as Text and type it again.`, cell.Text)
	case what != "route" && len(cell.Text) > longestName:
		return fmt.Sprintf("the %s is longer than the limit of %d bytes. Check that the right column was chosen.", what, longestName)
	case strings.Contains(cell.Text, "E+") && roundedText.MatchString(cell.Text):
		return fmt.Sprintf("the %s %s has lost its last digits, because Excel saved it as a rounded number. Export it again with the column formatted as Text.", what, cell.Text)
	}
	return ""
}
