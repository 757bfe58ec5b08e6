package vocabulary

import (
	"slices"

	"cellwright/internal/lists"
)

func meaningOf(t term) Meaning {
	m := Meaning{Sense: t.sense, Rank: t.rank, Second: t.loose, Pieced: t.pieced}
	switch {
	case t.sense == Unknown && t.loose != Unknown:
		m = Meaning{Sense: t.loose, Match: ByWord, Rank: t.looseRank, Loose: true, Pieced: t.pieced}
	case t.sense == Unrelated && t.has(Description):
		m.Second = Part
	}
	return m
}

func without(terms []term, topics ...Topic) []term {
	return lists.Filter(terms, func(t term) bool { return !t.has(topics...) })
}

func anyHas(terms []term, topics ...Topic) bool {
	return slices.ContainsFunc(terms, func(t term) bool { return t.has(topics...) })
}

func anyIs(terms []term, senses ...Sense) bool {
	return slices.ContainsFunc(terms, func(t term) bool { return t.entry != nil && slices.Contains(senses, t.sense) })
}

// meaningOfTerms passes over the words that only say how a thing is named. If one is left, the header is that word's.
func meaningOfTerms(terms []term) Meaning {
	if len(terms) == 1 && terms[0].hasSense() {
		return meaningOf(terms[0])
	}
	core := without(terms, Code, Name, Description, Joiner)
	if len(core) == 1 && core[0].hasSense() {
		return labelled(core[0], terms)
	}
	// "Planned machine" is a machine, but "Planned quantity" is not just a quantity.
	things := without(core, Neutral)
	if len(things) == 0 && !anyIs(core, Unrelated) {
		return meaningOfLabels(without(terms, Neutral))
	}
	if thing, found := oneThing(things); found {
		m := labelled(thing, terms)
		m.Pieced = true
		return m
	}
	return meaningByWord(terms)
}

// oneThing is the surest of words that all name the same, as those of "Product SKU" do.
func oneThing(words []term) (surest term, found bool) {
	if len(words) == 0 || !lists.All(words, func(t term) bool { return t.hasSense() }) {
		return term{}, false
	}
	surest = slices.MinFunc(words, func(a, b term) int { return int(meaningOf(a).Match - meaningOf(b).Match) })
	sense := meaningOf(surest).Sense
	agree := lists.All(words, func(t term) bool { return meaningOf(t).Is(sense) })
	isMixed := len(words) > 1 && anyHas(words, Component, Substance) // "Part material" is no part
	return surest, agree && !isMixed && meaningOf(surest).Is(Part, Machine, Machines, Order, Operation, Step, Department)
}

// meaningOfLabels is for a header such as "Ref. no." or "Short text", which does not say of what.
func meaningOfLabels(terms []term) Meaning {
	if anyHas(terms, Description) {
		return Meaning{Sense: Unrelated, Second: Part}
	}
	if at := slices.IndexFunc(terms, func(t term) bool { return t.hasSense() && t.sense != Number }); at >= 0 && !anyHas(terms, Name) {
		return meaningOf(terms[at])
	}
	if anyHas(terms, Name) {
		return Meaning{Second: Part}
	}
	return Meaning{}
}

// labelled is the meaning of a word among others such as "No." and "name".
func labelled(core term, terms []term) Meaning {
	m := meaningOf(core)
	m.Pieced = slices.ContainsFunc(terms, func(t term) bool { return t.pieced })
	isCode := anyHas(terms, Code)
	if m.Is(Machines) && terms[0] == core {
		m.Sense = Machine // the n of "Maschinen-Nr." only joins
	}
	switch {
	case m.Loose:
		return m
	case anyHas(terms, Description):
		m.Match = ByDescription
		return m
	case anyHas(terms, Name):
		m.Match = ByName
	case isCode && m.Is(Machines):
		m.Sense = Copies // "No. machines"
	case isCode && m.Is(Operation):
		m.Sense = Step
	}
	if m.Is(Route) && (isCode || m.Match == ByName) {
		m.Sense = Plan
	}
	return m
}

