package workbook

import (
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/xuri/excelize/v2"

	"cellwright/internal/planning/setting"
	"cellwright/solver"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// listedRules has a value for each list among the settings.
var listedRules = map[string]func(*layout.Rules){
	"Rules.Pins":           func(r *layout.Rules) { r.Pins = []layout.Pin{{Machine: 0, Cell: 1}} },
	"Rules.PartPins":       func(r *layout.Rules) { r.PartPins = []layout.PartPin{{Part: 1}} },
	"Rules.Together":       func(r *layout.Rules) { r.Together = [][]int{{0, 1}} },
	"Rules.Apart":          func(r *layout.Rules) { r.Apart = [][]int{{0, 1}} },
	"Rules.Named":          func(r *layout.Rules) { r.Named = []layout.MachineRule{{Names: []string{"Real"}, Cell: 1}} },
	"Rules.FixedPlans":     func(r *layout.Rules) { r.FixedPlans = []layout.PlanRef{{Part: 1}} },
	"Rules.ForbiddenPlans": func(r *layout.Rules) { r.ForbiddenPlans = []layout.PlanRef{{Part: 1}} },
}

// eachSettingChanged gives, by the path of each field however deep, settings that differ from the default in it alone.
func eachSettingChanged(t *testing.T) map[string]solver.Settings {
	changed := map[string]solver.Settings{}
	var walk func(of reflect.Type, prefix string, outer []int)
	walk = func(of reflect.Type, prefix string, outer []int) {
		for _, field := range reflect.VisibleFields(of) {
			var settings solver.Settings
			path, index := prefix+field.Name, slices.Concat(outer, field.Index)
			switch value := reflect.ValueOf(&settings).Elem().FieldByIndex(index); {
			case value.Kind() == reflect.Struct:
				walk(field.Type, path+".", index)
				continue
			case value.Kind() == reflect.Bool:
				value.SetBool(true)
			case value.CanInt():
				value.SetInt(1)
			case value.CanUint():
				value.SetUint(7)
			case value.CanFloat():
				value.SetFloat(0.25)
			case field.Type == reflect.TypeFor[*float64]():
				value.Set(reflect.ValueOf(new(0.0)))
			case listedRules[path] != nil:
				listedRules[path](&settings.Rules)
			default:
				t.Fatalf("%s is a %v, for which this test has no value", path, field.Type)
			}
			changed[path] = settings
		}
	}
	walk(reflect.TypeFor[solver.Settings](), "", nil)
	return changed
}

func recordOf(t *testing.T, data []byte, key string) (row int, values []string) {
	edited(t, data, func(file *excelize.File) error {
		rows, err := file.GetRows(settingsSheet)
		row = slices.IndexFunc(rows, func(cells []string) bool { return len(cells) > 0 && cells[0] == key })
		values = rows[row][1:]
		return err
	})
	return row + 1, values
}

func TestEverySettingIsSavedAndDigested(t *testing.T) {
	d := solvedPaper(t)
	d.Shop.Machines[0].Members = []shop.Machine{{Name: "Real", Copies: d.Shop.Machines[0].Copies}}
	save := func(settings solver.Settings) (data []byte, digest string) {
		d.Settings = settings
		data, err := EncodeBare(d)
		must(t, err)
		_, proof := recordOf(t, data, "Proof")
		return data, proof[2]
	}
	_, usual := save(solver.Settings{})
	for path, settings := range eachSettingChanged(t) {
		data, digest := save(settings)
		if difference := cmp.Diff(settings, decode(t, data).Settings); difference != "" {
			t.Errorf("%s is not saved and read back. Add it to setting.All.\n%s", path, difference)
		}
		isNoPart := func(s setting.Setting) bool { return s.Reach != setting.Proof && !s.IsDefault(settings) }
		if got, want := digest != usual, !slices.ContainsFunc(setting.All, isNoPart); got != want {
			t.Errorf("%s changes the digest: %v, want %v", path, got, want)
		}
	}
}

func TestSettingsAreTypedInExcel(t *testing.T) {
	data := encode(t, solvedPaper(t), nil)
	read := func(key string, value any) (layout.Rules, error) {
		row, _ := recordOf(t, data, key)
		d, _, err := Decode(t.Context(), edited(t, data, func(file *excelize.File) error {
			return file.SetCellValue(settingsSheet, cellName(2, row), value)
		}), DecodeOptions{})
		return d.Settings.Rules, err
	}
	if rules, err := read("Least share", 0.05); err != nil || rules.MinShare != 0.05 {
		t.Errorf("a number gives %v, %v", rules.MinShare, err)
	}
	if rules, err := read("Remainder allowed", "x"); err != nil || !rules.Remainder {
		t.Errorf("a cross gives %v, %v", rules.Remainder, err)
	}
	if rules, err := read("Most machines a cell", ""); err != nil || rules.MaxSize != 0 {
		t.Errorf("a blank gives %v, %v", rules.MaxSize, err)
	}
	if _, err := read("Weight", "mass"); err == nil || !strings.Contains(err.Error(), `): Weight cannot be "mass". Choose one of`) {
		t.Errorf("an unknown weight gives %v", err)
	}
	for key, value := range map[string]string{"Least fit": "2", "Most cells": "-1", "Time limit": "soon"} {
		if _, err := read(key, value); err == nil || !strings.Contains(err.Error(), "): "+key+" takes") {
			t.Errorf("%s %s gives %v", key, value, err)
		}
	}
}
