package catalogue

import (
	"reflect"
	"strings"
	"testing"
)

func TestOtherPlaceholdersAreFaults(t *testing.T) {
	for line, isFault := range map[string]bool{
		`"%s has %q." = "%s hat %q."`:                              false,
		`"%s has %q." = "%[2]q gehört zu %[1]s."`:                  false,
		`"%[1]s of %[2]s" = "%s von %s"`:                           false,
		`"80% of all" = "80 % von allen"`:                          false,
		`"# cells" = { one = "# Zelle", other = "# Zellen" }`:      false,
		`"Add --max-size." = "Den --max-size-Wert angeben."`:       false,
		`"Plan {of the floor}" = "Plan"`:                           false,
		`"%s has %q." = "%q gehört zu %s."`:                        true,
		`"%s has %q." = "%s hat es."`:                              true,
		`"%s has %q." = "%[2]q gehört zu %s."`:                     true,
		`"%s has none." = "%s hat kein %s."`:                       true,
		`"%w Try again." = "%v Noch einmal."`:                      true,
		`"under 1%%" = "unter 1 %"`:                                true,
		`"# cells" = "Zellen"`:                                     true,
		`"# cells" = { one = "# Zelle" }`:                          true,
		`"# of %s" = { few = "# von %d", other = "# von %s" }`:     true,
		`"Add --suggested." = "Bitte --vorgeschlagen hinzufügen."`: true,
		`"%s report.pdf" = "%s Bericht"`:                           true,
		`"Plan {of the floor}" = "Plan {der Halle}"`:               true,
	} {
		c, err := Parse([]byte(line))
		if faults := c.Faults(); err != nil || (len(faults) == 1) != isFault || (len(c.Usable()) == 0) != isFault {
			t.Errorf("%s: %v, %v", line, faults, err)
		}
	}
}

func TestAFileIsWrittenAsItIsRead(t *testing.T) {
	c, err := Parse([]byte(`"Gone" = "Weg"
		"other" = "andere"
		"Say \"no\".\nNow." = 'Sag "nein".'
		"# cells" = { one = "# komórka", few = "# komórki", other = "# komórek" }`))
	if err != nil {
		t.Fatal(err)
	}
	file := c.Format([]Section{{"gui", []string{"other", "Say \"no\".\nNow.", "# cells", "New"}}})
	again, err := Parse(file)
	delete(c, "Gone")
	if err != nil || !reflect.DeepEqual(again, c) || !strings.Contains(string(file), `"New" = ""`) {
		t.Errorf("%v\n%s", err, file)
	}
}
