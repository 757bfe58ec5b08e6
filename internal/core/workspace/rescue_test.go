package workspace_test

import (
	"bytes"
	"context"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"cellwright/internal/core/document"
	"cellwright/internal/core/importing"
	"cellwright/internal/core/jobs"
	"cellwright/internal/core/jobs/jobstest"
	"cellwright/internal/core/store"
	"cellwright/internal/core/workspace"
	"cellwright/solver"
	"cellwright/solver/floor"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

func TestMain(m *testing.M) { jobstest.Main(m) }

// rescuer is a planner whose time passes only when the test says so.
type rescuer struct {
	*planner
	panics *jobstest.Panics
}

// withWork runs a test on a solved example whose first cell is called Kept, as it is in the recovery copy.
func withWork(t *testing.T, test func(t *testing.T, p rescuer)) {
	synctest.Test(t, func(t *testing.T) {
		p := rescuer{solvedExample(t), jobstest.Expect(t)}
		p.rename("Kept")
		p.wait(workspace.LongestUnkept)
		test(t, p)
	})
}

func (p rescuer) rename(name string) { p.Plan.Apply(document.RenameCell(0, name)) }

// wait lets time pass, with the hand-overs that fall due.
func (p rescuer) wait(span time.Duration) {
	over := false
	time.AfterFunc(span+time.Millisecond, func() { p.queue <- func() { over = true } })
	p.until(func() bool { return over })
	p.settle()
}

// copies lists the recovery workbooks.
func (p rescuer) copies() []string {
	paths, _ := filepath.Glob(filepath.Join(p.folder, "recovery", "*.xlsx"))
	return paths
}

func (p rescuer) expectCopy(name string) {
	p.t.Helper()
	if len(p.copies()) != 1 {
		p.t.Fatalf("the recovery copies are %q", p.copies())
	}
	if kept := readWorkbook(p.t, p.copies()[0]).Layout.Cells[0].Name; kept != name {
		p.t.Fatalf("the recovery copy has %q, not %q", kept, name)
	}
}

// spoil adds a scenario with a machine that the shop lacks. No screen minds, but writing a workbook panics.
func (p rescuer) spoil() {
	p.Plan.Apply(document.FloorEdit("Spoil", func(s *document.State) error {
		spoilt := s.Layout.Clone()
		spoilt.Cells[0].Machines[0], spoilt.Cells[0].Members = len(s.Shop.Machines), nil
		s.Scenarios = append(s.Scenarios, layout.Scenario{Name: "Spoilt", Layout: spoilt})
		return nil
	}))
}

func TestTheCopyWaitsForAPauseButNotForLong(t *testing.T) {
	withWork(t, func(_ *testing.T, p rescuer) {
		const between = workspace.EditingPause / 2
		last := ""
		for edit := range int(workspace.LongestUnkept / between) {
			p.expectCopy("Kept")
			last = "Edit " + strconv.Itoa(edit)
			p.rename(last)
			p.wait(between)
		}
		p.expectCopy(last)
		p.rename("Before the pause")
		p.wait(between)
		p.expectCopy(last)
		p.wait(between)
		p.expectCopy("Before the pause")
	})
}

func TestSavingRemovesTheCopyAtOnce(t *testing.T) {
	withWork(t, func(t *testing.T, p rescuer) {
		p.rename("Saved")
		p.saveAs(filepath.Join(t.TempDir(), "plan.xlsx"))
		left := p.copies()
		if p.wait(workspace.LongestUnkept); len(left)+len(p.copies()) > 0 {
			t.Errorf("%q is left, and later %q", left, p.copies())
		}
	})
}

func TestAPanicInTheCopyLeavesTheLastGoodOneAndIsToldOnce(t *testing.T) {
	withWork(t, func(t *testing.T, p rescuer) {
		const asOf = "has your work as of "
		kept := time.Now().Format("2 January 2006, 15:04")
		p.wait(time.Minute)
		p.spoil()
		p.wait(workspace.EditingPause)
		p.answer(asOf+kept, "OK")
		p.rename("Later")
		p.wait(workspace.EditingPause)
		if p.dialog != nil || p.panics.Load() != 2 {
			t.Errorf("after %d tries, the dialog is %+v", p.panics.Load(), p.dialog)
		}
		if words := p.Keeper.LastWords(); !strings.Contains(words, asOf+kept) || p.panics.Load() != 2 {
			t.Errorf("after %d tries, the last words are %q", p.panics.Load(), words)
		}
		p.expectCopy("Kept")

		p.Plan.Apply(document.DropScenario("Spoilt"))
		p.wait(workspace.EditingPause)
		p.expectCopy("Later")
		if p.status != "The recovery copy is up to date again." {
			t.Errorf("the status is %q", p.status)
		}
	})
}

func TestLastWordsClaimNoCopyThatThereIsNot(t *testing.T) {
	withWork(t, func(t *testing.T, p rescuer) {
		p.saveAs(filepath.Join(t.TempDir(), "plan.xlsx"))
		p.spoil()
		if words := p.Keeper.LastWords(); !strings.Contains(words, "There is no recovery copy") {
			t.Errorf("the last words are %q", words)
		}
	})
}

func TestRecoveredWorkSurvivesAPanicInItsNextCopy(t *testing.T) {
	withWork(t, func(t *testing.T, first rescuer) {
		first.Keeper.Release()
		p := rescuer{newPlanner(t, first.folder), first.panics}
		p.Keeper.OfferRecovery(func() {})
		p.answer("Recover your unsaved work", "Recover")
		p.spoil()
		p.wait(workspace.EditingPause)
		p.answer("has your work as of", "OK")
		p.expectCopy("Kept")
	})
}

func TestAPanicInSavingLeavesTheFileAndTheNextSave(t *testing.T) {
	withWork(t, func(t *testing.T, p rescuer) {
		path := filepath.Join(t.TempDir(), "plan.xlsx")
		p.saveAs(path)
		before, err := os.ReadFile(path)
		must(t, err)
		p.rename("Later")
		p.spoil()
		p.Quit(func() { t.Error("left without saving") })
		p.answer("Save your changes", "Save")
		p.answer("The workbook was not saved\nCellwright met an unexpected error", "Try again")
		p.answer("The workbook was not saved", "Cancel")
		if after, _ := os.ReadFile(path); !bytes.Equal(before, after) || !p.Plan.Unsaved() {
			t.Fatal("the file has changed, or the work passes for saved")
		}
		p.Plan.Undo()
		p.Saver.Save()
		if p.settle(); readWorkbook(t, path).Layout.Cells[0].Name != "Later" {
			t.Error("the next save failed")
		}
	})
}

func TestAPanicInAnExportIsToldAsItsFailure(t *testing.T) {
	withWork(t, func(t *testing.T, p rescuer) {
		p.Exporter.Export("Export", "PDF", "plan.pdf", func() ([]byte, error) { panic("on purpose") })
		p.path(filepath.Join(t.TempDir(), "plan.pdf"))
		p.answer("The file was not saved", "OK")
		if p.status != "" {
			t.Errorf("the status is still %q", p.status)
		}
	})
}

// faults each make something panic, where the planner has just made an edit.
var faults = map[string]func(p rescuer){
	"reading": func(p rescuer) {
		p.Opener.ReadWith(func(*importing.Table, context.Context, []store.Import) error { panic("on purpose") })
		p.Opener.OpenPath(writeTable(p.t, twoFamilies))
	},
	"solving, with a layout on show": func(p rescuer) {
		shown := make(chan struct{})
		p.Solver.SolveWith(func(_ context.Context, state document.State, options solver.Options) (*solver.Result, error) {
			options.Progress(solver.Progress{Layout: &state.Layout})
			<-shown
			panic("on purpose")
		})
		p.Solver.Solve()
		p.until(func() bool { return p.view().Preview })
		close(shown)
	},
	"the solver's own goroutines": func(p rescuer) {
		p.Solver.SolveWith(func(ctx context.Context, state document.State, options solver.Options) (*solver.Result, error) {
			options.Method = solver.Best
			options.Progress = func(report solver.Progress) {
				if report.Layout != nil {
					panic("on purpose")
				}
			}
			return document.Solve(ctx, state, options)
		})
		p.Solver.Solve()
	},
	"placing": func(p rescuer) {
		p.Placer.PlaceWith(func(context.Context, *shop.Shop, layout.Layout, floor.Plan, solver.PlaceOptions) (*solver.PlaceResult, error) {
			panic("on purpose")
		})
		p.Placer.Place()
	},
	"taking a result": func(p rescuer) {
		p.Jobs.Start("Failing", func(*jobs.Job) func() { return func() { panic("on purpose") } })
	},
	"waiting for the window": func(p rescuer) {
		p.Jobs.Start("Failing", func(job *jobs.Job) func() {
			job.Await(func() bool { panic("on purpose") })
			return func() {}
		})
	},
	"an edit": func(p rescuer) {
		p.Plan.Apply(document.FloorEdit("Fail", func(*document.State) error { panic("on purpose") }))
	},
	"showing an edit": func(p rescuer) {
		p.Plan.Apply(document.FloorEdit("Spoil", func(s *document.State) error {
			s.Layout.Parts[0].Cell = len(s.Layout.Cells) + 1
			return nil
		}))
	},
}

func TestAPanicLeavesTheWorkOpenAndKept(t *testing.T) {
	for name, fault := range faults {
		t.Run(name, func(t *testing.T) {
			withWork(t, func(t *testing.T, p rescuer) {
				p.rename("Latest")
				revision := p.Plan.Document().Revision()
				fault(p)
				p.answer(store.LogPath(p.folder)+".\n\nYour work is kept in "+p.copies()[0], "OK")
				p.expectCopy("Latest")
				if p.Jobs.Running() || p.view().Preview || p.Plan.Document().Revision() != revision || p.panics.Load() == 0 {
					t.Errorf("running %v, preview %v, after %d panics", p.Jobs.Running(), p.view().Preview, p.panics.Load())
				}
				p.rename("Afterwards")
				p.wait(workspace.EditingPause)
				p.expectCopy("Afterwards")
			})
		})
	}
}

func TestAPanicThatComesBackGetsNoSecondDialog(t *testing.T) {
	withWork(t, func(t *testing.T, p rescuer) {
		fail := func(context.Context) func() { panic("on purpose") }
		p.Jobs.AfterFrame(fail)
		p.answer("Something went wrong", "OK")
		p.Jobs.AfterFrame(fail)
		if p.settle(); p.dialog != nil || !strings.Contains(p.status, "came again") {
			t.Errorf("the status is %q, and the dialog %+v", p.status, p.dialog)
		}
	})
}
