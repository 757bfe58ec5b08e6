#!/usr/bin/env bash
# Builds the archive, on Debian.
source "$(dirname "$0")/../common.sh"

scripts/deps.sh window dist
scripts/build-lpsolve.sh linux

name=cellwright-$version-linux-$(go env GOARCH)
stage=build/$name
rm -rf "$stage"
mkdir -p "$stage/bin" "$stage/lib" dist
go build -tags bundled -ldflags '-s -w' -o "$stage/bin/" . ./cmd/cellwright-cli
cp build/lp_solve/linux/liblpsolve55.so "$stage/lib"
cp packaging/linux/cellwright.desktop packaging/linux/add-to-menu.sh "$stage"
cp assets/icon.png "$stage/cellwright.png"
add_extras "$stage"
add_lp_solve_source "$stage"
tar -C build --owner=0 --group=0 -czf "dist/$name.tar.gz" "$name"
echo "Wrote dist/$name.tar.gz"
