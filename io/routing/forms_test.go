package routing

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"cellwright/io/internal/draft"
	"cellwright/solver/shop"
)

type textCase struct{ name, text, routes, warning string }

var textCases = []textCase{
	{"operations, unsorted", "Part,Plan,Operation,Machine\nA,2,10,Lathe\nA,1,100,Mill\nB,1,10,Saw\nA,1,20,Saw",
		"A: Saw>Mill | Lathe; B: Saw", ""},
	{"equal steps", "Product,Sequence,Work Center\nA,100,Saw\nA,100,Lathe\nA,100,Mill\nA,100,Lathe", "A: Saw>Lathe>Mill>Lathe",
		"equal step numbers"},
	{"steps with letters", "Part,Op,Machine\nA,OP100,Mill\nA,OP20,Saw", "A: Saw>Mill", ""},
	{"no step numbers", "Part,Machine\nA,Drill Press\nA,Lathe 1\nA,Drill Press\nB,Heat Treat",
		"A: Drill Press>Lathe 1>Drill Press; B: Heat Treat", ""},
	{"order as the step", "Part,Order,Machine\nA,2,Mill\nA,1,Saw\nB,1,Mill\nB,2,Saw", "A: Saw>Mill; B: Mill>Saw", ""},
	{"operation as the machine", "Part,Step,Operation\nA,1,Saw\nA,2,Mill", "A: Saw>Mill", "was taken for it"},
	{"log", "Job,Resource,Qty,Part\nJ1,Saw,5,A\nJ1,Saw,5,A\nJ1,Mill,5,A\nJ2,Saw,7,A\nJ2,Lathe,7,A\nJ2,Mill,7,A", "A: Saw>Lathe>Mill",
		"not taken as demand"},
	{"log with dates", "Date,Part,Machine,Qty\n2026-01-02,A,Saw,5\n2026-01-03,A,Mill,7\n2026-01-04,A,Saw,3", "A: Saw>Mill",
		"not taken as demand"},
	{"log with the newest first", "Date,Part,Machine\n2026-01-04 08:00,A,Drill\n2026-01-03T09:30:00,A,Mill\n2026/01/02,A,Saw",
		"A: Saw>Mill>Drill", "log of work reports"},
	{"machine named once", "Work center,Part,Op\nMill,A,20\n,B,10\nSaw,A,10\n,B,20", "A: Saw>Mill; B: Mill>Saw", "continue the machine"},
	{"rows out of use", "Part,Op,Machine,Active\nA,10,Saw,Yes\nA,20,Mill,No", "A: Saw>Mill", `whatever "Active" says`},
	{"material as what the part is made of",
		"Material,Part name,Op,Machine\nSteel,Gear,10,Saw\nSteel,Gear,20,Mill\nSteel,Shaft,10,Lathe", "Gear: Saw>Mill; Shaft: Lathe", ""},
	{"item as a row number", "Item,Part name,Op,Machine\n1,Gear,10,Saw\n2,Gear,20,Mill", "Gear: Saw>Mill", ""},
	{"position as a row number", "Pos,Artikel,Vorgang,Maschine\n1,A,20,Mill\n2,A,10,Saw", "A: Saw>Mill", ""},
	{"a sequence of zeros", "Material,Sequence,Operation/Activity,Work center\nA,0,0020,Mill\nA,0,0010,Saw", "A: Saw>Mill", ""},
	{"secondary machine", "Part,Op,Primary machine,Secondary machine\nA,10,Saw,\nA,20,Mill,Router", "A: Saw>Mill | Saw>Router",
		"each combination"},
	{"numbered stand-ins", "Part,Op,Machine,Alt 1,Alternative work center 2\nA,10,Saw,,\nA,20,Mill,Router,Jet",
		"A: Saw>Mill | Saw>Router | Saw>Jet", "each combination"},
	{"machines under Alternative", "Part,Op,Machine,Alternative\nA,10,Saw,\nA,20,Mill,Router\nB,10,Router,",
		"A: Saw>Mill | Saw>Router; B: Router", "each combination"},
	{"plans named like the machines", "Part,Plan,Op,Resource\nA,R1,10,R1\nA,R1,20,R2\nA,R2,10,R3", "A: R1>R2 | R3", ""},
	{"a code and a name under one header", "Part,Op,Work center,Work center\nA,10,S1,Saw\nA,20,M1,Mill", "A: S1>M1", ""},
	{"choice of like machines", "Part,Step,Machine\nA,1,Mill 1 / Mill 2", "A: Mill 1 | Mill 2", "each combination"},
	{"log without orders", "Part,Machine\nA,Saw\nA,Saw\nA,Mill\nA,Saw\nA,Mill", "A: Saw>Mill", "log of work reports"},
	{"choice of machines", "Part,Operation,Eligible machines\nA,10,Saw\nA,20,\"Mill 1, Mill 2\"", "A: Saw>Mill 1 | Saw>Mill 2",
		"each combination"},
	{"choice in a column", "Part,Step,Machine,Alternative machine\nA,1,Saw,\nA,2,Mill,Router", "A: Saw>Mill | Saw>Router",
		"each combination"},
	{"choice in a column, abbreviated", "Part,Step,Work center,Alt. work center\nA,1,Saw,\nA,2,Mill,Router", "A: Saw>Mill | Saw>Router",
		"each combination"},
	{"plan column, abbreviated", "Part,Alt. routing,Step,Machine\nA,1,10,Saw\nA,2,10,Laser\nA,1,20,Mill", "A: Saw>Mill | Laser", ""},
	{"routing version", "Item Code,Routing Version,Op No,Machine ID\nA,1,10,Saw\nA,2,10,Laser\nA,1,20,Mill", "A: Saw>Mill | Laser", ""},
	{"operation sequence as the step", "Item,Operation Sequence,Resource\nA,20,Mill\nA,10,Saw", "A: Saw>Mill", ""},
	{"routing as the step", "Part,Routing,Machine\nA,20,Mill\nA,10,Saw\nB,10,Mill", "A: Saw>Mill; B: Mill", ""},
	{"routing as a description", "Part,Process flow,Machine\nA,Cutting,Saw\nA,Milling,Mill", "A: Saw>Mill", ""},
	{"routing as the plan", "Part,Routing,Machine\nA,1,Saw\nA,1,Mill\nA,2,Laser", "A: Saw>Mill | Laser", ""},
	{"machines named like headers", "Part,Saw,Station,Process\nA,1,1,\nB,,1,1\nC,1,,1",
		"A: Saw>Station; B: Station>Process; C: Saw>Process", ""},
	{"matrix with a route column", "Part,Route,M1,M2,M3\nA,1,1,,1\nA,2,,1,1\nB,1,1,1,", "A: M1>M3 | M2>M3; B: M1>M2", ""},
	{"routes under a singular header", "Part,Route,Machine\nA,1,M1 M2\nA,2,M3 M2\nB,1,M1 M3", "A: M1>M2 | M3>M2; B: M1>M3",
		"split into steps"},
	{"matrix with named routes", "Part,Route,M1,M2,M3\nA,Route 1,1,,1\nA,Route 2,,1,1", "A: M1>M3 | M2>M3", ""},
	{"one machine in every plan", "Part,Plan,Machine\nA,1,Saw\nA,2,Mill\nB,1,Mill", "A: Saw | Mill; B: Mill",
		"No plan has more than one machine"},
	{"plan named once", "Part,Route,Machine\nA,1,Saw\n,,Mill\nB,1,Laser\n,,Mill", "A: Saw>Mill; B: Laser>Mill", "continue the part above"},
	{"jobs as parts", "Job,Operation,Machine,Processing time (min)\nJ1,1,Saw,3\nJ1,2,Mill,4\nJ2,1,Mill,3", "J1: Saw>Mill; J2: Mill",
		"No column is headed as the part"},
	{"choice in a route", "Part,Route\nA,Saw or Laser > Mill|Router", "A: Saw>Mill | Laser>Mill | Saw>Router | Laser>Router",
		"each combination"},
	{"choice with full-width commas", "Part,Step,Machine\nA,1,Saw\nA,2,铣1组，铣2组", "A: Saw>铣1组 | Saw>铣2组", "each combination"},
	{"comma in a name", "Part,Step,Machine\nA,1,\"Lathe, big\"\nA,2,Q/C", "A: Lathe, big>Q/C", "name of one machine"},

	{"commas", "Part;Route\nA;Lathe 1, CNC-4\nB;Drill press", "A: Lathe 1>CNC-4; B: Drill press", ""},
	{"semicolons", "Part,Route\nA,Lathe 1;CNC-4\nB,CNC-4", "A: Lathe 1>CNC-4; B: CNC-4", ""},
	{"arrows", "Part,Route\nA,Lathe 1 -> CNC-4\nB,CNC-4→Saw", "A: Lathe 1>CNC-4; B: CNC-4>Saw", ""},
	{"spaced dashes", "Part,Route\nA,Lathe 1 - CNC-4\nB,CNC-4 - Saw - Lathe 1\nC,Saw - CNC-4",
		"A: Lathe 1>CNC-4; B: CNC-4>Saw>Lathe 1; C: Saw>CNC-4", "split into steps"},
	{"bare dashes", "Part,Route\nA,Lathe 1-CNC-4\nB,CNC-4-Saw-Lathe 1\nC,Saw-CNC-4",
		"A: Lathe 1>CNC-4; B: CNC-4>Saw>Lathe 1; C: Saw>CNC-4", "split into steps"},
	{"spaces", "Part,Route\nA,Lathe 1 CNC-4\nB,CNC-4 Drill press Lathe 1\nC,Drill press CNC-4",
		"A: Lathe 1>CNC-4; B: CNC-4>Drill press>Lathe 1; C: Drill press>CNC-4", "split into steps"},
	{"numbers", "Part,Plan,Machines\n1,a,1 5\n1,b,10 3\n2,a,5", "1: 1>5 | 10>3; 2: 5", ""},
	{"numbers with dashes", "Part,Route\nA,1-2-3\nB,12-4", "A: 1>2>3; B: 12>4", ""},
	{"codes without repeats", "Part,Route\nA,M1 M2\nB,M3 M4", "A: M1>M2; B: M3>M4", "split into steps"},
	{"mixed separators", "Part;Route\nA;Saw, Lathe 1\nB;Lathe 1 > Saw\nC;Saw - Lathe 1",
		"A: Saw>Lathe 1; B: Lathe 1>Saw; C: Saw>Lathe 1", ""},
	{"route not quoted", "Part,Route\nA,Saw,Mill\nB,Mill,Saw,Drill", "A: Saw>Mill; B: Mill>Saw>Drill", ""},
	{"routes side by side", "Part,Route 1,Route 2\nA,Saw>Mill,Laser>Mill\nB,Mill>Drill,", "A: Saw>Mill | Laser>Mill; B: Mill>Drill",
		"Each column of routes"},
	{"an alternative route beside", "Part,Route,Alternate routing\nA,Saw>Mill,Laser>Mill\nB,Mill>Drill,",
		"A: Saw>Mill | Laser>Mill; B: Mill>Drill", "Each column of routes"},
	{"part listed twice", "Part,Route\nA,Saw>Mill\nA,Laser>Mill", "A: Saw>Mill | Laser>Mill", "alternative plans"},
	{"across", "Item,Alternative,Op 1,Op 2,Op 3\nA,a,Saw,Mill,\nA,b,Laser,,Mill", "A: Saw>Mill | Laser>Mill", ""},
	{"across under one header", "Part,Machine,Time,Machine,Time\nA,Saw,1,Mill,2\nB,Mill,3,Drill,4", "A: Saw>Mill; B: Mill>Drill",
		"minutes"},
	{"across, numbered from the second", "Part,Machine,Machine.1,Machine.2\nA,Saw,Mill,\nB,Mill,Drill,Saw",
		"A: Saw>Mill; B: Mill>Drill>Saw", ""},
	{"across with arrows", "Part,Route,,\nA,Saw,→,Mill\nB,Mill,->,Saw", "A: Saw>Mill; B: Mill>Saw", ""},
	{"across with numbers", "Part,Step 1,Step 2,Step 3\nA,3,1,\nB,2,4,3", "A: 3>1; B: 2>4>3", ""},
	{"across with bare headers", "Part,10,20,30\nA,Saw,Mill,\nB,Mill,Saw,Drill", "A: Saw>Mill; B: Mill>Saw>Drill", ""},

	{"matrix of ones", "Part,Saw,Mill,Packing station\nA,1,0,1\nB,0,1,0", "A: Saw>Packing station; B: Mill", ""},
	{"matrix of 1.0", "Part,Saw,Mill\nA,1.0,0.0\nB,１,1.0", "A: Saw; B: Saw>Mill", ""},
	{"matrix of x, machines in rows", "Machine,A,B\nSaw,x,\nMill,X,x", "A: Saw>Mill; B: Mill", ""},
	{"matrix of steps", "Part,Saw,Mill,Drill\nA,2,,\"1,3\"\nB,,1,2", "A: Drill>Saw>Drill; B: Mill>Drill", "step numbers"},
	{"matrix of times", "Part;Saw;Mill;Drill\nA;2,5;;14\nB;;3;2", "A: Saw>Drill; B: Mill>Drill", "operation times"},
	{"matrix with a blank corner", ",P1,P2,P3\nM1,1,,1\nM2,,1,1", "P1: M1; P2: M2; P3: M1>M2", ""},
	{"matrix with numbers as names", "Part,1,2,3\n1,1,0,1\n2,0,1,1\n3,1,1,0", "1: 1>3; 2: 2>3; 3: 1>2", ""},
	{"matrix with both in the corner", "Machine/Part,A,B\nSaw,1,\nMill,1,1", "A: Saw>Mill; B: Mill", ""},
	{"matrix with totals", "Part,Saw,Mill,Total\nA,1,1,2\nB,,1,1\nTotal,1,2,3", "A: Saw>Mill; B: Mill", "total in row 4"},
	{"matrix with unnamed sums", "Part,Saw,Mill,Drill,No. of operations\nA,1,1,,2\nB,,1,1,2\nC,1,1,1,3\n,2,3,2,",
		"A: Saw>Mill; B: Mill>Drill; C: Saw>Mill>Drill", "total in row 5"},
	{"matrix with families", "Part,Family,Saw,Mill\nA,1,x,x\nB,2,,x\nC,2,x,", "A: Saw>Mill; B: Mill; C: Saw",
		`not read as part of the matrix: "Family"`},
	{"matrix of steps that all end alike", "Part,Saw,Laser,Pack\nA,1,,2\nB,,1,2\nC,1,,2", "A: Saw>Pack; B: Laser>Pack; C: Saw>Pack",
		"step numbers"},
	{"matrix whose last machine is always second to last", "Part,Saw,Mill,Pack,Check\nA,1,2,4,3\nB,1,,3,2",
		"A: Saw>Mill>Check>Pack; B: Saw>Check>Pack", "step numbers"},
	{"matrix of named steps", "Part,Saw,Mill,Drill\nA,Op10,Op20,\nB,,Op20,Op10", "A: Saw>Mill; B: Drill>Mill", "step numbers"},
	{"matrix with departments", "Part,Saw,Mill\nDepartment,North,South\nA,1,1\nB,,1\nC,1,", "A: Saw>Mill; B: Mill; C: Saw", ""},
	{"matrix of operations", "Job,Operation,M1,M2,M3\nJ1,O2,,2,\nJ1,O1,3,,4\nJ2,O1,5,,", "J1: M1>M2 | M3>M2; J2: M1",
		"Each row of the matrix"},
	{"matrix of operations in plans", "Part,Plan,Step,M1,M2,M3\nA,1,1,1,,\n,,2,,1,\n,2,1,,,1\n,,2,,1,", "A: M1>M2 | M3>M2",
		"Each row of the matrix"},
	{"matrix without headers", "1,0\n0,1\n1,1", "P1: M1; P2: M2; P3: M1>M2", "which way round"},
	{"wide matrix without headers", "1 0 1\n0 1 1", "P1: M1; P2: M2; P3: M1>M2", "rows for machines"},
	{"list without headers", "A-1,10,Saw\nA-1,20,Mill\nB-2,10,Mill\nB-2,20,Saw", "A-1: Saw>Mill; B-2: Mill>Saw", "do not say"},
	{"unknown headers", "Rhan,Peiriant\nA,Llif\nA,Turn\nB,Llif", "A: Llif>Turn; B: Llif", "do not say"},

	{"SAP", "MATNR;PLNAL;VORNR;ARBPL\nA;01;0020;Mill\nA;02;0010;Lathe\nA;01;0010;Saw", "A: Saw>Mill | Lathe", ""},
	{"SAP in English", "Material,Group Counter,Operation/Activity,Work center,Base Quantity\nA,1,20,Mill,100\nA,1,10,Saw,100",
		"A: Saw>Mill", ""},
	{"Business Central", "Routing No.,Version Code,Operation No.,Type,No.\nA,,10,Work Center,100\nA,,20,Work Center,200\n" +
		"A,V2,10,Work Center,300\nA,V2,20,Work Center,200", "A: 100>200 | 300>200", ""},
	{"Dynamics 365", "Item number,Route number,Oper. No.,Resource\nA,R1,10,Saw\nA,R2,10,Laser", "A: Saw | Laser", ""},
	{"Epicor", "PartNum,AltMethod,OprSeq,ResourceGrpID\nA,ALT,10,Laser\nA,ALT,20,Mill\nA,,10,Saw", "A: Saw | Laser>Mill", ""},
	{"Odoo", "Bill of Material,Operations/Sequence,Operations/Work Center\nA,100,Saw\n,100,Mill\nA,100,Laser\n,100,Mill\n" +
		"B,100,Saw\n,100,Drill", "A: Saw>Mill | Laser>Mill; B: Saw>Drill", "alternative plans"},
	{"ERPNext", "Item,BOM,sequence_id,Workstation\nA,BOM-1,2,Mill\nA,BOM-1,1,Saw\nA,BOM-2,1,Laser", "A: Saw>Mill | Laser", ""},
	{"JobBOSS", "PART_NUMBER,SEQUENCE,WORK_CENTER\nA,1,Mill\nA,0,Saw", "A: Saw>Mill", ""},
	{"a name beside each code", "Part description,Part no.,Material,Step,Work center name,Work center\n" +
		"Gear,A,Steel,1,Band saw,S1\nGear,A,Steel,2,Big mill,M1", "A: S1>M1", ""},

	{"title, repeated header, footer and total",
		"Routing report\n\nPart,Step,Machine\nA,1,Saw\nPage 1 of 2\nRouting report\nPart,Step,Machine\n,2,Mill\nTotal,2,",
		"A: Saw>Mill", "repeated header in row 7"},
	{"plan on its first row only", "Part,Plan,Machine\nA,a,Saw\nA,,Mill\nA,b,Laser\nA,,Mill", "A: Saw>Mill | Laser>Mill", ""},
	{"part on a row of its own", "Part,Step,Machine\nA,,\n,1,Saw\n,2,Mill\nB,,\n,1,Mill", "A: Saw>Mill; B: Mill", "continue the part"},
	{"a part called Total", "Part,Machine\nTotal flange,Saw\nTotal flange,Mill", "Total flange: Saw>Mill", ""},
	{"case and spaces", " PART ,machine\nA,Drill press\na,SAW\nB,drill\u00a0 PRESS", "A: Drill press>SAW; B: Drill press", "taken as one"},
	{"zeros and long numbers", "Part,Machine\n0123,1\n123,2\n12345678901234567890,1\n=\"007\",2",
		"0123: 1; 123: 2; 12345678901234567890: 1; 007: 2", "more than one machine"},
	{"names like formulas", "Part,Step,Machine\n=1+1,1,@lathe\n=1+1,2,<b>saw</b>\n3\" pipe,1,+mill",
		"=1+1: @lathe><b>saw</b>; 3\" pipe: +mill", ""},
	{"a part without machines", "Part,Route\nA,Saw>Mill\nB,", "A: Saw>Mill", `visit no machine: "B"`},
	{"sep line", "sep=|\nPart|Route\nA|Saw,Mill", "A: Saw>Mill", ""},
	{"pasted range", "Part\tRoute\r\nA\t\"Saw\nMill\"\r\n", "A: Saw>Mill", ""},
	{"old Mac line ends", "Part,Machine\rA,Saw\rA,Mill", "A: Saw>Mill", ""},
}

