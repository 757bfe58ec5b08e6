#!/usr/bin/env bash
# Checks that the disk image's app would open on any Mac from the oldest macOS on, and runs the main job from it.
# Both programs and the library must have code for both processors, and load nothing from Homebrew.
# This has never been run on a Mac. On Linux, lp_solve 5.5.2.11 passes the tests of lpsolve, pmp and exact
# when clang compiles it with the Mac's defines.
source "$(dirname "$0")/../common.sh"

scratch=$(mktemp -d)
volume=$scratch/volume
hdiutil attach -quiet -readonly -nobrowse -mountpoint "$volume" "dist/cellwright-$version-macos.dmg"
trap 'hdiutil detach -quiet -force "$volume"; rm -rf "$scratch"' EXIT
app=$volume/Cellwright.app

fail() { echo "$1" >&2 && exit 1; }

codesign --verify --deep --strict "$app"
for file in "$app"/Contents/MacOS/* "$app"/Contents/Frameworks/*; do
	for processor in arm64 x86_64; do
		lipo "$file" -verify_arch $processor || fail "$file has no code for $processor."
		needs=$(otool -arch $processor -l "$file" | awk '$1 == "minos" { print $2 }')
		[ "$needs" = "$oldest_macos" ] || fail "$file needs macOS $needs on $processor."
		foreign=$(otool -arch $processor -L "$file" | awk '/^\t/ && $1 !~ /^(\/usr\/lib|\/System|@executable_path)\// { print $1 }')
		[ -z "$foreign" ] || fail "$file loads $foreign, which is not in the app."
	done
done

cli=$app/Contents/MacOS/cellwright-cli
"$cli" sample paper "$scratch/sample.xlsx"
for processor in arm64 x86_64; do
	if ! arch -$processor /usr/bin/true 2>/dev/null; then
		echo "This Mac cannot run the code for $processor."
		continue
	fi
	arch -$processor "$cli" solve "$scratch/sample.xlsx" --method exact | grep '77.19%'
	arch -$processor "$cli" solve "$scratch/sample.xlsx" --method pmp >/dev/null # it always calls lp_solve
done
