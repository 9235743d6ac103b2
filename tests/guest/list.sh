#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# list.sh LIST: prints the guest suites whose line "# Lists: ..." names LIST.
# list.sh --check LIST...: fails if a suite is in no list, or in one that is not among these.
set -eu

lists_of()
{
	sed -n 's/^# Lists://p' "$1" | xargs
}

# among WORD WORDS
among()
{
	case " $2 " in
	*" $1 "*) return 0 ;;
	*) return 1 ;;
	esac
}

check()
{
	for file in tests/guest/test-*.sh; do
		lists=$(lists_of "$file")
		if [ -z "$lists" ]; then
			echo "$file would never run: give it a line \"# Lists:\" with any of: $*" >&2
			exit 1
		fi
		for list in $lists; do
			among "$list" "$*" && continue
			echo "$file: there is no list \"$list\"; the lists are: $*" >&2
			exit 1
		done
	done
}

# In the order of their names, except that leaks judges what the others left and so comes last.
print_suites()
{
	suites='' last=''
	for file in tests/guest/test-*.sh; do
		among "$1" "$(lists_of "$file")" || continue
		suite=$(basename "$file" .sh)
		case $suite in
		test-leaks) last=leaks ;;
		*) suites="$suites ${suite#test-}" ;;
		esac
	done
	echo "$suites $last" | xargs
}

if [ "$1" = --check ]; then
	shift
	check "$@"
else
	print_suites "$1"
fi
