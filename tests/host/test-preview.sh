#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# test-preview.sh BUILD: lcd-run --preview, through a pipe and in a terminal.
# shellcheck disable=SC2016 # other shells expand them
. tests/tap.sh

build=$PWD/$1
tmp=$(mktemp -d)
trap 'terminal kill-server 2>/dev/null; rm -r "$tmp"' EXIT
# The tools start with our library before the sanitizer's.
export ASAN_OPTIONS=detect_leaks=0:verify_asan_link_order=0 PYTHONDONTWRITEBYTECODE=1
export LC_ALL=C.UTF-8 LCD_DEVICE="$tmp/real" COLORTERM=truecolor
LCD_RUN=$build/sanitized/lcd-run
PATH=$build/host:$PATH
real=$(ls -d /dev/lcd 2>&1)

# Prints the program's output, and then the rows of each picture, joined by |.
preview()
{
	checked "$LCD_RUN" --preview "$@" | sed '/^[┌└]/d; s/^│//; s/ *│$//; s/ *$//' | paste -sd'|'
}

# gives NAME TEXT COMMANDS
gives()
{
	outputs "$1" "$2" preview bash -c "$3"
}

soon()
{
	for _ in $(seq 600); do
		"$@" && return
		sleep 0.05
	done
}

outputs 'the last picture is printed as lcdctl show prints it' \
	"$(printf '%s\n' ┌────────┐ '│Köln ▯  │' '│        │' └────────┘)" \
	"$LCD_RUN" --preview --size 8x2 sh -c 'printf "Köln \001" >/dev/lcd'
gives 'echo and tee' 'one|two' 'echo one >/dev/lcd; echo two | tee /dev/lcd >/dev/null'
gives 'cat' 'a|b|a|b' 'printf "a\nb" >/dev/lcd; cat /dev/lcd'
gives 'readers that use stdio' 'b|b|a|b' 'printf "a\nb" >/dev/lcd; sed 1d /dev/lcd; sed 1d </dev/lcd'
gives 'a shell that reads a line at a time' 'b a|a|b' \
	'printf "a\nb" >/dev/lcd; { read -r x; read -r y; } </dev/lcd; echo "$y $x"'
gives 'it is a device' 'c|' 'ls -l /dev/lcd | cut -c1 | tr -d "\n" >/dev/lcd; test -c /dev/lcd -a -w /dev/lcd'
echo copied >"$tmp/text"
gives 'by any spelling, and for cp and dd' 'xcopied|copied' \
	"cd /dev; printf x >>lcd; cp $tmp/text ../dev//lcd; dd if=$tmp/text of=/dev/lcd status=none"
gives 'each file has its own cursor' 'ac|b' \
	'exec 3>/dev/lcd; printf a >&3; printf "\nb" >/dev/lcd; printf c >&3'
gives 'a flood arrives whole' '200000|' 'seq 200000 | sed "s/^/\f/" >/dev/lcd'
gives 'settings' 'wrap|0123456789abcdef|g' \
	'lcdctl set overflow wrap; lcdctl get overflow; printf 0123456789abcdefg >/dev/lcd'
gives 'also through /sys' '1|16||' \
	'echo 1 >/sys/class/misc/lcd/scroll; lcdctl get scroll; cat /sys/class/misc/lcd/columns; : >/dev/lcd'
has 'a bad value is refused' 'overflow must be one of' "$(preview lcdctl set overflow no 2>&1)"
has 'and so is a size' 'Permission denied' "$(preview sh -c 'echo 9 >/sys/class/misc/lcd/rows' 2>&1)"
gives 'the light' 'DcbfN-|DcbfN+|DcbfN-|128|255 0 0||' '
	modes=/sys/class/misc/lcd/modes led=/sys/class/leds/lcd::backlight
	lcdctl backlight off; cat $modes
	{ printf "\033[?1602h\033[L+" >&3; cat $modes; } 3>/dev/lcd; cat $modes
	lcdctl backlight red; lcdctl backlight 50; cat $led/brightness $led/multi_intensity'
gives 'private screens stack' 'two||one||under|' '
	exec 3>/dev/lcd 4>/dev/lcd; printf "\033[?1602hone" >&3; printf "\033[?1602htwo" >&4
	echo under >/dev/lcd; cat /dev/lcd; exec 4>&-; cat /dev/lcd; exec 3>&-'
