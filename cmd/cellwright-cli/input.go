package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/pflag"

	"cellwright/internal/core/importing"
	"cellwright/internal/phrase"
	"cellwright/io/routing"
)

// inputFlags say how to read a routing table.
type inputFlags struct {
	options       routing.Options
	sheet         string
	headerRow     string
	form          routing.Form
	timeIs        routing.TimeBasis
	columns       []string
	noOrders      bool
	skipHidden    bool
	only, without []string
}

func (f *inputFlags) register(flags *pflag.FlagSet) {
	flags.StringVar(&f.sheet, "sheet", "", phrase.Say("the `name` of the sheet with the routings"))
	flags.StringVar(&f.headerRow, "header-row", "", phrase.Say("the `row` with the column names, or none"))
	flags.TextVar(&f.form, "layout", routing.AnyForm, phrase.Say("the table's `layout`: operations, routes, across, matrix or machine-rows"))
	flags.StringArrayVar(&f.columns, "column", nil,
		phrase.Say("`ROLE=COLUMN`, by header or letter; repeatable. Roles:\n%s", roleList()))
	flags.BoolVar(&f.noOrders, "no-orders", false, phrase.Say("no column names a work order"))
	flags.TextVar(&f.timeIs, "time-is", routing.AnyBasis,
		phrase.Say("`what` the times stand for: one piece, the whole order, or a rate in pieces an hour: piece, order, rate or none"))
	flags.BoolVar(&f.skipHidden, "skip-hidden", false, phrase.Say("leave out the rows that Excel hides"))
	flags.StringArrayVar(&f.only, "only", nil, phrase.Say("`COLUMN=VALUE`: read only the rows with this value, such as Plant=1000; repeatable"))
	flags.StringArrayVar(&f.without, "without", nil, phrase.Say("`COLUMN=VALUE`: leave out the rows with this value; repeatable"))
	flags.StringVar(&f.options.Encoding, "encoding", "", phrase.Say("a text file's `encoding`, such as utf-8, windows-1250 or shift_jis"))
	f.registerPassword(flags)
}

func (f *inputFlags) registerPassword(flags *pflag.FlagSet) {
	flags.StringVar(&f.options.Password, "password", "", phrase.Say("a protected workbook's `password`; or set CELLWRIGHT_PASSWORD"))
}

func (f *inputFlags) choice() (routing.Choice, error) {
	choice := routing.Choice{Sheet: f.sheet, Form: f.form, NoOrders: f.noOrders, SkipHidden: f.skipHidden, TimeIs: f.timeIs}
	if f.headerRow == "none" {
		choice.HeaderRow = routing.NoHeader
	} else if f.headerRow != "" {
		var err error
		if choice.HeaderRow, err = strconv.Atoi(f.headerRow); err != nil || choice.HeaderRow < 1 {
			return choice, wrongCall{phrase.Errorf("--header-row takes a row number or none, not %q.", f.headerRow)}
		}
	}
	for _, pair := range f.columns {
		role, header, _ := strings.Cut(pair, "=")
		column := routing.Column{Header: header}
		if err := column.Role.UnmarshalText([]byte(role)); err != nil || header == "" {
			return choice, wrongCall{errors.Join(phrase.Errorf("--column takes ROLE=COLUMN, such as part=B, not %q.", pair), err)}
		}
		choice.Columns = append(choice.Columns, column)
	}
	kept, keptErr := filtersOf("--only", f.only, false)
	dropped, droppedErr := filtersOf("--without", f.without, true)
	choice.Filters = append(kept, dropped...)
	return choice, cmp.Or(keptErr, droppedErr)
}

// filtersOf gathers the values that are given for one column into one filter.
func filtersOf(flag string, pairs []string, exclude bool) ([]routing.Filter, error) {
	var filters []routing.Filter
	for _, pair := range pairs {
		header, value, found := strings.Cut(pair, "=")
		if !found || header == "" {
			return nil, wrongCall{phrase.Errorf("%s takes COLUMN=VALUE, such as Plant=1000, not %q.", flag, pair)}
		}
		at := slices.IndexFunc(filters, func(filter routing.Filter) bool { return strings.EqualFold(filter.Header, header) })
		if at < 0 {
			at, filters = len(filters), append(filters, routing.Filter{Header: header, Exclude: exclude})
		}
		filters[at].Values = append(filters[at].Values, value)
	}
	return filters, nil
}

// read opens a routing table, or a workbook that Cellwright has saved.
func (f *inputFlags) read(ctx context.Context, path string) (table importing.Table, err error) {
	table = importing.File(path)
	if table.Asked, err = f.choice(); err != nil {
		return table, err
	}
	table.Options = routing.Options{Encoding: f.options.Encoding, Password: f.password()}
	if err = table.Open(ctx, nil); err == nil {
		err = table.Err
	}
	if errors.Is(err, routing.ErrPassword) {
		err = phrase.Errorf("%w Use --password.", err)
	}
	if err == nil {
		return table, nil
	}
	for _, question := range doubts(table) {
		err = fmt.Errorf("%w\n%s", err, questionText(table, question))
	}
	return table, phrase.Errorf("%s: %w", table.Name, err)
}

func (f *inputFlags) password() string {
	return cmp.Or(f.options.Password, os.Getenv("CELLWRIGHT_PASSWORD"))
}

func roleList() string {
	const namesInALine = 8
	var lines []string
	for names := range slices.Chunk(routing.RoleNames(), namesInALine) {
		lines = append(lines, strings.Join(names, ", "))
	}
	return strings.Join(lines, ",\n")
}
