# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# The manual's recipes in each shell, and lcd-status.
# Lists: scripts

# simmer HEADING SECONDS: runs that recipe for so long.
simmer()
{
	cook "$1"
	sleep "$2"
	stop
}

# status ARGUMENT...: in the background.
status()
{
	lcd-status "$@" &
}

page()
{
	printf '#!/bin/sh\n%s\n' "$2" >"/etc/lcd-status.d/$1"
	chmod +x "/etc/lcd-status.d/$1"
}

hostname pi
echo '0.50 0.00 0.00 1/50 99' >/tmp/loadavg && mount -o bind /tmp/loadavg /proc/loadavg
mkdir -p /tmp/thermal/thermal_zone0 /etc/default /etc/lcd-status.d
echo 51234 >/tmp/thermal/thermal_zone0/temp && mount -o bind /tmp/thermal /sys/class/thermal
printf 'one\ntwo\nthree\n' >/tmp/log
export LOG=/tmp/log

use lit stock
no_refresh
for shell in dash bash; do
	simmer 'A name and a load bar' 0.5
	is "$shell: a load bar" 'pi|Load █████▋' "$(view text)"
	date -s 10:47:00 >/dev/null
	simmer 'A clock' 1.5
	is "$shell: a clock" '▔█  █▔█·█▂█ ▔▔█|▂█▂ █▂█·  █   █' "$(view text)"
	simmer 'A long title' 1
	is "$shell: a long title" 'törhead - The Ch|▶ 1:07      4:18' "$(view text)"
	simmer 'A progress bar' 2.5
	is "$shell: a progress bar" 'Copying      10%|█▋' "$(view text)"
	simmer 'A log tail' 1
	sees "$shell: a log tail" 'two|three'
	date -s 10:47:00 >/dev/null
	simmer 'Two writers' 2.5
	sees "$shell: two writers" 'Time    10:47:02|Load        0.50'
	simmer 'A glyph of your own' 0.5
	sees "$shell: a glyph" '{040e0e0e1f000400} Alarm 6:30|'

	rm -f /etc/lcd-status.d/* /etc/default/lcd-status
	date -s '2026-03-01 10:47:06' >/dev/null
	status --once
	sleep 2
	sees "$shell: lcd-status says that there is no network" 'pi|no network'
	sleep 3.7
	sees "$shell: the clock page" '    10:47:11|Sun 01 Mar 2026'
	costs "$shell: it sends only the digit that changed" 2 sleep 1
	sleep 5
	sees "$shell: the CPU page" 'CPU         51<df>C|Load        0.50'
	sleep 5
	holds "$shell: the memory page" grep -Eq '^Memory +[0-9]+%\|' "$SIM/0/glass"
	wait

	printf '\357\273\277PAGES="cpu missing"\r\nPAGE_SECONDS=2\r\nPAGE_TIMEOUT=1\r\n' \
		>/etc/default/lcd-status
	page 1-fails 'echo never; exit 1'
	page 2-hangs 'echo never; sleep 100'
	# shellcheck disable=SC2016 # the page expands them
	page '3 mine' 'printf "\033[2J$COLUMNS by $LINES\nsecond\nthird\n"'
	status 2>/tmp/skipped
	sleep 4.2
	sees "$shell: a program is a page, after bad ones are skipped" '16 by 2|second'
	is "$shell: and those are logged" 3 "$(grep -c skipping /tmp/skipped)"
	has "$shell: a misspelt page by name" 'there is no page missing' "$(cat /tmp/skipped)"
	sleep 2
	sees "$shell: a long page comes in parts" 'third|'
	sleep 2
	has "$shell: the pages go round" CPU "$(glass)"
	kill $! && wait
	sees "$shell: the screen is cleared when it stops" '|'
done

shell='sh'
ip address add 192.0.2.123/24 dev lo scope global && ip link set lo up
status --once network
sleep 1
sees 'the address' 'pi|192.0.2.123'
wait

rm /etc/lcd-status.d/*
echo 'PAGES=cpu memory # two' >/etc/default/lcd-status
page windows 'echo never' && sed -i 's/$/\r/' /etc/lcd-status.d/windows
page forgotten 'echo never' && chmod -x /etc/lcd-status.d/forgotten
status --once 2>/tmp/told
wait
for cause in "need quotes, as in PAGES='cpu memory'" 'windows has Windows line ends' \
	'forgotten is not executable'; do
	has "lcd-status says: $cause" "$cause" "$(cat /tmp/told)"
done
has 'and shows the pages that were meant' Memory "$(glass)"
echo PAGE_SECONDS=2 >/etc/default/lcd-status
fails 'a page that was asked for must be executable' 2 'chmod +x' lcd-status forgotten
rm /etc/lcd-status.d/*
lcd-status --once clock
sees 'it never leaves a frozen clock' '|'
status clock
sleep 1 && kill $! && wait && sleep 2
sees 'nor one that still runs' '|'
seat 1 && plug other 20 4 && bind_node door
lcd-status -d /dev/lcd1 --once network
sees '-d names the display' 'pi|192.0.2.123||'
plug other 0 0 && seat 0

use dimmed stock
for hour in 21:100 22:10 06:10 07:100; do
	date -s "${hour%:*}:30:00" >/dev/null
	simmer 'Dimming at night' 1
	is "dimming at ${hour%:*}:30" "${hour#*:}" "$(cat "$SIM/pwm0")"
done

cook 'A title beside its time'
sleep 3.3
has 'a title slides beside its time' ' Sonata' "$(glass | cut -c1-11)"
is 'which ticks' ' 3:13|' "$(glass | cut -c12-)"
stop

use size-8x1 stock 8 1
status --once network cpu
seen=
for _ in 1 2 3 4 5; do
	sleep 1 && seen="$seen,$(glass)" && sleep 1.1
done
wait
is 'all of it fits an 8x1' ',pi,192.0.2.,123,CPU 51<df>C,Loa 0.50' "$seen"
echo PAGE_SECONDS=soon >/etc/default/lcd-status
fails 'a bad setting' 1 'PAGE_SECONDS must be a whole number' lcd-status
umount /proc/loadavg /sys/class/thermal
