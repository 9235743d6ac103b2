# SPDX-License-Identifier: GPL-2.0
# The logs that make test makes: all of them, or those of the suites that ONLY names.

# $(call suite,KIND/NAME,LOG) declares a suite.
define suite
SUITES += $1
LOG_$1 := $2
endef

SUITES :=
$(foreach log,$(HOST_LOGS),$(eval $(call suite,$(log:$(BUILD)/test-%.log=host/%),$(log))))
$(foreach log,$(UNIT_LOGS),$(eval $(call suite,$(log:$(BUILD)/unit/test-%.log=unit/%),$(log))))
$(foreach name,$(filter-out $(OWN_BOOTS) $(KIT_SUITES),$(GUEST_SUITES)),\
	$(eval $(call suite,guest/$(name),$(VM)/suite-$(name).log)))
$(foreach name,$(OWN_BOOTS),$(eval $(call suite,guest/$(name),$(VM)/$(name).log)))
$(foreach name,$(KIT_SUITES) demo-kit,$(eval $(call suite,guest/$(name),$(KIT_VM)/$(name).log)))

# Whether ONLY names a suite that needs the kit's kernel.
ONLY_KIT := $(filter $(KIT_SUITES) demo-kit,$(notdir $(ONLY)))

# $(call named,WORD): the suite KIND/NAME, or every kind's suite of that NAME.
named = $(or $(filter $1 %/$1,$(SUITES)),$(error no suite "$1"; ONLY takes $(sort $(SUITES))))
CHOSEN = $(foreach word,$(ONLY),$(call named,$(word)))
TEST_LOGS = $(or $(foreach chosen,$(CHOSEN),$(LOG_$(chosen))),$(LOGS))
