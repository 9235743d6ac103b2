# SPDX-License-Identifier: GPL-2.0
"""Shows the temperature of the Pi's processor."""
import time

from auxlcd import LCD

THERMOMETER = [0b00100, 0b01010, 0b01010, 0b01110, 0b01110, 0b11111, 0b11111, 0b01110]


def celsius():
    with open("/sys/class/thermal/thermal_zone0/temp") as sensor:
        return int(sensor.read()) / 1000


lcd = LCD()
lcd.backlight(True)
lcd.glyph(1, THERMOMETER)
try:
    while True:
        lcd.show(f"Processor\n{chr(1)} {celsius():.1f}°C")
        time.sleep(1)
except KeyboardInterrupt:
    lcd.clear()
