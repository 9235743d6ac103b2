# SPDX-License-Identifier: GPL-2.0
# Tests of the Debian packages.

.PHONY: test-packages

$(BUILD)/dkms.log: FORCE
	@echo "==> installing the packages into a clean Debian" >&2
	{ tests/packages/dkms.sh $(BUILD); echo "exit status $$?"; } >$@ 2>&1 </dev/null

$(BUILD)/systemd.log: $(VM)/initramfs $(GUEST)/sim.dtbo $(GUEST)/plate.dtbo $(KIT_VM)/dtmerge
	@echo "==> booting the packages with systemd" >&2
	{ tests/packages/systemd.sh $(BUILD) $(VM) $(KERNEL); echo "exit status $$?"; } >$@ 2>&1

test-packages: export PACKAGES := lintian mmdebstrap git libfdt-dev
test-packages: export ITEMS := source systemd programs
test-packages: vm-setup deb ## installs the packages, and boots them with systemd
	+@$(SUBMAKE) $(BUILD)/dkms.log $(BUILD)/systemd.log
	@tests/report.sh $(BUILD)/dkms.log $(BUILD)/systemd.log
