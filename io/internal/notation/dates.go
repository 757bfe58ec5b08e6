package notation

import (
	"math"
	"regexp"
	"strings"
	"sync"

	"cellwright/io/internal/table"
	"cellwright/io/internal/vocabulary"
	"cellwright/solver/shop"
)

// dateText matches the forms in which Excel writes a date into a text file.
var dateText = sync.OnceValue(func() *regexp.Regexp {
	month := "(?:" + strings.Join(vocabulary.Month.All(), "|") + ")"
	forms := []string{
		`\d{1,2}[-. ]+` + month + `(?:[-. ]+\d{2,4})?`,
		month + `[- ]\d{2}`,
		`(?:19|20)\d\d[-/]\d\d[-/]\d\d`,
		`\d{1,2}[./]\d{1,2}[./](?:19|20)\d\d`,
	}
	return regexp.MustCompile(`(?i)^(?:` + strings.Join(forms, "|") + `)(?:[ T]\d+:[\d:.]+)?$`)
})

func isDateText(text string) bool {
	const shortest, longest = len("2-Jan"), len("2026-01-02T00:00:00.000")
	return len(text) >= shortest && len(text) <= longest && strings.Trim(text, Digits+" ") != "" && dateText().MatchString(text)
}

// IsDate passes calendar dates, but not durations.
func IsDate(cell table.Cell) bool {
	return isStoredDate(cell) || isDateText(cell.Text) || strings.Contains(cell.Text, ":") && IsDay(cell)
}

func isStoredDate(cell table.Cell) bool { return cell.Kind == table.Date && !IsAmount(cell) }

const secondsADay = 24 * 60 * 60

// IsDay passes the cells that a DateStyle can read.
func IsDay(cell table.Cell) bool { return DateStyle{}.DayOf(cell) > 0 }

// HoursBetween is the time from one DayOf to another. Days in floating point are exact to about a millisecond, so it rounds to seconds.
func HoursBetween(from, to float64) float64 {
	return shop.Seconds.InHours(math.Round((to - from) * secondsADay))
}
