package stored

import (
	"context"

	"cellwright/internal/planning/naming"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// Read gives the document in a workbook, with any edits made to it since it was written.
// An error lists the cells that cannot be read, by sheet and row.
func Read(ctx context.Context, f File, progress func(done float64)) (d Document, warnings []string, err error) {
	inventory, err := locateSheets(ctx, f)
	if err != nil {
		return Document{}, nil, err
	}
	var wanted []string
	for title, name := range inventory.Names {
		if isReadBack(title) || isPageOf(optionalForms, title) {
			wanted = append(wanted, name)
		}
	}
	book, err := f.parse(ctx, func(sheet string) bool { return containsFold(wanted, sheet) }, progress)
	if err != nil {
		return Document{}, nil, err
	}
	s := sheets{book: book, names: inventory.Names, written: inventory.Written, findings: &findings{}}
	names := &catalogue{shop: &shop.Shop{}, machines: nameIndex{}, parts: nameIndex{}, machineRows: map[string]string{}}
	input := &shopReader{sheets: s, catalogue: names, steps: map[layout.PlanRef][]operationRow{}}
	orders := &ordersReader{shopReader: input}
	floors := &floorReader{sheets: s, document: &d, pictures: map[string][]byte{}}
	settings := &settingsReader{sheets: s, catalogue: names, document: &d, floors: floors}
	placing := &layoutReader{sheets: s, catalogue: names, document: &d, settings: settings, format: inventory.Format}
	finishFloors := func() { floors.finish(names.shop, names.machines) }
	// Each step needs the names of those before it, so the first with a fault is the last.
	steps := []func(){
		input.readMachines, input.readOperations, input.readRoutings, orders.read, input.formKinds,
		settings.read, placing.readCells, placing.readFamilies, finishFloors,
	}
	for _, step := range steps {
		step()
		if err := s.err(); err != nil {
			return Document{}, nil, err
		}
	}
	d.Shop, d.Settings.Rules = names.shop, d.Settings.Rules.Tidied()
	d.checkProof(inventory.Format, settings.fingerprint)
	return d.Renamed(naming.ToShown), s.warnings, nil
}
