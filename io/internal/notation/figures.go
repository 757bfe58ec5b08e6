package notation

import (
	"iter"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"cellwright/io/internal/notes"
	"cellwright/solver/shop"
)

// A figure beside a machine's name may be a time, a step number, or part of the name. Only the whole column can show which.

var (
	trailingFigure = regexp.MustCompile(`^(.*\S)\s*[(\[]\s*(\d[\d.,:]*\s*\pL*)\.?\s*[)\]]$`)
	leadingFigure  = regexp.MustCompile(`^(?i:op\.? ?)?(\d+)(?:\s*[.):-]\s*|\s+)(\pL.*)$`)
)

// cutTime splits "Saw (2.5)" or "Saw (5 min)" into the name and the figure, which is empty where there is none.
func cutTime(step string) (name, figure string) {
	if !strings.ContainsAny(step, ")]") {
		return step, ""
	}
	match := trailingFigure.FindStringSubmatch(step)
	if match == nil {
		return step, ""
	}
	figure = strings.TrimSpace(match[2])
	if unit := strings.TrimLeft(figure, Digits+".,: "); unit != "" {
		if _, isTime := UnitIn(unit); !isTime {
			return step, ""
		}
	}
	return match[1], figure
}

// WithoutFigure drops what may be a time from behind a machine's name.
func WithoutFigure(step string) string {
	name, _ := cutTime(step)
	return name
}

// figuresAreTimes decides for the names of a column, and says what it assumed. Figures that number like machines,
// as in "Lathe (1)" and "Lathe (2)" or "Lathe (1020)", stay in the names.
// So does one figure for each name, since the machines are the same either way.
func figuresAreTimes(names []string, column StepColumn, log *notes.Log) bool {
	figures := map[string][]string{}
	var figured, withUnit int
	var example string
	for _, name := range names {
		stem, figure := cutTime(name)
		if figure == "" {
			continue
		}
		if slices.Contains(column.Listed, name) {
			return false
		}
		key := shop.NameKey(stem)
		figures[key], figured = append(figures[key], figure), figured+1
		if strings.ContainsFunc(figure, unicode.IsLetter) {
			withUnit, example = withUnit+1, name
		} else if len(figures[key]) > 1 {
			example = name
		}
	}
	// A row for each operation has room for a column of times, so there only a unit makes a figure one.
	inList := !column.OwnRows || column.Plural
	times := 2*withUnit > len(names)
	for stem, own := range figures {
		isCode := strings.ContainsAny(stem[len(stem)-1:], Digits)
		isAmount := func(figure string) bool {
			return !IsDigits(figure) || len(figure) < 3 && StepValue(figure) > float64(len(own))
		}
		times = times || inList && len(own) > 1 && (isCode || slices.ContainsFunc(own, isAmount))
	}
	if times {
		log.Say("The figures in brackets, as in %q, were taken as operation times, in minutes a piece unless they name a unit. "+
			"If they belong to the names, take the brackets away.", example)
	} else if inList && example != "" && 2*figured > len(names) {
		log.Say("The figures in brackets, as in %q, were taken as part of the machines' names. "+
			`If they are times, add their unit, as in "(2 min)".`, example)
	}
	return times
}

// cutStepNumbers takes the numbers off routes such as "1. Saw, 2. Mill", where every route counts up from the same number.
// Codes, as in "100 Saw, 200 Mill", stay: there each name has one number.
func cutStepNumbers(routes iter.Seq[[]string]) (cut bool) {
	numbers, starts := map[string]string{}, map[float64]bool{}
	for steps := range routes {
		previous := ""
		for _, step := range steps {
			match := leadingFigure.FindStringSubmatch(step)
			if match == nil || previous != "" && CompareSteps(match[1], previous) <= 0 {
				return false
			}
			if previous == "" {
				starts[StepValue(match[1])] = true
			}
			key := shop.NameKey(match[2])
			cut = cut || numbers[key] != "" && numbers[key] != match[1]
			numbers[key], previous = match[1], match[1]
		}
	}
	if !cut || len(starts) != 1 {
		return false
	}
	for steps := range routes {
		for at, step := range steps {
			steps[at] = leadingFigure.FindStringSubmatch(step)[2]
		}
	}
	return true
}
