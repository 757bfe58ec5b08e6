package kinds

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/width"
)

// fillers say only that a number follows, as in "Machine 4" or "Nr. 4". A name of nothing else is a code.
// Not translated: they are looked for in names.
var fillers = strings.Fields(`
	machine machines mach mch mc m wc work center centre workcenter workcentre workstation station unit resource res equipment
	no nr num number n nº op operation step stage process cell line group area dept department type
	maschine masch anlage arbeitsplatz platz vorgang arbeitsgang linie nummer
	máquina maquina maq máq equipo equipamento puesto posto estación estação operación operação línea linha número
	poste opération ligne numéro macchina postazione operazione linea numero
	maszyna stanowisko stroj gép kone maskin makine makina mesin máy станок машина операция
	机器 机床 设备 工位 工序 工作中心 機械 設備 工程 作業区 マシン 설비 기계 공정 작업장`)

// measures make the number before them a size, as in "Press 400 t" or "5-axis mill".
// Not translated: they are looked for in names.
var measures = strings.Fields(`
	t ton tons tonne tonnes to kn kg kw w hp mm cm m in inch ft l d x axis ax axes spindle
	achs achsen achser ejes eixos assi 吨 噸 轴 軸 米 トン 톤 축`)

const separators = " -–—_.,:/#°"

var (
	// tokenPattern finds a number with the signs that make it a machine's number, or else a word.
	tokenPattern = regexp.MustCompile(`(#|№|第)?\s*(\d+)(号机|号機|號機|호기|号|號|호|番|#)?|[\p{L}\p{M}]+`)
	romanPattern = regexp.MustCompile(`^(I{1,3}|IV|VI{1,3})$`)
	emptyBracket = regexp.MustCompile(`\(\s*\)|\[\s*\]`)
)

// token is a word or a number of a name.
type token struct {
	text       string
	start, end int
	isNumber   bool
	// marked is set where a sign such as # or 号 shows that the number counts machines.
	marked bool
}

// stem is a machine's name without its numbering.
type stem struct {
	// key is equal for names that differ only in their numbering, and empty for a code such as "M12".
	key string
	// title is the same as the name spells it.
	title string
	// bareNumber is a number that nothing marks as a count, so that it may be a size or a model; 0 if there is none.
	bareNumber int
}

func stemOf(name string) stem {
	name = width.Fold.String(name)
	tokens := tokenise(name)
	dropped, bare := numbering(tokens)
	var title strings.Builder
	from, meaningful := 0, false
	for at, t := range tokens {
		if dropped[at] {
			title.WriteString(name[from:t.start])
			from = t.end
			continue
		}
		meaningful = meaningful || t.namesATrade()
	}
	if !meaningful {
		return stem{}
	}
	title.WriteString(name[from:])
	tidied := strings.Join(strings.Fields(emptyBracket.ReplaceAllString(title.String(), "")), " ")
	words := strings.FieldsFunc(strings.ToLower(tidied), func(r rune) bool { return strings.ContainsRune(separators, r) })
	return stem{key: strings.Join(words, " "), title: strings.Trim(tidied, separators), bareNumber: bare}
}

func tokenise(name string) []token {
	var tokens []token
	for _, match := range tokenPattern.FindAllStringSubmatchIndex(strings.ReplaceAll(name, "第", "№"), -1) {
		t := token{text: name[match[0]:match[1]], start: match[0], end: match[1]}
		if digits := match[4]; digits >= 0 {
			t.text, t.isNumber, t.marked = name[digits:match[5]], true, match[2] >= 0 || match[6] >= 0
			if match[2] < 0 {
				t.start = digits
			}
		}
		tokens = append(tokens, t)
	}
	return tokens
}

func (t token) isFiller() bool {
	return slices.Contains(fillers, strings.ToLower(t.text))
}

// isMeasure also looks at the start of a word in the scripts that have no spaces.
func (t token) isMeasure() bool {
	word := strings.ToLower(t.text)
	return slices.ContainsFunc(measures, func(measure string) bool {
		return word == measure || isIdeographic(measure) && strings.HasPrefix(word, measure)
	})
}

// isSize reports a number that measures the machine, and does not count it.
func isSize(tokens []token, at int) bool {
	return tokens[at].isNumber && !tokens[at].marked && at+1 < len(tokens) && tokens[at+1].isMeasure()
}

func sizesIn(name string) (sizes []string) {
	tokens := tokenise(width.Fold.String(name))
	for at, t := range tokens {
		if isSize(tokens, at) {
			sizes = append(sizes, t.text)
		}
	}
	return sizes
}

// namesATrade is false for numbers, fillers, and the one or two letters of a code.
func (t token) namesATrade() bool {
	const shortestWord = 3
	return !t.isNumber && !t.isFiller() && (utf8.RuneCountInString(t.text) >= shortestWord || isIdeographic(t.text))
}

func isIdeographic(word string) bool {
	first, _ := utf8.DecodeRuneInString(word)
	return unicode.In(first, unicode.Han, unicode.Hangul, unicode.Hiragana, unicode.Katakana)
}

// numbering picks the tokens that only count machines: a leading code, and then the marked numbers with their fillers,
// or else the last number, or else a last letter or Roman numeral. Other numbers stay, since they may name a model.
func numbering(tokens []token) (dropped []bool, bareNumber int) {
	dropped = make([]bool, len(tokens))
	last, anyMarked := -1, false
	for at, t := range tokens {
		if !t.isNumber || isSize(tokens, at) {
			continue
		}
		afterFiller := at > 0 && tokens[at-1].isFiller()
		switch {
		case t.marked || afterFiller:
			dropped[at] = true
			anyMarked = anyMarked || at > 1 || at == len(tokens)-1 // a leading code leaves room for a number
			for before := at - 1; before >= 0 && tokens[before].isFiller(); before-- {
				dropped[before] = true
			}
		case at == 0:
			dropped[at] = true
		default:
			last = at
		}
	}
	end := len(tokens) - 1
	switch {
	case anyMarked:
	case last >= 0:
		dropped[last] = true
		bareNumber, _ = strconv.Atoi(tokens[last].text)
		if last == end-1 && isLetter(tokens[end]) && tokens[end].start == tokens[last].end {
			dropped[end] = true
		}
	case end > 0 && !tokens[end-1].isNumber && (isLetter(tokens[end]) || romanPattern.MatchString(tokens[end].text)):
		dropped[end] = true
	}
	return dropped, bareNumber
}

// isLetter takes only the start of the alphabet, since "Mill H" and "Mill V" are not two of a row.
func isLetter(t token) bool {
	return len(t.text) == 1 && strings.Contains("abcdef", strings.ToLower(t.text))
}
