//go:build !windows && !darwin

package dialogs

import (
	"errors"
	"os"
	"os/exec"
)

// HasNative reports whether this system has native file dialogs.
const HasNative = false

// pickNative always fails here. The window has dialogs of its own.
func pickNative(fileRequest, bool) (string, error) {
	return "", errors.ErrUnsupported
}

// Alert blocks on a message from whichever dialog program the desktop has. From a terminal,
// the message on standard error is enough.
func Alert(title, message string) {
	if _, fromTerminal := os.LookupEnv("TERM"); fromTerminal {
		return
	}
	for _, command := range [][]string{
		{"zenity", "--error", "--no-markup", "--title", title, "--text", message},
		{"kdialog", "--title", title, "--error", message},
		{"xmessage", "-center", message},
	} {
		if err := exec.Command(command[0], command[1:]...).Run(); !errors.Is(err, exec.ErrNotFound) {
			return
		}
	}
}
