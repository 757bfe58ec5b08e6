package readings

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/io/internal/evidence"
	"cellwright/io/internal/mapping"
	"cellwright/io/internal/profile"
	"cellwright/io/internal/regions"
	"cellwright/io/internal/roles"
	"cellwright/io/internal/vocabulary"
)

const (
	// closeMargin is by how many points a reading must lead not to be put to the planner.
	closeMargin = 1.5
	// valuesMargin is by how much better another column's values must look to cast doubt on a header.
	valuesMargin = 1.5
)

// keyRoles are those that decide what the shop is.
var keyRoles = []mapping.Role{mapping.Part, mapping.Machine}

// keys holds the sense of each key role, and the sentences that tell of it.
var keys = map[mapping.Role]struct {
	sense                        vocabulary.Sense
	unheaded, guessed, overruled phrase.Text
}{
	mapping.Part: {
		sense:     vocabulary.Part,
		unheaded:  "No column is headed as the part, so %s was taken for it. Choose the column if that is wrong.",
		guessed:   "Took %s for the part.",
		overruled: "Took %s for the part and not %s.",
	},
	mapping.Machine: {
		sense:     vocabulary.Machine,
		unheaded:  "No column is headed as the machine, so %s was taken for it. Choose the column if that is wrong.",
		guessed:   "Took %s for the machine.",
		overruled: "Took %s for the machine and not %s.",
	},
}

// doubt looks at the readings of one table, the likeliest first.
func doubt(ranked []Reading) Outcome {
	o := Outcome{Reading: ranked[0]}
	if !o.readable() {
		return o
	}
	if at := slices.IndexFunc(ranked[1:], o.isRivalledBy); at >= 0 {
		o.Rival = &ranked[1+at]
	}
	if !o.Form.IsMatrix() {
		roles.FindChoices(o.Mapping)
		o.noteGuesses(o.noteOverruled(ranked[1:]))
	}
	if o.Rival != nil {
		o.say(o.Dilemma())
	}
	return o
}

// Dilemma is the doubt that tells of the Rival, which must not be nil.
func (o *Outcome) Dilemma() string {
	return phrase.Say("The table can be read in two ways. Took %s, but %s is nearly as likely. Check the routes.",
		o.Describe(*o.Rival), o.Rival.Describe(o.Reading))
}

// say makes one doubt of some sentences.
func (o *Outcome) say(sentences ...string) { o.Doubts = append(o.Doubts, strings.Join(sentences, " ")) }

func (r Reading) header(role mapping.Role) float64 {
	if role == mapping.Part {
		return r.Verdict.PartHeader
	}
	return r.Verdict.MachineHeader
}

// guessed reports whether neither the planner nor a header gave the role.
func (r Reading) guessed(role mapping.Role) bool {
	return !r.Chosen(r.First(role)) && r.header(role) < evidence.Plain
}

func (r Reading) labels(role mapping.Role) string {
	columns := r.With(role)
	if len(columns) > 2 {
		return phrase.Say("%s to %s", columns[0].Label(), columns[len(columns)-1].Label())
	}
	return phrase.List(lists.Map(columns, (*profile.Column).Label))
}

// noteGuesses names the columns that no header speaks for, but for the roles that are explained already.
func (o *Outcome) noteGuesses(explained []mapping.Role) {
	var guesses []string
	for _, role := range keyRoles {
		switch c := o.First(role); {
		case !o.guessed(role) || slices.Contains(explained, role):
		case c.Telling() && o.Find(func(c *profile.Column) bool { return c.Is(keys[role].sense) }) == nil:
			o.say(keys[role].unheaded.With(o.labels(role)))
		default:
			guesses = append(guesses, keys[role].guessed.With(o.labels(role)))
		}
	}
	var reason phrase.Text = "The headers do not say what the columns hold."
	if o.Header == regions.NoHeader {
		reason = "The table has no header, so its columns do not say what they hold."
	}
	if len(guesses) > 0 {
		o.say(reason.String(), strings.Join(guesses, " "), phrase.Say("Choose the columns if that is wrong."))
	}
}

