package shop

import "testing"

func TestCostsToMoveFollowMachinesThroughKinds(t *testing.T) {
	s := &Shop{Machines: []Machine{{Name: "Old", Copies: 1, MoveCost: 800}, {Name: "New", Copies: 1}}}
	merged, err := s.WithKinds([]Kind{{Name: "Lathe", Machines: []string{"Old", "New"}}})
	if err != nil {
		t.Fatal(err)
	}
	kind := &merged.Machines[0]
	if kind.Copy(0).MoveCost != 800 || kind.Copy(1).MoveCost != 0 {
		t.Errorf("merged: %+v", kind)
	}
	kind.MoveCost = 2500
	if kind.Copy(0).MoveCost != 800 || kind.Copy(1).MoveCost != 2500 {
		t.Errorf("with a cost for the kind: %+v", kind)
	}
	split, err := merged.WithKinds(nil)
	if err != nil || split.Machines[0].MoveCost != 800 || split.Machines[1].MoveCost != 2500 {
		t.Errorf("split: %+v, %v", split, err)
	}
	kind.Members[0].MoveCost = -1
	if merged.Validate() == nil {
		t.Error("a cost below 0 is taken")
	}
}
