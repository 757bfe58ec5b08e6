package main

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/pflag"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
)

// takeLanguage speaks the language that the arguments ask for, and returns the others.
// It comes before all other flags, since their help and their errors are in that language.
func takeLanguage(arguments []string) (others []string, err error) {
	const flag = "--language"
	phrase.Use(phrase.English)
	for at := 0; at < len(arguments); at++ {
		name, code, hasCode := strings.Cut(arguments[at], "=")
		if arguments[at] == "--" {
			return append(others, arguments[at:]...), nil
		}
		if name != flag {
			others = append(others, arguments[at])
			continue
		}
		if !hasCode && at+1 < len(arguments) {
			at++
			code = arguments[at]
		}
		language, found := phrase.Find(code)
		if !found {
			return nil, wrongCall{phrase.Errorf("%s cannot be %q. Choose one of: %s.", flag, code, languageCodes())}
		}
		phrase.Use(language)
	}
	return others, nil
}

func languageCodes() string {
	return phrase.Series(lists.Map(phrase.Languages(), func(language phrase.Language) string { return string(language) }))
}

// newFlags starts the flags of a command, whose call is shown in its help.
func (c console) newFlags(call phrase.Text) *pflag.FlagSet {
	flags := pflag.NewFlagSet(call.String(), pflag.ContinueOnError)
	flags.SortFlags = false
	flags.SetOutput(io.Discard)
	flags.Usage = func() { _, _ = fmt.Fprint(c.out, flags.Name(), "\n\n", flagHelp(flags), "\n") }
	return flags
}

// flagHelp stands in for that of pflag, which has English of its own and lines up by bytes.
func flagHelp(flags *pflag.FlagSet) string {
	const indent, gap = "      ", 3
	var rows [][]string
	add := func(flag *pflag.Flag) {
		value, help := pflag.UnquoteUsage(flag)
		if !slices.Contains([]string{"", "0", "false", "[]"}, flag.DefValue) {
			help += " " + phrase.Say("(default %s)", flag.DefValue)
		}
		call := indent + "--" + flag.Name + " " + value
		for line := range strings.SplitSeq(help, "\n") {
			rows, call = append(rows, []string{call, line}), ""
		}
	}
	flags.VisitAll(add)
	add(&pflag.Flag{Name: "language", Usage: phrase.Say("the `language` of all words: %s", languageCodes()), DefValue: string(phrase.English)})
	return strings.Join(aligned(gap, rows...), "\n")
}

// parse returns the operands, of which there must be so many.
func parse(flags *pflag.FlagSet, arguments []string, operands int) ([]string, error) {
	if err := flags.Parse(arguments); errors.Is(err, pflag.ErrHelp) {
		return nil, err
	} else if err != nil {
		return nil, wrongCall{reworded(err)}
	}
	if flags.NArg() != operands {
		return nil, wrongCall{phrase.Errorf("The call is: %s", flags.Name())}
	}
	return flags.Args(), nil
}

// reworded says an error of pflag in the language in use.
func reworded(err error) error {
	unknown := func(flag string) error { return phrase.Errorf("%s is an unknown flag.", flag) }
	if absent, is := errors.AsType[*pflag.NotExistError](err); is && absent.GetSpecifiedShortnames() != "" {
		return unknown("-" + absent.GetSpecifiedShortnames())
	} else if is {
		return unknown("--" + absent.GetSpecifiedName())
	}
	if malformed, is := errors.AsType[*pflag.InvalidSyntaxError](err); is {
		return unknown(malformed.GetSpecifiedFlag())
	}
	if bare, is := errors.AsType[*pflag.ValueRequiredError](err); is {
		return phrase.Errorf("%s needs a value.", "--"+bare.GetSpecifiedName())
	}
	if invalid, is := errors.AsType[*pflag.InvalidValueError](err); is {
		return rewordedValue(invalid)
	}
	return err
}

func rewordedValue(invalid *pflag.InvalidValueError) error {
	flag, value := "--"+invalid.GetFlag().Name, invalid.GetValue()
	if !errors.As(invalid, new(*strconv.NumError)) {
		return fmt.Errorf("%s: %w", flag, invalid.Unwrap()) // it is one of ours
	}
	switch invalid.GetFlag().Value.Type() {
	case "bool":
		return phrase.Errorf("%s takes true or false, not %q.", flag, value)
	case "int":
		return phrase.Errorf("%s takes a whole number of 0 or more, not %q.", flag, value)
	}
	return phrase.Errorf("%s takes a number such as 2.5, with a point, not %q.", flag, value)
}
