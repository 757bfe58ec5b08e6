package vocabulary

// Sense is what a header says. Some senses have one role, and others depend on the other columns and on the values.
// Its value is its name under [headers] in the language files.
type Sense string

// The senses.
const (
	Unknown Sense = ""
	// Unrelated headers name something else, such as a customer, a date, a tool, a batch size or a set-up time.
	Unrelated Sense = "unrelated"
	Part      Sense = "part"
	// Bill is the part where no other column is, and else the plan.
	Bill Sense = "bill"
	Plan Sense = "plan"
	// Route is the route where no column is the machine, and else the plan.
	Route Sense = "route"
	// Operation is the step if it holds numbers, and else the machine where no other column is.
	Operation    Sense = "operation"
	Step         Sense = "step"
	Machine      Sense = "machine"
	Machines     Sense = "machines"
	OtherMachine Sense = "other machine"
	// Number is Business Central's bare "No.".
	Number Sense = "number"
	// Quantity is demand beside a part, and copies beside a machine alone.
	Quantity   Sense = "quantity"
	Demand     Sense = "demand"
	Time       Sense = "time"
	Copies     Sense = "copies"
	Capacity   Sense = "capacity"
	Department Sense = "department"
	Order      Sense = "order"
)

var senses = []Sense{
	Unrelated, Part, Bill, Plan, Route, Operation, Step, Machine, Machines, OtherMachine, Number,
	Quantity, Demand, Time, Copies, Capacity, Department, Order,
}

// Topic is a list of words that colour a header, whatever its sense. Its value is its name under [header words].
type Topic string

// The topics.
const (
	// Code, Name and Description may follow any header, as in "Part no.".
	Code        Topic = "code"
	Name        Topic = "name"
	Description Topic = "description"
	// Joiner stands between words, as "of" does. Neutral leaves a part, a machine or an order what it is, as in "Actual machine".
	Joiner  Topic = "joiner"
	Neutral Topic = "neutral"
	// Component is what goes into a part.
	Component Topic = "component"
	Date      Topic = "date"
	// Rate is pieces in a unit of time.
	Rate Topic = "rate"
	// Planned, Actual and Whole say which time or quantity is meant, as in "Est. total hours".
	Planned Topic = "planned"
	Actual  Topic = "actual"
	Whole   Topic = "whole"
	// Stoppage marks the time in which nothing is made, and Labour the time of people.
	Stoppage Topic = "stoppage"
	Labour   Topic = "labour"
	// RoutingSheet is found in the names of sheets with routings, orders or reports, and OtherSheet in those of other sheets.
	RoutingSheet Topic = "routing sheet"
	OtherSheet   Topic = "other sheet"
	// OtherMeasure turns a header into something that is not read, as in "Lead time".
	OtherMeasure Topic = "other measure"
	Count        Topic = "count"
	PieceCount   Topic = "piece count"
	Period       Topic = "period"
	StandIn      Topic = "stand-in"
	// Substance is a header that names the part in some systems, and what it is made of in others.
	Substance Topic = "substance"
	// LineItem is a header that names the part in some systems, and numbers the rows in others.
	LineItem Topic = "line item"
	// Revision tells apart the routings of one part, and Rank the machines of one operation.
	Revision Topic = "revision"
	Rank     Topic = "rank"
	OutOfUse Topic = "out of use"
	// Kind heads the names under which like machines are gathered.
	Kind Topic = "kind"
	// LotSize is the quantity of a work order, Made the good pieces that a report counts, and Loss the others.
	LotSize Topic = "lot size"
	Made    Topic = "made"
	Loss    Topic = "loss"
	// Elapsed is how long a report took, from Start to End. PerPiece marks a time for one piece.
	Elapsed  Topic = "elapsed"
	Start    Topic = "start"
	End      Topic = "end"
	PerPiece Topic = "per piece"
	Setup    Topic = "setup"
	// Per stands between a time and its pieces. BaseQuantity and Unit head columns with those pieces and with the time's unit.
	Per          Topic = "per"
	BaseQuantity Topic = "base quantity"
	Unit         Topic = "unit"
	Lot          Topic = "lot"
	// Worker is found in headers and in values. MachineOrWorker heads machines in some systems, and people in others.
	Worker          Topic = "worker"
	MachineOrWorker Topic = "machine or worker"
	// Parent heads a column that refers to another row of its own table.
	Parent Topic = "parent"
	// Scope heads a column that a planner may want to filter by.
	Scope Topic = "scope"
	// Width, Depth and Length head a machine's footprint, and X and Y its place. A word of Floor may stand beside them.
	Width  Topic = "width"
	Depth  Topic = "depth"
	Length Topic = "length"
	X      Topic = "x"
	Y      Topic = "y"
	Floor  Topic = "floor"
	// MoveCost heads what it costs to move a machine. A word for the machine or a currency may stand beside it.
	MoveCost Topic = "move cost"
	// Load heads the pieces that are carried at a time.
	Load    Topic = "load"
	Minutes Topic = "minutes"
	Hours   Topic = "hours"
	Seconds Topic = "seconds"
)

var topics = []Topic{
	Code, Name, Description, OtherMeasure, Count, PieceCount, Period, StandIn, Substance, LineItem,
	Revision, Rank, OutOfUse, Kind, LotSize, Made, Loss, Elapsed, Start, End, PerPiece, Setup,
	Per, BaseQuantity, Unit, Lot, Worker, MachineOrWorker, Parent, Scope,
	Width, Depth, Length, X, Y, Floor, MoveCost, Load, Minutes, Hours, Seconds,
	Joiner, Neutral, Component, Date, Rate, Planned, Actual, Whole, Stoppage, Labour, RoutingSheet, OtherSheet,
}

// Value is a list of texts that mean the same in a cell. Its value is its name under [cell values].
type Value string

// The lists of values.
const (
	Yes     Value = "yes"
	No      Value = "no"
	Nothing Value = "nothing"
	// Total begins the label of a sum, and ClosingTotal ends it.
	Total        Value = "total"
	ClosingTotal Value = "closing total"
	Page         Value = "page"
	Ditto        Value = "ditto"
	Or           Value = "or"
	Pieces       Value = "pieces"
	Month        Value = "month"
)

var values = []Value{Yes, No, Nothing, Total, ClosingTotal, Page, Ditto, Or, Pieces, Month}
