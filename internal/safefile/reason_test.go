package safefile

import (
	"errors"
	"io/fs"
	"syscall"
	"testing"
)

func TestTheSystemsErrorsGetOurWords(t *testing.T) {
	for cause, want := range map[error]string{
		fs.ErrNotExist:        ErrMissing.Error(),
		fs.ErrPermission:      "You have no permission for the file or its folder.",
		syscall.ENAMETOOLONG:  "The name is too long.",
		errors.New("unusual"): "The system reports: unusual.",
	} {
		got := Reason(&fs.PathError{Op: "open", Path: "plan.xlsx", Err: cause})
		if got.Error() != want || !errors.Is(got, cause) {
			t.Errorf("%v gives %q, want %q", cause, got, want)
		}
	}
}
