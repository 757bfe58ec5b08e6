package shop

// TimeUnit is the unit of operation times.
type TimeUnit int

// The units of time. Minutes are the default, as in most routing tables.
const (
	Minutes TimeUnit = iota
	Hours
	Seconds
)

// InHours converts a time in this unit to hours.
func (u TimeUnit) InHours(time float64) float64 {
	switch u {
	case Hours:
		return time
	case Seconds:
		return time / 3600
	default:
		return time / 60
	}
}

func (u TimeUnit) String() string {
	switch u {
	case Hours:
		return "hours"
	case Seconds:
		return "seconds"
	default:
		return "minutes"
	}
}
