package routing

import (
	"flag"
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"cellwright/io/internal/table"
	"cellwright/solver/shop"
)

// The property test writes random shops in random forms, and reads them back.

var randomShops = flag.Int("shops", 100, "how many random shops to write under each sort of header")

// language has the headers for the part, the plan, the step, the machine and the route, and then for the distractions.
type language struct {
	part, plan, step, machine, route                string
	worker, rowID, description, date, plant, weight string
}

var (
	knownLanguages = []language{
		{"Part", "Plan", "Op", "Machine", "Route", "Operator", "ID", "Description", "Changed on", "Plant", "Weight"},
		{"Item No.", "Alternative", "Seq", "Work Center", "Routing", "Employee", "Line", "Text", "Date", "Site", "Mass (kg)"},
		{"Artikel", "Variante", "Vorgang", "Arbeitsplatz", "Arbeitsplan", "Mitarbeiter", "Lfd. Nr.", "Bezeichnung", "Datum", "Werk",
			"Gewicht"},
		{"Producto", "Alternativa", "Secuencia", "Máquina", "Ruta", "Operario", "Fila", "Descripción", "Fecha", "Planta", "Peso"},
		{"Article", "Variante", "Phase", "Poste de charge", "Gamme", "Opérateur", "Ligne", "Libellé", "Date", "Usine", "Poids"},
		{"物料编码", "方案", "工序号", "设备", "工艺路线", "操作员", "行", "描述", "日期", "工厂", "重量"},
	}
	unknownLanguages = []language{
		{"Osa", "Versio", "Vaihe", "Kone", "Reitti", "Tekijä", "Rivi", "Kuvaus", "Päivä", "Tehdas", "Paino"},
		{"CIKK", "VALT", "MUV", "GEP", "UTVONAL", "DOLG", "SOR", "LEIRAS", "DATUM", "UZEM", "SULY"},
	}
	trades = strings.Fields("Saw Lathe Mill Drill Grinder Press Oven Laser Brake Hone Broach Washer Kiln Bench Tumbler Shaper")
	people = strings.Fields("Aho Berg Cruz Diaz Eze Fox Gill Hart Ito")
)

// randomShop has families of parts, each with its own few machines, and strays between them.
type randomShop struct {
	parts, machines []string
	// plans holds each part's plans, as numbers of machines.
	plans [][][]int
}

func pick[T any](r *rand.Rand, from ...T) T { return from[r.IntN(len(from))] }

func newRandomShop(r *rand.Rand) randomShop {
	var s randomShop
	machineName := pick(r,
		func(i int) string { return trades[i] },
		func(i int) string { return fmt.Sprint("M", i+1) },
		func(i int) string { return fmt.Sprint("WC", 100+10*i) },
		func(i int) string { return fmt.Sprint(4100 + 15*i) },
	)
	for i := range 6 + r.IntN(len(trades)-6) {
		s.machines = append(s.machines, machineName(i))
	}
	r.Shuffle(len(s.machines), func(i, j int) { s.machines[i], s.machines[j] = s.machines[j], s.machines[i] })
	partName, mostPlans, oneWay := pick(r, "P-%03d", "7%05d", "Bracket %d", "K%dX"), pick(r, 1, 1, 2), r.IntN(4) > 0
	for part := range pick(r, 6, 12, 30, 80) {
		s.parts, s.plans = append(s.parts, fmt.Sprintf(partName, 3*part+1)), append(s.plans, nil)
		home := 3 * r.IntN(len(s.machines)/3)
		for range 1 + r.IntN(mostPlans) {
			var route []int
			for length := 2 + r.IntN(4); len(route) < length; {
				machine := pick(r, home+r.IntN(3), home+r.IntN(3), r.IntN(len(s.machines)))
				if !slices.Contains(route, machine) {
					route = append(route, machine)
				}
			}
			if oneWay {
				slices.Sort(route)
			}
			s.plans[part] = append(s.plans[part], route)
		}
	}
	return s
}

func (s randomShop) names(route []int) []string {
	var names []string
	for _, machine := range route {
		names = append(names, s.machines[machine])
	}
	return names
}

// record is a row of a random table: a plan, or one operation of it.
type record struct {
	part, plan, step int
	route            []int
}

type writtenColumn struct {
	header string
	role   Role
	cell   func(row int, r record) string
}

// randomTable is a shop in one form, before it is written.
type randomTable struct {
	// blocks keep their columns together when they are shuffled.
	blocks  [][]writtenColumn
	records []record
}

