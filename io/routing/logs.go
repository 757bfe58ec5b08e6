package routing

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"time"

	"cellwright/io/internal/table"
)

// mostRowsRepeat tells a log from routes that merely return to a machine.
func (r *reader) mostRowsRepeat() bool {
	rows, distinct := 0, 0
	lastSeenIn := make([]*planDraft, len(r.machines))
	for index := range r.parts {
		for at := range r.parts[index].drafts {
			plan := &r.parts[index].drafts[at]
			for _, op := range plan.operations {
				if rows++; lastSeenIn[op.machines[0]] != plan {
					lastSeenIn[op.machines[0]], distinct = plan, distinct+1
				}
			}
		}
	}
	return rows >= 2*distinct
}

// reportDates is the column that dates a log's reports, or -1.
func (r *reader) reportDates() int {
	at := slices.IndexFunc(r.columns, func(c column) bool {
		return c.role == Ignored && c.mostly(func(cell table.Cell) bool { return dayOf(cell) > 0 }) && r.variesWithinPart(&c)
	})
	if at < 0 || !r.reportsWork() {
		return -1
	}
	return r.columns[at].index
}

// dayOf is a date in Excel's count of days, or 0. Of dates in text it reads those that begin with the year, which leave no doubt.
func dayOf(cell table.Cell) float64 {
	const unixEpoch = 25569
	if cell.Blank() {
		return 0
	}
	if cell.Kind == table.Date && !startsWithDigit(cell) {
		return cell.Value
	}
	text := strings.ReplaceAll(strings.Replace(cell.Text, "T", " ", 1), "/", "-")
	for _, layout := range []string{time.DateTime, "2006-01-02 15:04", time.DateOnly} {
		if date, err := time.Parse(layout, text); err == nil {
			return unixEpoch + float64(date.Unix())/(24*60*60)
		}
	}
	return 0
}

// foldLog keeps each operation once, ordered by where it first comes in a work order, on average. Dates outrank the order of the rows.
func foldLog(reports []operation, numbered bool) []operation {
	type identity struct {
		machine int
		step    float64
	}
	type tally struct {
		operation
		places, orders int
	}
	if !slices.ContainsFunc(reports, func(op operation) bool { return op.reported == 0 }) {
		slices.SortStableFunc(reports, func(a, b operation) int { return cmp.Compare(a.reported, b.reported) })
	}
	var tallies []*tally
	byIdentity, byOrder := map[identity]*tally{}, map[string][]*tally{}
	for _, report := range reports {
		id := identity{machine: report.machines[0]}
		if numbered {
			id.step = stepValue(report.step)
		}
		t := byIdentity[id]
		if t == nil {
			t = &tally{operation: report}
			byIdentity[id], tallies = t, append(tallies, t)
		}
		if met := byOrder[report.order]; !slices.Contains(met, t) {
			t.places, t.orders, byOrder[report.order] = t.places+len(met), t.orders+1, append(met, t)
		}
	}
	slices.SortStableFunc(tallies, func(a, b *tally) int { return a.places*b.orders - b.places*a.orders })
	folded := make([]operation, len(tallies))
	for at, t := range tallies {
		folded[at] = t.operation
	}
	return folded
}

func (r *reader) noteUnusedQuantity() {
	for i := range r.columns {
		c := &r.columns[i]
		if r.first(Demand) == nil && c.role == Ignored && slices.ContainsFunc(headerWords(c.header), func(word string) bool { return meanings[word].sense == saysQuantity }) {
			r.notes.say(fmt.Sprintf("%s was not taken as demand, since it belongs to a row, not to a part. If you choose it as the demand, it counts once for each work order, or else once for each part.", c.label()))
			return
		}
	}
}
