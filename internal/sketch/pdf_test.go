package sketch

import (
	"bytes"
	"image/color"
	"testing"

	"codeberg.org/go-pdf/fpdf"
	"golang.org/x/image/font/gofont/gobold"
	"golang.org/x/image/font/gofont/goregular"
)

func TestAShapeIsStoredOnceForEachInk(t *testing.T) {
	fonts, err := NewFonts(goregular.TTF, gobold.TTF)
	if err != nil {
		t.Fatal(err)
	}
	p := NewPDF("", fpdf.InitType{UnitStr: "pt", SizeStr: "A4"}, fonts)
	p.SetCompression(false)
	for _, ink := range []color.RGBA{{R: 255, A: 255}, {B: 255, A: 255}, {R: 255, A: 255}} {
		p.Centre(Text{Words: "单单单", Size: 10}, Point{100, 100}, ink)
	}
	data, err := p.Bytes()
	shapes := bytes.Split(data, []byte("/Subtype /Form"))[1:]
	if err != nil || len(shapes) != 2 {
		t.Fatalf("%d shapes, %v", len(shapes), err)
	}
	for _, ink := range []string{"1.000 0.000 0.000 rg", "0.000 0.000 1.000 rg"} {
		if !bytes.Contains(bytes.Join(shapes, nil), []byte(ink)) {
			t.Errorf("no shape has the ink %s", ink)
		}
	}
}
