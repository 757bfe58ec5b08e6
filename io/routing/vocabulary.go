package routing

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// sense is what a header says. Some senses have one role, and others depend on the other columns and on the values.
type sense int

const (
	unknown sense = iota
	// unrelated headers look like one of ours but are not, such as a batch size or a set-up time.
	unrelated
	saysPart
	// saysBill is the part where no other column is, and else the plan.
	saysBill
	saysPlan
	// saysRoute is the route where no column is the machine, and else the plan.
	saysRoute
	// saysOperation is the step if it holds numbers, and else the machine where no other column is.
	saysOperation
	saysStep
	saysMachine
	saysMachines
	saysOtherMachine
	// saysNumber is Business Central's bare "No.".
	saysNumber
	// saysQuantity is demand beside a part, and copies beside a machine alone.
	saysQuantity
	saysDemand
	saysTime
	saysCopies
	saysCapacity
	saysDepartment
	saysOrder
)

// vocabulary lists the headers of each sense, the surest first, without case, spaces, accents or punctuation.
var vocabulary = [...]string{
	unrelated: `batchsize batch lotsize lot basequantity baseqty basismenge losgrosse setup setuptime rustzeit plant werk
		description bezeichnung unit uom type date comment comments notes weight price cost family partfamily worker operator 批量 기준수량 ロット`,
	saysPart: `part item product matnr sku artikel articulo article articolo artigo teil sachnummer producto produit produto prodotto
		pieza piece peca pezzo material materiale component finishedgood stockcode pn drawingno drawingnumber 품번 품목 부품 제품 物料编码 物料 产品 產品 零件 品番 品目 部品 製品 деталь изделие`,
	saysBill: `routingno routingnumber billofmaterial billofmaterials bom stuckliste`,
	saysPlan: `plan processplan alternative alternate alt altmethod plnal groupcounter plangruppenzahler versioncode version routenumber routeid routeno
		routingid alternativeplan alternativeroute alternativerouting alternativa variant variante option 대체 方案`,
	saysRoute: `route routing routes machinesequence machineseqoperation operationsequence processroute processsequence processflow path flow
		arbeitsplan maschinenfolge ruta gamme roteiro ciclo 라우팅 工艺路线 作業手順 маршрут`,
	saysOperation: `operation operations op oper opr operationactivity opac vorgang vrg arbeitsgang operacion operacao operazione process activity 공정 工序 工程 операция`,
	saysStep: `oprseq opseq operationseq vornr sequence seq step stepnumber secuencia sequencia sequenza phase fase reihenfolge avo position pos
		operationorder orderofoperation orderofoperations
		공정순서 순서 工序号 序号 工順`,
	saysMachine: `machine workcenter workcentre workctr arbpl arbplatz resourcegrp resourcegroup resource workstation machinetype machinecenter machinegroup wc mach equipment station
		arbeitsplatz maschine centrodetrabajo puestodetrabajo maquina postedecharge postedetravail poste centrodetrabalho centrodilavoro macchina recurso
		설비 작업장 기계 工作中心 设备 設備 机器 作業区 機械 станок оборудование`,
	saysMachines:     `machines eligiblemachines workcenters workcentres resources workstations maschinen arbeitsplatze maquinas macchine`,
	saysOtherMachine: `alternativemachine alternatemachine altmachine alternativemachines alternativeworkcenter alternateworkcenter alternativeworkcenters backupmachine ausweichmaschine`,
	saysNumber:       `no`,
	saysQuantity:     `quantity qty menge cantidad quantite quantidade quantita 수량 数量 количество`,
	saysDemand: `demand annualdemand yearlydemand annualvolume volume annualquantity annualqty eau forecast bedarf jahresbedarf jahresmenge demanda demande domanda
		需求 需求量 需要 수요`,
	saysTime: `runtime cycletime operationtime processingtime processtime time totaloperationtime machinetime prodstandard unittime timeperunit duration minutes hours hrs cycle
		bearbeitungszeit stuckzeit zeit tiempo temps tempo 가공시간 시간 工时 时间 加工時間 時間`,
	saysCopies:     `copies numavailable numberofmachines machinecount replicates count available units number anzahl copias exemplaires 대수 台数`,
	saysCapacity:   `capacity availablehours hoursavailable kapazitat capacidad capacite capacidade capacita 능력 产能 能力`,
	saysDepartment: `department dept cell currentcell area hall abteilung bereich departamento departement atelier reparto setor 부서 部门 车间 部門`,
	saysOrder:      `case workorder productionorder order job jobnum aufnr auftrag fertigungsauftrag orden ordre 工单 작업지시`,
}

// meaning is a header's sense, and how far to doubt it. Of two columns with one sense, the less doubtful wins.
type meaning struct {
	sense sense
	doubt int
}

const (
	// Doubts rise by 1 along a line of the vocabulary, and by these steps for a looser match.
	doubtOfName        = 100
	doubtOfDescription = 200
	doubtOfFragment    = 300
)

var meanings = func() map[string]meaning {
	all := map[string]meaning{}
	for s, words := range vocabulary {
		for rank, word := range strings.Fields(words) {
			all[word] = meaning{sense(s), rank}
		}
	}
	return all
}()

var (
	bracketed = regexp.MustCompile(`[(\[（].*?[)\]）]`)
	// numberedStep matches the headers of operations across columns, such as "Op 1" or "2nd machine".
	numberedStep = regexp.MustCompile(`^(?:(\D+)\d+|\d+(?:st|nd|rd|th)?(\D+))$`)
	codeWords    = strings.Fields("no nr num number nummer numero n id code codigo codice cod de do di del ref 코드 编号 编码 番号 コード")
	nameWords    = strings.Fields("name nom nombre nome 명 名称 名")
	describing   = strings.Fields("desc description text bezeichnung descripcion")
)

