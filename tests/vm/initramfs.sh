#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# initramfs.sh OUT FILE...: the emulated Pi's root. Modules go to /modules, the rest to /opt.
# Its programs come from the cache's userland, or from userland-GUEST_ARCH if that is not arm64.
set -eu
. tests/vm/lib.sh

out=$1
shift
root=$out.d
from=$CACHE/userland
[ "${GUEST_ARCH:-arm64}" = arm64 ] || from=$from-$GUEST_ARCH

rm -rf "$root"
mkdir -p "$root/usr/lib" "$root/usr/bin" "$root/modules" "$root/opt" "$root/tests"
for dir in dev proc sys tmp etc run; do
	mkdir "$root/$dir"
done
ln -s usr/bin "$root/bin"
ln -s usr/bin "$root/sbin"
ln -s usr/lib "$root/lib"

for program in busybox bash dash ls grep tput clear watch; do
	cp "$from/usr/bin/$program" "$root/usr/bin"
done
mkdir "$root/usr/share"
cp -rL "$(dirname "$(find "$from/usr" -type d -path '*/terminfo/x')")" "$root/usr/share/terminfo"
# So that the demo's shell echoes what is typed.
cp --parents /usr/lib/locale/C.utf8/LC_CTYPE "$root"
ln -s busybox "$root/usr/bin/sh"

cp tests/vm/init.sh "$root/init"
cp tests/tap.sh tests/guest/*.sh tests/guest/*.py tests/demo/*.sh tests/bench/*.sh \
	tests/kit/start-up.sh "$root/tests"
for file; do
	case $file in
	*.ko) cp "$file" "$root/modules" ;;
	*) cp -rL "$file" "$root/opt" ;;
	esac
done
tests/vm/libraries.sh "$from" "$root"

(cd "$root" && find . | cpio -o -H newc -R 0:0 --quiet) >"$out"
rm -r "$root"
