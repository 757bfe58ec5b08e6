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

// refuse tells why something was not done.
func (ui *UI) refuse(title phrase.Text, err error) { ui.Tell(title.String(), err.Error()) }

// askPassword is given a file's name, and the password that was tried, if any.
func (ui *UI) askPassword(name, tried string, take func(password string)) {
	hint := phrase.Say("The workbook is protected. The password is not stored.")
	if tried != "" {
		hint = phrase.Say("That password does not open it. Check upper and lower case.")
	}
	ui.AskPassword(phrase.Say("Password for %s", name), hint, take)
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
	PickToSave(title, kind phrase.Text, name string, chosen func(path string))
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
	// Notice shows what the planner should see but need not answer.
	Notice(words string, answers ...phrase.Answer)
	ClearNotice()
	ClearSelection()
}
