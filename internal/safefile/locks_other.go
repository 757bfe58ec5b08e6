//go:build !windows

package safefile

import (
	"os"
	"path/filepath"
)

// hasOwnerFile looks for the marker that Excel or LibreOffice keeps beside an open file.
// Here nothing else would stop us from replacing it, and their next save from undoing ours.
func hasOwnerFile(path string) bool {
	folder, name := filepath.Split(path)
	for _, marker := range []string{"~$" + name, ".~lock." + name + "#"} {
		if _, err := os.Stat(filepath.Join(folder, marker)); err == nil {
			return true
		}
	}
	return false
}

func isSharingViolation(error, string) bool { return false }
