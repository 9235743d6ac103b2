# SPDX-License-Identifier: GPL-2.0
# libFuzzer on each reader of input.

.PHONY: fuzz

FUZZ ?= -max_total_time=600
FUZZERS := $(patsubst tests/%.c,$(BUILD)/%,$(wildcard tests/fuzz/*.c))

$(BUILD)/fuzz/terminal: $(RIG_SOURCES)
$(BUILD)/fuzz/controller: $(wildcard tools/lcd-run/module/*.c) $(PORTABLE_SOURCES)
$(BUILD)/fuzz/text: $(addprefix tools/common/text/, decoder.c line.c text.c) $(TEXT_SOURCES)
$(BUILD)/fuzz/config: $(PORTABLE_SOURCES) \
	$(addprefix tools/lcd-setup/config/, bus-route.c rewrite.c) \
	$(addprefix tools/common/base/, errors.c files.c numbers.c strutils.c) \
	$(addprefix tools/common/config/, config-blocks.c config-text.c overlay-lines.c) \
	$(addprefix tools/common/system/, board.c i2c-buses.c) \
	$(addprefix tools/common/display/, display.c overlays.c parameters.c values.c words.c)
$(BUILD)/fuzz/tree: $(wildcard tools/lcd-setup/dt/*.c) \
	$(addprefix tools/lcd-setup/pins/, nodes.c stub-board.c) \
	$(addprefix tools/common/base/, errors.c strutils.c)
$(BUILD)/fuzz/tree: LIBS := $(FDT_LIBS)
$(FUZZERS): $(BUILD)/%: tests/%.c $(HEADERS) $(TEST_HEADERS)
	@mkdir -p $@.corpus
	clang $(COMMON_CFLAGS) $(SANITIZE) -fsanitize=fuzzer -o $@ $(filter %.c,$^) $(LIBS)

# Chance alone would not make a tree.
$(BUILD)/fuzz/tree.corpus/%: tests/host/%.dts
	@mkdir -p $(@D)
	$(DTC) -q -@ -O dtb -o $@ $<
$(BUILD)/fuzz/tree.log: $(patsubst tests/host/%.dts,$(BUILD)/fuzz/tree.corpus/%, \
	$(wildcard tests/host/*.dts))

MAX_LEN := 600
$(BUILD)/fuzz/tree.log: MAX_LEN := 8192
$(FUZZERS:=.log): %.log: % FORCE
	$< -dict=tests/fuzz/words.dict -max_len=$(MAX_LEN) -timeout=10 -artifact_prefix=$<- \
		$(FUZZ) $<.corpus >$@ 2>&1 || { tail -n 40 $@; exit 1; }
	echo "$(<F): $$(tail -n 1 $@)"

fuzz: ## ten minutes of libFuzzer on each reader of input; FUZZ has its options
	@tests/vm/packages.sh clang libclang-rt-dev libfdt-dev device-tree-compiler
	+@$(MAKE) -s -j$(words $(FUZZERS)) $(FUZZERS:=.log)
