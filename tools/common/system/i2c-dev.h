/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_COMMON_SYSTEM_I2C_DEV_H
#define AUXLCD_COMMON_SYSTEM_I2C_DEV_H

#include <linux/types.h>

enum presence { ABSENT, ANSWERS, HELD_BY_DRIVER };

bool is_controller_address(int address);
enum presence i2c_probe_or_die(const char *path, int address);
bool i2c_answers_though_held(const char *path, int address);

void i2c_dev_load_for(const char *path);
int i2c_open_or_die(const char *path);
const char *i2c_open_fault(const char *path);
int i2c_select(int fd, int address);
int i2c_read_byte(int fd);
int i2c_read_register(int fd, u8 reg);
int i2c_write_byte(int fd, u8 value);
int i2c_write_register(int fd, u8 reg, u8 value);

#endif
