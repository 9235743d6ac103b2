# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Lists: old-tools
PATH=/opt/libgpiod-1:$PATH
# shellcheck source=tests/guest/pin-tools.sh
. ./pin-tools.sh
