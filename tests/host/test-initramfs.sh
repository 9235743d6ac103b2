#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# test-initramfs.sh: the guest's root holds the libraries that its programs need, whichever they are.
. tests/tap.sh
. tests/vm/lib.sh

tmp=$(mktemp -d)
trap 'rm -rf "$tmp"' EXIT

# Another Debian release, as another architecture's userland: its ls needs a library that needs one.
from=$tmp/userland-other
libs=usr/lib/aarch64-linux-gnu
cp -as "$CACHE/userland/" "$from"
rm "$from/usr/bin/ls"
echo 'int main(void) { return 0; }' >"$tmp/main.c"

# link OUT OPTION...
link()
{
	aarch64-linux-gnu-gcc "$tmp/main.c" -L"$from/$libs" \
		-Wl,--no-as-needed,-rpath-link,"$from/$libs" -o "$@"
}

for lib in inner opt unused; do
	link "$from/$libs/lib$lib.so.1.0" -shared -Wl,-soname,"lib$lib.so.1"
	ln -s "lib$lib.so.1.0" "$from/$libs/lib$lib.so.1"
done
link "$from/$libs/libouter.so.1" -shared -l:libinner.so.1
link "$from/usr/bin/ls" -l:libouter.so.1
mkdir "$tmp/tools"
link "$tmp/tools/tool" -l:libopt.so.1

pack()
{
	AUXLCD_CACHE=$tmp GUEST_ARCH=other tests/vm/initramfs.sh "$tmp/initramfs" "$tmp/tools"
}

# packed PATH: as the file itself, for a link could lead nowhere.
packed()
{
	cpio -i --quiet --to-stdout "$1" <"$tmp/initramfs" | cmp -s - "$from/$1"
}

holds 'a root is made from the userland of GUEST_ARCH' pack
holds 'it has the loader' packed usr/lib/ld-linux-aarch64.so.1
holds 'it has the library that ls needs' packed $libs/libouter.so.1
holds 'it has the library that this library needs' packed $libs/libinner.so.1
holds 'it has the library that a program in /opt needs' packed $libs/libopt.so.1
lacks 'it has no library that nothing needs' unused cpio -t --quiet <"$tmp/initramfs"

rm "$from/$libs/libinner.so.1.0"
fails 'a missing library is an error' 1 'libouter.so.1 needs libinner.so.1' pack
