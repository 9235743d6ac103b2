#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Passes a guest's console on, and succeeds if the guest's command did.
exec awk '/^guest exit status / { ok = !$4; next } { print; fflush() } END { exit !ok }'
