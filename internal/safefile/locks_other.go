//go:build !windows

package safefile

import (
	"os"
	"path/filepath"
)

// Marker names the file that Excel or LibreOffice keeps beside an open one, or is empty if there is none.
// Here nothing else would stop us from replacing the file, and their next save from undoing ours.
// A marker outlives a crash, so it proves nothing.
func Marker(path string) string {
	folder, name := filepath.Split(resolved(path))
	if _, err := os.Stat(path); err != nil {
		return ""
	}
	for _, marker := range []string{"~$" + name, ".~lock." + name + "#"} {
		if _, err := os.Stat(filepath.Join(folder, marker)); err == nil {
			return marker
		}
	}
	return ""
}

func isSharingViolation(error, string) bool { return false }

func mayPass(error) bool { return false }
