// Command cellwright is the desktop application.
package main

import (
	"fmt"
	"os"

	"github.com/spf13/pflag"

	"cellwright/gui"
	"cellwright/internal/version"
)

// main reads its flags before a language is chosen. Not translated: a command line is English.
func main() {
	sample := pflag.Bool("sample", false, "open the paper's example")
	showVersion := pflag.Bool("version", false, "print the version")
	pflag.Usage = func() { fmt.Fprint(os.Stderr, "cellwright [FILE]\n\n", pflag.CommandLine.FlagUsages()) }
	pflag.Parse()
	if *showVersion {
		fmt.Println(version.Name, version.Number)
		return
	}
	gui.Run(gui.Start{Path: pflag.Arg(0), Sample: *sample})
}
