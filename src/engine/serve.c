#include "engine/serve.h"

void serve_clear_set_bits(pageclock_machine *machine, uint32_t time,
                          void (*clear)(pageclock_machine *machine, pageclock_frame_index frame,
                                        uint32_t time)) {
    /* Only a frame that was used since the last tick can have its bit set. */
    bool scans = !machine->recent || machine->timer_must_scan;
    uint32_t count = scans ? machine->state.frame_count : machine->setup.rules.clear_every;
    machine->visits += count;
    for (uint32_t i = 0; i < count; i++) {
        pageclock_frame_index frame = scans ? i : machine->recent[i];
        if (machine->frames[frame].referenced) {
            clear(machine, frame, time);
        }
    }
    machine->timer_must_scan = false;
}

static void clear_bit(pageclock_machine *machine, pageclock_frame_index frame, uint32_t time) {
    (void)time;
    machine->frames[frame].referenced = 0;
    serve_note_bits(machine->setup.rules.policy->mechanism, machine, frame);
}

void serve_timer(pageclock_machine *machine, uint32_t now) {
    const Mechanism *policy = machine->setup.rules.policy->mechanism;
    uint32_t time = (now ? now : 1) + machine->time_shift;
    if (policy->timer) {
        policy->timer(machine, time);
    } else {
        serve_clear_set_bits(machine, time, clear_bit);
    }
}
