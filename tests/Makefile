# SPDX-License-Identifier: GPL-2.0
# Included by the top Makefile. A public target installs what it needs, then
# calls make again for the work, in parallel.

export AUXLCD_CACHE ?= $(or $(XDG_CACHE_HOME),$(HOME)/.cache)/auxlcd
CACHE := $(AUXLCD_CACHE)
USUAL_KERNEL := linux-6.12-arm64
KERNEL ?= $(USUAL_KERNEL)
# Those of 6.1 have no labels for an overlay to use.
TREES := $(CACHE)/$(USUAL_KERNEL)/dtbs
VM := $(BUILD)/$(KERNEL)
GUEST := $(BUILD)/guest
CROSS := aarch64-linux-gnu-
SUBMAKE := $(MAKE) -s -j$(shell nproc)
TEST_HEADERS := $(wildcard tests/*.h tests/*/*.h)

VM_PACKAGES := gcc libc6-dev gcc-aarch64-linux-gnu libc6-dev-arm64-cross qemu-system-arm \
	device-tree-compiler cpio ncurses-bin kmod xz-utils libelf1 debian-archive-keyring

.PHONY: test demo pictures vm-setup vm-modules sim objects stock FORCE

vm-setup:
	@tests/vm/packages.sh $(VM_PACKAGES) $(PACKAGES)
	@for item in $(USUAL_KERNEL) $(KERNEL) userland libgpiod-1 libgpiod-2 $(ITEMS); do \
		tests/vm/fetch.sh $$item || exit; \
	done

# The emulated Pi

sim:
	$(call kbuild,tests/sim,$(BUILD)/sim)

# Debian's modpost for a 64-bit machine misreads a 32-bit module's device tables. This does
# the part of its work that matters here: it lists each symbol that the kernel lacks.
objects:
	$(call kbuild,driver,$(BUILD)/driver,auxlcd.o auxlcd-st7528.o)
	$(CROSS_COMPILE)ld -r -z muldefs -o $(BUILD)/both.o \
		$(BUILD)/driver/auxlcd.o $(BUILD)/driver/auxlcd-st7528.o
	$(CROSS_COMPILE)nm -uj $(BUILD)/both.o | awk 'NR == FNR { exported[$$2]; next } \
		!($$1 in exported) && $$1 != "__this_module"' $(KDIR)/Module.symvers -

# The kernel's own drivers, to compare with.
STOCK := auxdisplay/charlcd auxdisplay/hd44780 auxdisplay/hd44780_common gpio/gpio-pcf857x
stock:
	mkdir -p $(BUILD)/stock
	ln -sf $(wildcard $(STOCK:%=$(CACHE)/source/drivers/%.[ch])) $(BUILD)/stock
	echo 'obj-m := $(notdir $(STOCK:=.o))' >$(BUILD)/stock/Kbuild
	$(MAKE) -C $(KDIR) M=$(abspath $(BUILD)/stock) CONFIG_DEBUG_INFO_BTF_MODULES= W= modules

vm-modules:
	tests/vm/kernel-make.sh $(KERNEL) $(VM) modules sim $(if $(filter linux-6.12-%,$(KERNEL)),\
		$(if $(filter source,$(ITEMS)),stock))

GUEST_CC := $(CROSS)gcc $(COMMON_CFLAGS) -Werror -O2 -idirafter $(CACHE)/userland/usr/include
GUEST_PROGRAMS := $(patsubst tests/guest/%.c,$(GUEST)/%,$(wildcard tests/guest/test-*.c)) \
	$(addprefix $(GUEST)/, streams view measure)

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
	$(wildcard tests/demo/tour-*.txt) Documentation/recipes.md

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
	$(BUILD)/auxlcd-st7528.dtbo $(GUEST)/nodes.dtbo
$(VM)/tft.dtb: $(BUILD)/auxlcd-tft50.dtbo
$(VM)/demo-16x2.dtb: $(GUEST)/sim.dtbo $(BUILD)/auxlcd.dtbo $(GUEST)/demo-16x2.dtbo
$(VM)/demo-aqm1696a.dtb: $(GUEST)/sim.dtbo $(BUILD)/auxlcd-st7528.dtbo $(GUEST)/demo-aqm1696a.dtbo
$(VM)/%.dtb:
	@mkdir -p $(@D)
	tests/vm/tree.sh $@ $(TREES)/bcm2837-rpi-3-b.dtb $^

MACHINE := $(CACHE)/$(KERNEL)/Image $(VM)/initramfs
BOOT = tests/vm/boot.sh $(BOOT_FLAGS) $(MACHINE)

# The demo

