/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_FUZZ_H
#define AUXLCD_FUZZ_H

#include <assert.h>
#include <linux/kernel.h>
#include <stdlib.h>
#include <string.h>

int LLVMFuzzerTestOneInput(const u8 *bytes, size_t size);

/* ASan calls these at each malloc() and free(), if a fuzzer has them. */
void __sanitizer_malloc_hook(const void *block, size_t size);
void __sanitizer_free_hook(const void *block);

#endif
