package store

import (
	"os"
	"path/filepath"
)

// OpenLog opens the log for appending, and starts it afresh once it is large.
func OpenLog(folder string) (*os.File, error) {
	const largest = 1 << 20
	if err := os.MkdirAll(folder, 0o700); err != nil {
		return nil, err
	}
	path := LogPath(folder)
	if info, err := os.Stat(path); err == nil && info.Size() > largest {
		_ = os.Rename(path, path+".old")
	}
	return os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_APPEND, 0o600)
}

// LogPath is where the log is.
func LogPath(folder string) string { return filepath.Join(folder, "cellwright.log") }
