# SPDX-License-Identifier: GPL-2.0
"""Stands before the real package RPi, whose other parts stay within reach."""
import pkgutil

__path__ = pkgutil.extend_path(__path__, __name__)
