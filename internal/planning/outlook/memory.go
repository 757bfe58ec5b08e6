package outlook

import (
	"bytes"
	"context"
	"crypto/sha256"
	"encoding/gob"
	"slices"
	"sync"

	"cellwright/internal/phrase"
	"cellwright/solver"
	"cellwright/solver/layout"
	"cellwright/solver/leadtime"
	"cellwright/solver/shop"
)

// recent lets the verdict, the tab, the report and a save share one simulation. A seed gives one answer, so it changes none.
var recent memory

// mostTrials has room for a plan's scenarios and some steps of Undo.
const mostTrials = 24

// memory holds the model of the latest shop and assumptions, with its latest layouts.
type memory struct {
	mutex  sync.Mutex
	key    modelKey
	model  *leadtime.Model
	trials []*trial
}

// modelKey goes by a shop's content, since a program may change one in place between two saves.
type modelKey struct {
	shop    digest
	assumed leadtime.Assumptions
	seed    uint64
	// language is that of the model's notes.
	language phrase.Language
}

type digest [sha256.Size]byte

func digestOf[T *shop.Shop | layout.Layout](value T) (digest, error) {
	hash := sha256.New()
	err := gob.NewEncoder(hash).Encode(value)
	return digest(hash.Sum(nil)), err
}

// copyOf shares nothing with the shop, so that a model outlasts any change to it.
func copyOf(s *shop.Shop) (own *shop.Shop, err error) {
	var encoded bytes.Buffer
	if err = gob.NewEncoder(&encoded).Encode(s); err == nil {
		err = gob.NewDecoder(&encoded).Decode(&own)
	}
	return own, err
}

// trial is what has been simulated of one layout.
type trial struct {
	layout     digest
	model      *leadtime.Model
	comparison kept[leadtime.Comparison]
	breakEven  kept[leadtime.BreakEven]
	walk       kept[leadtime.Walk]
}

// Model is the one that Of uses, which has today's lead time once that has been simulated.
func Model(s *shop.Shop, settings solver.Settings) (*leadtime.Model, error) {
	if !s.HasTimes() {
		return nil, leadtime.ErrNoTimes
	}
	content, err := digestOf(s)
	if err != nil {
		return nil, err
	}
	return recent.modelFor(s, modelKey{content, settings.LeadTime.For(s), settings.Seed, phrase.Current()})
}

func (m *memory) modelFor(s *shop.Shop, key modelKey) (*leadtime.Model, error) {
	m.mutex.Lock()
	defer m.mutex.Unlock()
	if key != m.key {
		own, err := copyOf(s)
		if err != nil {
			return nil, err
		}
		model, err := leadtime.New(own, key.assumed, key.seed)
		if err != nil {
			return nil, err
		}
		m.key, m.model, m.trials = key, model, nil
	}
	return m.model, nil
}

func (m *memory) trial(s *shop.Shop, l layout.Layout, settings solver.Settings) (*trial, error) {
	model, err := Model(s, settings)
	if err != nil {
		return nil, err
	}
	key, err := digestOf(l)
	if err != nil {
		return nil, err
	}
	m.mutex.Lock()
	defer m.mutex.Unlock()
	found := &trial{layout: key, model: model}
	if at := slices.IndexFunc(m.trials, func(t *trial) bool { return t.model == model && t.layout == key }); at >= 0 {
		found = m.trials[at]
		m.trials = slices.Delete(m.trials, at, at+1)
	}
	m.trials = append(m.trials[max(0, len(m.trials)+1-mostTrials):], found)
	return found, nil
}

// kept is a result that is worked out once. One that fails, as by Stop, is tried again by the next who asks.
type kept[T any] struct {
	prepare sync.Once
	// turn is a lock for which a caller can stop waiting.
	turn  chan struct{}
	value *T
}

func (k *kept[T]) get(ctx context.Context, work func() (T, error)) (value T, err error) {
	k.prepare.Do(func() { k.turn = make(chan struct{}, 1) })
	select {
	case k.turn <- struct{}{}:
		defer func() { <-k.turn }()
	case <-ctx.Done():
		return value, ctx.Err()
	}
	if k.value != nil {
		return *k.value, nil
	}
	if value, err = work(); err == nil {
		k.value = &value
	}
	return value, err
}