// headerWords splits at punctuation and inner capitals, and drops case and accents.
func headerWords(header string) []string {
	var text strings.Builder
	previous := ' '
	for _, r := range norm.NFKD.String(header) {
		switch {
		case unicode.Is(unicode.Mn, r) && previous < 0x250:
			continue
		case !unicode.IsLetter(r) && !unicode.IsDigit(r) && !unicode.Is(unicode.Mn, r):
			text.WriteByte(' ')
		case unicode.IsUpper(r) && unicode.IsLower(previous):
			text.WriteByte(' ')
			fallthrough
		default:
			text.WriteRune(unicode.ToLower(r))
		}
		previous = r
	}
	return strings.Fields(strings.ReplaceAll(norm.NFC.String(text.String()), "ß", "ss"))
}

func withoutBrackets(header string) string {
	if !strings.ContainsAny(header, "([（") {
		return header
	}
	return bracketed.ReplaceAllString(header, " ")
}

// interpret looks a header up: whole, then without words such as "No." or "name", and then word by word.
func interpret(header string) meaning {
	const longestHeader = 100
	if len(header) < 2 || len(header) > longestHeader || !strings.ContainsFunc(header, unicode.IsLetter) {
		return meaning{}
	}
	words := headerWords(withoutBrackets(header))
	key := strings.Join(words, "")
	if m, known := meanings[key]; known {
		return m
	}
	if _, field, nested := strings.Cut(header, "/"); nested && interpret(field).sense != unknown {
		return interpret(field) // Odoo's "Operations/Work Center"
	}
	for doubt, extras := range [][]string{codeWords, nameWords, describing} {
		if m, known := meaningWithout(words, extras); known {
			if m.sense == saysOperation && doubt == 0 {
				m.sense = saysStep
			}
			m.doubt += []int{0, doubtOfName, doubtOfDescription}[doubt]
			return m
		}
	}
	return fragmentMeaning(words)
}

func meaningWithout(words, extras []string) (meaning, bool) {
	core := strings.Join(slices.DeleteFunc(slices.Clone(words), func(word string) bool { return slices.Contains(extras, word) }), "")
	m, known := meanings[core]
	for _, extra := range extras {
		if stem, glued := strings.CutSuffix(strings.Join(words, ""), extra); !known && glued && len(extra) > 1 {
			if m, known = meanings[stem]; !known {
				m, known = meanings[strings.TrimSuffix(stem, "s")] // the joining s of "Vorgangsnummer"
			}
		}
	}
	if known && m.sense == saysMachines && slices.Contains(extras, "no") {
		m.sense = saysCopies // "No. machines"
	}
	return m, known && m.sense != saysNumber
}

// fragmentMeaning goes by one word. A measure outranks what it measures, as in "Machine time".
func fragmentMeaning(words []string) meaning {
	const mostWords = 5
	has := func(s sense) bool {
		for at, word := range words {
			if meanings[word].sense == s || at > 0 && meanings[words[at-1]+word].sense == s {
				return true
			}
		}
		return false
	}
	hasAny := func(list string) bool {
		return slices.ContainsFunc(strings.Fields(list), func(word string) bool { return slices.Contains(words, word) })
	}
	switch {
	case len(words) > mostWords || slices.ContainsFunc(words, isDigits):
		return meaning{}
	case has(unrelated) || hasAny("start end finish complete completed lead queue wait move cost rate price scrap rejected set status"):
		return meaning{sense: unrelated}
	case has(saysMachines) && hasAny("no number count qty quantity"):
		return meaning{saysCopies, doubtOfFragment}
	case (has(saysQuantity) || hasAny("units pieces pcs usage")) && hasAny("year yr annual annuelle anual yearly month monthly week weekly"):
		return meaning{saysDemand, doubtOfFragment}
	case has(saysQuantity):
		return meaning{sense: unrelated}
	case has(saysRoute) && has(saysPlan):
		return meaning{saysPlan, doubtOfName}
	case (has(saysMachine) || has(saysMachines)) && hasAny("alt alternate alternative secondary backup substitute") && !has(saysTime):
		return meaning{saysOtherMachine, doubtOfFragment}
	}
	for _, s := range []sense{saysCapacity, saysDemand, saysTime, saysDepartment, saysMachines, saysMachine, saysRoute, saysPlan, saysStep, saysPart} {
		if has(s) {
			return meaning{s, doubtOfFragment}
		}
	}
	return meaning{}
}

// numberedSense is the sense of a header's stem, where the header is a stem and a number. A bare number counts as a step.
func numberedSense(header string) sense {
	key := strings.Join(headerWords(withoutBrackets(header)), "")
	if isDigits(key) {
		return saysStep
	}
	if match := numberedStep.FindStringSubmatch(key); match != nil {
		return cmp.Or(interpret(match[1]+match[2]).sense, interpret(strings.TrimRight(header, digits)).sense)
	}
	return unknown
}

// countKnownHeaders counts the headers of the vocabulary in the first lines of a text.
func countKnownHeaders(text string) int {
	count := 0
	for field := range strings.FieldsFuncSeq(text[:min(len(text), 2000)], func(r rune) bool { return strings.ContainsRune(",;\t|\r\n\"<>", r) }) {
		foreign := strings.ContainsFunc(field, func(r rune) bool { return r > unicode.MaxASCII && unicode.IsLetter(r) })
		if _, known := meanings[strings.Join(headerWords(field), "")]; known && foreign {
			count++
		}
	}
	return count
}
