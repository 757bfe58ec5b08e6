package gui

import (
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"cellwright/gui/internal/document"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/study"
)

// planPage is the page of an open plan: settings on the left, the tabs in the middle, figures on the right.
type planPage struct {
	w       *window
	box     fyne.CanvasObject
	buttons []commandButton

	settings *settingsPanel
	figures  *figuresPanel
	details  *detailsPanel
	notice   *notice
	matrix   *matrixTab
	whatIf   *whatIfTab

	tabs    *container.AppTabs
	allTabs []tab
	// sharedDeclined stops the suggestion of shared services from coming back.
	sharedDeclined bool
}

// tab is a view of the plan. Only the one in front is kept up to date.
type tab struct {
	item    *container.TabItem
	applies func(*document.View) bool
	show    func()
}

func newTab(title string, content fyne.CanvasObject, applies func(*document.View) bool, show func()) tab {
	return tab{container.NewTabItem(title, on(paperColour, content)), applies, show}
}

func hasCells(v *document.View) bool { return v.HasCells }

const settingsWidth, figuresWidth = 226, 272

func newPlanPage(w *window) *planPage {
	p := &planPage{w: w, notice: newNotice()}
	w.plan = p // the panels register their buttons here
	p.settings, p.figures, p.details = newSettingsPanel(w), newFiguresPanel(w), newDetailsPanel(w)
	p.matrix, p.whatIf = newMatrixTab(w), newWhatIfTab(w)
	p.allTabs = []tab{
		newTab("Matrix", p.matrix.box, func(*document.View) bool { return true }, func() {}),
		newTablesTab(w), newFlowsTab(w), newLoadsTab(w), newTab("What if", p.whatIf.tabs, hasCells, p.whatIf.show), newScenariosTab(w),
	}
	p.tabs = container.NewAppTabs(p.allTabs[0].item)
	p.tabs.OnSelected = func(*container.TabItem) { p.showTab() }
	side := func(width float32, content fyne.CanvasObject) fyne.CanvasObject {
		return atLeast(width, 0, container.NewVScroll(padded(4, content)))
	}
	left := container.NewBorder(p.toolbar(), nil, nil, nil, side(settingsWidth, p.settings.box))
	p.box = beside(left, container.NewBorder(p.notice.box, nil, nil, nil, p.tabs), side(figuresWidth, container.NewVBox(p.figures.box, p.details.box)))
	return p
}

func (p *planPage) toolbar() fyne.CanvasObject {
	c := &p.w.commands
	export := flatButton("Export", theme.UploadIcon(), nil)
	export.OnTapped = func() {
		widget.ShowPopUpMenuAtRelativePosition(fyne.NewMenu("", c.exports()...), p.w.Canvas(), fyne.NewPos(0, export.Size().Height), export)
	}
	return padded(2, container.NewHBox(c.open.follow(flatButton("Open", theme.FolderOpenIcon(), nil)), c.save.follow(flatButton("Save", theme.DocumentSaveIcon(), nil)), export))
}

func (p *planPage) show() {
	first := p.matrix.scene == nil
	p.matrix.show()
	p.settings.show()
	p.figures.show()
	p.details.show()
	var items []*container.TabItem
	for _, t := range p.allTabs {
		if t.applies(p.w.view) {
			items = append(items, t.item)
		}
	}
	if !slices.Equal(items, p.tabs.Items) {
		front := p.tabs.Selected()
		p.tabs.SetItems(items)
		p.tabs.SelectIndex(max(0, slices.Index(items, front)))
	}
	p.showTab()
	if first && !p.w.view.HasCells {
		p.advise()
	}
}

func (p *planPage) showTab() {
	for _, t := range p.allTabs {
		if t.item == p.tabs.Selected() && p.w.view != nil && t.applies(p.w.view) {
			t.show()
		}
	}
}

// reveal selects something and shows it in the matrix.
func (p *planPage) reveal(selection document.Selection) {
	p.tabs.SelectIndex(0)
	p.matrix.pick(selection)
	p.matrix.heat.Reveal()
}

// advise shows a solve's warnings, and suggests shared services where the shop seems to have some.
func (p *planPage) advise(warnings ...string) {
	w := p.w
	suggested, warning := study.SuggestShared(w.view.Shop), phrase.Clip(strings.Join(warnings, " "), 400)
	if len(suggested) == 0 || p.sharedDeclined || len(study.SharedServices(w.view.Shop)) > 0 {
		if warning != "" {
			p.notice.show(warning)
		}
		return
	}
	names := phrase.ShortList(study.MachineNames(w.view.Shop, suggested), 6)
	p.notice.show(strings.TrimSpace(fmt.Sprintf("Work that most parts need is best shared, outside the cells. Here that seems to be %s.\n%s", names, warning)),
		answer{label: "Share and solve", act: func() {
			if w.apply(document.SetShared(w.doc.State(), suggested, true)) {
				w.commands.solve.run()
			}
		}})
	p.notice.dismissed = func() { p.sharedDeclined = true }
}

// notice is a strip over the tabs, for what the planner should see but need not answer.
type notice struct {
	box       *fyne.Container
	dismissed func()
}

func newNotice() *notice {
	n := &notice{box: container.NewStack()}
	n.box.Hide()
	return n
}

func (n *notice) show(words string, answers ...answer) {
	buttons := container.NewHBox()
	for _, a := range answers {
		buttons.Add(mainButton(a.label, nil, func() {
			n.clear()
			a.act()
		}))
	}
	n.dismissed = func() {}
	buttons.Add(flatButton("", theme.CancelIcon(), func() {
		n.clear()
		n.dismissed()
	}))
	n.box.Show()
	replace(n.box, on(theme.ColorNameSelection, padded(3, beside(nil, plain(words), container.NewCenter(buttons)))))
}

func (n *notice) clear() { n.box.Hide() }
