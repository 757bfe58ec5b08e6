package stored

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/io/internal/table"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// ordersReader reads Orders, and fits each order to its plan as Routings has it now.
type ordersReader struct {
	*shopReader
	columns orderColumns
}

type orderColumns struct{ part, plan, number, alike, pieces, leadTime, steps, way, setups, runs int }

// orderRow is an order, or a further row of a long one.
type orderRow struct {
	shop.Order
	number float64
}

// planOrders gathers the orders of one plan.
type planOrders struct {
	part string
	*shop.Plan
	// steps are the plan's rows on Routings, and machines their real machines.
	steps    []operationRow
	machines []string
	rows     []orderRow
	// warned keeps one change to Routings from giving a warning for each order.
	warned bool
}

func (r *ordersReader) read() {
	list := r.optionalListing(ordersForm)
	r.columns = orderColumns{
		list.column(partHeader), list.column(planHeader), list.column(numberHeader), list.column(alikeHeader),
		list.column(piecesHeader), list.column(leadTimeHeader), list.column(stepsHeader), list.column(wayHeader),
		list.column(setupsHeader), list.column(runsHeader),
	}
	c := r.columns
	// A table's row of totals need not have a label.
	list.rows = slices.DeleteFunc(list.rows, func(at place) bool { return at.At(c.part).Blank() && at.At(c.steps).Blank() })
	isOrder := func(at place) bool { return r.parts.has(at.At(c.part).Text) || !at.At(c.steps).Blank() }
	var plans []*planOrders
	byPlan := map[layout.PlanRef]*planOrders{}
	for _, at := range list.withoutRemarks(isOrder) {
		part, plan, ok := r.planAt(at, c.part, c.plan)
		if !ok {
			continue
		}
		ref := layout.PlanRef{Part: part, Plan: plan}
		if byPlan[ref] == nil {
			made := &r.shop.Parts[part]
			byPlan[ref] = &planOrders{part: made.Name, Plan: &made.Plans[plan], steps: r.steps[ref], machines: realNames(r.shop, made.Plans[plan])}
			plans = append(plans, byPlan[ref])
		}
		r.readRow(at, byPlan[ref])
	}
	if len(r.faults) > 0 {
		return
	}
	for _, plan := range plans {
		plan.Orders = inTheirOrder(plan.rows)
		plan.addNewSteps(r.names[ordersForm.Title])
	}
}

func (r *ordersReader) readRow(at place, plan *planOrders) {
	c, faults := r.columns, len(r.faults)
	row := orderRow{Order: shop.Order{
		Count: 1, Pieces: at.number(c.pieces), LeadTime: at.number(c.leadTime), Setups: at.amounts(c.setups), Runs: at.amounts(c.runs),
	}}
	// A row without a number goes last.
	row.number = cmp.Or(at.number(c.number), math.Inf(1))
	if !at.At(c.alike).Blank() {
		row.Count = at.whole(c.alike, 1)
	}
	row.Steps = lists.Map(at.amounts(c.steps), plan.stepNumbered)
	if at.At(c.steps).Blank() {
		at.fault(c.steps, "the order has no steps. Type their numbers on the sheet %s, such as \"1; 2; 4\", or delete the row.",
			r.names[routingsForm.Title])
	}
	if len(r.faults) > faults {
		return
	}
	checkTimes(at, c.setups, row.Setups, row.Steps)
	checkTimes(at, c.runs, row.Runs, row.Steps)
	r.checkWay(at, plan, row.Steps)
	if len(r.faults) == faults {
		row.Order = withoutGoneSteps(row.Order)
		plan.rows = append(plan.rows, row)
	}
}

// amounts reads numbers of 0 or more, with semicolons between them.
func (p place) amounts(column int) []float64 {
	cell := p.At(column)
	if cell.Blank() {
		return nil
	}
	if cell.Kind != table.Text {
		return []float64{p.number(column)}
	}
	var values []float64
	for text := range strings.SplitSeq(cell.Text, ";") {
		value, err := strconv.ParseFloat(strings.TrimSpace(text), 64)
		if err != nil || !isAmount(value) {
			p.fault(column, "%q is not a list of numbers of 0 or more. Type it like %q.", phrase.Clip(cell.Text, 60), "1; 2.5; 4")
			return nil
		}
		values = append(values, value)
	}
	return values
}

func checkTimes(at place, column int, times []float64, steps []int) {
	if len(times) > 0 && len(times) != len(steps) {
		at.fault(column, "the number of times, %s, is not the number of the order's steps, %s. Give one time for each step, or none.",
			phrase.Number(len(times)), phrase.Number(len(steps)))
	}
}

// gone stands for a step that Routings does not have.
const gone = -1

func (p *planOrders) stepNumbered(number float64) int {
	return slices.IndexFunc(p.steps, func(row operationRow) bool { return row.step == number })
}

