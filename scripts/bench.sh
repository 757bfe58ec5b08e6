#!/usr/bin/env bash
# Measures the figures of docs/benchmarks.md and writes them into it. Name sections to measure only those.
set -euo pipefail
cd "$(dirname "$0")/.."
page=docs/benchmarks.md
instances=${INSTANCES:-../shared/benchmarks}
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
go build -o "$scratch/bench" ./cmd/internal/bench

hardware() {
	echo "$(sed -n 's/^model name[^:]*: //p' /proc/cpuinfo | head -n 1), $(nproc) cores, $(uname -s), $(go env GOVERSION), SciPy $(/usr/bin/python3 -c 'import scipy; print(scipy.__version__)')."
}
model3() { "$scratch/bench" model3; }
scale() { "$scratch/bench" scale; }
literature() { "$scratch/bench" literature "$instances"; }
travel() { "$scratch/bench" travel; }
planted() {
	"$scratch/bench" planted
	go test -c -o "$scratch/placing" ./solver/internal/placing
	printf '\n| The search alone, for 100 machines among 20 walls and columns | CPU s |\n|---|--:|\n'
	for effort in full quick; do
		/usr/bin/time -f '%U %S' "$scratch/placing" -test.run '^$' -test.bench "Search/$effort" -test.benchtime 1x 2>&1 | tail -n 1 |
			awk -v name="$effort" '{ printf "| %s | %.1f |\n", name, $1 + $2 }'
	done
}
suggested() { "$scratch/bench" suggested "$instances"; }
practical() { "$scratch/bench" practical "$instances"; }
bounds() { "$scratch/bench" bounds "$instances"; }
moves() { "$scratch/bench" moves "$instances"; }
fastest() { "$scratch/bench" fastest "$instances"; }

leadtime() {
	"$scratch/bench" leadtime "$instances"
	go test -c -o "$scratch/leadtime" ./solver/leadtime
	printf '\n| Both sides of a generated shop, machines × parts | CPU s | Peak MB |\n|---|--:|--:|\n'
	for run in 30x200/precise 30x200/quick 300x5000/precise 300x5000/quick; do
		/usr/bin/time -f '%U %S %M' "$scratch/leadtime" -test.run '^$' -test.bench "LeadTime/$run" -test.benchtime 1x 2>&1 | tail -n 1 |
			awk -v name="$run" '{ sub(/x/, " × ", name); sub(/\//, ", ", name); printf "| %s | %.2f | %d |\n", name, $1 + $2, $3 / 1024 }'
	done
}

floor() {
	scripts/qap.py "$instances"
	printf '\n| Benchmark | ms |\n|---|--:|\n'
	go_rows ./solver Place 1x
	go_rows ./gui/internal/floorview Drag 100x
}

# go_rows PACKAGE BENCHMARK REPEATS prints a row for each result, in milliseconds.
go_rows() {
	go test "$1" -run '^$' -bench "$2" -benchtime "$3" 2>/dev/null |
		awk '/^Benchmark.*ns\/op/ { sub(/^Benchmark/, "", $1); sub(/-[0-9]+$/, "", $1); printf "| `%s` | %.1f |\n", $1, ($6 == "ms-to-stop" ? $5 : $3 / 1e6) }'
}

window() {
	printf '| Benchmark | ms |\n|---|--:|\n'
	go_rows ./internal/core/matrix Frame 100x
	go_rows ./internal/core/matrix Drag 50x
	go_rows ./gui Edit 300x
	go_rows ./internal/core/advice WhatIf 1x
	go_rows ./solver Stop 1x
	go_rows ./solver/internal/lpsolve Cancel 10x
}

loading() {
	printf '| Benchmark | ms |\n|---|--:|\n'
	CELLWRIGHT_BENCH_FILES=$scratch go_rows ./io/routing Load 2x
	# shellcheck disable=SC2016 # The backticks are Markdown.
	printf '\n| `inspect`, whole process | s | Peak MB |\n|---|--:|--:|\n'
	for rows in 100000 1000000; do
		/usr/bin/time -f '%e %M' bin/cellwright-cli inspect "$scratch/rows-$rows.xlsx" 2>&1 >/dev/null | tail -n 1 |
			awk -v name="$rows rows" '{ printf "| %s | %s | %d |\n", name, $1, $2 / 1024 }'
	done
	for file in bomb stray; do
		(ulimit -d 1048576; /usr/bin/time -f '%e %M' bin/cellwright-cli inspect "$scratch/$file.xlsx" 2>&1 >/dev/null || true) | tail -n 1 |
			awk -v name="$file.xlsx, with memory capped at 1 GB" '{ printf "| %s | %s | %d |\n", name, $1, $2 / 1024 }'
	done
}

[ $# -gt 0 ] || set -- hardware model3 scale window loading literature suggested practical bounds moves leadtime fastest travel planted floor
for section; do
	if [[ $section =~ ^(literature|suggested|practical|bounds|moves|leadtime|fastest|floor)$ ]] && [ ! -f "$instances/cases.tsv" ]; then
		echo "The instances from the literature are not in $instances, so their table stays as it is."
		continue
	fi
	"$section" | tee "$scratch/section"
	awk -v open="<!-- $section -->" -v file="$scratch/section" '
		$0 == "<!-- end -->" { inside = 0 }
		!inside { print }
		$0 == open { inside = 1; while ((getline line < file) > 0) print line }' "$page" >"$scratch/page"
	cp "$scratch/page" "$page"
done
