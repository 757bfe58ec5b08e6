// Command cellwright-cli is Cellwright without a window. See docs/cli.md.
package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"

	"github.com/spf13/pflag"

	"cellwright/internal/phrase"
	"cellwright/internal/version"
)

const usage phrase.Text = `Cellwright groups machines into cells, and parts into families.

  cellwright-cli solve FILE [flags]    form cells
  cellwright-cli place FILE [flags]    put the machines of a saved workbook, or of a routing table, on a floor
  cellwright-cli inspect FILE          show what was read from a routing table, and how
  cellwright-cli evaluate FILE.xlsx    recount the layout in a saved workbook, with any edits made in Excel
  cellwright-cli sample NAME FILE.xlsx write a built-in table: paper, machine-shop or template
  cellwright-cli version

For a real shop, begin with: cellwright-cli solve FILE --suggested --out cells.xlsx
Add --help to a command to see its flags.
`

// The exit statuses.
const (
	exitResult = iota
	exitBadInput
	exitWrongCall
)

// wrongCall is an error in the arguments themselves.
type wrongCall struct{ error }

// console is where a command writes: results to out, and progress and warnings to messages.
type console struct {
	out, messages io.Writer
	// interactive is set where messages is a terminal.
	interactive bool
}

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	context.AfterFunc(ctx, stop) // a second Ctrl-C ends the program at once
	info, err := os.Stderr.Stat()
	os.Exit(run(ctx, os.Args[1:], console{os.Stdout, os.Stderr, err == nil && info.Mode()&os.ModeCharDevice != 0}))
}

func run(ctx context.Context, arguments []string, c console) int {
	if len(arguments) == 0 {
		c.say(usage.String())
		return exitWrongCall
	}
	var err error
	switch command, rest := arguments[0], arguments[1:]; command {
	case "solve":
		err = solve(ctx, rest, c)
	case "place":
		err = place(ctx, rest, c)
	case "inspect":
		err = inspect(ctx, rest, c)
	case "evaluate":
		err = evaluate(ctx, rest, c)
	case "sample":
		err = sample(ctx, rest, c)
	case "version", "--version":
		_, err = fmt.Fprintln(c.out, "cellwright-cli", version.Number)
	case "help", "--help", "-h":
		_, err = fmt.Fprint(c.out, usage)
	default:
		err = wrongCall{phrase.Errorf("There is no command %q.", command)}
	}
	switch {
	case err == nil, errors.Is(err, pflag.ErrHelp):
		return exitResult
	case errors.As(err, new(wrongCall)):
		c.say(err.Error() + "\n" + phrase.Say("Run cellwright-cli help to see how to call it."))
		return exitWrongCall
	case errors.Is(err, context.Canceled):
		c.say(phrase.Say("Stopped before the file was read."))
	default:
		c.say(err.Error())
	}
	return exitBadInput
}

func (c console) say(message string) {
	_, _ = fmt.Fprintln(c.messages, message)
}

func (c console) warn(warnings []string) {
	for _, warning := range warnings {
		c.say(phrase.Say("Warning: %s", warning))
	}
}

// newFlags starts the flags of a command, whose call is shown in its help.
func (c console) newFlags(call phrase.Text) *pflag.FlagSet {
	flags := pflag.NewFlagSet(call.String(), pflag.ContinueOnError)
	flags.SortFlags = false
	flags.SetOutput(io.Discard)
	flags.Usage = func() { _, _ = fmt.Fprint(c.out, phrase.Say("cellwright-cli %s\n\n%s", call, flags.FlagUsages())) }
	return flags
}

// parse returns the operands, of which there must be so many.
func parse(flags *pflag.FlagSet, arguments []string, operands int) ([]string, error) {
	if err := flags.Parse(arguments); errors.Is(err, pflag.ErrHelp) {
		return nil, err
	} else if err != nil {
		return nil, wrongCall{err}
	}
	if flags.NArg() != operands {
		return nil, wrongCall{phrase.Errorf("The call is: cellwright-cli %s", flags.Name())}
	}
	return flags.Args(), nil
}
