package workbook

import (
	"bytes"
	"flag"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
	"github.com/xuri/excelize/v2"

	"cellwright/internal/phrase"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

var seeds = flag.Int("seeds", 0, "run the property tests on this many seeds, in place of their usual few")

func seedCount(usual int) uint64 {
	if *seeds > 0 {
		return uint64(*seeds)
	}
	return uint64(usual)
}

func fixture(t testing.TB, name string) []byte {
	t.Helper()
	data, err := os.ReadFile(filepath.Join("testdata", name))
	must(t, err)
	return data
}

func decode(t testing.TB, data []byte) Document {
	t.Helper()
	d, _, err := Decode(t.Context(), data, DecodeOptions{})
	must(t, err)
	return d
}

// machineShop is the sample, solved and saved in format 1.
func machineShop(t testing.TB) ([]byte, Document) {
	data := fixture(t, "version1_machine_shop.xlsx")
	return data, decode(t, data)
}

// savedOver prepares a save over a file with these bytes.
func savedOver(t testing.TB, earlier []byte, d Document) *Draft {
	t.Helper()
	path := filepath.Join(t.TempDir(), "plan.xlsx")
	must(t, os.WriteFile(path, earlier, 0o600))
	draft, err := Prepare(t.Context(), path, d, SaveOptions{})
	must(t, err)
	return draft
}

func open(t testing.TB, data []byte) *excelize.File {
	t.Helper()
	file, err := excelize.OpenReader(bytes.NewReader(data))
	must(t, err)
	return file
}

// reshuffled has other cells, perhaps a remainder and a lock, and a new part and a new machine.
func reshuffled(d Document, random *rand.Rand) Document {
	s := *d.Shop
	s.Machines = append(slices.Clone(s.Machines), shop.Machine{Name: fmt.Sprint("New machine ", len(s.Machines)), Copies: 1})
	s.Parts = append(slices.Clone(s.Parts), shop.Part{Name: fmt.Sprint("New part ", len(s.Parts)), Plans: s.Parts[0].Plans})
	l := layout.Layout{Remainder: random.IntN(2) == 0}
	for cell := range 2 + random.IntN(5) {
		l.Cells = append(l.Cells, layout.Cell{Name: layout.CellName(cell)})
	}
	for machine := range s.Machines {
		cell := &l.Cells[random.IntN(len(l.Cells))]
		cell.Machines = append(cell.Machines, machine)
	}
	for _, part := range s.Parts {
		l.Parts = append(l.Parts, layout.Placement{Cell: random.IntN(len(l.Cells)), Plan: random.IntN(len(part.Plans))})
	}
	rules := layout.Rules{Remainder: l.Remainder}
	if l.Remainder {
		l.Parts[random.IntN(len(l.Parts))].Cell = layout.NoCell
	}
	if random.IntN(2) == 0 {
		rules.PartPins = []layout.PartPin{{Part: 1, Placement: l.Parts[1]}}
	}
	d.Shop, d.Layout, d.Settings.Rules, d.Solved = &s, l, rules, nil
	return d
}

// expectOwnSheetsFresh checks that nothing of an earlier layout is left, and that nothing of this one is missing.
func expectOwnSheetsFresh(t *testing.T, file *excelize.File, d Document) {
	data := encode(t, d, nil)
	fresh, names := open(t, data), ownSheets(t, data)
	for _, title := range []string{summarySheet, matrixSheet, familiesSheet, "Exceptions", "Flows", "Loads", "Scenarios"} {
		sheet, counts := names[title], map[string]int{}
		for sign, book := range map[int]*excelize.File{1: file, -1: fresh} {
			rows, err := book.GetRows(sheet)
			must(t, err)
			for _, text := range slices.Concat(rows...) {
				if title == matrixSheet {
					text = strings.TrimRight(text, "0123456789") // a table numbers the headers that come again
				}
				counts[text] += sign
			}
		}
		for text, surplus := range counts {
			isPlanners := strings.HasPrefix(text, "Mark") || strings.HasPrefix(text, "on ") || text == "" || text == "Locked"
			if surplus < 0 && text != "" || surplus > 0 && !isPlanners {
				t.Errorf("%s has %q %+d times", sheet, text, surplus)
			}
		}
	}
}

func TestRandomChangesInExcelSurviveNewLayoutsAndLanguages(t *testing.T) {
	format1, start := machineShop(t)
	lists := func() []list {
		return []list{{familiesSheet, "Part"}, {machinesSheet, "Machine"}, {phrase.Say("Matrix {a sheet's name}"), phrase.Say("Part")}}
	}
	for seed := range seedCount(4) {
		t.Run(strconv.FormatUint(seed, 10), func(t *testing.T) {
			random, d, data := rand.New(rand.NewPCG(seed, 11)), start, format1
			languages := everyLanguage()
			anyLanguage := func() phrase.Language { return languages[random.IntN(len(languages))] }
			if seed%2 == 1 {
				d = speak(t, anyLanguage(), d)
				data = encode(t, d, nil)
			}
			var checks []func(*excelize.File)
			apply := func(file *excelize.File, c change) {
				which := random.IntN(len(lists()))
				v := look(t, file, lists()[which])
				subject := v.text(v.key, v.header+1+random.IntN(v.last-v.header))
				check := c(planner{v, random, subject, fmt.Sprintf("Mark_%d_", len(checks))})
				checks = append(checks, func(file *excelize.File) { check(look(t, file, lists()[which])) })
			}
			for round := range 2 {
				data = edited(t, data, func(file *excelize.File) error {
					for range 3 * (1 - round) {
						apply(file, rearrangements[random.IntN(len(rearrangements))])
					}
					for _, at := range random.Perm(len(additions))[:8] {
						apply(file, additions[at])
					}
					return nil
				})
				if round == 0 {
					d = decode(t, data)
				}
				d = reshuffled(speak(t, anyLanguage(), d), random)
				draft := savedOver(t, data, d)
				if len(draft.Losses) > 0 {
					t.Errorf("losses: %q", draft.Losses)
				}
				data = draft.Content()
				expectSound(t, data)
				expectDocument(t, data, d, cmpopts.EquateApprox(1e-14, 0))
				file := open(t, data)
				expectOwnSheetsFresh(t, file, d)
				for _, check := range checks {
					check(file)
				}
			}
		})
	}
}

// workedIn has every addition on Families.
func workedIn(t testing.TB, data []byte) []byte {
	return edited(t, data, func(file *excelize.File) error {
		for at, add := range additions {
			v := look(t, file, list{familiesSheet, "Part"})
			add(planner{v, rand.New(rand.NewPCG(1, 1)), v.text(v.key, v.last), fmt.Sprintf("Mark_%d_", at)})
		}
		return nil
	})
}

func TestTenSavesDoNotGrowTheFile(t *testing.T) {
	d := fullDocument()
	first := encode(t, d, workedIn(t, fixture(t, "version1.xlsx")))
	data := first
	for range 10 {
		data = encode(t, d, data)
	}
	if len(data) > len(first) {
		t.Errorf("%d bytes became %d", len(first), len(data))
	}
	expectSound(t, data)
}

func TestAnUnchangedSaveOfFormat1LosesNothing(t *testing.T) {
	for _, name := range []string{"version1.xlsx", "version1_machine_shop.xlsx"} {
		data := fixture(t, name)
		d := decode(t, data)
		draft := savedOver(t, data, d)
		if len(draft.Losses) > 0 {
			t.Errorf("%s: %q", name, draft.Losses)
		}
		expectSound(t, draft.Content())
		expectOwnSheetsFresh(t, open(t, draft.Content()), d)
	}
}

// FuzzMerge overwrites some bytes of a part of the earlier workbook. A save may then be refused, but must not panic.
func FuzzMerge(f *testing.F) {
	d := fullDocument()
	whole := unzip(f, workedIn(f, encode(f, d, nil)))
	var names []string
	for name := range whole {
		if strings.HasPrefix(name, "xl/") && !strings.Contains(name, "theme") {
			names = append(names, name)
		}
	}
	slices.Sort(names)
	f.Add(uint8(3), uint16(9), uint8(1), "9")
	f.Fuzz(func(t *testing.T, part uint8, quote uint16, length uint8, text string) {
		name := names[int(part)%len(names)]
		original := whole[name]
		defer func() { whole[name] = original }()
		// Values begin after a quotation mark, and changing one leaves the XML whole.
		pieces := strings.SplitAfter(original, `="`)
		at := len(pieces) - 1 - int(quote)%len(pieces)
		pieces[at] = text + pieces[at][min(int(length%8), len(pieces[at])):]
		whole[name] = strings.Join(pieces, "")
		_, _ = Encode(d, whole.zip(t))
	})
}

// Format 1 and the settings have no digests, so there only what is typed into blank cells is sure to be noticed.
func TestWhateverIsTypedIsKeptOrReported(t *testing.T) {
	format1, d := machineShop(t)
	format2 := encode(t, d, nil)
	sheets := open(t, format1).GetSheetList()
	for seed := range seedCount(len(sheets)) {
		random, sheet, earlier := rand.New(rand.NewPCG(seed, 12)), sheets[int(seed)%len(sheets)], format2
		isFormat1 := random.IntN(2) == 0
		if isFormat1 {
			earlier = format1
		}
		hasDigest := !isFormat1 && sheet != settingsSheet
		var cells []string
		data := edited(t, earlier, func(file *excelize.File) error {
			rows, err := file.GetRows(sheet)
			merges, _ := file.GetMergeCells(sheet)
			for len(cells) < 2 {
				column, row := 1+random.IntN(12), 1+random.IntN(min(len(rows), 60)+4)
				isMerged := slices.ContainsFunc(merges, func(m excelize.MergeCell) bool {
					area := corners(t, m[0])
					return row == area[1] && column > area[0] && column <= area[2]
				})
				cell := cellName(column, row)
				if !isMerged && !slices.Contains(cells, cell) && (hasDigest || valueAt(t, file, sheet, cell) == "") {
					cells = append(cells, cell)
					must(t, file.SetCellStr(sheet, cell, "typed in "+cell))
				}
			}
			return err
		})
		read, _, err := Decode(t.Context(), data, DecodeOptions{})
		if err != nil || !cmp.Equal(read, d, cmpopts.EquateEmpty()) {
			continue // an edit of the plan itself
		}
		draft := savedOver(t, data, reshuffled(d, random))
		expectSound(t, draft.Content())
		decode(t, draft.Content())
		rows, _ := open(t, draft.Content()).GetRows(sheet)
		for _, cell := range cells {
			isReported := draft.Backup != "" && strings.Contains(fmt.Sprint(draft.Losses), sheet)
			if !isReported && !slices.Contains(slices.Concat(rows...), "typed in "+cell) {
				t.Errorf("seed %d: %s!%s is lost without a word", seed, sheet, cell)
			}
		}
	}
}
