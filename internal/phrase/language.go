package phrase

import (
	"slices"
	"strings"
	"sync/atomic"
)

// Language is a language's code, such as "de". It names its file in the folder languages.
type Language string

const (
	// English is spoken until Use says otherwise.
	English Language = "en"
	// MadeUp is for tests: see disguise.
	MadeUp Language = "xx"
)

// custom is how a language writes what is no message. Its numbers are those that the CLDR has for its locale.
type custom struct {
	language     Language
	name, locale string
	// comma parts the names of a list.
	comma, openQuote, closeQuote string
	// date is a layout of package time.
	date string
}

// Not translated: each language goes by its own name.
var spoken = []*speech{
	newSpeech(custom{English, "English", "en", ", ", `"`, `"`, "2 January 2006"}),
	newSpeech(custom{"de", "Deutsch", "de", ", ", "„", "“", "02.01.2006"}),
	newSpeech(custom{"es", "Español", "es", ", ", "«", "»", "02/01/2006"}),
	newSpeech(custom{"pt", "Português", "pt-BR", ", ", "“", "”", "02/01/2006"}),
	newSpeech(custom{"zh", "简体中文", "zh-Hans", "、", "“", "”", "2006年1月2日"}),
	newSpeech(custom{MadeUp, "", "de", ", ", "«", "»", "02/01/2006"}),
}

// chosen is the place in spoken of the language in use.
var chosen atomic.Int32

func speaking() *speech { return spoken[chosen.Load()] }

// Use sets the language of the whole process. An unknown one gives English. What is worded already stays as it is.
func Use(language Language) { chosen.Store(int32(max(language.place(), 0))) }

// Current is the language in use.
func Current() Language { return speaking().language }

// Languages lists those that planners are offered, English first.
func Languages() []Language {
	var offered []Language
	for _, s := range spoken {
		if s.language != MadeUp {
			offered = append(offered, s.language)
		}
	}
	return offered
}

// Find gives the first language that is spoken among codes or locales such as "de", "pt-BR" and "zh_CN".
func Find(locales ...string) (language Language, found bool) {
	for _, locale := range locales {
		code, _, _ := strings.Cut(strings.ReplaceAll(locale, "_", "-"), "-")
		if language = Language(strings.ToLower(code)); language.place() >= 0 {
			return language, true
		}
	}
	return English, false
}

// Name is what the language calls itself.
func (l Language) Name() string { return l.speech().name }

func (l Language) place() int {
	return slices.IndexFunc(spoken, func(s *speech) bool { return s.language == l })
}

func (l Language) speech() *speech { return spoken[max(l.place(), 0)] }
