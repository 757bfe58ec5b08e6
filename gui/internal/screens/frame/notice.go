package frame

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"cellwright/gui/internal/kit"
	"cellwright/internal/phrase"
)

// Notice is a strip across the page, for what the planner should see but need not answer.
type Notice struct {
	box *fyne.Container
	// resized has the page share out its room again.
	resized func()
}

func newNotice(resized func()) *Notice {
	n := &Notice{box: container.NewStack(), resized: resized}
	n.box.Hide()
	return n
}

// Show replaces the notice. Each answer must have an Act.
func (n *Notice) Show(words string, answers ...phrase.Answer) {
	buttons := container.NewHBox()
	for _, answer := range answers {
		buttons.Add(kit.MainButton(answer.Label.String(), nil, func() {
			n.Clear()
			answer.Act()
		}))
	}
	buttons.Add(kit.IconButton(theme.CancelIcon(), n.Clear, phrase.Say("Dismiss")))
	n.box.Show()
	strip := kit.Beside(nil, kit.Plain(words), container.NewCenter(buttons))
	kit.Replace(n.box, kit.On(theme.ColorNameSelection, kit.Padded(2, strip)))
	// Wrapped text knows its height only once it has its width.
	for range 2 {
		n.resized()
	}
}

// Clear takes the notice away.
func (n *Notice) Clear() {
	if n.box.Visible() {
		n.box.Hide()
		n.resized()
	}
}
