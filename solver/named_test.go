package solver

import (
	"math/rand/v2"
	"testing"

	"cellwright/solver/internal/oracle"
)

func TestRulesOnRealMachinesEqualEnumeration(t *testing.T) {
	var r trial
	narrowed := 0
	for seed := range 80 * *rounds {
		q, random := roomyQuestion(3000+seed), rand.New(rand.NewPCG(seed, 4))
		if seed%4 > 0 {
			oracle.AddMostUse(random, q.Shop, &q.Rules)
		}
		if seed%4 == 1 {
			q.Rules.MostUse = 0
		}
		oracle.AddNamedRules(random, q.Shop, &q.Rules)
		want, possible := r.hold(t, seed, q)
		if !possible {
			continue
		}
		q.Rules = q.Rules.OnTypes(q.Shop)
		q.Rules.Named = nil
		if onTypes, _ := q.Best(); onTypes != want {
			narrowed++
		}
	}
	r.checkSearch(t)
	if r.solved < 40 || r.refused < 5 || narrowed < 10 {
		t.Errorf("it mattered in %d which machine was named: the shops no longer cover every case", narrowed)
	}
}
