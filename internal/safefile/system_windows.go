package safefile

import (
	"errors"
	"os"
	"unsafe"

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

func isFull(err error) bool {
	return errors.Is(err, windows.ERROR_DISK_FULL) || errors.Is(err, windows.ERROR_HANDLE_DISK_FULL)
}

func isHeld(err error) bool {
	return errors.Is(err, windows.ERROR_SHARING_VIOLATION) || errors.Is(err, windows.ERROR_LOCK_VIOLATION)
}

var replaceFileW = windows.NewLazySystemDLL("kernel32.dll").NewProc("ReplaceFileW")

// replaceFile moves path to aside and fresh to path, which keeps its permissions, streams and date of creation.
// Without an aside, one of its failures would delete the earlier file.
func replaceFile(path, fresh, aside string) error {
	// REPLACEFILE_IGNORE_MERGE_ERRORS: many shares let a user change a file, but not set permissions.
	const ignoreMergeErrors = 0x2
	replaced, pathErr := windows.UTF16PtrFromString(path)
	replacement, freshErr := windows.UTF16PtrFromString(fresh)
	backup, asideErr := windows.UTF16PtrFromString(aside)
	if err := errors.Join(pathErr, freshErr, asideErr); err != nil {
		return err
	}
	succeeded, _, err := replaceFileW.Call(uintptr(unsafe.Pointer(replaced)), uintptr(unsafe.Pointer(replacement)),
		uintptr(unsafe.Pointer(backup)), ignoreMergeErrors, 0, 0)
	if succeeded != 0 {
		return nil
	}
	return err
}

// copyAccessList serves what replaceFile does not: a copy, and a file that can only be renamed into place.
func copyAccessList(from, to string) error {
	descriptor, err := windows.GetNamedSecurityInfo(from, windows.SE_FILE_OBJECT, windows.DACL_SECURITY_INFORMATION)
	if err != nil || descriptor == nil {
		return err
	}
	list, _, listErr := descriptor.DACL()
	control, _, controlErr := descriptor.Control()
	if err := errors.Join(listErr, controlErr); err != nil {
		return err
	}
	var inheritance windows.SECURITY_INFORMATION = windows.UNPROTECTED_DACL_SECURITY_INFORMATION
	if control&windows.SE_DACL_PROTECTED != 0 {
		inheritance = windows.PROTECTED_DACL_SECURITY_INFORMATION
	}
	return windows.SetNamedSecurityInfo(to, windows.SE_FILE_OBJECT, windows.DACL_SECURITY_INFORMATION|inheritance, nil, nil, list, nil)
}
