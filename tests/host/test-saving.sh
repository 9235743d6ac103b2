#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# test-saving.sh BUILD: how lcd-setup replaces a file, and keeps other runs out meanwhile.
. tests/host/setup.sh

mkdir "$tmp/more" && echo "$L" >"$tmp/more/lcd.txt"
given 'include more/lcd.txt\n'
strace -y -o "$tmp/calls" -e trace=fsync,/^rename lcd-setup --config "$file" 20x4 >/dev/null
is 'the backup is on the disk, in its own folder, before the file is replaced' \
	'new new rename lcd.txt.auxlcd-backup more rename lcd.txt more' \
	"$(sed -n -e 's/^rename.*/rename/p' -e 's/lcd\.txt\.......>/new>/' \
		-e 's,^fsync.*/\(.*\)>.*,\1,p' "$tmp/calls" | xargs)"

# with_failing_sync NUMBER: a run in which that call of fsync fails.
with_failing_sync()
{
	strace -o "$tmp/calls" -e "inject=fsync:error=EIO:when=$1" lcd-setup --config "$file"
}

given 'a=1\n'
fails 'a backup that does not reach the disk' 1 'is left as it was' with_failing_sync 3
holds 'leaves the file alone' cmp "$file" "$tmp/before"
fails 'a file that does not is no success' 1 'config.txt.auxlcd-backup' with_failing_sync 5

# take_turns NAME COMMAND...: the command is lcd-setup. One run is stopped as it saves, until
# another has said that it waits, or has ended.
take_turns()
{
	name=$1
	shift
	given 'a=1\n'
	chmod 666 "$file"
	# shellcheck disable=SC2016 # for the inner shell
	strace -o "$tmp/calls" -e inject=fsync:signal=STOP:when=1 \
		sh -c 'echo $$ >"$0"; exec "$@"' "$tmp/pid" "$@" --config "$file" auxlcd >/dev/null &
	until grep -qs 'stopped by' "$tmp/calls" || ! kill -0 $!; do sleep 0.1; done
	first=$(cat "$tmp/pid")
	: >"$tmp/said"
	{ "$@" --config "$file" i2c >/dev/null; echo ended; } >"$tmp/said" 2>&1 &
	for _ in $(seq 100); do [ -s "$tmp/said" ] || sleep 0.1; done
	kill -CONT "$first"
	wait
	rm "$tmp/calls"
	is "$name" "a=1 $L $L-i2c" "$(xargs <"$file")"
	has 'and the second says that it waits' 'waiting for' "$(cat "$tmp/said")"
}

rm "$tmp/calls"
take_turns 'two runs take turns' lcd-setup

given 'a=1\n'
fails 'backlight=off with no GPIO for it' 2 'give pin_bl or bl_pwm; see' setup --add backlight=off
given "$L,pin_bl=18\n"
fails 'or with one that would be dropped' 2 'with --add' setup backlight=off

if [ "$(id -u)" != 0 ]; then
	skip "root's lock" 'this needs root'
	exit
fi
has 'and for whom' "process $first (lcd-setup)" "$(cat "$tmp/said")"
given 'a=1\n'
has "a lock on the folder, which anyone can take, is not in root's way" Changed \
	"$(flock -s "$tmp" timeout 20 lcd-setup --config "$file")"

cp "$(command -v lcd-setup)" "$tmp" && chown nobody "$tmp"
take_turns "an ordinary user's runs take turns too" \
	setpriv --reuid nobody --regid nogroup --clear-groups "$tmp/lcd-setup"
