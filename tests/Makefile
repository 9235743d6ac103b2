# SPDX-License-Identifier: GPL-2.0
# Included by the top Makefile. A public target installs what it needs, then
# calls make again for the work, in parallel.

export AUXLCD_CACHE ?= $(or $(XDG_CACHE_HOME),$(HOME)/.cache)/auxlcd
CACHE := $(AUXLCD_CACHE)
KERNEL ?= linux-6.12-arm64
VM := $(BUILD)/$(KERNEL)
GUEST := $(BUILD)/guest
CROSS := aarch64-linux-gnu-
SUBMAKE := $(MAKE) -s -j$(shell nproc)
FOR_KERNEL := BUILD=$(VM) KDIR=$(CACHE)/$(KERNEL)/build ARCH=arm64 CROSS_COMPILE=$(CROSS) \
	CC=$(CROSS)gcc KCFLAGS=-Werror

TEST_HEADERS := $(wildcard tests/*.h tests/*/*.h)

VM_PACKAGES := gcc libc6-dev gcc-aarch64-linux-gnu libc6-dev-arm64-cross qemu-system-arm \
	device-tree-compiler cpio ncurses-bin kmod xz-utils libelf1 debian-archive-keyring

.PHONY: test demo pictures vm-setup vm-modules sim stock FORCE

vm-setup:
	@tests/vm/packages.sh $(VM_PACKAGES) $(PACKAGES)
	@for item in $(KERNEL) userland libgpiod-1 libgpiod-2 $(ITEMS); do \
		tests/vm/fetch.sh $$item || exit; \
	done

# The emulated Pi

sim:
	$(call kbuild,tests/sim,$(BUILD)/sim)

# The kernel's own drivers, to compare with.
STOCK := auxdisplay/charlcd auxdisplay/hd44780 auxdisplay/hd44780_common gpio/gpio-pcf857x
stock:
	mkdir -p $(BUILD)/stock
	ln -sf $(wildcard $(STOCK:%=$(CACHE)/source/drivers/%.[ch])) $(BUILD)/stock
	echo 'obj-m := $(notdir $(STOCK:=.o))' >$(BUILD)/stock/Kbuild
	$(MAKE) -C $(KDIR) M=$(abspath $(BUILD)/stock) CONFIG_DEBUG_INFO_BTF_MODULES= modules

vm-modules:
	@echo "==> building the modules for $(KERNEL)" >&2
	$(MAKE) $(FOR_KERNEL) modules sim $(if $(filter source,$(ITEMS)),stock)

GUEST_CC := $(CROSS)gcc $(COMMON_CFLAGS) -Werror -O2 -idirafter $(CACHE)/userland/usr/include
GUEST_PROGRAMS := $(addprefix $(GUEST)/, test-files streams view measure)

vpath %.c tests/guest tests/demo tests/bench
$(GUEST)/view: tests/demo/picture.c $(TEXT_SOURCES)
$(GUEST_PROGRAMS): $(GUEST)/%: %.c tests/guest/sim.c $(HEADERS) $(TEST_HEADERS)
	@mkdir -p $(@D)
	$(GUEST_CC) -o $@ $(filter %.c,$^) $(CACHE)/userland/usr/lib/aarch64-linux-gnu/libcmocka.so.0

# The real tools, against each major version of libgpiod.
$(GUEST)/libgpiod-%: FORCE
	$(MAKE) BUILD=$@.build CC=$(CROSS)gcc AR=$(CROSS)ar CFLAGS='-O2 -Werror' \
		GPIOD_CFLAGS='-isystem $(CACHE)/$(@F)/usr/include' \
		GPIOD_LIBS=$(CACHE)/$(@F)/usr/lib/aarch64-linux-gnu/libgpiod.a tools
	mkdir -p $@ && cp $(addprefix $@.build/,$(TOOLS)) $@

GUEST_FILES := $(GUEST_PROGRAMS) $(addprefix $(GUEST)/, terminfo libgpiod-1 libgpiod-2) \
	tests/demo/tour.txt Documentation/recipes.md

$(GUEST)/terminfo: tools/auxlcd.terminfo
	tic -x -o $@ $< && touch $@

