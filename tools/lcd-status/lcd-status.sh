#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Shows status pages on the LCD, in turn. Copy it to make a display of your own:
# a page is a function or a program that prints lines of text.
#
# Starting a process costs more than anything else here, so the shell does what it can itself.

BUILT_IN='network, clock, cpu, memory, power'
CR=$(printf '\r')
BYTE_ORDER_MARKS=$(printf '\357\273\277|\377\376|\376\377')	# of UTF-8 and UTF-16
NO_BREAK_SPACE=$(printf '\302\240')	# which comes with text copied from a web page
OUTPUT_BLOCKS_MAX=2048	# the largest file that a page may write, in blocks of 512 bytes

# The settings that the configuration file may change.
SETTINGS='PAGES PAGE_SECONDS PAGE_TIMEOUT PAGE_DIR LCD_DEVICE'
PAGES='network clock cpu memory'
PAGE_SECONDS=5
PAGE_TIMEOUT=3
PAGE_DIR=/etc/lcd-status.d

config=/etc/default/lcd-status
config_named=false	# whether --config was given
pages_named=false	# whether pages were given as arguments
once=false
device=''
first_round=true
clock_on_screen=false
voltage_was_low=false
child=''		# the process that await() is waiting for

usage()
{
	cat <<-END
		Usage: lcd-status [OPTION]... [PAGE]...
		Shows status pages on the LCD, in turn.

		The pages are $BUILT_IN, and the programs in $PAGE_DIR.

		  --once              goes through them once, and ends
		  --config FILE       instead of $config
		  -d, --device PATH   instead of LCD_DEVICE, or /dev/lcd
	END
}

# complain MESSAGE
complain()
{
	printf 'lcd-status: %s\n' "$1" >&2
}

# die STATUS MESSAGE
die()
{
	complain "$2"
	exit "$1"
}

