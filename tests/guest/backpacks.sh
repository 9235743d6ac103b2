# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# The words of the tests that read a module back through a PCF8574.

PATTERN='1 ABDHPaU*.....#|2 ABDHPaU*.....#'

load i2c-dev
BUS=/dev/$(basename /sys/devices/i2c/i2c-*)

# mask LINE: the module's line, as "sim faults" takes it.
mask()
{
	case $1 in
	RS) echo 1 ;;
	R/W) echo 2 ;;
	E) echo 4 ;;
	DB?) echo $((32 << ${1#DB})) ;;
	esac
}

# named LINE: as a verdict has it.
named()
{
	case $1 in
	RS) echo "$1 (pin 4 of the module)" ;;
	R/W) echo "$1 (pin 5 of the module)" ;;
	E) echo "$1 (pin 6 of the module)" ;;
	DB?) echo "$1 (pin $((7 + ${1#DB})) of the module)" ;;
	esac
}

# kit WIRING ADDRESS: a backpack that has just been given power.
kit()
{
	finish
	echo pcf8574 "$2" >"$SIM/i2c/display"
	plug "$1"
	if [ "$1" = lcm1602 ]; then echo 1; else echo 0; fi >"$SIM/i2c/base_reads_high"
	echo 0 >"$SIM/i2c/collisions"
}

search()
{
	lcd-bringup --i2c "$BUS" "$@" </dev/null
}

# ends_with NAME PARAMETERS [ARGUMENT]...: the search succeeds with that line. Its output is in $said.
ends_with()
{
	ends_name=$1 ends_line=$2
	shift 2
	said=$(search "$@" 2>&1)
	is "$ends_name" "0 dtoverlay=auxlcd-i2c,$ends_line" \
		"$? $(echo "$said" | sed -n '$s/,bus=[0-9]*//; $p')"
}

no_collision()
{
	is "$1: no collision" 0 "$(cat "$SIM/i2c/collisions")"
}

# sound WIRING ADDRESS: at power-on, and again as the first search has left it.
sound()
{
	kit "$1" "$2"
	case $1 in
	common | lcm1602) sound_line=addr=$2 sound_breaches=0 ;;
	# Until E is known, RS moves with it in up to three edges, all of reads.
	*) sound_line=addr=$2,backpack=$1 sound_breaches=3 ;;
	esac
	for state in cold warm; do
		ends_with "$1 at $2, $state: the line, with no question" "$sound_line"
		sees "$1 at $2, $state: the pattern" "$PATTERN"
		between "$1 at $2, $state: timing breaches" 0 $sound_breaches "$(state breaches)"
		sim pardon
	done
	has "$1 at $2: the verdict" 'every line are good' "$said"
	is "$1 at $2: lcm1602 is suggested only there" "$([ "$1" != lcm1602 ] || echo "$1")" \
		"$(echo "$said" | grep -o lcm1602)"
	no_collision "$1 at $2"
}

# open_line WIRING ADDRESS LINE
open_line()
{
	kit "$1" "$2"
	sim faults 0 0 "$(mask "$3")" 0
	if [ "$3" = E ]; then
		# To a reader, this is the same as a grounded R/W.
		fails "$1 at $2, E open" 1 "$(named E)" search --answer no,no,no,no
	else
		fails "$1 at $2, $3 open" 1 "$(named "$3") is open" search
	fi
	no_collision "$1 at $2, $3 open"
}

# stuck WIRING ADDRESS LINE low|high
stuck()
{
	kit "$1" "$2"
	case $4 in
	low) sim faults "$(mask "$3")" 0 0 0 ;;
	high) sim faults 0 "$(mask "$3")" 0 0 ;;
	esac
	fails "$1 at $2, $3 stuck $4" 1 "$(named "$3") is stuck $4" search
	# From power-on, E stuck high keeps the module driving through the first write.
	[ "$3 $4" = 'E high' ] || no_collision "$1 at $2, $3 stuck $4"
}

# shorted WIRING ADDRESS LINE LINE
shorted()
{
	kit "$1" "$2"
	sim faults 0 0 0 $(($(mask "$3") + $(mask "$4")))
	fails "$1 at $2, $3 shorted to $4" 1 'is shorted to' search
	said=$(search 2>&1)
	has "$1 at $2: it names $3" "$(named "$3")" "$said"
	has "$1 at $2: and $4" "$(named "$4")" "$said"
}

# grounded WIRING ADDRESS ANSWERS PARAMETERS: R/W is grounded, so there are questions.
grounded()
{
	kit "$1" "$2"
	sim faults "$(mask R/W)" 0 0 0
	ends_with "$1 at $2, R/W grounded" "$4" --answer "$3"
	sees "$1 at $2, R/W grounded: the pattern" "$PATTERN"
}

spared_the_bystander()
{
	is 'the bystander was never written to' 0 "$(cat "$SIM/i2c/bystander_writes")"
}
