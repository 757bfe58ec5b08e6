package gui

import (
	"errors"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"fyne.io/fyne/v2/widget"
	"github.com/xuri/excelize/v2"
)

func TestTwoCloseReadingsAreShownAndThePlannerPicks(t *testing.T) {
	p := openedTable(t, t.TempDir(), `Part,Here,There
Axle,Saw,North
Axle,Lathe,South
Axle,Mill,West
Gear,Saw,South
Gear,Mill,North
Gear,Lathe,East
Shaft,Lathe,West
Shaft,Mill,East
Shaft,Saw,North
`)
	p.expectText("Axle: Saw > Lathe > Mill")
	p.expectText("Axle: North > South > West")
	p.press(`With "There"`)
	p.expectText("part Axle visits: North > South > West")
	p.press(`With "Here"`)
	p.expectText("part Axle visits: Saw > Lathe > Mill")
}

func TestHiddenRowsAndOtherPlantsAreLeftOutOnRequest(t *testing.T) {
	file, path := excelize.NewFile(), filepath.Join(t.TempDir(), "plants.xlsx")
	for at, row := range [][]string{
		{"Part", "Route", "Plant"},
		{"Axle", "Saw > Lathe", "North"}, {"Gear", "Saw > Hobber", "North"}, {"Pin", "Saw > Lathe", "North"},
		{"Hood", "Laser > Brake", "South"}, {"Lid", "Laser > Brake", "South"},
	} {
		must(t, file.SetSheetRow("Sheet1", "A"+strconv.Itoa(at+1), &row))
	}
	must(t, errors.Join(file.SetRowVisible("Sheet1", 4, false), file.SaveAs(path)))
	p := newPlanner(t, t.TempDir())
	p.work.Opener.OpenPath(path)
	p.settle()
	p.expectText("5 parts")
	onShow[*widget.Check](p)[0].SetChecked(true)
	p.settle()
	p.expectText("4 parts")
	for _, chooser := range onShow[*widget.Select](p) {
		if strings.HasPrefix(chooser.PlaceHolder, "Keep only") {
			chooser.SetSelected("Plant")
		}
	}
	onShow[*widget.Check](p)[1].SetChecked(false)
	p.press("Keep these")
	p.expectText("2 parts, 3 machine types")
	p.press("Plant: North")
	p.expectText("4 parts")
}
