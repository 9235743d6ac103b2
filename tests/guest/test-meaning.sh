# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# lcdctl does what was meant, or says why not.
# Lists: scripts

# means NAME TEXT ARGUMENT...: lcdctl succeeds in silence, and the screen shows the text.
means()
{
	means_name=$1 means_text=$2
	shift 2
	is "$means_name" "$means_text" "$(checked lcdctl "$@" 2>&1 && view text)"
}

use lit stock
title='Moonlight Sonata'
means 'without a marquee a title is cut' 'Moonlight S 3:59|' row 0 "$title" 3:59
means 'a label goes before two texts' 'A Moonlight 3:59|' row --label A 0 "$title" 3:59
set_attr overflow marquee
set_attr marquee_ms 1000
means 'with one, it starts the same' 'Moonlight S 3:59|' row 0 "$title" 3:59
sleep 2.5
means 'and slides, keeping its place as the time ticks' 'onlight So 10:00|' row 0 "$title" 10:00
is 'with no process left behind' '' "$(pidof lcdctl)"
means 'the next writer has the whole row' 'Another title th|' row 0 'Another title that is long'
put '\f'
lcdctl row --label Now 0 "$title"
sleep 2.5
sees 'a label stays at the left' 'Now onlight Sona|'
means 'a text that fits stays flush right' 'Now        Elise|' row --label Now 0 Elise
fails 'with --wrap, the advice is not a marquee that is set' 0 'leave out --wrap' \
	lcdctl print --wrap "$title $title $title"
set_attr overflow cut

put '\f'
