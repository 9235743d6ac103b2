# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# The escapes of the kernel's charlcd.
# Lists: driver debug

HEART='{000a1f1f0e040000}'

use lit stock

shows 'clear' 'old\033[LR\033[2Jnew' 'new|'
shows 'home' '\fabc\ndef\033[HX' 'Xbc|def'
shows 'home keeps a shift' '\fabc\033[LR\033[HX' ' Xbc|'
shows 'display off' '\fabc\033[Ld' '|'
shows 'display on shows the text that was kept' 'd\033[LD' 'abcd|'

leaves 'cursor on' '\fab\033[LC' modes DCbNf
is 'the cursor is after the text' 2,0 "$(state cursor)"
leaves 'the cursor follows a goto' '\033[Lx5y1;' cursor 5,1
leaves 'the cursor stays on a full row' '\f0123456789ABCDEFG' cursor 15,0
leaves 'the cursor comes back from a glyph definition' '\f\001\033[LG1010203;' cursor 1,0
leaves 'blink on' '\033[LB' modes DCBNf
leaves 'cursor off' '\033[Lc' modes DcBNf
leaves 'blink off' '\033[Lb' modes DcbNf

leaves 'backlight off' '\033[L-' light 0
leaves 'backlight on' '\033[L+' light 1
leaves 'flash lights it' '\033[L-\033[L*' light 1
sleep 3.8
is 'a flash lasts 4 s' 1 "$(state light)"
sleep 0.6
is 'a flash ends' 0 "$(state light)"
put '\033[L+\033[L*'
sleep 5
is 'a flash leaves a lit backlight on' 1 "$(state light)"

shows 'cursor left' '\fabc\033[Ll\033[LlX' 'aXc|'
shows 'cursor left stops at the edge' '\fa\033[Ll\033[LlX' 'X|'
shows 'cursor left on a full row' '\f0123456789ABCDEFGH\033[Llx' '0123456789ABCDEx|'
shows 'cursor right' '\fabc\r\033[LrX' 'aXc|'
shows 'cursor right stops past the last cell' '\f\033[Lx14;\033[Lr\033[Lr\033[Lry\033[Llx' \
	'               x|'
shows 'shift left' '\fabc\ndef\033[LL' 'bc|ef'
shows 'shift right' '\fabc\033[LR\033[LR\033[LL' ' abc|'
shows 'a shift goes round 40 columns' "\\fabc$(printf '\\033[LL%.0s' $(seq 38))" '  abc|'
shows 'kill to the end of the row' '\fabcdef\nkept\033[Lx2y0;\033[LkZ' 'abZ|kept'

leaves 'the 5x10 font' '\fone\ntwo\033[LF' modes DcbNF
leaves 'the 5x8 font' '\033[Lf' modes DcbNf
leaves 'one line' '\033[Ln' modes Dcbnf
sees 'one line hides the second row' 'one|'
shows 'two lines bring it back' '\033[LN' 'one|two'

sim zero
leaves 'init switches display, cursor and blink on' '\033[Ld\033[L-\033[LI' modes DCBNf
holds 'init reaches the controller' [ "$(state flickers)" -gt 0 ]
is 'init leaves the backlight alone' 0 "$(state light)"
shows 'init clears and homes' 'abc\nde\033[LI\033[Lc\033[Lbx' 'x|'

shows 'goto, with a part alone' '\f\033[Lx3y1;x\033[Ly0;y' '    y|   x'
shows 'goto in the other order' '\f\033[Ly1x2;x' '|  x'
shows 'goto with leading zeros' '\f\033[Lx002y001;x' '|  x'
shows 'a malformed goto is ignored' '\fa\033[Lxy1;b' 'ab|'
shows 'a goto with a stray letter swallows nothing after it' '\fa\033[Lx3zb' 'azb|'
shows 'text right of the screen is dropped' '\f\033[Lx16;lost\033[Lx1;back' ' back|'
shows 'rows 2 and 3 are past the screen' '\f\033[Ly2;lost\033[Ly7;lost\033[Ly1x0;back' '|back'
shows 'from 4 on, rows count modulo 4' '\f\033[Lx0y5;Hi\033[Lx1y4;ho' ' ho|Hi'
shows 'a huge number does not wrap round' '\f\033[Lx4294967297;lost' '|'

shows 'a glyph' '\f\033[LG1000a1f1f0e040000;\001' "$HEART|"
shows 'hex in upper case' '\f\033[LG2000A1F1F0E040000;\002' "$HEART|"
shows 'fewer bytes change only those rows, at once' '\033[LG21111;' '{11111f1f0e040000}|'
shows 'there is no glyph 8' '\f\033[LG81f;\000x' '{0000000000000000}x|'
shows 'an unknown letter is text' '\f\033[Lzebra' 'zebra|'
