// Package routing reads a shop from a routing table, as planners and ERP systems save it. See docs/input.md.
//
// Open reads a file's sheets, Source.Detect works out how its table is arranged, and Source.Read builds the shop.
// ReadFile does all three.
package routing

import (
	"errors"
	"slices"
	"strings"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/io/internal/mapping"
	"cellwright/io/internal/profile"
	"cellwright/io/internal/table"
	"cellwright/solver/shop"
)

// Form is the way in which a table is arranged.
type Form mapping.Form

// The forms. AnyForm leaves it to detection.
const (
	AnyForm = Form(mapping.AnyForm)
	// Operations has a row for each operation, or for each work report.
	Operations = Form(mapping.Operations)
	// Routes has each route in one cell.
	Routes = Form(mapping.Routes)
	// Across has a column for each step, with the machine's name in it.
	Across = Form(mapping.Across)
	// Matrix has a row for each part or plan, and a column for each machine.
	Matrix = Form(mapping.Matrix)
	// MachineRows is a matrix with a row for each machine.
	MachineRows = Form(mapping.MachineRows)
)

// String is the form's name on the command line.
func (f Form) String() string { return mapping.FormNames[f] }

// MarshalText gives String.
func (f Form) MarshalText() ([]byte, error) { return []byte(f.String()), nil }

// UnmarshalText is the inverse of String.
func (f *Form) UnmarshalText(text []byte) error {
	return parseName(f, mapping.FormNames, "There is no layout %q. Choose one of: %s.", text)
}

// Role is what a column is taken for.
type Role mapping.Role

// The roles.
const (
	Ignored = Role(mapping.Ignored)
	Part    = Role(mapping.Part)
	Plan    = Role(mapping.Plan)
	// Step is the number that orders the operations.
	Step = Role(mapping.Step)
	// Machine is a machine, or in the form Routes a whole route.
	// In the form Operations, further Machine columns are alternatives to the first.
	Machine    = Role(mapping.Machine)
	Demand     = Role(mapping.Demand)
	Time       = Role(mapping.Time)
	Copies     = Role(mapping.Copies)
	Capacity   = Role(mapping.Capacity)
	Department = Role(mapping.Department)
	// Order is the work order of a report, in a log of work reports.
	Order = Role(mapping.Order)
	// Marks is a column of a matrix.
	Marks = Role(mapping.Marks)
	// Kind gathers like machines, such as five lathes, as copies of one type. It is never detected, only offered.
	Kind = Role(mapping.Kind)
	// Process names the operation where there are no step numbers. Neighbouring rows with one process are a choice of machines.
	Process = Role(mapping.Process)
	// Unit is that of the Time in its row, and BaseQuantity the pieces that the Time is for.
	Unit         = Role(mapping.Unit)
	BaseQuantity = Role(mapping.BaseQuantity)
	// Width and Depth are a machine's footprint, and X and Y where its top left corner is today.
	Width = Role(mapping.Width)
	Depth = Role(mapping.Depth)
	X     = Role(mapping.X)
	Y     = Role(mapping.Y)
	// Load is the pieces of a part that are carried at a time.
	Load = Role(mapping.Load)
	// Setup is the time to set a machine up for a lot. In a log it may also be a column that marks some reports as set-ups.
	Setup = Role(mapping.Setup)
	// Lot is the pieces of a part that are made after one set-up.
	Lot = Role(mapping.Lot)
	// MoveCost is what it costs to move one copy of a machine.
	MoveCost = Role(mapping.MoveCost)
)

// String is the role's name on the command line.
func (r Role) String() string { return mapping.Role(r).String() }

// Label is what a planner calls the role.
func (r Role) Label() string { return mapping.Role(r).Label() }

// RoleNames lists the String of every role, by its value.
func RoleNames() []string { return mapping.RoleNames() }

// MarshalText gives String.
func (r Role) MarshalText() ([]byte, error) { return []byte(r.String()), nil }

// UnmarshalText is the inverse of String.
func (r *Role) UnmarshalText(text []byte) error {
	return parseName(r, RoleNames(), "There is no role %q. Choose one of: %s.", text)
}

func parseName[E ~int](into *E, names []string, unknown phrase.Text, text []byte) error {
	index := slices.Index(names, strings.ToLower(string(text)))
	if index < 0 {
		return errors.New(unknown.With(string(text), phrase.Series(names)))
	}
	*into = E(index)
	return nil
}

// NoHeader is the HeaderRow of a table that starts with data.
const NoHeader = -1

// Choice says where the table is and how to read it. Detection fills in whatever is left zero.
type Choice struct {
	Sheet string `json:"sheet"`
	// HeaderRow counts from 1.
	HeaderRow int  `json:"header_row"`
	Form      Form `json:"layout"`
	// Columns gives columns their roles. A role that is given here is not detected elsewhere.
	Columns []Column `json:"columns"`
	// Elsewhere does the same, by header, for the lists of machines or parts that stand beside the routings.
	Elsewhere []Column `json:"elsewhere,omitempty"`
	// NoOrders says that no column names work orders, unless Columns gives one that role.
	NoOrders bool `json:"no_orders,omitempty"`
	// SkipHidden leaves out the rows that Excel hides, and Filters those that do not pass them all.
	SkipHidden bool     `json:"skip_hidden,omitempty"`
	Filters    []Filter `json:"filters,omitempty"`
	// TimeIs says what the times stand for. Detection leaves it as it is: Reading.TimeIs has what was taken.
	TimeIs TimeBasis `json:"time_is,omitzero"`
}

// Column is a column with its role.
type Column struct {
	// Letter is as in Excel. Where it is empty, the column is found by its Header.
	Letter string `json:"column"`
	Header string `json:"header"`
	Role   Role   `json:"role"`
	// InList is set for a column that is not in the routings, but in a list of machines or parts.
	InList bool `json:"in_list,omitempty"`
}

// With gives columns their roles, such as those of Reading.Offers, in place of the roles that they had.
func (c Choice) With(columns ...Column) Choice {
	c.Columns, c.Elsewhere = slices.Clone(c.Columns), slices.Clone(c.Elsewhere)
	for _, column := range columns {
		list := &c.Columns
		if column.InList {
			list = &c.Elsewhere
		}
		if at := slices.IndexFunc(*list, column.sameAs); at >= 0 {
			(*list)[at].Role = column.Role
		} else {
			*list = append(*list, column)
		}
	}
	return c
}

func (c Column) sameAs(other Column) bool {
	if c.Letter != "" && other.Letter != "" {
		return strings.EqualFold(c.Letter, other.Letter)
	}
	return shop.NameKey(c.Header) == shop.NameKey(other.Header)
}

func (c Choice) wishes() mapping.Wishes {
	return mapping.Wishes{HeaderRow: c.HeaderRow, Form: mapping.Form(c.Form), Columns: lists.Map(c.Columns, Column.wish), NoOrders: c.NoOrders}
}

func (c Column) wish() mapping.Wish {
	role := mapping.Role(c.Role)
	mayBeListed := c.Letter == "" && (role.DescribesMachine() || role.DescribesPart())
	return mapping.Wish{ColumnName: mapping.ColumnName{Letter: c.Letter, Header: c.Header}, Role: role, Optional: mayBeListed}
}

func columnOf(c *profile.Column, role mapping.Role) Column {
	return Column{Letter: table.ColumnName(c.Index), Header: c.Header, Role: Role(role)}
}
