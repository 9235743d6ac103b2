#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# run.sh SUITE...: runs test-SUITE.sh for each. Anything on its stderr fails it.
. ./lib.sh

export CMOCKA_MESSAGE_OUTPUT=TAP
start_by_hand
for suite; do
	echo "# $suite"
	sh -c '. ./lib.sh; . "$0"; finish; echo "ended" >&2' "./test-$suite.sh" \
		</dev/null 2>/tmp/stderr
	is "$suite runs to its end without an error" ended "$(cat /tmp/stderr)"
done
