# SPDX-License-Identifier: GPL-2.0
# Included by the top Makefile. With DESTDIR or PREFIX, install only copies files.

STAGING := $(DESTDIR)$(PREFIX)
PREFIX ?= /usr/local
SYSTEM_LIB ?= $(PREFIX)/lib
SHARE := $(DESTDIR)$(PREFIX)/share
SOURCE_DIR := $(DESTDIR)$(PREFIX)/src/auxlcd-$(VERSION_NUMBER)
COMPLETIONS := $(SHARE)/bash-completion/completions
UDEV_RULE := $(DESTDIR)$(SYSTEM_LIB)/udev/rules.d/60-auxlcd.rules
SOFTDEP := $(DESTDIR)$(SYSTEM_LIB)/modprobe.d/auxlcd.conf
MODULES_LOAD := $(DESTDIR)$(SYSTEM_LIB)/modules-load.d/auxlcd.conf
UNIT := $(DESTDIR)$(SYSTEM_LIB)/systemd/system/lcd-status.service
SYSUSERS := $(DESTDIR)$(PREFIX)/lib/sysusers.d/auxlcd.conf
ALLOW_UNITS := lcd-status-allow@.path lcd-status-allow@.service
EXAMPLES := $(SHARE)/doc/auxlcd-tools/examples
PRIVATE_LIB := $(DESTDIR)$(PREFIX)/lib/auxlcd
PYTHON_LIB := $(DESTDIR)$(PREFIX)/lib/python3/dist-packages
SETTINGS := $(DESTDIR)/etc/default/lcd-status

.PHONY: deb install uninstall install-driver install-tools

deb: ## the two Debian packages
	@debian/install.sh build $(BUILD)

install-driver: dtbs
	mkdir -p $(SOURCE_DIR) && cp -r driver/. $(SOURCE_DIR)
	sed 's/#MODULE_VERSION#/$(VERSION_NUMBER)/' debian/auxlcd-dkms.dkms >$(SOURCE_DIR)/dkms.conf
	install -D -m 644 -t $(SHARE)/auxlcd/overlays $(OVERLAYS)
	install -D debian/install-overlays.sh $(SHARE)/auxlcd/install-overlays
	install -D debian/repair-node.sh $(SHARE)/auxlcd/repair-node
	mkdir -p $(dir $(UDEV_RULE))
	sed 's,/usr/share,$(PREFIX)/share,' debian/60-auxlcd.rules >$(UDEV_RULE)
	install -D -m 644 debian/auxlcd.modprobe.conf $(SOFTDEP)

install-tools: tools
	install -D -t $(DESTDIR)$(PREFIX)/bin $(TOOLS:%=$(BUILD)/%)
	for file in $(PRELOADS); do install -D -m 644 $(BUILD)/$$file $(DESTDIR)$(PREFIX)/$$file; done
	install -D -m 644 -t $(PYTHON_LIB) tools/python/auxlcd.py
	install -D -m 644 -t $(SHARE)/man/man1 $(TOOLS:%=Documentation/man/%.1)
	install -D -m 644 -t $(SHARE)/man/man7 Documentation/man/auxlcd.7
	mkdir -p $(EXAMPLES)
	find -L Documentation/examples -maxdepth 1 -type f -exec install -m 644 -t $(EXAMPLES) {} +
	install -D -m 644 tools/completion.bash $(COMPLETIONS)/lcdctl
	for tool in $(filter-out lcdctl,$(TOOLS)); do ln -sf lcdctl $(COMPLETIONS)/$$tool; done
	mkdir -p $(SHARE)/terminfo && tic -x -o $(SHARE)/terminfo tools/auxlcd.terminfo
	install -D -m 644 debian/auxlcd.modules-load.conf $(MODULES_LOAD)
	mkdir -p $(dir $(UNIT)) $(DESTDIR)/etc/lcd-status.d
	sed 's,/usr/bin,$(PREFIX)/bin,' debian/lcd-status.service >$(UNIT)
	install -m 644 -t $(dir $(UNIT)) $(ALLOW_UNITS:%=debian/%)
	install -D -m 644 debian/auxlcd.sysusers.conf $(SYSUSERS)
	[ -e $(SETTINGS) ] || install -D -m 644 debian/lcd-status.default $(SETTINGS)

install: $(if $(STAGING),install-driver install-tools) ## installs the packages; or stages files
	$(if $(STAGING),,@debian/install.sh install $(BUILD))

# Settings that the user has changed stay.
uninstall: ## undoes install
ifeq ($(STAGING),)
	apt-get purge -y auxlcd-dkms auxlcd-tools
else
	rm -rf $(SOURCE_DIR) $(PRIVATE_LIB) $(SHARE)/auxlcd $(SHARE)/doc/auxlcd-tools
	rm -f $(UDEV_RULE) $(SOFTDEP) $(MODULES_LOAD) $(UNIT) $(SHARE)/terminfo/a/auxlcd \
		$(TOOLS:%=$(COMPLETIONS)/%) $(TOOLS:%=$(DESTDIR)$(PREFIX)/bin/%) \
		$(TOOLS:%=$(SHARE)/man/man1/%.1) $(SHARE)/man/man7/auxlcd.7
	rm -f $(SYSUSERS) $(ALLOW_UNITS:%=$(dir $(UNIT))%)
	rm -f $(PYTHON_LIB)/auxlcd.py $(PYTHON_LIB)/__pycache__/auxlcd.*.pyc
	! cmp -s debian/lcd-status.default $(SETTINGS) || rm $(SETTINGS)
	! [ -d $(DESTDIR)/etc/lcd-status.d ] || rmdir --ignore-fail-on-non-empty $(DESTDIR)/etc/lcd-status.d
endif
