# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Terminal escapes, UTF-8 and long text.
# Lists: driver debug

# reads NAME FORMAT TEXT: with drawn glyphs recognised by their dots.
reads()
{
	put "$2"
	is "$1" "$3" "$(view text)"
}

use lit stock

shows 'a degree sign' '\f30°C' '30<df>C|'
shows 'a byte that is not UTF-8 is a code' '\f21\337C' '21<df>C|'
shows 'also at the very end' '\f21\337' '21<df>|'
reads 'seven right letters' '\fşğıäöüЖ' 'şğıäöüЖ|'
is 'three from the ROM, four drawn' '{}{}{}<e1><ef><f5>{}|' "$(glass | sed 's/{[^}]*}/{}/g')"
shows 'look-alikes take no slot' '\fАВС \342\200\231 ｱ' "ABC ' <b1>|"
reads 'backslash and tilde are drawn on A00' '\fa\\b~' 'a\b~|'
shows 'what nobody has is a question mark' '\fa語b' 'a?b|'
shows 'a byte-order mark and CRLF' '\f\357\273\277one\r\ntwo\r\n' 'one|two'
shows 'CRLF blanks what is left of an older row' '\flonger\r\nx\r\nab\r\n' 'ab|x'
shows 'a combining accent joins its letter' '\fu\314\210x' '<f5>x|'
shows 'one past the end of the row joins nothing' '\f0123456789abcdeau\314\210' '0123456789abcdea|'
shows 'zero-width and control characters take no cell' '\fa\342\200\213\302\205\177\030b' 'ab|'
shows 'a file can switch its character set' '\f\033%%@ä\033%%Gä' '<c3><a4><e1>|'
shows 'which the next file does not inherit' '\f\033%%@' '|'
shows 'so it is in utf8' 'ä' '<e1>|'
set_attr rom a02
sees 'a new rom repaints the screen' '<e4>|'
set_attr rom cyrillic
shows 'the Cyrillic ROM' '\fЯд' '<b1><e3>|'
set_attr rom a00
shows 'units and kana take the cells that they need' '\f5℃ CO₂ ラジオ.' '5<df>C CO2 <d7><bc><de><b5>.|'
reads 'the signs of a status display' '\f☀☔⏭🔊🔔🔒₹✅' '☀☔⏭🔊🔔🔒₹✓|'

set_attr charset latin1
reads 'latin1 is Windows-1252' '\f21\260C \200\201\344\r\n\303\251' '21°C €ä|Ã©'
is 'and is read back so' "$(printf '21\260C \200\344')" "$(head -c 7 /dev/lcd)"
has 'which lcdctl knows' '│21°C €ä' "$(lcdctl show)"
put '\f\033%%Gż…Ж語'
is 'with stand-ins for the rest' "$(printf 'z\205*?')" "$(head -c 4 /dev/lcd)"
set_attr charset utf8

shows 'colour' '\f\033[1;32mOK\033[0m up' 'OK up|'
put '\fold' && put '\033[H\033[2J\033[3J'
shows 'what clear prints' new 'new|'
shows 'cursor address' '\f\033[2;5Hhi\033[;2fx' ' x|    hi'
shows 'moves' '\f\033[Ba\033[3Cb\033[Ac\033[4Dd\033[9Ge\033[2df' '  d  c  e|a   b    f'
shows 'moves are clamped' '\f\033[99;99Hz\033[99A\033[99999999999Da' 'a|               z'
shows 'erase in a row' '\fabcdef\nabcdef\033[1;3H\033[K\033[2;3H\033[1K' 'ab|   def'
shows 'erase a whole row' '\fabc\ndef\033[2K' 'abc|'
shows 'erase below' '\fabc\ndef\033[1;2H\033[J' 'a|'
shows 'erase above' '\fabc\ndef\033[2;2H\033[1J' '|  f'
shows 'save and restore' '\fa\0337\nb\0338c\033[s\n\033[ud' 'acd|b'
leaves 'show the cursor' '\033[?25h' modes DCbNf
leaves 'hide the cursor' '\033[?25l' modes DcbNf
shows 'reset' 'junk\033[Ld\033cnew' 'new|'
shows 'strings are ignored' '\fa\033]0;title\007b\033]8;;url\033\\c\033Pq#0\033\\d' 'abcd|'
shows "the Linux console's palette has no end mark" '\fa\033]P1ff0000b\033]Rc' 'abc|'
shows 'a newline ends a sequence' '\fa\033]0;title\nb\033[1\nc' 'c|b'
shows 'ESC starts a new sequence' '\fa\033[12\033[Cb' 'a b|'
shows 'a sequence past 512 bytes is abandoned' "\\f\\033]$(printf %0510d 0)end" 'end|'

