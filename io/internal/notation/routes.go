package notation

import (
	"iter"
	"maps"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/io/internal/notes"
	"cellwright/solver/shop"
)

// RouteSplitter cuts routes into machine names. It looks at the whole column, since one cell cannot show
// whether "CNC-4" or "Lathe 1" is one machine or two.
type RouteSplitter struct {
	// known holds the keys of names from a machines sheet and from routes with clear separators.
	known map[string]bool
	// weak splits the routes without a clear separator; nil to leave them whole.
	weak *weakSeparator
	// leading notes the shapes of word that begin some route. Words of other shapes continue a name.
	leading [shapes]bool
	routes  map[string][]string
}

// shape classes the words that may be a name's tail, as in "Lathe 1", "Mill B" and "Drill press".
type shape int

const (
	fullWord shape = iota
	number
	letter
	lowerCase
	shapes
)

func shapeOf(word string) shape {
	first, size := utf8.DecodeRuneInString(word)
	switch {
	case unicode.IsDigit(first) || first == '#' || first == '(' && len(word) > 1 && IsDigits(word[1:2]):
		return number
	case size == len(word) && first < utf8.RuneSelf:
		return letter
	case unicode.IsLower(first):
		return lowerCase
	}
	return fullWord
}

// NewRouteSplitter looks at all cells of a column, and logs what it assumes. The listed names always stay whole.
func NewRouteSplitter(texts iter.Seq[string], listed []string, log *notes.Log) *RouteSplitter {
	s := &RouteSplitter{known: map[string]bool{}, routes: map[string][]string{}}
	for _, name := range listed {
		s.known[shop.NameKey(name)] = true
	}
	var unclear []string
	for cell := range texts {
		for _, text := range PlansIn(cell) {
			if _, seen := s.routes[text]; seen {
				continue
			}
			s.routes[text] = []string{text}
			if separator := clearSeparator(text); separator == nil {
				unclear = append(unclear, text)
			} else if !slices.Contains(listed, text) {
				s.routes[text] = separator(text)
				for _, name := range s.routes[text] {
					s.known[shop.NameKey(name)] = true
				}
			}
		}
	}
	if len(unclear) > len(s.routes)/2 {
		s.chooseWeak(unclear, log)
	}
	for _, text := range unclear {
		s.routes[text] = s.splitUnclear(text)
	}
	if cutStepNumbers(maps.Values(s.routes)) {
		log.Say("The numbers before the machines in each route were taken as step numbers.")
	}
	return s
}

// Split lists the steps of a route that PlansIn found in one of the cells.
func (s *RouteSplitter) Split(route string) []string {
	return s.routes[route]
}

// Steps yields the steps of all routes.
func (s *RouteSplitter) Steps() iter.Seq[string] {
	return slices.Values(slices.Concat(slices.Collect(maps.Values(s.routes))...))
}

// chooseWeak picks the separator that explains the routes with the shortest list of names.
func (s *RouteSplitter) chooseWeak(routes []string, log *notes.Log) {
	sample := routes[:min(len(routes), 1000)]
	cost := func(weak *weakSeparator) int {
		s.use(weak, sample)
		names, total := map[string]bool{}, 0
		for _, route := range sample {
			for _, name := range s.splitWeakly(route) {
				if key := strings.ToLower(name); !names[key] {
					names[key], total = true, total+len(name)
				}
			}
		}
		return total
	}
	var best *weakSeparator
	least := cost(nil)
	for at := range weakSeparators {
		if !slices.ContainsFunc(sample, func(route string) bool { return strings.ContainsAny(route, weakSeparators[at].marks) }) {
			continue
		}
		// A later separator must do clearly better, so that names that merely share a word stay whole.
		if total := cost(&weakSeparators[at]); total > 0 && (best == nil && total < least || 10*total < 7*least) {
			best, least = &weakSeparators[at], total
		}
	}
	s.use(best, routes)
	for _, route := range sample {
		if steps := s.splitWeakly(route); len(steps) > 1 && strings.Trim(route, "0123456789"+best.text) != "" {
			log.Say("Routes were split into steps, so that %q visits %s. If a name was cut, separate the machines with commas.",
				route, phrase.Series(lists.Map(steps, phrase.Quote)))
			break
		}
	}
}

func (s *RouteSplitter) use(weak *weakSeparator, routes []string) {
	s.weak, s.leading = weak, [shapes]bool{fullWord: true}
	if weak == nil || weak.text != " " && weak.text != "-" {
		s.leading = [shapes]bool{true, true, true, true}
		return
	}
	s.leading[lowerCase] = weak.text == "-"
	for _, route := range routes {
		if end := strings.IndexAny(route, weak.marks); end > 0 {
			route = route[:end]
		}
		s.leading[shapeOf(route)] = true
	}
}

// splitUnclear prefers a reading in which every name is known.
func (s *RouteSplitter) splitUnclear(route string) []string {
	if strings.Trim(route, "-–— ") == "" || IsPlaceholder(route) {
		return nil
	}
	if len(s.known) > 0 {
		for _, weak := range weakSeparators {
			if steps := s.knownNames(weak, route); steps != nil {
				return steps
			}
		}
	}
	return s.splitWeakly(route)
}

// knownNames covers the route with known names, the longest first, or returns nil.
func (s *RouteSplitter) knownNames(weak weakSeparator, route string) []string {
	const mostWords = 8
	var steps []string
	for words := weak.split(route); len(words) > 0; {
		length := min(len(words), mostWords)
		for length > 0 && !s.known[shop.NameKey(strings.Join(words[:length], weak.text))] {
			length--
		}
		if length == 0 {
			return nil
		}
		steps, words = append(steps, strings.Join(words[:length], weak.text)), words[length:]
	}
	return steps
}

func (s *RouteSplitter) splitWeakly(route string) []string {
	if s.weak == nil {
		return []string{route}
	}
	words := s.weak.split(route)
	steps := words[:0]
	for _, word := range words {
		if len(steps) > 0 && !s.leading[shapeOf(word)] {
			steps[len(steps)-1] += s.weak.text + word
		} else {
			steps = append(steps, word)
		}
	}
	return steps
}
