// SPDX-License-Identifier: GPL-2.0
/* Finds the address by which a person would reach this machine. */

#include <glob.h>
#include <linux/kernel.h>
#include <linux/rtnetlink.h>
#include <net/if.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "../../common/base/files.h"
#include "../../common/base/strutils.h"
#include "address.h"

#define ADDRESSES_MAX	64
#define ANY_LINK	0
#define BAD_FLAGS	(IFA_F_TENTATIVE | IFA_F_DEPRECATED)

/* In the order in which they are taken if no default route decides. */
enum kind { KIND_IPV4, KIND_IPV6, KIND_LOCAL_IPV4, KIND_LOCAL_IPV6, KIND_LOOPBACK, KINDS };

struct address {
	enum kind kind;
	int family;
	unsigned int link;
	unsigned int prefix;
	union {
		struct in_addr four;
		struct in6_addr six;
	};
};

struct search {
	struct address addresses[ADDRESSES_MAX];
	size_t count;
	const struct address *found;
};

/* Has the kernel list its addresses or routes of a family, and passes each to @take. */
static void list(struct search *search, u16 type, u8 family,
		 void (*take)(struct search *search, struct nlmsghdr *message))
{
	struct { struct nlmsghdr header; struct rtmsg body; } request = {
		{ sizeof(request), type, NLM_F_REQUEST | NLM_F_DUMP }, { family },
	};
	int fd = socket(AF_NETLINK, SOCK_RAW | SOCK_CLOEXEC, NETLINK_ROUTE);
	bool goes_on = send(fd, &request, sizeof(request), 0) > 0;
	struct nlmsghdr messages[2048];

	while (goes_on) {
		ssize_t left = recv(fd, messages, sizeof(messages), 0);

		goes_on = left > 0;
		for (struct nlmsghdr *message = messages; goes_on && NLMSG_OK(message, left);
		     message = NLMSG_NEXT(message, left)) {
			goes_on = message->nlmsg_type >= NLMSG_MIN_TYPE && !search->found;
			if (goes_on)
				take(search, message);
		}
	}
	close(fd);
}

/* Returns the data of one attribute of a @message whose body has that size, or NULL. */
static const void *attribute(struct nlmsghdr *message, size_t body_size, u16 type)
{
	struct rtattr *at = (void *)((char *)NLMSG_DATA(message) + NLMSG_ALIGN(body_size));
	long left = (long)NLMSG_PAYLOAD(message, body_size);

	for (; RTA_OK(at, left); at = RTA_NEXT(at, left))
		if (at->rta_type == type)
			return RTA_DATA(at);
	return NULL;
}

static bool has_value(const char *folder, const char *name, const char *value)
{
	return !strcmp(read_value(folder, name) ?: "", value);
}

/*
 * Returns whether the link with that @folder in /sys is connected, and is either hardware or built
 * on such a link, as a bridge or a VLAN is. Containers' links and tunnels are not.
 */
/* NOLINTNEXTLINE(misc-no-recursion) */
static bool is_real_link(const char *folder)
{
	bool is_real = false;
	char *pattern;
	glob_t lower;

	if (!has_value(folder, "carrier", "1"))
		return false;
	if (has_match(folder, "device"))
		return true;
	/* Unlike other tunnels, a VXLAN lists the link below it. */
	if (has_value(folder, "uevent", "DEVTYPE=vxlan"))
		return false;

	pattern = format("%s/lower_*", folder);
	glob(pattern, 0, NULL, &lower);
	for (size_t i = 0; i < lower.gl_pathc && !is_real; i++)
		is_real = is_real_link(lower.gl_pathv[i]);
	globfree(&lower);
	free(pattern);
	return is_real;
}

