# SPDX-License-Identifier: GPL-2.0
# The demo, and the pictures in the manual.

.PHONY: demo pictures

MODULES := adafruit-backpack adafruit-plate aip31068 st7032 ws0010
PANELS := hy-1602f bc-1602b 162k aqm1696a pcf8574 $(MODULES)
HELP_NOTE := For the demo, PANEL is one of: $(PANELS)
# The three character modules look alike.
DEMO_PANEL := $(if $(filter hy-1602f bc-1602b 162k,$(or $(PANEL),162k)),16x2,$(PANEL))
KIT_PREFIX := $(if $(filter-out 0,$(KIT)),kit-)
DEMO_TREE := $(VM)/$(if $(KIT_PREFIX),kit,demo-$(DEMO_PANEL)).dtb
DEMO_ITEM := $(if $(filter-out 0,$(SOFTWARE)),programs)
DEMO_ROOT := $(VM)/$(DEMO_ITEM:=.)initramfs

# The user's command reaches the guest as it was typed.
unexport RUN
demo: export DEMO_RUN := $(value RUN)
demo: export ITEMS := $(DEMO_ITEM)
demo: vm-setup ## a shell on the emulated Pi, under the panel; takes RUN, PANEL, KIT and SOFTWARE
	@test -n '$(filter $(PANELS) 16x2,$(DEMO_PANEL))' || \
		{ echo 'PANEL must be one of: $(PANELS)'; exit 2; }
	@test -z '$(KIT_PREFIX)' || test -n '$(filter 16x2 pcf8574,$(DEMO_PANEL))' || \
		{ echo 'with KIT, PANEL must be one of: pcf8574 hy-1602f bc-1602b 162k'; exit 2; }
	+@$(SUBMAKE) $(DEMO_ROOT) $(DEMO_TREE)
	@PANEL=$(KIT_PREFIX)$(DEMO_PANEL) tests/demo/host.sh $(CACHE)/$(KERNEL)/Image $(DEMO_ROOT) \
		$(DEMO_TREE)

$(BUILD)/sheet: tests/demo/sheet.c tests/demo/picture.c $(TEXT_SOURCES) $(HEADERS)
	$(CC) $(COMMON_CFLAGS) -o $@ $(filter %.c,$^)

pictures: export PACKAGES := netpbm
pictures: vm-setup $(BUILD)/sheet ## remakes the pictures in the manual
	+@$(SUBMAKE) $(VM)/initramfs $(DEMO_TREE)
	$(BUILD)/sheet | pnmtopng >Documentation/font.png
	$(BOOT) $(DEMO_TREE) 'sh guest.sh 16x2 0 0 portrait' | sed '/exit status/,$$d' | \
		base64 -d | gzip -d | pnmtopng >Documentation/glass.png

$(GUEST)/demo-module-%.dtbo: tests/demo/demo-module.dts
	@mkdir -p $(@D)
	cpp -P -undef -nostdinc -x assembler-with-cpp -DMODULE_$(subst -,_,$*) \
		-DCOMPATIBLE='"auxlcd,$*"' $< | $(DTC) -q -@ -O dtb -o $@

MODULE_TREES := $(MODULES:%=$(VM)/demo-%.dtb)
$(MODULE_TREES): $(VM)/demo-%.dtb: $(GUEST)/sim.dtbo $(GUEST)/demo-module-%.dtbo
$(VM)/demo-pcf8574.dtb: $(GUEST)/sim.dtbo $(BUILD)/auxlcd-i2c.dtbo
$(VM)/kit.dtb: $(GUEST)/sim.dtbo $(BUILD)/auxlcd.dtbo $(BUILD)/auxlcd-i2c.dtbo $(GUEST)/kit.dtbo
# In these the simulated bus is number 1, as the header's is on a Pi.
$(MODULE_TREES) $(VM)/demo-pcf8574.dtb $(VM)/kit.dtb:
	@mkdir -p $(@D)
	tests/vm/tree.sh $@ $(BOARD_TREE) $^
	fdtput -t s $@ /aliases i2c1 /sim/i2c

$(VM)/demo.log: $(VM)/initramfs $(VM)/demo-16x2.dtb $(VM)/demo-adafruit-plate.dtb \
	$(VM)/demo-pcf8574.dtb $(VM)/kit.dtb
	{ tests/host/demo.sh $(CACHE)/$(KERNEL)/Image $^; echo "exit status $$?"; } >$@

# It calls make itself, which rebuilds the guest's root, so no other test may run beside it.
$(VM)/demo-software.log: FORCE
	{ tests/host/demo-software.sh $(BUILD); echo "exit status $$?"; } >$@
