// SPDX-License-Identifier: GPL-2.0
/* Chooses a controller code for each cell, and what the glyph slots hold. */

#include <linux/kernel.h>
#include <linux/string.h>

#include "../text/charset.h"
#include "../text/font.h"
#include "glyphs.h"

#define NO_SLOT		(-1)

/*
 * A cell's claim to a slot is one number, and the lowest wins. From its highest bits down it holds
 * how well the stand-in reads, how few cells show the character, and the character.
 */
#define CLAIM_CHAR	0x1fffffU
#define CLAIM_FEWNESS	21
#define CLAIM_LIKENESS	29
#define NO_CLAIM	(~0U)

/* What is known so far while the slots for one frame are being chosen. */
struct choice {
	struct hd44780_slots *slots;
	const struct lcd_frame *frame;
	unsigned int span;	/* slots that a glyph takes: two in the 5x10 font */
	unsigned int was_used;
	unsigned int reserved;	/* for the user's glyphs */
	unsigned int wanted;	/* slots that hold one of the winners already */
	unsigned int limit;	/* no slot from this one up is lent */
	u32 winners[GLYPHS];
	unsigned int winner_count;
};

/* Returns the mask of the slots that the glyph in @slot takes. */
static unsigned int slot_mask(const struct choice *choice, unsigned int slot)
{
	return (BIT(choice->span) - 1) << (slot - slot % choice->span);
}

static int slot_of(const struct choice *choice, u32 ch)
{
	for (unsigned int slot = 0; slot < GLYPHS; slot += choice->span)
		if (choice->slots->owners[slot] == ch)
			return (int)slot;
	return NO_SLOT;
}

/* Puts the user's glyphs into the slots that are reserved for them. */
static void hand_to_user(struct choice *choice)
{
	struct hd44780_slots *slots = choice->slots;

	slots->vacating = choice->reserved & choice->wanted & choice->was_used;
	for (unsigned int slot = 0; choice->reserved >> slot; slot++) {
		if (choice->reserved & BIT(slot)) {
			slots->owners[slot] = 0;
			memcpy(slots->dots[slot], choice->frame->look.glyphs[slot], GLYPH_ROWS);
		}
	}
}

/*
 * Returns the slot to lend next. Best is one that holds nothing, and next one whose character is
 * long gone.
 */
static int free_slot(const struct choice *choice)
{
	unsigned int best_cost = ~0U;
	int best = 0;

	for (unsigned int slot = 0; slot < choice->limit; slot += choice->span) {
		unsigned int cost = 0;

		if (choice->was_used & BIT(slot))
			cost += 2;
		if (choice->slots->owners[slot])
			cost += 1;

		if (!(choice->slots->used & BIT(slot)) && cost < best_cost) {
			best_cost = cost;
			best = (int)slot;
		}
	}
	return best;
}

/*
 * Returns the slot that shows @ch, and draws it in a free one if none does. There always is one,
 * since there are no more winners than free slots.
 */
static u8 lend_slot(struct choice *choice, u32 ch)
{
	struct hd44780_slots *slots = choice->slots;
	int slot = slot_of(choice, ch);

	if (slot == NO_SLOT) {
		slot = free_slot(choice);
		lcd_font_draw(ch, slots->dots[slot]);
		slots->owners[slot] = ch;
	}
	if (choice->span == 2) {
		slots->owners[slot + 1] = 0;
		memset(slots->dots[slot + 1], 0, GLYPH_ROWS);
	}
	slots->used |= slot_mask(choice, slot);
	return slot;
}

/* Returns a cell's ROM code, or its stand-in and its claim, which is not counted yet. */
static struct hd44780_lookup look_up(const struct hd44780_slots *slots, u32 cell)
{
	struct hd44780_lookup lookup = { .cell = cell, .claim = NO_CLAIM };
	u32 likeness, ch;
	int code;

	code = cell & CELL_CODE ? (u8)cell : lcd_rom_code(slots->rom, cell);
	lookup.code = code;
	if (code != NOT_IN_ROM)
		return lookup;

	/* Letters repeat, and text slides. */
	for (unsigned int i = 0; i < HD44780_FRAME_CELLS; i++)
		if (slots->lookups[i].cell == cell)
			return slots->lookups[i];

	likeness = lcd_stand_in(slots->rom, cell, &lookup.code);
	ch = lcd_char_to_draw(slots->rom, cell);
	if (ch)
		lookup.claim = likeness << CLAIM_LIKENESS | ch;
	return lookup;
}

