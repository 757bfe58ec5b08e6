package exact

import (
	"iter"
	"math/bits"
)

// setCapacity is the most machine types for which cells are generated. Beyond it the linear programs are out of reach anyway.
const setCapacity = 128

// set is a set of machine types. Two fields, unlike an array, stay in registers.
type set struct{ low, high uint64 }

func only(machine int) set {
	if machine < 64 {
		return set{low: 1 << machine}
	}
	return set{high: 1 << (machine - 64)}
}

func setOf[M int | int32](machines []M) set {
	var s set
	for _, machine := range machines {
		s = s.or(only(int(machine)))
	}
	return s
}

func (s set) or(t set) set         { return set{s.low | t.low, s.high | t.high} }
func (s set) and(t set) set        { return set{s.low & t.low, s.high & t.high} }
func (s set) minus(t set) set      { return set{s.low &^ t.low, s.high &^ t.high} }
func (s set) empty() bool          { return s.low|s.high == 0 }
func (s set) meets(t set) bool     { return !s.and(t).empty() }
func (s set) has(machine int) bool { return s.meets(only(machine)) }
func (s set) size() int            { return bits.OnesCount64(s.low) + bits.OnesCount64(s.high) }

func (s set) all() iter.Seq[int] {
	return func(yield func(int) bool) {
		for word := s.low; word != 0; word &= word - 1 {
			if !yield(bits.TrailingZeros64(word)) {
				return
			}
		}
		for word := s.high; word != 0; word &= word - 1 {
			if !yield(64 + bits.TrailingZeros64(word)) {
				return
			}
		}
	}
}
