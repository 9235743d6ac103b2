# SPDX-License-Identifier: GPL-2.0
"""luma-client.py BUS: two rows through luma.lcd, on a backpack at 0x27."""
import sys

from luma.core.interface.serial import pcf8574
from luma.lcd.device import hd44780

display = hd44780(pcf8574(port=int(sys.argv[1]), address=0x27), width=16, height=2)
display.persist = True
display.text = "Hello from\nluma.lcd"
