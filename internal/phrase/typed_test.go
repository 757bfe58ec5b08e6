package phrase

import "testing"

func TestAmountsAsPlannersTypeThem(t *testing.T) {
	for typed, want := range map[string]float64{
		"1200": 1200, " 1,200 ": 1200, "1 200": 1200, "1'200.5": 1200.5, "1,200,000.25": 1200000.25, "0": 0,
		"7.5": 7.5, "7,5": 7.5, "0,125": 0.125, "1.200": 1.2, "1.200,5": 1200.5, "1.200.000": 1200000,
	} {
		if got, given, err := ParseAmount(typed); got != want || !given || err != nil {
			t.Errorf("%q gives %v, %v, %v", typed, got, given, err)
		}
		if again, _, _ := ParseAmount(EditableAmount(want, true)); again != want {
			t.Errorf("%v comes back as %v", want, again)
		}
	}
	for _, typed := range []string{"-1", "12 pcs", "1e3", "NaN", "1,2,3", "0x10", "9999999999999999"} {
		if _, _, err := ParseAmount(typed); err == nil {
			t.Errorf("%q was taken", typed)
		}
	}
	if _, given, err := ParseAmount("  "); given || err != nil {
		t.Errorf("a blank gives %v, %v", given, err)
	}
}