$(VM)/initramfs: vm-modules $(GUEST_FILES)
	tests/vm/initramfs.sh $@ $(GUEST_FILES) $(VM)/*/*.ko \
		$(wildcard $(CACHE)/$(KERNEL)/modules/*.ko)

vpath %.dts tests/sim tests/guest tests/demo
$(GUEST)/%.dtbo: %.dts
	@mkdir -p $(@D)
	cpp -P -undef -nostdinc -x assembler-with-cpp $< | $(DTC) -q -@ -O dtb -o $@

# Overlays before sim.dtbo get the Pi's own GPIO block, and those after it the simulated one.
$(VM)/soc.dtb: $(BUILD)/auxlcd.dtbo $(GUEST)/sim.dtbo
$(VM)/nodes.dtb: $(GUEST)/sim.dtbo $(BUILD)/auxlcd.dtbo $(BUILD)/auxlcd-i2c.dtbo \
	$(GUEST)/nodes.dtbo
$(VM)/demo.dtb: $(GUEST)/sim.dtbo $(BUILD)/auxlcd.dtbo $(GUEST)/demo.dtbo
$(VM)/%.dtb:
	@mkdir -p $(@D)
	tests/vm/tree.sh $@ $(CACHE)/$(KERNEL)/dtbs/bcm2837-rpi-3-b.dtb $^

MACHINE := $(CACHE)/$(KERNEL)/Image $(VM)/initramfs
BOOT = tests/vm/boot.sh $(BOOT_FLAGS) $(MACHINE)

# The demo

# The user's command reaches the guest as it was typed.
unexport RUN
demo: export DEMO_RUN := $(value RUN)
demo: vm-setup ## a shell on the emulated Pi, under the panel; or RUN='command'
	+@$(SUBMAKE) $(VM)/initramfs $(VM)/demo.dtb
	@tests/demo/host.sh $(MACHINE) $(VM)/demo.dtb

$(BUILD)/sheet: tests/demo/sheet.c tests/demo/picture.c $(TEXT_SOURCES) $(HEADERS)
	$(CC) $(COMMON_CFLAGS) -o $@ $(filter %.c,$^)

pictures: export PACKAGES := netpbm
pictures: vm-setup $(BUILD)/sheet ## remakes the pictures in the manual
	+@$(SUBMAKE) $(VM)/initramfs $(VM)/demo.dtb
	$(BUILD)/sheet | pnmtopng >Documentation/font.png
	$(BOOT) $(VM)/demo.dtb 'sh guest.sh 16x2 0 0 portrait' | sed '/exit status/d' | \
		base64 -d | gzip -d | pnmtopng >Documentation/glass.png

# The tests. Each leaves a log in TAP, whose last line is an exit status.

SANITIZE := -O1 -g -fsanitize=address,undefined -fno-sanitize-recover=all
RIG_SOURCES := tests/unit/rig.c tests/unit/stream.c $(PORTABLE_SOURCES) \
	$(addprefix tests/sim/, port.c hd44780.c glass.c)
RIG_OBJECTS := $(RIG_SOURCES:%.c=$(BUILD)/unit/%.o)
UNIT_LOGS := $(patsubst tests/unit/%.c,$(BUILD)/unit/%.log,$(wildcard tests/unit/test-*.c))

$(RIG_OBJECTS): $(BUILD)/unit/%.o: %.c $(HEADERS) $(TEST_HEADERS)
	@mkdir -p $(@D)
	gcc $(COMMON_CFLAGS) -Werror $(SANITIZE) -c -o $@ $<

$(UNIT_LOGS:.log=): $(BUILD)/unit/%: tests/unit/%.c $(RIG_OBJECTS)
	gcc $(COMMON_CFLAGS) -Werror $(SANITIZE) -o $@ $^ -lcmocka

$(UNIT_LOGS): %.log: % FORCE
	{ CMOCKA_MESSAGE_OUTPUT=TAP timeout 300 $<; echo "exit status $$?"; } >$@ 2>&1

$(BUILD)/sanitized: FORCE
	$(MAKE) BUILD=$@ CC=gcc CFLAGS='-Werror $(SANITIZE)' tools

$(BUILD)/test-%.log: tests/host/test-%.sh $(OVERLAYS) $(BUILD)/sanitized
	{ $< $(BUILD) $(CACHE)/$(KERNEL)/dtbs; echo "exit status $$?"; } >$@ 2>&1 </dev/null

SUITES_driver := device controls charlcd probe text
SUITES_wirings := wirings light
SUITES_tools := libgpiod-2 libgpiod-1
SUITES_scripts := lcdctl recipes
SUITES_stock := stock

$(VM)/suites-stock.log: BOOT_FLAGS := -r
$(VM)/suites-%.log: $(VM)/initramfs $(VM)/nodes.dtb
	@echo "==> testing in the guest: $(SUITES_$*)" >&2
	$(BOOT) $(VM)/nodes.dtb 'sh run.sh $(SUITES_$*)' >$@

$(VM)/soc.log: $(VM)/initramfs $(VM)/soc.dtb
	@echo "==> testing on the Pi's own GPIO block" >&2
	$(BOOT) $(VM)/soc.dtb 'sh soc.sh' >$@
	tests/host/last-glass.sh 'auxlcd stopped|, light 0, breaches 0' $@

GUEST_LOGS := $(addprefix $(VM)/, suites-tools.log suites-driver.log suites-wirings.log \
	suites-scripts.log soc.log)
HOST_LOGS := $(patsubst tests/host/%.sh,$(BUILD)/%.log,$(wildcard tests/host/test-*.sh))
LOGS := $(GUEST_LOGS) $(VM)/suites-stock.log $(UNIT_LOGS) $(HOST_LOGS)

test: export PACKAGES := libcmocka-dev libgpiod-dev pkgconf
test: export ITEMS := source
test: vm-setup ## the unit tests, and the tests on the emulated Pi
	+@$(SUBMAKE) $(LOGS)
	@tests/report.sh $(LOGS)

.PHONY: bench
bench: export ITEMS := source
bench: vm-setup ## times this driver and the kernel's on the emulated Pi
	+@$(SUBMAKE) $(VM)/initramfs $(VM)/nodes.dtb
	@echo "==> measuring; the kernel's driver takes a few minutes" >&2
	@$(BOOT) $(VM)/nodes.dtb 'sh bench.sh' | tests/vm/console.sh

# Lint

.PHONY: lint
lint: export PACKAGES := sparse shellcheck clang-tidy dt-schema yamllint perl libcmocka-dev
lint: export ITEMS := source
lint: vm-setup $(OVERLAYS) ## checkpatch, shellcheck, sparse, W=1, clang-tidy and dt-schema
	+@BUILD=$(BUILD) KERNEL=$(KERNEL) HOST_FLAGS='$(COMMON_CFLAGS)' tests/lint.sh
