#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0
"""Prints ucd-tables.h from the Unicode Character Database. Run by "make unicode"."""

import pathlib
import re

UCD = '/usr/share/unicode'
VERSION = 15.0  # later characters are left out, so that any newer database gives the same tables
SPELLING_MAX = 8  # as in ucd.h
ROW_BYTES = 40  # as in ucd.c; this length wastes least
# A row is read from its start, and this sign must be quick: in Windows-1252 it is a single byte.
ROW_STARTS = '™'

BLOCKS = r'Latin|Greek|Cyrillic|IPA|Phonetic|Spacing Modifier|Hiragana|Katakana'
# The font draws these, and charset.c knows their stand-ins.
PLAIN = r'[A-Za-zÆÐÞæðþĸŊŋŒœΑ-ωЀ-џ]'
# Words of a letter's name that do not name a plain letter themselves.
NAMED = dict(pair.split('=') for pair in '''
    SCHWA=E ESH=S EZH=Z YOGH=Z WYNN=W ETH=D ENG=N THORN=P HWAIR=H GAMMA=Γ ALPHA=A BETA=B DELTA=D
    IOTA=I UPSILON=U OMEGA=W LAMBDA=L PHI=F CHI=X KOPPA=Q DIGAMMA=F KAI=K LUNATE=C SHHA=H YAT=E
    PALOCHKA=I IZHITSA=V FITA=Θ YUS=A HARD=Ъ SEMISOFT=Ь UK=У STRAIGHT=Y DZE=S DZWE=S ZJE=З DZJE=З
    SJE=С TJE=Т LHA=Л RHA=Р ZEMLYA=З TWO=2 THREE=3 TRESILLO=3 CUATRILLO=4 FIVE=5 SIX=6 CLICK=!
    GLOTTAL=' PHARYNGEAL=' SALTILLO=' HORN=Y DOT=· COLON=:'''.split())


def records(file):
    with open(f'{UCD}/{file}.txt', encoding='utf-8') as lines:
        for line in lines:
            fields = [field.strip() for field in line.split('#')[0].split(';')]
            if fields[0]:
                ends = [int(end, 16) for end in fields[0].split('..')]
                yield range(ends[0], ends[-1] + 1), fields[1:]


def having(file, wanted):
    return {chr(code) for codes, fields in records(file) if wanted(fields[0]) for code in codes}


assigned = having('DerivedAge', lambda age: float(age) <= VERSION)
data = {chr(codes[0]): fields for codes, fields in records('UnicodeData')
        if chr(codes[0]) in assigned}
by_name = {fields[0]: ch for ch, fields in data.items()}
in_blocks = having('Blocks', lambda name: re.search(BLOCKS, name))
no_width = ({ch for ch in data if re.match('M|C[cf]|Z[lp]', data[ch][1])} |
            having('DerivedCoreProperties', 'Default_Ignorable_Code_Point'.__eq__) |
            having('emoji/emoji-data', 'Emoji_Modifier'.__eq__) |
            having('HangulSyllableType', ('V', 'T').__contains__))
font = pathlib.Path(__file__).with_name('dots.c').read_text(encoding='utf-8')
drawn = set(''.join(re.findall(r'^\t"(.*)", \{$', font, re.MULTILINE)))


def decomposition(ch):
    return ''.join(chr(int(code, 16)) for code in data[ch][4].split() if code[0] != '<')


accented = {ch: decomposition(ch) for ch in data
            if re.fullmatch(r'\w{4} 03[0-6]\w', data[ch][4]) and ch not in no_width}
half_width = {decomposition(ch): ch for ch in map(chr, range(0xff61, 0xffa0))}


def arms(name):
    """Of a box-drawing character. Half a line counts as a whole one."""
    name = name.replace('VERTICAL', 'UP DOWN').replace('HORIZONTAL', 'LEFT RIGHT')
    found = set(name.split()) & {'UP', 'DOWN', 'LEFT', 'RIGHT'}
    return next((line for line in ({'UP', 'DOWN'}, {'LEFT', 'RIGHT'}) if found <= line), found)


