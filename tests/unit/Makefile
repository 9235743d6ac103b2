# SPDX-License-Identifier: GPL-2.0
# The portable code on the model, under the sanitizers.

RIG_SOURCES := tests/unit/rig.c tests/unit/stream.c $(PORTABLE_SOURCES) \
	$(addprefix tests/sim/, port.c clones.c hd44780.c glass.c)
RIG_OBJECTS := $(RIG_SOURCES:%.c=$(BUILD)/unit/%.o)
UNIT_LOGS := $(patsubst tests/unit/%.c,$(BUILD)/unit/%.log,$(wildcard tests/unit/test-*.c))

$(RIG_OBJECTS): $(BUILD)/unit/%.o: %.c $(HEADERS) $(TEST_HEADERS)
	@mkdir -p $(@D)
	gcc $(COMMON_CFLAGS) -Werror $(SANITIZE) -c -o $@ $<

RIG_PROGRAMS := $(filter-out %/test-cost,$(UNIT_LOGS:.log=)) $(BUILD)/unit/glass
$(BUILD)/unit/test-run: $(wildcard tools/lcd-run/module/*.c)
$(RIG_PROGRAMS): $(BUILD)/unit/%: tests/unit/%.c $(RIG_OBJECTS)
	gcc $(COMMON_CFLAGS) -Werror $(SANITIZE) -o $@ $^ -lcmocka

# These make the compiler report each branch and each access to meter.c.
METERED := -O2 -U_FORTIFY_SOURCE -fsanitize-coverage=trace-pc -fsanitize=kernel-address \
	-Dmemmove=metered_move -Dmemcpy=metered_move
METERED_OBJECTS := $(TEXT_SOURCES:%.c=$(BUILD)/metered/%.o)

$(METERED_OBJECTS): $(BUILD)/metered/%.o: %.c $(HEADERS)
	@mkdir -p $(@D)
	gcc $(COMMON_CFLAGS) -Werror $(METERED) -c -o $@ $<

# Only the compiler calls the hooks of meter.c, so no header declares them.
$(BUILD)/unit/test-cost: tests/unit/test-cost.c tests/unit/meter.c $(METERED_OBJECTS)
	@mkdir -p $(@D)
	gcc $(COMMON_CFLAGS) -Werror -Wno-missing-prototypes -O2 -o $@ $^ -lcmocka

$(UNIT_LOGS): %.log: % FORCE
	{ CMOCKA_MESSAGE_OUTPUT=TAP timeout 300 $<; echo "exit status $$?"; } >$@ 2>&1
