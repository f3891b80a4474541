/* What a policy says of itself. All that shows, reads or checks a run goes by this, and so never
 * needs to know which policy it has. */
#ifndef ENGINE_DESCRIPTION_H
#define ENGINE_DESCRIPTION_H

#include <pageclock/machine.h>

typedef enum { TIME_NONE, TIME_LOADED, TIME_USED } PastTime;

/* A value that a policy keeps for each frame. */
typedef struct {
    const char *name; /* after "the": "reference bits" */
    uint32_t (*get)(const pageclock_frame *frame);

    PastTime time; /* if it is one, which it keeps in `when` and a start state may give */

    /* The rest is for a value that people write down. Without a letter it is a time or the number
     * of a reference, which is shown on the ring but is no part of a state's notation. */
    const char *letter;
    const char *heading, *key; /* of its column in a table; and in JSON and CSV */
    const char *lesson;        /* for who gets it wrong; NULL if that is the victim rule */
    void (*set)(pageclock_frame *frame, uint32_t value);
    uint32_t (*most)(
        const pageclock_rules *rules); /* NULL for a bit; UINT32_MAX for a count of references */
    bool is_binary;                    /* written with a digit for each bit of its range */
} Field;

typedef enum {
    HEEDS_HAND = 1 << 0,     /* it keeps one, which the three hand rules move */
    HEEDS_LOAD_BIT = 1 << 1, /* and the fill bit */
    HEEDS_TIMER = 1 << 2,
    HEEDS_MAX_COUNT = 1 << 3,
    HEEDS_CHANCES = 1 << 4,
    HEEDS_WRITES = 1 << 5, /* in choosing a victim; every policy counts write-backs */
    HEEDS_COUNTER_BITS = 1 << 6,
    HEEDS_WINDOW = 1 << 7,
    HEEDS_CLOCK_RULES = HEEDS_HAND | HEEDS_LOAD_BIT | HEEDS_TIMER,
} Heeds;

/* The policy's part of the sentence on an event, without a full stop:
 *
 *   a hit               "...: a hit. [Its reference bit is set to 1]"
 *   a fill              "...so the page goes there [with R = 1]", also asked after a replacement
 *   a fault, if no hand "Page 4 [was used longest ago, at reference 2]"
 *   the hand moves on   "Page 4 in frame 2 [has R = 1, so R is cleared] and the hand moves..."
 *   a replacement       "Page 4 in frame 2 [has R = 0], so it is evicted"
 *
 * Only a fill and a replacement may have nothing to say. */
typedef struct {
    char text[160];
    const char *remark; /* a word beside a frame that the hand left: "cleared" */
    char brief[80];     /* in a table, if not just the change: "is not (0, 0)" */
} Phrase;

typedef struct {
    const pageclock_rules *rules;
    pageclock_event event;
    pageclock_frame after; /* the event's frame */
    const pageclock_setup *setup;
    uint32_t now; /* a time */
} Change;

enum { MOST_WRITTEN_FIELDS = 2, MOST_FIELDS = 3 };

typedef struct {
    /* Those with a letter come first, so loop while there is a `letter`, or a `name` for all. The
     * first is the one that a start state gives, and that load bit and timer act on if heeded. */
    Field fields[MOST_FIELDS + 1];
    unsigned heeds;
    bool looks_ahead; /* at the references to come, so it cannot be fed them in pieces */
    bool needs_timer; /* to be any good */
    /* Pseudocode, in which {chances} is the value of that setting. */
    const char *hit_line, *search_line;
    Phrase (*explain)(const Change *change);

    /* The rest may be NULL. */
    const char *sweep_lesson; /* what the passing hand does, if simpler than the victim rule */
    /* If the timer does more than clear R: "The timer [stamps...]", and its pseudocode. */
    const char *timer_effect, *timer_line;
    /* Without a hand: whether `other` would be as good a victim. Equal times tie without this. */
    bool (*ties)(const pageclock_frame *victim, const pageclock_frame *other);
    /* Without a hand: what orders a queue of the pages, before their order of loading does. */
    uint32_t (*queue_rank)(const pageclock_frame *frame);
    /* For a stack algorithm: faults[n], fills included, for every n up to most_frames, in one pass.
     * It takes no start times.
     */
    bool (*curve)(const pageclock_setup *setup, uint32_t most_frames, uint32_t *faults,
                  pageclock_progress progress);
} Description;

