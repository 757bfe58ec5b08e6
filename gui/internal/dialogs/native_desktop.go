//go:build windows || darwin

package dialogs

import (
	"errors"

	"github.com/sqweek/dialog"
)

// HasNative reports whether this system has native file dialogs.
const HasNative = true

// pickNative blocks until the planner has chosen a file to open or to save as. The path is empty if they cancel.
func pickNative(request fileRequest, save bool) (path string, err error) {
	builder := dialog.File().Title(request.Title).Filter(request.Kind, request.Extensions...).SetStartDir(request.Folder)
	if save {
		path, err = builder.SetStartFile(request.Name).Save()
	} else {
		path, err = builder.Load()
	}
	if errors.Is(err, dialog.ErrCancelled) {
		return "", nil
	}
	return path, err
}

// Alert blocks on a message that needs neither our window nor OpenGL.
func Alert(title, message string) {
	dialog.Message("%s", message).Title(title).Error()
}
