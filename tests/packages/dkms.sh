#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# dkms.sh BUILD: installs the packages into a clean Debian root, and takes them out again.
. tests/vm/lib.sh
. tests/tap.sh

root=$PWD/$1/debian-root
debs=$(realpath "$1"/deb/auxlcd-dkms_*.deb "$1"/deb/auxlcd-tools_*.deb)
arch=$(dpkg --print-architecture)
trap 'as_root rm -rf "$root"' EXIT

inside()
{
	in_root "$root" env HOME=/root DEBIAN_FRONTEND=noninteractive sh -c "$*"
}

apt_get()
{
	quietly inside apt-get -y --no-install-recommends -o Dpkg::Options::=--force-unsafe-io "$@"
}

built()
{
	find "$root/usr/lib/modules" -name 'auxlcd*.ko*' | sed -E 's,.*modules/(6\.[0-9]+).*/,\1 ,; s/\.xz$//' |
		sort | xargs
}

overlays()
{
	(cd "$root/boot/firmware/overlays" && echo *)
}

leftovers()
{
	as_root find "$root/boot" "$root/etc" "$root/usr" "$root/var/lib" \
		-name 'linux-headers-*' -prune -o \( -name '*auxlcd*' -o -name 'lcd-*' -o -name lcdctl \) -print
}

# Over a version that shipped other settings, which the user has edited. dpkg is killed at its
# question about them.
interrupt_an_upgrade()
{
	tools=$(echo "$debs" | grep auxlcd-tools_)
	quietly inside "dpkg-deb --raw-extract $tools /tmp/older && cd /tmp &&
		echo '# older' >older/etc/default/lcd-status && dpkg-deb --build older &&
		dpkg --install older.deb && echo PAGE_SECONDS=7 >/etc/default/lcd-status &&
		mkfifo keyboard screen"
	inside "dpkg --install $(echo "$debs" | xargs) <>/tmp/keyboard >/tmp/screen 2>&1 &
		{ grep -q 'default action' && kill -KILL \$!; } </tmp/screen; wait"
}

ALL='auxlcd-i2c.dtbo auxlcd-st7528.dtbo auxlcd-tft50.dtbo auxlcd.dtbo theirs.dtbo'
OLD='6.1 auxlcd.ko'
BOTH="$OLD 6.12 auxlcd-st7528.ko 6.12 auxlcd.ko"

is 'lintian has nothing to say' '' "$(
	checked lintian --display-level '>=warning' "$1"/deb/*.changes 2>&1 |
	grep -v 'running with root privileges')"

as_root rm -rf "$root"
make_root "$root" bookworm "linux-headers-$arch" make mount || exit
inside 'mkdir -p /boot/firmware/overlays && cd /boot/firmware && touch config.txt overlays/theirs.dtbo'
apt_get update

inside "cd /lib/modules/6.1.*/build && sed -i '/FB_SYS_IMAGEBLIT/d; /sys_imageblit/d' \
	.config include/config/auto.conf include/generated/autoconf.h Module.symvers"
apt_get install "$(echo "$debs" | xargs)"
is 'DKMS builds, without the ST7528 where a framebuffer helper is missing' "$OLD" "$(built)"
is 'the overlays reach the firmware' "$ALL" "$(overlays)"
silent 'the service is not enabled' find "$root/etc/systemd" -name 'lcd-status*'
has 'the tools run' '+dtoverlay=auxlcd' "$(inside lcd-setup)"
is 'terminfo knows the display' 16 "$(inside tput -T auxlcd cols </dev/null 2>/dev/null)"

inside 'rm /boot/firmware/overlays/auxlcd*'
# Not by the metapackages, which lag while a new kernel waits for its signature.
release=$(inside apt-cache pkgnames linux-headers-6.12. | sed 's/^linux-headers-//' |
	grep -x "[^-]*-$arch" | sort -V | tail -n 1)
apt_get install tiny-initramfs "linux-image-$release-unsigned" "linux-headers-$release"
is 'and both modules for a second kernel' "$BOTH" "$(built)"
is 'which brings back overlays that an update removed' "$ALL" "$(overlays)"

inside 'cp /lib/modules/6.1.*/updates/dkms/auxlcd.ko /tmp/built.ko'
inside 'lcd-setup --remove >/dev/null && rm /boot/firmware/config.txt.auxlcd-backup'
apt_get purge "linux-headers-$release"
apt_get purge auxlcd-dkms auxlcd-tools
is 'removal leaves nothing behind, even after the headers have gone' 'theirs.dtbo' \
	"$(leftovers)$(overlays)"

apt_get purge "linux-headers-$arch" "'linux-headers-6.1.*'"
inside tests/packages/flavours.sh /tmp/built.ko "$(echo "$debs" | xargs)"

# A chroot's running kernel is the host's, so uname is made to name the newer one inside.
# shellcheck disable=SC2016 # the script expands them
printf '#!/bin/sh\n[ "$1" != -r ] || exec echo %s\nexec /bin/uname "$@"\n' "$release" |
	as_root install /dev/stdin "$root/usr/sbin/uname"
inside mkdir -p /lib/modules/5.15.84-v8+/kernel /lib/modules/6.6.31+rpt-rpi-v8/kernel
git archive --prefix=auxlcd/ HEAD | as_root tar -x -C "$root/srv" --exclude=auxlcd/tests
interrupt_an_upgrade
has 'after an interrupted upgrade, apt refuses to work' 'dpkg was interrupted' \
	"$(inside apt-get install make 2>&1)"
said=$(inside make -s -C /srv/auxlcd install 2>&1) || echo "$said"
silent 'make install mends that' inside dpkg --audit
outputs "it keeps the user's settings" PAGE_SECONDS=7 cat "$root/etc/default/lcd-status"
has 'and names the shipped ones' "own is /etc/default/lcd-status.dpkg-dist" "$said"
is 'make install names the kernels that go without' '==> NOT BUILT for 5.15.84-v8+
==> NOT BUILT for 6.6.31+rpt-rpi-v8
==> done. Next' "$(echo "$said" | grep -e 'NOT BUILT' -e '==> done' | cut -d: -f1)"
has 'and the one that DKMS is building for' "building the driver for $release" "$said"
# The flavour's metapackage brings 6.1's headers back, with every helper.
is 'make install from a tree with no tests brings the headers, and builds' \
	"6.1 auxlcd-st7528.ko $BOTH" "$(built)"
is 'with the overlays' "$ALL" "$(overlays)"
said=$(inside 'mount --bind -o ro /boot/firmware /boot/firmware &&
	/usr/share/auxlcd/install-overlays --strict' 2>&1)
has 'a boot partition that is really read-only is found out' '1: auxlcd: cannot write' "$?: $said"
has 'and named' 'the boot partition is read-only' "$said"
quietly inside make -C /srv/auxlcd uninstall
silent 'make uninstall leaves nothing behind' leftovers