gives 'an alert comes and goes' 'Alarm|Kept|' 'lcdctl print Kept; lcdctl alert --for 600 Alarm &
	until grep Alarm /dev/lcd; do sleep 0.05; done; kill $!; wait'
gives 'a menu' 'Rock||' 'printf "\033[B\n" | lcdctl menu Jazz Rock'
gives 'a marquee slides, and poll() tells of each step' 'True True True||' '
	lcdctl set marquee_ms 50; lcdctl set overflow marquee; lcdctl print "$(seq -s " " 40)"
	python3 -c "import os, select
fd = os.open(\"/dev/lcd\", os.O_RDONLY); seen = [os.pread(fd, 99, 0)]
while len(seen) < 4 and select.select([fd], [], [], 60)[0]: seen.append(os.pread(fd, 99, 0))
print(*(a != b for a, b in zip(seen, seen[1:])))"; lcdctl clear'
gives 'at rest there is no news' '[]||' 'python3 -c "import select
lcd = open(\"/dev/lcd\", \"rb\"); lcd.read(); print(select.select([lcd], [], [], 0.2)[0])"'
echo PAGE_SECONDS=1 >"$tmp/settings"
has 'lcd-status' 'Memory ' "$(preview lcd-status --once --config "$tmp/settings" memory)"
outputs "the backpack's door" 'Hi|||' preview --size 20x4 own-driver bus=201 at=27 start text=Hi
outputs "the pins' door" 'Hi|' preview python3 tests/guest/own-pins.py BCM 20,21,6,13,19,26 'text("Hi")'
gives 'another lcd-run draws on it' 'Hi|' 'lcd-run --address 26 own-driver bus=201 at=26 start text=Hi'
is 'with no program, a shell' 'Hi|' "$(echo 'echo Hi >/dev/lcd' | SHELL=/bin/sh preview)"
has 'the status passes through' 'status 3' "$(preview sh -c 'exit 3' 2>&1)"
fails 'a size that no module has' 2 'no character module is 30x3' "$LCD_RUN" --preview --size 30x3 true
fails 'a device' 2 'neither -d nor --direct' "$LCD_RUN" --preview -d /dev/lcd1 true
has 'a lesson without python3' 'put "python3" before its name' "$(preview lesson.py 2>&1)"
install /dev/null "$tmp/status.sh"
has 'a script without ./' 'try "./status.sh"' "$(cd "$tmp" && preview status.sh 2>&1)"
preview env --default-signal=HUP sh -c "sleep 600 >&- 2>&- & echo \$! >$tmp/pid" >/dev/null
has_ended() { ! grep -qs '^State:.[^Z]' "/proc/$(cat "$tmp/pid")/status"; }
soon has_ended
holds 'what the program leaves running is hung up on' has_ended

# with_lcd NAME TEXT STATEMENTS
with_lcd()
{
	outputs "$1" "$2" preview python3 -c "import os, subprocess
from auxlcd import LCD
lcd = LCD()
def attribute(name): return open('/sys/class/misc/lcd/' + name).read().strip()
$3"
}

WRAP='os.system("lcdctl set overflow wrap")'
with_lcd 'under wrap, a long line stays in its row' 'aaaaaaaaaaaaaaaa|keep' \
	"$WRAP; lcd.line('keep', 1); lcd.line('a' * 20, 0)"
with_lcd 'also with show' 'aaaaaaaaaaaaaaaa|bbbbbbbbbbbbbbbb' "$WRAP; lcd.show('a' * 20 + '\n' + 'b' * 20)"
with_lcd 'while write wraps' 'aaaaaaaaaaaaaaaa|aa' "$WRAP; lcd.write('a' * 18)"
with_lcd 'and a marquee keeps all of it' 'z||' 'os.system("lcdctl set overflow marquee; lcdctl set marquee_ms 50")
lcd.line("a" * 20 + "z", 0)
while "z" not in open("/dev/lcd").read(): pass
print("z"); lcd.clear()'
with_lcd "a program's output" 'shed|' 'lcd.line(subprocess.check_output(["echo", "shed"]), 0)'
has "a kit's order of arguments" 'ValueError: the text comes first' \
	"$(preview python3 -c 'import auxlcd; auxlcd.LCD().write(0, 1, "CPU")' 2>&1)"
with_lcd "a glyph's low five bits" '1f1f1f1f1f1f1f1f||' \
	'lcd.glyph(0, [0xff] * 8); print(attribute("glyphs")[:16])'
with_lcd 'the cursor' '3 1 DCbfN+|DcBfN+||' 'lcd.write("", 1, 3); lcd.cursor()
print(attribute("cursor"), attribute("modes")); lcd.cursor(False); lcd.blink(); print(attribute("modes"))'
with_lcd 'several calls as one frame' 'old|new|more' 'lcd.show("old")
with lcd.frame():
    lcd.clear(); lcd.line("new", 0); print(open("/dev/lcd").read().strip()); lcd.line("more", 1)'
outputs 'a copy under its old name' 'Hi|' \
	preview python3 -c 'import sys; sys.path.insert(0, "Documentation/examples")
from lcd import LCD; LCD().show("Hi")'
silent 'LCD_DEVICE, with a size' \
	env PYTHONPATH=tools/python python3 -c 'import auxlcd; auxlcd.LCD(size="16x2").show("a\nb")'
outputs 'is a plain file as for lcdctl' '│b' \
	sh -c "$build/sanitized/lcdctl --size 16x2 show | grep -o '│b'"

terminal()
{
	SHELL=/bin/sh tmux -u -S "$tmp/socket" -f /dev/null "$@"
}

screen()
{
	terminal capture-pane -p "$@"
}

on_screen()
{
	screen -e | grep -qF -e "$1"
}

# typing KEYS TEXT: types a line, and waits for that text.
typing()
{
	terminal send-keys "$1" Enter
	soon on_screen "$2"
}

# comes NAME TEXT
comes()
{
	soon on_screen "$2"
	has "$1" "$2" "$(screen -e)"
}

export PS1='$ '
terminal new-session -d -x 80 -y 24
typing "stty -g >$tmp/before; $LCD_RUN --preview --size 20x4" 'the display above'
has 'the greeting fits a line' '"exit" ends' "$(screen | grep 'the display above')"
typing 'printf "\033[LG01f1f1f1f1f1f1f1f;\000" >/dev/lcd' ⢸⣿⣿
typing 'seq 99; stty size' '13 80'
is "a glyph's dots stay at the top while the output scrolls" '⢸⣿⣿ 89' "$(screen | sed -n '2p; 12p' | xargs)"
typing 'clear; printf "\033[2;5H%s\n" here' '    here'
soon on_screen ⢸⣿⣿
is 'a program has the lower part for its screen' '⢸⣿⣿ here' "$(screen | sed -n '2p; 13p' | xargs)"
terminal send-keys 'lcdctl backlight red' Enter
comes 'the colour of the light' '48;2;255;0;0m'
terminal send-keys 'lcdctl backlight off' Enter
comes 'a dark display' 'backlight off'

terminal resize-window -x 130 -y 40
comes 'a large terminal gets large dots' █████
terminal send-keys 'stty size' Enter
comes 'and the program is told of its size' '20 130'
terminal resize-window -x 40 -y 12
terminal send-keys 'printf "\fбгджзилпż\033[LC" >/dev/lcd' Enter
comes 'a small one gets characters, with a stand-in for the ninth' '│бгджзилпz'
comes 'and the cursor' "$(printf 'z\033[4m')"
terminal resize-window -x 80 -y 24

# ends NAME KEYS...: that ends the preview, and the whole terminal scrolls again in its old mode.
ends()
{
	ends_name=$1
	shift
	terminal send-keys "$@"
	soon is_at_outer_shell
	typing "clear; stty -g | cmp - $tmp/before && seq 30 && echo same\$((1 + 1))" same2
	is "the terminal is restored after $ends_name" '9 same2' "$(screen | sed -n '1p; 23p' | xargs)"
}

is_at_outer_shell()
{
	[ "$(terminal display-message -p '#{pane_current_command} #{scroll_region_upper}')" = 'sh 0' ]
}

WAITS="clear; $LCD_RUN --preview sh -c 'echo \$PPID >$tmp/pid; echo waits\$((1 + 1)); sleep 600'"
ends exit exit Enter
typing "$WAITS" waits2
ends Ctrl-C C-c
typing "$WAITS" waits2
kill -9 "$(awk '/^PPid/ { print $2 }' "/proc/$(cat "$tmp/pid")/status")"
soon has_ended
ends 'kill -9' Enter

outputs 'the real /dev/lcd is as it was' "$real" sh -c 'ls -d /dev/lcd 2>&1; true'
