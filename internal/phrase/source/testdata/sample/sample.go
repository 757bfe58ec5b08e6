package sample

import "cellwright/internal/phrase"

const label phrase.Text = "Some " + "label"

const header = "Least size" // Not translated: it is read back.

func words(name string) []string {
	return []string{
		phrase.Say("No cell has %s.", name), "json", "Cancel", name + " and " + name, phrase.Say("%s", "No cell"),
		phrase.Plural(2, "# cell", "# cells"), alert(),
	}
}
