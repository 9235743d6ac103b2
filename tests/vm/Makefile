# SPDX-License-Identifier: GPL-2.0
# The emulated Pi: its modules, its root and its device trees, for each kernel.

VM_PACKAGES := gcc libc6-dev gcc-aarch64-linux-gnu libc6-dev-arm64-cross qemu-system-arm \
	device-tree-compiler cpio ncurses-bin kmod perl xz-utils libelf1 debian-archive-keyring \
	$(if $(ARCH_SUFFIX),gcc-arm-linux-gnueabi libc6-dev-armel-cross qemu-user)
# A Pi Zero runs only the driver's tests, for which one build of the tools is enough.
LIBGPIODS := $(if $(ARCH_SUFFIX),,libgpiod-1) libgpiod-2
GUEST_ITEMS := $(addsuffix $(ARCH_SUFFIX),userland $(LIBGPIODS))
USERLAND := $(CACHE)/userland$(ARCH_SUFFIX)

.PHONY: vm-setup vm-modules sim stock

vm-setup:
	@tests/vm/packages.sh $(VM_PACKAGES) $(PACKAGES)
	@for item in $(USUAL_KERNEL) $(KERNEL) $(GUEST_ITEMS) $(ITEMS); do \
		tests/vm/fetch.sh $$item || exit; \
	done

sim:
	$(call kbuild,tests/sim,$(BUILD)/sim)

# The kernel's own drivers: those to compare with, and those of buttons and knobs.
STOCK_OTHERS := gpio/gpio-pcf857x input/keyboard/gpio_keys input/misc/rotary_encoder
STOCK := auxdisplay/charlcd auxdisplay/hd44780 auxdisplay/hd44780_common $(STOCK_OTHERS)
stock:
	mkdir -p $(BUILD)/stock
	ln -sf $(wildcard $(STOCK:%=$(CACHE)/source/drivers/%.[ch])) $(BUILD)/stock
	echo 'obj-m := $(notdir $(STOCK:=.o))' >$(BUILD)/stock/Kbuild
	$(MAKE) -C $(KDIR) M=$(abspath $(BUILD)/stock) CONFIG_DEBUG_INFO_BTF_MODULES= W= modules

vm-modules:
	tests/vm/kernel-make.sh $(KERNEL) $(VM) modules sim \
		$(if $(filter linux-6.12-% linux-debug-%,$(KERNEL)),$(if $(filter source,$(ITEMS)),stock))

GUEST_CC := $(CROSS)gcc $(COMMON_CFLAGS) -Werror -O2 -idirafter $(USERLAND)/usr/include
GUEST_PROGRAMS := $(patsubst tests/guest/%.c,$(GUEST)/%,$(wildcard tests/guest/test-*.c)) \
	$(addprefix $(GUEST)/, any-text at-terminal keyboard own-driver streams view measure wall-clock worst-write)

vpath %.c tests/guest tests/demo tests/bench
DRAWING_SOURCES := tests/demo/ppm.c $(wildcard tools/common/drawing/*.c) $(TEXT_SOURCES) \
	driver/hd44780/glyphs.c $(addprefix tools/common/base/, errors.c strutils.c)
$(GUEST)/view: $(DRAWING_SOURCES)
$(GUEST_PROGRAMS): $(GUEST)/%: %.c tests/guest/sim.c $(HEADERS) $(TEST_HEADERS)
	@mkdir -p $(@D)
	$(GUEST_CC) -o $@ $(filter %.c,$^) $(USERLAND)/usr/lib/$(TRIPLET)/libcmocka.so.0

# The real tools, against each major version of libgpiod.
$(GUEST)/libgpiod-%: FORCE
	$(MAKE) BUILD=$@.build CC=$(CROSS)gcc AR=$(CROSS)ar CFLAGS='-O2 -Werror' \
		CPPFLAGS='-isystem $(CACHE)/$(@F)$(ARCH_SUFFIX)/usr/include' GPIOD_CFLAGS= \
		GPIOD_LIBS=$(CACHE)/$(@F)$(ARCH_SUFFIX)/usr/lib/$(TRIPLET)/libgpiod.a \
		FDT_LIBS=$(CACHE)/$(@F)$(ARCH_SUFFIX)/usr/lib/$(TRIPLET)/libfdt.a tools
	mkdir -p $@ && cp -r $(addprefix $@.build/,$(TOOLS) lib) $@

GUEST_FILES := $(GUEST_PROGRAMS) $(addprefix $(GUEST)/, terminfo $(LIBGPIODS)) \
	$(wildcard tests/demo/tour-*.txt) $(addprefix Documentation/, recipes.md switching.md examples) \
	$(OVERLAYS) debian/repair-node.sh

$(GUEST)/terminfo: tools/auxlcd.terminfo
	tic -x -o $@ $< && touch $@

$(VM)/initramfs: vm-modules $(GUEST_FILES)
	tests/vm/initramfs.sh $@ $(GUEST_FILES) $(VM)/*/*.ko \
		$(wildcard $(CACHE)/$(KERNEL)/modules/*.ko)

vpath %.dts tests/sim tests/guest tests/kit tests/packages
$(GUEST)/%.dtbo: %.dts
	@mkdir -p $(@D)
	cpp -P -undef -nostdinc -x assembler-with-cpp $< | $(DTC) -q -@ -O dtb -o $@

# Overlays before sim.dtbo get the Pi's own GPIO block, and those after it the simulated one.
$(VM)/soc.dtb: $(BUILD)/auxlcd.dtbo $(GUEST)/sim.dtbo
$(VM)/nodes.dtb: $(GUEST)/sim.dtbo $(BUILD)/auxlcd.dtbo $(BUILD)/auxlcd-i2c.dtbo \
	$(BUILD)/auxlcd-st7528.dtbo $(GUEST)/nodes.dtbo
$(VM)/tft.dtb: $(BUILD)/auxlcd-tft50.dtbo
$(VM)/%.dtb:
	@mkdir -p $(@D)
	tests/vm/tree.sh $@ $(BOARD_TREE) $^

MACHINE := $(CACHE)/$(KERNEL)/Image $(VM)/initramfs
BOOT = tests/vm/boot.sh $(BOOT_FLAGS) $(MACHINE)