for term in xterm xterm-256color linux screen screen-256color tmux tmux-256color vt100 auxlcd; do
	export TERM=$term
	put '\fstale\nstale\033[LC'
	{
		clear
		printf 'abcdef'
		tput cup 1 3
		tput setaf 2
		printf green
		tput sgr0
		printf .
		tput cup 0 2
		tput el
		tput civis
	} >/dev/lcd
	sees "clear and tput for $term" 'ab|   green.'
	[ $term = vt100 ] || is "civis for $term" none "$(state cursor)"
done
{ tput flash && tput cvvis && tput cup 1 1 && tput cuu1 && tput cub1; } >/dev/lcd
is 'terminfo reaches blink and the moves' 'DCBNf 0,0' "$(state modes) $(state cursor)"
put '\033c'

shows 'erase characters' '\fabcdef\033[1;2H\033[3X' 'a   ef|'
# The real watch, with texts for which curses erases, deletes, steps back, wraps and scrolls.
for term in xterm linux; do
	: >/tmp/watched
	TERM=$term LINES=2 COLUMNS=16 /bin/watch -tn 0.2 cat /tmp/watched >/dev/lcd </dev/null &
	while IFS=: read -r text screen; do
		printf '%b' "$text" >/tmp/watched
		sleep 1
		sees "watch for $term shows $screen" "$screen"
	done <<-'END'
		abcdefghijklmno\nsecond row 1009:abcdefghijklmno|second row 1009
		a            no\nsecond row 1019:a            no|second row 1019
		a            no\nsecond row 2010:a            no|second row 2010
		a            no\nsecond row 3010:a            no|second row 3010
		second row 3010\nthe next comes:second row 3010|the next comes
		one goes above\nsecond row 3010:one goes above|second row 3010
		0123456789abcdefghijklmn:0123456789abcdef|ghijklmn
		============\nx:============|x
	END
	kill $!
	wait
done
put '\033c'

export TERM=xterm
mkdir -p /tmp/ls/dir && touch /tmp/ls/file
/bin/ls --color=always /tmp/ls >/tmp/coloured
has 'ls prints colours' "$(printf '\033[')" "$(cat /tmp/coloured)"
cat /tmp/coloured >/dev/lcd
sees 'ls --color=always' 'dir|file'
printf 'a needle here\nhay\nneedles\n' | /bin/grep -n --color=always needle >/dev/lcd
sees 'grep --color=always' '1:a needle here|3:needles'

set_attr overflow wrap
shows 'wrap' '\f0123456789ABCDEFGHIJ' '0123456789ABCDEF|GHIJ'
shows 'a full row and a newline skip no row under wrap' '\f0123456789ABCDEF\nx' '0123456789ABCDEF|x'
set_attr scroll 1
shows 'wrap scrolls' '\fgone\n0123456789ABCDEFGH' '0123456789ABCDEF|GH'
set_attr overflow cut
shows 'a code at the very end scrolls too' '\fone\ntwo\n\337' 'two|<df>'
for move in '[2G' '[C' '[Lx1;' '[Lr' '[3C\033[2D' '[3G\033[Ll'; do
	shows "a move along the new row, $move, still scrolls" "\\fone\\ntwo\\n\\033${move}X" 'two| X'
