#!/usr/bin/env bash
# Builds lp_solve from its Debian source package, as a shared library for linux or windows, into build/lp_solve.
set -euo pipefail
cd "$(dirname "$0")/.."
system=$1
root=$PWD/build/lp_solve

# Source lists of our own spare the system's, and need no root.
fetch() {
	mkdir -p "$root/apt/lists/partial" "$root/apt/sources" "$root/package"
	for list in /etc/apt/sources.list /etc/apt/sources.list.d/*; do
		[ ! -f "$list" ] || sed -E 's/^deb /deb-src /; s/^Types:.*/Types: deb-src/' "$list" >"$root/apt/sources/$(basename "$list")"
	done
	local apt=(apt-get -qq -o Dir::Etc::SourceList=/dev/null -o "Dir::Etc::SourceParts=$root/apt/sources"
		-o "Dir::State::Lists=$root/apt/lists" -o Dir::Cache::pkgcache= -o Dir::Cache::srcpkgcache= -o "APT::Sandbox::User=$(id -un)")
	"${apt[@]}" update
	(cd "$root/package" && "${apt[@]}" source --download-only lp-solve)
	dpkg-source --no-copy -x "$root"/package/*.dsc "$root/source" >/dev/null
	rm -rf "$root/apt"
}

[ -d "$root/source" ] || fetch
mkdir -p "$root/include" "$root/$system"
cp "$root"/source/*.h "$root/include"

case $system in
linux) library=liblpsolve55.so compile=(gcc -fPIC -Wl,-soname,liblpsolve55.so) libraries=(-lm -ldl) ;;
windows) library=lpsolve55.dll compile=(x86_64-w64-mingw32-gcc -DWIN32 -static-libgcc -Wl,--export-all-symbols) libraries=() ;;
esac
[ ! -f "$root/$system/$library" ] || exit 0

cd "$root/source/lpsolve55"
# The list of files is lp_solve's own. Debian leaves out COLAMD to use the system's, which a planner does not have.
read -ra sources <<<"$(sed -n "s/^src='\(.*\)'/\1/p" ccc) ../colamd/colamd.c"
"${compile[@]}" -shared -s -O2 -w -std=gnu99 -I.. -I../shared -I../bfp -I../bfp/bfp_LUSOL -I../bfp/bfp_LUSOL/LUSOL -I../colamd \
	-DYY_NEVER_INTERACTIVE -DPARSER_LP -DINVERSE_ACTIVE=INVERSE_LUSOL -DRoleIsExternalInvEngine \
	"${sources[@]}" -o "$root/$system/$library" "${libraries[@]}"
