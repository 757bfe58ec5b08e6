// Command cellwright is the desktop application.
package main

import (
	"fmt"
	"os"

	"github.com/spf13/pflag"

	"cellwright/gui"
	"cellwright/internal/version"
)

func main() {
	sample := pflag.Bool("sample", false, "open the paper's example")
	showVersion := pflag.Bool("version", false, "print the version")
	pflag.Usage = func() { fmt.Fprintf(os.Stderr, "cellwright [FILE]\n\n%s", pflag.CommandLine.FlagUsages()) }
	pflag.Parse()
	if *showVersion {
		fmt.Println("Cellwright", version.Number)
		return
	}
	gui.Run(gui.Start{Path: pflag.Arg(0), Sample: *sample})
}
