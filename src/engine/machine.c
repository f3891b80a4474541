/* A machine's life: making it, running it in bulk, saving and restoring it. */
#include "engine/machine.h"

#include "engine/future.h"
#include "engine/serve.h"
#include "engine/start.h"

#include <stdlib.h>
#include <string.h>

#define SAVED_FIELD_BYTES offsetof(pageclock_machine, setup)

static bool ticks_are_in_order(const pageclock_setup *setup) {
    bool in_order = setup->ticks || !setup->tick_count;
    for (uint32_t i = 0; in_order && i < setup->tick_count; i++) {
        in_order = setup->ticks[i] <=
                   (i + 1 < setup->tick_count ? setup->ticks[i + 1] : setup->reference_count);
    }
    return in_order;
}

static bool is_consistent(const pageclock_setup *setup) {
    const pageclock_rules *rules = &setup->rules;
    bool has_rules = rules->policy && rules->policy->mechanism && rules->max_count >= 1 &&
                     rules->chances >= 1 && rules->load_bit <= 1 &&
                     rules->fill_bit <= PAGECLOCK_AS_LOAD_BIT;
    if (has_rules && policy_heeds(rules->policy, HEEDS_COUNTER_BITS)) {
        has_rules = rules->counter_bits <= PAGECLOCK_MAX_COUNTER_BITS;
    }
    bool within_limits = setup->frame_count <= PAGECLOCK_MAX_FRAMES &&
                         setup->reference_count <= PAGECLOCK_MAX_REFERENCES &&
                         setup->page_count <= PAGECLOCK_MAX_PAGES;
    return has_rules && within_limits && start_is_consistent(setup) && ticks_are_in_order(setup);
}

/* There is no early way out, so that the loop vectorises. */
static bool are_below(const pageclock_reference *references, uint32_t count, uint32_t page_count) {
    uint32_t strays = references ? 0 : count;
    for (uint32_t i = 0; references && i < count; i++) {
        strays |= pageclock_reference_page(references[i]) >= page_count;
    }
    return strays == 0;
}

static bool allocate(pageclock_machine *machine) {
    const pageclock_setup *setup = &machine->setup;
    const pageclock_policy *policy = setup->rules.policy;
    size_t frame_bytes = setup->frame_count * sizeof(pageclock_frame);
    size_t index_bytes =
        policy->mechanism->index_bytes ? policy->mechanism->index_bytes(setup->frame_count) : 0;
    size_t recent = setup->rules.clear_every < setup->frame_count ? setup->rules.clear_every : 0;
    machine->block_bytes = frame_bytes + index_bytes + recent * sizeof(pageclock_frame_index);
    machine->page_capacity = setup->page_count + 1;
    machine->frame_of = calloc(machine->page_capacity, sizeof *machine->frame_of);
    machine->frames =
        calloc(machine->block_bytes / sizeof *machine->frames + 1, sizeof *machine->frames);
    if (!machine->frames || !machine->frame_of) {
        return false;
    }
    machine->index = machine->frames + setup->frame_count;
    machine->recent = recent ? (void *)((char *)machine->index + index_bytes) : NULL;
    if (policy_description(policy)->looks_ahead) {
        machine->future = future_new(setup);
        return machine->future != NULL;
    }
    return true;
}

static void forget_residents(pageclock_machine *machine) {
    for (pageclock_frame_index frame = 0; frame < machine->state.frame_count; frame++) {
        if (machine->frames[frame].page != PAGECLOCK_NO_PAGE) {
            machine->frame_of[machine->frames[frame].page] = 0;
        }
    }
}

static bool learn_residents(pageclock_machine *machine) {
    for (pageclock_frame_index frame = 0; frame < machine->state.frame_count; frame++) {
        pageclock_page page = machine->frames[frame].page;
        if (page == PAGECLOCK_NO_PAGE) {
            continue;
        }
        if (page >= machine->setup.page_count || machine->frame_of[page]) {
            return false;
        }
        machine->frame_of[page] = frame + 1;
        uint32_t order = machine->frames[frame].load_order;
        machine->loads = order >= machine->loads ? order + 1 : machine->loads;
    }
    return true;
}

/* Derives all else from frames that were written from outside. */
static bool adopt_frames(pageclock_machine *machine) {
    const Mechanism *policy = machine->setup.rules.policy->mechanism;
    machine->timer_must_scan = true;
    machine->first_empty = 0;
    serve_find_empty_frame(machine);
    return learn_residents(machine) && (!policy->rebuild || policy->rebuild(machine));
}

pageclock_machine *machine_new_trusted(const pageclock_setup *setup) {
    pageclock_machine *machine = is_consistent(setup) ? calloc(1, sizeof *machine) : NULL;
    if (!machine) {
        return NULL;
    }
    machine->setup = *setup;
    machine->setup.rules = rules_in_effect(setup->rules);
    machine->setup.tick_count =
        policy_heeds(setup->rules.policy, HEEDS_TIMER) ? setup->tick_count : 0;
    machine->time_shift = setup_time(setup, 0);
    if (allocate(machine)) {
        machine->state = (pageclock_state){.frames = machine->frames,
                                           .frame_count = setup->frame_count,
                                           .hand = setup->start_hand};
        if (start_place(setup, machine->frames) && adopt_frames(machine)) {
            return machine;
        }
    }
    pageclock_machine_free(machine);
    return NULL;
}

