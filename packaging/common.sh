# shellcheck shell=bash
# Sourced by the scripts that build and check the packages. It moves to the project's root.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

# shellcheck disable=SC2034 # The scripts that source this one use these.
{
	version=$(sed -n 's/^Version = "\(.*\)"/\1/p' FyneApp.toml)
	oldest_macos=12.0
}

# add_extras FOLDER writes the samples and the licences. It lists the modules for the GOOS that is set.
add_extras() {
	local folder=$1 module directory
	mkdir -p "$folder/samples" "$folder/licences/go"
	bin/cellwright-cli sample paper "$folder/samples/Example from Won 2020.xlsx"
	bin/cellwright-cli sample machine-shop "$folder/samples/Invented machine shop.xlsx"
	bin/cellwright-cli sample template "$folder/samples/Blank template.xlsx"
	cp docs/examples/work-log.csv "$folder/samples"
	cp LICENSE "$folder/licences/Cellwright.txt"
	cp assets/credits.txt "$folder/licences/Credits.txt"
	cp "$(go env GOROOT)/LICENSE" "$folder/licences/go" 2>/dev/null || cp "$(go env GOROOT)/../LICENSE" "$folder/licences/go"
	go list -deps -f '{{with .Module}}{{if not .Main}}{{.Path}} {{.Dir}}{{end}}{{end}}' . ./cmd/cellwright-cli | sort -u |
		while read -r module directory; do
			(cd "$directory" && find . -type f \( -iname 'licen[cs]e*' -o -iname 'copying*' -o -iname 'notice*' \) \
				-not -name '*.go' -not -path '*/testdata/*' \
				-exec sh -c 'for file; do echo "== $file"; cat "$file"; echo; done' sh {} +) >"$folder/licences/${module//\//_}.txt"
		done
}

# add_lp_solve_source FOLDER adds the LGPL, and the very source that the library was built from.
add_lp_solve_source() {
	local folder=$1/licences/lp_solve
	mkdir -p "$folder"
	cp build/lp_solve/package/* packaging/lp_solve.txt packaging/LGPL-2.1.txt scripts/build-lpsolve.sh "$folder"
	local notice=build/lp_solve/source/debian/copyright
	[ ! -f $notice ] || cp $notice "$folder/copyright.txt"
}

# figures reads the JSON of solve or evaluate, and keeps the lines that must be equal on every system.
figures() {
	tr -d '\r' | grep -E '"(operations|exceptional_elements|voids|grouping_efficacy|intercell_moves)"'
}
