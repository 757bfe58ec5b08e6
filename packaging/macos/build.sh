#!/usr/bin/env bash
# Builds Cellwright.app and its disk image, on a Mac with Homebrew, for that Mac's processor.
# SIGN_IDENTITY names a Developer ID certificate, and NOTARY_PROFILE a keychain profile of notarytool. Both are optional.
source "$(dirname "$0")/../common.sh"
[ "$(uname)" = Darwin ] || { echo "The macOS package can be built only on a Mac." >&2 && exit 1; }

stage=build/macos
app=$stage/Cellwright.app
library=$app/Contents/Frameworks/liblpsolve55.dylib
rm -rf "$stage" build/icon.iconset
mkdir -p "$app"/Contents/{MacOS,Frameworks,Resources} build/icon.iconset dist

go build -ldflags '-s -w -extldflags=-Wl,-headerpad_max_install_names' -o "$app/Contents/MacOS/" . ./cmd/cellwright-cli
install -m 755 "$(brew --prefix lp_solve)/lib/liblpsolve55.dylib" "$library"
for program in "$app"/Contents/MacOS/*; do
	linked=$(otool -L "$program" | awk '/liblpsolve55/ {print $1}')
	install_name_tool -change "$linked" @executable_path/../Frameworks/liblpsolve55.dylib "$program"
done

sed "s/@VERSION@/$version/" packaging/macos/Info.plist >"$app/Contents/Info.plist"
for size in 16 32 128 256 512; do
	sips -z $size $size assets/icon.png --out "build/icon.iconset/icon_${size}x$size.png" >/dev/null
done
iconutil -c icns build/icon.iconset -o "$app/Contents/Resources/icon.icns"

add_extras "$stage"
mkdir "$stage/licences/lp_solve"
brew fetch --build-from-source lp_solve
cp "$(brew --cache --build-from-source lp_solve)" packaging/lp_solve.txt packaging/LGPL-2.1.txt "$stage/licences/lp_solve"
cp -R "$stage/licences" "$app/Contents/Resources"

signing=(--force --sign -)
[ -z "${SIGN_IDENTITY:-}" ] || signing=(--force --sign "$SIGN_IDENTITY" --options runtime --timestamp)
codesign "${signing[@]}" "$library" "$app/Contents/MacOS/cellwright-cli"
codesign "${signing[@]}" "$app"

image=dist/cellwright-$version-macos-$(go env GOARCH).dmg
ln -s /Applications "$stage/Applications"
hdiutil create -volname Cellwright -srcfolder "$stage" -format UDZO -ov "$image"
if [ -n "${SIGN_IDENTITY:-}" ] && [ -n "${NOTARY_PROFILE:-}" ]; then
	codesign "${signing[@]}" "$image"
	xcrun notarytool submit "$image" --keychain-profile "$NOTARY_PROFILE" --wait
	xcrun stapler staple "$image"
fi
echo "Wrote $image"