const Description *policy_description(const pageclock_policy *policy);
const Field *policy_fields(const pageclock_policy *policy);
/* What a second value in an answer stands for: M, unless the policy writes something else there. */
const Field *policy_second_field(const pageclock_policy *policy);
bool policy_heeds(const pageclock_policy *policy, Heeds what);
enum { USUAL_COUNTER_BITS = 8 };
/* With what the policy does not heed turned off, and what was left out filled in. */
pageclock_rules rules_in_effect(pageclock_rules rules);

/* Whether it is the one event that serves its reference. */
static inline bool event_is_outcome(pageclock_event_kind kind) {
    return kind == PAGECLOCK_EVENT_HIT || kind == PAGECLOCK_EVENT_FILL ||
           kind == PAGECLOCK_EVENT_REPLACE;
}

typedef enum { OUTCOME_HIT, OUTCOME_FAULT, OUTCOME_UNCOUNTED } Outcome;

/* What a reference counts as, given the hit, fill or replacement that served it. */
static inline Outcome outcome_of(const pageclock_rules *rules, pageclock_event_kind served_by) {
    if (served_by == PAGECLOCK_EVENT_FILL && rules->fills_uncounted) {
        return OUTCOME_UNCOUNTED;
    }
    return served_by == PAGECLOCK_EVENT_HIT ? OUTCOME_HIT : OUTCOME_FAULT;
}

/* Of the reference with that number. */
static inline uint32_t setup_time(const pageclock_setup *setup, uint32_t reference) {
    return setup->has_start_time ? setup->start_time + reference - 1 : reference;
}

/* How many of the setup's ticks have fewer references than that before them. */
uint32_t setup_ticks_below(const pageclock_setup *setup, uint32_t references);

/* After the reference with that number; 0 is before the first. */
static inline uint32_t setup_ticks_after(const pageclock_setup *setup, uint32_t reference) {
    return setup_ticks_below(setup, reference + 1) - setup_ticks_below(setup, reference);
}

/* The reference that a tick follows; PAGECLOCK_NEVER if the event is no tick, or is NULL. */
static inline uint32_t event_ticks_after(const pageclock_setup *setup, const pageclock_state *state,
                                         const pageclock_event *event) {
    return event && event->is_tick ? setup->ticks[state->ticks - 1] : PAGECLOCK_NEVER;
}

/* The frames that the hand has moved past in one search; at most all of them. */
typedef struct {
    pageclock_frame_index first;
    uint32_t count;
} Passed;

/* `state` follows that event of its reference, counted from 1. The event may be NULL. */
Passed search_passed(const pageclock_setup *setup, const pageclock_state *state,
                     const pageclock_event *event, uint32_t event_number);

static inline bool passed_includes(Passed passed, pageclock_frame_index frame, uint32_t frames) {
    return (frame + frames - passed.first) % frames < passed.count;
}

/* How often the timer fires after that reference, by a tick or by itself. */
uint32_t setup_timers_after(const pageclock_setup *setup, uint32_t reference);

/* Of the start frames; NULL if none are given. */
const uint32_t *setup_start_times(const pageclock_setup *setup, PastTime time);
/* Whether a time in a frame only says that the page was there at the start. */
bool time_is_unknown(const pageclock_setup *setup, PastTime time, uint32_t when);

bool setup_has_ties(const pageclock_setup *setup);
/* Whether `other` would be as good a victim. */
bool victims_tie(const pageclock_setup *setup, const pageclock_frame *victim,
                 const pageclock_frame *other);

uint32_t field_most(const Field *field, const pageclock_rules *rules);
/* Of a binary field; otherwise 0. */
unsigned field_digits(const Field *field, const pageclock_rules *rules);
/* The highest value that a start state may give a frame's first field. */
uint8_t rules_most_at_start(const pageclock_rules *rules);

Phrase phrase(const char *remark, const char *format, ...) __attribute__((format(printf, 2, 3)));
Phrase with_brief(Phrase said, const char *format, ...) __attribute__((format(printf, 2, 3)));
/* "01101110". */
Phrase binary_phrase(uint32_t value, unsigned digits);
/* "at reference 2", "at time 280" or "before the start". */
Phrase time_phrase(const pageclock_setup *setup, PastTime time, uint32_t when);

#endif
