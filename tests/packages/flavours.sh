#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# flavours.sh MODULE DEB...: installs the packages on a Pi 5 that was upgraded and not yet rebooted.
# dkms.sh runs it inside its root. DKMS is real; to save four builds, the headers only copy MODULE.
. tests/tap.sh

module=$1
shift
RUNNING=6.6.51+rpt-rpi-2712
GOOD="$RUNNING 6.6.51+rpt-rpi-v8 6.12.25+rpt-rpi-2712 6.12.25+rpt-rpi-v8"
TOO_OLD=5.15.84-v8+
BROKEN=6.1.21-v8+
HEADERLESS=6.6.31+rpt-rpi-v8

for release in $GOOD $TOO_OLD $BROKEN $HEADERLESS; do
	mkdir -p "/lib/modules/$release/kernel"
	touch "/boot/config-$release" "/boot/vmlinuz-$release"
	[ "$release" != $HEADERLESS ] || continue
	mkdir -p "/lib/modules/$release/build/include"
	touch "/lib/modules/$release/build/.config"
	# shellcheck disable=SC2016 # make expands it
	printf 'modules: ; cp %s $(M)/auxlcd.ko\nclean:\n' "$module" >"/lib/modules/$release/build/Makefile"
done
printf 'modules: ; false\nclean:\n' >/lib/modules/$BROKEN/build/Makefile

fake=$(mktemp -d)
# shellcheck disable=SC2016 # the script expands them
printf '#!/bin/sh\n[ "$1" != -r ] || exec echo %s\nexec /bin/uname "$@"\n' $RUNNING |
	install /dev/stdin "$fake/uname"

output=$(PATH=$fake:$PATH dpkg --force-unsafe-io -i "$@" 2>&1)
is 'a spare kernel that is too old, broken or without headers does not stop the installation' 0 $?
is 'both flavours of both versions get the module' "$GOOD" \
	"$(find /lib/modules/ -name 'auxlcd.ko*' | cut -d/ -f4 | sort -V | xargs)"
is 'the broken one alone is reported' "auxlcd: the module is NOT BUILT for $BROKEN" \
	"$(echo "$output" | grep -o '^auxlcd: .*NOT BUILT for [^ :]*')"

dpkg --force-unsafe-io --purge auxlcd-dkms auxlcd-tools >/dev/null 2>&1
silent 'removal takes it from all of them' find /lib/modules/ -name 'auxlcd.ko*'
for release in $GOOD $TOO_OLD $BROKEN $HEADERLESS; do
	rm -r "/lib/modules/$release" "/boot/config-$release" "/boot/vmlinuz-$release"
done
rm -r "$fake"
