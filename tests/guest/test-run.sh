# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2086 # lists of words
# lcd-run, with the real driver and a real bus under it.
# Lists: run

bus_of()
{
	basename "$(device "$1")" | cut -d- -f1
}

load i2c-dev
BUS=bus=$(bus_of auxdisplay@27)
ON="$BUS at=27 start"

# draws NAME GLASS ARGUMENT...: and says nothing.
draws()
{
	draws_name=$1 draws_glass=$2
	shift 2
	is "$draws_name" "$draws_glass" "$(checked lcd-run "$@" 2>&1)$(glass)"
}

# The glass, and the cursor's place and kind if it is in sight.
look()
{
	echo "$(glass) $(state cursor) $([ "$(state cursor)" = none ] || state modes | cut -c2-3)"
}

as_nobody()
{
	su -s /bin/sh nobody -c "PATH=$PATH; $*"
}

furnish_for_servers
use auxdisplay@27 common
fails 'by itself, the program is refused' 1 busy own-driver $ON
sim zero
draws 'under lcd-run it draws' 'Hello|21<df>C' own-driver $ON text=Hello do=c0 text=21 code=df text=C
is 'and the module is never cleared' 0 "$(state flickers)"
draws 'at the other usual address too' '{1f11000000000000}3f|' \
	own-driver $BUS at=3f start do=40 code=ff code=11 do=80 code=08 text=3f
draws 'it switches the light off' 'dark|' own-driver dark $ON text=dark
is 'which the module shows' 0 "$(state light)"

before=$(cat $SIM/i2c/bystander_writes)
draws 'a sensor shares the descriptor' 'ab|' own-driver $ON text=a at=3c do=ff at=27 text=b
draws 'and I2C_RDWR' 'ab|' own-driver by=rdwr $ON text=a at=3c do=ff at=27 text=b
is 'it gets all of its own transfers' 8 $(($(cat $SIM/i2c/bystander_writes) - before))
fails 'an address with no chip fails as ever' 1 'Remote I/O error' \
	lcd-run own-driver $ON at=48 do=00

chmod 666 /dev/lcd
silent 'a user who may not open the bus' as_nobody lcd-run own-driver $ON text=user
sees 'draws all the same' 'user|'
chmod 600 /dev/lcd
fails 'one who may not write to the display' 1 'join the group video' as_nobody lcd-run true
draws 'a program that gives up root' 'nobody|' own-driver nobody $ON text=nobody

lcd-run own-driver $ON text=One until=/tmp/two do=80 text=Two until=/tmp/three do=80 text=Six \
	until=/tmp/four do=80 text=Ten until=/tmp/end 2>/tmp/errors &
sleep 1
outputs 'lcdctl show sees it' One sh -c 'lcdctl show | grep -o One'
sim scramble 4 && sim pardon && sleep 11
sees 'a garbled screen mends itself' 'One|'
lcdctl alert --for 2 Alarm &
sleep 0.5 && touch /tmp/two && sleep 0.5
has 'an alert shows above it' Alarm "$(glass)"
sleep 2
sees 'and then its newest picture' 'Two|'
backpack 0 && touch /tmp/three && sleep 1 && plug common && backpack 0x27 && sleep 2
sees 'it outlives a loose wire' 'Six|'
unbind_all && touch /tmp/four && sleep 1 && bind_node auxdisplay@27 && sleep 2
sees 'and a display that is replaced' 'Ten|'
sim pardon

server=/proc/$(pidof auxlcd-doors)
before=$(grep ctxt $server/status) && sleep 30
outputs 'at rest it does not wake' "$before" grep ctxt $server/status
touch /tmp/end && wait
has 'it has told of the missing device once' '1 lcd-run: cannot write to /dev/lcd' \
	"$(wc -l </tmp/errors) $(cat /tmp/errors)"

lcd-run own-driver by=write $ON redraw=30 until=/tmp/flood redraw=3000 until=/tmp/flooded &
sleep 2
server=/proc/$(pidof auxlcd-doors)
before=$(grep VmData $server/status) && touch /tmp/flood
until [ "$(glass)" = 'Frame|3000' ]; do
	sleep 1
done
outputs 'a flood costs no memory' "$before" grep VmData $server/status
touch /tmp/flooded && wait

backpack 0
has 'a panel that does not answer is told of' 'the panel does not answer' \
	"$(checked lcd-run own-driver $ON text=x 2>&1)"
audit

for seed in $(seq 12); do
	finish
	backpack 0x27 && plug common 20 4
	own-driver $ON noise=$seed
	look >/tmp/straight-$seed
done
use size-20x4 stock 20 4
for seed in $(seq 12); do
	lcd-run own-driver bus=200 at=27 start noise=$seed
	outputs "stream $seed gives the same glass as on the module" "$(look)" cat /tmp/straight-$seed
done

use lit stock
put '\fMine'
backpack 0x27
fails 'a real chip at a usual address is left to the program' 0 'it tried address 0x27' \
	lcd-run own-driver $ON
sees 'which then draws nothing' 'Mine|'
draws 'unless --address names it' 'Hi|' --address 0x27 own-driver $ON text=Hi

finish
fit adafruit-plate && bind_node adafruit-plate@20
plate="bus=$(bus_of adafruit-plate@20) at=20 start"
fails "a program for the display's own expander" 0 'that lcd-run does not imitate' \
	lcd-run own-driver by=byte-data $plate text=x
draws "a backpack's program on that display" 'Hi|' own-driver $plate text=Hi
finish && fit pcf8574

use auxdisplay@27 common
put '\fMine'
outputs '--direct lends the real hardware' 'Theirs|' \
	lcd-run --direct sh -c "own-driver $ON text=Theirs; cat $SIM/0/glass"
sees 'and gives it back' 'Mine|'
lcd-run --direct own-driver $ON text=Theirs until=/tmp/never &
sleep 1 && kill -9 $! && sleep 2
sees 'also after SIGKILL' 'Mine|'
lcd-run --direct sh -c 'exit 3'
is "with the program's status" '3 Mine|' "$? $(glass)"
fails 'only for root' 1 'use sudo' as_nobody lcd-run --direct true
audit
