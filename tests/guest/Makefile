# SPDX-License-Identifier: GPL-2.0
# Tests on the emulated Pi, under each kernel.

.PHONY: test-guest test-slow test-kernels test-debug test-servers check-lists

# A list is the suites that share one boot. Each suite names its lists in a line "# Lists: ...".
LISTS := driver wirings tools scripts kit changes slow-tools old-tools backpack-opens \
	backpack-shorts panel run stock debug debug-faults built-in stress limits servers programs
GUEST_SUITES := $(patsubst tests/guest/test-%.sh,%,$(wildcard tests/guest/test-*.sh))
# These have a rule of their own, for another tree, root or ending.
NAME_BOOTS := names-alone names-i2c names-st7528 names-stock
OWN_BOOTS := $(NAME_BOOTS) soc tft demo reboot plate-reboot plate-poweroff servers programs

suites = $(shell tests/guest/list.sh $1)

check-lists:
	@tests/guest/list.sh --check $(LISTS)

$(foreach kind,suite suites,$(VM)/$(kind)-stock.log $(VM)/$(kind)-limits.log): BOOT_FLAGS := -r
$(VM)/suites-%.log: $(VM)/initramfs $(VM)/nodes.dtb
	@echo "==> testing in the guest: $(call suites,$*)" >&2
	$(BOOT) $(VM)/nodes.dtb 'sh run.sh $(call suites,$*)' >$@

$(VM)/suite-%.log: $(VM)/initramfs $(VM)/nodes.dtb
	$(BOOT) $(VM)/nodes.dtb 'sh run.sh $*' >$@

$(VM)/soc.log: $(VM)/initramfs $(VM)/soc.dtb
	@echo "==> testing on the Pi's own GPIO block" >&2
	$(BOOT) $(VM)/soc.dtb 'sh soc.sh' >$@
	tests/host/last-glass.sh 'auxlcd stopped|, light 0, breaches 0' $@

$(VM)/reboot.log: $(VM)/initramfs $(VM)/nodes.dtb
	$(BOOT) $(VM)/nodes.dtb 'sh reboot.sh' >$@
	tests/host/last-glass.sh 'auxlcd stopped|, light 1, breaches 0' $@

$(VM)/plate-reboot.log: LIGHT := 1
$(VM)/plate-poweroff.log: LIGHT := 0
$(VM)/plate-%.log: $(VM)/initramfs $(VM)/nodes.dtb
	$(BOOT) $(VM)/nodes.dtb 'sh stop-plate.sh $*' >$@
	tests/host/last-glass.sh 'auxlcd stopped|, light $(LIGHT), breaches 0' $@

$(VM)/tft.log: $(VM)/initramfs $(VM)/tft.dtb
	$(BOOT) $(VM)/tft.dtb 'sh tft.sh' >$@

# A labelled display, alone or beside one kind of display that has no label.
$(GUEST)/names-i2c.dtbo: RIVAL := auxlcd,hd44780-pcf8574
$(GUEST)/names-st7528.dtbo: RIVAL := auxlcd,st7528
$(GUEST)/names-stock.dtbo: RIVAL := hit,hd44780
$(NAME_BOOTS:%=$(GUEST)/%.dtbo): tests/guest/names.dts
	@mkdir -p $(@D)
	cpp -P -undef -nostdinc -x assembler-with-cpp $(RIVAL:%=-DRIVAL='"%"') $< | \
		$(DTC) -q -@ -O dtb -o $@

$(NAME_BOOTS:%=$(VM)/%.dtb): $(VM)/%.dtb: $(GUEST)/sim.dtbo $(GUEST)/%.dtbo
$(NAME_BOOTS:%=$(VM)/%.log): $(VM)/%.log: $(VM)/initramfs $(VM)/%.dtb
	$(BOOT) $(VM)/$*.dtb 'sh names.sh /dev/$(if $(filter names-alone,$*),lcd,lcd1)' >$@

