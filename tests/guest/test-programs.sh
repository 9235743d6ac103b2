# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# The manual's examples with Debian's Python, LCDproc and cron, and Debian's programs under lcd-run.
# Lists: programs

# shellcheck source=tests/guest/real-time.sh
. ./real-time.sh

# with_lcd STATEMENTS
with_lcd()
{
	python3 -c "from auxlcd import LCD; lcd = LCD(); $1"
}

# raises NAME MESSAGE STATEMENTS: Python's traceback ends with that message.
raises()
{
	with_lcd "$3" 2>/tmp/traceback
	has "$1" "status 1: $2" "status $?: $(tail -n 1 /tmp/traceback)"
}

shows_text()
{
	view text | grep -qF -e "$1"
}

# comes_to_show NAME TEXT
comes_to_show()
{
	soon shows_text "$2"
	has "$1" "$2" "$(view text)"
}

# relays NAME GLASS ARGUMENT...: under lcd-run a program draws that, and nothing is said.
relays()
{
	relays_name=$1 relays_glass=$2
	shift 2
	is "$relays_name" "$relays_glass" "$(checked lcd-run "$@" 2>&1)$(glass)"
}

# The glass, with @ for each glyph.
outline()
{
	glass | sed 's/{[0-9a-f]*}/@/g'
}

# orders NAME 'ORDER;...' TEXT COMMAND...: once LCDd has those orders, the command prints that.
orders()
{
	orders_name=$1 orders_text=$3
	echo "$2" | tr ';' '\n' >&3
	shift 3
	soon prints "$orders_text" "$@"
	outputs "$orders_name" "$orders_text" "$@"
}

has_ended()
{
	! pidof "$@"
}

furnish_for_servers
link_examples
export LC_ALL=C.UTF-8

raises 'the Python module says that there is no display' 'OSError: there is no display at /dev/lcd' pass
use auxdisplay@27 common
outputs 'it knows the size, and that the display has followed' '16 2 True' \
	with_lcd 'print(lcd.columns, lcd.rows, lcd.show("Köln\n21.5°C"))'
sees 'it shows two rows' 'K<ef>ln|21.5<df>C'
silent 'it writes at a place' with_lcd 'lcd.write(7, row=1, column=1)'
sees 'and leaves the rest' 'K<ef>ln|27.5<df>C'
set_attr charset raw
silent 'it replaces a row' with_lcd 'lcd.line("ä", 0)'
sees 'in any character set' '<e1>|27.5<df>C'
set_attr charset utf8
silent 'it takes any text' with_lcd 'lcd.line("a\033[2J\f\n\x9bb", 0)'
sees 'which cannot act as a command' 'a [2J   b|27.5<df>C'
raises 'a row counted from 1 is named' 'ValueError: row 2' 'lcd.line("x", 2)'
raises 'so is a glyph that is too wide' 'ValueError: a glyph needs' 'lcd.glyph(0, [256])'
outputs 'with no /sys, it reads the size from the device' '16 2' unshare -m sh -c \
	'mount -t tmpfs none /sys; python3 -c "import auxlcd; print(auxlcd.LCD().columns, auxlcd.LCD().rows)"'
silent 'it clears, and switches the light off' with_lcd 'lcd.clear(); lcd.backlight(False)'
is 'which the panel shows' '| 0' "$(glass) $(state light)"
silent 'it draws a glyph' \
	with_lcd 'lcd.backlight(True); lcd.glyph(0, [0, 10, 31]); lcd.write(chr(0))'
is 'with its own dots' '{000a1f0000000000}| 1' "$(glass) $(state light)"

processor_at 51234
python3 /opt/examples/thermometer.py 2>/tmp/complaints &
loop=$!
comes_to_show 'the thermometer shows while it runs' ' 51.2°C'
processor_at 9000
comes_to_show 'a shorter value leaves nothing of the last' ' 9.0°C'
backpack 0
soon grep wires /tmp/complaints
sleep 2
processor_at 30000
backpack 0x27
comes_to_show 'it outlives a loose wire' ' 30.0°C'
outputs 'of which it tells once' '/dev/lcd does not answer; check its wires' cat /tmp/complaints
kill $loop
wait $loop 2>/dev/null
audit

use auxdisplay@27 common
awk '/^```/ { code = /python$/; next } code' /opt/recipes.md >/tmp/recipe.py
python3 /tmp/recipe.py &
loop=$!
comes_to_show "the manual's Python recipe shows while it loops" 'Köln|2'
kill $loop
wait $loop 2>/dev/null

