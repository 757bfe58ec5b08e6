package matrix

import (
	"image"
	"slices"

	"cellwright/internal/core/advice"
	"cellwright/internal/core/document"
	"cellwright/internal/lists"
	"cellwright/internal/planning/study"
	"cellwright/internal/sketch"
)

// target is a place where a drag may end.
type target struct {
	band band
	// inRows is set for a band of rows.
	inRows bool
	// effect is what the drop would do. It is known once the target is priced, and has the load once it is recounted.
	effect            advice.Effect
	priced, recounted bool
}

// targetsFor lists where a selection can go: parts to bands of rows, unless a cell is shown alone, and all else to columns.
func (s *Scene) targetsFor(selection document.Selection, byRows bool) []target {
	inRows := byRows && !s.options.Alone && !selection.IsCell
	bands := s.across.bands
	if inRows {
		bands = s.down.bands
	}
	bands = lists.Filter(bands, func(b band) bool { return s.takes(b, selection) })
	return lists.Map(bands, func(b band) target { return target{band: b, inRows: inRows} })
}

// takes leaves the spare machines' band out where there is a remainder: what no work needs goes from there to it by itself.
func (s *Scene) takes(b band, selection document.Selection) bool {
	switch {
	case selection.IsCell:
		return b.kind == study.CellBand && !s.options.Alone
	case b.kind == study.SharedBand, b.kind == study.SpareBand && s.Layout.Remainder:
		return false
	}
	return s.CanMove(selection, b.cell)
}

// priceSome prices the next targets. Where each takes a walk through many parts, the rest wait for the pointer's next move.
func (s *Scene) priceSome(targets []target, selection document.Selection) (more bool) {
	const partsInAFrame = 5000
	left := len(targets)
	if s.Ledger.NeedsRecount() || len(selection.Parts) > 0 && len(selection.Machines) > 0 {
		left = max(1, partsInAFrame/len(s.Shop.Parts))
	}
	for index := range targets {
		if t := &targets[index]; !t.priced && left > 0 {
			t.effect, _ = s.Price(selection, t.band.cell)
			t.priced, more = true, true
			left--
		}
	}
	return more
}

func (s *Scene) recount(t *target, selection document.Selection) {
	t.effect, _ = s.Recount(selection, t.band.cell)
	t.priced, t.recounted = true, true
}

// stripe is the visible part of a target's rows or columns, with its name.
func (f frame) stripe(t target) box {
	if t.inRows {
		stripe := f.rowBand(t.band)
		stripe.right = f.matrix.right
		return stripe
	}
	stripe := f.columnBand(t.band)
	stripe.bottom = f.matrix.bottom
	return stripe
}

// priceSpot is the middle of what is in view of a target's block, or else of its stripe.
func (p *painter) priceSpot(t target) image.Point {
	spot := p.frame.stripe(t).within(p.frame.matrix)
	if b, shown := p.scene.blockOf(t.band.cell); shown && t.band.hasFamily() {
		if inView := p.frame.block(b).within(p.frame.matrix); !inView.empty() {
			spot = inView
		}
	}
	area := p.area(spot)
	return area.Min.Add(area.Size().Div(2))
}

// inView puts the targets whose rows are out of view on their columns, where parts can be dropped on a cell's name.
func (p *painter) inView(targets []target) []target {
	targets = slices.Clone(targets)
	for index, t := range targets {
		if t.inRows && p.frame.stripe(t).empty() {
			columns := p.scene.across.bands
			targets[index].band, targets[index].inRows = columns[slices.IndexFunc(columns, t.band.sameAs)], false
		}
	}
	return targets
}

// paintTargets shows, on each place that a drag could end, what that would do. over is the one under the pointer, or -1.
// Where labels crowd each other, the better ones come first.
func (p *painter) paintTargets(targets []target, over int) {
	const fewTargets = 15
	targets = p.inView(targets)
	size, order := 13.0, lists.Indices(len(targets))
	if len(targets) > fewTargets {
		size = 10
	}
	slices.SortStableFunc(order, func(a, b int) int { return advice.Compare(targets[b].effect, targets[a].effect) })
	if over >= 0 && !p.frame.stripe(targets[over]).empty() {
		p.Outline(p.area(p.frame.stripe(targets[over])).Inset(-p.Px(2)), p.Px(2), p.Ink)
		others := lists.Filter(order, func(index int) bool { return index != over })
		order = append([]int{over}, others...)
	}
	var taken []image.Rectangle
	for _, index := range order {
		t := targets[index]
		if !t.priced || p.frame.stripe(t).empty() {
			continue
		}
		text, fill := sketch.Text{Words: t.effect.Short(), Size: size, Bold: true}, p.Ink
		if t.effect.Gain() > 0 {
			fill = p.Gain
		}
		for _, area := range p.priceAreas(t, text) {
			if !slices.ContainsFunc(taken, area.Overlaps) {
				p.Pill(text, area.Min.Add(area.Size().Div(2)), p.Paper, fill)
				taken = append(taken, area)
				break
			}
		}
	}
}

// priceAreas are where a target's price may stand: on its spot, or a step along its stripe to either side.
func (p *painter) priceAreas(t target, text sketch.Text) []image.Rectangle {
	area := p.PillArea(text, p.priceSpot(t))
	step := image.Pt(0, area.Dy()+p.Px(2))
	if t.inRows {
		step = image.Pt(area.Dx()+p.Px(2), 0)
	}
	return []image.Rectangle{sketch.Kept(area, p.Rect), sketch.Kept(area.Add(step), p.Rect), sketch.Kept(area.Sub(step), p.Rect)}
}
