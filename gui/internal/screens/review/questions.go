package review

import (
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	fynelayout "fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"cellwright/gui/internal/kit"
	"cellwright/internal/core/importing"
	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/io/routing"
)

// questionList has a line for each question. One at a time is unfolded: at first, the first that is in doubt.
func (p *page) questionList() fyne.CanvasObject {
	const width = 380
	heading, advice := phrase.Say("How the table is read"), phrase.Say("Click a line to change it.")
	if doubts := len(p.table.InDoubt); doubts > 0 {
		heading = phrase.Plural(doubts, "# question before you open it", "# questions before you open it")
		advice = phrase.Say("Click the right answer. The preview follows.")
	}
	list := container.NewVBox()
	titleWidth := kit.Widest(kit.Muted, lists.Map(p.table.Review.Questions, func(q importing.Question) string { return q.Title })...)
	var unfold func(topic routing.Topic)
	unfold = func(topic routing.Topic) {
		kit.Replace(list, lists.Map(p.table.Review.Questions, func(q importing.Question) fyne.CanvasObject {
			if q.Topic == topic {
				return p.unfolded(q, func() { unfold("") })
			}
			return folded(q, titleWidth, topic == "", func() { unfold(q.Topic) })
		})...)
	}
	if first := p.table.Review.FirstDoubt(); first != nil {
		unfold(first.Topic)
	} else {
		unfold("")
	}
	top := kit.Lines(kit.Heading(heading), kit.Muted(advice))
	return kit.AtLeast(width, 0, container.NewBorder(top, nil, nil, nil, container.NewVScroll(list)))
}

// folded shows some values of its column where no unfolded question needs the room.
func folded(q importing.Question, titleWidth float32, hasRoom bool, unfold func()) fyne.CanvasObject {
	mark := theme.NewSuccessThemedResource(theme.ConfirmIcon())
	if q.InDoubt {
		mark = theme.NewWarningThemedResource(theme.QuestionIcon())
	}
	title := kit.OneLine(kit.Muted(q.Title))
	left := kit.Tight(icon(mark), kit.AtLeast(titleWidth, 0, title))
	reading := kit.Lines(kit.Title(q.Reading))
	if hasRoom && q.Subject != "" {
		reading.Add(valuesLine(append([]string{q.Subject}, q.Values()...)))
	} else if hasRoom && len(q.Values()) > 0 {
		reading.Add(valuesLine(q.Values()))
	}
	line := kit.Beside(left, reading, icon(theme.MenuDropDownIcon()))
	return kit.On(kit.PaperColour, kit.OfferAround(title, kit.Padded(2, line), unfold))
}

func (p *page) unfolded(q importing.Question, fold func()) fyne.CanvasObject {
	text := kit.Title(importing.Wording(q.Question))
	lines := kit.Lines(text, kit.Caption(q.Hint))
	if q.Subject != "" {
		lines.Add(valuesLine(q.Values()))
	}
	top := kit.Beside(nil, lines, icon(theme.MenuDropUpIcon()))
	box := container.New(fynelayout.NewCustomPaddedVBoxLayout(0), kit.On(theme.ColorNameSelection, kit.OfferAround(text, top, fold)))
	for _, answer := range q.Answers {
		box.Add(answerLine(q, answer, func() { p.choose(answer.Choice) }))
		box.Add(widget.NewSeparator())
	}
	if other := p.otherAnswers(q); other != nil {
		box.Add(container.NewHBox(other))
	}
	return kit.On(kit.PaperColour, box)
}

// answerLine is not marked as chosen while it is only a guess.
func answerLine(q importing.Question, answer routing.Answer, choose func()) fyne.CanvasObject {
	const longestLabel = 120
	mark, remarks := theme.RadioButtonIcon(), kit.Tight()
	if answer.Taken && q.InDoubt {
		remarks.Add(kit.OneLine(kit.Text(phrase.Say("likeliest"), theme.ColorNamePrimary)))
	} else if answer.Taken {
		mark = theme.NewPrimaryThemedResource(theme.RadioButtonCheckedIcon())
	}
	if q.Role != routing.Ignored && answer.Column.Header != "" {
		remarks.Add(kit.OneLine(kit.Muted(phrase.Say("column %s", answer.Column.Letter))))
	}
	label := kit.Title(phrase.Clip(strings.Join(strings.Fields(answer.Label), " "), longestLabel))
	lines := kit.Lines(kit.Beside(nil, label, remarks))
	if len(answer.Values) > 0 && q.Subject == "" {
		lines.Add(valuesLine(answer.Values))
	}
	return kit.OfferAround(label, kit.Beside(icon(mark), lines, nil), choose)
}

// valuesLine parts the values by dots, since they may have commas of their own.
func valuesLine(values []string) *widget.RichText {
	return kit.Sized(kit.Clipped(kit.Plain(joinValues(values))), theme.SizeNameCaptionText)
}

func joinValues(values []string) string {
	return strings.Join(lists.Map(values, importing.OnOneLine), "  ·  ")
}

func icon(resource fyne.Resource) fyne.CanvasObject {
	return container.NewVBox(kit.Padded(6, widget.NewIcon(resource)))
}

// otherAnswers leads to those that are too unlikely to be listed. It is nil where there are none.
func (p *page) otherAnswers(q importing.Question) fyne.CanvasObject {
	switch {
	case q.Role != routing.Ignored:
		return kit.FlatButton(phrase.Say("Another column…"), theme.SearchIcon(), func() { p.askColumn(q) })
	case q.Topic == routing.SheetTopic && len(q.Answers) < len(p.table.Source.Sheets()):
		return kit.MenuButton(phrase.Say("Another sheet"), theme.MenuDropDownIcon(), func() []*fyne.MenuItem {
			return lists.Map(p.table.Source.Sheets(), func(sheet string) *fyne.MenuItem {
				return fyne.NewMenuItem(sheet, func() { p.choose(p.table.WithSheet(sheet)) })
			})
		})
	}
	return nil
}
