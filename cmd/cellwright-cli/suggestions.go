package main

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/spf13/pflag"

	"cellwright/internal/core/document"
	"cellwright/internal/core/importing"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/study"
	"cellwright/io/routing"
	"cellwright/solver/shop"
)

// answerSuggestion is a suggestion that was taken, in the JSON.
type answerSuggestion struct {
	Topic  string `json:"topic"`
	Title  string `json:"title"`
	Reason string `json:"reason"`
}

// topics has each topic's name in the JSON, and how its title and reason are printed.
var topics = [...]struct {
	name string
	line phrase.Text
}{
	importing.Columns:  {"column", "%s: %s"},
	importing.Services: {"shared_service", "Shared service %q: %s"},
	importing.Kinds:    {"kind", "Kind %q: %s"},
	importing.Capacity: {"capacity", "%s: %s"},
}

func (f *settingsFlags) registerSuggested(flags *pflag.FlagSet) {
	flags.BoolVar(&f.suggested, "suggested", false,
		phrase.Say("take the demand, hours, shared services, kinds and capacity that the file suggests,\n"+
			"as the window does, and form practical cells. Other flags win"))
}

// takeSuggestions takes all that the window would tick and no flag overrules, and tells of each.
func (in *invocation) takeSuggestions(ctx context.Context) (err error) {
	if in.Reading != nil {
		in.Reading.Offers = slices.DeleteFunc(in.Reading.Offers, in.overrulesColumn)
	}
	var edits []document.Edit
	if unit := new(shop.TimeUnit); in.flags.Changed("time-unit") && in.settings.applyUnit(unit) == nil {
		edits = append(edits, document.SetTimeUnit(*unit)) // the capacity is worked out in it
	}
	proposal := in.Propose(ctx, edits...)
	proposal.Items = slices.DeleteFunc(proposal.Items, in.overrules)
	in.taken = []answerSuggestion{}
	for _, item := range proposal.Items {
		topic := topics[item.Topic]
		in.taken = append(in.taken, answerSuggestion{topic.name, item.Title, item.Reason})
		in.say(topic.line.With(item.Title, item.Reason))
	}
	in.Table, err = in.Take(ctx, proposal)
	return cmp.Or(ctx.Err(), err)
}

// overrulesColumn reports whether the flags have another use for a column that is offered.
func (in *invocation) overrulesColumn(offer routing.Column) bool {
	isNamed := slices.ContainsFunc(in.Asked.Columns, func(given routing.Column) bool {
		return strings.EqualFold(given.Header, offer.Header) || strings.EqualFold(given.Header, offer.Letter)
	})
	return isNamed || offer.Role == routing.Kind && in.settings.machines.choice == "none"
}

// overrules reports whether the flags give the machines of a kind another, want those of a service in the cells,
// or give the hours that a capacity would guess.
func (in *invocation) overrules(item importing.Item) bool {
	if item.Topic == importing.Capacity && in.settings.given.LeadTime.Period > 0 {
		return true
	}
	machines, rules := in.settings.machines, in.settings.rules
	lists := machines.kinds
	if item.Topic == importing.Services {
		lists = slices.Concat(lists, rules.pins, rules.together, rules.apart)
	}
	n := namer{shop: in.Plan.Shop}
	named := n.split(strings.ReplaceAll(strings.Join(lists, ","), "=", ","))
	isNamed := func(machine string) bool {
		return slices.ContainsFunc(named, func(name string) bool { return shop.NameKey(name) == shop.NameKey(machine) })
	}
	return slices.ContainsFunc(item.Machines, isNamed) || item.Topic == importing.Kinds && machines.choice == "none"
}

// hint names what the shop suggests, unless the planner has made such choices already.
func (in *invocation) hint(ctx context.Context) {
	const mostNamed = 8
	s, table := in.Plan.Shop, importing.Of(in.Plan)
	var titles [len(topics)][]string
	for _, item := range table.Propose(ctx).Items {
		titles[item.Topic] = append(titles[item.Topic], phrase.Quote(item.Title))
	}
	if shared := titles[importing.Services]; len(shared) > 0 && len(study.SharedServices(s)) == 0 {
		in.say(phrase.Say("Hint: these seem to be shared services, which --suggested or --exclude keeps out of the cells: %s.",
			phrase.List(shared)))
	}
	if merged := titles[importing.Kinds]; len(merged) > 0 && in.settings.machines.choice == "" && len(s.Kinds()) == 0 {
		in.say(phrase.Say("Hint: these seem to be kinds of machine, which --suggested or --kinds auto merges: %s.",
			phrase.ShortList(merged, mostNamed)))
	}
}
