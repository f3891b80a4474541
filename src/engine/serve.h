/* The moves that serve a reference. Single steps and bulk runs are both made of these; they are
 * inline so that a policy's bulk run compiles to one loop with no indirect call, and with no trace
 * of students' `mistakes` when that is 0. Here `now` is the number of the reference. */
#ifndef ENGINE_SERVE_H
#define ENGINE_SERVE_H

#include "engine/mechanism.h"

#define SERVE_INLINE static inline __attribute__((always_inline))

void serve_timer(pageclock_machine *machine, uint32_t now);
/* For a policy's own timer: visits at least each frame whose bit is set, which `clear` clears. */
void serve_clear_set_bits(pageclock_machine *machine, uint32_t time,
                          void (*clear)(pageclock_machine *machine, pageclock_frame_index frame,
                                        uint32_t time));

/* Whether the next tick is one with at most that many references before it. */
static inline bool serve_tick_is_due(const pageclock_machine *machine, uint32_t references) {
    return machine->state.ticks < machine->setup.tick_count &&
           machine->setup.ticks[machine->state.ticks] <= references;
}

SERVE_INLINE void serve_move_hand_past(pageclock_machine *machine, pageclock_frame_index frame) {
    machine->state.hand = frame + 1 == machine->state.frame_count ? 0 : frame + 1;
}

/* A `hit` for policies with a plain reference bit. */
static inline void serve_set_reference_bit(pageclock_machine *machine, pageclock_frame_index frame,
                                           uint32_t now) {
    (void)now;
    machine->frames[frame].referenced = 1;
}

/* An `inspect` for policies whose `aim` has already chosen. */
static inline Inspection serve_take_aimed_frame(pageclock_machine *machine,
                                                pageclock_frame *frame) {
    (void)machine;
    (void)frame;
    return (Inspection){PAGECLOCK_EVENT_REPLACE, 0};
}

SERVE_INLINE void serve_note_bits(const Mechanism *policy, pageclock_machine *machine,
                                  pageclock_frame_index frame) {
    enum { INDEX_COST = 4 };
    if (policy->bits_changed) {
        machine->visits += INDEX_COST;
        policy->bits_changed(machine, frame);
    }
}

SERVE_INLINE void serve_clear_all_bits(const Mechanism *policy, pageclock_machine *machine) {
    pageclock_frame *frames = machine->frames;
    uint32_t count = machine->state.frame_count;
    uint32_t known = machine->since_clearing_count < count ? machine->since_clearing_count : 0;
    machine->visits += known ? known : count;
    for (uint32_t i = 0; i < (known ? known : count); i++) {
        pageclock_frame_index frame =
            known ? machine->frame_of[pageclock_reference_page(machine->since_clearing[i])] - 1 : i;
        frames[frame].referenced = 0;
        serve_note_bits(policy, machine, frame);
    }
}

SERVE_INLINE void serve_hit(const Mechanism *policy, pageclock_machine *machine,
                            pageclock_frame_index frame, pageclock_reference reference,
                            uint32_t now, uint32_t mistakes) {
    pageclock_frame *used = &machine->frames[frame];
    uint8_t bit = used->referenced;
    used->modified |= pageclock_reference_writes(reference);
    used->dirty |= pageclock_reference_writes(reference);
    if (policy->hit) {
        policy->hit(machine, frame, now + machine->time_shift);
    }
    if (mistakes & PAGECLOCK_MISTAKE_HIT_KEEPS_BIT) {
        used->referenced = bit;
    }
    serve_note_bits(policy, machine, frame);
    if (machine->setup.rules.hit_hand == PAGECLOCK_HAND_ADVANCES) {
        serve_move_hand_past(machine, frame);
    }
    if (mistakes & PAGECLOCK_MISTAKE_HIT_NUDGES_HAND) {
        serve_move_hand_past(machine, machine->state.hand);
    }
}

SERVE_INLINE void serve_load(const Mechanism *policy, pageclock_machine *machine,
                             pageclock_frame_index frame, pageclock_reference reference,
                             uint8_t bit, uint32_t now) {
    machine->frames[frame] = (pageclock_frame){
        .page = pageclock_reference_page(reference),
        .referenced = bit,
        .modified = pageclock_reference_writes(reference),
        .dirty = pageclock_reference_writes(reference),
        .load_order = machine->loads++,
        .when = now + machine->time_shift,
    };
    machine->frame_of[pageclock_reference_page(reference)] = frame + 1;
    if (policy->loaded) {
        policy->loaded(machine, frame, now + machine->time_shift);
    }
    serve_note_bits(policy, machine, frame);
}

