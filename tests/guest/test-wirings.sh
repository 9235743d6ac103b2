# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Every bus, size and backpack.
# Lists: wirings debug-faults

I2C=$SIM/i2c

# fills NAME COLUMNS ROWS: each cell gets a character, and each row one too many.
fills()
{
	text='' expected=''
	for first in $(seq "$3"); do
		row=$(echo 0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghij |
			cut -c "$first-$((first + $2 - 1))")
		text="$text$row#\\n" expected="$expected$row|"
	done
	shows "$1 shows every cell" "\\f$text" "${expected%|}"
	leaves "$1 has its cursor in the last cell" "\\033[LC\\033[Lx$(($2 - 1))y$(($3 - 1));" \
		cursor "$(($2 - 1)),$(($3 - 1))"
	put '\033[LG01f;\000'
	has "$1 has a glyph there" "{1f00000000000000}." "$(glass)."
	put '\033[Lc'
}

for size in 8x1 8x2 16x1 16x2 16x4 20x2 20x4 24x2 40x2; do
	use "size-$size" stock "${size%x*}" "${size#*x}"
	fills "$size" "${size%x*}" "${size#*x}"
	is "$size is in the attributes" "$size" "$(cat "$ATTRS/columns")x$(cat "$ATTRS/rows")"
done
use size-16x1-split stock 16 1 1
fills 'a split 16x1' 16 1
use size-40x4 dual 40 4
fills 40x4 40 4
leaves 'a 40x4 has one cursor' '\033[LC\033[H' cursor 0,0

use wide wide
fills 'the 8-bit bus' 16 2
is 'a wired R/W is held low, and nothing reads' '0 0' "$(state rw) $(state reads)"

for reader in 'reader rw 16 2' 'wide-reader wide 16 2' 'reader-40x4 dual 40 4'; do
	# shellcheck disable=SC2086 # a list of words
	set -- $reader
	use "$@"
	for khz in 350 100; do
		sim clock $khz
		sim zero
		fills "$1 at $khz kHz" "$3" "$4"
	done
	between "$1 polls the flag for each instruction" 1 "$(state reads)" "$(state instructions)"
done

# A Pi 5's link wakes in 2 us. The longer time makes up for this machine's slower calls.
for wake in 2000 50000; do
	for panel in 'lit stock' 'wide wide' 'reader rw' 'wide-reader wide' 'reader-40x4 dual 40 4'; do
		finish
		posted $wake
		# shellcheck disable=SC2086 # a list of words
		use $panel && set -- $panel
		audit "$1, posted for $wake ns"
		fills "$1, posted for $wake ns," "${3:-16}" "${4:-2}"
	done
done
finish
posted 0

# DB7 is bit 12 in the masks of faults.
use reader rw
dmesg -c >/dev/null
sim faults 0 $((1 << 12)) 0 0
put '\flost' 2>/dev/null
sleep 0.3
sim faults 0 0 0 0
sim pardon
put '\033[LI\033[Lc\033[Lb'
sim pardon
shows 'a flag that stays set for a time is survived' 'back' 'back|'
is 'and logged once' 1 "$(dmesg | grep -c 'busy flag')"

finish
dmesg -c >/dev/null
plug stock
bind_node reader
sim pardon
audit reader
fills 'read with R/W grounded at the module' 16 2
is 'that falls back to timed waits, logged once' '0 1' \
	"$(state reads) $(dmesg | grep -c 'busy flag')"

# The level of the backlight's line while it is lit.
while read -r node wiring lit; do
	use "$node" "$wiring"
	fills "$node" 16 2
	is "$node starts lit" "$lit" "$(state light)"
	leaves "$node goes dark" '\033[L-text' light $((1 - lit))
done <<-END
	auxdisplay@27 common 1
	lcm1602@20 lcm1602 0
	mjkdz@21 mjkdz 0
	lcdxio@22 lcdxio 0
	inverted@24 common 0
	fast@27 common 1
	fastest@27 common 1
END

# transfers NAME COUNT: of a frame of 32 new characters, which is 140 bytes.
transfers()
{
	put '\faaaaaaaaaaaaaaaa\naaaaaaaaaaaaaaaa'
	echo 0 >"$I2C/transfers"
	shows "$1: the frame" '\f0123456789ABCDEF\nFEDCBA9876543210' \
		'0123456789ABCDEF|FEDCBA9876543210'
	is "$1: the transfers" "$2" "$(cat "$I2C/transfers")"
}

use big@3f common 20 4
fills 'a 20x4 on I2C' 20 4
use auxdisplay@27 common
no_refresh
transfers 'plain I2C' 1
echo 64 >"$I2C/max_write"
transfers 'an adapter that writes 64 bytes at most' 3
echo 0 >"$I2C/max_write"
functions=$(cat "$I2C/functions")
echo 0x81e0000 >"$I2C/functions"
transfers 'SMBus with blocks' 5
echo 0x1e0000 >"$I2C/functions"
transfers 'SMBus without blocks' 70
echo 0x60000 >"$I2C/functions"
transfers 'SMBus with single bytes' 140
echo "$functions" >"$I2C/functions"

# An idle Pi 4 runs its bus at 40 % of the nominal speed, and a transfer times out after 1 s.
use slow@27 common 20 4
no_refresh
echo 250000 >"$SIM/i2c-10k/bit_ns"
echo 0 >"$I2C/longest_write"
row=БДЖЗИЛПЦБДЖЗИЛПЦБДЖЗ
put "$row\\n$row\\n$row\\n$row" 2>/dev/null
is 'a full screen and eight glyphs at 10 kHz' "$row|$row|$row|$row" "$(view text)"
between 'in transfers of under half a second' 1 499 $(($(cat "$I2C/longest_write") * 9 / 4))

finish
backpack 0x3f
refuses auxdisplay@27 'no answer at 0x27: check the wires, or try 0x3f'
backpack 0x27
refuses big@3f 'no answer at 0x3f: check the wires, or try 0x27'

seat 1 && plug other 20 4 && bind_node door
is 'a labelled display that comes first leaves /dev/lcd free' /dev/lcd1 "$(echo /dev/lcd*)"
seat 0 && plug stock && bind_node lit
audit lit
seat 2 && plug common && bind_node auxdisplay@27
echo front >/dev/lcd
echo a02 >/sys/class/misc/lcd1/rom
printf 'door °\033[L-' >/dev/lcd1
echo third ° >/dev/lcd2
is 'three displays show their own text and light' \
	'front| 1 0, door <b0>||| 0 0, third <df>| 1 0,' \
	"$(for n in 0 1 2; do seat $n && echo "$(glass) $(state light) $(state breaches),"; done | xargs)"
is 'each has its attributes' '16,,a00,20,door,a02,' \
	"$(cd /sys/class/misc && cat lcd/columns lcd/label lcd/rom lcd1/columns lcd1/label lcd1/rom |
		tr '\n' ,)"
holds 'and its backlight' [ -e /sys/class/leds/lcd1::backlight ]
seat 2 && plug other 0 0
seat 1 && plug other 0 0
seat 0
