// SPDX-License-Identifier: GPL-2.0
/*
 * Sends messages to lcd-run. Each has a socket of its own, so that the program may fork, run
 * threads, or close every descriptor that it does not know.
 */

#include <errno.h>
#include <linux/kernel.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <unistd.h>

#include "link.h"

#define ADDRESS_SIZE	(offsetof(struct sockaddr_un, sun_path) + 1 + SECRET_LENGTH)

static struct sockaddr_un address;
static char key[SECRET_LENGTH];

/* The program may empty its environment. An lcd-run under another must see the real buses. */
static __attribute__((constructor)) void read_environment(void)
{
	const char *value = getenv(DOORS_VARIABLE);

	if (!value || strlen(value) != 2UL * SECRET_LENGTH ||
	    !strcmp(program_invocation_short_name, "lcd-run"))
		return;

	memcpy(&address.sun_path[1], value, SECRET_LENGTH);
	memcpy(key, &value[SECRET_LENGTH], SECRET_LENGTH);
	address.sun_family = AF_UNIX;
}

/* Returns whether the program runs under lcd-run. */
bool link_is_up(void)
{
	return address.sun_family == AF_UNIX;
}

static bool send_message(int fd, struct message *message, size_t count)
{
	memcpy(message->key, key, sizeof(key));
	return TEMP_FAILURE_RETRY(sendto(fd, message, offsetof(struct message, bytes) + count, 0,
					 (struct sockaddr *)&address, ADDRESS_SIZE)) >= 0;
}

/* Sends up to MESSAGE_BYTES_MAX of @bytes, and returns whether lcd-run is there to take them. */
bool link_tell(enum message_kind kind, int number, const void *bytes, size_t count)
{
	int fd = socket(AF_UNIX, SOCK_DGRAM | SOCK_CLOEXEC, 0);
	struct message message = { .kind = kind, .number = number };
	bool is_sent;

	if (fd < 0)
		return false;

	count = min(count, sizeof(message.bytes));
	memcpy(message.bytes, bytes, count);
	is_sent = send_message(fd, &message, count);
	close(fd);
	return is_sent;
}

/* Returns lcd-run's answer, or NO_ANSWER. */
int link_ask(enum message_kind kind, int number, int detail)
{
	int fd = socket(AF_UNIX, SOCK_DGRAM | SOCK_CLOEXEC, 0);
	struct message message = { .kind = kind, .number = number, .detail = detail };
	int answer = NO_ANSWER;

	if (fd < 0)
		return NO_ANSWER;

	/* With only a family, bind() chooses a name. After connect(), only lcd-run can answer. */
	if (!bind(fd, (struct sockaddr *)&address, sizeof(sa_family_t)) &&
	    !connect(fd, (struct sockaddr *)&address, ADDRESS_SIZE) &&
	    send_message(fd, &message, 0))
		TEMP_FAILURE_RETRY(recv(fd, &answer, sizeof(answer), 0));
	close(fd);
	return answer;
}
