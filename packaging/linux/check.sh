#!/usr/bin/env bash
# Runs the main job outside the checkout: from the archive, and from an install of a fresh clone of what is committed.
source "$(dirname "$0")/../common.sh"

scripts/deps.sh test
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

tar -C "$scratch" -xzf "dist/cellwright-$version-linux-$(go env GOARCH).tar.gz"
git clone --quiet "file://$PWD" "$scratch/clone"
make -C "$scratch/clone" install PREFIX="$scratch/prefix"
rm -rf "$scratch/clone"

for programs in "$scratch"/cellwright-*/bin "$scratch/prefix/bin"; do
	(
		cd "$scratch"
		"$programs/cellwright-cli" sample paper sample.xlsx
		"$programs/cellwright-cli" solve sample.xlsx --out cells.xlsx >/dev/null
		"$programs/cellwright-cli" evaluate cells.xlsx | grep '77.19%'
	)
	CELLWRIGHT_PROGRAM=$programs/cellwright go test -count=1 -run RealWindow ./gui
done
