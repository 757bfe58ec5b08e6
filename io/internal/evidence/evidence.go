// Package evidence judges a reading by what it gives. A complete mapping goes in, and its signs come out: what its headers say,
// what its columns hold, and how much its routes are like those of a real shop.
//
// Each sign has a weight, and the weighted sum is the logarithm of the reading's odds against the table being no routings at all.
// The weights are fitted to real plants' files, as docs/benchmarks.md tells. A sign's prior is where the fit starts and is drawn to.
//
// Fit again after changing a sign or many header words. This writes weights.txt:
//
//	go test ./io/routing -run 'TestFit$' -v -plants FOLDER -labels A.tsv,B.tsv -leave-one-out
//
// FOLDER has a git copy of each repository at OWNER+NAME/repo. A label table has tabs between the columns repo, blob (COMMIT:PATH),
// sheet, part, machine and order. The last three hold column letters, with | between equally good ones, or "matrix" for the machine.
// A file without a part is no routings. Each file also counts with its headers made meaningless, and the tests' own tables count too.
package evidence

import (
	"cellwright/internal/phrase"
	"cellwright/io/internal/logit"
	"cellwright/io/internal/mapping"
	"cellwright/io/internal/profile"
	"cellwright/io/internal/vocabulary"
)

// Judge weighs the readings of one table.
type Judge struct {
	weights logit.Vector
	place   Place
	table   *profile.Table
	columns map[*profile.Column]*column
	// alone holds the signs that a column gives in a role, whatever the other roles are.
	alone map[casting]logit.Vector
}

type casting struct {
	column *profile.Column
	role   mapping.Role
}

// Place is how a table stands among those of its file. The zero value suits the only one.
type Place struct {
	// Later is set for all but the first, and MostRows is the length of the longest.
	Later    bool
	MostRows int
}

// NewJudge takes Fitted for the weights, unless others are on trial.
func NewJudge(weights logit.Vector, t *profile.Table, place Place) *Judge {
	return &Judge{
		weights: weights, place: place, table: t, columns: map[*profile.Column]*column{}, alone: map[casting]logit.Vector{},
	}
}

// Verdict is the evidence for one reading.
type Verdict struct {
	Signs logit.Vector
	// Score is the weighted sum of the Signs.
	Score float64
	// Part and Machine are what the headers say for these roles.
	Part, Machine Heading
	// Flaw is the gravest finding against the values, if any is grave.
	Flaw phrase.Text
}

// Heading is how clearly a header speaks for its column's role.
type Heading int

// The headings, from the weakest.
const (
	Unheaded Heading = iota
	// Loosely is by a word that has other meanings too, or that stands among others.
	Loosely
	Plainly
)

// Headed reports whether headers speak for both the part and the machine.
func (v Verdict) Headed() bool { return min(v.Part, v.Machine) > Unheaded }

// Weigh judges a mapping that has its form, and its part and machines or its marks.
func (j *Judge) Weigh(m *mapping.Mapping) Verdict {
	v := Verdict{Signs: noSigns()}
	tableSigns.add(v.Signs, placed{m, j.place}, 1)
	if m.Form.IsMatrix() {
		j.weighMatrix(m, &v)
	} else {
		j.weighList(m, &v)
	}
	v.Score, v.Flaw = v.Signs.Dot(j.weights), gravestFlaw(v.Signs, j.weights)
	return v
}

func (j *Judge) weighList(m *mapping.Mapping, v *Verdict) {
	part, machines := j.column(m.First(mapping.Part)), m.With(mapping.Machine)
	v.Part, v.Machine = part.partHeading(), j.column(machines[0]).machineHeading()
	v.Signs.Add(j.signsAlone(part.Column, mapping.Part), 1)
	if len(machines) > 1 && (m.Form != mapping.Operations || machines[0].Numbered != vocabulary.Unknown) {
		s := series{m, machines}
		v.Machine = max(v.Machine, s.heading())
		seriesSigns.add(v.Signs, s, 1)
		machineValueSigns.add(v.Signs, j.column(machines[0]), j.trust())
	} else {
		v.Signs.Add(j.signsAlone(machines[0], mapping.Machine), 1)
	}
	shopSigns.add(v.Signs, sketchOf(m, v.Machine), j.trust())
}

// Promise is the share of a reading's score that a column brings as the part or the machine.
func (j *Judge) Promise(c *profile.Column, role mapping.Role) float64 {
	return j.signsAlone(c, role).Dot(j.weights)
}

func (j *Judge) signsAlone(c *profile.Column, role mapping.Role) logit.Vector {
	signs, known := j.alone[casting{c, role}]
	if known {
		return signs
	}
	headers, values := partHeaderSigns, partValueSigns
	switch role {
	case mapping.Machine:
		headers, values = machineHeaderSigns, machineValueSigns
	case mapping.Order:
		headers, values = orderHeaderSigns, orderValueSigns
	}
	signs = noSigns()
	headers.add(signs, j.column(c), 1)
	values.add(signs, j.column(c), j.trust())
	j.alone[casting{c, role}] = signs
	return signs
}

// trust scales the signs of values, since a few rows prove little.
func (j *Judge) trust() float64 {
	const rowsForHalfTrust = 4
	return ratio(len(j.table.Sample), len(j.table.Sample)+rowsForHalfTrust)
}

// beyond is 0 up to a threshold, and rises to 1 for a share of 1.
func beyond(share, threshold float64) float64 {
	return max(0, share-threshold) / (1 - threshold)
}

func ratio(count, of int) float64 { return float64(count) / float64(max(of, 1)) }

// when is 1 for true, and 0 for false.
func when(holds bool) float64 {
	if holds {
		return 1
	}
	return 0
}
