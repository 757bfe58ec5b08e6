package notation

import (
	"math"
	"regexp"
	"strings"
	"sync"
	"time"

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
	return cell.Kind == table.Date && !IsAmount(cell) || isDateText(cell.Text)
}

const secondsADay = 24 * 60 * 60

var dateLayouts = []string{time.DateTime, "2006-01-02 15:04", time.DateOnly, "2.1.2006 15:04:05", "2.1.2006 15:04", "2.1.2006"}

// DayOf is a date in Excel's count of days, or 0. Of dates in text it reads those that leave no doubt:
// with the year first, or with full stops.
func DayOf(cell table.Cell) float64 {
	if cell.Kind == table.Date && !IsAmount(cell) {
		return cell.Value
	}
	if len(cell.Text) < len(time.DateOnly) {
		return 0
	}
	text := strings.ReplaceAll(strings.Replace(cell.Text, "T", " ", 1), "/", "-")
	for _, layout := range dateLayouts {
		if date, err := time.Parse(layout, text); err == nil {
			return table.UnixEpoch + float64(date.Unix())/secondsADay
		}
	}
	return 0
}

// HoursBetween is the time from one DayOf to another. Days in floating point are exact to about a millisecond, so it rounds to seconds.
func HoursBetween(from, to float64) float64 {
	return shop.Seconds.InHours(math.Round((to - from) * secondsADay))
}
