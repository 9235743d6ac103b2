# SPDX-License-Identifier: GPL-2.0
# Tests of the overlays and the tools, on the build machine.

HOST_LOGS := $(patsubst tests/host/%.sh,$(BUILD)/%.log,$(wildcard tests/host/test-*.sh))

$(BUILD)/sanitized: FORCE
	$(MAKE) BUILD=$@ CC=gcc CFLAGS='-Werror $(SANITIZE)' tools

$(BUILD)/static: FORCE
	$(MAKE) BUILD=$@ CC=gcc CFLAGS=-Werror LDFLAGS=-static tools

$(BUILD)/table: tests/host/table.c $(BUILD)/sanitized
	gcc $(COMMON_CFLAGS) -Werror $(SANITIZE) -o $@ $< $(BUILD)/sanitized/obj/common.a

$(BUILD)/host/own-driver-static: LINKING := -static
$(BUILD)/host/own-driver $(BUILD)/host/own-driver-static: tests/guest/own-driver.c
	@mkdir -p $(@D)
	gcc $(COMMON_CFLAGS) -Werror -O2 -D_FORTIFY_SOURCE=2 $(LINKING) -o $@ $<

$(BUILD)/host/hurry.so: tests/host/hurry.c
	@mkdir -p $(@D)
	gcc $(COMMON_CFLAGS) -Werror -O2 -shared -fPIC -o $@ $<

$(BUILD)/host/plain: FORCE
	$(MAKE) BUILD=$@ CC=gcc CFLAGS=-Werror $@/lcd-status

# A suite gets the tools, unless it is named here as one that runs none.
TOOLLESS_LOGS := $(patsubst %,$(BUILD)/test-%.log,initramfs kbuild overlays prerequisites terminal)
$(filter-out $(TOOLLESS_LOGS),$(HOST_LOGS)): $(BUILD)/sanitized
$(BUILD)/test-install.log: $(BUILD)/static $(BUILD)/host/own-driver
$(BUILD)/test-overlays.log: $(KIT_VM)/dtmerge
$(BUILD)/test-pages.log: $(BUILD)/host/hurry.so $(BUILD)/host/plain
$(BUILD)/test-preview.log: $(BUILD)/host/own-driver
$(BUILD)/test-run.log: $(addprefix $(BUILD)/, unit/glass host/own-driver host/own-driver-static)
$(BUILD)/test-tables.log: $(BUILD)/table
$(BUILD)/test-terminal.log: $(BUILD)/unit/glass

# They always run, because PATH and the manual are among their inputs.
$(BUILD)/test-%.log: tests/host/test-%.sh $(OVERLAYS) FORCE
	tests/host/run.sh $< $(BUILD) $(TREES) >$@ 2>&1 </dev/null
