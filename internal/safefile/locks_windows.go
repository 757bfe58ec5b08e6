package safefile

import (
	"errors"
	"os"

	"golang.org/x/sys/windows"
)

// hasOwnerFile ignores Excel's marker, which outlives a crash. Windows itself refuses to replace an open file.
func hasOwnerFile(string) bool { return false }

// isSharingViolation asks again after "access denied", which is also how a rename onto an open file fails.
func isSharingViolation(err error, path string) bool {
	if errors.Is(err, windows.ERROR_ACCESS_DENIED) {
		var file *os.File
		if file, err = os.OpenFile(path, os.O_WRONLY, 0); err == nil {
			_ = file.Close()
		}
	}
	return errors.Is(err, windows.ERROR_SHARING_VIOLATION) || errors.Is(err, windows.ERROR_LOCK_VIOLATION)
}
