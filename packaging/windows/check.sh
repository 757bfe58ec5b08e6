#!/usr/bin/env bash
# Runs the Windows packages under wine. TABLE names the routing table; without one it takes a sample.
source "$(dirname "$0")/../common.sh"

scripts/deps.sh wine
scratch=$(mktemp -d)
export WINEPREFIX=$scratch/prefix WINEDEBUG=-all WINEDLLOVERRIDES='mscoree,mshtml=' LC_ALL=C.UTF-8
Xvfb -displayfd 3 -screen 0 1366x768x24 3>"$scratch/display" 2>/dev/null &
xvfb=$!
trap 'wineserver -k || true; kill $xvfb; rm -rf "$scratch"' EXIT
until [ -s "$scratch/display" ]; do sleep 0.1; done
DISPLAY=:$(cat "$scratch/display")
export DISPLAY

wine wineboot --init >/dev/null 2>&1
shim=$WINEPREFIX/drive_c/windows/system32/bcryptprimitives.dll
[ -f "$shim" ] || x86_64-w64-mingw32-gcc -shared -x c packaging/windows/bcryptprimitives.c.in -o "$shim" -ladvapi32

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

wine "$unpacked/Cellwright.exe" --sample >/dev/null 2>&1 &
window=$(timeout 120 xdotool search --sync --onlyvisible --name 'Example from Won')
xdotool mousemove --window "$window" 130 600 click 1 sleep 1 key ctrl+r
timeout 120 xdotool search --sync --name '^\* Example from Won' >/dev/null
sleep 2
import -window root build/windows/window.png
echo "The window opens on the sample and solves it: build/windows/window.png"

wine "dist/cellwright-$version-windows-setup.exe" /S
wine "$WINEPREFIX"/drive_c/users/*/AppData/Local/Programs/Cellwright/cellwright-cli.exe version
echo "The installer installs for this user."

wineserver -k && wineserver -w
Xvfb -displayfd 3 -screen 0 1366x768x24 -extension GLX 3>"$scratch/bare" 2>/dev/null &
xvfb="$xvfb $!"
until [ -s "$scratch/bare" ]; do sleep 0.1; done
DISPLAY=:$(cat "$scratch/bare")
wine "$unpacked/Cellwright.exe" >/dev/null 2>&1 &
timeout 60 xdotool search --sync --name '^Cellwright needs OpenGL' >/dev/null
sleep 1
import -window root build/windows/no-opengl.png
echo "Without OpenGL, a message says what to do: build/windows/no-opengl.png"
