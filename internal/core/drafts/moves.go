package drafts

import (
	"math"

	"cellwright/internal/phrase"
)

// ReadMostMoves reads a limit on the machines that move. It is nil for a blank, which sets none.
func ReadMostMoves(typed string) (*int, error) {
	most, given, err := phrase.ParseAmount(typed)
	switch {
	case err != nil || most != math.Trunc(most):
		return nil, phrase.Errorf("Type a whole number such as 5, or leave it blank.")
	case !given:
		return nil, nil
	}
	return new(int(min(most, math.MaxInt32))), nil
}
