#!/usr/bin/env bash
# Runs every fuzz test for the given time each. Go fuzzes one at a time.
set -euo pipefail
cd "$(dirname "$0")/.."

for package in $(go list ./io/...); do
	for name in $(go test -list '^Fuzz' "$package" | grep '^Fuzz'); do
		echo "$name"
		go test "$package" -run '^$' -fuzz "^$name\$" -fuzztime "$1" -fuzzminimizetime 2s | tail -n 25
	done
done