# pair LABEL VALUE [UNIT]: prints a row with the label at the left and the value at the right.
# If they do not fit, the label is cut.
pair()
{
	room=$((COLUMNS - ${#2} - 1))
	# A unit takes two cells. Some shells would count the bytes of °C, which are three.
	if [ $# -gt 2 ]; then
		room=$((room - 2))
	fi
	[ "$room" -ge 1 ] || room=1
	printf "%-$room.${room}s %s\\n" "$1" "$2${3-}"
}

# is_real_link DIRECTORY: whether the link with that directory in /sys is connected, and is either
# hardware or built on such a link, as a bridge or a VLAN is. Containers' links and tunnels are not.
is_real_link()
{
	read -r carrier 2>/dev/null <"$1/carrier" && [ "$carrier" = 1 ] || return 1
	[ ! -e "$1/device" ] || return 0
	# Unlike other tunnels, a VXLAN lists the link below it.
	read -r link_type <"$1/uevent"
	[ "$link_type" != DEVTYPE=vxlan ] || return 1
	for lower in "$1"/lower_*; do
		is_real_link "$lower" && return
	done
	return 1
}

# Sets $addresses to a word KIND/LINK/ADDRESS/PREFIX for each address that may be shown.
list_addresses()
{
	addresses=
	ip -o address show up >"$dir/output" 2>/dev/null
	while read -r _ link family address details; do
		case $details in
		*temporary* | *tentative* | *deprecated* | *'scope host'*) continue ;;
		esac
		case $family/$address in
		inet/169.254.*) kind=local4 ;;
		inet6/fe80:*) kind=local6 ;;
		inet/*) kind=ipv4 ;;
		inet6/*) kind=ipv6 ;;
		*) continue ;;
		esac
		if [ "$link" = lo ]; then
			addresses="$addresses loopback/$link/$address"
		elif is_real_link "/sys/class/net/$link"; then
			addresses="$addresses $kind/$link/$address"
		fi
	done <"$dir/output"
}

# pick KIND[/LINK] [GATEWAY]: sets $address to the first such one in $addresses, or fails.
# With a gateway, the address must be in the same network.
pick()
{
	for entry in $addresses; do
		case $entry in "$1"/*) ;; *) continue ;; esac
		address=${entry#*/*/}
		if [ $# -eq 1 ] || is_in_network "$address" "$2"; then
			address=${address%/*}
			return 0
		fi
	done
	return 1
}

# is_in_network A.B.C.D/PREFIX GATEWAY: the gateway is as in /proc/net/route on a Pi, in
# hexadecimal with its last byte first.
is_in_network()
{
	IFS=./ read -r a b c d prefix <<-END
		$1
	END
	ours=$((a << 24 | b << 16 | c << 8 | d))
	theirs=0
	for bit in 0 8 16 24; do
		theirs=$((theirs << 8 | (0x$2 >> bit & 255)))
	done
	[ $(((ours ^ theirs) >> (32 - ${prefix:-32}))) -eq 0 ]
}

# Picks an address of the best default route that has one. The kernel lists routes by metric.
pick_by_default_route()
{
	while read -r link _ gateway _ _ _ _ mask _; do
		[ "$mask" = 00000000 ] || continue
		pick "ipv4/$link" "$gateway" || pick "ipv4/$link" || continue
		return 0
	done </proc/net/route

	pick ipv6 || return 1
	while read -r _ length _ _ _ _ _ _ _ link; do
		[ "$length" = 00 ] || continue
		pick "ipv4/$link" || pick "ipv6/$link" || continue
		return 0
	done </proc/net/ipv6_route
	return 1
}

# Sets $address to the one by which a person would reach this machine, and fails if there is none.
find_address()
{
	list_addresses
	[ -n "$addresses" ] || return 1
	pick_by_default_route || pick ipv4 || pick ipv6 || pick local4 || pick local6 ||
		pick loopback
}

page_network()
{
	read -r name </proc/sys/kernel/hostname
	printf '%s\n' "$name"
	find_address || address='no network'
	if [ ${#address} -le "$COLUMNS" ]; then
		echo "$address"
	else
		echo "$address" | fold -s -w "$COLUMNS"
	fi
}

page_cpu()
{
	if read -r millidegrees 2>/dev/null </sys/class/thermal/thermal_zone0/temp; then
		pair CPU $((millidegrees / 1000)) °C
	fi
	read -r load _ </proc/loadavg
	pair Load "$load"
}

page_memory()
{
	# The first three lines are MemTotal, MemFree and MemAvailable.
	{ read -r _ total _ && read -r _ && read -r _ available _; } </proc/meminfo
	pair Memory "$((100 * (total - available) / total))%"

	# Below a heading, the fifth field is the percentage in use.
	df -P / >"$dir/output" 2>/dev/null
	if { read -r _ && read -r _ _ _ _ disk _; } <"$dir/output"; then
		pair Disk "$disk"
	fi
}

# Sets $alarm to 1 if the supply was too low in the last two seconds, as the firmware tells the
# kernel, and otherwise to 0. Fails if there is no such sensor.
read_voltage_alarm()
{
	for sensor in /sys/class/hwmon/*; do
		if read -r name 2>/dev/null <"$sensor/name" && [ "$name" = rpi_volt ]; then
			read -r alarm <"$sensor/in0_lcrit_alarm"
			return
		fi
	done
	return 1
}

page_power()
{
	if ! read_voltage_alarm; then
		printf '%s\n' Power 'no sensor'
	elif [ "$alarm" = 1 ]; then
		voltage_was_low=true
		printf '%s\n' Power 'under-voltage!'
	elif $voltage_was_low; then
		printf '%s\n' Power 'was low earlier'
	else
		printf '%s\n' Power normal
	fi
}

is_built_in()
{
	[ "$1" = clock ] || command -v "page_$1" >/dev/null
}

is_program()
{
	[ -f "$PAGE_DIR/$1" ] && [ -x "$PAGE_DIR/$1" ]
}

# has_windows_line_ends FILE: whether it is a script that cannot start for a CR in its first line.
has_windows_line_ends()
{
	first_line=
	read -r first_line 2>/dev/null <"$1"
	case $first_line in
	'#!'*"$CR") return 0 ;;
	*) return 1 ;;
	esac
}

# has_fault PAGE: whether the page cannot be shown. If so, $fault says why.
has_fault()
{
	if is_program "$1"; then
		has_windows_line_ends "$PAGE_DIR/$1" || return 1
		fault="$PAGE_DIR/$1 has Windows line ends: save it with Unix ones"
	elif is_built_in "$1"; then
		return 1
	elif [ -f "$PAGE_DIR/$1" ]; then
		fault="$PAGE_DIR/$1 is not executable: run chmod +x on it"
	else
		fault="there is no page $1: the pages are $BUILT_IN, and the programs in $PAGE_DIR"
	fi
}

# render PAGE: runs the page, and sets $text to the name of a file with what it printed.
# Fails if the page failed, or was a program that printed nothing or took too long.
render()
{
	if ! is_program "$1"; then
		text=$dir/own
		"page_$1" >"$text"
		return
	fi
	text=$dir/program
	# Use a new file, since what an earlier page started may still be writing to the old one.
	rm -f "$text"
	(
		ulimit -f "$OUTPUT_BLOCKS_MAX" &&
			exec timeout -s KILL "$PAGE_TIMEOUT" "$PAGE_DIR/$1"
	) </dev/null >"$text" &
	wait $! 2>/dev/null && [ -s "$text" ]
}

# await COMMAND...: runs the command and returns its status. It runs in the background, because
# the shell would put off a signal until a command in the foreground had ended.
await()
{
	"$@" &
	child=$!
	wait $child
	child_status=$?
	child=
	return $child_status
}

# Copies a screenful of lines from standard input, and fails if there is none.
copy_screenful()
{
	count=0
	while [ $count -lt "$LINES" ]; do
		# A last line without a line end makes read fail, and still counts.
		IFS= read -r line || [ -n "$line" ] || break
		printf '%s\n' "$line"
		count=$((count + 1))
	done
	[ $count -gt 0 ]
}

# show_file FILE: shows it, in up to four parts if it is longer than the display.
# Fails if the last part could not be shown.
show_file()
{
	part_shown=true
	for _ in 1 2 3 4; do
		copy_screenful >"$dir/part" || break
		part_shown=true
		lcdctl print <"$dir/part" || part_shown=false
		clock_on_screen=false
		await sleep "$PAGE_SECONDS"
	done <"$1"
	$part_shown
}

# show_page PAGE: fails if the page was skipped.
show_page()
{
	if has_fault "$1"; then
		complain "skipping a page, because $fault"
		return 1
	elif ! render "$1"; then
		complain "skipping the page $1, which failed, printed nothing or took too long"
		return 1
	fi
	# A display that has a fault for a moment is tried again with the next page.
	show_file "$text" || true
}

# show_clock PAGE_COUNT: shows the time for as long as a page.
show_clock()
{
	seconds=$PAGE_SECONDS
	# When the clock is the only page, once a minute is enough to look for new ones.
	if [ "$1" -eq 1 ] && ! $once; then
		seconds=60
	fi
	clock_on_screen=true
	# The pause keeps a display that has gone from making this a busy loop.
	await lcdctl clock --center --for "$seconds" || await sleep 1
}

clear_and_exit()
{
	if [ -n "$child" ]; then
		{ kill "$child" && wait "$child"; } 2>/dev/null
	fi
	lcdctl clear 2>/dev/null
	exit 0
}

# show_pages PAGE...: shows each in turn, or else says that each has failed.
# Fails only if even that message cannot be shown.
show_pages()
{
	shown=false
	for page; do
		if [ "$page" = clock ] && ! is_program clock; then
			show_clock $# && shown=true
		else
			show_page "$page" && shown=true
		fi
	done
	if $shown; then
		return 0
	elif [ $# -eq 0 ]; then
		lcdctl print 'no pages' && await sleep "$PAGE_SECONDS"
		return
	fi
	for page; do
		printf '%s\n' "$page" failed >"$dir/own"
		show_file "$dir/own" || return
	done
}

# show_pages_and_programs PAGE...: shows those pages, and then the other programs in $PAGE_DIR.
show_pages_and_programs()
{
	for file in "$PAGE_DIR"/*; do
		program=${file##*/}
		# Leave out what is listed already, and the backups of editors and of dpkg.
		case " $* " in *" $program "*) continue ;; esac
		case $file in *~ | *.dpkg-*) continue ;; esac

		if is_program "$program"; then
			set -- "$@" "$program"
		elif $first_round && [ -f "$file" ] && has_fault "$program"; then
			complain "$fault"
		fi
	done
	first_round=false
	show_pages "$@"
}

