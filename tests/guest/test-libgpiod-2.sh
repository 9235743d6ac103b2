# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Lists: tools
PATH=/opt/libgpiod-2:$PATH
# shellcheck source=tests/guest/pin-tools.sh
. ./pin-tools.sh
