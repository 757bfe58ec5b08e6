package phrase

import (
	"flag"
	"strings"
	"testing"

	"cellwright/internal/phrase/source"
)

var patterns = flag.String("packages", "cellwright/...", "the packages whose messages are checked")

func TestEveryMessagePassesThroughThisPackage(t *testing.T) {
	packages, err := source.Load(strings.Fields(*patterns)...)
	if err != nil {
		t.Fatal(err)
	}
	for _, p := range packages {
		for _, stray := range p.Strays() {
			t.Errorf("%v: %q", stray.Place, stray.English)
		}
	}
}