SERVE_INLINE void serve_find_empty_frame(pageclock_machine *machine) {
    while (machine->first_empty < machine->state.frame_count &&
           machine->frames[machine->first_empty].page != PAGECLOCK_NO_PAGE) {
        machine->first_empty++;
    }
}

SERVE_INLINE void serve_fill(const Mechanism *policy, pageclock_machine *machine,
                             pageclock_reference reference, uint32_t now) {
    const pageclock_rules *rules = &machine->setup.rules;
    pageclock_frame_index frame = machine->first_empty;
    machine->state.totals.fills++;
    machine->state.totals.faults += !rules->fills_uncounted;
    serve_load(policy, machine, frame, reference, pageclock_rules_fill_bit(rules), now);
    if (rules->fill_hand == PAGECLOCK_HAND_ADVANCES) {
        serve_move_hand_past(machine, frame);
    }
    serve_find_empty_frame(machine);
}

SERVE_INLINE void serve_begin_search(const Mechanism *policy, pageclock_machine *machine,
                                     uint32_t now, uint32_t mistakes) {
    if (mistakes & PAGECLOCK_MISTAKE_HAND_RESETS) {
        machine->state.hand = 0;
    }
    if (mistakes & PAGECLOCK_MISTAKE_FAULT_CLEARS_ALL) {
        serve_clear_all_bits(policy, machine);
    }
    machine->state.totals.faults++;
    machine->inspections = 0;
    machine->search_time = now + machine->time_shift;
    if (policy->aim) {
        policy->aim(machine);
    }
}

/* A hand that clears nothing would circle for ever, so it settles for where it began. */
SERVE_INLINE bool serve_gives_up(const Mechanism *policy, const pageclock_machine *machine,
                                 uint32_t mistakes) {
    uint64_t laps = policy->description->heeds & HEEDS_WRITES ? 2 : 1;
    return mistakes & PAGECLOCK_MISTAKE_PASS_KEEPS_BIT &&
           machine->inspections >= laps * machine->state.frame_count;
}

/* The hand stays on a victim and leaves any other frame. */
SERVE_INLINE Inspection serve_inspect(const Mechanism *policy, pageclock_machine *machine,
                                      uint32_t mistakes) {
    pageclock_frame_index frame = machine->state.hand;
    pageclock_frame *inspected = &machine->frames[frame];
    uint8_t bit = inspected->referenced;
    bool gave_up = serve_gives_up(policy, machine, mistakes);
    Inspection inspection =
        gave_up ? (Inspection){PAGECLOCK_EVENT_REPLACE, 0} : policy->inspect(machine, inspected);
    machine->inspections += !gave_up;
    machine->visits++;
    if (inspection.kind != PAGECLOCK_EVENT_REPLACE) {
        if (mistakes & PAGECLOCK_MISTAKE_PASS_KEEPS_BIT) {
            inspected->referenced = bit;
        }
        serve_note_bits(policy, machine, frame);
        serve_move_hand_past(machine, frame);
    } else if (mistakes & PAGECLOCK_MISTAKE_EVICT_CLEARS_ALL ||
               (gave_up && mistakes & PAGECLOCK_MISTAKE_LAP_CLEARS_ALL)) {
        serve_clear_all_bits(policy, machine);
    }
    return inspection;
}

SERVE_INLINE void serve_replace(const Mechanism *policy, pageclock_machine *machine,
                                pageclock_reference reference, uint32_t now) {
    pageclock_frame_index frame = machine->state.hand;
    machine->state.totals.write_backs += machine->frames[frame].dirty;
    machine->frame_of[machine->frames[frame].page] = 0;
    serve_load(policy, machine, frame, reference, machine->setup.rules.load_bit, now);
    if (machine->setup.rules.after_replace == PAGECLOCK_HAND_ADVANCES) {
        serve_move_hand_past(machine, frame);
    }
}

/* Records the frame that reference `now` used, and tells whether the timer fires after it. */
SERVE_INLINE bool serve_timer_is_due(pageclock_machine *machine, pageclock_reference reference,
                                     uint32_t now) {
    uint32_t period = machine->setup.rules.clear_every;
    if (period == 0) {
        return false;
    }
    if (machine->recent) {
        machine->recent[now % period] = machine->frame_of[pageclock_reference_page(reference)] - 1;
    }
    return now % period == 0;
}

