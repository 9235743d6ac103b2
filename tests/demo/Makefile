# SPDX-License-Identifier: GPL-2.0
# The demo, and the pictures in the manual.

.PHONY: demo check-demo pictures

MODULES := adafruit-backpack adafruit-plate aip31068 st7032 ws0010
PANELS := hy-1602f bc-1602b 162k aqm1696a pcf8574 $(MODULES)
HELP_NOTE := For the demo, PANEL is one of: $(PANELS)
# The three character modules look alike.
DEMO_PANEL := $(if $(filter hy-1602f bc-1602b 162k,$(or $(PANEL),162k)),16x2,$(PANEL))
KIT_PREFIX := $(if $(filter-out 0,$(KIT)),kit-)
DEMO_ITEM := $(if $(filter-out 0,$(SOFTWARE)),programs)
DEMO_SIZES := 8x1 8x2 16x1 16x2 16x4 20x1 20x2 20x4 24x2 40x2
# What a Pi that is set up already boots from.
DEMO_PARTS := $(VM)/initramfs $(KIT_VM)/board.dtb $(KIT_VM)/dtmerge

# The user's command reaches the guest as it was typed.
demo: export DEMO_RUN := $(value RUN)
demo: export DEMO_SIZE := $(SIZE)
demo: export MORE_ROOT := $(DEMO_ITEM:%=$(CACHE)/%/root.cpio)
demo: export PACKAGES := $(if $(KIT_PREFIX),$(KIT_PACKAGES),libfdt-dev)
demo: export ITEMS := $(DEMO_ITEM) $(if $(KIT_PREFIX),$(KIT_ITEMS))
demo: check-demo vm-setup ## a shell on the emulated Pi; takes RUN, PANEL, SIZE, KIT and SOFTWARE
	+@$(SUBMAKE) $(if $(KIT_PREFIX),$(KIT_PARTS),$(DEMO_PARTS))
	@PANEL=$(KIT_PREFIX)$(DEMO_PANEL) tests/demo/host.sh $(KIT_VM) $(MACHINE)

check-demo:
	@test -n '$(filter $(PANELS) 16x2,$(DEMO_PANEL))' || \
		{ echo 'PANEL must be one of: $(PANELS)'; exit 2; }
	@test -z '$(KIT_PREFIX)' || test -n '$(filter 16x2 pcf8574,$(DEMO_PANEL))' || \
		{ echo 'with KIT, PANEL must be one of: pcf8574 hy-1602f bc-1602b 162k'; exit 2; }
	@test -z '$(filter-out $(DEMO_SIZES),$(SIZE))$(word 2,$(SIZE))' || \
		{ echo 'SIZE must be one of: $(DEMO_SIZES)'; exit 2; }
	@test -z '$(SIZE)' || test '$(DEMO_PANEL)' != aqm1696a || \
		{ echo 'the aqm1696a has only one size, so leave SIZE out'; exit 2; }

$(BUILD)/sheet: tests/demo/sheet.c $(DRAWING_SOURCES) $(HEADERS)
	$(CC) $(COMMON_CFLAGS) -o $@ $(filter %.c,$^)

pictures: export PACKAGES := netpbm libfdt-dev python3 tmux
pictures: vm-setup $(BUILD)/sheet $(BUILD)/lcd-run $(BUILD)/lcdctl ## remakes the pictures in the manual
	+@$(SUBMAKE) $(DEMO_PARTS)
	$(BUILD)/sheet | pnmtopng >Documentation/font.png
	tests/demo/screenshot.sh $(BUILD) | pnmtopng >Documentation/preview.png
	PANEL=16x2 DEMO_ACTION=portrait tests/demo/host.sh $(KIT_VM) $(MACHINE) </dev/null | \
		base64 -d | gzip -d | pnmtopng >Documentation/glass.png

$(VM)/demo.log: $(DEMO_PARTS)
	{ tests/host/demo.sh $(KIT_VM) $(MACHINE); echo "exit status $$?"; } >$@

$(KIT_VM)/demo-kit.log: $(KIT_PARTS)
	{ tests/host/demo-kit.sh $(KIT_VM); echo "exit status $$?"; } >$@

# It calls make itself, which rebuilds the guest's root, so no other test may run beside it.
$(VM)/demo-software.log: FORCE
	{ tests/host/demo-software.sh $(BUILD); echo "exit status $$?"; } >$@
