# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2034 # the tests use the variables
# The words of the tests of lcd-setup.
. tests/tap.sh

PATH=$PWD/$1/sanitized:$PATH
export ASAN_OPTIONS=detect_leaks=0
tmp=$(mktemp -d)
trap 'rm -r "$tmp"' EXIT
file=$tmp/config.txt

# shellcheck disable=SC2059 # the format is the text
given()
{
	rm -f "$file"*
	printf -- "$1" >"$file"
	cp "$file" "$tmp/before"
}

setup()
{
	lcd-setup --config "$file" "$@"
}

# turns NAME BEFORE AFTER ARGUMENT...: and a second run changes nothing.
# shellcheck disable=SC2059
turns()
{
	name=$1 after=$3
	given "$2"
	shift 3
	setup "$@" >"$tmp/out"
	status=$?
	is "$name" "status 0: $(printf -- "$after" | od -c)" "status $status: $(od -c <"$file")"
	has "$name, once" 'nothing to change' "$(setup "$@")"
}

# refuses NAME STATUS MESSAGE ARGUMENT...: and leaves the file alone.
refuses()
{
	name=$1 status=$2 message=$3
	shift 3
	fails "$name" "$status" "$message" setup "$@"
	is "$name: nothing is touched" "$file" "$(cmp "$file" "$tmp/before" && ls "$file"*)"
}

L='dtoverlay=auxlcd'
ALL='# lcd-setup added this [all], so that every model loads the display.\n[all]'
root=$tmp/root

# has_now PATH [TEXT]: a file of the system at $root.
has_now()
{
	mkdir -p "$(dirname "$root/$1")"
	printf '%s\n' "${2-}" >"$root/$1"
}
