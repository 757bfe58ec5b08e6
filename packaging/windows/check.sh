#!/usr/bin/env bash
# Runs the Windows packages under wine. TABLE names the routing table; without one it takes a sample.
# The zip is unpacked into a path with accents and Chinese. Its programs must give the same figures as on Linux and save over
# a workbook, the installer must install, and a desktop without OpenGL must get its message.
# Wine cannot show Windows' own dialogs, graphics drivers, display scaling, SmartScreen, OneDrive, inherited permissions,
# or Excel's lock on an open file.
source "$(dirname "$0")/../common.sh"

fail() {
	echo "$1" >&2
	exit 1
}

# await COMMAND... waits for a state. The five minutes are only a guard against a hang.
await() {
	local deadline=$((SECONDS + 300))
	until "$@"; do
		[ $SECONDS -lt $deadline ] || fail "Waited in vain for: $*"
		sleep 0.5
	done
}

has_window() {
	xdotool search --onlyvisible --name "$1" >/dev/null
}

# is_drawn PICTURE photographs the screen, and holds once that is neither blank nor changing. Smooth text has many shades.
is_drawn() {
	local earlier=${signature:-} colours blank_colours=32
	import -window root "$1"
	read -r signature colours < <(identify -format '%# %k\n' "$1")
	[ "$signature" = "$earlier" ] && [ "$colours" -gt $blank_colours ]
}

scripts/deps.sh wine
scratch=$(mktemp -d)
export WINEPREFIX=$scratch/prefix WINEDEBUG=-all WINEDLLOVERRIDES='mscoree,mshtml=' LC_ALL=C.UTF-8
Xvfb -displayfd 3 -screen 0 1366x768x24 3>"$scratch/display" 2>/dev/null &
xvfb=$!
trap 'wineserver -k || true; kill $xvfb; rm -rf "$scratch"' EXIT
await test -s "$scratch/display"
DISPLAY=:$(cat "$scratch/display")
export DISPLAY

wine wineboot --init >/dev/null 2>&1
shim=$WINEPREFIX/drive_c/windows/system32/bcryptprimitives.dll
[ -f "$shim" ] || x86_64-w64-mingw32-gcc -shared -x c packaging/windows/bcryptprimitives.c.in -o "$shim" -ladvapi32

GOOS=windows GOARCH=amd64 CGO_ENABLED=1 CC=x86_64-w64-mingw32-gcc go test -c -trimpath -vet=off -o "$scratch/safefile.exe" ./internal/safefile
wine "$scratch/safefile.exe"
echo "The tests of replacing a file pass."

unzip -q "dist/cellwright-$version-windows.zip" -d "$scratch/Plän 計画"
unpacked="$scratch/Plän 計画/Cellwright"
table=${TABLE:-../shared/inputs/real_Production_Data.xlsx}
[ -f "$table" ] || table="$unpacked/samples/Invented machine shop.xlsx"
cp "$table" "$unpacked/Arbeitspläne 工順.xlsx"
echo "Solving $(basename "$table")"

bin/cellwright-cli solve "$table" --json 2>/dev/null | figures | tee "$scratch/linux"
(cd "$unpacked" && wine cellwright-cli.exe solve "Arbeitspläne 工順.xlsx" --json --out "Zellen 細胞.xlsx" 2>/dev/null) | figures | diff "$scratch/linux" -
bin/cellwright-cli evaluate "$unpacked/Zellen 細胞.xlsx" --json 2>/dev/null | figures | diff "$scratch/linux" -
echo "Windows gives the same figures, in its answer and in its workbook."

(cd "$unpacked" && wine cellwright-cli.exe solve "Arbeitspläne 工順.xlsx" --cells 2 --json --out "Zellen 細胞.xlsx" 2>/dev/null) | figures >"$scratch/later"
! cmp -s "$scratch/linux" "$scratch/later" || fail "Two cells give the earlier figures, so this table cannot show a save."
bin/cellwright-cli evaluate "$unpacked/Zellen 細胞.xlsx" --json 2>/dev/null | figures | diff "$scratch/later" -
echo "The command line saves over an existing workbook."

for language in de zh; do
	(cd "$unpacked" && wine cellwright-cli.exe evaluate "Zellen 細胞.xlsx" --language $language 2>/dev/null) | tr -d '\r' >"$scratch/$language"
	bin/cellwright-cli evaluate "$unpacked/Zellen 細胞.xlsx" --language $language 2>/dev/null | diff "$scratch/$language" -
done
grep -q Zelle "$scratch/de" || fail "The command line does not speak German."
grep -q 单元 "$scratch/zh" || fail "The command line does not speak Chinese."
echo "The command line speaks German and Chinese, as it does on Linux."

example="$unpacked/samples/Example from Won 2020.xlsx"
wine "$unpacked/Cellwright.exe" "$(winepath --windows "$example")" >/dev/null 2>&1 &
await has_window '^Example from Won'
await is_drawn build/windows/window.png
xdotool search --onlyvisible --name '^Example from Won' windowfocus --sync mousemove --window %1 130 600 key --window 0 ctrl+r
await has_window '^\* Example from Won'
await is_drawn build/windows/window.png
xdotool key ctrl+s
await has_window '^Example from Won'
bin/cellwright-cli evaluate "$example" | grep '77.19%'
[ -z "$(find "$unpacked" -name '*.tmp')" ] || fail "A save has left a temporary file."
echo "The window opens the sample, solves it and saves over it: build/windows/window.png"

wine "dist/cellwright-$version-windows-setup.exe" /S
wine "$WINEPREFIX"/drive_c/users/*/AppData/Local/Programs/Cellwright/cellwright-cli.exe version
echo "The installer installs for this user."

wineserver -k && wineserver -w
Xvfb -displayfd 3 -screen 0 1366x768x24 -extension GLX 3>"$scratch/bare" 2>/dev/null &
xvfb="$xvfb $!"
await test -s "$scratch/bare"
DISPLAY=:$(cat "$scratch/bare")
wine "$unpacked/Cellwright.exe" >/dev/null 2>&1 &
await has_window '^Cellwright needs OpenGL'
await is_drawn build/windows/no-opengl.png
echo "Without OpenGL, a message says what to do: build/windows/no-opengl.png"
