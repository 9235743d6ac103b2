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

/* The library's other constructors need the links. */
#define FIRST_PRIORITY	101

static struct peer {
	struct sockaddr_un address;
	char key[SECRET_LENGTH];
} peers[LINKS];

static void read_secrets(struct peer *peer, const char *secrets)
{
	if (!secrets || strlen(secrets) != 2UL * SECRET_LENGTH)
		return;

	memcpy(&peer->address.sun_path[1], secrets, SECRET_LENGTH);
	memcpy(peer->key, &secrets[SECRET_LENGTH], SECRET_LENGTH);
	peer->address.sun_family = AF_UNIX;
}

/* The program may empty its environment. An lcd-run under another must see the real buses. */
static __attribute__((constructor(FIRST_PRIORITY))) void read_environment(void)
{
	if (strcmp(program_invocation_short_name, "lcd-run") != 0)
		read_secrets(&peers[LINK_DOORS], getenv(DOORS_VARIABLE));
	read_secrets(&peers[LINK_PREVIEW], getenv(PREVIEW_VARIABLE));
}

/* Returns whether the program runs under an lcd-run that serves @link. */
bool link_is_up(enum link link)
{
	return peers[link].address.sun_family == AF_UNIX;
}

/*
 * Sends @message with @count of its bytes. Returns the socket, or -1. For a question, the socket
 * gets a name, which bind() chooses if it is given only a family. After connect(), only lcd-run
 * can answer.
 */
static int send_message(struct message *message, size_t count, bool is_question)
{
	struct peer *peer = &peers[message->kind >= MESSAGE_OPEN_FILE ? LINK_PREVIEW : LINK_DOORS];
	const struct sockaddr *address = (struct sockaddr *)&peer->address;
	int fd = socket(AF_UNIX, SOCK_DGRAM | SOCK_CLOEXEC, 0);

	if (fd < 0)
		return -1;

	memcpy(message->key, peer->key, sizeof(peer->key));
	if ((is_question && bind(fd, address, sizeof(sa_family_t))) ||
	    connect(fd, address, ADDRESS_SIZE) ||
	    TEMP_FAILURE_RETRY(send(fd, message, offsetof(struct message, bytes) + count, 0)) < 0) {
		close(fd);
		return -1;
	}
	return fd;
}

/* Sends up to MESSAGE_BYTES_MAX of @bytes, and returns whether lcd-run is there to take them. */
bool link_tell(enum message_kind kind, int number, const void *bytes, size_t count)
{
	struct message message = { .kind = kind, .number = number };
	int fd;

	count = min(count, sizeof(message.bytes));
	memcpy(message.bytes, bytes, count);
	fd = send_message(&message, count, false);
	return fd >= 0 && !close(fd);
}

/* Asks what @message with @count of its bytes does, and fills @answer. */
void link_call(struct message *message, size_t count, struct answer *answer)
{
	union passed_fd control = {};
	struct iovec parts[] = {
		{ &answer->value, sizeof(answer->value) }, { answer->bytes, sizeof(answer->bytes) },
	};
	struct msghdr reply = {
		.msg_iov = parts, .msg_iovlen = ARRAY_SIZE(parts),
		.msg_control = &control, .msg_controllen = sizeof(control),
	};
	int fd = send_message(message, count, true);

	answer->value = NO_ANSWER;
	answer->fd = -1;
	if (fd < 0)
		return;

	if (TEMP_FAILURE_RETRY(recvmsg(fd, &reply, MSG_CMSG_CLOEXEC)) > 0 && reply.msg_controllen)
		memcpy(&answer->fd, CMSG_DATA(&control.header), sizeof(answer->fd));
	close(fd);
}

/* Returns the value of lcd-run's answer to a question that has no bytes, or NO_ANSWER. */
int link_ask(enum message_kind kind, int number, int detail)
{
	struct message message = { .kind = kind, .number = number, .detail = detail };
	struct answer answer;

	link_call(&message, 0, &answer);
	return answer.value;
}
