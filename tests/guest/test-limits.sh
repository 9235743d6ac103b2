# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Lists: limits
use lit stock
test-limits || echo 'test-limits failed' >&2