# The three character modules are alike on the glass.
DEMO_PANEL := $(if $(filter hy-1602f bc-1602b 162k,$(or $(PANEL),162k)),16x2,$(PANEL))
DEMO_TREE := $(VM)/demo-$(DEMO_PANEL).dtb

# The user's command reaches the guest as it was typed.
unexport RUN
demo: export DEMO_RUN := $(value RUN)
demo: vm-setup ## a shell on the emulated Pi, under the panel; takes RUN and PANEL
	@test -e tests/demo/demo-$(DEMO_PANEL).dts || \
		{ echo 'PANEL must be hy-1602f, bc-1602b, 162k or aqm1696a'; exit 2; }
	+@$(SUBMAKE) $(VM)/initramfs $(DEMO_TREE)
	@PANEL=$(DEMO_PANEL) tests/demo/host.sh $(MACHINE) $(DEMO_TREE)

$(BUILD)/sheet: tests/demo/sheet.c tests/demo/picture.c $(TEXT_SOURCES) $(HEADERS)
	$(CC) $(COMMON_CFLAGS) -o $@ $(filter %.c,$^)

pictures: export PACKAGES := netpbm
pictures: vm-setup $(BUILD)/sheet ## remakes the pictures in the manual
	+@$(SUBMAKE) $(VM)/initramfs $(DEMO_TREE)
	$(BUILD)/sheet | pnmtopng >Documentation/font.png
	$(BOOT) $(DEMO_TREE) 'sh guest.sh 16x2 0 0 portrait' | sed '/exit status/,$$d' | \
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
	{ $< $(BUILD) $(TREES); echo "exit status $$?"; } >$@ 2>&1 </dev/null

SUITES_driver := device controls charlcd probe text st7528
SUITES_wirings := wirings light faults
SUITES_tools := libgpiod-2 libgpiod-1
SUITES_scripts := lcdctl recipes
SUITES_stock := stock
SUITES_limits := limits
SUITES_debug := device controls charlcd probe text light leaks
SUITES_debug-faults := wirings faults leaks
SUITES_built-in := device st7528 leaks
SUITES_stress := stress leaks

$(VM)/suites-stock.log $(VM)/suites-limits.log: BOOT_FLAGS := -r
$(VM)/suites-%.log: $(VM)/initramfs $(VM)/nodes.dtb
	@echo "==> testing in the guest: $(SUITES_$*)" >&2
	$(BOOT) $(VM)/nodes.dtb 'sh run.sh $(SUITES_$*)' >$@

$(VM)/soc.log: $(VM)/initramfs $(VM)/soc.dtb
	@echo "==> testing on the Pi's own GPIO block" >&2
	$(BOOT) $(VM)/soc.dtb 'sh soc.sh' >$@
	tests/host/last-glass.sh 'auxlcd stopped|, light 0, breaches 0' $@

$(VM)/tft.log: $(VM)/initramfs $(VM)/tft.dtb
	$(BOOT) $(VM)/tft.dtb 'sh tft.sh' >$@

$(VM)/demo.log: $(VM)/initramfs $(VM)/demo-16x2.dtb
	{ tests/host/demo.sh $(CACHE)/$(KERNEL)/Image $^; echo "exit status $$?"; } >$@

DRIVER_LOGS := $(addprefix $(VM)/, suites-wirings.log suites-driver.log soc.log)
TOOL_LOGS := $(addprefix $(VM)/, suites-tools.log suites-scripts.log)
HOST_LOGS := $(patsubst tests/host/%.sh,$(BUILD)/%.log,$(wildcard tests/host/test-*.sh))
LOGS := $(TOOL_LOGS) $(DRIVER_LOGS) $(VM)/suites-stock.log $(VM)/tft.log $(VM)/demo.log \
	$(UNIT_LOGS) $(HOST_LOGS)

test: export PACKAGES := libcmocka-dev libgpiod-dev pkgconf
test: export ITEMS := source
test: vm-setup ## the unit tests, and the tests on the emulated Pi
	+@$(SUBMAKE) $(LOGS)
	@tests/report.sh $(LOGS)

.PHONY: test-kernels test-guest test-debug test-packages fuzz bench

OTHER_KERNELS := linux-6.1-arm64 linux-newest-arm64
ARMHF_KERNELS := linux-6.1-armhf linux-6.12-armhf linux-newest-armhf

test-guest: vm-setup
	+@$(SUBMAKE) $(DRIVER_LOGS)
	@tests/report.sh $(DRIVER_LOGS)