pageclock_machine *pageclock_machine_new(const pageclock_setup *setup) {
    bool safe = is_consistent(setup) &&
                are_below(setup->references, setup->reference_count, setup->page_count);
    return safe ? machine_new_trusted(setup) : NULL;
}

void pageclock_machine_free(pageclock_machine *machine) {
    if (machine) {
        future_free(machine->future);
        free(machine->frame_of);
        free(machine->frames);
        free(machine);
    }
}

const pageclock_state *pageclock_machine_state(const pageclock_machine *machine) {
    return &machine->state;
}

bool pageclock_machine_overwrite(pageclock_machine *machine, const pageclock_frame *frames,
                                 pageclock_frame_index hand) {
    if (machine->state.mid_reference || hand >= machine->state.frame_count) {
        return false;
    }
    forget_residents(machine);
    memmove(machine->frames, frames, machine->state.frame_count * sizeof *frames);
    machine->state.hand = hand;
    return adopt_frames(machine);
}

static void run(pageclock_machine *machine, const pageclock_reference *references, uint32_t count,
                uint64_t *fault_marks) {
    const Mechanism *policy = machine->setup.rules.policy->mechanism;
    pageclock_state *state = &machine->state;
    uint32_t end = state->totals.references + count;
    for (; count && serve_tick_is_due(machine, end); state->ticks++) {
        uint32_t stretch = machine->setup.ticks[state->ticks] - state->totals.references;
        policy->run(machine, references, stretch, fault_marks);
        references += stretch;
        serve_timer(machine, state->totals.references);
    }
    policy->run(machine, references, end - state->totals.references, fault_marks);
}

static void finish_reference(pageclock_machine *machine) {
    pageclock_event outcome;
    if (machine->state.mid_reference) {
        pageclock_machine_serve(machine, &outcome);
    }
}

void machine_run_marking(pageclock_machine *machine, uint32_t references, uint64_t *fault_marks) {
    uint32_t done = machine->state.totals.references;
    if (references > machine->setup.reference_count) {
        references = machine->setup.reference_count;
    }
    if (references >= done) {
        finish_reference(machine);
    }
    if (references > done) {
        run(machine, machine->setup.references + done, references - done, fault_marks);
    }
}

void pageclock_machine_run_to(pageclock_machine *machine, uint32_t references) {
    machine_run_marking(machine, references, NULL);
}

static bool reserve_pages(pageclock_machine *machine, uint32_t page_count) {
    if (page_count <= machine->page_capacity) {
        return true;
    }
    uint32_t capacity = page_count + page_count / 2;
    pageclock_frame_index *grown = realloc(machine->frame_of, capacity * sizeof *grown);
    if (!grown) {
        return false;
    }
    memset(grown + machine->page_capacity, 0, (capacity - machine->page_capacity) * sizeof *grown);
    machine->frame_of = grown;
    machine->page_capacity = capacity;
    return true;
}

bool machine_feed_trusted(pageclock_machine *machine, const pageclock_reference *references,
                          uint32_t count, uint32_t page_count) {
    if (machine->future || !reserve_pages(machine, page_count)) {
        return false;
    }
    if (page_count > machine->setup.page_count) {
        machine->setup.page_count = page_count;
    }
    finish_reference(machine);
    run(machine, references, count, NULL);
    return true;
}

bool pageclock_machine_feed(pageclock_machine *machine, const pageclock_reference *references,
                            uint32_t count, uint32_t page_count) {
    return page_count <= PAGECLOCK_MAX_PAGES &&
           (uint64_t)count + machine->state.totals.references +
                   (machine->setup.has_start_time ? machine->setup.start_time : 0) <
               PAGECLOCK_NEVER &&
           are_below(references, count, page_count) &&
           machine_feed_trusted(machine, references, count, page_count);
}

void pageclock_machine_tick(pageclock_machine *machine) {
    finish_reference(machine);
    if (policy_heeds(machine->setup.rules.policy, HEEDS_TIMER)) {
        serve_timer(machine, machine->state.totals.references);
    }
}

bool pageclock_solve(const pageclock_setup *setup, pageclock_progress progress,
                     pageclock_totals *totals) {
    pageclock_machine *machine = pageclock_machine_new(setup);
    bool ok = machine != NULL;
    for (uint32_t done = 0; ok && done < setup->reference_count; done += REFERENCES_PER_REPORT) {
        ok = pageclock_progress_report(progress, done, setup->reference_count);
        pageclock_machine_run_to(machine, done + REFERENCES_PER_REPORT);
    }
    if (ok) {
        *totals = machine->state.totals;
    }
    pageclock_machine_free(machine);
    return ok;
}

size_t machine_checkpoint_bytes(const pageclock_machine *machine) {
    return SAVED_FIELD_BYTES + machine->block_bytes;
}

void machine_save(const pageclock_machine *machine, unsigned char *checkpoint) {
    memcpy(checkpoint, machine, SAVED_FIELD_BYTES);
    memcpy(checkpoint + SAVED_FIELD_BYTES, machine->frames, machine->block_bytes);
}

void machine_restore(pageclock_machine *machine, const unsigned char *checkpoint) {
    forget_residents(machine);
    memcpy(machine, checkpoint, SAVED_FIELD_BYTES);
    memcpy(machine->frames, checkpoint + SAVED_FIELD_BYTES, machine->block_bytes);
    machine->state.frames = machine->frames;
    learn_residents(machine);
}

uint64_t machine_cost(const pageclock_machine *machine) {
    return machine->state.totals.references + machine->visits;
}
