package phrase

import "time"

// Date words a day.
func Date(at time.Time) string { return at.Format(speaking().date) }

// Moment words a day with its time.
func Moment(at time.Time) string {
	return Say("%s, %s {a date and a time}", Date(at), at.Format("15:04"))
}

// Duration words how long some work takes: "0.25 s", "2.5 s", "3 min" or "3 min 20 s".
func Duration(d time.Duration) string {
	if d < time.Second {
		return Say("%s s {seconds}", Length(d.Seconds()))
	}
	if tenths := d.Round(time.Second / 10); tenths < time.Minute {
		return Say("%s s {seconds}", Length(tenths.Seconds()))
	}
	d = d.Round(time.Second)
	minutes, seconds := int(d/time.Minute), int(d%time.Minute/time.Second)
	if seconds == 0 {
		return Say("%s min", Number(minutes))
	}
	return Say("%s min %s s", Number(minutes), Number(seconds))
}
