# SPDX-License-Identifier: GPL-2.0
"""own-pins.py BCM|BOARD RS,E,DATA... STATEMENTS: a program that drives a module by RPi.GPIO."""
import sys

import RPi.GPIO as GPIO

RS, E, *DATA = map(int, sys.argv[2].split(","))


def strobe(bits):
    GPIO.output(DATA, [bits >> bit & 1 for bit in range(len(DATA))])
    GPIO.output(E, GPIO.HIGH)
    GPIO.output(E, GPIO.LOW)


def send(byte, rs=False):
    GPIO.output(RS, rs)
    for bits in [byte] if len(DATA) == 8 else [byte >> 4, byte]:
        strobe(bits)


def text(words):
    for letter in words:
        send(ord(letter), True)


GPIO.setwarnings(False)
GPIO.setmode(getattr(GPIO, sys.argv[1]))
GPIO.setup([RS, E] + DATA, GPIO.OUT, initial=GPIO.LOW)
for instruction in [0x38] if len(DATA) == 8 else [0x33, 0x32, 0x28]:
    send(instruction)
for instruction in 0x0c, 0x06, 0x01:
    send(instruction)
exec(sys.argv[3])
GPIO.cleanup()
