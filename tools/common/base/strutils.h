/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_COMMON_BASE_STRUTILS_H
#define AUXLCD_COMMON_BASE_STRUTILS_H

#include <linux/kernel.h>

bool starts_with(const char *text, const char *start);
bool is_word(const char *word, const char *text, size_t length);
int word_index(const char *words, const char *word);
void lower_until(char *text, const char *stops);
char *lower_case(const char *text);

/*
 * These end the program if memory runs out. As nearly everything calls them, that is the one way
 * to exit that a function's name does not tell of.
 */
void *allocate(size_t size);
void *grow_array(void *array, size_t count, size_t size);
__printf(2, 3) char *append(char **text, const char *format, ...);

/*
 * Returns a new string, made as printf() makes it, which is the caller's to free(). A tool that
 * does one job and ends may leave that to its exit. Code that runs again and again may not.
 */
#define format(...)	append(&(char *){ NULL }, __VA_ARGS__)

#endif