func TestTextTables(t *testing.T) {
	for _, test := range slices.Concat(textCases, notationCases, shapeCases, evidenceCases) {
		t.Run(test.name, func(t *testing.T) {
			reading := expect(t, []byte(test.text), test.routes, test.warning)
			// The window hands the complete choice back, which must not change the result.
			again, err := readBytes(t, []byte(test.text), Options{}, reading.Choice)
			if err != nil || routesOf(again.Shop) != test.routes {
				t.Errorf("read again by its own choice: %v", err)
			}
		})
	}
}

func TestHeadersInOtherLanguages(t *testing.T) {
	for _, headers := range []string{
		"Artikel;Arbeitsplan;Arbeitsgang;Maschine;Bedarf", "Artículo;Ruta;Secuencia;Centro de trabajo;Cantidad",
		"ARTICLE;GAMME;OPÉRATION;POSTE DE CHARGE;QUANTITÉ",
		"Produto;Roteiro;Operação;Centro de trabalho;Quantidade", "Articolo;Ciclo;Fase;Centro di lavoro;Quantità", "품번;라우팅;공정순서;설비;수량",
		"物料编码;工艺路线;工序号;工作中心;数量", "品目;作業手順;工程;作業区;需要", "Artikelnummer;Plangruppenzähler;Vorgangsnummer;Arbeitsplatz;Menge",
	} {
		reading := expect(t, []byte(headers+"\nA;1;20;Mill;5\nA;1;10;Saw;5\nA;2;10;Laser;5"), "A: Saw>Mill | Laser", "")
		if part := reading.Shop.Parts[0]; part.Demand != 5 {
			t.Errorf("%s: demand %v", headers, part.Demand)
		}
	}
}

