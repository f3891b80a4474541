/* What a policy provides, and the parts of the machine that it may touch. */
#ifndef ENGINE_MECHANISM_H
#define ENGINE_MECHANISM_H

#include "engine/description.h"

typedef enum {
    PHASE_IDLE,
    PHASE_ARRIVING, /* behind ticks that begin the string */
    PHASE_SEARCHING,
    PHASE_TIMER_DUE,
    PHASE_TICK_DUE,
} Phase;

struct pageclock_machine {
    /* A checkpoint is these fields, up to `setup`, and the block that `frames` begins. */
    pageclock_state state;
    Phase phase;
    uint64_t inspections;    /* in the current search */
    pageclock_event outcome; /* the hit, fill or replacement that served the last reference */
    uint32_t search_time;
    uint32_t loads;
    pageclock_frame_index first_empty; /* frame_count once memory is full */
    bool timer_must_scan;              /* bits may be set that `recent` does not know of */

    pageclock_setup setup;
    uint32_t time_shift; /* from the number of a reference to its time */
    pageclock_frame *frames;
    size_t block_bytes;
    void *index;                   /* the policy's part of the block */
    pageclock_frame_index *recent; /* frames used since the timer fired; NULL if a scan is cheap */
    pageclock_frame_index *frame_of; /* by page: frame + 1, or 0 if not resident */
    uint32_t page_capacity;
    /* In a bulk run that clears all bits at each replacement: the references since the last one. */
    const pageclock_reference *since_clearing;
    uint32_t since_clearing_count; /* 0 if they are not known */
    uint64_t visits;               /* to frames and their index, as a measure of work */
    struct Future *future;         /* only for a policy that looks at next uses */
};

/* What the hand made of the frame under it: a replacement, or the reason to move on. */
typedef struct {
    pageclock_event_kind kind;
    uint8_t search_line;
} Inspection;

/* `now` is the time of the reference being served. A policy must give `inspect`;
 * DEFINE_MECHANISM adds `description` and `run`, and the rest may be NULL. */
typedef struct pageclock_mechanism {
    const Description *description;
    void (*hit)(pageclock_machine *machine, pageclock_frame_index frame, uint32_t now);
    Inspection (*inspect)(pageclock_machine *machine, pageclock_frame *frame);

    void (*run)(pageclock_machine *machine, const pageclock_reference *references, uint32_t count,
                uint64_t *fault_marks);

    /* Puts the hand where the search begins. */
    void (*aim)(pageclock_machine *machine);
    /* In bulk runs, jumps over inspections that would change nothing. */
    void (*skip)(pageclock_machine *machine);

    /* In place of clearing every reference bit. */
    void (*timer)(pageclock_machine *machine, uint32_t now);

    /* The rest keep an index over the frames, so that no reference needs to scan them. */
    size_t (*index_bytes)(uint32_t frame_count);
    bool (*rebuild)(pageclock_machine *machine);
    void (*loaded)(pageclock_machine *machine, pageclock_frame_index frame, uint32_t now);
    void (*bits_changed)(pageclock_machine *machine, pageclock_frame_index frame);

} Mechanism;

#endif
