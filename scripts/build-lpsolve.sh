#!/usr/bin/env bash
# Builds lp_solve as a shared library for linux, windows or macos, into build/lp_solve.
# The first two take Debian's source package. A Mac takes the authors' archive, and needs MACOSX_DEPLOYMENT_TARGET.
set -euo pipefail
cd "$(dirname "$0")/.."
system=$1
root=$PWD/build/lp_solve

# Source lists of our own spare the system's, and need no root.
fetch_from_debian() {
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

fetch_from_authors() {
	local name=lp_solve_5.5.2.11_source.tar.gz sha256=6d4abff5cc6aaa933ae8e6c17a226df0fc0b671c438f69715d41d09fe81f902f
	mkdir -p "$root/package"
	curl --fail --silent --show-error --location --retry 3 --output "$root/package/$name" "https://downloads.sourceforge.net/lpsolve/$name"
	echo "$sha256  $root/package/$name" | shasum --algorithm 256 --check
	tar -C "$root" -xzf "$root/package/$name"
	mv "$root/lp_solve_5.5" "$root/source"
}

case $system in
linux)
	fetch=fetch_from_debian library=liblpsolve55.so libraries=(-lm -ldl)
	compile=(gcc -shared -s -fPIC "-Wl,-soname,$library")
	;;
windows)
	fetch=fetch_from_debian library=lpsolve55.dll libraries=()
	compile=(x86_64-w64-mingw32-gcc -shared -s -DWIN32 -static-libgcc "-Wl,--export-all-symbols")
	;;
macos)
	# The programs take the library's place in the app from its install name. The last two flags are those of lp_solve's ccc.osx.
	fetch=fetch_from_authors library=liblpsolve55.dylib libraries=(-lm)
	compile=(cc -dynamiclib -arch arm64 -arch x86_64 "-mmacosx-version-min=$MACOSX_DEPLOYMENT_TARGET"
		-install_name "@executable_path/../Frameworks/$library" -fno-common -DINTEGERTIME)
	;;
*) echo "No such system: $system" >&2 && exit 2 ;;
esac

[ -d "$root/source" ] || "$fetch"
mkdir -p "$root/include" "$root/$system"
cp "$root"/source/*.h "$root/include"
[ ! -f "$root/$system/$library" ] || exit 0

cd "$root/source/lpsolve55"
# The list of files is lp_solve's own. Debian leaves out COLAMD to use the system's, which a planner does not have.
listed=$(sed -n "s/^src='\(.*\)'.*/\1/p" ccc)
[[ $listed == *colamd.c* ]] || listed+=" ../colamd/colamd.c"
read -ra sources <<<"$listed"
"${compile[@]}" -O2 -w -std=gnu99 -I.. -I../shared -I../bfp -I../bfp/bfp_LUSOL -I../bfp/bfp_LUSOL/LUSOL -I../colamd \
	-DYY_NEVER_INTERACTIVE -DPARSER_LP -DINVERSE_ACTIVE=INVERSE_LUSOL -DRoleIsExternalInvEngine \
	"${sources[@]}" -o "$root/$system/$library" "${libraries[@]}"