def plain_letter(name):
    """The letter that is left of a name without its hooks, strokes and turns."""
    script = name.split()[0].replace('MODIFIER', 'LATIN')
    words = [word for word in name.split(' WITH ')[0].split()[1:]
             if word not in ('SMALL', 'CAPITAL', 'LETTER', 'LIGATURE', 'DIGRAPH', 'SYMBOL')]
    for word in words:
        letter = by_name.get(f'{script} CAPITAL LETTER {word}', '')
        letter = letter if re.match(PLAIN, letter) else NAMED.get(word)
        if letter:
            break
    else:
        if name.startswith('MODIFIER'):
            return "'"
        # Most of the rest are named after their sound.
        letter = words[-1] if script == 'LATIN' and len(words[-1]) == 2 else words[-1][0]
    return letter if 'CAPITAL' in name else letter.lower()


def stands_for(ch):
    """One step towards plain text, or None."""
    name, category, number = data[ch][0], data[ch][1], data[ch][7]
    if ch in half_width or ch in half_width.values() or ch in accented:
        return half_width.get(ch)
    if category == 'Zs':
        return '\xa0' if ch > '\xa0' else None
    if decomposition(ch)[:1] not in ('', ' '):
        return decomposition(ch)
    if name.startswith('HIRAGANA'):
        return by_name.get(name.replace('HIRAGANA', 'KATAKANA'))
    if name.startswith('KATAKANA LETTER') and ch < '\uffff':
        sound = name.split()[-1]
        return by_name['KATAKANA LETTER ' + (sound[1] if sound in ('WI', 'WE') else sound)]
    if category[0] == 'L' and ch in in_blocks and not re.match(PLAIN, ch):
        return plain_letter(name) if 'LETTER' in name or category != 'Lm' else None
    if re.match('BOX DRAWINGS (?!.*DIAGONAL)', name):
        light = next(box for box in '─│┌┐└┘├┤┬┴┼' if arms(data[box][0]) == arms(name))
        return light if light != ch else None
    if re.search('(CIRCLED|SQUARED) LATIN CAPITAL LETTER .$|^REGIONAL', name):
        return name[-1]
    return number if re.search('CIRCLED.* (DIGIT|NUMBER)', name) else None


def spell(ch):
    step = stands_for(ch) if ch in data else None
    return ''.join(map(spell, step.replace(' ', '\xa0'))) if step else ch


def can_show(ch):
    return ch not in no_width and (ch in in_blocks or '\u2000' <= ch < '\u2c00' or
                                   ch in half_width.values())


def runs(chars):
    found = []
    for code in sorted(map(ord, chars)):
        if found and found[-1][1] == code - 1:
            found[-1][1] = code
        else:
            found.append([code, code])
    return found


def quoted(text):
    return text.replace('\\', '\\\\').replace('"', '\\"')


def spelling_rows():
    rows = []
    for ch in sorted(data):
        text = spell(ch)
        if text == ch or not all(map(can_show, text)) or (len(text) > 1 and ch in drawn):
            continue
        assert len(text) <= SPELLING_MAX
        longer = rows and rows[-1][2] + ' ' * (ord(ch) - rows[-1][1]) + text
        if longer and len(quoted(longer).encode()) <= ROW_BYTES and ch not in ROW_STARTS:
            rows[-1][1:] = ord(ch), longer
        else:
            rows.append([ord(ch), ord(ch), text])
    return rows


def table(declaration, entries, per_line):
    print(f'\nstatic const {declaration}[] = {{')
    for at in range(0, len(entries), per_line):
        print('\t' + ' '.join(f'{entry},' for entry in entries[at:at + per_line]))
    print('};')


print(f'''/* SPDX-License-Identifier: GPL-2.0 AND Unicode-DFS-2016 */
/* Made by ucd.py from the data of Unicode {VERSION}, which is © Unicode, Inc. Do not edit. */''')
letters = sorted(accented)
table('struct range no_width',
      [f'{{ {first:#07x}, {last - first} }}' for first, last in runs(no_width)], 5)
table('struct accented accented',
      [f'{{ {ord(ch):#06x}, {ord(base):#06x}, {ord(mark) - 0x300:#04x} }}'
       for ch, (base, mark) in sorted(accented.items())], 3)
table('u16 accented_by_base', [letters.index(ch) for ch in sorted(letters, key=accented.get)], 18)
table('struct spellings spellings',
      [f'{{ {{ {first:#07x}, {last - first} }}, "{quoted(text)}" }}'
       for first, last, text in spelling_rows()], 1)
