#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# run.sh SUITE ARGUMENT...: runs a host suite. Anything on its stderr fails it, as a misspelt word
# does. The last line is its exit status.
. tests/tap.sh

{ complaints=$("$@" 2>&1 >&3 3>&-); } 3>&1
status=$?
is "${1##*/} runs without an error" '' "$complaints"
echo "exit status $status"
