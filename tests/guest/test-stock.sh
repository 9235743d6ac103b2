# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Against the kernel's own driver, on the same nodes.
# Lists: stock

for module in charlcd hd44780_common hd44780 gpio-pcf857x; do
	load $module
done

# compare NODE COLUMNS ROWS
compare()
{
	finish
	plug stock "$2" "$3"
	# It waits for a clear in jiffies, which a busy emulator counts in bursts: so a fast panel.
	sim clock 1000000
	sleep 0.1
	bind_node "$1" hd44780
	put '\f'
	sim clock 270
	sim pardon
	put 'The kernel\nis right'
	has "$1: the kernel's driver shows its text on the model" '0 The kernel|is right' \
		"$(state breaches) $(glass)"
	sim clock 1000000
	checked streams "$2" "$3" >/tmp/theirs

	use "$1" stock "$2" "$3"
	checked streams "$2" "$3" >/tmp/ours
	holds "$1: the streams differ from each other" [ "$(sort -u /tmp/ours | wc -l)" -gt 200 ]
	is "$1: random streams give the same glass" '' \
		"$(checked diff /tmp/theirs /tmp/ours 2>&1 | head -n 20)"
}

compare legacy 16 2
compare legacy-20x4 20 4

finish
backpack 0x23
plug common
bind_node expander@23 pcf857x
bind_node legacy-i2c
audit legacy-i2c
shows 'the stock I2C node works through gpio-pcf857x' 'GPIOs\nthat sleep' 'GPIOs|that sleep'
leaves 'and so does its backlight' '\033[L-' light 0