func (t *randomTable) add(header string, role Role, cell func(int, record) string) {
	t.blocks = append(t.blocks, []writtenColumn{{header, role, cell}})
}

func newRandomTable(r *rand.Rand, s randomShop, form Form, words language) *randomTable {
	t := &randomTable{}
	for part, plans := range s.plans {
		for plan, route := range plans {
			for step := range route {
				if form == Operations || step == 0 {
					t.records = append(t.records, record{part, plan, step, route})
				}
			}
		}
	}
	t.add(words.part, Part, func(_ int, r record) string { return s.parts[r.part] })
	hasPlans := slices.ContainsFunc(t.records, func(r record) bool { return r.plan > 0 })
	if hasPlans {
		t.add(words.plan, Plan, func(_ int, r record) string { return string(rune('a' + r.plan)) })
	}
	switch form {
	case Operations:
		t.addOperations(r, s, words, hasPlans)
	case Routes:
		separator := pick(r, " > ", ", ", " -> ", "; ")
		t.add(words.route, Machine, func(_ int, r record) string { return strings.Join(s.names(r.route), separator) })
	case Across:
		var block []writtenColumn
		stem := pick(r, words.step+" ", words.machine+" ", "O")
		for step := range 5 {
			block = append(block, writtenColumn{fmt.Sprint(stem, step+1), Machine, func(_ int, r record) string {
				return append(s.names(r.route), "", "", "")[step]
			}})
		}
		t.blocks = append(t.blocks, block)
	default:
		t.addMarks(s, pick(r, "", "", "0", "N/A"))
	}
	return t
}

func (t *randomTable) addOperations(r *rand.Rand, s randomShop, words language, needsSteps bool) {
	t.add(words.machine, Machine, func(_ int, r record) string { return s.machines[r.route[r.step]] })
	if !needsSteps && r.IntN(4) == 0 {
		return
	}
	stride := pick(r, 1, 10)
	t.add(words.step, Step, func(_ int, r record) string { return fmt.Sprint(stride * (r.step + 1)) })
	switch r.IntN(6) {
	case 0:
		r.Shuffle(len(t.records), func(i, j int) { t.records[i], t.records[j] = t.records[j], t.records[i] })
	case 1:
		slices.SortStableFunc(t.records, func(a, b record) int { return a.route[a.step] - b.route[b.step] })
	}
}

func (t *randomTable) addMarks(s randomShop, blank string) {
	var block []writtenColumn
	for machine, name := range s.machines {
		block = append(block, writtenColumn{name, Marks, func(_ int, r record) string {
			if step := slices.Index(r.route, machine); step >= 0 {
				return fmt.Sprint(step + 1)
			}
			return blank
		}})
	}
	t.blocks = append(t.blocks, block)
}

// distract adds columns that are no part of the routings.
func (t *randomTable) distract(r *rand.Rand, words language, always string) {
	for _, c := range []writtenColumn{
		{header: words.worker, cell: func(int, record) string { return pick(r, people...) }},
		{header: words.rowID, cell: func(row int, _ record) string { return fmt.Sprint(row + 1) }},
		{header: words.description, cell: func(_ int, r record) string { return fmt.Sprint("Housing size ", r.part%7, " rev ", r.part%2) }},
		{header: words.date, cell: func(_ int, r record) string { return fmt.Sprintf("2026-03-%02d", 1+r.part%28) }},
		{header: words.plant, cell: func(_ int, r record) string { return fmt.Sprint(1000 * (1 + r.part%2)) }},
		{header: words.weight, cell: func(_ int, r record) string { return fmt.Sprint(float64(r.part*37%50)/4 + 0.1) }},
	} {
		if c.header == always || r.IntN(3) == 0 {
			t.add(c.header, Ignored, c.cell)
		}
	}
}

// write shuffles the columns of every other table. Marks stay behind whatever describes their row.
func (t *randomTable) write(r *rand.Rand, form Form) (text string, columns []writtenColumn) {
	if r.IntN(2) == 0 {
		r.Shuffle(len(t.blocks), func(i, j int) { t.blocks[i], t.blocks[j] = t.blocks[j], t.blocks[i] })
	}
	if form == Matrix {
		slices.SortStableFunc(t.blocks, func(a, b []writtenColumn) int { return len(a) - len(b) })
	}
	columns = slices.Concat(t.blocks...)
	lines := make([]string, len(t.records)+1)
	for _, c := range columns {
		lines[0] += c.header + "\t"
		for row, record := range t.records {
			lines[row+1] += c.cell(row, record) + "\t"
		}
	}
	return pick(r, "", "", "Export of hall 2\n\n") + strings.Join(lines, "\n"), columns
}

