# SPDX-License-Identifier: GPL-2.0
"""RPi.GPIO under lcd-run: the display's pins lead to lcd-run, and the others to the real module."""
import functools
import importlib.machinery
import importlib.util
import os
import socket
import struct
import sys
from types import ModuleType
from typing import Any, Optional

# As in message.h.
_FIND_PIN, _SET_PIN, _READ_PIN, _USES_PIN = range(4)
_OF_HEADER, _IS_OUTPUT, _LEADS_NOWHERE = 1, 2, 4
_SECRET_LENGTH = 32
_DOORS = os.environb.get(b"LCD_RUN_DOORS", b"")
_ADDRESS, _KEY = b"\0" + _DOORS[:_SECRET_LENGTH], _DOORS[_SECRET_LENGTH:]

# For where there is no real module. If there is one, its own values replace these.
LOW, HIGH = 0, 1
OUT, IN = 0, 1
BOARD, BCM, UNKNOWN = 10, 11, -1
PUD_OFF, PUD_DOWN, PUD_UP = 20, 21, 22
RISING, FALLING, BOTH = 31, 32, 33
SERIAL, SPI, I2C, HARD_PWM = 40, 41, 42, 43
RPI_REVISION = 3
RPI_INFO = {"P1_REVISION": 3, "REVISION": "", "TYPE": "Unknown", "MANUFACTURER": "Unknown",
            "PROCESSOR": "Unknown", "RAM": "Unknown"}
VERSION = "0.7.1"


def _nothing(*args: Any, **keywords: Any) -> None:
    """With no real pins, there are no edges to detect and no warnings to give."""


setwarnings = add_event_detect = add_event_callback = remove_event_detect = _nothing
event_detected = wait_for_edge = gpio_function = _nothing


def _load_real() -> Optional[ModuleType]:
    """Return the module that the program would have got, if there is one that runs here."""
    folders = [folder for folder in sys.modules["RPi"].__path__
               if not os.path.samefile(folder, os.path.dirname(__file__))]
    spec = importlib.machinery.PathFinder.find_spec(__name__, folders)
    if not spec or not spec.loader:
        return None
    try:
        module = importlib.util.module_from_spec(spec)
        spec.loader.exec_module(module)
    except (ImportError, RuntimeError, NotImplementedError):
        return None
    return module


_real = _load_real()
if _real:
    globals().update((name, value) for name, value in vars(_real).items() if name[0] != "_")

_mode: Optional[int] = None
_has_real_pins = False
_idle_levels: dict[int, int] = {}
_sender = socket.socket(socket.AF_UNIX, socket.SOCK_DGRAM)


def _tell(kind: int, number: int, detail: int) -> None:
    global _sender
    message = _KEY + struct.pack("iiii", kind, number, detail, 0)
    try:
        _sender.sendto(message, _ADDRESS)
    except OSError:
        # A daemon has closed the descriptor, and its number may be another file's by now.
        _sender.detach()
        _sender = socket.socket(socket.AF_UNIX, socket.SOCK_DGRAM)
        _sender.sendto(message, _ADDRESS)


def _ask(kind: int, number: int, detail: int) -> int:
    with socket.socket(socket.AF_UNIX, socket.SOCK_DGRAM) as link:
        link.bind("")
        link.connect(_ADDRESS)
        link.send(_KEY + struct.pack("iiii", kind, number, detail, 0))
        return int.from_bytes(link.recv(4), sys.byteorder, signed=True)


@functools.lru_cache(maxsize=None)
def _find_pin(channel: int, flags: int) -> int:
    return _ask(_FIND_PIN, channel, flags)


def _numbering() -> int:
    if _mode is None:
        raise RuntimeError("call GPIO.setmode(GPIO.BCM) or GPIO.setmode(GPIO.BOARD) first")
    return _OF_HEADER if _mode == BOARD else 0


def _display_gpio(channel: Any) -> Optional[int]:
    """Return the channel's GPIO, if that is one of the display's."""
    if not isinstance(channel, int):
        raise ValueError(f"a channel is a number, and not {channel!r}")
    gpio = _find_pin(channel, _numbering())
    return gpio if gpio >= 0 else None


def _listed(value: Any) -> list[Any]:
    return list(value) if isinstance(value, (list, tuple)) else [value]


def setmode(mode: int) -> None:
    """Choose between the GPIOs' numbers and the header's."""
    global _mode
    if _real:
        _real.setmode(mode)
    _mode = mode


def getmode() -> Optional[int]:
    """Return what setmode() was given."""
    return _mode


def setup(channel: Any, direction: int, *args: Any, **keywords: Any) -> None:
    """Make one channel, or each of a list, an input or an output."""
    global _has_real_pins
    options = dict(zip(("pull_up_down", "initial"), args), **keywords)
    flags = (_IS_OUTPUT if direction == OUT else 0) | (0 if _real else _LEADS_NOWHERE)
    for one in _listed(channel):
        if _display_gpio(one) is None:
            _tell(_USES_PIN, one, flags | _numbering())
            _idle_levels[one] = int(options.get("pull_up_down") == PUD_UP)
            if _real:
                _real.setup(one, direction, *args, **keywords)
                _has_real_pins = True
        elif direction == OUT and options.get("initial") in (LOW, HIGH):
            output(one, options["initial"])


def output(channel: Any, value: Any) -> None:
    """Set one channel, or each of a list, to one level or to each of a list."""
    channels, levels = _listed(channel), _listed(value)
    if len(levels) == 1:
        levels *= len(channels)
    if len(levels) != len(channels):
        raise RuntimeError(f"there are {len(channels)} channels, but {len(levels)} values")
    for one, level in zip(channels, levels):
        gpio = _display_gpio(one)
        if gpio is not None:
            _tell(_SET_PIN, gpio, bool(level))
        elif _real:
            _real.output(one, level)
        else:
            _idle_levels[one] = int(bool(level))


def input(channel: int) -> Any:
    """Return a channel's level."""
    gpio = _display_gpio(channel)
    if gpio is not None:
        return _ask(_READ_PIN, gpio, 0)
    return _real.input(channel) if _real else _idle_levels.get(channel, LOW)


def cleanup(channel: Any = None) -> None:
    """Let go of some channels, or of all. The display keeps its picture, as a real one does."""
    global _mode, _has_real_pins
    if channel is None:
        if _real and _has_real_pins:
            _real.cleanup()
        _mode, _has_real_pins = None, False
    elif _real and _mode is not None:
        for one in _listed(channel):
            if _display_gpio(one) is None:
                _real.cleanup(one)


class PWM:
    """On the display's pins, any duty cycle above 0 is a high level, and lights the backlight."""

    def __new__(cls, channel: int, frequency: float) -> Any:
        if _real and _display_gpio(channel) is None:
            return _real.PWM(channel, frequency)
        return super().__new__(cls)

    def __init__(self, channel: int, frequency: float) -> None:
        self._channel = channel

    def start(self, dutycycle: float) -> None:
        output(self._channel, dutycycle > 0)

    def stop(self) -> None:
        self.start(0)

    ChangeDutyCycle = start
    ChangeFrequency = _nothing
