package safefile

import (
	"cmp"
	"errors"
	"io/fs"
	"syscall"

	"cellwright/internal/phrase"
)

// Reason says in a sentence why the system refused to read or write, and wraps its error.
// Only a rare error keeps the system's own words, which may not be in the planner's language.
func Reason(err error) error {
	var words phrase.Error
	switch {
	case errors.As(err, &words):
	case errors.Is(err, fs.ErrNotExist):
		words = ErrMissing
	case errors.Is(err, fs.ErrPermission), errors.Is(err, syscall.EROFS):
		words = "You have no permission for the file or its folder."
	case isFull(err):
		words = "The disk is full."
	case isHeld(err):
		words = "Another program is using the file."
	case errors.Is(err, syscall.ENAMETOOLONG):
		words = "The name is too long."
	case errors.Is(err, syscall.ENOTDIR):
		words = "The path names a file where a folder should be."
	default:
		withoutPaths := cmp.Or(errors.Unwrap(err), err)
		return phrase.Errorf("The system reports: %w.", withoutPaths)
	}
	return words.Because(err)
}
