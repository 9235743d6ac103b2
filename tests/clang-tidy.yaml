# SPDX-License-Identifier: GPL-2.0
# Left out: advice that the kernel's own style and macros contradict.
Checks: >
  bugprone-*, clang-analyzer-*, misc-*, readability-misleading-indentation,
  -bugprone-easily-swappable-parameters, -bugprone-reserved-identifier,
  -bugprone-sizeof-expression, -misc-unused-parameters,
  -clang-analyzer-security.insecureAPI.DeprecatedOrUnsafeBufferHandling
WarningsAsErrors: '*'
HeaderFilterRegex: '/(driver|tools/(common|hardware|lcd-run|lcd-setup|lcd-status|lcdctl))/'
