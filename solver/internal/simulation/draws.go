package simulation

import (
	"math"
	"math/rand/v2"
)

// splitMix is the generator of Steele, Lea and Flood (2014). Its state is one word, so it costs nothing to seed
// for each lot. A lot whose plan has more steps in one layout then leaves the draws of the next as they are.
type splitMix uint64

func (s *splitMix) Uint64() uint64 {
	*s += 0x9e3779b97f4a7c15
	z := uint64(*s)
	z = (z ^ z>>30) * 0xbf58476d1ce4e5b9
	z = (z ^ z>>27) * 0x94d049bb133111eb
	return z ^ z>>31
}

// gamma draws factors with a mean of 1, by the method of Marsaglia and Tsang (2000), whose letters d and c are.
type gamma struct {
	source      splitMix
	random      *rand.Rand
	shape, d, c float64
}

// leastVariation changes no figure that is shown, and below it the shape may overflow.
const leastVariation = 1e-6

// init works in place, since random points at the source.
func (g *gamma) init(variation float64) {
	g.shape = 1 / (variation * variation)
	g.random, g.d = rand.New(&g.source), g.shape-1.0/3
	if g.shape < 1 {
		g.d++
	}
	g.c = 1 / math.Sqrt(9*g.d)
}

// draw appends so many factors of a seed.
func (g *gamma) draw(factors []float64, count int, seed uint64) []float64 {
	g.source = splitMix(seed)
	for range count {
		factors = append(factors, g.next())
	}
	return factors
}

func (g *gamma) next() float64 {
	// squeeze accepts most draws without a logarithm.
	const squeeze = 0.0331
	for {
		x := g.random.NormFloat64()
		v := 1 + g.c*x
		if v <= 0 {
			continue
		}
		v = v * v * v
		u := fraction(g.source.Uint64())
		if u >= 1-squeeze*x*x*x*x && math.Log(u) >= x*x/2+g.d*(1-v+math.Log(v)) {
			continue
		}
		if g.shape < 1 {
			v *= math.Pow(fraction(g.source.Uint64()), 1/g.shape)
		}
		return g.d * v / g.shape
	}
}

// fraction turns random bits into a number from 0 up to 1.
func fraction(bits uint64) float64 {
	return float64(int64(bits>>11)) / (1 << 53)
}

// chooser draws a route by its rate: it inverts their distribution, from a guide table (Chen and Asau 1974).
type chooser struct {
	// upTo is the share of the lots that take a route or an earlier one.
	upTo  []float64
	guide []int32
}

func newChooser(n *Network) chooser {
	// With this many entries a route, few draws need a second look.
	const spread = 4
	c := chooser{upTo: make([]float64, len(n.Routes)), guide: make([]int32, spread*len(n.Routes)+1)}
	total, sum := n.Rate(), 0.0
	for index, route := range n.Routes {
		sum += route.Rate
		c.upTo[index] = sum / total
	}
	c.upTo[len(c.upTo)-1] = math.Inf(1)
	route := int32(0)
	for entry := range c.guide {
		for c.upTo[route] <= float64(entry)/float64(len(c.guide)-1) {
			route++
		}
		c.guide[entry] = route
	}
	return c
}

func (c *chooser) choose(share float64) int32 {
	route := c.guide[int(share*float64(len(c.guide)-1))]
	for c.upTo[route] <= share {
		route++
	}
	return route
}
