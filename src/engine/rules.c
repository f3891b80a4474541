#include <pageclock/rules.h>

#include "engine/description.h"
#include "engine/policy_list.h"

#define DECLARE(name) extern const pageclock_policy policy_##name;
EACH_POLICY(DECLARE)

#define ADDRESS(name) &policy_##name,
static const pageclock_policy *const policies[] = {EACH_POLICY(ADDRESS)};

size_t pageclock_policy_count(void) {
    return sizeof policies / sizeof(const pageclock_policy *);
}

const pageclock_policy *pageclock_policy_at(size_t index) {
    return index < pageclock_policy_count() ? policies[index] : NULL;
}

/* Not strcasecmp: in a Turkish locale, the I of "FIFO" is no capital i. */
static bool spells(const char *given, const char *name) {
    while (*name &&
           (*given == *name || (*given >= 'A' && *given <= 'Z' && *given - 'A' + 'a' == *name))) {
        given++;
        name++;
    }
    return !*given && !*name;
}

const pageclock_policy *pageclock_policy_named(const char *name) {
    for (size_t i = 0; name && i < pageclock_policy_count(); i++) {
        if (spells(name, policies[i]->name) ||
            (policies[i]->alias && spells(name, policies[i]->alias))) {
            return policies[i];
        }
    }
    return NULL;
}

pageclock_rules pageclock_rules_default(void) {
    return (pageclock_rules){
        .policy = &policy_clock,
        .load_bit = 1,
        .fill_bit = PAGECLOCK_AS_LOAD_BIT,
        .fill_hand = PAGECLOCK_HAND_ADVANCES,
        .after_replace = PAGECLOCK_HAND_ADVANCES,
        .hit_hand = PAGECLOCK_HAND_STAYS,
        .max_count = 3,
        .chances = 2,
        .first_frame = 1,
        .counter_bits = USUAL_COUNTER_BITS,
        .window = 4,
    };
}
