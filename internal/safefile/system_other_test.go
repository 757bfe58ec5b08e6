//go:build !windows

package safefile

import (
	"os"
	"testing"
)

// setUnusualPermissions sets a mode that no umask gives a new file.
func setUnusualPermissions(t *testing.T, path string) {
	if err := os.Chmod(path, 0o700); err != nil {
		t.Fatal(err)
	}
}

func permissions(t *testing.T, path string) string {
	info, err := os.Stat(path)
	if err != nil {
		t.Fatal(err)
	}
	return info.Mode().String()
}