/* Sets the kind of @address, and returns whether it may be shown. */
static bool classify(struct address *address)
{
	char name[IF_NAMESIZE], folder[64];

	if (!if_indextoname(address->link, name))
		return false;
	snprintf(folder, sizeof(folder), "/sys/class/net/%s", name);

	if (!strcmp(name, "lo")) {
		address->kind = KIND_LOOPBACK;
		return has_value(folder, "carrier", "1");
	}
	if (address->family == AF_INET6)
		address->kind = IN6_IS_ADDR_LINKLOCAL(&address->six) ? KIND_LOCAL_IPV6 : KIND_IPV6;
	else if (ntohl(address->four.s_addr) >> 16 == (169 << 8 | 254))
		address->kind = KIND_LOCAL_IPV4;
	else
		address->kind = KIND_IPV4;
	return is_real_link(folder);
}

static void take_address(struct search *search, struct nlmsghdr *message)
{
	const struct ifaddrmsg *body = NLMSG_DATA(message);
	const void *bytes = attribute(message, sizeof(*body), IFA_LOCAL) ?:
			    attribute(message, sizeof(*body), IFA_ADDRESS);
	struct address address = { 0, body->ifa_family, body->ifa_index, body->ifa_prefixlen };
	bool is_six = body->ifa_family == AF_INET6;

	/* For IPv4, the flag of a temporary address means a secondary one. */
	if (!bytes || (!is_six && body->ifa_family != AF_INET) ||
	    body->ifa_scope == RT_SCOPE_HOST ||
	    body->ifa_flags & (is_six ? BAD_FLAGS | IFA_F_TEMPORARY : BAD_FLAGS))
		return;

	memcpy(&address.six, bytes, is_six ? sizeof(address.six) : sizeof(address.four));
	if (search->count < ADDRESSES_MAX && classify(&address))
		search->addresses[search->count++] = address;
}

static bool is_in_network(const struct address *address, const struct in_addr *gateway)
{
	return !((u64)ntohl(address->four.s_addr ^ gateway->s_addr) >> (32 - address->prefix));
}

/* Returns the first address of that kind on @link, in the network of any @gateway; or NULL. */
static const struct address *pick(const struct search *search, enum kind kind, unsigned int link,
				  const struct in_addr *gateway)
{
	for (size_t i = 0; i < search->count; i++) {
		const struct address *address = &search->addresses[i];

		if (address->kind == kind && (link == ANY_LINK || address->link == link) &&
		    (!gateway || is_in_network(address, gateway)))
			return address;
	}
	return NULL;
}

/* Picks an address on the link of a default route. The kernel lists the best route first. */
static void take_route(struct search *search, struct nlmsghdr *message)
{
	const struct rtmsg *body = NLMSG_DATA(message);
	const unsigned int *link = attribute(message, sizeof(*body), RTA_OIF);
	const struct in_addr *gateway = attribute(message, sizeof(*body), RTA_GATEWAY);
	const struct address *second;

	if (body->rtm_dst_len || body->rtm_table != RT_TABLE_MAIN || !link)
		return;

	if (body->rtm_family == AF_INET6) {
		gateway = NULL;
		second = pick(search, KIND_IPV6, *link, NULL);
	} else {
		second = pick(search, KIND_IPV4, *link, NULL);
	}
	search->found = pick(search, KIND_IPV4, *link, gateway) ?: second;
}

/* Puts that address into @text, and returns whether there is one. */
bool find_address(char text[INET6_ADDRSTRLEN])
{
	struct search search = {};

	list(&search, RTM_GETADDR, AF_UNSPEC, take_address);
	if (search.count > 1)
		list(&search, RTM_GETROUTE, AF_INET, take_route);
	if (search.count > 1 && !search.found && pick(&search, KIND_IPV6, ANY_LINK, NULL))
		list(&search, RTM_GETROUTE, AF_INET6, take_route);
	for (enum kind kind = 0; kind < KINDS && !search.found; kind++)
		search.found = pick(&search, kind, ANY_LINK, NULL);

	return search.found &&
	       inet_ntop(search.found->family, &search.found->six, text, INET6_ADDRSTRLEN);
}
