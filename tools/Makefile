# SPDX-License-Identifier: GPL-2.0
# Included by the top Makefile.

COMMON_CFLAGS := -std=gnu11 -D_GNU_SOURCE -isystem tools/include -Wall -Wextra -Wshadow \
	-Wmissing-prototypes -Wno-unused-parameter -Wno-missing-field-initializers

# The part of the driver that also compiles outside the kernel.
TEXT_SOURCES := $(wildcard driver/text/*.c)
PORTABLE_SOURCES := $(TEXT_SOURCES) driver/bus/backpack.c \
	$(addprefix driver/hd44780/, controller.c geometry.c glyphs.c paint.c)
HEADERS := $(wildcard driver/*/*.h tools/*/*.h tools/include/linux/*.h)
