package vocabulary

import (
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"
)

// nameWords are the words under [name words], which are found in values and not in headers.
type nameWords struct {
	// machineStems are found inside the names of machines. They are listed by their first bytes.
	machineStems map[string][]string
	// people are given names and surnames that stand as words. surnames begin a name that is written without spaces.
	people   map[string]bool
	surnames []string
}

// shortestStem counts the bytes of "saw", and of one Chinese character.
const shortestStem = 3

func newNameWords() nameWords {
	return nameWords{machineStems: map[string][]string{}, people: map[string]bool{}}
}

// add reports whether there is such a list.
func (n *nameWords) add(list, word string) bool {
	switch {
	case list == "machine stem" && len(word) >= shortestStem:
		n.machineStems[word[:shortestStem]] = append(n.machineStems[word[:shortestStem]], word)
	case list == "person":
		n.people[word] = true
	case list == "surname":
		n.surnames = append(n.surnames, word)
	default:
		return false
	}
	return true
}

// Named is what a cell's text seems to be the name of. Worker is as in "Operator 7", and Person as in "Jane Smith".
type Named struct{ Machine, Worker, Person bool }

// NamedIn looks for the words of machines and of people. Numbers beside them do not count.
func NamedIn(text string) Named {
	var named Named
	if len(text) > longestHeader {
		return named
	}
	names, words := &known().names, Words(text)
	for _, word := range words {
		word = strings.TrimRight(word, digits)
		named.Machine = named.Machine || names.namesMachine(word)
		named.Worker = named.Worker || Worker.Has(word)
	}
	named.Person = !named.Machine && (names.namesPerson(words) || withInitials.MatchString(text))
	return named
}

// namesMachine finds a stem inside a word, as in "Bandsaw" and "Fräsmaschine". A short one must begin or end it.
func (n *nameWords) namesMachine(word string) bool {
	const short = 4
	for at := 0; at+shortestStem <= len(word); at++ {
		for _, stem := range n.machineStems[word[at:at+shortestStem]] {
			mayBeInside := len(stem) > short || stem[0] >= utf8.RuneSelf
			if strings.HasPrefix(word[at:], stem) && (mayBeInside || at == 0 || at+len(stem) == len(word)) {
				return true
			}
		}
	}
	return false
}

// withInitials matches "Smith, J", "Иванов И.И." and "J. Smith", perhaps after a badge's number.
var withInitials = regexp.MustCompile(`^(?:\d+[ -]+)?(?:\p{Lu}\p{Ll}{2,}(?:, ?\p{Lu}\.?| \p{Lu}\. ?\p{Lu}\.?)|(?:\p{Lu}\. ?){1,2}\p{Lu}\p{Ll}{2,})$`)

// namesPerson allows a badge's number before a name. A number after it is a model's, since makers are named after people.
func (n *nameWords) namesPerson(words []string) bool {
	const mostWords, shortestName, longestName = 6, 2, 5
	if len(words) > 1 && isDigits(words[0]) {
		words = words[1:]
	}
	whole := strings.Join(words, "")
	if len(words) > mostWords || strings.ContainsAny(whole, digits) {
		return false
	}
	if strings.ContainsFunc(whole, isUnspaced) {
		hasSurname := slices.ContainsFunc(n.surnames, func(surname string) bool {
			given, found := strings.CutPrefix(whole, surname)
			return found && letters(given) <= letters(surname)+1
		})
		return hasSurname && letters(whole) >= shortestName && letters(whole) <= longestName
	}
	return slices.ContainsFunc(words, func(word string) bool { return n.people[word] })
}

// Stem is a header without words such as "No.", so that "Routing no." and "RoutingID" have one stem. It is empty for "ID".
func Stem(header string) string {
	d := known()
	return joined(without(d.piecesOf(Words(d.withoutCodes(withoutBrackets(header)))), Code, Name, Joiner))
}