// mislead gives a distraction a header that is meant for the part or the machine, and the real column one that says nothing.
func mislead(r *rand.Rand, form Form) (words language, misleading string) {
	words = knownLanguages[0]
	switch choice := r.IntN(3); {
	case choice == 0 && form == Operations:
		words.worker, words.machine = "Resource", pick(r, "Resource 2", "Asset", "Work center")
		return words, words.worker
	case choice == 1 && form == Operations:
		words.description, words.machine = pick(r, "Routing name", "Machine note"), pick(r, "Operation", "Asset")
		words.step = "Seq"
		return words, words.description
	}
	words.weight, words.part = "Part weight class", pick(r, "Routing ID", "Code")
	return words, words.weight
}

// plansOf lists each part's plans in no order, since a file may be shuffled.
func plansOf(s *shop.Shop) map[string][]string { return plansIn(routesOf(s)) }

func plansIn(allRoutes string) map[string][]string {
	plans := map[string][]string{}
	for part := range strings.SplitSeq(allRoutes, "; ") {
		name, routes, _ := strings.Cut(part, ": ")
		plans[name] = slices.Sorted(strings.SplitSeq(routes, " | "))
	}
	return plans
}

func (s randomShop) wanted() map[string][]string {
	plans := map[string][]string{}
	for part, name := range s.parts {
		for _, route := range s.plans[part] {
			plans[name] = append(plans[name], strings.Join(s.names(route), ">"))
		}
		slices.Sort(plans[name])
	}
	return plans
}

// warnsOfAMistake reports whether a warning names a column that got the wrong role.
func warnsOfAMistake(reading *Reading, columns []writtenColumn) bool {
	said := strings.Join(reading.Warnings, "\n")
	for _, read := range reading.Choice.Columns {
		index, _ := table.ColumnIndex(read.Letter)
		isNamed := strings.Contains(said, `"`+columns[index].header+`"`) || strings.Contains(said, "column "+read.Letter)
		if read.Role != columns[index].role && isNamed {
			return true
		}
	}
	return false
}

// headerChoice gives a table its headers, and names a distraction that it must have.
type headerChoice func(*rand.Rand, Form) (words language, always string)

var randomHeaders = []struct {
	name       string
	leastRight float64
	choose     headerChoice
}{
	{"known", 1, func(r *rand.Rand, _ Form) (language, string) { return pick(r, knownLanguages...), "" }},
	{"unknown", 0.85, func(r *rand.Rand, _ Form) (language, string) { return pick(r, unknownLanguages...), "" }},
	{"misleading", 0.8, mislead},
}

func writeRandomShop(seed uint64, choose headerChoice) (s randomShop, text string, columns []writtenColumn) {
	r := rand.New(rand.NewPCG(seed, 12))
	s, form := newRandomShop(r), pick(r, Operations, Operations, Operations, Routes, Across, Matrix)
	words, always := choose(r, form)
	written := newRandomTable(r, s, form, words)
	written.distract(r, words, always)
	text, columns = written.write(r, form)
	return s, text, columns
}

func TestRandomShopsInRandomForms(t *testing.T) {
	seeds := *randomShops
	for _, headers := range randomHeaders {
		t.Run(headers.name, func(t *testing.T) {
			right := 0
			for seed := range uint64(seeds) {
				s, text, columns := writeRandomShop(seed, headers.choose)
				reading, err := readBytes(t, []byte(text), Options{}, Choice{})
				switch {
				case err != nil:
					t.Errorf("seed %d is refused: %v\n%.300s", seed, err, text)
				case maps.EqualFunc(plansOf(reading.Shop), s.wanted(), slices.Equal):
					right++
				case !warnsOfAMistake(reading, columns):
					t.Errorf("seed %d is misread in silence as %.80s, with %q\n%.300s", seed, routesOf(reading.Shop), reading.Warnings,
						text)
				}
			}
			t.Logf("%d of %d read rightly", right, seeds)
			if float64(right) < headers.leastRight*float64(seeds) {
				t.Errorf("only %d of %d were read rightly", right, seeds)
			}
		})
	}
}
