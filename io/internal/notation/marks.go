package notation

import (
	"regexp"
	"slices"
	"strings"

	"cellwright/io/internal/table"
	"cellwright/io/internal/vocabulary"
)

var (
	yesSigns  = strings.Fields("x X × ✓ ✔ √ ● • ■ ○ *")
	noSigns   = strings.Fields("0 - – — -- .")
	stepList  = regexp.MustCompile(`^(?:\d+(?:\s*[,;/ ]\s*\d+)+|(?i:op)\.? ?\d+)$`)
	digitRuns = regexp.MustCompile(`\d+`)
)

// IsYes passes a tick in a matrix.
func IsYes(cell table.Cell) bool {
	return !cell.Blank() && !isDigit(cell.Text[0]) && (slices.Contains(yesSigns, cell.Text) || vocabulary.Yes.Has(cell.Text))
}

// IsNo passes a cell of a matrix that marks no operation.
func IsNo(cell table.Cell) bool {
	switch {
	case cell.Blank():
		return true
	case IsNumeric(cell):
		return strings.Trim(cell.Text, "0.,") == ""
	}
	return slices.Contains(noSigns, cell.Text) || vocabulary.No.Has(cell.Text) || IsPlaceholder(cell.Text) || IsNotFound(cell)
}

// IsNotFound passes the error value of a look-up that found nothing.
func IsNotFound(cell table.Cell) bool {
	return cell.Kind == table.Error && slices.Contains([]string{"#N/A", "#NV", "#N/D"}, cell.Text)
}

// IsMark passes whatever may stand in a matrix.
func IsMark(cell table.Cell) bool {
	return IsNumeric(cell) || IsYes(cell) || IsNo(cell) || stepList.MatchString(cell.Text)
}

// IsBinaryMark passes the marks that say only yes or no.
func IsBinaryMark(cell table.Cell) bool {
	return IsNo(cell) || IsYes(cell) || cell.Text[0] == '1' && IsNumeric(cell) && StepValue(cell.Text) == 1
}

// StepsIn lists the step numbers of a mark such as 2, "1, 4" or "Op10". It is nil for any other mark.
func StepsIn(cell table.Cell) []string {
	if !IsDigits(cell.Text) && !stepList.MatchString(cell.Text) {
		return nil
	}
	return digitRuns.FindAllString(cell.Text, -1)
}

// IsPlaceholder matches what people and databases write into a cell that has no value. SAP's reports write "#".
func IsPlaceholder(text string) bool {
	return text == "#" || vocabulary.Nothing.Has(text)
}

// NamesNothing passes a placeholder, and a dash or a question mark in place of a name.
func NamesNothing(text string) bool {
	return text != "" && !isDigit(text[0]) && (strings.Trim(text, "-–—?") == "" || IsPlaceholder(text))
}

// CountsSteps reports whether the marks of one plan count 1, 2, 3 or 10, 20, 30, with none repeated and few left out.
func CountsSteps(marks []table.Cell) bool {
	var steps []float64
	for _, mark := range marks {
		numbers := StepsIn(mark)
		if numbers == nil {
			return false
		}
		for _, number := range numbers {
			steps = append(steps, StepValue(number))
		}
	}
	slices.Sort(steps)
	for at, step := range steps {
		follows := at == 0 || step > steps[at-1] && step <= steps[0]*float64(at+2)
		if steps[0] != 1 && steps[0] != 10 || !follows {
			return false
		}
	}
	return true
}

// SetupLetter is the kind of report that shop-floor systems give a set-up.
const SetupLetter = "S"

// IsSetupLetter passes it in either case.
func IsSetupLetter(kind string) bool { return strings.EqualFold(kind, SetupLetter) }

// NamesSetup reports whether the kind of a report is a set-up. In codes, other letters may follow the word.
func NamesSetup(kind string) bool {
	const shortestWord = 5
	key := vocabulary.Key(kind)
	for end := shortestWord; end < len(key); end++ {
		if vocabulary.Setup.Has(key[:end]) {
			return true
		}
	}
	return vocabulary.Setup.In(kind)
}
