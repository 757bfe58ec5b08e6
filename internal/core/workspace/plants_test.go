package workspace_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"cellwright/io/routing"
)

// The plants' files are not ours to keep. CELLWRIGHT_PLANTS names a folder with a git copy of each repository, at OWNER+NAME/repo.
func TestEachRealPlantGetsToCellsByAFewAnswers(t *testing.T) {
	folder := os.Getenv("CELLWRIGHT_PLANTS")
	list, err := os.ReadFile("../../../../shared/inputs/real.tsv")
	if folder == "" || err != nil {
		t.Skip("it needs CELLWRIGHT_PLANTS, and the list of plants beside the project")
	}
	for _, line := range strings.Split(strings.TrimSpace(string(list)), "\n")[1:] {
		fields := strings.Split(line, "\t")
		repository, blob := strings.ReplaceAll(fields[0], "/", "+"), fields[1]
		want := labels{sheet: strings.TrimSpace(fields[2]), matrix: fields[4] == "matrix", letters: map[routing.Role][]string{}}
		for role, letters := range map[routing.Role]string{routing.Part: fields[3], routing.Machine: fields[4], routing.Order: fields[5]} {
			if letters != "" && letters != "matrix" {
				want.letters[role] = strings.Split(letters, "|")
			}
		}
		t.Run(repository, func(t *testing.T) {
			data, err := exec.Command("git", "-C", filepath.Join(folder, repository, "repo"), "show", blob).Output()
			must(t, err)
			p := openedExport(t, t.TempDir(), string(data))
			t.Logf("the questions %v gave %d cells", p.reachCells(want), len(p.view().Layout.Cells))
		})
	}
}
