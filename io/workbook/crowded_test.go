package workbook

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
	"github.com/xuri/excelize/v2"

	"cellwright/internal/planning/shopgen"
	"cellwright/solver/layout"
)

// box is a range by its left, top, right and bottom, from 1.
type box [4]int

func (b box) String() string {
	return cellName(b[0], b[1]) + ":" + cellName(b[2], b[3])
}

func (b box) overlaps(other box) bool {
	return b[0] <= other[2] && other[0] <= b[2] && b[1] <= other[3] && other[1] <= b[3]
}

// solid is a table, an array formula or a merge, as the test reads it from a file.
type solid struct {
	kind, sheet string
	box
	// content has its size, and a table's values.
	content string
}

// readSolids knows a table by its name, an array by its formula and a merge by its text, or else by its place.
func readSolids(t *testing.T, data []byte) map[string]solid {
	in, solids := inspection{t, unzip(t, data), open(t, data)}, map[string]solid{}
	links := in.links("xl/workbook.xml")
	for _, tab := range in.xml("xl/workbook.xml").all("sheet") {
		sheet, part := tab.get("name"), links[tab.get("id")]
		var placed []box
		add := func(kind, name, ref string) {
			s := solid{kind: kind, sheet: sheet, box: corners(t, ref)}
			if slices.ContainsFunc(placed, s.overlaps) {
				t.Errorf("the %s %s!%s overlaps another solid", kind, sheet, ref)
			}
			placed = append(placed, s.box)
			s.content = fmt.Sprint(s.box[2]-s.box[0], s.box[3]-s.box[1])
			for row := s.box[1]; row <= s.box[3] && kind == "table"; row++ {
				for column := s.box[0]; column <= s.box[2]; column++ {
					s.content += "|" + valueAt(t, in.file, sheet, cellName(column, row))
				}
			}
			if strings.Contains(name, "Mark") {
				solids[name] = s
			}
		}
		for _, target := range in.links(part) {
			if table := in.xml(target); table.XMLName.Local == "table" {
				add("table", table.get("displayName"), table.get("ref"))
			}
		}
		root := in.xml(part)
		for _, f := range root.all("f") {
			if f.get("t") == "array" {
				add("array", f.Text, f.get("ref"))
			}
		}
		for _, merge := range root.all("mergeCell") {
			first, _, _ := strings.Cut(merge.get("ref"), ":")
			add("merge", valueAt(t, in.file, sheet, first), merge.get("ref"))
		}
	}
	return solids
}

// crowd adds to one of Cellwright's sheets wherever that has room.
type crowd struct {
	*testing.T
	file   *excelize.File
	random *rand.Rand
	sheet  string
	taken  []box
	// size is the last column and row that Cellwright has filled.
	size [2]int
}

var crowdedLists = map[string]string{
	matrixSheet: "Part", cellsSheet: "Machine", familiesSheet: "Part", "Exceptions": "Part", "Flows": `From \ to`,
	"Loads": "Machine", routingsSheet: "Part", machinesSheet: "Machine",
}

// markOwn keeps clear of Cellwright's cells, and of those that would be read back as part of the plan.
func (c *crowd) markOwn() {
	rows, err := c.file.GetRows(c.sheet)
	must(c, err)
	for at, row := range rows {
		c.size = [2]int{max(c.size[0], len(row)), at + 1}
		if c.sheet == settingsSheet {
			c.taken = append(c.taken, box{1, at + 1, len(row) + 1, at + 1})
		} else if len(row) > 0 {
			c.taken = append(c.taken, box{1, at + 1, len(row), at + 1})
		}
	}
	merges, err := c.file.GetMergeCells(c.sheet)
	must(c, err)
	for _, merge := range merges {
		c.taken = append(c.taken, corners(c, merge[0]))
	}
	subject, isList := crowdedLists[c.sheet]
	if !isList {
		return
	}
	v := look(c, c.file, list{c.sheet, subject})
	whole := box{1, v.header, v.width, max(v.last, v.header+1)}
	if slices.Contains([]string{cellsSheet, familiesSheet, routingsSheet, machinesSheet}, c.sheet) {
		whole[3]++
	}
	c.taken = append(c.taken, whole)
	if c.sheet == routingsSheet {
		// There, a row with a part and a machine is an operation, however far below it stands.
		c.taken = append(c.taken, box{v.key, v.header, v.key, excelize.TotalRows})
	}
	if v.last > v.header && c.random.IntN(4) == 0 {
		addTable(planner{view: v, mark: "Mark_over_" + strings.ReplaceAll(c.sheet, " ", "_")})
	}
}

