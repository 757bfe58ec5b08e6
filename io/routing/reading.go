package routing

import (
	"context"
	"slices"
	"strings"

	"cellwright/internal/lists"
	"cellwright/io/internal/build"
	"cellwright/io/internal/mapping"
	"cellwright/io/internal/notes"
	"cellwright/io/internal/roles"
	"cellwright/solver/shop"
)

// Reading is a shop, and how it was read.
type Reading struct {
	Shop *shop.Shop
	// Choice is complete: it lists every column of the table.
	Choice Choice
	// Warnings tell of everything that was assumed, merged or skipped.
	Warnings []string
	// OfferWarnings and CloseWarnings are those of the Warnings that only tell of Offers, and of Close.
	OfferWarnings, CloseWarnings []string
	// InDoubt is what the planner should confirm, and DoubtWarnings are those of the Warnings that only tell of guesses and rivals.
	// Source.Questions has the likely answers.
	InDoubt       []Topic
	DoubtWarnings []string
	// Offers are columns that were not used, each with the role that it could have: a log's quantities as Demand,
	// its durations as Time, and a Kind. Choice.With takes them.
	Offers []Column
	// Close is empty, or has two readings between which the evidence hardly decides: this one, and then the other.
	Close []Candidate
	// HiddenRows counts the rows of the table that Excel hides, whether or not Choice.SkipHidden left them out.
	HiddenRows int
	// TimeIs is what the times were taken to stand for, or AnyBasis where there are none.
	TimeIs TimeBasis
}

// Candidate is one way to read a table.
type Candidate struct {
	// Choice is complete, so reading by it leaves nothing in doubt.
	Choice Choice
	// Description says what sets it apart, as in `"Resource" as the machine`.
	Description string
	// Sample is one route that it gives, as in "Axle: Saw > Lathe".
	Sample string
}

// Detect completes a choice. It fails only where the choice names a sheet, row or column that is not there.
func (s *Source) Detect(choice Choice) (Choice, error) {
	found, err := s.detect(choice)
	if err != nil {
		return choice, err
	}
	return found.choice(found.Mapping), nil
}

// Read builds the shop. An error names the cell and the remedy.
func (s *Source) Read(ctx context.Context, choice Choice) (*Reading, error) {
	found, err := s.detect(choice)
	if err != nil {
		return nil, err
	}
	if err := found.Refusal(s.book.Separator == ' '); err != nil {
		return nil, err
	}
	m, err := narrowed(found.Reading, choice)
	if err != nil {
		return nil, err
	}
	if m, err = timesAsChosen(m, choice); err != nil {
		return nil, err
	}
	reading := &Reading{Choice: found.choice(m), Offers: found.offers(), HiddenRows: hiddenRows(found.Mapping)}
	reading.InDoubt, reading.DoubtWarnings = topicsInDoubt(found.questions()), found.Doubts
	var log notes.Log
	s.noteText(m, &log)
	log.Add(slices.Concat(found.Region.Changes, found.Doubts, m.Assumptions)...)
	s.noteOtherTables(found, &log)
	noteRowsLeftOut(found.Mapping, m, reading, &log)
	timing := roles.TimingOf(m, mapping.Basis(choice.TimeIs))
	in := build.Input{Routings: m, Lists: found.lists.Found, Timing: timing, Span: roles.ReportSpan(m), Separator: s.book.Separator}
	if reading.Shop, err = build.Shop(ctx, in, &log); err != nil {
		return nil, err
	}
	if reading.Shop.HasTimes() {
		reading.TimeIs = max(TimeBasis(timing.Basis), PerPiece)
	}
	noteOverlooked(m, reading, &log)
	reading.Warnings = log.Warnings()
	if rival := found.Rival; rival != nil {
		reading.CloseWarnings = []string{found.Dilemma()}
		reading.Close = []Candidate{
			{reading.Choice, found.Describe(*rival), sampleRoute(reading.Shop)},
			{found.choice(rival.Mapping), rival.Describe(found.Reading), s.trial(ctx, rival.Mapping)},
		}
	}
	return reading, nil
}

// trial builds a mapping's sample, and shows one of its routes, or else what is wrong.
func (s *Source) trial(ctx context.Context, m *mapping.Mapping) string {
	rows := slices.Concat(m.Sheet.Rows[:m.Header+1], m.Sample)
	built, err := build.Shop(ctx, build.Input{Routings: m.On(m.Sheet.WithRows(rows)), Separator: s.book.Separator}, &notes.Log{})
	if err != nil {
		firstFault, _, _ := strings.Cut(err.Error(), "\n")
		return firstFault
	}
	return sampleRoute(built)
}

// sampleRoute words the first route that has several steps.
func sampleRoute(s *shop.Shop) string {
	const mostSteps = 8
	part := s.Parts[max(0, slices.IndexFunc(s.Parts, func(p shop.Part) bool { return len(p.Plans[0].Steps) > 1 }))]
	names := lists.Map(part.Plans[0].Steps, func(machine int) string { return s.Machines[machine].Name })
	if len(names) > mostSteps {
		names = append(names[:mostSteps], "…")
	}
	return part.Name + ": " + strings.Join(names, " > ")
}
