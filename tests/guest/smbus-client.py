# SPDX-License-Identifier: GPL-2.0
"""smbus-client.py BUS TEXT: a kit's lesson, which has its own driver for a backpack at 0x3f."""
import sys

import smbus

ADDRESS, RS, E, LIGHT = 0x3f, 0x01, 0x04, 0x08

bus = smbus.SMBus(int(sys.argv[1]))


def send(byte, rs=0):
    for half in byte & 0xf0, byte << 4 & 0xf0:
        bus.write_byte(ADDRESS, half | rs | LIGHT | E)
        bus.write_byte(ADDRESS, half | rs | LIGHT)


for instruction in 0x33, 0x32, 0x28, 0x0c, 0x01:
    send(instruction)
for letter in sys.argv[2]:
    send(ord(letter), RS)