// add tries one place for a table, an array, a merge or a note.
func (c *crowd) add(mark string) {
	const reach, largest = 6, 5
	left, top := 1+c.random.IntN(c.size[0]+reach), 1+c.random.IntN(c.size[1]+reach)
	b, kind := box{left, top, left + c.random.IntN(largest), top + c.random.IntN(largest)}, c.random.IntN(4)
	if kind == 0 {
		b[3]++
	}
	first, last := cellName(b[0], b[1]), cellName(b[2], b[3])
	if slices.ContainsFunc(c.taken, b.overlaps) {
		return
	}
	c.taken = append(c.taken, b)
	must(c, c.file.SetCellStr(c.sheet, first, mark))
	switch {
	case kind == 0:
		c.fill(b, func(cell string) error { return c.file.SetCellStr(c.sheet, cell, mark+cell) })
		must(c, c.file.AddTable(c.sheet, &excelize.Table{Name: mark, Range: b.String()}))
	case kind == 1:
		c.fill(b, func(cell string) error { return c.file.SetCellInt(c.sheet, cell, 7) })
		array, ref := excelize.STCellFormulaTypeArray, b.String()
		must(c, c.file.SetCellFormula(c.sheet, first, strconv.Quote(mark), excelize.FormulaOpts{Type: &array, Ref: &ref}))
	case kind == 2 && first != last:
		must(c, c.file.MergeCell(c.sheet, first, last))
	}
}

// fill leaves some cells below the first row blank.
func (c *crowd) fill(b box, set func(cell string) error) {
	for row := b[1]; row <= b[3]; row++ {
		for column := b[0]; column <= b[2]; column++ {
			if row == b[1] || c.random.IntN(4) > 0 {
				must(c, set(cellName(column, row)))
			}
		}
	}
}

func crowded(t *testing.T, data []byte, random *rand.Rand) []byte {
	const tries = 14
	return edited(t, data, func(file *excelize.File) error {
		for _, sheet := range file.GetSheetList() {
			c := crowd{T: t, file: file, random: random, sheet: sheet}
			c.markOwn()
			for try := range tries {
				c.add(fmt.Sprintf("Mark_%s_%d_", strings.ReplaceAll(sheet, " ", "_"), try))
			}
		}
		return nil
	})
}

// smallPlant has all that Cellwright's sheets need, but for a floor.
func smallPlant(seed uint64) Document {
	s, _ := shopgen.Planted(shopgen.Recipe{Machines: 7, Parts: 8, Plans: 1, Cells: 3, Strays: 1, Replicates: 2, Seed: seed})
	for at := range s.Machines {
		s.Machines[at].Capacity, s.Machines[at].Departments = 100, []string{fmt.Sprint("Hall ", at%2)}
	}
	for at := range s.Parts {
		part := &s.Parts[at]
		part.Demand, part.HasDemand, part.Plans[0].Times = 10, true, slices.Repeat([]float64{5}, len(part.Plans[0].Steps))
	}
	return Document{Shop: s}
}

// solvedAnew has another number of cells, and may have a lock, which adds a column to Cells.
func solvedAnew(t *testing.T, d Document, random *rand.Rand) Document {
	const choices = 4
	d.Settings.Rules = layout.Rules{Cells: 1 + (d.Settings.Rules.Cells+random.IntN(choices-1))%choices}
	if random.IntN(2) == 0 {
		d.Settings.Rules.Pins = []layout.Pin{{}}
	}
	return solve(t, d)
}

// expectKeptOrNamed returns the number of solids that were named as losses.
func expectKeptOrNamed(t *testing.T, before, after map[string]solid, draft *Draft) (lost int) {
	losses, notes := strings.Join(draft.Losses, "\n"), strings.Join(draft.Notes, "\n")
	for name, was := range before {
		address := regexp.MustCompile(was.sheet + "!" + cellName(was.box[0], was.box[1]) + `\b`)
		isNamed := address.MatchString(losses) || was.kind == "table" && strings.Contains(losses, "table "+name)
		switch {
		case after[name].content == was.content:
		case isNamed && draft.Backup != "":
			lost++
		case strings.HasPrefix(name, "Mark_over_") && after[name].kind == "table" && strings.Contains(notes, name):
		default:
			t.Errorf("without a word, the %s %s went from %v %q to %v %q",
				was.kind, name, was.box, was.content, after[name].box, after[name].content)
		}
	}
	return lost
}

func TestACrowdedWorkbookSurvivesNewSolves(t *testing.T) {
	var saves, savesWithLoss, solids, lost int
	for seed := range seedCount(4) {
		t.Run(strconv.FormatUint(seed, 10), func(t *testing.T) {
			random := rand.New(rand.NewPCG(seed, 19))
			d := solvedAnew(t, smallPlant(seed), random)
			data := crowded(t, encode(t, d, nil), random)
			before := readSolids(t, data)
			unchanged := savedOver(t, data, d)
			diff := cmp.Diff(before, readSolids(t, unchanged.Content()), cmpopts.EquateComparable(solid{}))
			if diff != "" || unchanged.Backup != "" {
				t.Errorf("a save of the same plan has the losses %q, and moves these:\n%s", unchanged.Losses, diff)
			}
			for range 2 {
				d = solvedAnew(t, d, random)
				draft := savedOver(t, data, d)
				data = draft.Content()
				expectSound(t, data)
				expectDocument(t, data, d, cmpopts.EquateApprox(1e-14, 0))
				expectOwnSheetsFresh(t, open(t, data), d)
				after := readSolids(t, data)
				saves, solids, lost = saves+1, solids+len(before), lost+expectKeptOrNamed(t, before, after, draft)
				if len(draft.Losses) > 0 {
					savesWithLoss++
					t.Log(strings.Join(draft.Losses, "\n"))
				}
				before = after
			}
		})
	}
	t.Logf("%d of %d saves named a loss, and %d of %d solids were among them", savesWithLoss, saves, lost, solids)
}
