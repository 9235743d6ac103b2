# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# The commands of lcdctl that go on: pipes, the clock and the menu.
# Lists: scripts

# piped ARGUMENT...: lcdctl in the background, reading from descriptor 3.
piped()
{
	rm -f /tmp/pipe && mkfifo /tmp/pipe
	lcdctl "$@" </tmp/pipe >/tmp/out 2>/tmp/told &
	exec 3>/tmp/pipe
}

# feeds NAME FORMAT TEXT
feeds()
{
	# shellcheck disable=SC2059 # the format is the text
	printf -- "$2" >&3
	sleep 0.2
	is "$1" "$3" "$(view text)"
}

# ends NAME STATUS TEXT
ends()
{
	exec 3>&-
	wait $!
	is "$1" "$2 $3" "$? $(view text)"
}

resident_kb()
{
	awk '/^VmHWM/ { print $2 }' "/proc/$!/status"
}

use lit stock
put 'top'
piped row 1
feeds 'row shows a line as it comes' 'open\n' 'top|open'
feeds 'but not half of one' 'clo' 'top|open'
feeds 'and then the next' 'sed\033[2J\r\n' 'top|closed'
seq 20000 >&3
before=$(resident_kb)
seq 200000 >&3 && head -c 2000000 /dev/zero | tr '\0' x >&3
# Keeping either would take over 1000 kB. The C library's first use of a page takes a few.
holds 'a flood and an endless line take under 256 kB more' [ "$(resident_kb)" -lt $((before + 256)) ]
printf '\nlast' >&3
ends 'the last line needs no newline' 0 'top|last'
lcdctl row 1 -
sees 'a lone dash is text' 'top|-'
echo 21°C | lcdctl row --label Hall 0
sees 'a label' 'Hall        21<df>C|-'

put '\f'
piped bar 1
feeds 'bar' '50\n' '|████████'
feeds 'with a label in the line' '100%% Disk 2\n' '|Disk 2 █████████'
feeds 'a bad line is left out' 'pv: oops\n\n25\r' '|████'
ends 'and is a failure at the end' 1 '|████'
has 'it was told' 'leaving out "pv:"' "$(cat /tmp/told)"

piped spark --label T 1
feeds 'spark' '1\n8\n' '|T ▁█'
feeds 'takes several on a line' '2 3,0\n' '|T ▁█▂▃'
seq 1000 >&3
ends 'and keeps those that fit' 0 '|T ▁▂▂▃▃▄▄▅▅▆▆▇▇█'

piped print --follow --wrap
feeds 'print --follow' 'one\n' 'one|'
feeds 'shows the newest lines' 'two\nthree\n' 'two|three'
feeds 'wrapped' 'a sentence that is too long\n' 'a sentence that|is too long'
ends 'until the end' 0 'a sentence that|is too long'

date -s '2026-03-01 10:47:06' >/dev/null
piped clock
sleep 0.95
sees 'the clock' '10:47:06|Sun 01 Mar 2026'
sleep 0.05
sees 'ticks on the second' '10:47:07|Sun 01 Mar 2026'
date -s '2026-02-01 09:00:00' >/dev/null
sleep 2.5
sees 'follows a clock that is set back' '09:00:02|Sun 01 Feb 2026'
is 'and starts no process, which would have had page faults' 0 "$(cut -d' ' -f11 /proc/$!/stat)"
kill $! && wait
put '\fmine'
lcdctl clock --row 1 --right --for 0.5 +%Y
sees 'with a format it keeps to its row, and --for ends it' 'mine|            2026'

put '\fbelow\033[L-'
piped menu One 'Two words' -3
feeds 'the menu' '' '>One| Two words'
is 'is lit' 1 "$(state light)"
feeds 'down' '\033[B' ' One|>Two words'
feeds 'to the next page' '\033OB' '>-3|'
feeds 'round to the first' '\033[B' '>One| Two words'
feeds 'and up, round to the last' 'x\033[1;5C\033[A\033[A' ' One|>Two words'
printf '\n' >&3
ends 'enter ends it' 0 'below|'
is 'and prints the choice' 'Two words 0' "$(cat /tmp/out) $(state light)"
for key in '\033' q; do
	piped menu One
	feeds "$key cancels" "$key" 'below|'
	ends 'with status 1' 1 'below|'
done
piped menu --timeout 2 One Two
sleep 1.5
feeds 'a key restarts the timeout' '\033[B' ' One|>Two'
sleep 1.5
sees 'which has not yet passed' ' One|>Two'
wait $!
is 'and then cancels' '1 below| ' "$? $(glass) $(cat /tmp/out)"

settings=$(stty -g </dev/console)
lcdctl menu One </dev/console &
sleep 0.2
holds 'it takes the terminal' [ "$settings" != "$(stty -g </dev/console)" ]
kill $! && wait
is 'and puts it back when it is ended' "$settings" "$(stty -g </dev/console)"

keyboard 4
piped menu --keys /dev/input/event0 One Two Three
feeds 'with --keys the terminal is not read' '\033[B' '>One| Two'
printf '%s\n' 108 108 30 103 28 >&4
sleep 0.2
ends 'but the input device is' 0 'below|'
is 'and chooses' Two "$(cat /tmp/out)"
exec 4>&-
wait
fails 'a file that has no keys' 1 'not an input device' lcdctl menu --keys /dev/null One

use auxdisplay@27 common
piped row 0
feeds 'a pipe' 'one\n' 'one|'
backpack 0
printf 'two\n' >&3 && sleep 1 && printf 'three\n' >&3 && sleep 1
backpack 0x27
sleep 2
feeds 'outlives a loose wire' 'four\n' 'four|'
ends 'and ends well' 0 'four|'
is 'having told it once' 1 "$(grep -c 'does not answer' /tmp/told)"