# show_round PAGE...: goes once through all that is to be shown.
show_round()
{
	if $pages_named; then
		show_pages "$@"
	else
		show_pages_and_programs "$@"
	fi
}

# Prints $config as a shell needs it, whichever editor saved it, and with no spaces round the "="
# of a setting. Dropping the zero bytes turns the ASCII of a UTF-16 file into plain text.
tidy_config()
{
	key='^[[:blank:]]*((export +)?([A-Z][A-Z_]*|[Pp]age[[:alnum:]_]*))[[:blank:]]*='
	tr -d '\000' <"$config" |
		LC_ALL=C sed -E "1s/^($BYTE_ORDER_MARKS)//; s/$CR+\$//; s/$NO_BREAK_SPACE/ /g" |
		tr '\r' '\n' | sed -E "s/$key/\\1=/; s/${key}[[:blank:]]+([^#[:blank:]])/\\1=\\4/"
}

# Tells of each variable that $settings sets to no effect: it is not a setting, the file does not
# use it, and the pages do not get it.
complain_of_unknown_keys()
{
	keys=$(printf '%s\n' "$settings" | sed -nE 's/^([[:alpha:]_][[:alnum:]_]*)=.*/\1/p')
	for key in $keys; do
		case " $SETTINGS " in *" $key "*) continue ;; esac
		case $settings in *\$"$key"* | *\$\{"$key"* | *\$\(\(*"$key"*\)\)*) continue ;; esac
		env | grep -q "^$key=" ||
			complain "in $config, $key is not a setting: the settings are $SETTINGS"
	done
}

