package main

import (
	"math"
	"strings"
	"testing"
)

// Only one order goes from the saw to the grinder, and none from the drill to the grinder.
const tableOfOrders = `Order,Part,Step,Machine,Quantity
W1,Shaft,10,Saw,50
W1,Shaft,20,Drill,50
W2,Shaft,10,Saw,20
W2,Shaft,20,Drill,20
W3,Shaft,10,Saw,10
W3,Shaft,20,Grinder,10
W4,Shaft,10,Saw,20
`

func TestAnswersCountOnTheOrders(t *testing.T) {
	inFolderWith(t, "orders.csv", tableOfOrders)
	const given = " orders.csv --column order=Order --column demand=Quantity --practical --linked --max-size 2 --together Saw,Drill"
	solved := callForJSON[answer](t, "solve"+given)
	if solved.NeedsNoCell == nil || *solved.NeedsNoCell != 0.2 || math.Abs(solved.FinishedInCell-70.0/80) > 1e-12 || *solved.Moves != 10 {
		t.Errorf("%+v", solved)
	}
	placed, trips := callForJSON[floorAnswer](t, "place"+given), map[string]float64{}
	for _, flow := range placed.Trips {
		trips[placed.Machines[flow.From].Machine+">"+placed.Machines[flow.To].Machine] = flow.Trips
	}
	if len(trips) != 2 || trips["Saw>Drill"] != 2 || trips["Saw>Grinder"] != 1 {
		t.Errorf("trips %v", trips)
	}
}

func TestAShopWithoutCellsHasNoScore(t *testing.T) {
	inFolderWith(t, "steps.csv", "Part,Machine\nA,Saw\nB,Saw\nC,Mill\nD,Drill\n")
	_, out, messages := call(t.Context(), "solve steps.csv --practical --linked")
	if !strings.HasPrefix(out, "Change nothing.") || !strings.Contains(out, "\nNo cells. It is proven") || strings.Contains(out, "0.00%") {
		t.Error(out, messages)
	}
}
