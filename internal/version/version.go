// Package version holds the release number.
package version

// Number must equal the version in FyneApp.toml, which a test checks.
const Number = "0.1.0"