func TestDemandTimesAndDecimalCommas(t *testing.T) {
	s := expect(t, []byte("Part;Step;Machine;Run time (h);Annual demand;Batch size;Department\nA;1;Saw;0,5;1.200,5;10;Hall 1\n"+
		"A;2;Mill;1:30;1.200,5;10;Hall 2"), "A: Saw>Mill", "").Shop
	if part := s.Parts[0]; part.Demand != 1200.5 || !slices.Equal(part.Plans[0].Times, []float64{0.5, 1.5}) ||
		s.TimeUnit != shop.Hours || s.Machines[1].Departments[0] != "Hall 2" {
		t.Errorf("%+v", s)
	}
	if s := expect(t, []byte("Part,Route,Demand\nA,Saw>Mill,\"1,200\""), "A: Saw>Mill",
		`"1,200" was read as 1200`).Shop; s.Parts[0].Demand != 1200 {
		t.Errorf("demand %v", s.Parts[0].Demand)
	}
	s = expect(t, []byte("Part,Machine,Time (min),Demand\nA,Saw,90 s,40 pcs\nA,Mill,,"), "A: Saw>Mill", "without a time").Shop
	if part := s.Parts[0]; part.Demand != 40 || !slices.Equal(part.Plans[0].Times, []float64{1.5, 0}) {
		t.Errorf("%+v", part)
	}
	expect(t, []byte("Part,Route,Demand\nA,Saw>Mill,5\nB,Saw,6\nC,Saw,many"), "A: Saw>Mill; B: Saw; C: Saw", `: C4 ("many")`)
	if s := expect(t, []byte("Part,Route,Time (min)\nA,Saw>Mill,3-4.5"), "A: Saw>Mill",
		"").Shop; !slices.Equal(s.Parts[0].Plans[0].Times, []float64{3, 4.5}) {
		t.Errorf("times %v", s.Parts[0].Plans[0].Times)
	}
}

