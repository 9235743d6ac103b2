/* SPDX-License-Identifier: GPL-2.0 */
/* What the code in a program says to lcd-run, in datagrams. RPi/GPIO.py has a copy. */
#ifndef AUXLCD_LCD_RUN_PRELOAD_MESSAGE_H
#define AUXLCD_LCD_RUN_PRELOAD_MESSAGE_H

#include <linux/types.h>
#include <sys/socket.h>

/* These variables hold a socket's name and then its key, each of SECRET_LENGTH letters. */
#define DOORS_VARIABLE		"LCD_RUN_DOORS"
#define PREVIEW_VARIABLE	"LCD_RUN_PREVIEW"
#define SECRET_LENGTH		32
#define MESSAGE_BYTES_MAX	256

#define NO_ANSWER		(-1)
#define NO_REAL_BUS		(-1)
#define BACKPACKS_MAX		3

/* Enough for the screen of a 40x4. */
#define ANSWER_BYTES_MAX	1024
#define AT_POSITION		(-1)

/* The names of a preview's attributes begin like this if they are the backlight's. */
#define LIGHT_PREFIX		"device/leds/lcd::backlight/"

/* One that is said to give something is a question, and gets an int back. */
enum message_kind {
	MESSAGE_FIND_PIN,	/* gives the GPIO, if pin @number is one of the display's */
	MESSAGE_SET_PIN,	/* the GPIO @number now has the level @detail */
	MESSAGE_READ_PIN,	/* gives the level of the GPIO @number */
	MESSAGE_USES_PIN,	/* the program has set up pin @number, which is not the display's */
	MESSAGE_FIND_BACKPACK,	/* gives the index of the one at address @number on bus @detail */
	MESSAGE_WRITE_PORT,	/* the bytes go to the backpack with the index @number */
	MESSAGE_READ_PORT,	/* gives the levels on its port */
	MESSAGE_STARTS,		/* the program starts another, which the bytes name */
	MESSAGE_OPENS_DISPLAY,	/* it uses /dev/lcd by itself */

	/*
	 * The rest are for a preview, and give what the system call would, or a negative errno. But
	 * for the first, @number is the file's inode.
	 */
	MESSAGE_OPEN_FILE,	/* the bytes name it; @number has the flags, and @detail the pid */
	MESSAGE_READ_FILE,	/* @detail bytes, from the offset @extra or from AT_POSITION */
	MESSAGE_SEEK_FILE,	/* to the offset @detail, from where @extra says */
	MESSAGE_SYNC_FILE,	/* takes what was written, and with @detail paints it at once */
};

/* The flags in the @detail of MESSAGE_FIND_PIN and MESSAGE_USES_PIN. */
enum pin_flag {
	PIN_OF_HEADER	= 1 << 0,	/* the number is not a GPIO's */
	PIN_IS_OUTPUT	= 1 << 1,
	PIN_LEADS_NOWHERE = 1 << 2,	/* there is no real RPi.GPIO */
};

/* Any user can send to the socket, so only a message with the key counts. */
struct message {
	char key[SECRET_LENGTH];
	int kind;
	int number;
	int detail;
	int extra;
	u8 bytes[MESSAGE_BYTES_MAX];	/* as many as the datagram has room for */
};

/* On the socket it is the value, then the bytes, and any descriptor beside them. */
struct answer {
	int value;
	u8 bytes[ANSWER_BYTES_MAX];
	size_t count;
	int fd;		/* or -1 */
};

union passed_fd {
	struct cmsghdr header;
	char room[CMSG_SPACE(sizeof(int))];
};

#endif
