#!/usr/bin/env bash
# Builds the portable zip and the installer, on Debian, with mingw and NSIS.
source "$(dirname "$0")/../common.sh"

scripts/deps.sh dist windows
scripts/build-lpsolve.sh windows

stage=build/windows/Cellwright
rm -rf build/windows
mkdir -p "$stage" dist
export GOOS=windows GOARCH=amd64 CGO_ENABLED=1 CC=x86_64-w64-mingw32-gcc

# build_program PACKAGE NAME LINKER_FLAGS. Go links any .syso file that stands in the package.
trap 'rm -f {.,cmd/cellwright-cli}/resources_windows_amd64.syso' EXIT
build_program() {
	printf '#define VERSION %s,0\n#define VERSION_TEXT "%s"\n#define FILE_NAME "%s"\n#include "program.rc"\n' "${version//./,}" "$version" "$2" >build/windows/defined.rc
	x86_64-w64-mingw32-windres -I packaging/windows -O coff build/windows/defined.rc "$1/resources_windows_amd64.syso"
	go build -trimpath -ldflags "-s -w $3" -o "$stage/$2" "$1"
}
echo "The first build for Windows takes ten minutes or more."
build_program ./cmd/cellwright-cli cellwright-cli.exe ""
build_program . Cellwright.exe -H=windowsgui

cp build/lp_solve/windows/lpsolve55.dll "$stage"
add_extras "$stage"
add_lp_solve_source "$stage"

output=$PWD/dist/cellwright-$version-windows
rm -f "$output.zip"
(cd build/windows && zip -qr "$output.zip" Cellwright)
makensis -V2 -DVERSION="$version" -DSTAGE="$PWD/$stage" -DOUTPUT="$output-setup.exe" packaging/windows/installer.nsi
echo "Wrote dist/cellwright-$version-windows.zip and dist/cellwright-$version-windows-setup.exe"
