package gui

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"cellwright/gui/internal/kit"
	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/internal/phrase/phrasetest"
)

// tourist works a window in the made-up language. It reads all that is on show, and tries every control that it has not tried yet.
type tourist struct {
	*planner
	// names are the planner's own, which stay as they are.
	names []string
	// read has every text so far, tried the controls, and complaints what the test has failed on.
	read, tried, complaints lists.Seen
	place                   string
}

func newTourist(t *testing.T, names ...string) *tourist {
	phrasetest.Use(t, phrase.MadeUp)
	tour := &tourist{planner: newPlanner(t, t.TempDir()), read: lists.Seen{}, tried: lists.Seen{}, complaints: lists.Seen{}}
	tour.names = append(names, tour.folder)
	tour.paints.Fonts.Watch = tour.note
	tour.Resize(leastSize.SubtractWidthHeight(0, menuHeight))
	return tour
}

func (t *tourist) complain(format string, arguments ...any) {
	if complaint := fmt.Sprintf(format, arguments...); t.complaints.Add(complaint) {
		t.t.Errorf("%s: %s", t.place, complaint)
	}
}

func (t *tourist) note(text string) {
	if !t.read.Add(text) {
		return
	}
	if english := phrasetest.English(text, t.names...); len(english) > 0 {
		t.complain("%q is English in %q", english, text)
	}
}

// look reads the widgets, their tips and the pictures, and sees that all has room.
func (t *tourist) look() {
	t.settle()
	if t.blocked() && !t.inDialog() && !t.inMenu() {
		return // Fyne's file dialog has the names of this computer's folders
	}
	t.layOut()
	t.readIn(t.front())
	t.expectRoom()
}

func (t *tourist) readIn(root fyne.CanvasObject) {
	for objects := shownIn(root); len(objects) > 0; objects = objects[1:] {
		switch object := objects[0].(type) {
		case *widget.RichText:
			t.note(kit.WordsOf(object))
			objects = objects[len(shownIn(object))-1:] // its lines may end in the middle of a name
		case *canvas.Text:
			t.note(object.Text)
		case *widget.Select:
			t.note(strings.Join(object.Options, "\n"))
		case *kit.Tip:
			t.note(strings.Join(object.Words(), "\n"))
		case *canvas.Raster:
			object.Generator(int(object.Size().Width)+1, int(object.Size().Height)+1)
		}
	}
}

// layOut does what the real driver does before it paints: wrapped text and rows know their heights only once they have their widths.
func (t *tourist) layOut() {
	for range 2 {
		for _, box := range onShow[*fyne.Container](t.planner) {
			if box.Layout != nil {
				box.Layout.Layout(box.Objects, box.Size())
			}
		}
	}
}

func (t *tourist) expectRoom() {
	room := leastSize.SubtractWidthHeight(0, menuHeight)
	if needed := t.front().MinSize(); needed.Max(room) != room && !t.inMenu() {
		t.complain("it needs %v", needed)
	}
	for _, object := range t.visible() {
		switch object.(type) {
		case *widget.Button, *widget.Check, *widget.Select, *widget.Hyperlink:
			if object.Size().Width+1 < object.MinSize().Width {
				t.complain("%q is cut off", labelOf(object))
			}
		}
	}
}

func (t *tourist) inDialog() bool {
	popup, isPopUp := t.front().(*widget.PopUp)
	return isPopUp && is[*kit.TipLayer](popup.Content)
}

func (t *tourist) inMenu() bool { return t.blocked() && len(onShow[*widget.PopUpMenu](t.planner)) > 0 }

// hover moves the pointer across the pictures, and reads what they say beside it.
func (t *tourist) hover() {
	const steps = 12
	for _, picture := range onShow[fyne.Widget](t.planner) {
		pointed, isPointed := picture.(desktop.Hoverable)
		if !isPointed || !slices.ContainsFunc(shownIn(picture), is[*canvas.Raster]) {
			continue
		}
		for step := range steps * steps {
			across, down := float32(step%steps)/steps, float32(step/steps)/steps
			at := fyne.NewPos(across*picture.Size().Width+10, down*picture.Size().Height+10)
			pointed.MouseMoved(&desktop.MouseEvent{PointEvent: fyne.PointEvent{Position: at}})
			for _, line := range lists.Filter(shownIn(picture), is[*canvas.Text]) {
				t.readIn(line)
			}
		}
		pointed.MouseOut()
	}
}

