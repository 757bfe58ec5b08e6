package carry

import (
	"slices"

	"github.com/beevik/etree"

	"cellwright/internal/lists"
	"cellwright/io/workbook/internal/formula"
	"cellwright/io/workbook/internal/opc"
)

// drawing is a sheet's part of pictures and charts.
type drawing struct {
	pkg  *opc.Package
	part string
}

// chart is the root of an anchor's chart, or nil.
func (d drawing) chart(anchor *etree.Element) *etree.Element {
	for _, element := range opc.Descendants(anchor, "chart") {
		if link := d.pkg.Link(d.part, opc.Attribute(element, "id")); link.Kind() == "chart" && d.pkg.Has(link.Target) {
			return d.pkg.XML(link.Target)
		}
	}
	return nil
}

// rewordTitle gives one of Cellwright's charts its fresh title, in the look that the first words have.
func (s Sheet) rewordTitle(chart *etree.Element) {
	if chart == nil || chart.FindElement("chart/title") == nil {
		return
	}
	title := chart.FindElement("chart/title")
	text, changed := s.Map.RewordedCaption(textIn(title, "t"))
	if !changed {
		return
	}
	for _, run := range opc.Descendants(title, "t") {
		run.SetText(text)
		text = ""
	}
}

// identity is a chart's title, or else the object's name. Not every program keeps a chart's name.
func (d drawing) identity(anchor *etree.Element) string {
	if chart := d.chart(anchor); chart != nil {
		if title := chart.FindElement("chart/title"); title != nil {
			// Not translated: it is only a key.
			return "chart " + textIn(title, "t")
		}
	}
	return opc.Attribute(anchor.FindElement(".//cNvPr"), "name")
}

// OwnDrawings brings Cellwright's charts and pictures up to date. A chart that the sheet has keeps its place
// and its look, and gets the fresh ranges. A picture is replaced. It comes after Charts, and before Drawings.
// The function that it returns adds what is new, and is to be called after Drawings.
func (s Sheet) OwnDrawings(freshPackage *opc.Package, freshSheet string) (finish func()) {
	fresh := drawing{freshPackage, freshPackage.Target(freshSheet, "drawing")}
	if fresh.part == "" {
		return func() {}
	}
	earlier := s.drawingLike(fresh, freshSheet)
	known := map[string]*etree.Element{}
	for _, anchor := range anchorsIn(s.Package.XML(earlier.part)) {
		s.rewordTitle(earlier.chart(anchor))
		if identity := earlier.identity(anchor); known[identity] == nil {
			known[identity] = anchor
		}
	}
	places := map[*etree.Element]formula.Point{}
	var added []*etree.Element
	for _, anchor := range anchorsIn(freshPackage.XML(fresh.part)) {
		chart, old := fresh.chart(anchor), known[fresh.identity(anchor)]
		s.aimFreshChart(chart)
		area, _ := areaOf(anchor)
		if old == nil || chart == nil {
			earlier.remove(old)
			shift(anchor, s.Map.Fresh(area.From).Minus(area.From))
			added = append(added, anchor)
			continue
		}
		copyRanges(chart, earlier.chart(old))
		if was, ok := areaOf(old); ok && s.Map.Overtaken(was.From, area.From) {
			places[old] = s.Map.Fresh(area.From)
		}
	}
	return func() {
		for anchor, place := range places {
			area, _ := areaOf(anchor)
			shift(anchor, place.Minus(area.From))
		}
		for _, anchor := range added {
			earlier.add(fresh, anchor)
		}
	}
}

// OnePage keeps a picture from being cut in print: where the fresh sheet is one page tall, so is one that had no limit,
// as earlier releases wrote it. Any other scaling is the planner's, and stays.
func (s Sheet) OnePage(fresh *etree.Element) {
	const pagesTall = "fitToHeight"
	wanted, setup := fresh.SelectElement("pageSetup"), s.Frame.SelectElement("pageSetup")
	if opc.Attribute(wanted, pagesTall) == "1" && opc.Attribute(setup, pagesTall) == "0" {
		opc.SetNumber(setup, pagesTall, 1)
	}
}

// drawingLike is the sheet's drawing, which is added if it has none.
func (s Sheet) drawingLike(fresh drawing, freshSheet string) drawing {
	if part := s.Package.Target(s.Part, "drawing"); part != "" {
		return drawing{s.Package, part}
	}
	part := s.Package.UnusedName(fresh.part)
	s.Package.Put(part, fresh.pkg.Bytes(fresh.part))
	s.Package.SetContentType(part, fresh.pkg.ContentType(fresh.part))
	s.Package.XML(part).Child = nil
	for _, link := range fresh.pkg.Links(freshSheet) {
		if link.Target == fresh.part {
			opc.SetLinkID(s.ensure("drawing"), link.Namespace(), s.Package.AddLink(s.Part, link.Type, part))
		}
	}
	return drawing{s.Package, part}
}

func (s Sheet) aimFreshChart(chart *etree.Element) {
	if chart == nil {
		return
	}
	aim := formula.Rewriter{Reference: func(ref formula.Ref) (formula.Ref, bool) {
		ref.Area = s.Map.FreshArea(ref.Area)
		return ref, true
	}}
	for _, f := range opc.Descendants(chart, "f") {
		f.SetText(aim.Apply(f.Text()))
	}
}

// copyRanges leaves alone any further series that the planner has added.
func copyRanges(from, to *etree.Element) {
	for _, role := range []string{"tx", "cat", "val"} {
		path := ".//ser/" + role + "/*/f"
		if source, target := from.FindElement(path), to.FindElement(path); source != nil && target != nil {
			target.SetText(source.Text())
		}
	}
}

// linkAttributes lists those below an anchor that name a link.
func linkAttributes(anchor *etree.Element) []*etree.Attr {
	var attributes []*etree.Attr
	for _, element := range opc.Descendants(anchor) {
		for at, attribute := range element.Attr {
			if attribute.Space != "" && attribute.Space != "xmlns" && (attribute.Key == "id" || attribute.Key == "embed") {
				attributes = append(attributes, &element.Attr[at])
			}
		}
	}
	return attributes
}

func (d drawing) remove(anchor *etree.Element) {
	if anchor == nil {
		return
	}
	opc.Remove(anchor)
	used := lists.Map(linkAttributes(d.pkg.XML(d.part)), func(attribute *etree.Attr) string { return attribute.Value })
	for _, attribute := range linkAttributes(anchor) {
		if !slices.Contains(used, attribute.Value) {
			d.pkg.RemoveLinkByID(d.part, attribute.Value)
		}
	}
}

func (d drawing) add(from drawing, anchor *etree.Element) {
	root, added := d.pkg.XML(d.part), anchor.Copy()
	for _, attribute := range from.pkg.XML(from.part).Attr {
		if attribute.Space == "xmlns" {
			added.CreateAttr(attribute.FullKey(), attribute.Value)
		}
	}
	for _, attribute := range linkAttributes(added) {
		link := from.pkg.Link(from.part, attribute.Value)
		attribute.Value = d.pkg.AddLink(d.part, link.Type, d.pkg.Import(from.pkg, link.Target))
	}
	id := max(1, opc.Highest(opc.Descendants(root, "cNvPr"), "id"))
	for offset, properties := range opc.Descendants(added, "cNvPr") {
		opc.SetNumber(properties, "id", id+1+offset)
	}
	root.AddChild(added)
}
