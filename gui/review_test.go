package gui

import (
	"errors"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"
	"github.com/xuri/excelize/v2"
)

func TestDoubtIsAQuestionAndThePreviewFollowsItsAnswer(t *testing.T) {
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
	p.expectText("Which column names the machine?")
	p.expectText("North  ·  South")
	p.press("There")
	p.expectText("part Axle visits: North > South > West")
	p.expectText("How the table is read")
	p.press("Machine")
	p.press("Here")
	p.expectText("part Axle visits: Saw > Lathe > Mill")
}

func TestEnterConfirmsAGuessBeforeItOpens(t *testing.T) {
	p := openedTable(t, t.TempDir(), "Part,Resource,Asset\nA,R1,X1\nA,R2,X2\nB,R2,X1\nB,R3,X3\nC,R1,X2\nC,R3,X3")
	p.expectText("1 question before you open it")
	p.key(fyne.KeyReturn)
	p.expectText("How the table is read")
}

func TestAnyColumnOfAWideTableIsFoundByItsHeaderOrValue(t *testing.T) {
	notes, blanks := strings.Repeat("Note,", 60), strings.Repeat(",", 60)
	p := openedTable(t, t.TempDir(), "Part,Machine,"+notes+"Hall,Yearly\n"+
		"Axle,Saw,"+blanks+"North,70\nAxle,Mill,"+blanks+"South,70\nGear,Saw,"+blanks+"North,30\n")
	if lists := len(onShow[*widget.Select](p)); lists > 10 {
		t.Errorf("%d drop-downs are in front", lists)
	}
	p.press("Machine")
	p.press("Another column")
	p.fillIn("south")
	p.expectText("part Axle visits: North > South")
	p.press("All 64 columns")
	p.fillIn("year")
	p.press("Demand")
	p.expectText("part Axle visits: North > South")
	if !slices.ContainsFunc(onShow[*widget.Select](p), func(role *widget.Select) bool { return role.Selected == "Demand" }) {
		t.Error("the demand is not in the preview")
	}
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
			p.press("Cancel")
			p.expectText("Keep only some rows…")
			chooser.SetSelected("Plant")
		}
	}
	onShow[*widget.Check](p)[1].SetChecked(false)
	p.press("Keep these")
	p.expectText("2 parts, 3 machine types")
	p.press("Plant: North")
	p.expectText("4 parts")
}
