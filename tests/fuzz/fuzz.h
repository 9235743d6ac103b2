/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_FUZZ_H
#define AUXLCD_FUZZ_H

#include <assert.h>
#include <linux/kernel.h>
#include <stdlib.h>
#include <string.h>

int LLVMFuzzerTestOneInput(const u8 *bytes, size_t size);

#endif
