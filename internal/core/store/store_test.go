package store

import (
	"os"
	"path/filepath"
	"reflect"
	"testing"

	"cellwright/io/routing"
)

func TestVersion1PreferencesStillOpen(t *testing.T) {
	p := LoadPreferences("testdata")
	if p.Theme != "dark" || p.Language != "" || p.Width != 1200 || p.Recent[0] != "plant.xlsx" || p.Imports[0].Encoding != "windows-1250" {
		t.Fatalf("%+v", p)
	}
	for text, known := range map[string]bool{"Osa,Kone\nSaw,A\nSaw,B": true, "Osa,Muu\nSaw,A\nSaw,B": false} {
		source, err := routing.Parse(t.Context(), []byte(text), routing.Options{})
		if err != nil {
			t.Fatal(err)
		}
		choice, recalled := p.Imports[0].Recall(source, routing.Choice{})
		if recalled != known || known && choice.Columns[0].Role != routing.Machine {
			t.Errorf("%q: recalled %v as %+v", text, recalled, choice)
		}
	}
}

func TestVersion1RecoveryStillOpens(t *testing.T) {
	folder := t.TempDir()
	stem := filepath.Join(recoveryFolder(folder), "LEFT")
	workbook, err := os.ReadFile("../../../io/workbook/testdata/version1.xlsx")
	note := `{"version": 1, "title": "plan.xlsx", "file": {"path": "plan.xlsx", "digest": "ab", "source": "plant.csv"},` +
		` "time": "2026-12-20T10:00:00Z"}`
	for _, err := range []error{
		err,
		os.MkdirAll(recoveryFolder(folder), 0o700),
		os.WriteFile(stem+".xlsx", workbook, 0o600),
		os.WriteFile(stem+".json", []byte(note), 0o600),
	} {
		if err != nil {
			t.Fatal(err)
		}
	}
	left := Abandoned(folder)
	state, err := left.Load(t.Context())
	if err != nil || len(state.Layout.Cells) != 3 || left.Note.Title != "plan.xlsx" || left.Note.File.Source != "plant.csv" {
		t.Errorf("%+v: %v", left.Note, err)
	}
	if left.Discard(); Abandoned(folder) != nil {
		t.Error("the copy is still there")
	}
}

func TestARecoveryCopyHoldsTheOrders(t *testing.T) {
	saved := recoveryAt("../../../io/workbook/testdata/version3")
	state, err := saved.Load(t.Context())
	if err != nil || !state.Shop.HasOrders() {
		t.Fatalf("%+v: %v", state.Shop, err)
	}
	kept := NewRecovery(t.TempDir())
	defer kept.Discard()
	if err := kept.Keep(state, Note{}); err != nil {
		t.Fatal(err)
	}
	if again, err := kept.Load(t.Context()); err != nil || !reflect.DeepEqual(again, state) {
		t.Errorf("%+v: %v", again.Shop, err)
	}
}

func TestDamagedPreferencesAreSetAside(t *testing.T) {
	folder := t.TempDir()
	path := filepath.Join(folder, "preferences.json")
	if err := os.WriteFile(path, []byte("{broken"), 0o600); err != nil {
		t.Fatal(err)
	}
	LoadPreferences(folder).Keep()
	if version := LoadPreferences(folder).Version; version != formatVersion {
		t.Errorf("the new preferences have version %d", version)
	}
	if kept, _ := os.ReadFile(path + ".damaged"); string(kept) != "{broken" {
		t.Errorf("kept %q", kept)
	}
}
