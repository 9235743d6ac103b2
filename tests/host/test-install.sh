#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# test-install.sh BUILD: installing files, and where the overlays go on boot partitions made here.
. tests/tap.sh

build=$(realpath "$1")
PATH=$build/sanitized:$PATH
export ASAN_OPTIONS=detect_leaks=0
tmp=$(mktemp -d)
trap 'rm -r "$tmp"' EXIT
root=$tmp/root
boot=$root/boot/firmware

mkdir "$tmp/tree"
cp -a Makefile Documentation debian driver dts tools "$tmp/tree"

make_in_tree()
{
	env -u MAKEFLAGS -u MAKELEVEL make -s -C "$tmp/tree" "$@"
}

# relayed LCD-RUN PROGRAM...: prints the first row that the program draws.
relayed()
{
	relayed_tool=$1
	shift
	: >"$tmp/lcd"
	"$relayed_tool" -d "$tmp/lcd" --size 16x2 "$@" &&
		lcdctl -d "$tmp/lcd" --size 16x2 show | grep -o '[A-Z][a-z]*'
}

# has_both_doors NAME LCD-RUN
has_both_doors()
{
	outputs "$1 serves a backpack's program" Bus \
		relayed "$2" "$build/host/own-driver" bus=201 at=27 start text=Bus
	outputs "$1 serves a program for pins" Pins relayed "$2" env -u PYTHONDONTWRITEBYTECODE \
		python3 tests/guest/own-pins.py BCM 20,21,6,13,19,26 'text("Pins")'
}

silent 'the files install from a tree with no tests' \
	make_in_tree BUILD="$build" PREFIX=/usr DESTDIR="$tmp" install-driver
lacks 'and the installer names none' tests/ grep -rn '' debian

lacks 'with LDFLAGS=-static, lcd-run needs no loader' INTERP readelf -lW "$build/static/lcd-run"
has_both_doors 'a static lcd-run' "$build/static/lcd-run"

set -- BUILD="$build/static" DESTDIR="$tmp/staged" PREFIX=/opt/lcd
prefix=$tmp/staged/opt/lcd
silent 'make install takes a PREFIX' make_in_tree "$@" install
has_both_doors 'the lcd-run there' "$prefix/bin/lcd-run"
holds 'Python has left compiled files there' [ -d "$prefix/lib/auxlcd/RPi/__pycache__" ]
holds 'lcd-run has its man page' [ -s "$prefix/share/man/man1/lcd-run.1" ]
# shellcheck disable=SC2016 # bash expands it
outputs 'and its completion' 'complete -F _auxlcd lcd-run' \
	bash -c '. "$0" && complete -p lcd-run' "$prefix/share/bash-completion/completions/lcd-run"
silent 'make uninstall succeeds' make_in_tree "$@" uninstall
silent 'and leaves no file, nor a folder of ours' find "$tmp/staged" ! -type d -o -name '*auxlcd*'

# given CONFIG FILE...: a system that has the module, and those files beside its config.txt.
# shellcheck disable=SC2059 # the format is the text
given()
{
	rm -rf "$root"
	mkdir -p "$boot" "$root/sys/module/auxlcd"
	printf "$1\\ndtoverlay=auxlcd\\n" >"$boot/config.txt"
	shift
	for file; do
		install -D /dev/null "$boot/$file"
	done
}

install_overlays()
{
	DPKG_ROOT=$root "$tmp/usr/share/auxlcd/install-overlays" "$@"
}

copies()
{
	find "$root" -name '*auxlcd.dtbo' | sed "s,^$boot/,,; s,^$root,,; s/auxlcd.dtbo//" |
		LC_ALL=C sort | xargs
}

check()
{
	lcd-setup --check --root "$root" 2>&1
}

