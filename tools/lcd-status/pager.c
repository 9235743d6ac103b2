// SPDX-License-Identifier: GPL-2.0
/* Shows the pages in turn, keeps them current, and skips those that fail. */

#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "../common/base/clock.h"
#include "../common/base/errors.h"
#include "../common/base/strutils.h"
#include "pager.h"

/* A page that is longer than the display is shown in up to so many screenfuls. */
#define PARTS_MAX	4U

/* For so long a page stays that someone has turned to. */
#define HOLD_NS		(30 * NS_PER_S)

/* A function in the settings file may print a label and its value, with a unit, through this. */
#define RUN_FUNCTION	"pair() { lcdctl row --stdout -- \"$1\" \"$2$3\"; }; eval \"$1\"; \"page_$0\""

static const char *current_name(const struct pager *pager)
{
	return pager->round.names[pager->index];
}

/* Returns whether the current page is the built-in clock. */
bool pager_shows_clock(const struct pager *pager)
{
	return pager->source.built_in && pager->source.built_in->is_clock;
}

static void empty_text(struct pager *pager)
{
	struct text *text = &pager->text;

	text->max_lines = min(PARTS_MAX * pager->screen->device->rows, TEXT_LINES_MAX);
	text->width = pager->screen->style.width;
	text->wrap = false;
	text->count = 0;
}

static unsigned int count_parts(const struct pager *pager)
{
	return max(DIV_ROUND_UP(pager->text.count, pager->screen->device->rows), 1U);
}

static void show_part(struct pager *pager)
{
	unsigned int rows = pager->screen->device->rows, first;

	pager->part = min(pager->part, count_parts(pager) - 1);
	first = pager->part * rows;
	screen_show(pager->screen, &pager->text.lines[first], min(pager->text.count - first, rows));
}

static u64 next_refresh(const struct pager *pager)
{
	const struct built_in *built_in = pager->source.built_in;
	u64 wait = built_in ? built_in->live_s * NS_PER_S : pager->settings->repeat_ns;

	if (pager_shows_clock(pager))
		wait -= time_of_day_ns() % NS_PER_S;
	return wait && !pager->names_failures ? now_ns() + wait : NEVER;
}

/* Shows the text that the page has just made. Its time starts with the first. */
static void show_text(struct pager *pager)
{
	if (!pager->is_on_screen)
		pager->turn_at = now_ns() + pager->stay_ns;
	pager->again_at = next_refresh(pager);
	pager->is_on_screen = true;
	pager->has_shown_any = true;
	show_part(pager);
}

static bool start_program(struct pager *pager)
{
	const struct page_source *source = &pager->source;
	struct children *children = &pager->children;
	const char *script = source->built_in ? source->built_in->script : RUN_FUNCTION;

	pager->again_at = now_ns() + pager->settings->timeout_s * NS_PER_S;
	if (*source->program)
		return children_start_page(children, (const char *[]){ source->program, NULL });
	return children_start_page(children, (const char *[]){
		"/bin/sh", "-c", script, current_name(pager), pager->settings->functions, NULL });
}

/* Draws the page, or starts its program. Returns false if that cannot be done. */
static bool make_page(struct pager *pager)
{
	const struct built_in *built_in = pager->source.built_in;

	if (!built_in || !built_in->draw)
		return start_program(pager);

	empty_text(pager);
	built_in->draw(&pager->text, &pager->screen->style, pager->screen->device->rows);
	show_text(pager);
	return true;
}

static void name_failure(struct pager *pager)
{
	pager->source.built_in = NULL;
	screen_begin_page(pager->screen, ALIGN_LEFT);
	empty_text(pager);
	text_add_as_one_line(&pager->text, pager->round.count ? current_name(pager) : "no pages");
	if (pager->round.count)
		text_add_lines(&pager->text, "failed");
	show_text(pager);
}

/* Starts on the current page, and returns whether it can be shown. */
static bool open_page(struct pager *pager)
{
	const char *fault;

	pager->is_on_screen = false;
	pager->part = 0;
	pager->turn_at = NEVER;
	if (pager->names_failures) {
		name_failure(pager);
		return true;
	}

	fault = page_find(pager->settings, current_name(pager), &pager->source);
	if (fault) {
		hint("skipping a page, because %s", fault);
		return false;
	}
	screen_begin_page(pager->screen, pager_shows_clock(pager) ? ALIGN_CENTER : ALIGN_LEFT);
	return make_page(pager);
}

