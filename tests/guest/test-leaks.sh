# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# The last suite on the debug kernel. kmemleak reports what two scans have missed.
# Lists: debug debug-faults built-in stress

for module in auxlcd_st7528 auxlcd; do
	[ ! -e "/sys/module/$module/refcnt" ] || rmmod $module
done
for _ in 1 2; do
	sleep 6
	echo scan >/sys/kernel/debug/kmemleak
done
silent 'kmemleak finds nothing' head -n 60 /sys/kernel/debug/kmemleak
lacks 'the kernel reports nothing' 'BUG|WARNING|UBSAN|INFO:' dmesg
has 'lockdep has not given up' 'debug_locks: 1' "$(tr -s ' ' </proc/lockdep_stats)"
