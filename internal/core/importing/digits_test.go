package importing

import (
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"cellwright/io/routing"
	"cellwright/io/workbook"
)

func TestALogsMeansComeBackFromASaveToTheLastDigit(t *testing.T) {
	const log = "Work order,Part,Step,Machine,Quantity,Set-up (min),Minutes per piece\n" +
		"W1,Gear,10,Saw,7,10,1.1\nW1,Gear,20,Mill,7,20,2\nW2,Gear,10,Saw,3,15,0.7\nW3,Gear,10,Saw,13,0,1\nW3,Gear,20,Mill,13,5,3\n"
	source, err := routing.Parse(t.Context(), []byte(log), routing.Options{})
	if err != nil {
		t.Fatal(err)
	}
	table := Table{Source: source}
	table.readAs(t.Context(), routing.Choice{})
	if table.Err != nil || !table.Plan.Shop.HasOrders() || !table.Plan.Shop.HasSetups() {
		t.Fatalf("%+v: %v", table.Plan.Shop, table.Err)
	}
	data, err := workbook.EncodeBare(table.Plan)
	if err != nil {
		t.Fatal(err)
	}
	saved, _, err := workbook.Decode(t.Context(), data, workbook.DecodeOptions{})
	if diff := cmp.Diff(table.Plan.Shop, saved.Shop, cmpopts.EquateEmpty()); err != nil || diff != "" {
		t.Errorf("%v\n%s", err, diff)
	}
}