static void begin_round(struct pager *pager)
{
	tzset();
	screen_begin_round(pager->screen);
	round_list(&pager->round, pager->settings);
	pager->index = 0;
	pager->has_shown_any = false;
	pager->names_failures = !pager->round.count;
}

/* Goes to the next index in the pager's direction. From the first page, skipping turns round. */
static void step(struct pager *pager)
{
	if (pager->index == 0)
		pager->direction = FORWARDS;
	pager->index += pager->direction;
	if (pager->index < (long)pager->round.count)
		return;

	if (!pager->has_shown_any) {
		pager->names_failures = true;
		pager->index = 0;
	} else if (pager->settings->once) {
		pager->has_ended = true;
	} else {
		begin_round(pager);
	}
}

/* Opens the current page, or else the next that can be shown. */
static void open_or_skip(struct pager *pager)
{
	children_kill_page(&pager->children);
	while (!pager->has_ended && !open_page(pager))
		step(pager);
}

static void skip(struct pager *pager, const char *cause)
{
	hint("skipping the page %s, which %s", current_name(pager), cause);
	step(pager);
	open_or_skip(pager);
}

/* Sets @pager up, and starts on the first page. */
void pager_start(struct pager *pager, const struct status_settings *settings,
		 struct status_screen *screen)
{
	pager->settings = settings;
	pager->screen = screen;
	pager->direction = FORWARDS;
	pager->stay_ns = settings->page_ns;
	children_init(&pager->children);
	begin_round(pager);
	open_or_skip(pager);
}

static void turn(struct pager *pager, enum direction direction, u64 stay_ns)
{
	long part = (long)pager->part + direction;

	pager->direction = direction;
	pager->stay_ns = stay_ns;
	if (pager->is_on_screen && part >= 0 && part < (long)count_parts(pager)) {
		pager->part = part;
		pager->turn_at = now_ns() + stay_ns;
		show_part(pager);
		return;
	}

	if (direction == BACKWARDS && pager->index == 0)
		pager->index = max((long)pager->round.count - 1, 0L);
	else
		step(pager);
	open_or_skip(pager);
}

/* Turns at once, for a person. What comes then stays for a while. */
void pager_turn(struct pager *pager, enum direction direction)
{
	turn(pager, direction, max(pager->settings->page_ns, HOLD_NS));
}

/* Returns when pager_tick() has something to do, or NEVER. */
u64 pager_due(const struct pager *pager)
{
	return min(pager->turn_at, pager->again_at);
}

/* Does what is due. */
void pager_tick(struct pager *pager)
{
	u64 now = now_ns();

	if (pager->turn_at <= now)
		turn(pager, FORWARDS, pager->settings->page_ns);
	else if (pager->again_at <= now && pager->children.page)
		skip(pager, complaint("took more than PAGE_TIMEOUT=%llu seconds",
				      pager->settings->timeout_s));
	else if (pager->again_at <= now && !make_page(pager))
		skip(pager, "cannot run again");
}

/* Returns what is wrong with a program that has ended with @status and printed so many bytes. */
static const char *failure_of(int status, off_t size)
{
	if (WIFSIGNALED(status) && WTERMSIG(status) == SIGXFSZ)
		return "failed by writing more than 1 MB";
	if (WIFSIGNALED(status))
		return complaint("failed by the signal %d", WTERMSIG(status));
	if (status)
		return complaint("failed with status %d: to show it anyway, end it with \"true\"",
				 WEXITSTATUS(status));
	return size > 0 ? NULL : "printed nothing";
}

/* To be called when a child has ended. If that is the page's program, this shows its text. */
void pager_reap(struct pager *pager)
{
	int output = pager->children.output;
	const char *failure;
	int status;

	if (!children_reap(&pager->children, &status))
		return;

	failure = failure_of(status, lseek(output, 0, SEEK_END));
	if (failure) {
		skip(pager, failure);
		return;
	}

	empty_text(pager);
	lseek(output, 0, SEEK_SET);
	text_read(&pager->text, output, NULL, NULL);
	show_text(pager);
}
