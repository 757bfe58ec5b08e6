package source

import (
	"slices"
	"testing"

	"cellwright/internal/lists"
)

func TestMessagesAndStraysAreFoundInEveryKindOfFile(t *testing.T) {
	packages, err := Load("./testdata/sample")
	if err != nil {
		t.Fatal(err)
	}
	expect := func(uses []Use, want ...string) {
		t.Helper()
		if found := lists.Map(uses, func(use Use) string { return use.English }); !slices.Equal(found, want) {
			t.Errorf("found %q, want %q", found, want)
		}
	}
	expect(packages[0].Messages(), "Some label", "No cell has %s.", "# cell", "# cells", "Beside C: %d", "On another system")
	expect(packages[0].Strays(), "Cancel", " and ", "No cell", "Stray there")
}
