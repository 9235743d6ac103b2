#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# report.sh [-v] LOG...: shows what failed, and adds up the results. -v shows what passed too.
#
# A log that does not end in an exit status of 0 is a failure of its own:
# that catches a crash, an oops, a hang and a guest that never started.

verbose=0
if [ "$1" = -v ]; then
	verbose=1
	shift
fi

awk -v verbose=$verbose '
function close_log() {
	if (name == "")
		return
	if (!finished || !results) {
		failed++
		print "not ok - " name " did not run to its end. Its last lines:"
		system("tail -n 40 " name)
	}
}
FNR == 1 { close_log(); name = FILENAME; finished = results = telling = 0; logs++ }
# cmocka writes a skip as "not ok 3 # SKIP".
/^(ok .*|not ok [0-9]+ )# SKIP/ { skipped++; results++; telling = 0; print; next }
/^ok / { passed++; results++; telling = 0; if (verbose) print; next }
/^not ok / { failed++; results++; telling = 1; print name ": " $0; next }
/^#/ && (telling || verbose) { print }
/exit status 0$/ { finished = 1 }
/Kernel panic/ { finished = 0 }
END {
	close_log()
	failed += ARGC - 1 - logs
	printf "%d passed, %d failed%s\n", passed, failed, skipped ? ", " skipped " skipped" : ""
	exit failed > 0
}' "$@"