// checkWay holds the machines that a row names against those of its steps. The order follows a step that was deleted
// or given to another machine. But it would follow new step numbers to the wrong machines, so those are a fault.
func (r *ordersReader) checkWay(at place, plan *planOrders, steps []int) {
	c, routings := r.columns, r.names[routingsForm.Title]
	named, hasGone := at.At(c.way).Text, slices.Contains(steps, gone)
	if !hasGone {
		way := wayText(plan.machines, steps)
		if named == "" || named == way || shop.NameKey(named) == shop.NameKey(way) {
			return
		}
	}
	follows := named != "" && plan.differsOnlyInFormerMachines(steps, strings.Split(named, waySeparator))
	switch {
	case !follows && hasGone:
		at.fault(c.steps, "%s lacks one of these steps on the sheet %s. Correct the numbers here or there.", plan.part, routings)
	case !follows:
		at.fault(c.way, "on the sheet %s, this order's steps are %s. Correct the steps' numbers here or there, "+
			"or clear this entry if they are right.", routings, phrase.Clip(wayText(plan.machines, steps), 200))
	case plan.warned:
	case hasGone:
		plan.warned = true
		at.warn(c.steps, "%s no longer has one of these steps on the sheet %s, so its orders leave that step out.", plan.part, routings)
	default:
		plan.warned = true
		at.warn(c.way, "%s has another machine for one of these steps on the sheet %s, so its orders go to that one.", plan.part, routings)
	}
}

// differsOnlyInFormerMachines reports whether each name is that of its step's machine, or one that the plan no longer visits.
func (p *planOrders) differsOnlyInFormerMachines(steps []int, names []string) bool {
	if len(names) != len(steps) {
		return false
	}
	for at, step := range steps {
		isNamed := func(machine string) bool { return shop.NameKey(machine) == shop.NameKey(names[at]) }
		agrees := step != gone && isNamed(p.machines[step])
		if !agrees && slices.ContainsFunc(p.machines, isNamed) {
			return false
		}
	}
	return true
}

func withoutGoneSteps(order shop.Order) shop.Order {
	for at := slices.Index(order.Steps, gone); at >= 0; at = slices.Index(order.Steps, gone) {
		order.Steps = slices.Delete(order.Steps, at, at+1)
		if len(order.Setups) > 0 {
			order.Setups = slices.Delete(order.Setups, at, at+1)
		}
		if len(order.Runs) > 0 {
			order.Runs = slices.Delete(order.Runs, at, at+1)
		}
	}
	return order
}

// inTheirOrder undoes any sorting, and joins the rows of a long order.
func inTheirOrder(rows []orderRow) []shop.Order {
	slices.SortStableFunc(rows, func(a, b orderRow) int { return cmp.Compare(a.number, b.number) })
	orders := make([]shop.Order, 0, len(rows))
	for at, row := range rows {
		goesOn := len(orders) > 0 && row.Pieces == 0 && row.number > rows[at-1].number && row.number-rows[at-1].number < 2.0/rowsInOrder
		if goesOn {
			long := &orders[len(orders)-1]
			long.Setups = joinedTimes(long.Setups, len(long.Steps), row.Setups, len(row.Steps))
			long.Runs = joinedTimes(long.Runs, len(long.Steps), row.Runs, len(row.Steps))
			long.Steps = append(long.Steps, row.Steps...)
		} else if len(row.Steps) > 0 {
			orders = append(orders, row.Order)
		}
	}
	return orders
}

// joinedTimes joins the times of two runs of steps, either of which may have none.
func joinedTimes(first []float64, firstSteps int, second []float64, secondSteps int) []float64 {
	if len(first)+len(second) == 0 {
		return nil
	}
	times := make([]float64, firstSteps+secondSteps)
	copy(times, first)
	copy(times[firstSteps:], second)
	return times
}

// addNewSteps gives every order the steps that none takes, such as one that was added on Routings.
func (p *planOrders) addNewSteps(sheet string) {
	if len(p.Orders) == 0 {
		return
	}
	taken := make([]bool, len(p.Steps))
	for _, order := range p.Orders {
		for _, step := range order.Steps {
			taken[step] = true
		}
	}
	for step, row := range p.steps {
		if taken[step] {
			continue
		}
		row.at.warn(row.machineColumn, "no order on the sheet %s takes this step, so every order of %s now takes it. "+
			"If that is wrong, delete this row, or add its number to the steps of the orders that take it.", sheet, p.part)
		for index, order := range p.Orders {
			p.Orders[index] = withStep(order, step)
		}
	}
}

// withStep puts a step before the first that follows it in the plan.
func withStep(order shop.Order, step int) shop.Order {
	at := slices.IndexFunc(order.Steps, func(other int) bool { return other > step })
	if at < 0 {
		at = len(order.Steps)
	}
	order.Steps = slices.Insert(order.Steps, at, step)
	if len(order.Setups) > 0 {
		order.Setups = slices.Insert(order.Setups, at, 0)
	}
	if len(order.Runs) > 0 {
		order.Runs = slices.Insert(order.Runs, at, 0)
	}
	return order
}
