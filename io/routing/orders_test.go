package routing

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"cellwright/solver/shop"
)

// ordersOf writes each order as "2×10 Saw(30+5) Mill(0+20) 24h": count, pieces, steps with set-up and run time, and lead time.
func ordersOf(s *shop.Shop) string {
	var orders []string
	for _, part := range s.Parts {
		for _, plan := range part.Plans {
			for _, order := range plan.Orders {
				text := fmt.Sprintf("%d×%g", order.Count, order.Pieces)
				for at, step := range order.Steps {
					text += " " + s.Machines[plan.Steps[step]].Name
					if none := make([]float64, len(order.Steps)); order.Runs != nil {
						text += fmt.Sprintf("(%.4g+%.4g)", append(order.Setups, none...)[at], order.Runs[at])
					}
				}
				if order.LeadTime > 0 {
					text += fmt.Sprintf(" %gh", order.LeadTime)
				}
				orders = append(orders, text)
			}
		}
	}
	return strings.Join(orders, "; ")
}

// readWithOffers takes the quantities and the times that a log offers.
func readWithOffers(t *testing.T, text string) *shop.Shop {
	t.Helper()
	offered := mustRead(t, []byte(text))
	reading, err := readBytes(t, []byte(text), Options{}, offered.Choice.With(offered.Offers...))
	if err != nil {
		t.Fatal(err)
	}
	if err := reading.Shop.Validate(); err != nil {
		t.Fatal(err)
	}
	return reading.Shop
}

func TestOrdersKeepTheirOwnWays(t *testing.T) {
	for name, c := range map[string]struct{ table, routes, orders string }{
		"by step number, and alike ones together": {`Work order,Part,Step,Machine,Quantity,Set-up (min),Minutes per piece
W1,Axle,20,Lathe,10,30,2
W1,Axle,10,Saw,10,0,1
W2,Axle,10,Saw,10,0,1
W2,Axle,20,Lathe,10,30,2
W3,Axle,10,Saw,40,0,1
W3,Axle,15,Grinder,40,60,3
W4,Pin,10,Saw,5,0,1`,
			"Axle: Saw>Grinder>Lathe; Pin: Saw", "2×10 Saw(0+10) Lathe(30+20); 1×40 Saw(0+40) Grinder(60+120); 1×5 Saw(0+5)"},
		"by first report, with a return and a changeover": {`Work order,Part,Machine,Activity,Start,End,Qty completed
W1,Axle,Gauge,Final check,2026-03-03 08:00,2026-03-03 08:30,9
W1,Axle,Lathe,Setupnew,2026-03-02 06:00,2026-03-02 07:00,0
W1,Axle,Lathe,Turning,2026-03-02 07:00,2026-03-02 08:00,4
W1,Axle,Gauge,First check,2026-03-02 08:00,2026-03-02 08:10,10
W1,Axle,Lathe,Turning,2026-03-02 09:00,2026-03-02 10:00,6
W1,Axle,Mill,Roughing,2026-03-02 11:00,2026-03-02 11:20,10
W1,Axle,Mill,Finishing,2026-03-02 12:00,2026-03-02 12:30,10
W2,Pin,Lathe,Turning,2026-03-04 05:00,2026-03-04 06:00,3`,
			"Axle: Lathe>Gauge>Mill; Pin: Lathe", "1×10 Lathe(60+120) Gauge(0+10) Mill(0+50) Gauge(0+30) 26.5h; 1×3 Lathe(0+60) 1h"},
		"a row for each order": {`Work order,Part,Route,Quantity
W1,Axle,Saw > Lathe > Saw,10
W2,Axle,Saw > Mill,20
W3,Axle,Saw > Mill,20
W4,Pin,Saw > Lathe,5`,
			"Axle: Saw>Lathe>Mill>Saw; Pin: Saw>Lathe", "1×10 Saw Lathe Saw; 2×20 Saw Mill; 1×5 Saw Lathe"},
	} {
		s := readWithOffers(t, c.table)
		if routesOf(s) != c.routes || ordersOf(s) != c.orders {
			t.Errorf("%s:\nread %s, with %s\nwant %s, with %s", name, routesOf(s), ordersOf(s), c.routes, c.orders)
		}
	}
}

// lettered has four orders with an hour's report of one letter, and then two hours of another.
func lettered(header, first, second string) string {
	text := header + ",Part,Machine,Activity,Type,Start,End,Qty completed\n"
	for day := 1; day <= 4; day++ {
		row := fmt.Sprintf("W%d,Axle %d,Lathe %d,%s,", day, day%2, day%2, []string{"Turning", "Boring", "Turning", "Turning"}[day-1])
		text += fmt.Sprintf("%s%s,2026-03-0%d 06:00,2026-03-0%[3]d 07:00,0\n", row, first, day)
		text += fmt.Sprintf("%s%s,2026-03-0%d 07:00,2026-03-0%[3]d 09:00,10\n", row, second, day)
	}
	return text
}

func TestTheLetterSIsASetupOnlyWhereItComesFirst(t *testing.T) {
	for letters, want := range map[[2]string]string{{"S", "D"}: "(60+120) 3h", {"F", "S"}: "(0+180) 3h"} {
		s := readWithOffers(t, lettered("Work order", letters[0], letters[1]))
		if got := ordersOf(s); got != "2×10 Lathe 1"+want+"; 2×10 Lathe 0"+want {
			t.Errorf("%v: %s", letters, got)
		}
		if hours := s.StepHours(0, 0, 0); math.Abs(hours-6) > 1e-9 {
			t.Errorf("%v: a load of %g hours, where 6 were reported", letters, hours)
		}
	}
}

func TestALogShowsItsPeriodAndWhatMachinesDo(t *testing.T) {
	s := readWithOffers(t, lettered("Work order", "S", "D")+"W9,Axle 1,Lathe 1,Turning,D,1970-01-01 00:00,1970-01-01 00:10,1\n")
	if got := fmt.Sprint(s.Period, s.Machines[0].Operations, s.Machines[1].Operations); got != "75 [{Turning 5}] [{Boring 2} {Turning 2}]" {
		t.Error(got)
	}
}

func TestALogWithoutOrdersKeepsItsSetupHours(t *testing.T) {
	s := readWithOffers(t, `Part,Machine,Activity,Start,End,Qty completed
Axle,Lathe,Changeover,2026-03-02 06:00,2026-03-02 07:00,0
Axle,Lathe,Turning,2026-03-02 07:00,2026-03-02 08:30,40
Axle,Lathe,Changeover,2026-03-03 06:00,2026-03-03 07:00,0
Axle,Lathe,Turning,2026-03-03 07:00,2026-03-03 08:30,60
Pin,Saw,Sawing,2026-03-03 07:00,2026-03-03 08:30,60`)
	if hours := s.StepHours(0, 0, 0); s.HasOrders() || s.Parts[0].Plans[0].Setups == nil || math.Abs(hours-5) > 1e-9 {
		t.Errorf("%g hours of %+v", hours, s.Parts[0])
	}
}