func TestALogsQuantityCountsOnceAnOrderWhenAskedFor(t *testing.T) {
	log := []byte("Job,Resource,Order Qty,Part\nJ1,Saw,5,A\nJ1,Mill,5,A\nJ2,Saw,7,A\nJ2,Saw,7,A")
	if mustRead(t, log).Shop.HasDemand() {
		t.Error("the quantity was taken unasked")
	}
	reading, err := readBytes(t, log, Options{}, Choice{Columns: []Column{{Header: "order qty", Role: Demand}}})
	if must(t, err); reading.Shop.Parts[0].Demand != 12 {
		t.Errorf("demand %v", reading.Shop.Parts[0].Demand)
	}
}

func TestChoicesOverrideDetection(t *testing.T) {
	text := []byte("Part,Machine,Other\nA,Saw,Laser\nA,Mill,Router")
	reading, err := readBytes(t, text, Options{}, Choice{Columns: []Column{{Letter: "C", Role: Machine}}})
	if must(t, err); routesOf(reading.Shop) != "A: Laser>Router" {
		t.Error(routesOf(reading.Shop))
	}
	reading, err = readBytes(t, []byte("Name,A,B\nSaw,1,\nMill,1,1"), Options{}, Choice{Form: MachineRows})
	if must(t, err); routesOf(reading.Shop) != "A: Saw>Mill; B: Mill" {
		t.Error(routesOf(reading.Shop))
	}
	for want, choice := range map[string]Choice{"no sheet": {Sheet: "X"}, "Row 9 is blank": {HeaderRow: 9},
		`no column "Nope"`: {Columns: []Column{{Header: "Nope", Role: Part}}}} {
		if _, err := readBytes(t, text, Options{}, choice); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("error %v, want %q", err, want)
		}
	}
}

