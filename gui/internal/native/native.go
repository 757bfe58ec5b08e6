// Package native shows the system's own file dialogs and alerts, on Windows and macOS.
package native

// Request describes a file dialog.
type Request struct {
	Title string
	// Kind names the files, and Extensions lists their endings without dots.
	Kind       string
	Extensions []string
	// Folder is where the dialog starts, and Name what it proposes to save as.
	Folder, Name string
}
