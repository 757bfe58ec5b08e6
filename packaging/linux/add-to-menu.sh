#!/usr/bin/env bash
# Writes Cellwright's desktop entry: add-to-menu.sh [PROGRAM ICON SHARE].
# In the unpacked archive it needs no arguments, and adds the program there to this user's menu.
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
program=${1:-$here/bin/cellwright}
icon=${2:-$here/cellwright.png}
share=${3:-${XDG_DATA_HOME:-$HOME/.local/share}}

mkdir -p "$share/applications" "$share/icons/hicolor/512x512/apps"
cp "$icon" "$share/icons/hicolor/512x512/apps/cellwright.png"
{
	grep -v '^Exec=' "$here/cellwright.desktop"
	printf 'Exec="%s" %%f\n' "$program"
} >"$share/applications/cellwright.desktop"
