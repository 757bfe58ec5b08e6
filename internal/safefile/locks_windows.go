package safefile

import (
	"errors"
	"os"

	"golang.org/x/sys/windows"
)

// Marker is always empty: Excel's marker outlives a crash, and Windows itself refuses to replace an open file.
func Marker(string) string { return "" }

// isSharingViolation asks again after "access denied", which is also how a rename onto an open file fails.
func isSharingViolation(err error, path string) bool {
	if errors.Is(err, windows.ERROR_ACCESS_DENIED) {
		var file *os.File
		if file, err = os.OpenFile(path, os.O_WRONLY, 0); err == nil {
			_ = file.Close()
		}
	}
	return isHeld(err)
}

// mayPass reports the errors of a rename while a virus scanner or a sync client holds either file.
func mayPass(err error) bool {
	return isHeld(err) || errors.Is(err, windows.ERROR_ACCESS_DENIED)
}

func isHeld(err error) bool {
	return errors.Is(err, windows.ERROR_SHARING_VIOLATION) || errors.Is(err, windows.ERROR_LOCK_VIOLATION)
}
