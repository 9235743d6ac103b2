#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# run.sh [--started] SUITE...: runs test-SUITE.sh for each. Anything on its stderr fails it.
# --started is for a Pi that has started by itself, where devices bind without being told to.
. ./lib.sh

export CMOCKA_MESSAGE_OUTPUT=TAP
if [ "$1" = --started ]; then
	shift
else
	start_by_hand
fi
for suite; do
	echo "# $suite"
	sh -c '. ./lib.sh; . "$0"; finish; echo "ended" >&2' "./test-$suite.sh" \
		</dev/null 2>/tmp/stderr
	is "$suite runs to its end without an error" ended "$(cat /tmp/stderr)"
done