func TestExpansionStopsAtItsLimitAndSaysSo(t *testing.T) {
	text := "Part,Step,Machine"
	for step := range 10 {
		text += fmt.Sprintf("\nA,%d,X%d or Y%d", step, step, step)
	}
	reading := mustRead(t, []byte(text))
	routes := routesOf(reading.Shop)
	plans := strings.Split(routes, " | ")
	if len(slices.Compact(slices.Sorted(slices.Values(plans)))) != draft.MaxExpansion || !strings.Contains(routes, "Y9") ||
		!strings.Contains(reading.Warnings[0], "more than 256") {
		t.Errorf("%d plans, warnings %v", len(plans), reading.Warnings)
	}
}

func TestRefusalsNameThePlaceAndTheRemedy(t *testing.T) {
	var many strings.Builder
	for machine := range draft.MaxMachines + 1 {
		fmt.Fprintf(&many, "\nA,M%d", machine)
	}
	for text, words := range map[string][]string{
		"":                                          {"empty"},
		"Machine,Parts\nSaw,\"A, B\"":               {"several parts in one cell"},
		"Op,Machine\n10,Saw\n20,Mill":               {"which column is the part"},
		"Part,Machine":                              {"no rows"},
		"just one line of prose":                    {"Part"},
		"Part,Route\nA,1-Feb\nB,2-Jan":              {"B3", "is a date", "Format the column as Text"},
		"Part,Machine\nA,Saw\nA,#N/A":               {"B3", "#N/A"},
		"Part,Machine\n5.51294E+12,Saw":             {"A2", "lost its last digits"},
		"Part,Machine\nA,\"Saw\nB,Mill":             {"B2", "never closed"},
		"Part,Machine" + many.String():              {"limit of 3,000 machine types"},
		"%PDF-1.7 and so on":                        {"neither a workbook nor text"},
		"<html><table><tr><td>Part<td>Machine<tr><": {"damaged"},
	} {
		expectRefusal(t, []byte(text), words...)
	}
}

