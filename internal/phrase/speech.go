package phrase

import (
	"embed"
	"fmt"
	"io"
	"log"
	"strings"
	"sync"

	"github.com/nicksnyder/go-i18n/v2/i18n"
	"github.com/nicksnyder/go-i18n/v2/i18n/template"
	"golang.org/x/text/language"

	"cellwright/internal/phrase/catalogue"
)

//go:embed languages/*.toml
var files embed.FS

// speech is a language with its translations and its marks, which are loaded when they are first needed.
type speech struct {
	custom
	localizer func() *i18n.Localizer
	marks     func() marks
}

func newSpeech(c custom) *speech {
	return &speech{
		custom:    c,
		localizer: sync.OnceValue(c.load),
		marks:     sync.OnceValue(func() marks { return marksOf(language.Make(c.locale)) }),
	}
}

func (c custom) load() *i18n.Localizer {
	data, _ := files.ReadFile("languages/" + string(c.language) + ".toml") // without one, all stays English
	return c.localizerFor(data)
}

// localizerFor leaves out each translation that cannot be used.
func (c custom) localizerFor(data []byte) *i18n.Localizer {
	translations, err := catalogue.Parse(data)
	tag := language.Make(c.locale)
	bundle := i18n.NewBundle(tag)
	if err == nil {
		err = bundle.AddMessages(tag, translations.Usable()...)
	}
	if err != nil {
		log.Printf("The translations for %s cannot be read: %v", c.language, err)
	}
	return i18n.NewLocalizer(bundle)
}

// leavesAlone reports whether a message is shown as it is written.
func (s *speech) leavesAlone(message string) bool {
	return s.language == English && catalogue.WithoutNote(message) == message
}

func (s *speech) translate(message string) string { return s.translateFor(0, message) }

// translateFor gives the form for a count. None is plural, as planners say it, though the CLDR has "0 célula" for Brazil.
func (s *speech) translateFor(count int, message string) string {
	english := catalogue.WithoutNote(message)
	switch s.language {
	case English:
		return english
	case MadeUp:
		return disguise(english)
	}
	wanted := &i18n.LocalizeConfig{MessageID: message, TemplateParser: template.IdentityParser{}}
	if count != 0 {
		wanted.PluralCount = count
	}
	// An error also comes with the general form, where that stands in for the count's own.
	if translated, _ := s.localizer().Localize(wanted); translated != "" {
		return translated
	}
	return english
}

func (s *speech) fill(format string, arguments []any) string {
	return fmt.Sprintf(format, s.adapt(arguments)...)
}

// adapt has the arguments that %q may quote take the language's quotation marks. An error stays one, for %w.
func (s *speech) adapt(arguments []any) []any {
	if s.language == English {
		return arguments
	}
	adapted := make([]any, len(arguments))
	for at, argument := range arguments {
		if _, isError := argument.(error); !isError {
			argument = quotable{argument, s}
		}
		adapted[at] = argument
	}
	return adapted
}

type quotable struct {
	argument any
	speech   *speech
}

func (q quotable) Format(out fmt.State, verb rune) {
	text := fmt.Sprintf(fmt.FormatString(out, verb), q.argument)
	if verb == 'q' {
		text = q.speech.requote(text)
	}
	_, _ = io.WriteString(out, text) // it goes to a buffer
}

// requote replaces the marks around a text that Go has quoted.
func (s *speech) requote(quoted string) string {
	inner, isQuoted := strings.CutPrefix(quoted, `"`)
	if !isQuoted {
		return quoted
	}
	return s.openQuote + strings.TrimSuffix(inner, `"`) + s.closeQuote
}
