# SPDX-License-Identifier: GPL-2.0
"""Turns a terminal's lines of coloured blocks into a PPM image, as that terminal shows them."""
import re
import sys

SCALE = 4
PIECE = re.compile(r"\033\[([34])8;2;(\d+);(\d+);(\d+)m|\033\[[\d;]*m|(.)")

colours = {}
rows = []
for line in sys.stdin.buffer.read().decode().splitlines():
    upper, lower = [], []
    for layer, red, green, blue, block in PIECE.findall(line):
        if layer:
            colours[layer] = bytes((int(red), int(green), int(blue)))
        elif block:
            upper.append(colours["3" if block in "▀█" else "4"])
            lower.append(colours["3" if block in "▄█" else "4"])
    rows += [upper, lower]

sys.stdout.buffer.write(b"P6\n%d %d\n255\n" % (len(rows[0]) * SCALE, len(rows) * SCALE))
for row in rows:
    sys.stdout.buffer.write(b"".join(dot * SCALE for dot in row) * SCALE)
