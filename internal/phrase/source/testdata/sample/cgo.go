//go:build !plan9

package sample

// #include <stdlib.h>
import "C"

import "cellwright/internal/phrase"

func alert() string { return phrase.Say("Beside C: %d", C.abs(1)) }
