package main

import (
	"context"
	"errors"
	"slices"

	"github.com/spf13/pflag"

	"cellwright/internal/core/importing"
	"cellwright/internal/phrase"
	"cellwright/internal/safefile"
)

// invocation is one call of a command on a file: its flags, and the file on its way to a plan.
type invocation struct {
	console
	flags    *pflag.FlagSet
	reading  inputFlags
	settings settingsFlags
	out      output
	asJSON   bool

	importing.Table
	// question is empty where nothing is in doubt.
	question string
	// taken is nil without --suggested.
	taken []answerSuggestion
}

// invoke starts a command, whose call is shown in its help.
func (c console) invoke(call phrase.Text) *invocation {
	in := &invocation{console: c, flags: c.newFlags(call)}
	in.settings.flags = in.flags
	in.flags.BoolVar(&in.asJSON, "json", false, phrase.Say("write JSON alone to standard output"))
	return in
}

// open reads the file that the arguments name. The checks come first, so that a wrong call shows before a large file is read.
func (in *invocation) open(ctx context.Context, arguments []string, checks ...func() error) error {
	operands, err := parse(in.flags, arguments, 1)
	if err != nil {
		return err
	}
	for _, check := range append(checks, in.out.check) {
		err = errors.Join(err, check())
	}
	if err != nil {
		return err
	}
	if in.Table, err = in.reading.read(ctx, operands[0]); err != nil {
		return err
	}
	for _, path := range in.out.paths {
		if safefile.Same(path, in.Origin().Source) {
			return phrase.Errorf("--out would overwrite the routing table %s. Choose another name.", in.Name)
		}
	}
	if in.question = firstQuestion(in.Table); in.question != "" {
		in.say(in.question + "\n")
	}
	asked := askedWarnings(in.Table)
	if in.Reading != nil {
		in.Warnings = slices.Concat(in.Warnings, hints(in.Reading, !in.settings.suggested))
	}
	if in.settings.suggested {
		err = in.takeSuggestions(ctx)
	}
	in.Warnings = slices.DeleteFunc(in.Warnings, func(warning string) bool { return slices.Contains(asked, warning) })
	return err
}

// questionFirst gives the warnings for the JSON.
func (in *invocation) questionFirst(warnings []string) []string {
	if in.question == "" {
		return append([]string{}, warnings...)
	}
	return append([]string{in.question}, warnings...)
}

// save writes the plan to each file that --out names.
func (in *invocation) save(ctx context.Context) error {
	return in.out.save(ctx, in.Plan, in.Origin().WithPassword(in.reading.password()), in.console)
}
