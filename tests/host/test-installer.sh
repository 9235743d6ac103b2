#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# test-installer.sh BUILD: what "make install" says, and when it stops.
. tests/host/installer.sh

V8=6.12.25+rpt-rpi-v8
OLDER_V8=6.6.51+rpt-rpi-v8
V7=6.12.25+rpt-rpi-v7l
DONE='==> done. Next: sudo lcd-setup'
VERSION=$(sed -n '1s/.*(\(.*\)).*/\1/p' debian/changelog)

good_pi()
{
	pi $V8 $V8
	offers $V8
}

good_pi
ends 'a good Pi' 0 "$DONE"
is 'the steps are numbered' '1/5 2/5 3/5 4/5 5/5' "$(echo "$said" | grep -o '\<[0-9]/[0-9]\>' | xargs)"
has "a backpack's owner is not sent to the bare module's command" 'sudo lcd-setup i2c' "$said"
has 'the kernel is named' "building the driver for $V8" "$said"
lacks 'a log gets no chatter and no progress line' "Unpacking|$(printf '\r')" echo "$said"
silent 'only overlays are left on the boot partition' \
	find "$root/boot" -type f ! -name '*.dtbo' ! -name config.txt

has_now while-installing 'sleep 2'
has 'a terminal shows the time taken, and the latest line' ' Building initial module' \
	"$(on_screen | grep -o ' 0:0[0-9] .*')"

has_now while-installing 'echo "dpkg: warning: one" >&2; printf "and another" >&2'
ends 'with warnings' 0 "$DONE"
has 'each of them is shown' 'dpkg: warning: one
and another' "$said"
has_now while-installing 'echo Building initial module for 6.1.0-9-arm64 >&2'
ends "with Debian 12's DKMS" 0 "$DONE"
has 'the kernel is named from stderr too' 'building the driver for 6.1.0-9-arm64' "$said"
has_now while-installing 'exit 100'
ends 'apt fails' 1 'the packages are not installed'
has 'and all of its output is shown' Unpacking "$said"

# shellcheck disable=SC2016 # the stand-in expands it
good_pi && has_now while-installing '! read -r answer || echo "apt got $answer" >&2'
ends 'with a key typed' 0 "$DONE" <<'END'
yes
END
lacks 'nothing that apt runs can wait for one' 'apt got' echo "$said"
has_now while-installing 'env >environment'
ends "with apt's add-ons" 0 "$DONE"
for setting in DEBIAN_FRONTEND=noninteractive APT_LISTCHANGES_FRONTEND=none \
	APT_LISTBUGS_FRONTEND=none NEEDRESTART_SUSPEND=1; do
	holds "they get $setting" grep -qx $setting "$root/environment"
done
good_pi && has_now sudo-asks
is "the progress line never covers sudo's question" Password:typed \
	"$(on_screen | grep -o 'Password:.*' | tr -d '\r')"

settings=$root/etc/default/lcd-status
KEPT='/etc/default/lcd-status stays as you left it'

good_pi && offers_settings 1 '#PAGE_SECONDS=5'
ends 'a first version' 0 "$DONE"
offers_settings 2 '#PAGE_SECONDS=4'
ends 'an upgrade' 0 "$DONE"
outputs 'replaces settings that nobody has edited' '#PAGE_SECONDS=4' cat "$settings"
lacks 'and does not speak of them' "$KEPT" echo "$said"
echo PAGE_SECONDS=7 >"$settings" && offers_settings 3 '#PAGE_SECONDS=3'
ends 'an upgrade over edited settings' 0 "$DONE"
outputs 'keeps them' PAGE_SECONDS=7 cat "$settings"
has 'and names the shipped ones' "$KEPT. This version's own is /etc/default/lcd-status.dpkg-dist" \
	"$said"
outputs 'which are there' '#PAGE_SECONDS=3' cat "$settings.dpkg-dist"

# dpkg is killed at its question, and leaves its journal behind.
offers_settings 4 '#PAGE_SECONDS=2'
mkfifo "$tmp/keyboard" "$tmp/screen"
dpkg --install "$root"/offered/auxlcd-tools_*.deb <>"$tmp/keyboard" >/dev/null 2>"$tmp/screen" &
{ grep -q 'default action' && kill -KILL $!; } <"$tmp/screen"
wait $! 2>/dev/null
fails 'after an interrupted upgrade, apt refuses to work' 100 interrupted apt-get install
ends 'a second run' 0 "$DONE"
silent 'leaves nothing half configured' dpkg --audit
outputs 'and keeps the settings' PAGE_SECONDS=7 cat "$settings"

offers_driver 1
has 'a driver that does not build stays half configured' half-configured "$(
	dpkg --install "$root"/offered/auxlcd-dkms_*.deb 2>&1 || dpkg-query --status auxlcd-dkms)"
offers_driver 0 && offers_settings 5 '#PAGE_SECONDS=1'
ends 'a mended driver of the same version' 0 "$DONE"
silent 'takes its place' dpkg --audit
outputs 'and the settings stay then too' PAGE_SECONDS=7 cat "$settings"

