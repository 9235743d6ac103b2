# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# The words that every test in shell uses. They print TAP.

# is NAME EXPECTED ACTUAL
is()
{
	if [ "$2" = "$3" ]; then
		printf 'ok - %s\n' "$1"
	else
		printf 'not ok - %s\n' "$1"
		printf 'expected: %s\n     got: %s\n' "$2" "$3" | sed 's/^/# /'
	fi
}

# has NAME PART TEXT
has()
{
	case $3 in
	*"$2"*) is "$1" "$2" "$2" ;;
	*) is "$1" "... $2 ..." "$3" ;;
	esac
}

# between NAME LEAST MOST ACTUAL: for a whole number that was measured.
between()
{
	if [ "$4" -ge "$2" ] && [ "$4" -le "$3" ]; then
		is "$1" "" ""
	else
		is "$1" "$2 to $3" "$4"
	fi
}

# holds NAME COMMAND...
holds()
{
	holds_name=$1
	shift
	if "$@"; then
		is "$holds_name" "" ""
	else
		is "$holds_name" "$*" "a failure"
	fi
}

# fails NAME STATUS PART COMMAND...: with that status, and one line on stderr.
fails()
{
	fails_name=$1 fails_status=$2 fails_part=$3
	shift 3
	fails_text=$("$@" 2>&1 >/dev/null)
	fails_text="status $?, $(printf '%s\n' "$fails_text" | wc -l) line: $fails_text"
	case $fails_text in
	"status $fails_status, 1 line: "*) has "$fails_name" "$fails_part" "$fails_text" ;;
	*) is "$fails_name" "status $fails_status, 1 line: ... $fails_part ..." "$fails_text" ;;
	esac
}

# checked COMMAND...: tells of a failure on stderr, where a pipe cannot hide it.
checked()
{
	"$@" || echo "$1: status $?" >&2
}

# outputs NAME TEXT COMMAND...: it succeeds, and stdout and stderr together are that text.
outputs()
{
	outputs_name=$1 outputs_text=$2
	shift 2
	is "$outputs_name" "$outputs_text" "$(checked "$@" 2>&1)"
}

# silent NAME COMMAND...: it succeeds, with nothing on stdout or stderr.
silent()
{
	silent_name=$1
	shift
	outputs "$silent_name" '' "$@"
}

# lacks NAME PATTERN COMMAND...: it succeeds, with nothing on stderr and no line that matches.
lacks()
{
	lacks_name=$1 lacks_pattern=$2
	shift 2
	is "$lacks_name" '' "$({ checked "$@" | grep -E -e "$lacks_pattern"; } 2>&1)"
}

skip()
{
	printf 'ok - %s # SKIP %s\n' "$1" "$2"
}
