package setting

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"time"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/solver/layout"
)

// Value points at a field, and knows its notation and its range. An error calls the setting by the given name.
type Value interface {
	fmt.Stringer
	set(name, text string) error
}

func refuseUnless(ok bool, refusal phrase.Text, name, text string) error {
	if ok {
		return nil
	}
	return errors.New(refusal.With(name, text))
}

// Switch is on or off.
type Switch bool

func (s Switch) String() string {
	if s {
		return "yes"
	}
	return "no"
}

func (s *Switch) set(_, text string) error {
	*s = text == "yes" || text == "true"
	return nil
}

// offSwitch is a Switch that is on by default. Its field holds that it is off.
type offSwitch bool

func (s offSwitch) String() string { return Switch(!s).String() }

func (s *offSwitch) set(name, text string) error {
	err := (*Switch)(s).set(name, text)
	*s = !*s
	return err
}

// Count is a whole number, with 0 for a limit that is left open.
type Count int

func (c Count) String() string { return strconv.Itoa(int(c)) }

func (c *Count) set(name, text string) error {
	value, err := strconv.ParseInt(text, 10, 32)
	*c = Count(value)
	return refuseUnless(err == nil && value >= 0, "%s takes a whole number of 0 or more, not %q.", name, text)
}

// countOrAuto spells 0 as auto.
type countOrAuto struct{ *Count }

func (c countOrAuto) set(name, text string) error {
	*c.Count = 0
	ok := text == auto || c.Count.set(name, text) == nil && *c.Count > 0
	return refuseUnless(ok, "%s takes a number from 1, or auto, not %q. {auto is typed just so}", name, text)
}

type seed uint64

func (s seed) String() string { return strconv.FormatUint(uint64(s), 10) }

func (s *seed) set(name, text string) error {
	value, err := strconv.ParseUint(text, 0, 64)
	*s = seed(value)
	return refuseUnless(err == nil, "%s takes a whole number of 0 or more, not %q.", name, text)
}

type share float64

func (s share) String() string { return strconv.FormatFloat(float64(s), 'f', -1, 64) }

func (s *share) set(name, text string) error {
	value, err := strconv.ParseFloat(text, 64)
	*s = share(value)
	return refuseUnless(err == nil && value >= 0 && value <= 1, "%s takes a number from 0 to 1, such as 0.25, not %q. {0.25 is typed just so}", name, text)
}

// complement is a share whose default is 1. Its field holds the rest, so that the zero Settings stay the default.
type complement float64

func (c complement) share() share {
	return share(layout.Scoring{VoidDiscount: float64(c)}.VoidWeight())
}

func (c complement) String() string { return c.share().String() }

func (c *complement) set(name, text string) error {
	err := (*share)(c).set(name, text)
	*c = 1 - *c
	return err
}

// ceiling is a share above 0 whose default is 1. Its field holds that as 0.
type ceiling float64

func (c ceiling) share() share { return share(cmp.Or(c, 1)) }

func (c ceiling) String() string { return c.share().String() }

func (c *ceiling) set(name, text string) error {
	ok := (*share)(c).set(name, text) == nil && *c > 0
	if *c == 1 {
		*c = 0
	}
	return refuseUnless(ok, "%s takes a number above 0 and up to 1, such as 0.85, not %q. {0.85 is typed just so}", name, text)
}

type duration struct{ *time.Duration }

func (d duration) set(name, text string) (err error) {
	*d.Duration, err = time.ParseDuration(text)
	return refuseUnless(err == nil, "%s takes a time such as 2s, or 0 for the default, not %q. {2s is typed just so}", name, text)
}

type positiveDuration struct{ duration }

func (d positiveDuration) set(name, text string) error {
	ok := d.duration.set(name, text) == nil && *d.Duration > 0
	return refuseUnless(ok, "%s takes a time above 0, such as 2s, not %q. {2s is typed just so}", name, text)
}

// named is one of a few values, each of which goes by its String.
type named[T fmt.Stringer] struct {
	field  *T
	values []T
}

func oneOf[T fmt.Stringer](field *T, values ...T) Value { return named[T]{field, values} }

func (n named[T]) String() string { return (*n.field).String() }

func (n named[T]) set(name, text string) error { return Choose(name, text, n.field, n.values...) }

// Choose sets a field to the value that goes by a text. An error calls the field by the given name.
func Choose[T fmt.Stringer](name, text string, field *T, values ...T) error {
	at := slices.IndexFunc(values, func(value T) bool { return value.String() == text })
	if at < 0 {
		return phrase.Errorf("%s cannot be %q. Choose one of: %s.", name, text, phrase.Series(lists.Map(values, T.String)))
	}
	*field = values[at]
	return nil
}
