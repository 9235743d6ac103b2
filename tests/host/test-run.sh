#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# test-run.sh BUILD: lcd-run with a plain file as its display, on a machine with no I2C.
# shellcheck disable=SC2016,SC2086 # other shells expand them; lists of words
. tests/tap.sh

build=$PWD/$1
PATH=$build/sanitized:$build/host:$PATH
tmp=$(mktemp -d)
trap 'rm -r "$tmp"' EXIT
export ASAN_OPTIONS=detect_leaks=0 LCD_DEVICE="$tmp/lcd" PYTHONDONTWRITEBYTECODE=1

# No machine has this bus.
ON='bus=201 at=27 start'
USUAL_PINS=20,21,6,13,19,26

run()
{
	: >"$LCD_DEVICE"
	lcd-run --size 16x2 "$@"
}

glass()
{
	"$build/unit/glass" 16 2 <"$LCD_DEVICE"
}

# draws NAME GLASS ARGUMENT...: and says nothing.
draws()
{
	draws_name=$1 draws_glass=$2
	shift 2
	is "$draws_name" "$draws_glass" "$(checked run "$@" 2>&1)$(glass)"
}

# explains NAME STATUS PART ARGUMENT...: the last line of lcd-run's own, which is its only one.
explains()
{
	explains_name=$1 explains_status=$2 explains_part=$3
	shift 3
	run "$@" 2>"$tmp/errors" >/dev/null
	is "$explains_name: status and lines" "$explains_status 1" "$? $(grep -c ^lcd-run: "$tmp/errors")"
	has "$explains_name" "$explains_part" "$(tail -n 1 "$tmp/errors")"
}

soon()
{
	for _ in $(seq 600); do
		"$@" && return
		sleep 0.05
	done
}

shows()
{
	[ "$(glass)" = "$1" ]
}

# Those that have the name of this suite's device in their environment, and the doors' name.
servers()
{
	grep -lx auxlcd-doors /proc/[0-9]*/comm 2>/dev/null | sed 's/comm$/environ/' |
		xargs -r grep -lsz "^LCD_DEVICE=$LCD_DEVICE\$"
}

has_no_servers()
{
	[ -z "$(servers)" ]
}

for method in byte write rdwr byte-data word call block i2c-block; do
	draws "text by $method" 'Hello|world' own-driver by=$method $ON text=Hello do=c0 text=world
done
for method in byte write rdwr byte-data word i2c-block; do
	outputs "the busy flag and the memory by $method" "$(printf '02\n48\n69')" \
		run own-driver by=$method $ON text=Hi status do=80 data data
done
draws 'the other usual address' 'Hi|' own-driver bus=201 at=3f start text=Hi
draws '--address' 'Hi|' --address 26 own-driver bus=201 at=26 start text=Hi
draws '--backpack' 'Hi|' --backpack mjkdz own-driver mjkdz $ON text=Hi
draws 'a copy of the descriptor' 'Hi|' own-driver $ON dup text=Hi
draws 'children share the module' 'one|two' \
	sh -c "own-driver $ON text=one; own-driver bus=202 at=27 do=c0 text=two"