func FuzzRead(f *testing.F) {
	f.Add("Item,Route\nA,R1\nB,R2\n\nOrder,Route,Op,Machine\nJ,R1,1,Saw\nJ,R1,2,Mill\nK,R2,1,Saw", uint8(0), int8(0), uint32(0))
	f.Add("Part,Op,Machine,Time,Unit,Per,Width,Depth,X,Y,Load\nA,1,Saw,2,s,10,1,2,0;4,0;0,5", uint8(201), int8(0), uint32(0))
	for _, test := range slices.Concat(textCases, notationCases, shapeCases, evidenceCases) {
		for form := range MachineRows + 1 {
			f.Add(test.text, uint8(form), int8(0), uint32(0))
		}
	}
	f.Fuzz(func(t *testing.T, text string, form uint8, headerRow int8, roles uint32) {
		choice := Choice{Form: Form(form) % (MachineRows + 1), HeaderRow: int(headerRow) % 3}
		for column := 0; roles > 0; column, roles = column+1, roles/uint32(Load+1) {
			choice.Columns = append(choice.Columns, Column{Letter: string(rune('A' + column)), Role: Role(roles) % (Load + 1)})
		}
		if form > 200 {
			choice.Filters = []Filter{{Letter: "B", Values: []string{"1"}, Exclude: form%2 == 0}}
		}
		reading, err := readBytes(t, []byte(text), Options{}, choice)
		if err != nil {
			return
		}
		must(t, reading.Shop.Validate())
		for _, machine := range reading.Shop.Machines {
			if machine.Name == "" {
				t.Error("a machine has no name")
			}
		}
		for _, part := range reading.Shop.Parts {
			if part.Name == "" || len(part.Plans) == 0 {
				t.Errorf("the part %+v has no name or plan", part)
			}
		}
	})
}
