# SPDX-License-Identifier: GPL-2.0
"""A client that gives LCDproc's daemon two rows in Latin-1, and stays until the daemon goes."""
import socket

COMMANDS = """hello
screen_add s
widget_add s top string
widget_add s bottom string
widget_set s top 1 1 Köln
widget_set s bottom 1 2 21°C
"""

with socket.create_connection(("127.0.0.1", 13666)) as daemon:
    daemon.sendall(COMMANDS.encode("latin-1"))
    while daemon.recv(100):
        pass