test-kernels: export PACKAGES := gcc-arm-linux-gnueabihf mmdebstrap
test-kernels: export ITEMS := compilers $(OTHER_KERNELS) $(ARMHF_KERNELS)
test-kernels: vm-setup ## builds for other kernels, and tests the oldest and the newest
	@for kernel in $(ARMHF_KERNELS); do \
		tests/vm/kernel-make.sh $$kernel $(BUILD)/$$kernel objects || exit; \
	done
	@tests/vm/backport.sh $(BUILD)/backport
	+@for kernel in $(OTHER_KERNELS); do $(MAKE) KERNEL=$$kernel test-guest || exit; done

$(VM)/built-in.Image: FORCE
	@mkdir -p $(@D)
	tests/vm/built-in.sh $@

$(VM)/built-in.log: $(VM)/built-in.Image $(VM)/initramfs $(VM)/nodes.dtb
	@echo "==> testing with the driver built in" >&2
	tests/vm/boot.sh $^ 'rm /modules/auxlcd*; sh run.sh $(SUITES_built-in)' >$@

DEBUG_LOGS := $(addprefix $(BUILD)/linux-debug-arm64/, suites-stress.log suites-debug-faults.log \
	suites-debug.log built-in.log)

test-debug: export PACKAGES := bc bison flex perl
test-debug: export ITEMS := source linux-debug-arm64
test-debug: vm-setup ## the driver's tests under KASAN, UBSAN, lockdep and kmemleak; and its limits
	+@$(SUBMAKE) KERNEL=linux-debug-arm64 $(DEBUG_LOGS)
	+@$(SUBMAKE) $(VM)/suites-limits.log
	@grep '^# [0-9m]' $(VM)/suites-limits.log
	@tests/report.sh $(DEBUG_LOGS) $(VM)/suites-limits.log

$(BUILD)/dkms.log: FORCE
	@echo "==> installing the packages into a clean Debian" >&2
	{ tests/packages/dkms.sh $(BUILD); echo "exit status $$?"; } >$@ 2>&1 </dev/null

$(BUILD)/udev.log: $(VM)/initramfs $(GUEST)/sim.dtbo
	@echo "==> booting the package with udev" >&2
	{ tests/packages/udev.sh $(BUILD) $(VM) $(KERNEL); echo "exit status $$?"; } >$@ 2>&1

test-packages: export PACKAGES := lintian mmdebstrap git
test-packages: export ITEMS := source
test-packages: vm-setup deb ## installs the packages, and boots them with udev
	+@$(SUBMAKE) $(BUILD)/dkms.log $(BUILD)/udev.log
	@tests/report.sh $(BUILD)/dkms.log $(BUILD)/udev.log

FUZZ ?= -max_total_time=600
FUZZERS := $(patsubst tests/%.c,$(BUILD)/%,$(wildcard tests/fuzz/*.c))

$(BUILD)/fuzz/terminal: $(RIG_SOURCES)
$(BUILD)/fuzz/text: tools/lib/text.c $(TEXT_SOURCES)
$(BUILD)/fuzz/config: $(addprefix tools/lib/, cli.c config.c parameters.c) driver/hd44780/geometry.c
$(FUZZERS): $(BUILD)/%: tests/%.c $(HEADERS) $(TEST_HEADERS)
	@mkdir -p $@.corpus
	clang $(COMMON_CFLAGS) $(SANITIZE) -fsanitize=fuzzer -o $@ $(filter %.c,$^)

$(FUZZERS:=.log): %.log: % FORCE
	$< -dict=tests/fuzz/words.dict -max_len=600 -artifact_prefix=$<- $(FUZZ) $<.corpus \
		>$@ 2>&1 || { tail -n 40 $@; exit 1; }
	echo "$(<F): $$(tail -n 1 $@)"

fuzz: ## ten minutes of libFuzzer on each reader of input; FUZZ has its options
	@tests/vm/packages.sh clang libclang-rt-dev
	+@$(MAKE) -s -j$(words $(FUZZERS)) $(FUZZERS:=.log)

bench: export ITEMS := source
bench: vm-setup ## times this driver and the kernel's on the emulated Pi
	+@$(SUBMAKE) $(VM)/initramfs $(VM)/nodes.dtb
	@echo "==> measuring; the kernel's driver takes a few minutes" >&2
	@$(BOOT) $(VM)/nodes.dtb 'sh bench.sh' | tests/vm/console.sh

# Lint

.PHONY: lint
lint: export PACKAGES := sparse shellcheck clang-tidy dt-schema yamllint perl groff-base \
	libgpiod-dev
lint: export ITEMS := source
lint: vm-setup $(OVERLAYS) ## checkpatch, shellcheck, sparse, W=1, clang-tidy and dt-schema
	+@BUILD=$(BUILD) KERNEL=$(KERNEL) HOST_FLAGS="$(COMMON_CFLAGS)" tests/lint.sh
