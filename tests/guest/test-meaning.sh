# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# lcdctl does what was meant, or says why not.
# Lists: scripts

# means NAME TEXT ARGUMENT...: lcdctl succeeds in silence, and the screen shows the text.
means()
{
	means_name=$1 means_text=$2
	shift 2
	is "$means_name" "$means_text" "$(checked lcdctl "$@" 2>&1 && view text)"
}

use lit stock
title='Moonlight Sonata'
means 'without a marquee a title is cut' 'Moonlight S 3:59|' row 0 "$title" 3:59
means 'a label goes before two texts' 'A Moonlight 3:59|' row --label A 0 "$title" 3:59
set_attr overflow marquee
set_attr marquee_ms 1000
means 'with one, it starts the same' 'Moonlight S 3:59|' row 0 "$title" 3:59
sleep 2.5
means 'and slides, keeping its place as the time ticks' 'onlight So 10:00|' row 0 "$title" 10:00
is 'with no process left behind' '' "$(pidof lcdctl)"
means 'the next writer has the whole row' 'Another title th|' row 0 'Another title that is long'
put '\f'
lcdctl row --label Now 0 "$title"
sleep 2.5
sees 'a label stays at the left' 'Now onlight Sona|'
means 'a text that fits stays flush right' 'Now        Elise|' row --label Now 0 Elise
fails 'with --wrap, the advice is not a marquee that is set' 0 'leave out --wrap' \
	lcdctl print --wrap "$title $title $title"
set_attr overflow cut

put '\f'
means 'a bar over 100 is full' '|████████████████' bar 1 100.4
means 'and one under 0 is empty' '|' bar 1 -3
echo 250 | means 'from a pipe too' '|████████████████' bar 1
lcdctl glyph 1 00000,01010,11111,00010,10
shows 'five binary digits are a row of a glyph' '\f\001' '{000a1f020a000000}|'
fails 'an option that does not apply is named' 0 '--for does nothing for print' lcdctl print --for 5 hi
sees 'and the command is carried out' 'hi|'
fails 'for any command' 0 '--center does nothing for bar' lcdctl --center bar 1 0
fails 'also one that the arguments overrule' 0 '--follow does nothing' lcdctl print --follow hi
fails 'text with dashes names --' 2 'put -- before it' lcdctl big --:--
fails 'a word that is no command names print' 2 'put print before it' lcdctl Hello

put '\fkept\nold text'
means 'print --row leaves the rows above' 'kept|hi' print --row 1 hi
fails 'a row that is not there gets a hint' 0 '--row must be from 0 to 1' lcdctl print --row 2 hi
mkfifo /tmp/progress
lcdctl row 1 </tmp/progress &
exec 3>/tmp/progress
for step in 1 2; do
	printf '\rstep %s' $step >&3 && sleep 0.2
	sees "a progress report is shown when its writer pauses: $step" "hi|step $step"
done
exec 3>&-
wait
lcdctl big </tmp/progress &
exec 3>/tmp/progress
echo 7 >&3 && sleep 0.2
is 'big shows each line as it comes' '▔▔█|  █' "$(view text)"
echo 4 >&3 && exec 3>&-
wait $!
is 'up to the last' '0 █▂█|  █' "$? $(view text)"
rm /tmp/progress

# As in a container. The tests' own view of the panel is under /sys too, so only a shell hides it.
without_sys()
{
	unshare -m sh -c 'mount -t tmpfs none /sys && exec "$@"' sh "$@"
}

with_read_only_sys()
{
	unshare -m sh -c 'mount -o remount,bind,ro /sys && exec "$@"' sh "$@"
}

put '\f°ä\nż'
silent 'text works with no /sys' without_sys lcdctl print --right one two
sees 'with the size that the device tells' '             one|             two'
fails 'an attribute does not, and it says why' 1 'there is no /sys' without_sys lcdctl set scroll 1
fails 'a read-only /sys is named' 1 '/sys is read-only' with_read_only_sys lcdctl set scroll 1
fails 'for the backlight too' 1 '/sys is read-only' with_read_only_sys lcdctl backlight 50
echo early >/dev/lcd9
fails 'a plain file in /dev is named' 1 'is a plain file' lcdctl -d /dev/lcd9 print hi
rm /dev/lcd9

use size-20x4 stock 20 4
put '\fa\nb\nc\nd'
means 'big --row leaves the rows above' 'a|b|▔▔█|  █' big --row 2 7
means 'and print --row clears those below' 'a|hi||' print --row 1 hi

put '\f🌑🌒🌓🌔🌕🌖🌗🌘▮'
is "each of the moon's phases has a shape of its own" 8 "$(glass | grep -o '{[0-9a-f]*}' | sort -u | wc -l)"
has "and curses' block is the full one" '}<ff>|' "$(glass)"
