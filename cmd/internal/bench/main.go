//go:build unix

// Command bench measures the tables of docs/benchmarks.md. scripts/bench.sh runs it.
//
//	bench SECTION     prints a section: model3, scale, travel or planted
//	bench SECTION DIR prints one on the instances in a folder: literature, suggested, practical, bounds, moves, leadtime or fastest
//	bench watch FILE  solves a table, and prints when its layouts came
//
// Not translated: only programmers run it.
package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"syscall"
	"time"

	"cellwright/internal/planning/study"
	"cellwright/solver/shop"
)

func main() {
	log.SetFlags(0)
	if len(os.Args) < 2 {
		log.Fatal("bench model3|scale|travel|planted|literature|suggested|practical|bounds|moves|leadtime|fastest")
	}
	folder, err := os.MkdirTemp("", "bench")
	check(err)
	defer func() { check(os.RemoveAll(folder)) }()
	switch os.Args[1] {
	case "model3":
		model3(folder)
	case "scale":
		scale(folder)
	case "literature":
		literature(os.Args[2])
	case "travel":
		travel(folder)
	case "planted":
		plantedFloors()
	case "suggested":
		suggested(os.Args[2])
	case "practical":
		practical(os.Args[2])
	case "bounds":
		bounds(os.Args[2])
	case "moves":
		moves(os.Args[2], folder)
	case "leadtime":
		leadTime(os.Args[2], folder)
	case "fastest":
		fastest(os.Args[2])
	case "watch":
		watch(os.Args[2], os.Args[3])
	}
}

func check(err error) {
	if err != nil {
		log.Fatal(err)
	}
}

// process is a finished process.
type process struct {
	output    []byte
	seconds   float64
	cpu       float64
	megabytes int
}

func execute(input []byte, name string, arguments ...string) process {
	command, began := exec.Command(name, arguments...), time.Now()
	var messages bytes.Buffer
	command.Stdin, command.Stderr = bytes.NewReader(input), &messages
	output, err := command.Output()
	if err != nil {
		log.Fatal(name, arguments, err, messages.String())
	}
	const kilo = 1024
	peak := command.ProcessState.SysUsage().(*syscall.Rusage).Maxrss
	p := process{output: output, seconds: time.Since(began).Seconds(), megabytes: int(peak / kilo)}
	p.cpu = (command.ProcessState.UserTime() + command.ProcessState.SystemTime()).Seconds()
	if runtime.GOOS == "darwin" {
		p.megabytes /= kilo // counted in bytes there
	}
	return p
}

// answer is what the benchmarks need of cellwright-cli's JSON, with the time of its whole process.
type answer struct {
	Efficacy float64 `json:"grouping_efficacy"`
	Proven   bool    `json:"proven_optimal"`
	Bound    float64 `json:"upper_bound"`
	PMP      struct {
		Objective float64 `json:"objective"`
		Optimal   bool    `json:"optimal"`
		Seconds   float64 `json:"seconds"`
	} `json:"pmp"`
	Cells       []struct{}                                    `json:"cells"`
	Score       float64                                       `json:"score"`
	ScoreBound  float64                                       `json:"score_bound"`
	ScoreProven bool                                          `json:"score_proven"`
	Finished    float64                                       `json:"finished_in_cell"`
	NeedsNoCell float64                                       `json:"needs_no_cell"`
	Overload    float64                                       `json:"overload_hours"`
	Moves       float64                                       `json:"intercell_moves"`
	MovesBound  float64                                       `json:"moves_bound"`
	LeadTime    struct{ Today, Plan struct{ Hours float64 } } `json:"lead_time"`

	megabytes int
	wall, cpu float64
}

func solve(path string, flags []string, more ...string) answer {
	p := execute(nil, "bin/cellwright-cli", slices.Concat([]string{"solve", path, "--json"}, flags, more)...)
	a := answer{wall: p.seconds, cpu: p.cpu, megabytes: p.megabytes}
	check(json.Unmarshal(p.output, &a))
	return a
}

// writeTable writes a route in each row.
func writeTable(folder string, s *shop.Shop) string {
	var table strings.Builder
	table.WriteString("Part,Plan,Machines\n")
	for _, part := range s.Parts {
		for _, plan := range part.Plans {
			fmt.Fprintf(&table, "%s,%s,%s\n", part.Name, plan.Name, strings.Join(study.MachineNames(s, plan.Steps), " "))
		}
	}
	path := filepath.Join(folder, "shop.csv")
	check(os.WriteFile(path, []byte(table.String()), 0o600))
	return path
}

func printHeader(titles ...string) {
	printRow(titles...)
	fmt.Println("|---" + strings.Repeat("|--:", len(titles)-1) + "|")
}

func printRow(cells ...string) {
	fmt.Println("| " + strings.Join(cells, " | ") + " |")
}

func percent(share float64) string { return fmt.Sprintf("%.2f", 100*share) }

func seconds(value float64) string {
	if value < 0.01 {
		return fmt.Sprintf("%.4f", value)
	}
	if value < 0.1 {
		return fmt.Sprintf("%.3f", value)
	}
	return fmt.Sprintf("%.2f", value)
}

func sizeOf(s *shop.Shop) string {
	return fmt.Sprintf("%d × %d × %d", len(s.Machines), len(s.Parts), s.PlanCount())
}