good_pi && has_now boot-error 'Read-only file system'
ends 'a read-only boot partition' 1 'lcd-setup cannot work'
has 'is named, with the cure' 'is read-only: make it writable' "$said"
has_now boot-error 'No space left on device'
ends 'a full one' 1 'lcd-setup cannot work'
has 'is named too' 'is full: make room' "$said"
rm "$root/boot-error"
ends 'once that is mended' 0 "$DONE"
has_now boot-error 'Read-only file system'
ends 'read-only, with the overlays there already' 1 'lcd-setup cannot work'
good_pi && rm "$root/boot/firmware/config.txt"
ends 'no boot partition' 1 'mount the boot partition'
good_pi && has_now boot/firmware/config.txt "$(printf '[all]\rdtparam=audio=on')"
ends 'a config.txt that lcd-setup refuses' 1 'lcd-setup cannot work'
has 'is named, with the cure' 'save it with LF or CRLF line ends' "$said"
has_now boot/firmware/config.txt "$(printf '[pi4]\ndtoverlay=auxlcd\n[pi5]\ndtoverlay=auxlcd,pin_rs=5')"
ends 'one whose display was set up by hand' 0 "$DONE"

good_pi && has_now proc/cmdline "$(printf '%0300d' 0) overlayroot=tmpfs rootwait"
stops 'a root that forgets' 'switch off the overlay file system'
pi 5.15.84-v8+ 5.15.84-v8+ && has_now lib/modules/5.15.84-v8+/build/Makefile
stops 'an old kernel with headers' 'older than Linux 6.1'
pi 6.12.30-v8+ 6.12.30-v8+
stops rpi-update 'go back to the packaged kernel'
pi 6.1.21-v8+ 6.1.21-v8+ && has_now var/lib/dpkg/info/raspberrypi-kernel.list
stops 'a packaged kernel from before Bookworm' 'install raspberrypi-kernel-headers'
has_now boot/.firmware_revision
stops 'rpi-update over such a kernel' 'go back to the packaged kernel'
pi $V8 $V8
stops 'headers that apt no longer has' 'upgrade the kernel'
for release in $V8 6.12.25+rpt-rpi-2712; do
	pi "$release" "$release" && offers "$release" && rm -r "$root/usr/lib/aarch64-linux-gnu"
	stops "the 32-bit image under $release" 'use the 64-bit image'
	lacks 'with no advice that stops the boot' arm_64bit echo "$said"
done

pi $V8 $V8 $V7 && rm -r "$root/usr/lib/aarch64-linux-gnu"
has_now lib/modules/$V7/build/Makefile && has_now boot/firmware/kernel7l.img
ends 'only another flavour gets the driver' 1 arm_64bit=0
has 'which is said before the build' 'will go without' "${said%%2/5*}"
advises 'only another flavour' arm_64bit=0
pi $OLDER_V8 $OLDER_V8 $V8 && offers $V8
ends 'a reboot is enough' 0 "built for $V8, but $OLDER_V8 is running: reboot"
advises 'a reboot is enough' "built for $V8, but $OLDER_V8 is running: reboot"
pi $V8 $OLDER_V8 $V8 && has_now lib/modules/$OLDER_V8/build/Makefile
ends 'only an older kernel gets it' 1 "install linux-headers-$V8"
advises 'only an older kernel' "install linux-headers-$V8"
good_pi && has_now lib/modules/$V8/build/broken
ends 'DKMS builds nothing' 1 "sudo dkms autoinstall -k $V8"
advises 'DKMS builds nothing' "sudo dkms autoinstall -k $V8"

pi 5.10.0-9-amd64 $V8 $V7 && offers $V8 $V7 && has_now proc/cmdline overlayroot=tmpfs
ends "an image, whatever its host's kernel and root" 0 'Boot this system'
is 'each of its kernels gets the driver' 2 "$(echo "$said" | grep -c '^ *building the driver')"
rm "$root/boot/firmware/config.txt"
ends 'an image with no boot partition yet' 0 'Boot this system'
has 'is told so' 'no overlays yet' "$said"
pi 6.1.0-9-amd64
ends 'an image with no kernel yet' 0 'when this system gets a kernel'
pi 6.1.0-9-amd64 5.15.84-v8+
ends 'an image whose only kernel is too old' 1 'older than Linux 6.1'

good_pi && has_now sys/module/auxlcd/refcnt
ends 'a loaded driver with no version' 0 'sudo modprobe -r auxlcd && sudo modprobe -a auxlcd'
has 'is called older' "$VERSION is installed, but an older driver is still loaded. Reboot" "$said"
has_now sys/module/auxlcd/version "$VERSION~rc1" && has_now sys/module/auxlcd_st7528/refcnt
ends 'an older one, with the ST7528' 0 'modprobe -r auxlcd-st7528 auxlcd &&'
has_now sys/module/auxlcd/version "$VERSION"
ends 'the same version' 0 "$DONE"

pi $V8
for file in $V8/updates/dkms/auxlcd.ko.xz $V8/updates/dkms/auxlcd-st7528.ko.xz \
	$V7/updates/dkms/auxlcd-st7528.ko.xz; do
	has_now "lib/modules/$file"
done
silent 'a module that DKMS has forgotten is removed' debian/remove-strays.sh
is 'and no other' "$V8 $V8" "$(find "$root/lib/modules" -type f -printf '%P\n' | cut -d/ -f1 | xargs)"

# dpkg only warns of a field that it does not know, and drops it.
FIELDS='Source|Section|Priority|Maintainer|Build-Depends|Standards-Version|Rules-Requires-Root'
FIELDS="$FIELDS|Homepage|Package|Architecture|Depends|Recommends|Suggests|Breaks|Replaces|Description"
is 'debian/control has no unknown field' '' "$(grep -Ev "^(($FIELDS):| |\$)" debian/control 2>&1)"
