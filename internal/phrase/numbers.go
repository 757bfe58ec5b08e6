package phrase

import (
	"math"
	"strconv"
)

// Number groups the digits of n in thousands.
func Number(n int) string {
	digits := strconv.Itoa(n)
	for at := len(digits) - 3; at > 0 && digits[at-1] != '-'; at -= 3 {
		digits = digits[:at] + "," + digits[at:]
	}
	return digits
}

// Amount words a quantity such as hours or moves: grouped, and with one decimal only while it is small.
func Amount(value float64) string {
	if rounded := math.Round(value*10) / 10; math.Abs(rounded) < 100 && rounded != math.Trunc(rounded) {
		return strconv.FormatFloat(rounded, 'f', 1, 64)
	}
	return Number(int(math.Round(value)))
}

// Percent words a share such as an efficacy.
func Percent(share float64) string {
	return strconv.FormatFloat(100*share, 'f', 1, 64) + "%"
}

// WholePercent words a share for a sentence. It says 0% and 100% only where they are true.
func WholePercent(share float64) string {
	const rounding = 1e-9
	switch percent := math.Round(100 * share); {
	case percent == 0 && share > rounding:
		return Say("under 1%%")
	case percent == 100 && share < 1-rounding:
		return Say("over 99%%")
	default:
		return strconv.Itoa(int(percent)) + "%"
	}
}

// Points words a change of a share in percentage points, with its sign. A small change gets the decimals that show it.
func Points(change float64) string {
	points, decimals := math.Abs(100*change), 1
	for decimals < 3 && points < math.Pow10(-decimals) {
		decimals++
	}
	if points < 1e-9 {
		return "±0.0"
	}
	return sign(change) + strconv.FormatFloat(max(points, 0.001), 'f', decimals, 64)
}

// Change words a change of an amount, with its sign.
func Change(change float64) string {
	if math.Abs(change) < 1e-9 {
		return "±0"
	}
	return sign(change) + Amount(math.Abs(change))
}

// sign uses a dash, since the window's font has no minus sign.
func sign(value float64) string {
	if value < 0 {
		return "–"
	}
	return "+"
}
