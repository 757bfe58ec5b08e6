package kinds

import (
	"regexp"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/solver/shop"
)

// trade is work that its name shows to be no part of a cell.
type trade struct {
	reason phrase.Text
	name   *regexp.Regexp
}

// servingTrades are seldom part of a cell.
var servingTrades = []trade{
	{"Its name suggests packing or shipping, which is seldom part of a cell.",
		regexp.MustCompile(`(?i)pack|shipping|d[ei]spatch|versand|embal|empaque|imball|exp[eé]di|spedizion|verpak|pakow|paketle|` +
			`csomagol|pengemasan|đóng gói|упаков|포장|출하|包装|包裝|发货|梱包|出荷`)},
	{"Its name suggests inspection, which is seldom part of a cell.",
		regexp.MustCompile(`(?i)inspe[ckç]|qualit|qualidade|calidad|\bq\.?[ac]\b|prüf|kontrol|contrôle|controle|controllo|collaudo|` +
			`tarkastus|ellenőrz|kiểm tra|контрол|ตรวจสอบ|검사|检验|檢驗|検査`)},
	{"Its name suggests a store, which is seldom part of a cell.",
		regexp.MustCompile(`(?i)\bstor(es?|age)\b|warehous|to stock|\blager\b|einlager|almac[eé]n|armaz[eé]|estoque|maga[sz]+[iy]n|` +
			`\bsklad\b|raktár|gudang|입고|창고|入库|入庫|仓库|倉庫`)},
}

// noMachines are steps for which there is nothing to move.
var noMachines = []trade{
	{"It seems to be work that a supplier does, so there is no machine to move.",
		regexp.MustCompile(`(?i)sub-?contra|\bsub-?con\b|outsourc|\boutside( (proc|serv|op|vend|work)|$)|\bosp\b|\bvendor\b|\bsupplier\b|` +
			`\bextern(al|e|o|a)?( (proc|serv|op|vend|work|bearb|fert)|$)|fremd(bearb|fert|leist|verg)|lohn(bearb|fert)|verlängerte werkbank|` +
			`sous-trait|terceiriz|terceiros|terceriz|conto terzi|conto lavoro|terzista|lavorazione esterna|uitbeste|kooperac|podwykonaw|` +
			`underlever|alihankin|alvállalkoz|bérmunka|subkon|\bfason\b|thuê ngoài|субподряд|субпідряд|кооперац|จ้างภายนอก|` +
			`외주|外协|外協|委外|外发|外發|外注`)},
	{"It seems to be office work, such as programming, so there is no machine to move.",
		regexp.MustCompile(`(?i)\bprogram(ming|mier|mation|mazione|ación|acion|ação|acao|meren|mering|owanie|ování|ovanie|lama|ozás)|` +
			`\bengineering\b|\bdrafting\b|\bcad/cam\b|\bpaperwork\b|konstruktion|arbeitsvorbereitung|ingenier[ií]a|engenharia|progettazione|` +
			`bureau d.études|ohjelmointi|pemrograman|lập trình|программирован|програмуван|프로그래밍|설계|编程|編程|プログラミング|設計`)},
}

// reasonIn gives the reason of the first trade that a name shows, or nothing.
func reasonIn(trades []trade, name string) string {
	for _, t := range trades {
		if t.name.MatchString(name) {
			return t.reason.String()
		}
	}
	return ""
}

// noMachineReason goes by the name of a type, or by nearly all the operations that the table names for it.
func noMachineReason(machine shop.Machine) string {
	if reason := reasonIn(noMachines, machine.Name); reason != "" {
		return reason
	}
	rows := func(named shop.Operation) int { return named.Rows }
	for _, t := range noMachines {
		telling := lists.Filter(machine.Operations, func(named shop.Operation) bool { return t.name.MatchString(named.Name) })
		if lists.Sum(telling, rows) >= rowsToPart && float64(lists.Sum(telling, rows)) >= sameWork*float64(lists.Sum(machine.Operations, rows)) {
			return t.reason.String()
		}
	}
	return ""
}
