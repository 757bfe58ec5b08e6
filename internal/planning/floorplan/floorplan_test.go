package floorplan_test

import (
	"bytes"
	"image"
	"image/png"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"cellwright/internal/planning/floorplan"
	"cellwright/internal/planning/shopgen"
	"cellwright/internal/sketch"
	"cellwright/internal/testtool"
	"cellwright/solver/floor"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

var awkwardNames = []string{"Fräse ^J 50%", "车床 \\U+0041", "0\nEOF"}

// line has three machines at x = 0, 4 and 8, of which the first two make a cell. Today the third stands at 24.
func line() floorplan.Summary {
	s := shopgen.FromRoutes("1 2 3")
	for at, x := range []float64{0, 4, 24} {
		s.Machines[at].Name, s.Machines[at].Places = awkwardNames[at], []shop.Place{{X: x}}
	}
	l := layout.Layout{Cells: []layout.Cell{{Name: "A", Machines: []int{0, 1}}}, Parts: []layout.Placement{{}}, Remainder: true}
	p := floor.New(s, l, floor.Metres)
	p.Hall = floor.Hall{Width: 30, Depth: 10, Blocks: []floor.Block{{Name: "Office", Rect: floor.Rect{Y: 6, Width: 4, Depth: 4}}}}
	p.Machines[1].X, p.Machines[2].X = 4, 8
	return floorplan.Summarise(s, l, p)
}

func fonts(t testing.TB) *sketch.Fonts {
	fonts, err := floorplan.DefaultFonts()
	if err != nil {
		t.Fatal(err)
	}
	return fonts
}

func newCanvas(t testing.TB, width, height int) sketch.Canvas {
	c := sketch.Canvas{RGBA: image.NewRGBA(image.Rect(0, 0, width, height)), Fonts: fonts(t), Scheme: sketch.Light, Scale: 1}
	c.Fill(c.Rect, c.Paper)
	return c
}

func TestTheDrawingIsToScale(t *testing.T) {
	c, scene := newCanvas(t, 600, 400), line().Sheet("").Scene
	view := floorplan.Fit(floorplan.Extent(scene.Plan), c.Rect)
	if corner := view.Floor(floor.Point{X: 600, Y: 300}); view.Scale != 20 || corner != (floor.Point{X: 30, Y: 10}) {
		t.Fatalf("%+v", view)
	}
	floorplan.PaintGround(c, view, scene)
	floorplan.Paint(c, view, scene)
	edge, hall, outside := c.RGBAAt(30, 140), c.RGBAAt(400, 200), c.RGBAAt(400, 50)
	if edge != c.Cell(0) || hall != c.Panel || outside != c.Paper {
		t.Errorf("%v, %v, %v", edge, hall, outside)
	}
}

func TestAColumnShowsInACellsArea(t *testing.T) {
	c, scene := newCanvas(t, 600, 200), line().Sheet("").Scene
	scene.Plan.Hall.Blocks[0] = floor.Block{Rect: floor.Rect{X: 3.2, Y: 1.4, Width: 0.6, Depth: 0.5}}
	floorplan.Paint(c, floorplan.View{Scale: 20}, scene)
	if column, area := c.RGBAAt(70, 33), c.RGBAAt(70, 8); column == area {
		t.Errorf("both are %v", area)
	}
}

func TestEachMarkShowsInBothThemes(t *testing.T) {
	for _, scheme := range []sketch.Scheme{sketch.Light, sketch.Dark} {
		c, scene := newCanvas(t, 600, 200), line().Scene()
		c.Scheme = scheme
		scene.Plan.Hall.Blocks = append(scene.Plan.Hall.Blocks, floor.Block{Rect: floor.Rect{X: 20, Y: 6, Width: 4, Depth: 4}, Solid: true})
		scene.Access = floor.Access{
			Aisles:      []floor.Rect{{Y: 3, Width: 30, Depth: 2}},
			Unreachable: []floor.Target{{Kind: floor.DoorTarget, Rect: floor.Rect{X: 15, Y: 8}}},
		}
		floorplan.PaintGround(c, floorplan.View{Scale: 20}, scene)
		floorplan.Paint(c, floorplan.View{Scale: 20}, scene)
		for mark, shows := range map[string]bool{
			"the wall":               c.RGBAAt(440, 119) == c.Ink && c.RGBAAt(410, 130) != c.Panel && c.RGBAAt(410, 130) != c.RGBAAt(10, 130),
			"the aisle":              c.RGBAAt(400, 80) != c.Panel,
			"the sign":               c.RGBAAt(300, 156) == c.Exception && c.RGBAAt(300, 160) == c.Paper,
			"the machine that moves": c.RGBAAt(218, 1) == c.Ink && c.RGBAAt(138, 1) != c.Ink,
		} {
			if !shows {
				t.Errorf("%s does not show", mark)
			}
		}
	}
}

func TestAViewFarInsideThePlanPaintsOnlyItsCanvas(t *testing.T) {
	c, scene := newCanvas(t, 100, 100), line().Sheet("").Scene
	scene.Paths, scene.Selected = scene.Flows, []int{1}
	scene.Access.Unreachable = []floor.Target{{Kind: floor.MachineTarget, Rect: scene.Plan.Machines[1].Rect}}
	floorplan.Paint(c.Within(image.Rect(20, 20, 80, 80)), floorplan.View{Scale: 1e4, Origin: floor.Point{X: -5e4, Y: -1e4 + 50}}, scene)
	if c.RGBAAt(19, 50) != c.Paper || c.RGBAAt(80, 50) != c.Paper || c.RGBAAt(30, 50) == c.Paper {
		t.Error("the drawing is not where its canvas is")
	}
}

func TestSheetsWithAPicture(t *testing.T) {
	summary := line()
	var data bytes.Buffer
	if err := png.Encode(&data, image.NewGray16(image.Rect(0, 0, 30, 10))); err != nil {
		t.Fatal(err)
	}
	summary.Plan.Hall.Picture = floor.Picture{Data: data.Bytes(), Rect: summary.Plan.Hall.Floor()}
	sheet := summary.Sheet("Floor")
	picture := sheet.Image(fonts(t))
	if middle := picture.RGBAAt(picture.Rect.Dx()/2, picture.Rect.Dy()/2); middle.R > 128 {
		t.Errorf("the black picture shows as %v", middle)
	}
	if pdf, err := sheet.PDF(fonts(t)); err != nil || !bytes.HasPrefix(pdf, []byte("%PDF")) {
		t.Error(err)
	}
	if _, err := floorplan.DecodePicture([]byte("GIF89a")); err == nil || !strings.Contains(err.Error(), "PNG or JPEG") {
		t.Error(err)
	}
}

const readDXF = `
import sys, ezdxf
from ezdxf.lldxf.encoding import decode_dxf_unicode
drawing = ezdxf.readfile(sys.argv[1])
audit = drawing.audit()
print(len(audit.errors) + len(audit.fixes), [tuple(p.xyz[:2]) for p in drawing.modelspace().query('*[layer=="MACHINES"]')[1].points()])
for text in drawing.modelspace().query('TEXT[layer=="NAMES"]'):
    print(decode_dxf_unicode(text.dxf.text).replace("^ ", "^"), drawing.styles.get(text.dxf.style).dxf.font)
for layer in "WALLS", "BLOCKED", "AISLES", "UNREACHABLE", "MOVES":
    print(drawing.layers.get(layer).dxf.name, *(e.dxftype() for e in drawing.modelspace().query(f'*[layer=="{layer}"]')))
`

func TestEzdxfReadsTheDXF(t *testing.T) {
	const python = "/usr/bin/python3"
	testtool.Need(t, python, "-c", "import ezdxf")
	path := filepath.Join(t.TempDir(), "floor.dxf")
	scene := line().Scene()
	scene.Plan.Hall.Blocks = append(scene.Plan.Hall.Blocks, floor.Block{Rect: floor.Rect{X: 20, Width: 1, Depth: 4}, Solid: true})
	scene.Access = floor.Access{Aisles: []floor.Rect{{Y: 3, Width: 20, Depth: 3}}, Unreachable: []floor.Target{{Kind: floor.DoorTarget}}}
	if err := os.WriteFile(path, scene.DXF(), 0o600); err != nil {
		t.Fatal(err)
	}
	out, err := exec.Command(python, "-X", "utf8", "-c", readDXF, path).CombinedOutput()
	want := "0 [(4.0, 10.0), (7.0, 10.0), (7.0, 8.0), (4.0, 8.0)]\n" +
		awkwardNames[0] + " arial.ttf\n" + awkwardNames[1] + " simsun.ttc\n0 EOF arial.ttf\n" +
		"WALLS SOLID POLYLINE\nBLOCKED POLYLINE TEXT\nAISLES POLYLINE\nUNREACHABLE POLYLINE LINE LINE\nMOVES SOLID\n"
	if err != nil || string(out) != want {
		t.Errorf("%v\n%s", err, out)
	}
}