// noteOverruled says why a column that is headed for a role did not get it.
func (o *Outcome) noteOverruled(others []Reading) (explained []mapping.Role) {
	for _, role := range keyRoles {
		at := slices.IndexFunc(others, func(other Reading) bool {
			differences := o.differences(other)
			isHeaded := other.header(role) >= max(o.header(role)-0.1, evidence.Plain) && !other.Form.IsMatrix()
			return len(differences) == 1 && differences[0] == role && isHeaded && o.Unused(other.First(role))
		})
		if at < 0 || o.Rival != nil && o.Rival.Mapping == others[at].Mapping {
			continue
		}
		passed := others[at]
		flaw := cmp.Or(passed.Verdict.Flaw, "The values of the latter fit less well.")
		o.say(keys[role].overruled.With(o.labels(role), passed.labels(role)), flaw.String(), phrase.Say("Choose the column if that is wrong."))
		explained = append(explained, role)
	}
	return explained
}

// differences lists the key roles that another reading under the same header gives to other columns.
func (r Reading) differences(other Reading) []mapping.Role {
	if other.Table != r.Table || !other.readable() {
		return nil
	}
	return lists.Filter(keyRoles, func(role mapping.Role) bool { return !slices.Equal(r.With(role), other.With(role)) })
}

// isRivalledBy passes a sound reading that gives another shop, and is either close or has values that cast doubt on a header.
func (r Reading) isRivalledBy(other Reading) bool {
	differences := r.differences(other)
	if len(differences) == 0 || other.Verdict.Flaw != "" {
		return false
	}
	isClose := r.Verdict.Total()-other.Verdict.Total() < closeMargin
	if !isClose && (len(differences) > 1 || !r.isShownUpBy(other, differences[0])) || other.Refusal(false) != nil {
		return false
	}
	const strays = 0.1 // a name may be spelled in two ways, or serve two codes
	onlyRenames := r.Form == other.Form
	for _, role := range differences {
		own, theirs := r.First(role), other.First(role)
		if own == nil || theirs == nil {
			return true
		}
		// A column that is headed for a use of its own, such as the plan or a stand-in, is not in doubt.
		if !r.Unused(theirs) && !slices.Contains(keyRoles, r.Role(theirs)) && theirs.Telling() {
			return false
		}
		onlyRenames = onlyRenames && len(r.With(role)) == len(other.With(role)) && own.VariedShare(theirs)+theirs.VariedShare(own) < strays
	}
	return !onlyRenames || !r.Sure() && !other.Sure()
}

// isShownUpBy reports whether another column's values suit a role so well that its header should not decide alone.
func (r Reading) isShownUpBy(other Reading, role mapping.Role) bool {
	own, theirs := r.First(role), other.First(role)
	if own == nil || theirs == nil || other.header(role) < 0 || !theirs.Is(vocabulary.Unknown, keys[role].sense) {
		return false
	}
	// A machine's name, group or operation says nothing against its code.
	if !own.VariesWithin(theirs) || !theirs.VariesWithin(own) {
		return false
	}
	lead := other.Verdict.Values - r.Verdict.Values
	mayBeWorkers := role == mapping.Machine && vocabulary.MachineOrWorker.In(own.Header) && own.Looks().MachineWords < 0.2
	return lead > valuesMargin || mayBeWorkers && lead > -valuesMargin
}

// Describe words what sets a reading apart from another of the same table, as in `"Resource" as the machine`.
func (r Reading) Describe(other Reading) string {
	part, machine, differences := r.labels(mapping.Part), r.labels(mapping.Machine), r.differences(other)
	switch both := len(differences) > 1; {
	case r.Form.IsMatrix():
		return phrase.Say("the table as a matrix")
	case !slices.Contains(differences, mapping.Machine):
		return phrase.Say("%s as the part", part)
	case both && r.Form == mapping.Operations:
		return phrase.Say("%s as the part with %s as the machine", part, machine)
	case both:
		return phrase.Say("%s as the part with %s as the route", part, machine)
	case r.Form == mapping.Operations:
		return phrase.Say("%s as the machine", machine)
	}
	return phrase.Say("%s as the route", machine)
}

// noteOtherSheets names the other sheets that are plainly routings too.
func (o *Outcome) noteOtherSheets(others []Reading) {
	const mostListed = 4
	var names []string
	for _, other := range others {
		name := strconv.Quote(other.Sheet.Name)
		isPlain := min(other.Verdict.PartHeader, other.Verdict.MachineHeader) >= evidence.Plain
		isClose := o.Verdict.Total()-other.Verdict.Total() < closeMargin
		if other.Sheet.Name != o.Sheet.Name && (isPlain || isClose) && other.Refusal(false) == nil && !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	if len(names) > 0 {
		o.say(phrase.Say("Read the sheet %q. Routings seem to stand on %s too, which was not read. Choose the sheet if this is the wrong one.",
			o.Sheet.Name, phrase.ShortList(names, mostListed)))
	}
}
