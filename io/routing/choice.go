// Package routing reads a shop from a routing table, as planners and ERP systems save it. See docs/input.md.
//
// Open reads a file's sheets, Source.Detect works out how its table is arranged, and Source.Read builds the shop.
// ReadFile does all three.
package routing

import (
	"fmt"
	"slices"
	"strings"

	"cellwright/io/internal/mapping"
	"cellwright/io/internal/profile"
	"cellwright/io/internal/table"
	"cellwright/solver/shop"
)

// Form is the way in which a table is arranged.
type Form int

// The forms. AnyForm leaves it to detection.
const (
	AnyForm Form = iota
	// Operations has a row for each operation, or for each work report.
	Operations
	// Routes has each route in one cell.
	Routes
	// Across has a column for each step, with the machine's name in it.
	Across
	// Matrix has a row for each part or plan, and a column for each machine.
	Matrix
	// MachineRows is a matrix with a row for each machine.
	MachineRows
)

// String is the form's name on the command line.
func (f Form) String() string { return mapping.FormNames[f] }

// MarshalText gives String.
func (f Form) MarshalText() ([]byte, error) { return []byte(f.String()), nil }

// UnmarshalText is the inverse of String.
func (f *Form) UnmarshalText(text []byte) error {
	return parseName(f, mapping.FormNames, "layout", text)
}

// Role is what a column is taken for.
type Role int

// The roles.
const (
	Ignored Role = iota
	Part
	Plan
	// Step is the number that orders the operations.
	Step
	// Machine is a machine, or in the form Routes a whole route.
	// In the form Operations, further Machine columns are alternatives to the first.
	Machine
	Demand
	Time
	Copies
	Capacity
	Department
	// Order is the work order of a report, in a log of work reports.
	Order
	// Marks is a column of a matrix.
	Marks
	// Kind gathers like machines, such as five lathes, as copies of one type. It is never detected, only offered.
	Kind
	// Process names the operation where there are no step numbers. Neighbouring rows with one process are a choice of machines.
	Process
	// Unit is that of the Time in its row, and BaseQuantity the pieces that the Time is for.
	Unit
	BaseQuantity
	// Width and Depth are a machine's footprint, and X and Y where its top left corner is today.
	Width
	Depth
	X
	Y
	// Load is the pieces of a part that are carried at a time.
	Load
)

// String is the role's name on the command line.
func (r Role) String() string { return mapping.RoleNames[r] }

// MarshalText gives String.
func (r Role) MarshalText() ([]byte, error) { return []byte(r.String()), nil }

// UnmarshalText is the inverse of String.
func (r *Role) UnmarshalText(text []byte) error { return parseName(r, mapping.RoleNames, "role", text) }

func parseName[E ~int](into *E, names []string, what string, text []byte) error {
	index := slices.Index(names, strings.ToLower(string(text)))
	if index < 0 {
		return fmt.Errorf("There is no %s %q. Choose one of: %s.", what, text, strings.Join(names, ", "))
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
	// SkipHidden leaves out the rows that Excel hides, and Filters those that do not pass them all.
	SkipHidden bool     `json:"skip_hidden,omitempty"`
	Filters    []Filter `json:"filters,omitempty"`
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
	wishes := mapping.Wishes{HeaderRow: c.HeaderRow, Form: mapping.Form(c.Form)}
	for _, column := range c.Columns {
		wishes.Columns = append(wishes.Columns, column.wish())
	}
	return wishes
}

func (c Column) wish() mapping.Wish {
	role := mapping.Role(c.Role)
	mayBeListed := c.Letter == "" && (role.DescribesMachine() || role.DescribesPart())
	return mapping.Wish{ColumnName: mapping.ColumnName{Letter: c.Letter, Header: c.Header}, Role: role, Optional: mayBeListed}
}

func columnOf(c *profile.Column, role mapping.Role) Column {
	return Column{Letter: table.ColumnName(c.Index), Header: c.Header, Role: Role(role)}
}
