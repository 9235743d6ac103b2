# SPDX-License-Identifier: GPL-2.0
# Included by the top Makefile.

COMMON_CFLAGS := -std=gnu11 -D_GNU_SOURCE -isystem tools/include -Wall -Wextra -Wshadow \
	-Wmissing-prototypes -Wno-unused-parameter -Wno-missing-field-initializers \
	-DAUXLCD_VERSION=\"$(VERSION_NUMBER)\"

# The part of the driver that also compiles outside the kernel.
TEXT_SOURCES := $(wildcard driver/text/*.c)
PORTABLE_SOURCES := $(TEXT_SOURCES) driver/bus/backpack.c \
	$(addprefix driver/hd44780/, controller.c geometry.c glyphs.c paint.c)
HEADERS := $(wildcard driver/*/*.h tools/*/*.h tools/include/linux/*.h)

CFLAGS ?= -O2 -g
PKG_CONFIG ?= pkg-config
GPIOD_CFLAGS ?= $(shell $(PKG_CONFIG) --cflags libgpiod)
GPIOD_LIBS ?= $(shell $(PKG_CONFIG) --libs libgpiod)

PROGRAMS := $(patsubst tools/%.c,%,$(wildcard tools/*.c))
TOOLS := $(PROGRAMS) lcd-status
GPIOD_PROGRAMS := lcd-backlight lcd-bringup lcd-contrast
LIBRARY_OBJECTS := $(patsubst %.c,$(BUILD)/obj/%.o,$(wildcard tools/lib/*.c) $(PORTABLE_SOURCES))

.PHONY: tools
tools: $(TOOLS:%=$(BUILD)/%) ## the tools; takes CC, CFLAGS, LDFLAGS and PKG_CONFIG

$(BUILD)/obj/tools/lib/lines.o: EXTRA_CFLAGS = $(GPIOD_CFLAGS)
$(BUILD)/obj/%.o: %.c $(HEADERS)
	@mkdir -p $(@D)
	$(CC) $(COMMON_CFLAGS) $(EXTRA_CFLAGS) $(CPPFLAGS) $(CFLAGS) -c -o $@ $<

$(BUILD)/obj/library.a: $(LIBRARY_OBJECTS)
	rm -f $@ && $(AR) rcs $@ $^

$(GPIOD_PROGRAMS:%=$(BUILD)/%): EXTRA_LIBS = $(GPIOD_LIBS)
$(PROGRAMS:%=$(BUILD)/%): $(BUILD)/%: $(BUILD)/obj/tools/%.o $(BUILD)/obj/library.a
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(EXTRA_LIBS) $(LDLIBS)

$(BUILD)/lcd-status: tools/lcd-status.sh
	@mkdir -p $(@D)
	sed 's/@VERSION@/$(VERSION_NUMBER)/' $< >$@ && chmod +x $@
