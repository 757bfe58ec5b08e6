package readings

import (
	"cmp"
	"slices"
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

// closeMargin is by how much a reading's score must lead not to be shown beside another: odds of 3 to 1.
const closeMargin = 1.1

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

// explain finds the Rival, and words the Doubts.
func (o *Outcome) explain() {
	if !o.readable() {
		return
	}
	others := o.ranked[1:]
	if at := slices.IndexFunc(others, o.isRivalledBy); at >= 0 {
		o.Rival = &others[at]
	}
	if !o.Form.IsMatrix() {
		roles.Refine(o.Mapping)
		o.noteGuesses(o.noteOverruled(others))
	}
	if o.Rival != nil {
		o.say(o.Dilemma())
	}
	o.noteOtherSheets()
}

// Dilemma is the doubt that tells of the Rival, which must not be nil.
func (o *Outcome) Dilemma() string {
	return phrase.Say("The table can be read in two ways. Taken: %s. Nearly as likely: %s. Check the routes.",
		o.Describe(*o.Rival), o.Rival.Describe(o.Reading))
}

// say makes one doubt of some sentences.
func (o *Outcome) say(sentences ...string) { o.Doubts = append(o.Doubts, strings.Join(sentences, " ")) }

func (r Reading) heading(role mapping.Role) evidence.Heading {
	if role == mapping.Part {
		return r.Verdict.Part
	}
	return r.Verdict.Machine
}

// isTold reports whether the planner gave a column the role.
func (r Reading) isTold(role mapping.Role) bool { return r.Uses(role) && r.Chosen(r.First(role)) }

// guessed reports whether neither the planner nor a header gave the role.
func (r Reading) guessed(role mapping.Role) bool {
	return !r.isTold(role) && r.heading(role) == evidence.Unheaded
}

func (r Reading) labels(role mapping.Role) string {
	columns := r.With(role)
	if len(columns) > 2 {
		return phrase.Say("%s to %s {a range of columns or rows}", columns[0].Label(), columns[len(columns)-1].Label())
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
			isAsClear := other.heading(role) == evidence.Plainly && other.Verdict.Flaw != ""
			isHeaded := (other.heading(role) > o.heading(role) || isAsClear) && len(other.With(role)) == 1 && !other.Form.IsMatrix()
			return len(differences) == 1 && differences[0] == role && isHeaded && o.Unused(other.First(role)) &&
				!o.restates(other, role)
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

// isRivalledBy passes a sound reading that gives another shop, and is close or has the machines where this one may have workers.
func (r Reading) isRivalledBy(other Reading) bool {
	differences := r.differences(other)
	isClose := r.Verdict.Score-other.Verdict.Score < closeMargin
	if len(differences) == 0 || other.Verdict.Flaw != "" || !isClose && !r.mayTakeWorkersFor(other) || other.Refusal(false) != nil {
		return false
	}
	for _, role := range differences {
		// A column that is headed for a use of its own, such as the plan or a stand-in, is not in doubt.
		if theirs := other.First(role); theirs != nil && !r.Unused(theirs) && !slices.Contains(keyRoles, r.Role(theirs)) && theirs.Telling() {
			return false
		}
	}
	onlyRenames := lists.All(differences, func(role mapping.Role) bool { return r.restates(other, role) })
	return !onlyRenames || !r.Sure() && !other.Sure()
}

// restates reports whether another reading gives a role to the same columns, or to one that says the same in other words.
func (r Reading) restates(other Reading, role mapping.Role) bool {
	own, theirs := r.With(role), other.With(role)
	if len(own) == 0 || len(own) != len(theirs) {
		return len(own) == len(theirs)
	}
	if own[0].Index == theirs[0].Index || r.Table != other.Table {
		return own[0].Index == theirs[0].Index
	}
	// A description may serve several codes, and a group several machines. Taking the finer of the two loses nothing.
	isCoarser := theirs[0].Sureness(keys[role].sense) > 0 && evidence.Follows(r.Table, theirs[0], own[0])
	return evidence.Restates(r.Table, own[0], theirs[0]) || isCoarser && !own[0].Unique() && !r.guessed(role)
}

// mayTakeWorkersFor passes a reading that differs in the machine alone, where ours is under a header such as "Resource"
// and nothing but that header speaks against theirs.
func (r Reading) mayTakeWorkersFor(other Reading) bool {
	const someMachines = 0.2
	own, theirs := r.First(mapping.Machine), other.First(mapping.Machine)
	if own == nil || theirs == nil || !slices.Equal(r.differences(other), []mapping.Role{mapping.Machine}) {
		return false
	}
	mayBeWorkers := vocabulary.MachineOrWorker.In(own.Header) && own.Looks().MachineWords < someMachines
	// A machine's name, group or operation says nothing against its code.
	areUnrelated := own.VariesWithin(theirs) && theirs.VariesWithin(own)
	return mayBeWorkers && areUnrelated && theirs.Is(vocabulary.Unknown, vocabulary.Machine)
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
func (o *Outcome) noteOtherSheets() {
	const mostListed = 4
	var names []string
	for _, ranked := range o.Tables {
		other, name := ranked[0], phrase.Quote(ranked[0].Sheet.Name)
		isLikely := other.Verdict.Headed() || o.Tables[0][0].Verdict.Score-other.Verdict.Score < closeMargin
		if other.Sheet.Name != o.Sheet.Name && isLikely && other.Refusal(false) == nil && !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	if len(names) > 0 {
		o.say(phrase.Say("Read the sheet %q. Routings seem to stand on %s too, which was not read. Choose the sheet if this is the wrong one.",
			o.Sheet.Name, phrase.ShortList(names, mostListed)))
	}
}
