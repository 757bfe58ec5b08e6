package routing

import (
	"fmt"
	"slices"
	"strings"
	"testing"
)

// takeOffers reads a file, checks what it offers, and reads it again with all of that.
func takeOffers(t *testing.T, data []byte, want string) *Reading {
	t.Helper()
	plain := mustRead(t, data)
	var offered []string
	for _, offer := range plain.Offers {
		offered = append(offered, fmt.Sprint(offer.Role, "=", offer.Header))
	}
	if got := strings.Join(offered, ", "); got != want {
		t.Errorf("offers %q, want %q", got, want)
	}
	if plain.Shop.HasDemand() || plain.Shop.HasTimes() || len(plain.Shop.Kinds()) > 0 {
		t.Errorf("something was taken unasked: %+v", plain.Shop)
	}
	taken, err := readBytes(t, data, Options{}, plain.Choice.With(plain.Offers...))
	must(t, err)
	if len(taken.Offers) > 0 {
		t.Errorf("still on offer: %v", taken.Offers)
	}
	return taken
}

func TestALogOffersDemandAndHours(t *testing.T) {
	for _, test := range []struct {
		name, log, offers string
		demand            float64
		times             []float64
	}{
		{
			"ordered quantities and spans",
			"Case,Resource,Qty Completed,Span,Order Qty,Part\n1,Saw,1,000:30,4,A\n1,Saw,3,001:00,4,A\n1,Mill,4,000:20,4,A\n" +
				"2,Saw,6,000:30,6,A",
			"demand=Order Qty, time=Span", 10, []float64{12, 2},
		},
		{
			"reported quantities, starts and ends",
			"Job,Part,Machine,Start,End,Qty scrapped,Qty good\n" +
				"J1,A,Saw,2026-01-05 08:00,2026-01-05 08:30,1,2\nJ1,A,Saw,2026-01-05 23:50,2026-01-06 00:10,2,3\n" +
				"J1,A,Mill,2026-01-06 09:00,2026-01-06 10:00,1,4",
			"demand=Qty good, time=End", 5, []float64{10, 12},
		},
		{
			"a time for one piece is not summed",
			"Job,Part,Machine,Qty,Cycle time\nJ1,A,Saw,5,2\nJ1,A,Mill,5,3\nJ2,A,Saw,7,2\nJ2,A,Mill,7,3",
			"demand=Qty, time=Cycle time", 12, []float64{2, 3},
		},
	} {
		t.Run(test.name, func(t *testing.T) {
			part := takeOffers(t, []byte(test.log), test.offers).Shop.Parts[0]
			if part.Demand != test.demand || !slices.Equal(part.Plans[0].Times, test.times) {
				t.Errorf("demand %v and times %v", part.Demand, part.Plans[0].Times)
			}
		})
	}
}

func TestKindsAreOffered(t *testing.T) {
	inRows := []byte("Part,Op,Machine,Machine type\nA,1,Saw,Sawing\nA,2,L1,Lathe\nB,1,Saw,Sawing\nB,2,L2,Lathe")
	inList := sheetOf(t, "Part|Route", "A|Saw>L1", "B|Saw>L2").
		fill("Machines", "A1", "Machine|Maker|Machine type", "Saw|X|", "L1|Y|Lathe", "L2|Y|lathe").bytes()
	for _, data := range [][]byte{inRows, inList} {
		byHeader, err := readBytes(t, data, Options{}, Choice{Columns: []Column{{Header: "machine type", Role: Kind}}})
		must(t, err)
		for _, reading := range []*Reading{takeOffers(t, data, "kind=Machine type"), byHeader} {
			if routes := routesOf(reading.Shop); routes != "A: Saw>Lathe; B: Saw>Lathe" || reading.Shop.Machines[1].Copies != 2 {
				t.Errorf("%s on %+v", routes, reading.Shop.Machines)
			}
		}
	}
}

func TestALoneMachineOfASeriesKeepsItsKind(t *testing.T) {
	data := []byte("Part,Op,Machine,Kind\nA,1,Mill,Mill\nA,2,Lathe 2,Lathe\nB,1,Okuma,Drill\nB,2,Lathe 2,Lathe")
	reading, err := readBytes(t, data, Options{}, Choice{Columns: []Column{{Header: "Kind", Role: Kind}}})
	must(t, err)
	if routes := routesOf(reading.Shop); routes != "A: Mill>Lathe; B: Okuma>Lathe" || reading.Shop.Machines[1].Copy(0).Name != "Lathe 2" {
		t.Errorf("%s on %+v", routes, reading.Shop.Machines)
	}
}

func TestColumnsThatAreNoKindsAreNotOffered(t *testing.T) {
	takeOffers(t, []byte("Part,Op,Type,Machine\nA,1,Work Center,Saw\nA,2,Machine Center,L1\nB,1,Machine Center,L2"), "")
	takeOffers(t, []byte("Part,Family,Op,Machine\nA,F1,1,Saw\nA,F1,2,Mill\nB,F2,1,Press\nB,F2,2,Oven"), "")
}

func TestRolesAndFormsKeepTheirNames(t *testing.T) {
	got := fmt.Sprint(Ignored, Machine, Order, Marks, Kind, Unit, Load, AnyForm, Across, MachineRows)
	if got != "ignore machine order marks kind unit load auto across machine-rows" {
		t.Error(got)
	}
}
