# SPDX-License-Identifier: GPL-2.0
# The kit's Pi, which loads overlays while it runs and boots from its config.txt.

.PHONY: test-kit kit-modules

# Of Debian's kernels, only the newest can load an overlay.
KIT_KERNEL := linux-newest-arm64
KIT_ITEMS := $(KIT_KERNEL) compilers
KIT_PACKAGES := mmdebstrap libfdt-dev
KIT_VM := $(BUILD)/kit
KIT_PARTS := $(addprefix $(KIT_VM)/, Image initramfs board.dtb dtmerge)

MERGER_SOURCES := $(addprefix tests/kit/, flat.c words.c) \
	$(addprefix tools/lcd-setup/dt/, tree.c merge.c overrides.c) \
	$(addprefix tools/common/base/, errors.c strutils.c)

$(KIT_VM)/dtmerge: tests/kit/dtmerge.c $(MERGER_SOURCES) $(HEADERS) $(TEST_HEADERS)
	@mkdir -p $(@D)
	gcc $(COMMON_CFLAGS) -Werror -O2 -o $@ $(filter %.c,$^) $(FDT_LIBS)

$(KIT_VM)/dtoverlay: tests/kit/dtoverlay.c tests/kit/for-kernel.c tools/common/base/files.c \
	$(MERGER_SOURCES) $(HEADERS) $(TEST_HEADERS)
	@mkdir -p $(@D)
	$(GUEST_CC) -isystem $(CACHE)/libgpiod-2/usr/include -o $@ $(filter %.c,$^) \
		$(CACHE)/libgpiod-2/usr/lib/$(TRIPLET)/libfdt.a

kit-modules:
	tests/vm/kernel-make.sh $(KIT_KERNEL) $(KIT_VM) modules sim

KIT_MODULES := $(KIT_VM)/*/*.ko $(patsubst %,$(CACHE)/$(KIT_KERNEL)/modules/%.ko, \
	bcm2835_wdt configfs evdev gpio_keys i2c-dev led-class-multicolor ledtrig-timer uinput)
$(KIT_VM)/initramfs: kit-modules $(GUEST_FILES) $(KIT_VM)/dtoverlay
	tests/vm/initramfs.sh $@ $(GUEST_FILES) $(KIT_MODULES)
	tests/kit/root.sh $@.more $(KIT_KERNEL) $(KIT_VM)/dtoverlay $(KIT_MODULES)
	cat $@.more >>$@ && rm $@.more

$(KIT_VM)/Image: FORCE
	@mkdir -p $(@D)
	ln -sf $(abspath $(CACHE))/$(KIT_KERNEL)/Image $@

$(KIT_VM)/board.dtb: $(GUEST)/sim.dtbo $(GUEST)/board.dtbo
	@mkdir -p $(@D)
	tests/vm/tree.sh $@ $(BOARD_TREE) $^

# Each of these suites starts in a boot of its own.
KIT_SUITES := $(sort $(foreach list,kit changes,$(shell tests/guest/list.sh $(list))))
KIT_LOGS := $(KIT_SUITES:%=$(KIT_VM)/%.log)
$(KIT_LOGS): $(KIT_VM)/%.log: $(KIT_PARTS)
	@echo "==> testing on a starter kit: $*" >&2
	tests/kit/suite.sh $(KIT_VM) $* >$@

test-kit: export PACKAGES := $(KIT_PACKAGES)
test-kit: export ITEMS := $(KIT_ITEMS)
test-kit: check-lists vm-setup ## lcd-setup on a Pi that loads overlays and reboots
	+@$(SUBMAKE) $(KIT_LOGS) $(KIT_VM)/demo-kit.log
	@tests/report.sh $(KIT_LOGS) $(KIT_VM)/demo-kit.log
