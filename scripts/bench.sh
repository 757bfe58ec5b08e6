#!/usr/bin/env bash
# Measures the figures of docs/benchmarks.md and writes them into it. Name sections to measure only those.
# A section that lacks an outside file or program is left as it is, and named at the end.
set -euo pipefail
cd "$(dirname "$0")/.."
page=docs/benchmarks.md
instances=${INSTANCES:-../shared/benchmarks}
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

sections=(hardware model3 scale window loading simulation travel planted
	outside_hardware literature suggested practical bounds moves leadtime fastest floor)

# outside_files SECTION lists the files by which we know that its instances are there.
outside_files() {
	case $1 in
	outside_hardware | literature) echo cases.tsv ;;
	suggested) echo orders shops ../inputs/real_Production_Data.xlsx ;;
	practical | bounds | moves) echo practical.tsv ;;
	leadtime | fastest) echo orders.tsv ;;
	floor) echo floor.tsv ;;
	esac
}

# lacks SECTION prints a line for each thing that it needs and does not have.
lacks() {
	local file
	for file in $(outside_files "$1"); do
		[ -e "$instances/$file" ] || echo "$instances/$file"
	done
	case $1 in
	*hardware | model3 | floor) /usr/bin/python3 -c 'import scipy' 2>/dev/null || echo SciPy ;;
	leadtime) /usr/bin/python3 -c 'import simpy' 2>/dev/null || echo SimPy ;;
	moves) command -v gpmetis >/dev/null || echo METIS ;;
	loading | simulation | planted) /usr/bin/time -f '' true 2>/dev/null || echo 'GNU time' ;;
	esac
}

# summary gives the page only a section's sentences. The rows of its table are just shown.
summary() { awk '/^\|/ { print > "/dev/stderr"; next } NF'; }

hardware() {
	echo "$(sed -n 's/^model name[^:]*: //p' /proc/cpuinfo | head -n 1), $(nproc) cores, $(uname -s), $(go env GOVERSION), SciPy $(/usr/bin/python3 -c 'import scipy; print(scipy.__version__)')."
}
# The sections with outside files have a line of their own, since they may have been measured elsewhere.
outside_hardware() { hardware; }
model3() { "$scratch/bench" model3 | summary; }
scale() { "$scratch/bench" scale; }
literature() { "$scratch/bench" literature "$instances" | summary; }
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
leadtime() { "$scratch/bench" leadtime "$instances" | summary; }
floor() { scripts/qap.py "$instances" | summary; }

simulation() {
	go test -c -o "$scratch/leadtime" ./solver/leadtime
	printf '| Both sides of a generated shop, machines × parts | CPU s | Peak MB |\n|---|--:|--:|\n'
	for run in 30x200/precise 30x200/quick 300x5000/precise 300x5000/quick; do
		/usr/bin/time -f '%U %S %M' "$scratch/leadtime" -test.run '^$' -test.bench "LeadTime/$run" -test.benchtime 1x 2>&1 | tail -n 1 |
			awk -v name="$run" '{ sub(/x/, " × ", name); sub(/\//, ", ", name); printf "| %s | %.2f | %d |\n", name, $1 + $2, $3 / 1024 }'
	done
}

# go_rows PACKAGE BENCHMARK REPEATS prints a row for each result, in milliseconds.
go_rows() {
	go test "$1" -run '^$' -bench "$2" -benchtime "$3" >"$scratch/go" 2>&1 || { cat "$scratch/go" >&2 && return 1; }
	awk '/^Benchmark.*ns\/op/ { sub(/^Benchmark/, "", $1); sub(/-[0-9]+$/, "", $1); printf "| `%s` | %.1f |\n", $1, ($6 == "ms-to-stop" ? $5 : $3 / 1e6) }' "$scratch/go"
}

window() {
	printf '| Benchmark | ms |\n|---|--:|\n'
	go_rows ./internal/core/matrix Frame 100x
	go_rows ./internal/core/matrix Drag 50x
	go_rows ./gui Edit 300x
	go_rows ./internal/core/advice WhatIf 1x
	go_rows ./solver Stop 1x
	go_rows ./solver/internal/lpsolve Cancel 10x
	go_rows ./solver 'Place$' 1x
	go_rows ./gui/internal/floorview Drag 100x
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

[ $# -gt 0 ] || set -- "${sections[@]}"
for section; do
	[[ " ${sections[*]} " == *" $section "* ]] || { echo "There is no section $section. Name any of: ${sections[*]}" >&2 && exit 2; }
done
go build -o bin/cellwright-cli ./cmd/cellwright-cli
go build -o "$scratch/bench" ./cmd/internal/bench

for section; do
	lacking=$(lacks "$section" | paste -s -d ,)
	if [ -n "$lacking" ]; then
		echo "$section was not measured, and stays as it is. It lacks ${lacking//,/, }." >>"$scratch/skipped"
		continue
	fi
	"$section" | tee "$scratch/section"
	awk -v open="<!-- $section -->" -v file="$scratch/section" '
		$0 == "<!-- end -->" { inside = 0 }
		!inside { print }
		$0 == open { inside = 1; while ((getline line < file) > 0) print line }' "$page" >"$scratch/page"
	cp "$scratch/page" "$page"
done
[ ! -f "$scratch/skipped" ] || cat "$scratch/skipped" >&2
