package notation

import (
	"cmp"
	"iter"
	"maps"
	"slices"
	"strings"
	"sync"
	"unicode/utf8"

	"cellwright/internal/lists"
	"cellwright/io/internal/notes"
	"cellwright/io/internal/vocabulary"
	"cellwright/solver/shop"
)

var (
	// plainChoice never stands inside a machine's name, while possibleChoice may.
	plainChoice = sync.OnceValue(func() separator {
		var words []string
		for _, word := range vocabulary.Or.All() {
			words = append(words, " "+word+" ", " "+strings.ToUpper(word)+" ")
		}
		return cutAt("|", words...)
	})
	possibleChoice = cutAt(",;/\n，；、")
)

// Step is what the text of one operation says.
type Step struct {
	// Machines can each do the operation. A dash or a placeholder has none.
	Machines []string
	// Time is the first figure behind a name, where those are times.
	Time string
}

// StepColumn describes the texts that a StepParser is to read.
type StepColumn struct {
	// Texts are all of the steps, and Listed the names of a machines sheet.
	Texts  iter.Seq[string]
	Listed []string
	// Plural is set where the header says that cells hold several machines.
	Plural bool
	// OwnRows is set where each operation has a row, and so room for a column of times.
	OwnRows bool
}

// StepParser splits a text such as "Mill 1 or Mill 2" into the machines that can do one operation.
type StepParser struct {
	log *notes.Log
	// alone holds the keys of the texts that fill a cell or step by themselves.
	alone map[string]bool
	// mentions counts the different texts that have each name in them.
	mentions map[string]int
	plural   bool
	// timed is set where names are followed by their times, as in "Saw (2.5)".
	timed bool
}

// NewStepParser looks at the whole column, and logs what it assumes.
func NewStepParser(column StepColumn, log *notes.Log) *StepParser {
	p := &StepParser{log: log, alone: map[string]bool{}, mentions: map[string]int{}, plural: column.Plural}
	seen := map[string]bool{}
	for text := range column.Texts {
		if seen[text] {
			continue
		}
		seen[text], p.alone[shop.NameKey(text)] = true, true
		list, _ := unwrapped(text)
		for _, piece := range plainChoice()(list) {
			for _, name := range possibleChoice(piece) {
				p.mentions[name]++
			}
		}
	}
	p.timed = figuresAreTimes(slices.Sorted(maps.Keys(p.mentions)), column, log)
	return p
}

// Parse reads one of the column's texts.
func (p *StepParser) Parse(text string) Step {
	if strings.Trim(text, "-–— "+arrowMarks) == "" {
		return Step{}
	}
	if IsPlaceholder(text) {
		p.log.Name("Took %s for no machine.", text)
		return Step{}
	}
	step := Step{Machines: p.split(text)}
	if p.timed {
		for at, name := range step.Machines {
			stem, time := cutTime(name)
			step.Machines[at], step.Time = stem, cmp.Or(step.Time, time)
		}
	}
	return step
}

func (p *StepParser) split(text string) []string {
	list, wrapped := unwrapped(text)
	if pieces := plainChoice()(list); len(pieces) > 1 {
		return pieces
	}
	if wrapped {
		return possibleChoice(list)
	}
	pieces := possibleChoice(text)
	if len(pieces) < 2 {
		return []string{text}
	}
	standsAlone := func(piece string) bool { return p.alone[shop.NameKey(piece)] }
	onlySlashes := !strings.ContainsAny(text, ",;\n，；、")
	isAbbreviation := onlySlashes && slices.ContainsFunc(pieces, func(piece string) bool { return shapeOf(piece) == letter })
	listsExpected := (p.plural || p.timed) && !isAbbreviation
	// Among many machines, words that only ever come together describe one, as in "cutting; bending".
	const manyMachines = 8
	describesOne := len(p.alone) >= manyMachines && lists.All(pieces, func(piece string) bool { return p.mentions[piece] == 1 })
	isList := strings.ContainsAny(text, ";；、") && !describesOne
	if listsExpected || differInNumbers(pieces) || isList || lists.All(pieces, standsAlone) {
		return pieces
	}
	if !onlySlashes || strings.Contains(text, " /") || slices.ContainsFunc(pieces, standsAlone) {
		p.log.Name(`Took %s for the name of one machine. If it is a choice of machines, write "or" between them.`, text)
	}
	return []string{text}
}

// differInNumbers reports whether the names are the same but for their numbers, wherever those stand.
func differInNumbers(names []string) bool {
	return sameStem(lists.Map(names, func(name string) string { return digitRuns.ReplaceAllString(name, "") }))
}

// sameStem reports whether the names differ only in a closing number, as "Mill 1" and "Mill 2" do.
func sameStem(names []string) bool {
	stem := func(name string) string { return shop.NameKey(strings.TrimRight(name, Digits)) }
	return stem(names[0]) != "" && !slices.ContainsFunc(names, func(name string) bool { return stem(name) != stem(names[0]) })
}

// AreLikeMachines reports whether names differ only in a closing number behind a word. M1 and M2 may be any two machines.
func AreLikeMachines(names []string) bool {
	const shortestWord = 3
	stem := strings.TrimRight(names[0], Digits+" -_#")
	isWord := utf8.RuneCountInString(stem) >= shortestWord || len(stem) > utf8.RuneCountInString(stem)
	return isWord && !vocabulary.Interpret(stem).Telling() && sameStem(names)
}
