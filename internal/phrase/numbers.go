package phrase

import (
	"math"
	"strconv"
	"strings"
)

// Number groups the digits of n in thousands.
func Number(n int) string { return speaking().marks().write(strconv.Itoa(n)) }

// Decimal words a number with so many decimals, or with as many as it needs for -1.
func Decimal(value float64, decimals int) string {
	return speaking().marks().write(strconv.FormatFloat(value, 'f', decimals, 64))
}

// Length words a length to a hundredth, without needless digits, and so that ParseAmount reads it back.
func Length(value float64) string {
	return ungrouped(math.Round(100*value)/100 + 0) // adding 0 takes the sign from -0
}

func ungrouped(value float64) string {
	return strings.Replace(strconv.FormatFloat(value, 'f', -1, 64), ".", speaking().marks().decimal, 1)
}

// Amount words a quantity such as hours or moves: grouped, and with one decimal only while it is small.
func Amount(value float64) string {
	if rounded := math.Round(value*10) / 10; math.Abs(rounded) < 100 && rounded != math.Trunc(rounded) {
		return Decimal(rounded, 1)
	}
	return Number(int(math.Round(value)))
}

// Percent words a share such as an efficacy.
func Percent(share float64) string { return PercentTo(share, 1) }

// PercentTo words a share with so many decimals.
func PercentTo(share float64, decimals int) string {
	return Decimal(100*share, decimals) + speaking().marks().percent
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
		return Number(int(percent)) + speaking().marks().percent
	}
}

// Points words a change of a share in percentage points, with its sign. A small change gets the decimals that show it.
func Points(change float64) string {
	points, decimals := math.Abs(100*change), 1
	for decimals < 3 && points < math.Pow10(-decimals) {
		decimals++
	}
	if points < 1e-9 {
		return "±" + Decimal(0, 1)
	}
	return sign(change) + Decimal(max(points, 0.001), decimals)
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