draws 'codes are no escapes' 'a [2J{0000000000000000}<df>|' \
	own-driver $ON text=a code=1b text=[2J code=0c code=df
draws 'text beyond the glass is hidden' '0123456789abcdef|' own-driver $ON text=0123456789abcdefghij
draws 'until a shift brings it' '23456789abcdefgh|' own-driver $ON text=0123456789abcdefghij do=18 do=18
draws 'a display that is off' '|' own-driver $ON text=Hi do=08
printf next >>"$LCD_DEVICE"
is 'does not stay off for the next writer' 'next|' "$(glass)"
draws 'a program that never pauses' 'Frame|300' own-driver $ON redraw=300
is 'never shows half of a frame' '' "$(tr '\f' '\n' <"$LCD_DEVICE" | sed 1d | grep -av 'Frame.*y1;[1-9]')"

# It behaves as env does.
outputs 'input and output' 'a b' sh -c "echo a b | lcd-run --size 16x2 sh -c 'own-driver $ON; cat'"
outputs "options after the program are the program's" '--Size -D' \
	run sh -c "own-driver $ON"'; echo "$@"' sh --Size -D
run sh -c "own-driver $ON; exit 42"
is 'the exit status' 42 $?
fails 'no such program' 127 'cannot run nonesuch' run nonesuch
: >"$tmp/lesson.py"
fails 'a file that is no program' 126 'put "python3" before' run "$tmp/lesson.py"
fails 'no program' 2 'name a program' run
fails 'a bad address' 2 'from 0x08 to 0x77' run --address 0x99 true
fails 'a bad wiring' 2 mjkdz run --backpack mjk true
fails 'too few pins' 2 RS,E,D4,D5,D6,D7 run --pins 1,2,3 true
fails 'a pin twice' 2 'GPIO 7 is used twice' run --pins 7,7,25,24,23,18 true
fails 'a light alone' 2 'go with --pins or --like' run --bl 4 true
fails 'a file with no size' 1 --size lcd-run true
fails 'no display at all' 1 'add --preview' lcd-run -d /dev/no-lcd true
fails '--direct with no driver' 1 'not a display' lcd-run --direct true
STATE='grep -E "^Sig(Blk|Ign)" /proc/self/status; ls /proc/self/fd'
is 'signals and files are inherited as they were' "$(trap '' HUP CHLD && env sh -c "$STATE")" \
	"$(trap '' HUP CHLD && run sh -c "$STATE" 2>/dev/null)"
outputs 'a fatal signal ends it too' -9 python3 -c 'import subprocess, sys
print(subprocess.run(sys.argv[1:]).returncode)' lcd-run --size 16x2 own-driver $ON text=Last signal=9
is 'and the last picture stays' 'Last|' "$(glass)"

cat >"$tmp/counts.py" <<-END
	import os, signal, time
	got = []
	signal.signal(signal.SIGTERM, lambda *_: got.append(1))
	os.system("own-driver $ON text=Ready")
	while not got:
	    time.sleep(0.01)
	time.sleep(1)
	print(len(got))
END
for target in '' -; do
	: >"$LCD_DEVICE"
	setsid lcd-run --size 16x2 python3 "$tmp/counts.py" >"$tmp/count" &
	soon shows 'Ready|'
	kill -s TERM -- $target$!
	wait $!
	is "a signal to its ${target:+group of }process comes once" '0 1' "$? $(cat "$tmp/count")"
done

: >"$LCD_DEVICE"
lcd-run --size 16x2 own-driver $ON text=Waiting until="$tmp/never" &
soon shows 'Waiting|'
is 'it has one server' 1 "$(servers | wc -l)"
kill -9 $!
soon has_no_servers
holds 'which SIGKILL ends, with the program' has_no_servers

outputs 'it returns when a daemon has forked' '' run own-driver detach until="$tmp/go" $ON text=Daemon
touch "$tmp/go"
soon has_no_servers
is 'serves that, and ends with it' 'Daemon|' "$(glass)$(servers)"

explains 'the right socket with a wrong key' 0 'has drawn nothing' sh -c "
	LCD_RUN_DOORS=\$(echo \$LCD_RUN_DOORS | cut -c-32)$(printf %032d 0) timeout 1 own-driver $ON text=x
	true"
is 'draws nothing' '|' "$(glass)"

# It says why nothing shows.
explains 'another address' 1 'own-driver has drawn nothing: it tried address 0x26: add --address 0x26' \
	own-driver bus=201 at=26 start
explains 'another expander' 1 'does not imitate: use "sudo lcd-run --direct"' \
	own-driver bus=201 at=20 start
explains 'another wiring' 0 'name its wiring with --backpack' own-driver mjkdz $ON
explains 'a static program' 1 'own-driver-static is a static program' own-driver-static $ON
explains 'one inside a script' 1 'own-driver-static is a static' sh -c "own-driver-static $ON"
printf '#!/bin/sh\nunset LD_PRELOAD\n"$@"\n' >"$tmp/sudo" && chmod +x "$tmp/sudo"
explains 'a sudo inside' 1 'it runs sudo' sh -c "true; $tmp/sudo own-driver $ON"
silent 'a program that only looks for the backpack' run own-driver bus=201 at=27
explains 'no sign of a display' 0 'it ended before it used a backpack or RPi.GPIO' true
explains 'an error of its own' 1 'if it drives the display in another way' python3 -c 'import nonesuch'
: >"$LCD_DEVICE"
lcd-run --size 16x2 own-driver bus=201 at=26 until="$tmp/told" 2>"$tmp/errors" &
soon test -s "$tmp/errors"
has 'a program that goes on is explained meanwhile' 'tried address 0x26' "$(cat "$tmp/errors")"
touch "$tmp/told" && wait $!
is 'and only once' '0 1' "$? $(wc -l <"$tmp/errors")"

# The pins' door, with no RPi.GPIO.
PINS='python3 tests/guest/own-pins.py'
draws 'the usual pins' 'Hi|' $PINS BCM $USUAL_PINS 'text("Hi")'
draws "the header's numbers" 'Hi|' $PINS BOARD 38,40,31,33,35,37 'text("Hi")'
draws '--like' 'Hi|' --like pi-spy $PINS BCM 7,8,25,24,23,18 'text("Hi")'
draws '--pins' 'Hi|' --pins 4,5,6,7,8,9 $PINS BCM 4,5,6,7,8,9 'text("Hi")'
draws '--board' 'Hi|' --board --pins 7,29,31,26,24,21 $PINS BCM 4,5,6,7,8,9 'text("Hi")'
WIDE=4,5,6,7,8,9,10,11,12,13
draws 'eight data lines' 'Hi|' --pins $WIDE $PINS BCM $WIDE 'text("Hi")'
outputs 'reading the address' '[0, 1, 0, 0, 0, 0, 0, 0]' run --pins $WIDE --rw 14 $PINS BCM $WIDE \
	'text("Hi"); GPIO.output([RS, 14, E], [0, 1, 1]); print([GPIO.input(pin) for pin in DATA])'
run --like pi-spy --bl 4 $PINS BCM 7,8,25,24,23,18 'GPIO.PWM(4, 100).start(0)'
has 'the backlight' "$(printf '\033[L-')" "$(cat "$LCD_DEVICE")"
draws 'a program that closes every file' 'Hi|' $PINS BCM $USUAL_PINS \
	'import os; os.closerange(3, 99); log = open("/dev/null"); text("Hi"); log.read()'
explains 'other pins' 0 'it drove GPIO 7, 8, 18, 23, 24, 25: name' $PINS BOARD 26,24,22,18,16,12 pass
explains 'the same pins in another order' 0 'but never started the display: name their order' \
	--like adafruit $PINS BCM 25,24,23,17,18,22 'text("Hi")'
draws 'the backlight alone is no fault' '|' --like pi-spy --bl 4 python3 -c \
	'import RPi.GPIO as GPIO; GPIO.setmode(GPIO.BCM); GPIO.setup(4, GPIO.OUT, initial=1)'
explains 'pins that lead nowhere' 0 'nothing happens on GPIO 17' $PINS BCM $USUAL_PINS \
	'GPIO.setup(17, GPIO.IN, GPIO.PUD_UP); assert GPIO.input(17)'

# And with one, laid out as the real package is, which tells of each call.
mkdir -p "$tmp/site/RPi/GPIO" && : >"$tmp/site/RPi/__init__.py"
echo 'from RPi._GPIO import *' >"$tmp/site/RPi/GPIO/__init__.py"
cat >"$tmp/site/RPi/_GPIO.py" <<-'END'
	RPI_REVISION = 2
	for name in "setmode setup output input cleanup PWM add_event_detect".split():
	    globals()[name] = lambda *args, name=name, **more: print(name, *args, *more.values())
END
export PYTHONPATH="$tmp/site"
outputs "the real module gets the other pins, and none of the display's" \
	"$(printf '%s\n' 'setmode 11' 'setup 17 0 1' 'output 17 0' 'input 4' 'PWM 12 50' \
		'add_event_detect 4 31' 2 cleanup)" run $PINS BCM $USUAL_PINS '
GPIO.setup((17, RS), GPIO.OUT, initial=1); GPIO.output([RS, 17], 0); GPIO.input(4); GPIO.PWM(12, 50)
GPIO.add_event_detect(4, GPIO.RISING); print(GPIO.RPI_REVISION); text("Both")'
is 'while the display shows' 'Both|' "$(glass)"
echo 'raise RuntimeError("not a Pi")' >"$tmp/site/RPi/_GPIO.py"
draws 'a real module that cannot run here' 'Hi|' $PINS BCM $USUAL_PINS 'text("Hi")'
