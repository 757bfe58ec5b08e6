package routing

import (
	"fmt"
	"strings"
	"testing"
	"time"
)

// logOf has an order for each day of December 2026, which is sawn from 14:05 and milled on the next day.
func logOf(layout string, days ...int) string {
	text := "Order,Part,Machine,Quantity,Start,End\n"
	for order, day := range days {
		for step, machine := range []string{"Saw", "Mill"} {
			start := time.Date(2026, time.December, day+step, 14, 5, 0, 0, time.UTC)
			text += fmt.Sprintf("W%d,P%d,%s,10,%s,%s\n", order, order%2, machine, start.Format(layout), start.Add(11*time.Hour).Format(layout))
		}
	}
	return text
}

func TestTimestampsWithSlashesReadAsThoseWithTheYearFirst(t *testing.T) {
	for _, c := range []struct {
		days     []int
		warnings int
	}{{[]int{3, 5, 21}, 0}, {[]int{3, 5, 11}, 0}, {[]int{3, 5, 7}, 1}} {
		want := readWithOffers(t, logOf(time.DateTime, c.days...))
		for _, layout := range []string{"02/01/2006 15:04", "1/2/2006 3:04 PM"} {
			text := logOf(layout, c.days...)
			got := readWithOffers(t, text)
			if ordersOf(got) != ordersOf(want) || !strings.Contains(ordersOf(got), " 35h") {
				t.Errorf("%s on %v: %s, want %s", layout, c.days, ordersOf(got), ordersOf(want))
			}
			if said := strings.Join(mustRead(t, []byte(text)).Warnings, "\n"); strings.Count(said, "day 3 of month 12") != c.warnings {
				t.Errorf("%s on %v: %s", layout, c.days, said)
			}
		}
	}
}