# test-packages has the drop-in under systemd.
typed 'TERM=auxlcd LCDd'
comes_to_show "LCDproc's daemon starts with the example's settings" 'LCDproc'
hostname shed
lcdproc -f 2>/dev/null &
client=$!
comes_to_show "Debian's client shows the Pi's name" shed
kill $client
python3 lcdproc-client.py &
becomes "another client's Latin-1 is right" 'Köln|21°C'
silent "the manual's lines end the daemon" typed 'killall LCDd'
wait
echo Köln >/dev/lcd
is 'and leave nothing of it, not even a cursor' 'K<ef>ln| none' "$(glass) $(state cursor)"

# LCDd keeps its output open as a daemon, so that cannot be a pipe.
typed 'common LCDd -c' >/tmp/LCDd.log 2>&1
is 'LCDd starts on its own driver under lcd-run' 'status 0' "status $?$(cat /tmp/LCDd.log)"
comes_to_show 'and shows its own screen' 'Cli: 0'
outputs 'as a daemon that has given up root' nobody stat -c %U "/proc/$(pidof LCDd)"
mkfifo /tmp/orders
nc 127.0.0.1 13666 </tmp/orders >/dev/null &
exec 3>/tmp/orders
orders 'its bars end within a cell' 'hello;screen_add s;widget_add s w hbar;widget_set s w 1 1 8' \
	'{1f1f1f1f1f1f1f1f}{1c1c1c1c1c1c1c1c}|' glass
orders 'its icons are glyphs' 'widget_del s w;widget_add s w icon;widget_set s w 3 2 HEART_FILLED' \
	'|  @' outline
orders 'a big 2 has both rows' 'widget_del s w;widget_add s w num;widget_set s w 1 2' \
	' @@|@@' outline
orders 'and differs from a 3' 'widget_set s w 1 3' ' @@| @@' outline
orders 'a client switches the light off' 'backlight off' 0 state light
orders 'and on' 'backlight on' 1 state light
killall LCDd
exec 3>&-
wait
soon has_ended LCDd auxlcd-doors
holds 'lcd-run ends with the daemon' has_ended LCDd auxlcd-doors
sees 'whose farewell stays' 'Thanks for using|LCDproc & Linux!'

load i2c-dev
bus=$(basename "$(device auxdisplay@27)" | cut -d- -f1)
relays 'luma.lcd draws' 'Hello from|luma.lcd' python3 luma-client.py "$bus"
relays 'so does a lesson on smbus' 'Lesson|' python3 smbus-client.py "$bus" Lesson
outputs 'i2cget reads what the module answers' 0x2e lcd-run ./i2c-tools-client.sh "$bus"
sees 'after i2cset and i2ctransfer have drawn' 'Hi|'
has 'by itself, i2cdetect finds the address taken' ' UU ' "$(/bin/i2cdetect -y "$bus" 0x27 0x27)"
is 'under lcd-run it finds both backpacks, and a real chip' '27 3c 3f' "$(
	lcd-run i2cdetect -y "$bus" 0x27 0x3f 2>/dev/null | sed '1d; s/^..://; s/--//g' | xargs)"
relays "a bare module's program draws on a backpack" 'Like|' \
	--like pi-spy python3 own-pins.py BCM 7,8,25,24,23,18 'text("Like")'

use lit stock
relays 'and on a bare module, by its own pins' 'Pins|' \
	python3 own-pins.py BCM 20,21,6,13,19,26 'text("Pins")'

sed -n "/^Display auxlcd/,/^Display 'auxlcd'/p" /opt/switching.md >/etc/lcd4linux.conf
cat >>/etc/lcd4linux.conf <<-'END'
	Widget sum {
		class 'Text'
		expression 6 * 7
		prefix 'Answer '
		width 16
	}
	Layout one {
		Row2.Col1 'sum'
	}
	Layout 'one'
END
chmod 600 /etc/lcd4linux.conf
typed 'lcd4linux -F' >/dev/null 2>&1 &
becomes "lcd4linux draws with the manual's display" '|Answer 42'
killall lcd4linux
wait

lcdctl print Kept
mkdir -p /etc/pam.d /var/spool/cron/crontabs /var/run
printf '%s required pam_permit.so\n' auth account session >/etc/pam.d/cron
cp /opt/examples/crontab /var/spool/cron/crontabs/root
chmod 600 /var/spool/cron/crontabs/root
ln -s "$(command -v lcdctl)" /usr/bin
date -s '2026-01-01 12:33:54' >/dev/null
cron -f &
becomes 'the crontab line shows the time' 'Kept|Time 12:34'
kill $!
wait
