package editing

import (
	"strings"

	"cellwright/internal/core/document"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/study"
)

// AskDemand asks for a part's demand.
func (e *Editor) AskDemand(index int) {
	part := e.View().Shop.Parts[index]
	hint := phrase.Say("How many pieces you make in a period, such as a year. If you leave it blank, the part counts as one piece.")
	now := phrase.EditableAmount(part.Demand, part.HasDemand)
	e.Dialogs.AskText(phrase.Say("Demand for part %s", part.Name), hint, now, "Apply", func(typed string) error {
		pieces, given, err := phrase.ParseAmount(typed)
		if err != nil {
			return err
		}
		return e.Try(document.SetDemand(document.Demand{Part: index, Pieces: pieces, Given: given}))
	})
}

// AskCapacity asks for the hours of each copy of a machine type.
func (e *Editor) AskCapacity(index int) {
	machine := e.View().Shop.Machines[index]
	title := phrase.Say("Capacity of %s", study.MachineLabel(e.View().Shop, index))
	now := phrase.EditableAmount(machine.Capacity, machine.Capacity > 0)
	hint := phrase.Say("How many hours each machine of this type can work in the period that the demand covers, such as 1,700 in a year. " +
		"Leave it blank if you do not know.")
	e.Dialogs.AskText(title, hint, now, "Apply", func(typed string) error {
		hours, _, err := phrase.ParseAmount(typed)
		if err != nil || typed == now {
			return err
		}
		return e.Try(document.SetCapacity(index, hours))
	})
}

// askKind asks for the name under which some machine types become one kind.
func (e *Editor) askKind(types []int) {
	state := e.View().State
	hint := phrase.Say("These machines will be able to do each other's work: %s.", phrase.ShortList(study.MachineNames(state.Shop, types), 4))
	e.Dialogs.AskText(phrase.Say("Name this kind of machine"), hint, state.Shop.Machines[types[0]].Name, "Merge", func(name string) error {
		err := e.Try(document.MergeKind(state, strings.TrimSpace(name), types))
		if err == nil {
			e.Pick(document.Selection{})
		}
		return err
	})
}
