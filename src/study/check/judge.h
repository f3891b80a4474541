/* Replays a problem under a theory and finds the first place where an answer departs from it. */
#ifndef STUDY_CHECK_JUDGE_H
#define STUDY_CHECK_JUDGE_H

#include "study/check/match.h"
#include "study/check/repair.h"
#include "study/misconception.h"

#include <pageclock/timeline.h>

typedef struct {
    FlawKind kind;
    pageclock_position position; /* reference 0 if the answer is too coarse to say */
    pageclock_event outcome;     /* of that reference */
    Claim claim;
    bool in_final;        /* the row is the answer's final state */
    bool on_new_page;     /* FLAW_BITS: it is the bit of the page just referenced */
    uint32_t cell;        /* FLAW_BITS, FLAW_DETAILS */
    DoubtKind doubt;      /* FLAW_HAND, FLAW_SIGN */
    const Figure *figure; /* FLAW_FIGURE */
} Flaw;

/* A reference or the final state, where a bare total has neither. */
static inline bool flaw_has_place(const Flaw *flaw) {
    return flaw->position.reference || flaw->in_final;
}

typedef struct {
    Flaw flaw;
    uint32_t first_gap;          /* the first reference that the answer leaves open; 0 if none */
    bool evictions_run_out;      /* the gap is only that the list of victims is short */
    uint32_t first_moved;        /* the first reference with pages in other frames; 0 if none */
    uint32_t first_other_victim; /* the first reference with a tie broken another way; or 0 */
    OpenTies open_ties;
    unsigned layouts;
    uint64_t cost;           /* as machine_cost counts it */
    bool is_too_costly;      /* so it was given up, and says nothing of the answer */
    bool has_loose_misfit;   /* a figure that may be no total is not this run's */
    pageclock_totals totals; /* of the whole run, unless a flaw at a reference ended it */
} Judgement;

typedef struct {
    const Alignment *alignment;
    Theory theory;
    bool gives_up_early; /* once the fault count is out of reach, which leaves the totals short */
    uint64_t most_cost;  /* or 0 for no limit */
    bool pages_only;
    Tally *tally;          /* with `pages_only`: it is filled in, and nothing is judged */
    const Repair *repairs; /* rising; at each, the run goes on from the student's state */
    size_t repair_count;
    pageclock_progress progress;
} Trial;

/* False if it was cancelled or memory ran out. */
bool judge_trial(const Trial *trial, Judgement *judgement);

static inline bool judgement_fits(const Judgement *judgement) {
    return !judgement->flaw.kind && !judgement->is_too_costly;
}

/* How far into the string all is well. */
uint64_t judgement_reach(const Judgement *judgement);

/* The right state before a flaw, or at the end for one in the final state, with ties broken as the
 * student did. NULL if memory ran out. */
pageclock_machine *judge_state_before(const Alignment *alignment, const Flaw *flaw);
/* Takes that machine one event toward the flaw. False, with nothing changed, once it is there. */
bool judge_step(pageclock_machine *machine, const pageclock_setup *setup, const Flaw *flaw,
                uint32_t steps_taken, pageclock_event *event);
/* And all the way. */
void judge_step_to(pageclock_machine *machine, const pageclock_setup *setup, const Flaw *flaw);

/* The true count behind a figure. */
uint32_t judge_figure_count(FigureKind kind, pageclock_totals totals);

#endif
