# SPDX-License-Identifier: GPL-2.0
"""A character LCD under auxlcd. Copy this file into the folder of your own script.

    from lcd import LCD

    lcd = LCD()
    lcd.show("Hello\\n21.5°C")

Rows and columns count from 0. Each method returns True once the display has followed. If the
display does not answer, as with a loose wire, the method says so and returns False.
"""
import errno
import os
import pathlib
import re
import sys

# Codes 0 to 7 are your own glyphs. Any other control character could act as a command.
CONTROLS = re.compile("[\x08-\x1f\x7f-\x9f]")
NO_ANSWER = (errno.EIO, errno.ENODEV, errno.ENOENT)


class LCD:
    """The display. Its size is in `columns` and `rows`."""

    def __init__(self, device="/dev/lcd"):
        if not pathlib.Path(device).is_char_device():
            raise OSError(f"there is no display at {device}; run lcd-setup --check")
        self.device = device
        self.columns = self._attribute("columns")
        self.rows = self._attribute("rows")
        self._answered = True

    def show(self, text):
        """Replace the whole screen, without a flicker. Each line of the text is a row."""
        lines = str(text).splitlines()[:self.rows]
        return self._send("\f" + "".join(self._at(row, 0, line) for row, line in enumerate(lines)))

    def line(self, text, row):
        """Replace one row, and leave the others."""
        return self._send(self._at(row, 0, "") + "\033[2K" + self._at(row, 0, text))

    def write(self, text, row=0, column=0):
        """Put text at a place, and leave the rest of its row."""
        return self._send(self._at(row, column, text))

    def clear(self):
        """Empty the screen."""
        return self._send("\f")

    def backlight(self, on):
        """Switch the light on or off. One that is wired straight to 5 V stays on."""
        return self._send("\033[L+" if on else "\033[L-")

    def glyph(self, number, dots):
        """Draw glyph 0 to 7 from eight numbers, one for each row of dots. chr(number) shows it."""
        if number not in range(8) or len(dots) > 8 or any(row not in range(32) for row in dots):
            raise ValueError("a glyph needs a number from 0 to 7, and up to 8 rows from 0 to 31")
        return self._send(f"\033[LG{number:d}{bytes(dots).hex():0<16};")

    def _attribute(self, name):
        node = os.stat(self.device).st_rdev
        with open(f"/sys/dev/char/{os.major(node)}:{os.minor(node)}/{name}") as attribute:
            return int(attribute.read())

    def _at(self, row, column, text):
        if row not in range(self.rows) or column not in range(self.columns):
            raise ValueError(f"row {row}, column {column} is not on the display: rows go from 0 to "
                             f"{self.rows - 1}, and columns from 0 to {self.columns - 1}")
        return f"\033[Lx{column:d}y{row:d};" + CONTROLS.sub(" ", str(text))

    def _send(self, commands):
        # Closing the file waits for the screen. Unlike "w", "r+" never creates a plain file.
        try:
            with open(self.device, "r+b", buffering=0) as display:
                display.write(("\033%G" + commands).encode("utf-8", "replace"))
        except OSError as error:
            if error.errno not in NO_ANSWER:
                raise
            if self._answered:
                print(f"{self.device} does not answer; check its wires", file=sys.stderr)
            self._answered = False
        else:
            self._answered = True
        return self._answered
