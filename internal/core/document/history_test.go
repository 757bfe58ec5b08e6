package document

import (
	"reflect"
	"strconv"
	"strings"
	"testing"

	"cellwright/internal/planning/shopgen"
)

var midSized = shopgen.Recipe{Machines: 40, Parts: 500, Plans: 500, Cells: 4, Seed: 1}

func applyAll(t *testing.T, d *Document, edits ...Edit) {
	t.Helper()
	for _, edit := range edits {
		if err := d.Apply(edit); err != nil {
			t.Fatal(err)
		}
	}
}

const largeBytes = 1 << 20

func largeEdit(mark byte) Edit {
	return FloorEdit("Large", func(s *State) error {
		s.Source = strings.Repeat(string(rune(mark)), largeBytes)
		return nil
	})
}

func TestTheHistoryForgetsItsOldestStepsOverItsLimit(t *testing.T) {
	d := &Document{history: newHistory(plantedState(midSized), 7*largeBytes/2)}
	for mark := range byte(10) {
		applyAll(t, d, largeEdit(mark))
	}
	for d.UndoLabel() != "" {
		d.Undo()
	}
	if oldest := d.State().Source[0]; oldest != 7 || !d.Dirty() {
		t.Errorf("with room for three steps of ten, undo leads back to %v", oldest)
	}
}

func TestTheLatestEditCanBeUndoneHoweverLarge(t *testing.T) {
	d := &Document{history: newHistory(plantedState(midSized), 1)}
	applyAll(t, d, largeEdit(1), largeEdit(2))
	if d.Undo(); d.State().Source[0] != 1 || d.UndoLabel() != "" || d.RedoLabel() == "" {
		t.Errorf("undo has led to revision %d", d.Revision())
	}
}

func TestWhatStatesShareCountsOnce(t *testing.T) {
	const edits = 50
	d := &Document{history: newHistory(plantedState(midSized), 2*largeBytes)}
	applyAll(t, d, largeEdit(0))
	for edit := range edits {
		applyAll(t, d, RenameCell(0, "Name "+strconv.Itoa(edit)))
	}
	if kept := len(d.history.steps); kept != edits+2 {
		t.Errorf("%d steps are kept, in %d bytes", kept, d.history.memory.bytes)
	}
}

func TestForgottenStepsGiveBackAllTheirMemory(t *testing.T) {
	d := New(plantedState(midSized), File{})
	applyAll(t, d, largeEdit(0), KeepScenario("First"), RenameCell(0, "Gears"), largeEdit(1))
	d.Undo()
	d.Undo()
	applyAll(t, d, DropScenario("First"))
	h := &d.history
	h.forget(0, h.at)
	if alone := newHistory(*h.steps[0].state, historyBytes); h.memory.bytes != alone.memory.bytes {
		t.Errorf("the last state takes %d bytes, and %d without a past", h.memory.bytes, alone.memory.bytes)
	}
}

func TestAStateHasNothingThatTheHistoryCannotMeasure(t *testing.T) {
	seen := map[reflect.Type]bool{}
	var check func(of reflect.Type)
	check = func(of reflect.Type) {
		if seen[of] || isPlain(of) {
			return
		}
		seen[of] = true
		switch of.Kind() {
		case reflect.String:
		case reflect.Pointer, reflect.Slice, reflect.Map:
			check(of.Elem())
		case reflect.Struct:
			for field := range of.Fields() {
				check(field.Type)
			}
		default:
			t.Errorf("memory.count does not follow %v", of)
		}
	}
	check(reflect.TypeFor[State]())
}
