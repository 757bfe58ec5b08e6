// Command cellwright-cli is Cellwright without a window. See docs/cli.md.
package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"strings"

	"github.com/spf13/pflag"

	"cellwright/internal/phrase"
	"cellwright/internal/version"
)

// The calls of the commands, for their help.
const (
	solveCall    phrase.Text = "cellwright-cli solve FILE [flags]"
	placeCall    phrase.Text = "cellwright-cli place FILE [flags]"
	inspectCall  phrase.Text = "cellwright-cli inspect FILE [flags]"
	evaluateCall phrase.Text = "cellwright-cli evaluate FILE.xlsx [flags]"
	sampleCall   phrase.Text = "cellwright-cli sample NAME FILE.xlsx"
)

func usage() string {
	command := func(call, does phrase.Text) []string { return []string{"  " + call.String(), does.String()} }
	commands := aligned(2,
		command(solveCall, "form cells"),
		command(placeCall, "put the machines of a saved workbook, or of a routing table, on a floor"),
		command(inspectCall, "show what was read from a routing table, and how"),
		command(evaluateCall, "recount the layout in a saved workbook, with any edits made in Excel"),
		command(sampleCall, "write a built-in table: paper, machine-shop or template"),
		command("cellwright-cli version", "print the version"))
	return strings.Join([]string{
		phrase.Say("Cellwright groups machines into cells, and parts into families."), "",
		strings.Join(commands, "\n"), "",
		phrase.Say("For a real shop, begin with: cellwright-cli solve FILE --suggested --out cells.xlsx"),
		phrase.Say("Add --help to a command to see its flags, and --language for another language: %s.", languageCodes()),
	}, "\n")
}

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
	arguments, err := takeLanguage(arguments)
	if err == nil && len(arguments) == 0 {
		c.say(usage())
		return exitWrongCall
	}
	if err == nil {
		err = runCommand(ctx, arguments[0], arguments[1:], c)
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

func runCommand(ctx context.Context, command string, arguments []string, c console) error {
	switch command {
	case "solve":
		return solve(ctx, arguments, c)
	case "place":
		return place(ctx, arguments, c)
	case "inspect":
		return inspect(ctx, arguments, c)
	case "evaluate":
		return evaluate(ctx, arguments, c)
	case "sample":
		return sample(ctx, arguments, c)
	case "version", "--version":
		return c.print("cellwright-cli " + version.Number) // Not translated: it is the name.
	case "help", "--help", "-h":
		return c.print(usage())
	}
	return wrongCall{phrase.Errorf("There is no command %q.", command)}
}

// print writes a result.
func (c console) print(lines ...string) error {
	_, err := fmt.Fprintln(c.out, strings.Join(lines, "\n"))
	return err
}

func (c console) say(message string) {
	_, _ = fmt.Fprintln(c.messages, message)
}

func (c console) warn(warnings []string) {
	for _, warning := range warnings {
		c.say(phrase.Say("Warning: %s", warning))
	}
}
