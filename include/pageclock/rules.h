/* Replacement policies, and the details of Clock on which courses disagree. */
#ifndef PAGECLOCK_RULES_H
#define PAGECLOCK_RULES_H

#include <pageclock/types.h>

PAGECLOCK_BEGIN_API

/* What a policy looks at in a frame, beside or instead of the reference bit. */
typedef enum {
    PAGECLOCK_DETAIL_NONE,
    PAGECLOCK_DETAIL_MODIFY_BIT,
    PAGECLOCK_DETAIL_PASSES,
    PAGECLOCK_DETAIL_LOADED_AT,
    PAGECLOCK_DETAIL_LAST_USE,
    PAGECLOCK_DETAIL_NEXT_USE,
    PAGECLOCK_DETAIL_USES, /* since the page was loaded, the load included */
    PAGECLOCK_DETAIL_AGING_COUNTER,
} pageclock_detail;

#define PAGECLOCK_MAX_SEARCH_LINES 4

/* Policies are constants that the library owns; compare them by address. */
typedef struct {
    const char *name;  /* as given to --policy */
    const char *alias; /* or NULL */
    const char *title;
    bool has_hand;    /* and reference bits, which NRU and aging have without one */
    bool has_counter; /* the reference bit is a counter up to max_count */
    pageclock_detail detail;
    const char *victim_rule;                        /* one sentence */
    const char *search[PAGECLOCK_MAX_SEARCH_LINES]; /* pseudocode; unused lines are NULL */
    const struct pageclock_mechanism *mechanism;    /* private */
} pageclock_policy;

size_t pageclock_policy_count(void);
/* NULL past the last. */
const pageclock_policy *pageclock_policy_at(size_t index);
/* By name or alias, in any letter case; NULL if there is none. */
const pageclock_policy *pageclock_policy_named(const char *name);

/* Ways to get Clock wrong that no course teaches. They let a checker replay a student's thinking.
 */
typedef enum {
    PAGECLOCK_MISTAKE_HAND_RESETS = 1 << 0,      /* every search starts at the first frame */
    PAGECLOCK_MISTAKE_HIT_KEEPS_BIT = 1 << 1,    /* a hit does not set the bit */
    PAGECLOCK_MISTAKE_HIT_NUDGES_HAND = 1 << 2,  /* a hit moves the hand on by one */
    PAGECLOCK_MISTAKE_PASS_KEEPS_BIT = 1 << 3,   /* after a fruitless lap the hand's page goes */
    PAGECLOCK_MISTAKE_LAP_CLEARS_ALL = 1 << 4,   /* with PASS_KEEPS_BIT: that lap clears all bits */
    PAGECLOCK_MISTAKE_FAULT_CLEARS_ALL = 1 << 5, /* before the search */
    PAGECLOCK_MISTAKE_EVICT_CLEARS_ALL = 1 << 6, /* after the search */
} pageclock_mistake;

typedef enum { PAGECLOCK_HAND_STAYS, PAGECLOCK_HAND_ADVANCES } pageclock_hand_rule;

#define PAGECLOCK_AS_LOAD_BIT 2
#define PAGECLOCK_MAX_COUNTER_BITS 32

/* Start from pageclock_rules_default() and change what differs. */
typedef struct {
    const pageclock_policy *policy;
    uint8_t load_bit; /* of a newly loaded page */
    uint8_t fill_bit; /* of a page loaded into an empty frame: 0, 1 or PAGECLOCK_AS_LOAD_BIT */
    pageclock_hand_rule fill_hand;
    pageclock_hand_rule after_replace;
    pageclock_hand_rule hit_hand; /* advancing puts the hand just past the frame that was hit */
    uint32_t clear_every;         /* a timer clears all bits after this many references; 0: off */
    uint8_t max_count;            /* gclock; at least 1 */
    uint8_t chances;              /* nth-chance; at least 1 */
    uint8_t first_frame;          /* the number that people give the first frame: 0 or 1 */
    uint32_t mistakes;            /* a set of pageclock_mistake */
    bool fills_uncounted;         /* a load into an empty frame is neither a fault nor a hit */
    uint8_t counter_bits;         /* aging; at most PAGECLOCK_MAX_COUNTER_BITS, and 0 means 8 */
    uint32_t window; /* wsclock: a page is old once its last use is longer ago than this */
} pageclock_rules;

/* Clock, with every reference setting the bit and only faults moving the hand. */
pageclock_rules pageclock_rules_default(void);

static inline uint8_t pageclock_rules_fill_bit(const pageclock_rules *rules) {
    return rules->fill_bit == PAGECLOCK_AS_LOAD_BIT ? rules->load_bit : rules->fill_bit;
}

/* The highest value of a frame's `referenced`. */
static inline uint8_t pageclock_rules_highest_bit(const pageclock_rules *rules) {
    const pageclock_policy *policy = rules->policy;
    bool has_bit = policy->has_hand || policy->detail == PAGECLOCK_DETAIL_MODIFY_BIT ||
                   policy->detail == PAGECLOCK_DETAIL_AGING_COUNTER;
    return policy->has_counter ? rules->max_count : (uint8_t)has_bit;
}

PAGECLOCK_END_API

#endif
