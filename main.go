// Command cellwright is the desktop application.
package main

import (
	"fmt"
	"os"

	"github.com/spf13/pflag"

	"cellwright/gui"
	"cellwright/internal/phrase"
	"cellwright/internal/version"
)

func main() {
	sample := pflag.Bool("sample", false, phrase.Say("open the paper's example"))
	showVersion := pflag.Bool("version", false, phrase.Say("print the version"))
	pflag.Usage = func() { fmt.Fprint(os.Stderr, phrase.Say("cellwright [FILE]\n\n%s", pflag.CommandLine.FlagUsages())) }
	pflag.Parse()
	if *showVersion {
		fmt.Println(version.Name, version.Number)
		return
	}
	gui.Run(gui.Start{Path: pflag.Arg(0), Sample: *sample})
}
