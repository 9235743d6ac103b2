# SPDX-License-Identifier: GPL-2.0
"""A character LCD under auxlcd.

    from auxlcd import LCD

    lcd = LCD()
    lcd.show("Hello\\n21.5°C")

Rows and columns count from 0. Each method returns True once the display has followed. If the
display does not answer, as with a loose wire, the method says so and returns False.
"""
import contextlib
import errno
import os
import pathlib
import re
import sys
from typing import Iterator, Optional, Sequence, Union

# Codes 0 to 7 are your own glyphs. Any other control character could act as a command.
CONTROLS = re.compile("[\x08-\x1f\x7f-\x9f]")
NO_ANSWER = (errno.EIO, errno.ENODEV, errno.ENOENT)
STAY_IN_ROW = "\033[?7l{}\033[?7h"


def _as_text(value: object) -> str:
    """Bytes are taken for a program's output, whose last line end is not part of the text."""
    if isinstance(value, (bytes, bytearray)):
        return value.decode("utf-8", "replace").rstrip("\r\n")
    return str(value)


class LCD:
    """The display, which is `device`, LCD_DEVICE or /dev/lcd. Its size is in `columns` and `rows`.

    With a `size` such as "20x4", the device may be a plain file.
    """

    def __init__(self, device: Union[str, "os.PathLike[str]", None] = None,
                 size: Optional[str] = None) -> None:
        self.device = device or os.environ.get("LCD_DEVICE") or "/dev/lcd"
        if size and not re.fullmatch("[1-9][0-9]*x[1-9][0-9]*", size):
            raise ValueError(f"a size is like '20x4', and not {size!r}")
        if size and not os.path.abspath(self.device).startswith("/dev/"):
            pathlib.Path(self.device).touch()
        elif not pathlib.Path(self.device).is_char_device():
            raise OSError(f"there is no display at {self.device}; run lcd-setup --check")
        self.columns, self.rows = map(int, size.split("x") if size else self._find_size())
        self._answered = True
        self._frame: Optional[str] = None

    def show(self, text: object) -> bool:
        """Replace the whole screen, without a flicker. Each line of the text is a row."""
        lines = _as_text(text).splitlines()[:self.rows]
        rows = "".join(self._at(row, 0, line) for row, line in enumerate(lines))
        return self._send("\f" + STAY_IN_ROW.format(rows))

    def line(self, text: object, row: int) -> bool:
        """Replace one row, and leave the others."""
        new = self._at(row, 0, text)
        return self._send(self._at(row, 0, "") + "\033[2K" + STAY_IN_ROW.format(new))

    def write(self, text: object, row: int = 0, column: int = 0) -> bool:
        """Put text at a place, and leave the rest of its row."""
        return self._send(self._at(row, column, text))

    def clear(self) -> bool:
        """Empty the screen."""
        return self._send("\f")

    def backlight(self, on: bool) -> bool:
        """Switch the light on or off. One that is wired straight to 5 V stays on."""
        return self._send("\033[L+" if on else "\033[L-")

    def cursor(self, on: bool = True) -> bool:
        """Show or hide an underline where the last text ended. write("", row, column) moves it."""
        return self._send("\033[LC" if on else "\033[Lc")

    def blink(self, on: bool = True) -> bool:
        """Start or stop a blinking block at that place."""
        return self._send("\033[LB" if on else "\033[Lb")

    def glyph(self, number: int, dots: Sequence[int]) -> bool:
        """Draw glyph 0 to 7 from eight numbers, one for each row of dots. chr(number) shows it."""
        if number not in range(8) or len(dots) > 8 or any(row not in range(256) for row in dots):
            raise ValueError("a glyph needs a number from 0 to 7, and up to 8 rows from 0 to 255")
        return self._send(f"\033[LG{number:d}{bytes(row & 31 for row in dots).hex():0<16};")

    @contextlib.contextmanager
    def frame(self) -> Iterator["LCD"]:
        """Hold back the calls in a `with` block, and show them together at its end."""
        if self._frame is not None:
            yield self
            return
        self._frame = ""
        try:
            yield self
            commands = self._frame
        finally:
            self._frame = None
        self._send(commands)

    def _find_size(self) -> Sequence[Union[int, str]]:
        node = os.stat(self.device).st_rdev
        folder = pathlib.Path(f"/sys/dev/char/{os.major(node)}:{os.minor(node)}")
        with contextlib.suppress(FileNotFoundError):
            return [(folder / name).read_text() for name in ("columns", "rows")]

        # A container may have no /sys. A read gives a full line for each row.
        if os.path.exists("/sys/dev/char") or not pathlib.Path(self.device).name.startswith("lcd"):
            raise OSError(f"{self.device} is not a display of auxlcd's; run lcd-setup --check")
        rows = pathlib.Path(self.device).read_bytes().split(b"\n")[:-1]
        try:
            return len(rows[0].decode("utf-8")), len(rows)
        except UnicodeDecodeError:
            return len(rows[0]), len(rows)

    def _at(self, row: object, column: object, text: object) -> str:
        if isinstance(row, (str, bytes)) or isinstance(column, (str, bytes)):
            raise ValueError('the text comes first, as in lcd.write("CPU", row=1, column=0)')
        if row not in range(self.rows) or column not in range(self.columns):
            raise ValueError(f"row {row}, column {column} is not on the display: rows go from 0 to "
                             f"{self.rows - 1}, and columns from 0 to {self.columns - 1}")
        return f"\033[Lx{column:d}y{row:d};" + CONTROLS.sub(" ", _as_text(text))

    def _send(self, commands: str) -> bool:
        if self._frame is not None:
            self._frame += commands
            return self._answered

        # Closing the file waits for the screen. Without O_CREAT, no plain file is ever made.
        try:
            with open(os.open(self.device, os.O_WRONLY | os.O_APPEND), "wb", 0) as display:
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