// meaningByWord goes by one word. A measure outranks what it measures, as in "Machine time".
func meaningByWord(terms []term) Meaning {
	const mostWords = 6
	words := without(terms, Joiner, Description)
	has := func(senses ...Sense) bool { return anyIs(words, senses...) }
	mentions := func(topics ...Topic) bool { return anyHas(words, topics...) }
	switch {
	case len(words) > mostWords:
		return Meaning{}
	case isRunTime(terms):
		return Meaning{Sense: Time, Match: ByWord}
	case slices.ContainsFunc(words, func(t term) bool { return isDigits(t.text) }):
		return Meaning{}
	case isUnrelated(words):
		// A machine may be called "Tool grinder" or "Batch oven".
		if slices.ContainsFunc(words, func(t term) bool { return !t.hasMeaning() && known().names.namesMachine(t.text) }) {
			return Meaning{}
		}
		return Meaning{Sense: Unrelated}
	case len(terms) > 1 && mentions(Loss) && !has(Part, Machine, Machines):
		return Meaning{Sense: Unrelated} // "Defect name"
	case has(Machines) && mentions(Count):
		return Meaning{Sense: Copies, Match: ByWord}
	case (has(Quantity) || mentions(PieceCount)) && mentions(Period):
		return Meaning{Sense: Demand, Match: ByWord}
	case has(Quantity):
		return Meaning{Sense: Unrelated}
	case has(Route) && has(Plan):
		return Meaning{Sense: Plan, Match: ByName}
	case has(Machine, Machines) && mentions(StandIn) && !has(Time):
		return Meaning{Sense: OtherMachine, Match: ByWord}
	case has(Part) && mentions(Component):
		return Meaning{Sense: Part, Match: ByWord, Loose: true}
	}
	for _, sense := range []Sense{Capacity, Demand, Time, Department, Machines, Machine, Route, Plan, Step, Part, Operation} {
		if has(sense) {
			return Meaning{Sense: sense, Match: ByWord}
		}
	}
	// Among unknown words, MO and OF are seldom orders.
	if slices.ContainsFunc(words, func(t term) bool { return len(t.text) > shortestPiece && t.entry != nil && t.sense == Order }) {
		return Meaning{Sense: Order, Match: ByWord}
	}
	return Meaning{}
}

// isUnrelated passes headers such as "Machine status", "Start time", "Product group" and "Week".
func isUnrelated(words []term) bool {
	mentions := func(topics ...Topic) bool { return anyHas(words, topics...) }
	namesThing := anyIs(words, Part, Machine, Machines)
	// "Type" says nothing against a machine.
	saysOther := anyIs(without(words, Kind), Unrelated) || mentions(OtherMeasure, MoveCost, Worker, Setup, Stoppage, LotSize) ||
		mentions(Rate) && namesThing
	isMoment := mentions(Date) && !anyIs(words, Quantity, Demand, Capacity, Time) || mentions(Start, End) && !namesThing ||
		len(without(words, Period, Code)) == 0
	isGrouping := mentions(Kind) && anyIs(words, Part, Order, Unrelated) && !anyIs(words, Machine, Machines)
	isPlace := mentions(Floor) && mentions(X, Y)
	return saysOther || isMoment || isGrouping || isPlace
}

// isRunTime passes "Run hours per unit" and "Time per 100 pcs", whose other words would rule them out.
func isRunTime(terms []term) bool {
	hasTime := anyIs(terms, Time) || anyHas(terms, Minutes, Hours, Seconds)
	if !hasTime || anyHas(terms, OtherMeasure, Setup, Stoppage) {
		return false
	}
	if per := slices.IndexFunc(terms, func(t term) bool { return t.has(Per) }); per >= 0 {
		forPieces := func(t term) bool { return t.has(PerPiece, PieceCount, Lot) || isDigits(t.text) }
		return slices.ContainsFunc(terms[per+1:], forPieces) || anyHas(terms[:per], PieceCount)
	}
	return anyHas(terms, PerPiece) && !terms[len(terms)-1].has(Unit)
}
