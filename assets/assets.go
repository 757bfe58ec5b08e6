// Package assets holds the files that are built into the window.
package assets

import _ "embed"

// Icon is icon.svg as a PNG of 512 pixels.
//
//go:embed icon.png
var Icon []byte

// Credits names the licences of Cellwright and of what it is built on.
//
//go:embed credits.txt
var Credits string
