# SPDX-License-Identifier: GPL-2.0
# The comparison with the kernel's driver.

.PHONY: bench

bench: export ITEMS := source
bench: vm-setup ## times this driver and the kernel's on the emulated Pi, and their builds
	+@$(SUBMAKE) $(VM)/initramfs $(VM)/nodes.dtb
	@echo "==> measuring; the kernel's driver takes a few minutes" >&2
	@BOOT_SECONDS=1800 $(BOOT) $(VM)/nodes.dtb 'sh bench.sh' | tests/vm/console.sh; guest=$$?; \
		tests/bench/build-time.sh $(KERNEL) && tests/bench/preview.sh && exit $$guest