static void update_lookups(struct hd44780_slots *slots, const struct lcd_frame *frame,
			   unsigned int count)
{
	if (slots->rom != frame->look.settings[SETTING_ROM])
		memset(slots->lookups, 0, sizeof(slots->lookups));
	slots->rom = frame->look.settings[SETTING_ROM];

	for (unsigned int i = 0; i < count; i++)
		if (slots->lookups[i].cell != frame->cells[i])
			slots->lookups[i] = look_up(slots, frame->cells[i]);
}

static bool is_claim_for(u32 claim, u32 ch)
{
	return (claim & CLAIM_CHAR) == ch;
}

static bool has_won(const struct choice *choice, u32 claim)
{
	for (unsigned int i = 0; i < choice->winner_count; i++)
		if (is_claim_for(claim, choice->winners[i]))
			return true;
	return false;
}

/* Adds to each claim how many cells show something else, so that a frequent character wins. */
static void count_claims(u32 *claims, unsigned int count)
{
	for (unsigned int i = 0; i < count; i++) {
		u32 others = 0;

		if (claims[i] == NO_CLAIM)
			continue;
		for (unsigned int j = 0; j < count; j++) {
			if (!is_claim_for(claims[j], claims[i] & CLAIM_CHAR))
				others++;
		}
		claims[i] |= others << CLAIM_FEWNESS;
	}
}

/*
 * Picks the characters with the best claims, one for each slot that is not the user's. Only the
 * frame decides, so the same text looks the same whatever came before it.
 */
static void pick_winners(struct choice *choice, const u32 *claims, unsigned int count)
{
	for (unsigned int slot = 0; slot < GLYPHS; slot += choice->span) {
		u32 best = NO_CLAIM;
		int held;

		if (choice->reserved & BIT(slot))
			continue;
		for (unsigned int i = 0; i < count; i++)
			if (claims[i] < best && !has_won(choice, claims[i]))
				best = claims[i];
		if (best == NO_CLAIM)
			return;

		choice->winners[choice->winner_count++] = best & CLAIM_CHAR;
		held = slot_of(choice, best & CLAIM_CHAR);
		if (held != NO_SLOT)
			choice->wanted |= slot_mask(choice, held);
	}
}

/*
 * Sets how many slots may be lent. A slot beyond the sure ones is lent only if the winners need it,
 * and else is taken back.
 */
static void limit_slots(struct choice *choice, unsigned int sure_slots)
{
	unsigned int room = 0, slot;

	for (slot = 0; slot < sure_slots || room < choice->winner_count; slot += choice->span) {
		if (!(choice->reserved & BIT(slot)))
			room++;
	}
	choice->limit = slot;

	for (; slot < GLYPHS; slot++)
		choice->slots->owners[slot] = 0;
}

/*
 * Fills @codes with a controller code for each of the @count cells of @frame, and updates @slots
 * with the glyphs that those need. @tall is for the 5x10 font, whose glyphs take two slots each.
 * The slots from @sure_slots up, which some modules lack, are lent last.
 */
void hd44780_choose_codes(struct hd44780_slots *slots, const struct lcd_frame *frame, bool tall,
			  unsigned int sure_slots, u8 *codes, unsigned int count)
{
	struct choice choice = {
		.slots = slots,
		.frame = frame,
		.span = tall ? 2 : 1,
		.was_used = slots->used,
	};
	u32 claims[HD44780_FRAME_CELLS];

	update_lookups(slots, frame, count);
	for (unsigned int i = 0; i < count; i++) {
		codes[i] = slots->lookups[i].code;
		claims[i] = slots->lookups[i].claim;
		if (lcd_cell_is_glyph(frame->cells[i]))
			choice.reserved |= slot_mask(&choice, codes[i]);
	}
	count_claims(claims, count);
	pick_winners(&choice, claims, count);

	hand_to_user(&choice);
	limit_slots(&choice, sure_slots);
	slots->used = choice.reserved | (choice.wanted & (BIT(choice.limit) - 1));
	for (unsigned int winner = 0; winner < choice.winner_count; winner++) {
		u8 slot = lend_slot(&choice, choice.winners[winner]);

		for (unsigned int i = 0; i < count; i++)
			if (is_claim_for(claims[i], choice.winners[winner]))
				codes[i] = slot;
	}
}
