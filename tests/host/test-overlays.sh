#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# test-overlays.sh BUILD TREES: the overlays merge, and their parameters do what they say.
# With PI_TREES, a folder of Raspberry Pi's own trees, the parameters are tried on each of those.
. tests/tap.sh

build=$1
tmp=$(mktemp -d)
trap 'rm -r "$tmp"' EXIT
merged=$tmp/merged.dtb

# get NODE PROPERTY: strings as they are, and cells in decimal.
get()
{
	fdtget "$merged" "$1" "$2" 2>/dev/null || echo absent
}

# cells NODE PROPERTY [N]: without the phandle that starts each group of N.
cells()
{
	fdtget -t u "$merged" "$1" "$2" 2>/dev/null | xargs -n "${3:-3}" | cut -d' ' -f2- | xargs
}

# rare_labels OVERLAY: those that it uses and some Pi lacks.
rare_labels()
{
	checked fdtget -p "$1" /__fixups__ | sed -E '/^(gpio|pwm|i2c_arm|dpi)$/d'
}

# nested_references OVERLAY: those to the board's labels, from a child node of a dormant fragment.
nested_references()
{
	for label in $(fdtget -p "$1" /__fixups__); do
		checked fdtget "$1" /__fixups__ "$label"
	done | tr ' ' '\n' | sed -n '\,/__dormant__/,p'
}

for model in "$2"/*.dtb; do
	for overlay in "$build"/auxlcd*.dtbo; do
		holds "${overlay##*/} merges into ${model##*/}" \
			tests/vm/tree.sh "$merged" "$model" "$overlay"
	done
done

for overlay in "$build"/auxlcd*.dtbo; do
	silent "${overlay##*/} uses only labels that every Pi has" rare_labels "$overlay"
	silent "${overlay##*/} has no reference that dtoverlay loses" nested_references "$overlay"
	lacks "${overlay##*/} asks for no clock rate, which a Pi 5 may not have" assigned-clock \
		dtc -q -I dtb -O dts "$overlay"
done

tests/vm/tree.sh "$merged" "$2/bcm2711-rpi-4-b.dtb" "$build/auxlcd.dtbo"
N=/auxdisplay
is 'the default pins are those of the stock overlay' '6 0 13 0 19 0 26 0, 21 0, 20 0' \
	"$(cells $N data-gpios), $(cells $N enable-gpios), $(cells $N rs-gpios)"
is 'nothing else is wired' 'absent absent' "$(get $N rw-gpios) $(get $N backlight-gpios)"

# tft_pins: those that the enabled nodes claim, in order.
tft_pins()
{
	gpio=$(get /__symbols__ gpio)
	{
		for group in "$gpio/auxlcd-dpi18-pins" "$gpio/auxlcd-dpi24-pins"; do
			[ "$(get "$group" phandle)" != "$(get "$(get /__symbols__ dpi)" pinctrl-0)" ] ||
				get "$group" brcm,pins | tr ' ' '\n'
		done
		cells /backlight-tft gpios
		for bus in /i2c-tft /spi-50; do
			[ "$(get $bus status)" = okay ] || continue
			for line in sda scl sck mosi miso cs; do cells $bus $line-gpios; done
			get "$bus/$(fdtget -l "$merged" $bus)" interrupts
		done
	} | cut -d' ' -f1 | grep . | sort -n
}

tests/vm/tree.sh "$merged" "$2/bcm2711-rpi-4-b.dtb" "$build/auxlcd-tft50.dtbo"
is "the TFT's totals give 60 Hz" '1056 525 60' "$(
	for name in clock-frequency hactive hfront-porch hsync-len hback-porch vactive \
		vfront-porch vsync-len vback-porch; do get /tft/panel-timing $name; done | xargs |
	awk '{ h = $2 + $3 + $4 + $5; v = $6 + $7 + $8 + $9; printf "%d %d %.0f", h, v, $1 / h / v }')"
is 'the TFT claims no pin twice' '26 26' "$(tft_pins | wc -l) $(tft_pins | uniq | wc -l)"

# source_of TREE: in one order.
source_of()
{
	dtc -q -s -I dtb -O dts "$1"
}

# merger BASE OUT OVERLAY|- PARAMETER...: our own dtmerge. If Raspberry Pi's is on PATH, that must
# make the same tree, or fail too.
merger()
{
	"$build/kit/dtmerge" "$@"
	status=$?
	if command -v dtmerge >/dev/null; then
		from=$1 ours=refused theirs=refused
		[ $status != 0 ] || ours=$(source_of "$2" | cksum)
		shift 2
		! dtmerge "$from" "$tmp/theirs.dtb" "$@" >/dev/null 2>&1 ||
			theirs=$(source_of "$tmp/theirs.dtb" | cksum)
		is "dtmerge agrees on $*" "$theirs" "$ours" >>"$tmp/agreement"
	fi
	return $status
}
: >"$tmp/agreement"

if [ -z "${PI_TREES-}" ]; then
	PI_TREES=$tmp/trees
	mkdir "$PI_TREES"
	tests/vm/tree.sh "$PI_TREES/debian.dtb" "$2/bcm2711-rpi-4-b.dtb"
	# Without this alias, which Raspberry Pi's trees have, dtmerge moves i2c_arm to another bus.
	fdtput -t s "$PI_TREES/debian.dtb" /aliases i2c "$(
		fdtget "$PI_TREES/debian.dtb" /__symbols__ i2c_arm)"
	for bus in i2c0 i2c1; do
		fdtput -t s "$PI_TREES/debian.dtb" /aliases $bus "$(
			fdtget "$PI_TREES/debian.dtb" /__symbols__ $bus)"
	done
fi

for tree in "$PI_TREES"/*.dtb; do
	echo "# on ${tree##*/}"
	. tests/host/overlay-parameters.sh
done
cat "$tmp/agreement"
