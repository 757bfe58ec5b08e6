package solver

import (
	"cellwright/solver/floor"
	"cellwright/solver/internal/placing"
)

// CheckLengths refuses a plan with a length that no hall can have, as Place would. The plan need have no machines yet.
func CheckLengths(p floor.Plan) error { return placing.CheckLengths(p) }
