package routing

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"cellwright/solver/shop"
)

// figuresOf writes the first part's demand and lot, and for each step the minutes of all its pieces and of one set-up.
func figuresOf(s *shop.Shop) string {
	part := s.Parts[0]
	plan := part.Plans[0]
	text := fmt.Sprintf("%g in lots of %g:", part.Demand, part.Lot)
	for step, machine := range plan.Steps {
		text += " " + s.Machines[machine].Name
		if plan.Times != nil {
			text += fmt.Sprintf(" %.5g", 60*s.TimeUnit.InHours(plan.Times[step])*part.Volume())
		}
		if plan.Setups != nil {
			text += fmt.Sprintf("+%.5g", 60*s.TimeUnit.InHours(plan.Setups[step]))
		}
	}
	return text
}

// readOffered names the part, the machine and any order, and takes all that is offered.
func readOffered(t *testing.T, text string, said TimeBasis) *Reading {
	t.Helper()
	choice := Choice{Columns: []Column{{Header: "Part", Role: Part}, {Header: "Machine", Role: Machine}}, TimeIs: said}
	if strings.HasPrefix(text, "Job") {
		choice = choice.With(Column{Header: "Job", Role: Order})
	}
	data := []byte(strings.ReplaceAll(text, "; ", "\n"))
	plain, err := readBytes(t, data, Options{}, choice)
	must(t, err)
	if len(plain.Offers) == 0 {
		return plain
	}
	taken, err := readBytes(t, data, Options{}, plain.Choice.With(plain.Offers...))
	must(t, err)
	return taken
}

func TestWhatTimesStandFor(t *testing.T) {
	for _, test := range []struct {
		name, text    string
		said, taken   TimeBasis
		figures, note string
		inDoubt       bool
	}{
		{
			name: "hours in proportion to the quantity", taken: PerOrder, note: "in proportion",
			text:    "Job,Part,Machine,Run Qty,Prod Hours,Setup Hours; J1,A,Saw,10,1,0.5; J2,A,Saw,20,2,0.5; J3,A,Saw,40,4,0.5; J4,A,Saw,30,3,0.5",
			figures: "100 in lots of 25: Saw 600+30",
		},
		{
			name: "the same whatever the quantity", taken: PerPiece, note: "stay the same",
			text:    "Job,Part,Machine,Qty,Time (min); J1,A,Saw,10,2; J2,A,Saw,20,2; J3,A,Saw,40,2; J4,A,Saw,30,2",
			figures: "100 in lots of 25: Saw 200",
		},
		{
			name: "nothing shows", taken: PerOrder, note: "nothing shows", inDoubt: true,
			text: "Job,Part,Machine,Qty,Hours; J1,A,Saw,10,2; J1,A,Mill,10,3", figures: "10 in lots of 10: Saw 120 Mill 180",
		},
		{
			name: "the planner says", said: PerPiece, taken: PerPiece,
			text: "Job,Part,Machine,Qty,Hours; J1,A,Saw,10,2; J1,A,Mill,10,3", figures: "10 in lots of 10: Saw 1200 Mill 1800",
		},
		{
			name: "a row for each component", taken: PerOrder, note: "as its header says",
			text:    "Job,Part,Machine,Qty,Total hours,Component qty; J1,A,Saw,10,2,7; J1,A,Saw,10,2,8; J2,A,Saw,10,2,7; J2,A,Saw,10,2,8",
			figures: "20 in lots of 10: Saw 240",
		},
		{
			name: "orders on different machines", taken: PerPiece, note: "as its header says",
			text:    "Job,Part,Machine,Qty,Minutes per piece; J1,A,Saw,10,2; J2,A,Laser,30,1",
			figures: "40 in lots of 20: Saw 20 Laser 30",
		},
		{
			name: "reports of set-ups", taken: PerOrder, note: `set-ups, and not for run time: "Changeover"`,
			text: "Job,Part,Machine,Activity,Good qty,Duration (min); J1,A,Saw,Changeover,0,15; J1,A,Saw,Run,4,40; J1,A,Saw,Run,6,50; " +
				"J1,A,Mill,Run,9,20",
			figures: "10 in lots of 10: Saw 90+15 Mill 20+0",
		},
		{
			name: "times of day, and steps behind the orders", taken: PerOrder, note: "from its start",
			text: "Job,Part,Machine,Good qty,Start time,End time; 71/0020,A,Mill,9,23:30:00,00:15:00; 71/0010,A,Saw,4,08:00:00,08:30:00; " +
				"71/0010,A,Saw,6,09:00:00,09:10:00",
			figures: "10 in lots of 10: Saw 40 Mill 45",
		},
		{
			name: "seconds, by the timestamps", taken: PerOrder, note: "taken as seconds",
			text: "Job,Part,Machine,Start,End,Duration; J1,A,Saw,2026-01-05 08:00,2026-01-05 08:30,1800; " +
				"J1,A,Mill,2026-01-05 09:00,2026-01-05 09:10,600",
			figures: "0 in lots of 0: Saw 30 Mill 10",
		},
		{
			name: "a routing with set-ups and lots", taken: PerPiece,
			text:    "Part,Step,Machine,Set-up (h),Run time (min),Demand,Lot size; A,1,Saw,0.5,2,100,20; A,2,Mill,1.5,3,100,20",
			figures: "100 in lots of 20: Saw 200+30 Mill 300+90",
		},
		{
			name: "a routing's time for a lot", said: PerOrder, taken: PerOrder, note: `divided by "Lot size"`,
			text:    "Part,Step,Machine,Run time (min),Demand,Lot size; A,1,Saw,40,100,20; A,2,Mill,60,100,20",
			figures: "100 in lots of 20: Saw 200 Mill 300",
		},
		{
			name: "a standard time is not in German hours", taken: PerPiece, note: "minutes a piece",
			text: "Part,Step,Machine,Std time; A,1,Saw,2; A,2,Mill,3", figures: "0 in lots of 0: Saw 2 Mill 3",
		},
		{
			name: "a rate that the planner names", said: PiecesAnHour, taken: PiecesAnHour,
			text: "Part,Step,Machine,Time; A,1,Saw,30; A,2,Mill,20", figures: "0 in lots of 0: Saw 2 Mill 3",
		},
	} {
		t.Run(test.name, func(t *testing.T) {
			reading := readOffered(t, test.text, test.said)
			if got := figuresOf(reading.Shop); got != test.figures || reading.TimeIs != test.taken {
				t.Errorf("%s as %v, read as %+v", got, reading.TimeIs, reading.Choice.Columns)
			}
			if slices.Contains(reading.InDoubt, TimeTopic) != test.inDoubt || !strings.Contains(strings.Join(reading.Warnings, "\n"), test.note) {
				t.Errorf("%v in doubt, with %q", reading.InDoubt, reading.Warnings)
			}
		})
	}
}

