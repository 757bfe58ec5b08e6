package workspace

import (
	"cellwright/internal/core/importing"
	"cellwright/internal/phrase"
)

// UI is all that the workspace asks of a window.
type UI struct {
	Status
	Questions
	FilePicker
	Display
}

// Status is the line that tells what is going on.
type Status interface {
	Say(words string)
	Warn(words string)
	ShowProgress(words string, done float64)
	// ShowGap adds how far the best layout of a running proof is from its bound.
	ShowGap(best, bound float64, words string)
}

// Questions are dialogs, which the planner must answer.
type Questions interface {
	Tell(title, words string)
	// Ask returns a function that takes the question back.
	Ask(title, words string, answers ...phrase.Answer) (withdraw func())
	AskPassword(title, hint string, take func(password string))
}

// FilePicker asks where to save.
type FilePicker interface {
	// PickToSave proposes a name, and touches no file.
	PickToSave(title, kind, name string, chosen func(path string))
}

// Display shows the workspace.
type Display interface {
	// PlanReplaced is told of another plan, or none, before that is first shown.
	PlanReplaced()
	// ShowPlan brings the plan to the front, or the first screen if there is none.
	ShowPlan()
	// ShowReview brings a table to the front, for the planner to check before it is opened.
	ShowReview(table importing.Table)
	// ShowProposal brings suggestions to the front, for the planner to take or leave in place.
	ShowProposal(offered *importing.Proposal, confirm, back func())
	// PlanChanged is told of each new view.
	PlanChanged()
	JobChanged()
	RecentChanged()
	// Pointing reports whether the planner is in a drag or a menu, which must not have the layout change under it.
	Pointing() bool
	// Notice shows what the planner should see but need not answer. dismissed may be nil.
	Notice(words string, dismissed func(), answers ...phrase.Answer)
	ClearNotice()
	ClearSelection()
}
