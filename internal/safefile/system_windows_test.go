package safefile

import (
	"os"
	"path/filepath"
	"testing"

	"golang.org/x/sys/windows"
)

// setUnusualPermissions lets everyone change the file, whatever its folder allows.
func setUnusualPermissions(t *testing.T, path string) {
	descriptor, err := windows.SecurityDescriptorFromString("D:P(A;;FA;;;WD)")
	if err != nil {
		t.Fatal(err)
	}
	list, _, err := descriptor.DACL()
	if err != nil {
		t.Fatal(err)
	}
	const protectedList = windows.DACL_SECURITY_INFORMATION | windows.PROTECTED_DACL_SECURITY_INFORMATION
	if err := windows.SetNamedSecurityInfo(path, windows.SE_FILE_OBJECT, protectedList, nil, nil, list, nil); err != nil {
		t.Fatal(err)
	}
}

func permissions(t *testing.T, path string) string {
	descriptor, err := windows.GetNamedSecurityInfo(path, windows.SE_FILE_OBJECT, windows.DACL_SECURITY_INFORMATION)
	if err != nil {
		t.Fatal(err)
	}
	return descriptor.String()
}

// A save would hide a faulty call, since it goes on with a rename.
func TestReplaceFileSetsTheEarlierFileAside(t *testing.T) {
	path, fresh := earlierFile(t), laterFile(t)
	aside := filepath.Join(newFolder(t), "aside")
	if err := replaceFile(path, fresh, aside); err != nil {
		t.Fatal(err)
	}
	expectContent(t, path, "later")
	expectContent(t, aside, "earlier")
	if err := replaceFile(path, fresh, aside); !os.IsNotExist(err) {
		t.Errorf("without a fresh file: %v", err)
	}
}
