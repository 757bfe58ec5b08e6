//go:build !windows

package safefile

import (
	"errors"
	"os"
	"path/filepath"
	"syscall"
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

func isFull(err error) bool { return errors.Is(err, syscall.ENOSPC) || errors.Is(err, syscall.EDQUOT) }

func mayPass(error) bool { return false }

func isHeld(error) bool { return false }

// replaceFile has no counterpart here, where a rename is one step and the modes are copied before it.
func replaceFile(string, string, string) error { return errors.ErrUnsupported }

// copyAccessList leaves access to the modes.
func copyAccessList(string, string) error { return nil }
