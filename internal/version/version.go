// Package version holds the program's name and its release number.
package version

// Name is the same in every language. Not translated: it is a name.
const Name = "Cellwright"

// Number must equal the version in FyneApp.toml, which a test checks.
const Number = "0.1.0"
