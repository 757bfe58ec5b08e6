package main

import (
	"os"
	"strings"
	"testing"

	"cellwright/internal/phrase/catalogue"
)

func TestReviewListsAndUpdates(t *testing.T) {
	t.Chdir(t.TempDir())
	sections := []catalogue.Section{{Folder: "gui", English: []string{"Open", "Wrote %s"}}}
	reviewed := func(file string, update bool) (string, error) {
		if err := os.WriteFile("de.toml", []byte(file), 0o600); err != nil {
			t.Fatal(err)
		}
		var out strings.Builder
		err := review(&out, "de.toml", sections, update)
		return out.String(), err
	}
	const want = "de.toml: 1 translated, 1 missing, 1 stale\n  missing: \"Wrote %s\" = \"\"\n  stale: \"Gone\" = \"Weg\"\n"
	if got, err := reviewed("Gone = 'Weg'\nOpen = 'Öffnen'", true); got != want || err != nil {
		t.Errorf("%v\n%s", err, got)
	}
	if file, _ := os.ReadFile("de.toml"); !strings.HasSuffix(string(file), "\n\n# gui\n\"Open\" = \"Öffnen\"\n\"Wrote %s\" = \"\"\n") {
		t.Errorf("%s", file)
	}
	if _, err := reviewed("'Wrote %s' = 'Geschrieben'", false); err == nil {
		t.Error("a lost placeholder passes")
	}
}
