//go:build unix

package main

import (
	"context"
	"encoding/json"
	"fmt"
	"log"
	"math"
	"os"
	"path/filepath"
	"slices"
	"syscall"
	"time"

	"cellwright/io/workbook"
	"cellwright/solver/layout"
	"cellwright/solver/leadtime"
	"cellwright/solver/shop"
)

// simpySteps take SimPy some seconds.
const simpySteps = 600_000

// leadTime simulates both sides of each plant, here and on SimPy. It fails where the two disagree.
func leadTime(folder, scratch string) {
	printHeader("Plant", "Side", "Hours", "CPU s", "ns a step", "SimPy's hours", "SimPy's ns a step", "Times as fast")
	var cpu, steps, ratios []float64
	for _, plant := range readRecords(filepath.Join(folder, "orders.tsv")) {
		if plant["suite"] != "simulated" {
			continue
		}
		d := solvedFor(filepath.Join(folder, "orders", plant["file"]), plant["period"], scratch)
		today := layout.Layout{Parts: slices.Repeat([]layout.Placement{{Cell: layout.NoCell}}, len(d.Shop.Parts))}
		for index, l := range []layout.Layout{today, d.Layout} {
			assumed := d.Settings.LeadTime.For(d.Shop)
			ours, theirs := simulate(d.Shop, l, assumed), simpy(d.Shop, l, assumed)
			ratio := theirs.nanoseconds() / ours.nanoseconds()
			cpu, steps, ratios = append(cpu, ours.Seconds), append(steps, ours.nanoseconds()), append(ratios, ratio)
			printRow(plant.name(), []string{"today", "plan"}[index], ours.hours(), seconds(ours.Seconds), whole(ours.nanoseconds()),
				theirs.hours(), whole(theirs.nanoseconds()), whole(ratio))
			// Twice the 95% margin is passed by chance less than once in a thousand times.
			if math.Abs(ours.Hours-theirs.Hours) > 2*math.Hypot(ours.Margin, theirs.Margin) {
				log.Fatal("SimPy disagrees")
			}
		}
	}
	fmt.Printf("\nThe two agree on all %d sides. We take at most %s s of CPU for a side, and %.0f to %.0f ns for a step.\n",
		len(cpu), seconds(slices.Max(cpu)), slices.Min(steps), slices.Max(steps))
	fmt.Printf("A step is %.0f to %.0f times as fast as on SimPy.\n", slices.Min(ratios), slices.Max(ratios))
}

func solvedFor(path, period, scratch string) workbook.Document {
	saved := filepath.Join(scratch, filepath.Base(path)+".xlsx")
	solve(path, []string{"--suggested", "--period", period, "--out", saved})
	data, err := os.ReadFile(saved)
	check(err)
	d, _, err := workbook.Decode(context.Background(), data, workbook.DecodeOptions{})
	check(err)
	return d
}

// simulated is the answer of either simulator. Its Seconds are of CPU time.
type simulated struct{ Hours, Margin, Steps, Seconds float64 }

func (s simulated) hours() string { return fmt.Sprintf("%.2f ± %.2f", s.Hours, s.Margin) }

func (s simulated) nanoseconds() float64 { return s.Seconds * float64(time.Second) / s.Steps }

func simulate(s *shop.Shop, l layout.Layout, assumed leadtime.Assumptions) simulated {
	began := ownCPU()
	model, err := leadtime.New(s, assumed, 1)
	check(err)
	side, err := model.Plan(context.Background(), l, leadtime.Precise)
	check(err)
	return simulated{side.Hours, side.Margin, float64(side.Steps), (ownCPU() - began).Seconds()}
}

func ownCPU() time.Duration {
	var usage syscall.Rusage
	check(syscall.Getrusage(syscall.RUSAGE_SELF, &usage))
	return time.Duration(usage.Utime.Nano() + usage.Stime.Nano())
}

// simpyModel is the input of scripts/simpy_model.py.
type simpyModel struct {
	Assumptions leadtime.Assumptions
	Steps       int
	// Copies has the cell of each copy of each type.
	Copies [][]int
	Lots   []simpyLot
}

type simpyLot struct {
	Cell          int
	Count, Pieces float64
	Steps         []simpyStep
}

type simpyStep struct {
	Machine    int
	Setup, Run float64
	InCell     bool
}

func simpy(s *shop.Shop, l layout.Layout, assumed leadtime.Assumptions) (answer simulated) {
	model := simpyModel{Assumptions: assumed, Steps: simpySteps, Copies: make([][]int, len(s.Machines))}
	for _, station := range layout.Stations(s, l) {
		if !s.Machines[station.Machine].Shared {
			model.Copies[station.Machine] = append(model.Copies[station.Machine], station.Cell)
		}
	}
	for part, at := range l.Parts {
		for lot := range s.Lots(part, at.Plan) {
			steps := make([]simpyStep, len(lot.Steps))
			for index, step := range lot.Steps {
				machine := s.Parts[part].Plans[at.Plan].Steps[step]
				setup, run := lot.Hours(index)
				steps[index] = simpyStep{machine, setup, run, at.Cell != layout.NoCell && l.Cells[at.Cell].Copies(machine) > 0}
			}
			model.Lots = append(model.Lots, simpyLot{at.Cell, lot.Count, lot.Pieces, steps})
		}
	}
	input, err := json.Marshal(model)
	check(err)
	check(json.Unmarshal(execute(input, "scripts/simpy_model.py").output, &answer))
	return answer
}