SERVE_INLINE void serve_fault(const Mechanism *policy, pageclock_machine *machine,
                              pageclock_reference reference, uint32_t now, uint32_t mistakes) {
    if (machine->first_empty < machine->state.frame_count) {
        serve_fill(policy, machine, reference, now);
        return;
    }
    serve_begin_search(policy, machine, now, mistakes);
    do {
        if (policy->skip && !(mistakes & PAGECLOCK_MISTAKE_PASS_KEEPS_BIT)) {
            policy->skip(machine);
        }
    } while (serve_inspect(policy, machine, mistakes).kind != PAGECLOCK_EVENT_REPLACE);
    serve_replace(policy, machine, reference, now);
}

/* Some mistakes go over every frame at every fault. What the last replacement left spares a bulk
 * run that. */
typedef struct {
    const pageclock_reference *last_replacement;
    bool all_bits_stay_set;
} Shortcut;

SERVE_INLINE void serve_mistaken_fault(const Mechanism *policy, pageclock_machine *machine,
                                       const pageclock_reference *reference, uint32_t now,
                                       Shortcut *shortcut) {
    const pageclock_rules *rules = &machine->setup.rules;
    if (shortcut->all_bits_stay_set) { /* the hand would go round in vain */
        machine->state.totals.faults++;
        serve_replace(policy, machine, *reference, now);
        return;
    }
    bool replaces = machine->first_empty == machine->state.frame_count;
    if (shortcut->last_replacement) {
        machine->since_clearing = shortcut->last_replacement;
        machine->since_clearing_count = (uint32_t)(reference - shortcut->last_replacement);
    }
    serve_fault(policy, machine, *reference, now, rules->mistakes);
    machine->since_clearing_count = 0;
    uint32_t clears_all = PAGECLOCK_MISTAKE_EVICT_CLEARS_ALL | PAGECLOCK_MISTAKE_FAULT_CLEARS_ALL;
    shortcut->last_replacement = replaces && rules->mistakes & clears_all ? reference : NULL;
    bool has_only_the_bit = !policy->description->fields[1].letter && !policy->aim;
    shortcut->all_bits_stay_set = replaces && rules->mistakes == PAGECLOCK_MISTAKE_PASS_KEEPS_BIT &&
                                  has_only_the_bit && rules->load_bit && !rules->clear_every &&
                                  serve_gives_up(policy, machine, rules->mistakes);
}

SERVE_INLINE void serve_mark_fault(const pageclock_machine *machine, uint64_t *fault_marks,
                                   uint32_t now) {
    if (fault_marks && !(machine->setup.rules.fills_uncounted &&
                         machine->first_empty < machine->state.frame_count)) {
        fault_marks[now / 64] |= UINT64_C(1) << now % 64;
    }
}

SERVE_INLINE void serve_all(const Mechanism *policy, pageclock_machine *machine,
                            const pageclock_reference *references, uint32_t count,
                            uint64_t *fault_marks, uint32_t mistakes) {
    const pageclock_frame_index *frame_of = machine->frame_of;
    pageclock_totals *totals = &machine->state.totals;
    uint32_t now = totals->references;
    Shortcut shortcut = {0};
    for (uint32_t i = 0; i < count; i++) {
        pageclock_reference reference = references[i];
        pageclock_frame_index resident = frame_of[pageclock_reference_page(reference)];
        now++;
        if (resident) {
            serve_hit(policy, machine, resident - 1, reference, now, mistakes);
        } else {
            serve_mark_fault(machine, fault_marks, now);
            if (mistakes) {
                serve_mistaken_fault(policy, machine, &references[i], now, &shortcut);
            } else {
                serve_fault(policy, machine, reference, now, 0);
            }
        }
        if (serve_timer_is_due(machine, reference, now)) {
            serve_timer(machine, now);
        }
    }
    totals->references = now;
    totals->hits =
        now - totals->faults - (machine->setup.rules.fills_uncounted ? totals->fills : 0);
}

/* Defines a policy's `mechanism` from its `description` and these members, with its bulk run. */
#define DEFINE_MECHANISM(...)                                                                      \
    static const Mechanism mechanism;                                                              \
    static void run(pageclock_machine *machine, const pageclock_reference *references,             \
                    uint32_t count, uint64_t *fault_marks) {                                       \
        uint32_t mistakes = machine->setup.rules.mistakes;                                         \
        if (mistakes) {                                                                            \
            serve_all(&mechanism, machine, references, count, fault_marks, mistakes);              \
        } else {                                                                                   \
            serve_all(&mechanism, machine, references, count, fault_marks, 0);                     \
        }                                                                                          \
    }                                                                                              \
    static const Mechanism mechanism = {.description = &description, .run = run, __VA_ARGS__};

#endif
