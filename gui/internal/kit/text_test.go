package kit

import (
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/test"
)

func TestChineseFillsItsLinesAndKeepsItsNumbersWhole(t *testing.T) {
	test.NewTempApp(t)
	const words = "4 个单元完成了需求的92.5%，其余的零件留在单元之外。"
	paragraph := Plain(words)
	paragraph.Resize(fyne.NewSize(Widest(Plain, words)/2, 100))
	var lines []string
	for _, object := range test.WidgetRenderer(paragraph).Objects() {
		lines = append(lines, strings.ReplaceAll(object.(*canvas.Text).Text, unseenSpace, ""))
	}
	hasTheNumber := func(line string) bool { return strings.Contains(line, "92.5%") }
	if !strings.HasPrefix(lines[0], "4 个单元") || !slices.ContainsFunc(lines, hasTheNumber) || WordsOf(paragraph) != words {
		t.Errorf("the lines are %q", lines)
	}
}

func TestARowGoesOnBelowWhereItHasNoRoom(t *testing.T) {
	test.NewTempApp(t)
	first, second := Strut(60, 20), Strut(70, 20)
	row := Buttons(first, second)
	row.Resize(fyne.NewSize(200, 20))
	if second.Position().Y != 0 || second.Position().X+second.Size().Width != 200 {
		t.Errorf("with room, the second is %v at %v", second.Size(), second.Position())
	}
	row.Resize(fyne.NewSize(100, 20))
	if second.Position().Y < 20 || second.Size().Width != 100 || row.MinSize() != fyne.NewSize(70, second.Position().Y+20) {
		t.Errorf("without, the second is %v at %v, in a row of %v", second.Size(), second.Position(), row.MinSize())
	}
}

func TestAPercentSignStaysWithItsNumber(t *testing.T) {
	test.NewTempApp(t)
	const words = "Die Zellen fertigen 92\u00a0% des Bedarfs."
	paragraph := Plain(words)
	for width := Widest(Plain, "fertigen"); width < Widest(Plain, words); width++ {
		paragraph.Resize(fyne.NewSize(width, 100))
		for _, object := range test.WidgetRenderer(paragraph).Objects() {
			if line := object.(*canvas.Text).Text; strings.Contains(line, "92") != strings.Contains(line, "%") {
				t.Fatalf("at a width of %v, a line is %q", width, line)
			}
		}
	}
	if got := OneLine(paragraph).String(); got != words {
		t.Errorf("on one line it reads %q", got)
	}
}

func TestChineseSentencesFollowWithoutAGap(t *testing.T) {
	test.NewTempApp(t)
	if got := WordsOf(Plain("找到 4 个单元。 已证明最优。")); got != "找到 4 个单元。已证明最优。" {
		t.Errorf("it reads %q", got)
	}
}
