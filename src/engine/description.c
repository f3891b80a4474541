#include "engine/description.h"

#include "engine/fields.h"
#include "engine/mechanism.h"

#include <stdarg.h>
#include <stdio.h>

const Description *policy_description(const pageclock_policy *policy) {
    return policy->mechanism->description;
}

const Field *policy_fields(const pageclock_policy *policy) {
    return policy_description(policy)->fields;
}

const Field *policy_second_field(const pageclock_policy *policy) {
    static const Field modify_bit = FIELD_MODIFY_BIT;
    return policy_fields(policy)[1].letter ? &policy_fields(policy)[1] : &modify_bit;
}

bool policy_heeds(const pageclock_policy *policy, Heeds what) {
    return (policy_description(policy)->heeds & what) != 0;
}

pageclock_rules rules_in_effect(pageclock_rules rules) {
    if (!policy_heeds(rules.policy, HEEDS_HAND)) {
        rules.fill_hand = rules.after_replace = rules.hit_hand = PAGECLOCK_HAND_STAYS;
        rules.mistakes = 0;
    }
    if (!policy_heeds(rules.policy, HEEDS_LOAD_BIT)) {
        rules.load_bit = rules.fill_bit = 0;
    }
    /* A program for the first release knows no such field, and leaves it 0. */
    rules.counter_bits = rules.counter_bits ? rules.counter_bits : USUAL_COUNTER_BITS;
    rules.clear_every = policy_heeds(rules.policy, HEEDS_TIMER) ? rules.clear_every : 0;
    return rules;
}

uint32_t setup_ticks_below(const pageclock_setup *setup, uint32_t references) {
    uint32_t low = 0;
    for (uint32_t high = setup->ticks ? setup->tick_count : 0; low < high;) {
        uint32_t middle = low + (high - low) / 2;
        if (setup->ticks[middle] < references) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

uint32_t setup_timers_after(const pageclock_setup *setup, uint32_t reference) {
    uint32_t period = setup->rules.clear_every;
    bool is_due = period && reference && reference % period == 0;
    return policy_heeds(setup->rules.policy, HEEDS_TIMER)
               ? is_due + setup_ticks_after(setup, reference)
               : 0;
}

const uint32_t *setup_start_times(const pageclock_setup *setup, PastTime time) {
    if (time == TIME_USED && setup->start_used) {
        return setup->start_used;
    }
    return time == TIME_NONE ? NULL : setup->start_loaded;
}

bool time_is_unknown(const pageclock_setup *setup, PastTime time, uint32_t when) {
    bool starts_at_zero = time != TIME_NONE && setup_time(setup, 1) == 0;
    return when == 0 && !setup_start_times(setup, time) && !starts_at_zero;
}

bool setup_has_ties(const pageclock_setup *setup) {
    const Description *description = policy_description(setup->rules.policy);
    return description->ties || setup_start_times(setup, description->fields[0].time);
}

bool victims_tie(const pageclock_setup *setup, const pageclock_frame *victim,
                 const pageclock_frame *other) {
    const Description *description = policy_description(setup->rules.policy);
    return description->ties ? description->ties(victim, other)
                             : setup_has_ties(setup) && victim->when == other->when;
}

uint32_t field_most(const Field *field, const pageclock_rules *rules) {
    return field->most ? field->most(rules) : 1;
}

unsigned field_digits(const Field *field, const pageclock_rules *rules) {
    return field->is_binary ? (unsigned)__builtin_popcount(field_most(field, rules)) : 0;
}

uint8_t rules_most_at_start(const pageclock_rules *rules) {
    uint32_t most = field_most(policy_fields(rules->policy), rules);
    return most < UINT8_MAX ? (uint8_t)most : UINT8_MAX;
}

Phrase phrase(const char *remark, const char *format, ...) {
    Phrase made = {.remark = remark};
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(made.text, sizeof made.text, format, arguments);
    va_end(arguments);
    return made;
}

Phrase with_brief(Phrase said, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(said.brief, sizeof said.brief, format, arguments);
    va_end(arguments);
    return said;
}

Phrase time_phrase(const pageclock_setup *setup, PastTime time, uint32_t when) {
    return time_is_unknown(setup, time, when)
               ? phrase(NULL, "before the start")
               : phrase(NULL, "at %s %u", setup->has_start_time ? "time" : "reference", when);
}

Phrase binary_phrase(uint32_t value, unsigned digits) {
    Phrase made = {0};
    for (unsigned i = 0; i < digits; i++) {
        made.text[i] = (char)('0' + (value >> (digits - 1 - i) & 1));
    }
    return made;
}

Passed search_passed(const pageclock_setup *setup, const pageclock_state *state,
                     const pageclock_event *event, uint32_t event_number) {
    if (!event || !event->lap) {
        return (Passed){0};
    }
    uint32_t frames = state->frame_count;
    bool has_ticks =
        state->totals.references == 1 && policy_heeds(setup->rules.policy, HEEDS_TIMER);
    bool has_ended = event->kind == PAGECLOCK_EVENT_REPLACE;
    uint32_t before_search = 1 + (has_ticks ? setup_ticks_after(setup, 0) : 0);
    uint32_t moves = event_number - before_search - has_ended;
    uint32_t count = moves < frames ? moves : frames;
    return (Passed){((has_ended ? event->frame : state->hand) + frames - count) % frames, count};
}
