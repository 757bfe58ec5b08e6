package main

import (
	"context"
	"slices"

	"cellwright/internal/core/importing"
	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/study"
	"cellwright/io/routing"
	"cellwright/solver/shop"
)

type inspection struct {
	Parts       []inspectedPart    `json:"parts"`
	Machines    []inspectedMachine `json:"machines"`
	Ordered     bool               `json:"ordered"`
	TimeUnit    string             `json:"time_unit,omitempty"`
	Orders      int                `json:"orders,omitempty"`
	Period      float64            `json:"period_hours,omitempty"`
	LeadTime    float64            `json:"real_lead_time_hours,omitempty"`
	TimeIs      routing.TimeBasis  `json:"time_is,omitzero"`
	ReadAs      *routing.Choice    `json:"read_as,omitempty"`
	InDoubt     []routing.Topic    `json:"in_doubt"`
	Suggestions []answerSuggestion `json:"suggestions,omitzero"`
	Warnings    []string           `json:"warnings"`
}

type inspectedPart struct {
	Part   string          `json:"part"`
	Demand *float64        `json:"demand,omitempty"`
	Load   float64         `json:"load,omitempty"`
	Lot    float64         `json:"lot,omitempty"`
	Plans  []inspectedPlan `json:"plans"`
}

type inspectedPlan struct {
	Plan     string           `json:"plan"`
	Machines []string         `json:"machines"`
	Times    []float64        `json:"times,omitempty"`
	Setups   []float64        `json:"setups,omitempty"`
	Orders   []inspectedOrder `json:"orders,omitempty"`
}

type inspectedOrder struct {
	Count  int     `json:"count"`
	Pieces float64 `json:"pieces,omitempty"`
	// Steps are indexes into the plan's machines.
	Steps    []int     `json:"steps"`
	Setups   []float64 `json:"setups,omitempty"`
	Runs     []float64 `json:"runs,omitempty"`
	LeadTime float64   `json:"lead_time_hours,omitempty"`
}

type inspectedMachine struct {
	Machine     string   `json:"machine"`
	Copies      int      `json:"copies"`
	Capacity    float64  `json:"capacity_hours,omitempty"`
	Departments []string `json:"departments,omitempty"`
	// Members names the real machines of a kind.
	Members []string         `json:"members,omitempty"`
	Width   float64          `json:"width,omitempty"`
	Depth   float64          `json:"depth,omitempty"`
	Places  []inspectedPlace `json:"places,omitempty"`
	// MoveCost is that of one copy.
	MoveCost float64 `json:"move_cost,omitempty"`
}

type inspectedPlace struct {
	X float64 `json:"x"`
	Y float64 `json:"y"`
}

func inspect(ctx context.Context, arguments []string, c console) error {
	in := c.invoke(inspectCall)
	in.settings.registerSuggested(in.flags)
	in.reading.register(in.flags)
	if err := in.open(ctx, arguments); err != nil {
		return err
	}
	c.warn(in.Warnings)
	if in.asJSON {
		return writeJSON(c.out, newInspection(in))
	}
	return c.print(describeInput(in.Table)...)
}

func newInspection(in *invocation) inspection {
	s := in.Plan.Shop
	result := inspection{
		Parts: []inspectedPart{}, Machines: lists.Map(s.Machines, newInspectedMachine), Ordered: s.Ordered,
		InDoubt: append([]routing.Topic{}, in.InDoubt...), Suggestions: in.taken, Warnings: in.questionFirst(in.Warnings),
	}
	book := study.OrderBookOf(s)
	result.Orders, result.Period, result.LeadTime = book.Orders, s.Period, book.LeadTime
	if in.Reading != nil {
		result.ReadAs, result.TimeIs = &in.Choice, in.Reading.TimeIs
	}
	if s.HasTimes() || s.HasSetups() {
		result.TimeUnit = s.TimeUnit.String()
	}
	for _, part := range s.Parts {
		listed := inspectedPart{Part: part.Name, Load: part.Load, Lot: part.Lot, Plans: []inspectedPlan{}}
		if part.HasDemand {
			listed.Demand = &part.Demand
		}
		for _, plan := range part.Plans {
			orders := lists.Map(plan.Orders, func(order shop.Order) inspectedOrder { return inspectedOrder(order) })
			listed.Plans = append(listed.Plans, inspectedPlan{plan.Name, study.MachineNames(s, plan.Steps), plan.Times, plan.Setups, orders})
		}
		result.Parts = append(result.Parts, listed)
	}
	return result
}

func newInspectedMachine(machine shop.Machine) inspectedMachine {
	listed := inspectedMachine{
		Machine: machine.Name, Copies: machine.Copies, Capacity: machine.Capacity, Departments: machine.Departments,
		Width: machine.Width, Depth: machine.Depth, MoveCost: machine.MoveCost,
	}
	places := machine.Places
	for _, member := range machine.Members {
		listed.Members, places = append(listed.Members, member.Name), slices.Concat(places, member.Places)
	}
	for _, place := range places {
		listed.Places = append(listed.Places, inspectedPlace{place.X, place.Y})
	}
	return listed
}

func describeInput(table importing.Table) []string {
	const partsShown = 10
	s := table.Plan.Shop
	lines := append([]string{study.SizeText(s)}, study.OrderBookSentences(s)...)
	if table.Reading == nil {
		lines = append(lines, phrase.Say("Read as a workbook that Cellwright has saved."))
	} else {
		lines = append(lines, describeChoice(table.Choice)...)
	}
	machines := make([]string, len(s.Machines))
	for i, machine := range s.Machines {
		machines[i] = machine.Name
		if machine.Copies > 1 {
			machines[i] += " (×" + phrase.Number(machine.Copies) + ")"
		}
	}
	lines = append(lines, "", phrase.Say("Machines: %s", phrase.ShortList(machines, 60)), "")
	for index, part := range s.Parts[:min(len(s.Parts), partsShown)] {
		for plan := range part.Plans {
			lines = append(lines, "  "+phrase.Say("%s, plan %s: %s", part.Name, part.Plans[plan].Name, study.RouteText(s, index, plan)))
		}
	}
	if more := len(s.Parts) - partsShown; more > 0 {
		lines = append(lines, "  "+phrase.Plural(more, "There is # more part, which --json lists.", "There are # more parts, which --json lists."))
	}
	return lines
}

func describeChoice(choice routing.Choice) []string {
	sentences := phrase.Say("Read with the layout %q.", choice.Form)
	if choice.Sheet != "" {
		sentences = phrase.Say("Read from the sheet %q with the layout %q.", choice.Sheet, choice.Form)
	}
	if choice.HeaderRow == routing.NoHeader {
		sentences += " " + phrase.Say("There is no header.")
	} else {
		sentences += " " + phrase.Say("The header is in row %d.", choice.HeaderRow)
	}
	columns := lists.Map(choice.Columns, func(column routing.Column) []string {
		return []string{"  " + column.Letter, column.Role.String(), column.Header}
	})
	return append([]string{sentences, ""}, aligned(2, columns...)...)
}
