# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# The control bytes, and the raw character set.
# Lists: driver debug

BELL='{040e0e0e1f000400}'
BAR='{1f00000000000000}'

use lit stock
set_attr charset raw

shows 'newline goes to the next row' '\fone\ntwo' 'one|two'
shows 'newline blanks the rest of the row' '\fabcdef\rxy\nz' 'xy|z'
shows 'newline on the last row goes to the first' '\fone\ntwo\nX' 'Xne|two'
shows 'return goes to the start of the row' '\f\nabcd\rX' '|Xbcd'
shows 'return and newline blank the row under raw' '\fabcd\r\nX' '|X'
shows 'form feed clears and goes home' 'old\nold\fnew' 'new|'
shows 'form feed undoes a shift' '\033[LR\033[LR\fnew' 'new|'
shows 'backspace blanks the cell before' '\fabc\b\bX' 'aX|'
shows 'backspace in column 0 blanks that cell' '\fabc\r\b' ' bc|'
shows 'backspace on a full row blanks its last cell' '\f0123456789ABCDEFG\b' '0123456789ABCDE|'
shows 'tab is one space' '\fabc\r\tX' ' Xc|'
shows 'text past the end of a row is dropped' '\f0123456789ABCDEFGHIJ' '0123456789ABCDEF|'
shows 'a full row and a newline skip no row' '\f0123456789ABCDEF\nx' '0123456789ABCDEF|x'
shows 'all controls together' '\fabcd\rX\tY\nqrs\b\bT' 'X Y|qT'

put '\033[LG01f;\033[LG3040e0e0e1f000400;\033[LG6001f;\033[LG7040e0e0e1f000400;'
shows 'NUL and BEL are glyphs' '\f\000\007\001' "$BAR$BELL{0000000000000000}|"
shows '11, 14 and 15 are glyphs under raw' '\f\013\016\017' "$BELL{001f000000000000}$BELL|"
shows 'every other byte is a code' '\f\020\037\\~\177\200\303\244\377' \
	'<10><1f><5c><7e><7f><80><c3><a4><ff>|'

set_attr charset utf8
shows '11, 14 and 15 are nothing under utf8' '\fa\013\016\017b' 'ab|'
shows 'glyphs are the same under utf8' '\f\000\007' "$BAR$BELL|"
