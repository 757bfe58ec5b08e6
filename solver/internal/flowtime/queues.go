package flowtime

const (
	// steepestUse is where the wait goes on in a straight line, so that an overload is very costly but can still be lessened.
	steepestUse = 0.99
	// noWork is above the rounding that is left once all work has been taken away again.
	noWork = 1e-12
)

// demand sums the visits of an hour: their number, their hours, and the expected squares of those.
type demand struct{ visits, work, squares float64 }

func demandOf(rate, hours, variation float64) demand {
	return demand{visits: rate, work: rate * hours, squares: rate * hours * hours * (1 + variation*variation)}
}

func (d *demand) add(other demand, times float64) {
	d.visits += times * other.visits
	d.work += times * other.work
	d.squares += times * other.squares
}

// residual is the mean hours that a lot in work has left when another arrives.
func (d demand) residual() float64 {
	if d.work < noWork {
		return 0
	}
	return d.squares / (2 * d.work)
}

// wait is that of an M/G/m queue: Erlang's, scaled by the residual. For one copy it is Pollaczek and Khinchine's.
func (d demand) wait(copies int) float64 {
	use := d.work / float64(copies)
	return d.residual() * blocking(copies, use) * congestion(use)
}

// blocking is the chance that all copies are busy (Erlang's C), over their number, since the first to finish ends the wait.
func blocking(copies int, use float64) float64 {
	use = min(use, steepestUse)
	if copies == 1 {
		return use
	}
	// term is load^k / k!. Scaling keeps both within a float64 for any number of copies.
	const large = 1e100
	load, term, fewerBusy := use*float64(copies), 1.0, 0.0
	for k := range copies {
		fewerBusy, term = fewerBusy+term, term*load/float64(k+1)
		if term > large {
			fewerBusy, term = fewerBusy/large, term/large
		}
	}
	return term / (term + (1-use)*fewerBusy) / float64(copies)
}

// congestion is 1 / (1 − use), and its tangent from steepestUse on.
func congestion(use float64) float64 {
	const idle = 1 - steepestUse
	if use > steepestUse {
		return 1/idle + (use-steepestUse)/(idle*idle)
	}
	return 1 / (1 - use)
}

// pool is a cell's copies of a type, and its family's work on them.
type pool struct {
	copies int
	demand
}

func (p pool) use() float64 { return p.work / float64(p.copies) }

// waiting sums the waits at a type with so many copies. Free work takes whichever can start it first.
//
// It fills the emptiest pools up to one level, and waits as if those were one queue. A family in such a pool waits
// longer by the chance that its own copies are busy while others are not, and behind its own lots. A fuller pool is
// a queue by itself. So this is the M/G/m wait where all work is free, where none is, and where one pool has every copy.
func waiting(pools []pool, free demand, copies int) float64 {
	all := free
	for _, p := range pools {
		all.add(p.demand, 1)
	}
	pooledWait := all.wait(copies)
	if len(pools) == 0 || pools[0].copies == copies {
		return all.visits * pooledWait
	}
	open := openPools(pools, free, copies)
	level, openBlocking := open.use(), blocking(open.copies, open.use())
	openFactor := openBlocking * congestion(level)
	hours := free.visits * min(open.residual()*openFactor, pooledWait)
	for _, p := range pools {
		if p.use() >= level || free.work < noWork {
			hours += p.visits * p.wait(p.copies)
			continue
		}
		mixed := p.demand
		mixed.add(free, (level*float64(p.copies)-p.work)/free.work)
		hours += p.visits * mixed.residual() * (openFactor + (blocking(p.copies, level)-openBlocking)*congestion(p.use()))
	}
	return hours
}

// openPools joins the free work, the copies in no cell, and the pools that the free work fills up.
func openPools(pools []pool, free demand, copies int) pool {
	open := pool{copies: copies, demand: free}
	for _, p := range pools {
		open.add(p.demand, 1)
	}
	for {
		fewer := pool{copies: copies, demand: free}
		for _, p := range pools {
			if p.use() > open.use() {
				fewer.copies -= p.copies
			} else {
				fewer.add(p.demand, 1)
			}
		}
		if fewer.copies >= open.copies || fewer.copies == 0 {
			return open
		}
		open = fewer
	}
}