done

put '\f'
printf 'one\ntwo\n' >/tmp/log
tail -f /tmp/log >/dev/lcd &
sleep 2
sees 'a last newline costs no row' 'one|two'
printf 'three\nfour\nfive\n' >>/tmp/log
sleep 2
sees 'tail -f shows the newest lines' 'four|five'
kill $!
set_attr scroll 0

title=$(seq -s '' 10 59)
set_attr overflow marquee
shows 'a marquee starts at its beginning' "\\f$title\\nstill" '1011121314151617|still'
sleep 0.9
sees 'it slides a cell every 400 ms, and a short row stays' '1112131415161718|still'
shows 'the same text does not restart it' "\\f$title\\nother" '1112131415161718|other'
sleep 36
sees 'the end of 100 characters comes, then the beginning' '56575859    1011|other'
set_attr marquee_ms 1000
shows 'new text restarts it' "\\fx$title" 'x101112131415161|'
sleep 1.1
sees 'marquee_ms sets the pace' '1011121314151617|'

# ticks NAME BEFORE AFTER GLASS: the row changes when it has slid by two cells.
ticks()
{
	put '\f'
	put "\\f$2"
	sleep 2.5
	shows "$1" "\\f$3" "$4|"
}

song='Moonlight Sonata'
ticks 'a time that ticks keeps the place' "$song 3:58" "$song 3:59" 'onlight Sonata 3'
ticks 'and so does one that gains a digit' "$song 9:59" "$song 10:00" 'onlight Sonata 1'
ticks 'or an hour' "$song 59:59" "$song 1:00:00" 'onlight Sonata 1'
ticks 'or a thousand' "$song 999" "$song 1,000" 'onlight Sonata 1'
ticks 'or decimals' "$song 2" "$song 1.5" 'onlight Sonata 1'
ticks 'or a plus' "$song 0" "$song +1" 'onlight Sonata +'
ticks 'or a sign' "$song 0.0" "$song -0.1" 'onlight Sonata -'
ticks 'or a digit in place of its padding' "$song  9 %%" "$song 10 %%" 'onlight Sonata 1'
ticks 'also in controller codes' "\\033%%@$song 3:58" "\\033%%@$song 3:59" 'onlight Sonata 3'
ticks 'another letter restarts it' "$song 3:58 a" "$song 3:58 b" "$song"
ticks 'so does another mark after a number' "$song 3:58." "$song 3:58," "$song"
ticks 'and a number that goes' "$song 3:58 a" "$song a" "$song"

ticks 'margins stand still while the rest slides' "> $song 3:58\\033[=2;5s" \
	"> $song 3:59\\033[=2;5s" '> onlight S 3:59'
ticks 'the text keeps its place whatever is in them' "$song play\\033[=0;5s" \
	"$song paused\\033[=0;7s" 'onlight S paused'
sleep 10
sees 'its end and its start pass beside them' 'nata    M paused|'
shows 'the next writer of the row has all of it' "\\033[H$song again" "$song|"
shows 'even one that changes a single cell' "\\f$song 3:58\\033[=0;5s\\033[Hm" 'moonlight Sonata|'
shows 'a newline or another row leaves them' "\\f$song 3:58\\033[=0;5s\\nx" 'Moonlight S 3:58|x'
shows 'text that fits is left alone' '\fShort 3:58\033[=0;5s' 'Short 3:58|'
shows 'and so are margins that leave no room' "\\f$song 3:58\\033[=8;8s" "$song|"
set_attr marquee_ms 50
put '\f'
put "\\f$(printf %0255d 0)AB"
sleep 12.52
has 'a row holds 256 characters' '0A    0' "$(glass)"
is 'a reader sees new text from its start, even before the paint' 'Hello' \
	"$({ printf '\fHello' && read -r row </dev/lcd && echo "$row" >&3; } 3>&1 >/dev/lcd)"
set_attr overflow cut
costs 'nothing slides under cut' 0 sleep 2
