# SPDX-License-Identifier: GPL-2.0
# Included by the top Makefile.

COMMON_CFLAGS := -std=gnu11 -D_GNU_SOURCE -isystem tools/include -Wall -Wextra -Wshadow \
	-Wmissing-prototypes -Wno-unused-parameter -Wno-missing-field-initializers \
	-DAUXLCD_VERSION=\"$(VERSION_NUMBER)\"

# The part of the driver that also compiles outside the kernel.
TEXT_SOURCES := $(wildcard driver/text/*.c)
KERNEL_ONLY := $(addprefix driver/, bus/deadline.c bus/gpio.c bus/i2c.c hd44780/panel.c hd44780/probe.c)
PORTABLE_SOURCES := $(TEXT_SOURCES) \
	$(filter-out $(KERNEL_ONLY),$(wildcard driver/bus/*.c driver/hd44780/*.c))
HEADERS := $(wildcard driver/*/*.h tools/*/*.h tools/*/*/*.h)

CFLAGS ?= -O2 -g
PKG_CONFIG ?= pkg-config
GPIOD_CFLAGS ?= $(shell $(PKG_CONFIG) --cflags libgpiod)
GPIOD_LIBS ?= $(shell $(PKG_CONFIG) --libs libgpiod)
FDT_LIBS ?= -lfdt

HARDWARE_TOOLS := lcd-backlight lcd-bringup lcd-contrast
TOOLS := $(HARDWARE_TOOLS) lcd-run lcd-setup lcd-status lcdctl

# What lcd-run loads into a program. It looks for them in lib/auxlcd, beside itself or above.
PRELOAD_SOURCES := $(wildcard tools/lcd-run/preload/*.c)
PRELOADS := $(addprefix lib/auxlcd/, lcd-run.so RPi/__init__.py RPi/GPIO.py)

# $(call objects,FOLDER): all but those that are a hardware tool's own, or go into a library.
objects = $(patsubst %.c,$(BUILD)/obj/%.o, \
	$(filter-out tools/hardware/lcd-% $(PRELOAD_SOURCES),$(wildcard tools/$1/*.c tools/$1/*/*.c)))

.PHONY: tools preview
tools: $(TOOLS:%=$(BUILD)/%) ## the tools; takes CC, CFLAGS, LDFLAGS and PKG_CONFIG

# The user's command reaches the shell as it was typed.
unexport RUN
preview: export PREVIEW_RUN := $(value RUN)
preview: ## a shell under a display in this terminal, with no Pi; takes RUN and SIZE
	+@$(MAKE) -s -j$(shell nproc) $(addprefix $(BUILD)/, lcd-run lcdctl lcd-status)
	@unset MAKEFLAGS MAKELEVEL MFLAGS; $(BUILD)/lcd-run --preview $(SIZE:%=--size %) \
		$(if $(value RUN),sh -c "$$PREVIEW_RUN",|| true)

# It is kept out of the archive, so that the tools which need no libgpiod build without it.
GPIO_OBJECT := $(BUILD)/obj/tools/common/system/gpio.o
$(GPIO_OBJECT): EXTRA_CFLAGS = $(GPIOD_CFLAGS)
$(BUILD)/obj/%.o: %.c $(HEADERS) debian/changelog
	@mkdir -p $(@D)
	$(CC) $(COMMON_CFLAGS) $(EXTRA_CFLAGS) $(CPPFLAGS) $(CFLAGS) -c -o $@ $<

$(BUILD)/obj/common.a: $(filter-out $(GPIO_OBJECT),$(call objects,common)) \
	$(PORTABLE_SOURCES:%.c=$(BUILD)/obj/%.o)
	rm -f $@ && $(AR) rcs $@ $^

$(BUILD)/lcdctl: $(call objects,lcdctl)
$(BUILD)/lcd-run: $(call objects,lcd-run) $(PRELOADS:%=$(BUILD)/%) \
	$(BUILD)/lib/auxlcd/auxlcd.py
$(BUILD)/lcd-status: $(call objects,lcd-status)
$(BUILD)/lcd-setup: $(call objects,lcd-setup)
$(BUILD)/lcd-setup $(HARDWARE_TOOLS:%=$(BUILD)/%): $(GPIO_OBJECT)
$(BUILD)/lcd-setup: EXTRA_LIBS = $(GPIOD_LIBS) $(FDT_LIBS)
$(HARDWARE_TOOLS:%=$(BUILD)/%): $(BUILD)/%: $(BUILD)/obj/tools/hardware/%.o $(call objects,hardware)
$(HARDWARE_TOOLS:%=$(BUILD)/%): EXTRA_LIBS = $(GPIOD_LIBS)
$(TOOLS:%=$(BUILD)/%): $(BUILD)/obj/common.a
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $(filter %.o,$^) $< $(EXTRA_LIBS) $(LDLIBS)

# It goes into programs that are neither static nor sanitized.
$(BUILD)/lib/auxlcd/lcd-run.so: $(PRELOAD_SOURCES) $(HEADERS)
	@mkdir -p $(@D)
	$(CC) $(COMMON_CFLAGS) $(CPPFLAGS) -shared -fPIC -fvisibility=hidden \
		$(filter-out -static% --static -pie -fPIE -fsanitize%,$(CFLAGS) $(LDFLAGS)) \
		-fno-delete-null-pointer-checks -Wno-nonnull-compare -o $@ $(PRELOAD_SOURCES) -ldl

$(BUILD)/lib/auxlcd/%.py: tools/lcd-run/preload/%.py
	install -D -m 644 $< $@

# So that it can be imported under an lcd-run that is not installed.
$(BUILD)/lib/auxlcd/auxlcd.py: tools/python/auxlcd.py
	install -D -m 644 $< $@

# The script with which lcd-status reads its settings, as a string for C, without its comments.
$(BUILD)/obj/tools/lcd-status/settings/shell.o: $(BUILD)/obj/read.inc
$(BUILD)/obj/tools/lcd-status/settings/shell.o: EXTRA_CFLAGS = -I$(BUILD)/obj
$(BUILD)/obj/read.inc: tools/lcd-status/settings/read.sh
	@mkdir -p $(@D)
	sed -e '/^\s*#/d' -e 's/[\\"?]/\\&/g' -e 's/.*/"&\\n"/' $< >$@
