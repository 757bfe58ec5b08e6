package routing

import (
	"cellwright/internal/phrase"
	"cellwright/io/internal/mapping"
	"cellwright/io/internal/roles"
)

// TimeBasis is what the figures in a column of times, or in a matrix, stand for.
type TimeBasis mapping.Basis

// The bases. AnyBasis leaves it to detection.
const (
	AnyBasis = TimeBasis(mapping.AnyBasis)
	// PerPiece is the time for one piece, or for the BaseQuantity.
	PerPiece = TimeBasis(mapping.PerPiece)
	// PerOrder is the time for all pieces of the row's order or report. Without orders it is that of a Lot, or else of the Demand.
	PerOrder = TimeBasis(mapping.PerOrder)
	// PiecesAnHour is a rate, in an hour unless another unit is named.
	PiecesAnHour = TimeBasis(mapping.PiecesAnHour)
	// NoTime says that no column is to be taken, or offered, as the time.
	NoTime = TimeBasis(mapping.NoTime)
)

// String is the basis's name on the command line.
func (b TimeBasis) String() string { return mapping.BasisNames[b] }

// Label is what a planner calls the basis.
func (b TimeBasis) Label() string {
	return [...]phrase.Text{
		AnyBasis: "As detected", PerPiece: "The time for one piece", PerOrder: "The time for the whole order", PiecesAnHour: "Pieces an hour",
		NoTime: "Do not use them",
	}[b].String()
}

// MarshalText gives String.
func (b TimeBasis) MarshalText() ([]byte, error) { return []byte(b.String()), nil }

// UnmarshalText is the inverse of String.
func (b *TimeBasis) UnmarshalText(text []byte) error {
	return parseName(b, mapping.BasisNames, "A time cannot be %q. Choose one of: %s.", text)
}

// timeQuestion asks what the times stand for, also where they are only on offer.
func (d detection) timeQuestion() Question {
	q := Question{Topic: TimeTopic}
	if d.Refusal(false) != nil {
		return q
	}
	timing := roles.TimingOf(d.Mapping, mapping.Basis(d.given.TimeIs))
	if timing.Basis == mapping.AnyBasis {
		return q
	}
	q.InDoubt = timing.InDoubt
	var about Answer
	if c := timing.Column; c != nil {
		q.Subject, about.Column, about.Values = headerOf(c), columnOf(c, mapping.Time), someValues(c.Values)
	}
	taken := TimeBasis(timing.Basis)
	bases := []TimeBasis{taken, PerPiece, PerOrder, PiecesAnHour}
	if timing.Column != nil {
		bases = append(bases, NoTime)
	}
	for at, basis := range bases {
		if at == 0 || basis != taken {
			answer := about
			answer.Label, answer.Taken, answer.Choice = basis.Label(), basis == taken, d.given
			answer.Choice.TimeIs = basis
			q.Answers = append(q.Answers, answer)
		}
	}
	return q
}

// timesAsChosen is the mapping without its times, if the planner wants none.
func timesAsChosen(m *mapping.Mapping, choice Choice) (*mapping.Mapping, error) {
	if choice.TimeIs != NoTime {
		return m, nil
	}
	if m.Form.IsMatrix() {
		return nil, phrase.Errorf("The figures of a matrix cannot be left out, since they are its marks. Say what they stand for.")
	}
	m = m.Clone()
	for _, role := range []mapping.Role{mapping.Time, mapping.Setup, mapping.Unit, mapping.BaseQuantity} {
		m.Give(mapping.Ignored, m.With(role)...)
	}
	return m, nil
}
