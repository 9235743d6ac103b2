# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Lists: stress
load ledtrig-timer
plug stock
test-stress || echo 'test-stress failed' >&2
