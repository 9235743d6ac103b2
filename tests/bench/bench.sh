#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# make bench, in the guest. Fails if a run is void or a ratio falls short.
# shellcheck source=tests/guest/sim.sh
. ./sim.sh

short=0

# run NAME DRIVER NODE WIRES KHZ WORK...: leaves the figures in /tmp/NAME-WORK.
run()
{
	name=$1
	unbind_all
	plug "$4"
	sim clock "$5"
	sleep 0.1
	bind_node "$3" "$2"
	# The kernel's driver moves its pins in an odd order while it takes them.
	[ "$2" = auxlcd ] || sim pardon
	shift 5
	for work; do
		measure "$work" >"/tmp/$name-$work" || exit
	done
}

# row TITLE BUS WORK latency|cpu LEAST
row()
{
	[ "$4" = cpu ] && column=2 || column=1
	cat "/tmp/kernel-$2-$3" "/tmp/auxlcd-$2-$3" | cut -d' ' -f"$column" | xargs |
		awk -v title="$1" -v least="$5" '{
			printf "| %-38s | %9d | %7d | %7.2f | %5s |\n", title, $1, $2, $1 / $2, least
			exit $1 / $2 < least
		}' || short=1
}

# module_row NODE MODULE [LIGHT ADDRESS]: a full frame, against its bytes at 100 kHz.
module_row()
{
	unbind_all
	node=$1
	shift
	fit "$@"
	bind_node "$node"
	figures=$(measure frame) || exit
	echo "$figures" | awk -v name="$1" '{
		wire = $3 * 90
		printf "| %-17s | %7d | %5s | %5s |\n", name, $1, wire ? $3 : "",
			wire ? sprintf("%.2f", $1 / wire) : ""
		exit wire && $1 > 1.15 * wire
	}' || short=1
}

busy_in_100_s()
{
	before=$(cat "$SIM/busy_us") && sleep 100
	echo $(($(cat "$SIM/busy_us") - before))
}

refresh_cost()
{
	with=$(busy_in_100_s)
	echo 0 >/sys/class/misc/lcd/refresh_s
	echo $(((with - $(busy_in_100_s)) / 10))
}

# machine_cost COMMAND...: the whole machine's milliseconds of CPU time a second while that runs.
machine_cost()
{
	"$@" &
	sleep 1
	before=$(cat "$SIM/busy_us") && sleep 60
	echo $(($(cat "$SIM/busy_us") - before)) | awk '{ printf "%.2f", $1 / 6e4 }'
	kill $! && wait 2>/dev/null
}

# above_idle COST MOST: by how much that cost exceeds the idle machine's.
above_idle()
{
	awk -v cost="$1" -v most="$2" -v idle="$idle" 'BEGIN {
		printf "%.2f of at most %s (%s in all)", cost - idle, most, cost
		exit idle <= 0 || cost <= idle || cost - idle > most
	}'
}

# rare_letters ROWS: 64 a row from U+1E00 on, which no ROM has, so each must be looked up.
rare_letters()
{
	for row in $(seq "$1"); do
		seq 128 191 | awk -v second=$((184 + row % 4)) '{ printf "%c%c%c", 225, second, $1 }'
		echo
	done
}

# The share of a core, in percent, that a display takes by itself with every setting at its worst.
worst_share()
{
	cd /sys/class/misc/lcd || exit
	echo marquee >overflow && echo 50 >marquee_ms && echo 1 >refresh_s
	printf '\f\033[LB%s\033[H' "$(rare_letters "$(cat rows)")" >/dev/lcd
	sleep 2
	before=$(cat "$SIM/busy_us") && sleep 10
	echo $(($(cat "$SIM/busy_us") - before)) | awk '{ printf "%.1f", $1 / 1e5; exit $1 < 1 || $1 > 1e6 }'
}

echo 0 >/proc/sys/kernel/printk
start_by_hand
for module in charlcd hd44780_common hd44780 gpio-pcf857x; do
	load $module
done

run auxlcd-gpio auxlcd soc-pins soc 190 frame tick flood 100kB 1MB
clock=$(machine_cost lcd-status clock)
round=$(machine_cost lcd-status)
idle=$(machine_cost sleep 100)
clock=$(above_idle "$clock" 0.75) || short=1
round=$(above_idle "$round" 0.34) || short=1
at_rest=$(refresh_cost)

unbind_all
plug grey-soc 26 12
bind_node st7528-soc
picture=$(measure picture) || exit
echo s >/dev/lcd && sim zero && printf '\033[HH' >/dev/lcd
character=$(state instructions)
[ "$character" -gt 0 ] && [ "$character" -lt 40 ] || short=1
grey_at_rest=$(refresh_cost)

# On simulated pins, since the recorder of the Pi's own has no room for ten seconds of edges.
unbind_all
plug grey 26 12
bind_node st7528-lit
grey_share=$(worst_share) || short=1

unbind_all
plug dual 40 4
bind_node reader-40x4
character_share=$(worst_share) || short=1

unbind_all
plug stock
bind_node lit
worst_write=$(worst-write) || short=1

run kernel-gpio hd44780 legacy-soc soc 190 frame tick flood
run auxlcd-read auxlcd reader rw 270 frame
run kernel-read hd44780 legacy rw 270 frame
backpack 0x27
run auxlcd-i2c auxlcd auxdisplay@27 common 190 frame tick
backpack 0x23
bind_node expander@23 pcf857x
run kernel-i2c hd44780 legacy-i2c common 190 frame tick

echo "| work, in emulated microseconds         |    kernel |  auxlcd |   ratio | least |"
echo "|---|--:|--:|--:|--:|"
row 'full frame, latency' gpio frame latency 2.5
row 'full frame, CPU time' gpio frame cpu 8
row 'status tick, latency' gpio tick latency 60
row '640 lines in one write, until closed' gpio flood latency 200
row 'full frame, PCF8574 at 100 kHz' i2c frame latency 3.5
row 'status tick, PCF8574 at 100 kHz' i2c tick latency 35
row 'full frame with read, panel at 270 kHz' read frame latency 3
echo
echo "| module            | frame, us | I2C bytes | ratio, at most 1.15 |"
echo "|---|--:|--:|--:|"
module_row auxdisplay@27 pcf8574
module_row adafruit-backpack@20 adafruit-backpack
module_row adafruit-plate@20 adafruit-plate
module_row pca9633@3e aip31068 pca9633 0x62
module_row st7032@3e st7032
module_row ws0010 ws0010
echo
sh clock.sh || short=1
echo
cat /tmp/auxlcd-gpio-100kB /tmp/auxlcd-gpio-1MB | xargs |
	awk '{ printf "One write, a byte: %.0f ns at 100 kB, %.0f ns at 1 MB\n", $1 / 100, $4 / 1000 }'
echo "The worst write of 4 kB to a 16x2, of at most 5000 us: $worst_write"
echo "At rest: $at_rest us of CPU time for each refresh, which comes every 10 s"
echo "An idle machine takes $idle ms of CPU time a second. To that, lcd-status adds:"
echo "  with the clock $clock, and with its default pages $round"
echo "ST7528, full picture: $picture us. The bus allows 3072; its GPIO calls alone take $((
	$(cat "$SIM/gpio_byte_ns") * 7680 / 1000))"
echo "ST7528, one changed character: $character bytes"
echo "ST7528, at rest: $grey_at_rest us for each refresh"
echo "Worst case, of at most 10 % of a core: ST7528 $grey_share %, 40x4 with read $character_share %"
exit $short
