#!/usr/bin/env bash
# Builds Cellwright.app and its disk image, on a Mac: one app for Apple Silicon and Intel, from macOS 12 on.
# SIGN_IDENTITY names a Developer ID certificate, and NOTARY_PROFILE a keychain profile of notarytool. Both are optional.
source "$(dirname "$0")/../common.sh"
[ "$(uname)" = Darwin ] || { echo "The macOS package can be built only on a Mac." >&2 && exit 1; }

export MACOSX_DEPLOYMENT_TARGET=$oldest_macos
scripts/build-lpsolve.sh macos

stage=build/macos
app=$stage/Cellwright.app
library=$app/Contents/Frameworks/liblpsolve55.dylib
rm -rf "$stage" build/macos-* build/icon.iconset
mkdir -p "$app"/Contents/{MacOS,Frameworks,Resources} build/icon.iconset dist

# Go's build cache knows of these flags, but not of MACOSX_DEPLOYMENT_TARGET.
oldest=-mmacosx-version-min=$oldest_macos
echo "The first build takes several minutes for each processor."
for processor in arm64 amd64; do
	GOARCH=$processor CGO_ENABLED=1 CGO_CFLAGS="-O2 $oldest" CGO_LDFLAGS=$oldest \
		go build -tags bundled -trimpath -ldflags '-s -w' -o "build/macos-$processor/" . ./cmd/cellwright-cli
done
for program in cellwright cellwright-cli; do
	lipo -create "build/macos-arm64/$program" "build/macos-amd64/$program" -output "$app/Contents/MacOS/$program"
done
install -m 755 build/lp_solve/macos/liblpsolve55.dylib "$library"

sed "s/@VERSION@/$version/; s/@OLDEST_MACOS@/$oldest_macos/" packaging/macos/Info.plist >"$app/Contents/Info.plist"
for size in 16 32 128 256 512; do
	sips -z $size $size assets/icon.png --out "build/icon.iconset/icon_${size}x$size.png" >/dev/null
done
iconutil -c icns build/icon.iconset -o "$app/Contents/Resources/icon.icns"

add_extras "$stage"
add_lp_solve_source "$stage"
cp -R "$stage/licences" "$app/Contents/Resources"

signing=(--force --sign -)
[ -z "${SIGN_IDENTITY:-}" ] || signing=(--force --sign "$SIGN_IDENTITY" --options runtime --timestamp)
codesign "${signing[@]}" "$library" "$app/Contents/MacOS/cellwright-cli"
codesign "${signing[@]}" "$app"

image=dist/cellwright-$version-macos.dmg
ln -s /Applications "$stage/Applications"
hdiutil create -volname Cellwright -srcfolder "$stage" -format UDZO -ov "$image"
if [ -n "${SIGN_IDENTITY:-}" ] && [ -n "${NOTARY_PROFILE:-}" ]; then
	codesign "${signing[@]}" "$image"
	xcrun notarytool submit "$image" --keychain-profile "$NOTARY_PROFILE" --wait
	xcrun stapler staple "$image"
fi
echo "Wrote $image"