DRIVER_LOGS := $(addprefix $(VM)/, suites-wirings.log suites-driver.log soc.log names-alone.log)
TOOL_LOGS := $(addprefix $(VM)/, suites-tools.log suites-scripts.log)

# The longest come first, so that no processor is idle at the end.
SLOW_LOGS := $(addprefix $(VM)/, suites-backpack-opens.log suites-backpack-shorts.log \
	suites-slow-tools.log suites-old-tools.log suites-panel.log suites-run.log demo.log suites-stock.log tft.log \
	plate-poweroff.log plate-reboot.log names-i2c.log names-st7528.log names-stock.log)

test-slow: export PACKAGES := libfdt-dev
test-slow: export ITEMS := source
test-slow: check-lists vm-setup ## the guest's tests that take long and are seldom broken
	+@$(SUBMAKE) $(SLOW_LOGS)
	@tests/report.sh $(SLOW_LOGS)

OTHER_KERNELS := linux-6.1-arm64 linux-newest-arm64 linux-6.12-rt-arm64 linux-6.1-armel
ARMHF_KERNELS := linux-6.1-armhf linux-6.12-armhf linux-newest-armhf

test-guest: check-lists vm-setup
	+@$(SUBMAKE) $(DRIVER_LOGS)
	@tests/report.sh $(DRIVER_LOGS)

test-kernels: export PACKAGES := gcc-arm-linux-gnueabihf qemu-user mmdebstrap
test-kernels: export ITEMS := compilers $(OTHER_KERNELS) $(ARMHF_KERNELS)
test-kernels: vm-setup ## builds for other kernels; tests the oldest, newest, rt and a Pi Zero
	@for kernel in $(ARMHF_KERNELS); do \
		tests/vm/kernel-make.sh $$kernel $(BUILD)/$$kernel modules || exit; \
	done
	@tests/vm/backport.sh $(BUILD)/backport
	+@for kernel in $(OTHER_KERNELS); do $(MAKE) KERNEL=$$kernel test-guest || exit; done

# The root, with the cache's item of that name appended.
$(VM)/%.initramfs: $(VM)/initramfs
	cat $< $(CACHE)/$*/root.cpio >$@

SERVER_LOGS := $(VM)/servers.log $(VM)/programs.log
$(SERVER_LOGS): $(VM)/%.log: $(VM)/%.initramfs $(VM)/nodes.dtb
	@echo "==> testing with Debian's own $*" >&2
	tests/vm/boot.sh -r $(CACHE)/$(KERNEL)/Image $^ 'sh run.sh $(call suites,$*)' >$@

test-servers: export ITEMS := servers programs
test-servers: vm-setup ## the recipes and examples with the real MPD, Mosquitto, Python and LCDproc
	+@$(SUBMAKE) $(SERVER_LOGS)
	+@$(SUBMAKE) $(VM)/demo-software.log
	@tests/report.sh $(SERVER_LOGS) $(VM)/demo-software.log

$(VM)/built-in.Image: FORCE
	@mkdir -p $(@D)
	tests/vm/built-in.sh $@

$(VM)/built-in.log: $(VM)/built-in.Image $(VM)/initramfs $(VM)/nodes.dtb
	@echo "==> testing with the driver built in" >&2
	tests/vm/boot.sh $^ 'rm /modules/auxlcd*; sh run.sh $(call suites,built-in)' >$@

DEBUG_LOGS := $(addprefix $(BUILD)/linux-debug-arm64/, suites-stress.log suites-debug-faults.log \
	suites-debug.log built-in.log)

test-debug: export PACKAGES := bc bison flex perl
test-debug: export ITEMS := source linux-debug-arm64
test-debug: vm-setup ## the driver's tests under KASAN, UBSAN, lockdep and kmemleak; and its limits
	+@$(SUBMAKE) KERNEL=linux-debug-arm64 $(DEBUG_LOGS)
	+@$(SUBMAKE) $(VM)/suites-limits.log
	@grep '^# [0-9m]' $(VM)/suites-limits.log
	@tests/report.sh $(DEBUG_LOGS) $(VM)/suites-limits.log