func is[T any](object fyne.CanvasObject) bool {
	_, is := object.(T)
	return is
}

// labelOf gives the first words in a control, or else its icon's name.
func labelOf(control fyne.CanvasObject) string {
	for _, object := range shownIn(control) {
		if paragraph, isText := object.(*widget.RichText); isText && paragraph.String() != "" {
			return paragraph.String()
		} else if line, isLine := object.(*canvas.Text); isLine && line.Text != "" {
			return line.Text
		}
	}
	if button, isButton := control.(*widget.Button); isButton && button.Icon != nil {
		return button.Icon.Name()
	}
	return ""
}

// particulars are the names and figures by which the controls of one list differ.
var particulars = regexp.MustCompile(`[ -~±–]`)

// untried lists the buttons, links and offers on show that are new, but for a dialog's answers.
func (t *tourist) untried() (controls []fyne.CanvasObject) {
	for _, object := range t.visible() {
		if paragraph, isText := object.(*widget.RichText); isText && t.dialogs.Open() && isHeading(paragraph) {
			break // a dialog's content comes before its title, and its answers after
		}
		button, isButton := object.(*widget.Button)
		isControl := isButton && !button.Disabled() || is[*widget.Hyperlink](object) || is[*kit.Offer](object)
		if isControl && !t.tried[keyOf(object)] {
			controls = append(controls, object)
		}
	}
	return controls
}

func isHeading(paragraph *widget.RichText) bool {
	return kit.StyleOf(paragraph).SizeName == theme.SizeNameSubHeadingText
}

func keyOf(control fyne.CanvasObject) string {
	return cmp.Or(particulars.ReplaceAllString(labelOf(control), ""), labelOf(control))
}

// explore tries each control of a page, and then has back bring the page as it was.
func (t *tourist) explore(place string, back func()) {
	t.place = place
	back()
	t.look()
	t.hover()
	for controls := t.untried(); len(controls) > 0; controls = t.untried() {
		t.tried.Add(keyOf(controls[0]))
		t.try(func() { tap(controls[0]) }, back)
	}
}

func tap(control fyne.CanvasObject) {
	if link, isLink := control.(*widget.Hyperlink); isLink {
		link.OnTapped()
	} else {
		control.(fyne.Tappable).Tapped(&fyne.PointEvent{})
	}
}

// try does something, looks at whatever that opens, and undoes it.
func (t *tourist) try(act, back func()) {
	doc, revision := t.work.Plan.Document(), 0
	if doc != nil {
		revision = doc.Revision()
	}
	act()
	t.lookInto()
	for doc != nil && doc.Revision() > revision {
		t.work.Plan.Undo()
	}
	if doc != nil && doc.Revision() < revision {
		t.work.Plan.Redo()
	}
	t.settle()
	back()
}

// lookInto also goes through the tabs and controls of a dialog, answers it with a blank, and closes it.
func (t *tourist) lookInto() {
	t.look()
	for front := t.Canvas().Overlays().Top(); front != nil; front = t.Canvas().Overlays().Top() {
		if !t.inDialog() {
			t.Canvas().Overlays().Remove(front) // a menu, or Fyne's file dialog
			continue
		}
		t.eachInnerTab(t.look)
		if controls := t.untried(); len(controls) > 0 {
			t.tried.Add(keyOf(controls[0]))
			tap(controls[0])
			t.look()
			continue
		}
		if _, asks := t.Canvas().Focused().(*kit.Field); asks {
			t.fillIn("")
			t.look()
		}
		if t.Canvas().Overlays().Top() == front {
			t.dialogs.Typed(fyne.KeyEscape)
		}
	}
}

// eachInnerTab visits a tab or a dialog, and then each further tab within it.
func (t *tourist) eachInnerTab(visit func()) {
	visit()
	for _, tabs := range onShow[*container.AppTabs](t.planner) {
		for index := 1; index < len(tabs.Items); index++ {
			tabs.SelectIndex(index)
			visit()
		}
		tabs.SelectIndex(0)
	}
}

// exploreMenu reads a menu and its submenus, and tries each new item.
func (t *tourist) exploreMenu(items []*fyne.MenuItem, back func()) {
	for _, item := range items {
		t.note(item.Label)
		if item.ChildMenu != nil {
			t.exploreMenu(item.ChildMenu.Items, back)
		} else if item.Action != nil && !item.Disabled && !item.IsQuit && t.tried.Add(particulars.ReplaceAllString(item.Label, "")) {
			t.try(item.Action, back)
		}
	}
}