func TestAMatrixOfRates(t *testing.T) {
	named := expect(t, []byte("Part,Pcs_hr_Saw,Pcs_hr_Mill\nA,30,\"40, 40\"\nB,,75\nC,45,"),
		"A: Saw>Mill; B: Mill; C: Saw", "as pieces an hour")
	if times := named.Shop.Parts[0].Plans[0].Times; !slices.Equal(times, []float64{2, 3}) {
		t.Errorf("minutes %v", times)
	}
	source, err := Parse(t.Context(), []byte("Part,Saw,Mill\nA,120,240\nB,,750\nC,450,"), Options{})
	must(t, err)
	questions := source.Questions(Choice{})
	time := questions[len(questions)-1]
	if time.Topic != TimeTopic || !time.InDoubt {
		t.Fatalf("%+v", time)
	}
	answered, err := source.Read(t.Context(), time.Answers[2].Choice)
	if must(t, err); figuresOf(answered.Shop) != "0 in lots of 0: Saw 0.5 Mill 0.25" || slices.Contains(answered.InDoubt, TimeTopic) {
		t.Error(figuresOf(answered.Shop), answered.InDoubt)
	}
}

func TestAnOrdersHoursAreNoCapacity(t *testing.T) {
	s := readOffered(t, "Job,Part,Machine,Allocated capacity; J1,A,Saw,17.5; J2,A,Saw,0.4; J3,B,Mill,3; J4,B,Mill,9", AnyBasis).Shop
	if s.Machines[0].Capacity > 0 {
		t.Errorf("%+v", s.Machines)
	}
}

func TestFiguresThatCannotCountAreNamed(t *testing.T) {
	for text, warning := range map[string]string{
		"Demand\nA,1,Saw,NaN\nA,2,Mill,NaN":                           `"Demand" was not used`,
		"Run time\nA,1,Saw,-1\nA,2,Mill,-1":                           `"Run time" was not used`,
		"Run time (h),Demand\nA,1,Saw,60,1000\nA,2,Mill,0.5,1000":     `"Saw" gets 60,000 hours`,
		"Run time (h)\nA,1,Saw,1\nA,1,Saw,1\nA,2,Mill,-1\nA,2,Mill,2": `Under "Run time (h)"`,
	} {
		expect(t, []byte("Part,Step,Machine,"+text), "A: Saw>Mill", warning)
	}
}

func TestAListOfOrdersSumsToTheDemand(t *testing.T) {
	b := sheetOf(t, "Part|Route", "A|Saw>Mill", "B|Mill").
		fill("Due", "A1", "Part|Quantity|Date", "A|5|2026-01-05", "B|2|2026-01-05", "A|7|2026-02-05")
	if s := expect(t, b.bytes(), "A: Saw>Mill; B: Mill", "lists orders").Shop; s.Parts[0].Demand != 12 {
		t.Errorf("demand %v", s.Parts[0].Demand)
	}
}

func TestQuantitiesInTheFormatOfDates(t *testing.T) {
	b := sheetOf(t, "Part|Machine|Demand", "A|Saw|", "A|Mill|").format("C2", 54, "d-mmm")
	reading, err := readBytes(t, b.bytes(), Options{}, Choice{Columns: []Column{{Header: "Demand", Role: Demand}}})
	if must(t, err); reading.Shop.Parts[0].Demand != 54 {
		t.Errorf("demand %v", reading.Shop.Parts[0].Demand)
	}
}
