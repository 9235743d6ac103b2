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

# The kernel decides the board: a Pi Zero for armel, and otherwise a Pi 3B.
ifeq ($(filter %-armel,$(KERNEL)),)
export GUEST_ARCH := arm64
ARCH_SUFFIX :=
TRIPLET := aarch64-linux-gnu
BOARD_TREE := $(TREES)/bcm2837-rpi-3-b.dtb
else
export GUEST_ARCH := armel
ARCH_SUFFIX := -armel
TRIPLET := arm-linux-gnueabi
BOARD_TREE := $(CACHE)/$(KERNEL)/dtbs/bcm2835-rpi-zero.dtb
endif
GUEST := $(BUILD)/guest$(ARCH_SUFFIX)
CROSS := $(TRIPLET)-

SUBMAKE := $(MAKE) -s -j$(shell nproc)
TEST_HEADERS := $(wildcard tests/*.h tests/*/*.h)
SANITIZE := -O1 -g -fsanitize=address,undefined -fno-sanitize-recover=all

include $(patsubst %,tests/%/Makefile,vm kit demo unit host guest packages fuzz bench)

.PHONY: test test-trixie lint unicode FORCE

# Each test leaves a log in TAP, whose last line is an exit status.
LOGS := $(DRIVER_LOGS) $(TOOL_LOGS) $(VM)/reboot.log $(UNIT_LOGS) $(HOST_LOGS)

include tests/only.mk

test: export PACKAGES := iproute2 libcmocka-dev libfdt-dev libgpiod-dev pkgconf python3 strace tmux \
	unicode-data $(if $(ONLY_KIT),$(KIT_PACKAGES))
test: export ITEMS := source catalogues $(filter servers programs,$(notdir $(ONLY))) \
	$(if $(ONLY_KIT),$(KIT_ITEMS))
test: check-lists vm-setup ## the unit tests, and the tests on the emulated Pi; takes ONLY
	+@$(SUBMAKE) $(TEST_LOGS)
	@tests/report.sh $(if $(ONLY),-v) $(TEST_LOGS)

# Every release fetches the same kernel and source, so those are shared.
test-trixie: ## make test on a fresh Debian 13, as an ordinary user with sudo
	@tests/vm/packages.sh mmdebstrap git debian-archive-keyring kmod xz-utils
	@for item in $(USUAL_KERNEL) source; do tests/vm/fetch.sh $$item || exit; done
	@tests/vm/trixie.sh $(BUILD)/trixie 'make test' $(USUAL_KERNEL) source

lint: export PACKAGES := sparse shellcheck clang-tidy dt-schema yamllint perl groff-base \
	libfdt-dev libgpiod-dev flake8 mypy unicode-data
lint: export ITEMS := source
lint: vm-setup $(OVERLAYS) $(BUILD)/obj/read.inc ## checkpatch, shellcheck, sparse, W=1, clang-tidy and dt-schema
	+@BUILD=$(BUILD) KERNEL=$(KERNEL) HOST_FLAGS="$(COMMON_CFLAGS) -I$(BUILD)/obj" \
		tests/lint.sh

unicode: ## remakes the driver's tables from Unicode's data
	@tests/vm/packages.sh python3 unicode-data
	driver/text/ucd.py >driver/text/ucd-tables.h
