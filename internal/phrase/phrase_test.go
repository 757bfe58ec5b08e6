package phrase

import "testing"

func TestWording(t *testing.T) {
	for _, test := range [][2]string{
		{Number(-123456), "-123,456"},
		{ShortList([]string{"a", "b", "c", "d"}, 2), "a, b and 2 more"}, {ShortList([]string{"a", "b", "c"}, 2), "a, b and c"},
		{Amount(12.34), "12.3"}, {Amount(1234.5), "1,235"}, {Points(0.018), "+1.8"}, {Points(-0.00004), "–0.004"}, {Points(0), "±0.0"},
		{Plural(1, "One cell of %s is empty.", "# cells of %s are empty.", "Hall #2"), "One cell of Hall #2 is empty."},
		{Plural(1200, "One cell of %s is empty.", "# cells of %s are empty.", "100%"), "1,200 cells of 100% are empty."},
		{Change(-2), "–2"}, {Clip("加工中心", 3), "加工…"},
	} {
		if test[0] != test[1] {
			t.Errorf("got %q, want %q", test[0], test[1])
		}
	}
}