# goes NAME PREFIXES: the overlays go there and nowhere else, and --check wants each copy.
goes()
{
	install_overlays
	is "$1" "$2" "$(copies)"
	has "$1: --check finds them" 'not loaded yet' "$(check)"
	for prefix in $2; do
		mv "$boot/${prefix}auxlcd.dtbo" "$tmp/aside"
		has "$1: --check misses $prefix" "'s ${prefix}auxlcd.dtbo is missing" "$(check)"
		mv "$tmp/aside" "$boot/${prefix}auxlcd.dtbo"
	done
	silent "$1: --remove succeeds" install_overlays --remove
	silent "$1: --remove" find "$root" -name '*auxlcd*.dtbo*'
}

UBUNTU='[all]\nos_prefix=current/\n[tryboot]\nos_prefix=new/\n[all]'

given '#os_prefix=a/' a/overlays/README
goes 'no prefix' overlays/
given 'os_prefix=a/' a/overlays/README overlays/README
goes os_prefix a/overlays/
given 'os_prefix=a/' a/overlays/theirs.dtbo
goes 'os_prefix with no README' overlays/
given 'overlay_prefix=mine/'
goes overlay_prefix mine/
given 'overlay_prefix=o/\r\nos_prefix=test- # mine\r' test-o/README
goes 'both, from Windows' test-o/
given 'os_prefix=a/\noverlay_prefix=o-' a/o-README
goes 'a prefix that is no folder' a/o-
given 'os_prefix=a/\n[pi4]\nos_prefix=b/\n[all]\nos_prefix=' a/overlays/README b/overlays/README
goes 'the last line wins' overlays/
given 'os_prefix=a/\ninclude more.txt\noverlay_prefix=o/' a/o/README b/o/README
printf 'os_prefix=b/\noverlay_prefix=p/\n' >"$boot/more.txt"
goes 'an included file counts in its place' b/o/
given 'os_prefix=a/\n[pi5]\ninclude more.txt\n[all]' a/overlays/README b/overlays/README
printf 'os_prefix=b/\ninclude more.txt\ninclude more.txt\n' >"$boot/more.txt"
goes 'a file for one model, which includes itself' 'a/overlays/ b/overlays/'
given "$UBUNTU" current/overlays/README
goes Ubuntu current/overlays/
given "$UBUNTU" current/overlays/README new/overlays/README
goes 'Ubuntu with a kernel on trial' 'current/overlays/ new/overlays/'

given '' && mv "$boot/config.txt" "$root/boot" && rmdir "$boot" && install_overlays
is 'before Bookworm' /boot/overlays/ "$(copies)"
given 'a=1\rb=2' && install_overlays
is 'a config.txt that cannot be trusted' overlays/ "$(copies)"
given '' && rm "$boot/config.txt"
fails 'no firmware is no failure' 0 'the overlays are in' install_overlays
silent 'and nothing is written' copies
given '' overlays
has 'nor is a folder that cannot be written' 'dpkg-reconfigure auxlcd-dkms
status 0' "$(install_overlays 2>&1; echo "status $?")"

# flash-kernel makes new/ afresh, and the next boot turns it into current/.
given "$UBUNTU" current/overlays/README
hooks=$root/etc/kernel/postinst.d
mkdir -p "$hooks" "$root/etc/flash-kernel"
install /dev/stdin "$hooks/zz-flash-kernel" <<END
#!/bin/sh
rm -rf "$boot/new" && install -D /dev/null "$boot/new/overlays/README"
END
read -r target link <debian/auxlcd-dkms.links
ln -s "$tmp/$target" "$root/$link"
DPKG_ROOT=$root run-parts --arg=7.0.0-1017-raspi "$hooks"
holds "the kernel's hook runs after flash-kernel's" test -e "$boot/new/overlays/auxlcd.dtbo"
holds 'flash-kernel has its own copy, for when it runs alone' \
	cmp "$build/auxlcd.dtbo" "$root/etc/flash-kernel/dtbs/overlays/auxlcd.dtbo"
mv "$boot/current" "$boot/old" && mv "$boot/new" "$boot/current"
has 'the overlays are there after the reboot' 'not loaded yet' "$(check)"
install_overlays --remove
is '--remove succeeds' 0 $?
silent 'and finds every copy' copies
