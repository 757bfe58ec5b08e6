package gui

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"cellwright/gui/internal/document"
	"cellwright/gui/internal/store"
	"cellwright/internal/planning/samples"
	"cellwright/internal/safefile"
	"cellwright/io/routing"
	"cellwright/io/workbook"
)

// importing is a routing table on its way in.
type importing struct {
	// path is empty for a pasted table.
	name, path string
	data       []byte
	options    routing.Options
	// keepsLayout is set where the routings go under the open plan.
	keepsLayout bool

	source *routing.Source
	choice routing.Choice
	// reading is nil where the choice gives err.
	reading *routing.Reading
	err     error
	// recalled is set where the choice is one that was remembered, and changed where the planner has altered it.
	recalled, changed bool
}

// openPath is how the menu, a drop, an argument and a recent file all open a file. The open document
// stays until the new one has been read.
func (w *window) openPath(path string) { w.open(fileImport(path)) }

func fileImport(path string) importing {
	if absolute, err := filepath.Abs(path); err == nil {
		path = absolute
	}
	return importing{name: filepath.Base(path), path: path}
}

func (w *window) reloadFrom(path string) {
	in := fileImport(path)
	in.keepsLayout = true
	w.open(in)
}

func (w *window) openClipboard() {
	if content := w.app.Clipboard().Content(); strings.Contains(strings.TrimSpace(content), "\n") {
		w.open(importing{name: "Pasted table", data: []byte(content)})
	} else {
		w.tell("There is no table to paste", "Select the routing table in Excel, with its headers, and copy it. Then paste it here.")
	}
}

func (w *window) openSample(sample samples.Sample) {
	w.whenSafeToLeave(func() {
		w.setDocument(document.New(document.State{Source: sample.Title, Shop: sample.Shop, Settings: sample.Settings}, document.File{}), nil)
		w.status.say("Press Solve to form cells.")
	})
}

func (w *window) open(in importing) {
	remembered, label := w.preferences.Imports, "Reading "+in.name+"…"
	w.startJob(label, func(j *job) func() {
		in.options.Progress = j.progress(label)
		then, err := w.read(j.ctx, in, remembered)
		switch {
		case j.ctx.Err() != nil:
			return func() { w.status.say("Stopped reading " + in.name + ".") }
		case errors.Is(err, routing.ErrPassword):
			return func() { w.askPassword(in) }
		case err != nil:
			return func() { w.tell(in.name+" cannot be opened", err.Error()) }
		}
		return then
	})
}

// read runs in the background, and returns what the window is to do with the file.
func (w *window) read(ctx context.Context, in importing, remembered []store.Import) (then func(), err error) {
	if in.data == nil {
		if in.data, err = safefile.Read(in.path); err != nil {
			return nil, err
		}
	}
	state, warnings, err := workbook.Decode(ctx, in.data, workbook.DecodeOptions{Password: in.options.Password, Progress: in.options.Progress})
	if !errors.Is(err, workbook.ErrNotDocument) {
		return func() { w.openWorkbook(in, state, warnings) }, err
	}
	if err := in.parse(ctx); err != nil {
		return nil, err
	}
	// A complete choice would hide what detection had to assume, so only a remembered one is handed back.
	var choice routing.Choice
	if slices.ContainsFunc(remembered, func(earlier store.Import) bool { return in.recall(ctx, earlier) }) {
		choice = in.choice
	}
	in.readAs(ctx, choice)
	return func() { w.showReview(in) }, nil
}

func (in *importing) parse(ctx context.Context) error {
	source, err := routing.Parse(ctx, in.data, in.options)
	if err != nil {
		return err
	}
	in.source = source
	in.choice, err = source.Detect(routing.Choice{})
	return err
}

// recall takes an earlier import's choice if this table has the same headers, in that import's encoding.
func (in *importing) recall(ctx context.Context, earlier store.Import) bool {
	trial := *in
	if earlier.Encoding != "" && in.source.Encoding() != "" && !strings.HasPrefix(in.source.Encoding(), "utf") && in.source.Encoding() != earlier.Encoding {
		if trial.options.Encoding = earlier.Encoding; trial.parse(ctx) != nil {
			return false
		}
	}
	if trial.choice, trial.recalled = earlier.Recall(trial.source, trial.choice); trial.recalled {
		*in = trial
	}
	return trial.recalled
}

// readAs completes a choice and reads by it.
func (in *importing) readAs(ctx context.Context, choice routing.Choice) {
	in.reading = nil
	if completed, err := in.source.Detect(choice); err != nil {
		in.err = err
	} else {
		in.choice = completed
		in.reading, in.err = in.source.Read(ctx, choice)
	}
}

func (w *window) askPassword(in importing) {
	hint := "The workbook is protected. The password is not stored."
	if in.options.Password != "" {
		hint = "That password does not open it. Check upper and lower case."
	}
	entry := w.askText("Password for "+in.name, hint, "", "Open", func(password string) error {
		in.options.Password = password
		w.open(in)
		return nil
	})
	entry.Password = true
	entry.Refresh()
}

func (w *window) openWorkbook(in importing, state document.State, warnings []string) {
	if in.keepsLayout {
		w.showDocument()
		w.reload(in.name, state)
		return
	}
	file := document.File{}.SavedAt(in.path, in.data)
	if in.options.Password != "" {
		file = document.File{Source: in.path}
		warnings = append(warnings, "Cellwright saves without a password, so it will ask for a new name when you save.")
	}
	w.whenSafeToLeave(func() {
		w.addRecent(in.path)
		w.setDocument(document.New(state, file), nil)
		w.status.say("Opened " + in.name + ".")
		if len(warnings) > 0 {
			w.tell("About this workbook", strings.Join(warnings, "\n\n"))
		}
	})
}

// accept opens the table as the review shows it.
func (w *window) accept(in importing) {
	if in.changed {
		w.preferences.Remember(store.Import{Choice: in.choice, Encoding: in.options.Encoding})
		w.savePreferences()
	}
	if in.path != "" {
		w.addRecent(in.path)
	}
	state := document.State{Source: in.name, Shop: in.reading.Shop}
	if in.keepsLayout {
		w.imported, w.doc.File.Source = &in, in.path
		w.showDocument()
		w.reload(in.name, state)
		return
	}
	w.whenSafeToLeave(func() {
		w.setDocument(document.New(state, document.File{Source: in.path}), &in)
		w.status.say("Press Solve to form cells.")
	})
}

// reload puts new routings under the layout, and lists the differences.
func (w *window) reload(name string, fresh document.State) {
	const mostListed = 400
	edit, differences := document.Reload(w.doc.State(), name, fresh.Shop)
	w.plan.matrix.heat.Select(document.Selection{})
	if !w.apply(edit) {
		return
	}
	if more := len(differences) - mostListed; more > 0 {
		differences = append(slices.Clip(differences[:mostListed]), fmt.Sprintf("And %d more.", more))
	}
	if len(differences) == 0 {
		w.status.say("The routings in " + name + " are the same as before.")
	} else {
		w.tell("What has changed", strings.Join(differences, "\n"))
	}
}
