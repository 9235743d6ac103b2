/* SPDX-License-Identifier: GPL-2.0 */
#ifndef AUXLCD_LCD_STATUS_PAGER_H
#define AUXLCD_LCD_STATUS_PAGER_H

#include "pages/catalogue.h"
#include "pages/children.h"
#include "screen.h"

enum direction { BACKWARDS = -1, FORWARDS = 1 };

/**
 * struct pager - goes through the pages
 * @settings: the user's
 * @screen: where they show
 * @children: the programs that print them
 * @round: their names
 * @index: that of the current one
 * @direction: in which one that fails is skipped
 * @has_shown_any: some page of this round has not failed
 * @names_failures: none has, so now the display says so of each
 * @source: what makes the current page
 * @text: its lines
 * @is_on_screen: it has them, and is not waiting for its program's first run
 * @part: the screenful of them that shows
 * @stay_ns: for how long it is to show
 * @turn_at: when it has, or NEVER
 * @again_at: when to draw it or run it again, or when its program has taken too long; or NEVER
 * @has_ended: the one round of --once is over
 */
struct pager {
	const struct status_settings *settings;
	struct status_screen *screen;
	struct children children;
	struct round round;
	long index;
	enum direction direction;
	bool has_shown_any;
	bool names_failures;
	struct page_source source;
	struct text text;
	bool is_on_screen;
	unsigned int part;
	u64 stay_ns;
	u64 turn_at;
	u64 again_at;
	bool has_ended;
};

void pager_start(struct pager *pager, const struct status_settings *settings,
		 struct status_screen *screen);
u64 pager_due(const struct pager *pager);
void pager_tick(struct pager *pager);
void pager_reap(struct pager *pager);
void pager_turn(struct pager *pager, enum direction direction);
bool pager_shows_clock(const struct pager *pager);

#endif
