/* Aging comes near to LRU with a counter, kept in `when`, that holds the R of the last few ticks.
 */
#include "engine/fields.h"
#include "engine/tournament.h"

/* R is a use since the last tick, but it only settles between equal counters. */
static uint64_t rank(const pageclock_frame *frame) {
    return (uint64_t)frame->when << 1 | (frame->referenced != 0);
}

static void loaded(pageclock_machine *machine, pageclock_frame_index frame, uint32_t now) {
    (void)now;
    machine->frames[frame].when = 0;
}

static void bits_changed(pageclock_machine *machine, pageclock_frame_index frame) {
    tournament_update(machine, frame, rank);
}

static bool rebuild(pageclock_machine *machine) {
    return tournament_rebuild(machine, rank);
}

static void timer(pageclock_machine *machine, uint32_t now) {
    (void)now;
    uint32_t top_bit = UINT32_C(1) << (machine->setup.rules.counter_bits - 1);
    for (pageclock_frame_index i = 0; i < machine->state.frame_count; i++) {
        pageclock_frame *frame = &machine->frames[i];
        frame->when = frame->when >> 1 | (frame->referenced ? top_bit : 0);
        frame->referenced = 0;
    }
    machine->visits += 2 * (uint64_t)machine->state.frame_count; /* the rebuilding too */
    rebuild(machine);
}

static uint32_t highest_counter(const pageclock_rules *rules) {
    return (uint32_t)((UINT64_C(1) << rules->counter_bits) - 1);
}

static bool ties(const pageclock_frame *victim, const pageclock_frame *other) {
    return rank(victim) == rank(other);
}

static Phrase explain(const Change *change) {
    const pageclock_frame *after = &change->after;
    switch (change->event.kind) {
    case PAGECLOCK_EVENT_HIT: return clock_explain(change);
    case PAGECLOCK_EVENT_FILL:
        return phrase(NULL, "with R = %u and a counter of 0", after->referenced);
    case PAGECLOCK_EVENT_FAULT:
        return phrase(NULL, "has the lowest counter, %s, and R = %u",
                      binary_phrase(after->when, change->rules->counter_bits).text,
                      after->referenced);
    default: return (Phrase){0};
    }
}

static const Description description = {
    .fields = {FIELD_REFERENCE_BIT,
               {.name = "counters",
                .letter = "C",
                .heading = "Counters",
                .key = "counters",
                .lesson = "A new page's counter is 0. At each tick every counter shifts right and "
                          "takes R as its top bit.",
                .get = get_when,
                .set = set_when,
                .most = highest_counter,
                .is_binary = true}},
    .heeds = HEEDS_LOAD_BIT | HEEDS_TIMER | HEEDS_COUNTER_BITS,
    .needs_timer = true,
    .hit_line = "set R = 1",
    .search_line = "the victim is",
    .explain = explain,
    .timer_effect = "shifts R into each counter from the left, and clears R",
    .timer_line = "shift R into C from the left",
    .ties = ties,
    .queue_rank = get_when,
};

DEFINE_MECHANISM(.hit = serve_set_reference_bit, .aim = tournament_aim,
                 .inspect = serve_take_aimed_frame, .timer = timer, .index_bytes = tournament_bytes,
                 .rebuild = rebuild, .loaded = loaded, .bits_changed = bits_changed)

const pageclock_policy policy_aging = {
    .name = "aging",
    .alias = "ageing",
    .title = "Aging",
    .detail = PAGECLOCK_DETAIL_AGING_COUNTER,
    .victim_rule = "The victim is a page with the lowest counter, and of those one with R = 0.",
    .search = {"a page with the lowest C,", "and of those one with R = 0"},
    .mechanism = &mechanism,
};
