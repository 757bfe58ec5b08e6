package simulation

import "math"

const (
	// streams is the number of independent runs. It is fixed, so that the answer does not depend on the cores.
	streams = 16
	// student is the 97.5% point of Student's t, for the degrees of freedom that a mean and a slope leave.
	student = 2.145
)

// Estimate has a mean from each stream.
type Estimate [streams]float64

// Mean is that of the streams.
func (e Estimate) Mean() (mean float64) {
	for _, value := range e {
		mean += value / streams
	}
	return mean
}

// Margin is half the width of a 95% interval around the Mean.
func (e Estimate) Margin() float64 {
	return student * math.Sqrt(e.products(e)/(streams-2)/streams)
}

// Minus pairs the streams of two runs with one seed.
func (e Estimate) Minus(other Estimate) Estimate {
	for index := range e {
		e[index] -= other[index]
	}
	return e
}

// products sums those of the two estimates' deviations from their means.
func (e Estimate) products(other Estimate) (sum float64) {
	mean, otherMean := e.Mean(), other.Mean()
	for index := range e {
		sum += (e[index] - mean) * (other[index] - otherMean)
	}
	return sum
}

// controlled takes out the error that goes with that of a control, whose true mean is known: it reads their
// regression line at that mean. The streams are spread around it so that Margin allows for the slope's own error.
func (e Estimate) controlled(control Estimate, known float64) Estimate {
	squares, mean, controlMean := control.products(control), e.Mean(), control.Mean()
	slope, miss := e.products(control)/squares, controlMean-known
	corrected := mean - slope*miss
	if !(slope > 0 && corrected > 0) { // as where nothing queues
		return e
	}
	widening := math.Sqrt(1 + streams*miss*miss/squares)
	for index := range e {
		e[index] = corrected + widening*(e[index]-mean-slope*(control[index]-controlMean))
	}
	return e
}