# Takes the settings from $config.
read_config_or_die()
{
	[ -r "$config" ] || die 1 "cannot read $config: check its name and permissions"
	settings=$(tidy_config)
	sh -nc "$settings" 2>/dev/null || die 1 "$config is not valid shell: check its quotes"

	# Put quotes round PAGES=cpu memory, where the shell would take "memory" for a command.
	word='[[:alnum:]_.-]+'
	quoted=$(printf '%s\n' "$settings" |
		sed -E "s/^(PAGES=)($word( +$word)+)( +#.*| *)\$/\\1'\\2'/")
	[ "$quoted" = "$settings" ] ||
		complain "in $config, several pages need quotes, as in PAGES='cpu memory'"
	eval "$quoted"
	complain_of_unknown_keys
}

# check_seconds_or_die NAME VALUE
check_seconds_or_die()
{
	case $2 in
	'' | *[!0-9]* | 0*) die 1 "$1 must be a whole number above 0: correct it in $config" ;;
	esac
}

# check_pages_or_die PAGE...: for the pages that were given as arguments.
check_pages_or_die()
{
	for page; do
		case $page in
		-*) die 2 "there is no page $page, and options come first; see --help" ;;
		esac
		if has_fault "$page"; then
			die 2 "$fault"
		fi
	done
}

while [ $# -gt 0 ]; do
	case $1 in
	-h | --help) usage && exit ;;
	--version) echo 'lcd-status (auxlcd) @VERSION@' && exit ;;
	--once) once=true ;;
	--config)
		[ $# -gt 1 ] || die 2 '--config needs a file; see --help'
		config=$2
		config_named=true
		shift
		;;
	-d | --device)
		[ $# -gt 1 ] || die 2 "$1 needs a device, such as /dev/lcd1; see --help"
		device=$2
		shift
		;;
	-*) die 2 "there is no option $1; see --help" ;;
	*) break ;;
	esac
	shift
done

if $config_named || [ -e "$config" ]; then
	read_config_or_die
fi
check_seconds_or_die PAGE_SECONDS "$PAGE_SECONDS"
check_seconds_or_die PAGE_TIMEOUT "$PAGE_TIMEOUT"
if [ $# -gt 0 ]; then
	pages_named=true
	check_pages_or_die "$@"
else
	# shellcheck disable=SC2086 # a list of words
	set -- $PAGES
fi

[ -z "$device" ] || LCD_DEVICE=$device
export LCD_DEVICE
COLUMNS=$(lcdctl get columns) || exit
LINES=$(lcdctl get rows) || exit
lcdctl clear || exit
export COLUMNS LINES

dir=$(mktemp -d) || exit
trap 'rm -rf "$dir"' EXIT
trap clear_and_exit INT TERM HUP

while show_round "$@"; do
	if $once; then
		break
	fi
done

# The last page stays on the screen, unless it is a clock, which would now stand still.
if $clock_on_screen; then
	clear_and_exit
fi
