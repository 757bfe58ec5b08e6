package sample

import (
	"example.com/absent"

	"cellwright/internal/phrase"
)

func alert() string { return absent.Show(phrase.Say("On another system"), "Stray there") }
