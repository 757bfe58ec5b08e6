// Package catalogue reads, checks and writes a language's file of translations. That is TOML, with a line for each message:
//
//	"Wrote %s" = "%s wurde geschrieben"
//
// Not translated: only translators and programmers read its words.
package catalogue

import (
	"bytes"
	"fmt"
	"strconv"
	"strings"

	"github.com/BurntSushi/toml"
	"github.com/nicksnyder/go-i18n/v2/i18n"
)

// Catalogue has the translations by their English.
type Catalogue map[string]*i18n.Message

// Parse reads a file, without the messages that are left empty.
func Parse(data []byte) (Catalogue, error) {
	var entries map[string]any // a text, or a table of plural forms
	if err := toml.Unmarshal(data, &entries); err != nil {
		return nil, err
	}
	c := make(Catalogue, len(entries))
	for english, entry := range entries {
		message, err := i18n.NewMessage(entry)
		if err != nil {
			return nil, fmt.Errorf("%q: %w", english, err)
		}
		if message.ID = english; len(formsOf(message)) > 0 {
			c[english] = message
		}
	}
	return c, nil
}

// form is one wording of a translation, under the name of its plural in the CLDR.
type form struct{ name, words string }

func formsOf(m *i18n.Message) []form {
	var given []form
	for _, f := range []form{{"zero", m.Zero}, {"one", m.One}, {"two", m.Two}, {"few", m.Few}, {"many", m.Many}, {"other", m.Other}} {
		if f.words != "" {
			given = append(given, f)
		}
	}
	return given
}

// WithoutNote takes the note for translators off a message's end.
func WithoutNote(message string) string {
	if !strings.HasSuffix(message, "}") {
		return message
	}
	if at := strings.LastIndex(message, " {"); at >= 0 {
		return message[:at]
	}
	return message
}

// Section is the messages that are first used in one folder of the code.
type Section struct {
	Folder  string
	English []string
}

const heading = `# Cellwright's messages: "English" = "translation". The translations are machine-made, and corrections are welcome.
# Change only what stands right of the =. Where that is empty, the English is shown.
#
# Keep these as they are:
#   %s %q %d %v %w   a name, a figure or a sentence. To change their order, number them all: %[2]s … %[1]q
#   #                a count. One has a line, and any other count the next. For more plurals, write
#                    { one = "…", few = "…", other = "…" }
#   %% \n \"         a percent sign beside placeholders, a new line, a quotation mark
#   --flags, their values, and endings such as .xlsx
# Leave out a {note} at the end of the English. It only tells what is meant.
`

// Format writes a file with a line for each message of the sections, and for no other.
func (c Catalogue) Format(sections []Section) []byte {
	file := bytes.NewBufferString(heading)
	for _, section := range sections {
		fmt.Fprintf(file, "\n# %s\n", section.Folder)
		for _, english := range section.English {
			fmt.Fprintln(file, c.Line(english))
		}
	}
	return file.Bytes()
}

// Line is a message as its file has it.
func (c Catalogue) Line(english string) string {
	key, message := strconv.Quote(english)+" = ", c[english]
	if message == nil {
		return key + `""`
	}
	forms := formsOf(message)
	if len(forms) == 1 && message.Other != "" {
		return key + strconv.Quote(message.Other)
	}
	var pairs []string
	for _, f := range forms {
		pairs = append(pairs, f.name+" = "+strconv.Quote(f.words))
	}
	return key + "{ " + strings.Join(pairs, ", ") + " }"
}
