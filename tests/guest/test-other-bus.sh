# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# A backpack on a bus that has no alias, as a software bus and a multiplexer's channel have none.
# Lists: kit
# shellcheck source=tests/demo/kit.sh
. ./kit.sh

ITS_LINE=dtoverlay=auxlcd-i2c,i2c-path=/sim/i2c-spare,addr=0x3f

# works WHEN
works()
{
	shows "$1, the text shows" '\fHello' 'Hello|'
	has 'through that bus' /i2c-spare/ "$(realpath "$ATTRS")"
	lcd-setup --check >/tmp/out
	is '--check sees no difference' '0 0' "$? $(grep -c 'config.txt has' /tmp/out)"
	has 'lcd-bringup finds the display' 'borrowed from the driver' "$(lcd-bringup 2>&1 </dev/null)"
	has 'and lcd-setup has nothing to do' 'nothing to change' "$(lcd-setup)"
}

change()
{
	works 'after a reboot'
	lcd-setup --add backlight=off >/tmp/out
	is 'it can be made dark' '0 0' "$? $(state light)"
	plug common 20 4
	lcd-setup --add 20x4 >/tmp/out
	shows 'and get another size' '\f1\n2\n3\n4' '1|2|3|4'
	is 'in the dark' 0 "$(state light)"
	has 'on that bus' /i2c-spare/ "$(realpath "$ATTRS")"
}

set_up()
{
	bus=$(basename /sys/devices/i2c-spare/i2c-*)
	bus=${bus#i2c-}
	lcd-setup i2c "bus=$bus" >/tmp/out
	is "lcd-setup finds the backpack, and names its bus" "0 $ITS_LINE" \
		"$? $(grep ^dtoverlay /boot/firmware/config.txt)"
	works 'at once'
	has 'lcd-bringup gives the same path' i2c-path=/sim/i2c-spare \
		"$(lcd-bringup --wiring --i2c "$bus")"
	after_reboot change
}

plug common
backpack 0x3f
from_boot set_up dtparam=spare_i2c=on
