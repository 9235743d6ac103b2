# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# A starter kit on a fresh card, as its new owner meets it.
# Lists: kit
# shellcheck source=tests/demo/kit.sh
. ./kit.sh

kit 0x3f
is 'a fresh card has no display and no I2C' '' "$(find /dev -name 'lcd*' -o -name 'i2c-*')"
lcd-setup i2c addr=0x3f >/dev/null
shows 'with the screw wrong, the glass is blank' Hello '|'
screw
sees 'and once it is turned, the text is there' 'Hello|'
