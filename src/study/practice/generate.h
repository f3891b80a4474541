/* Makes exam questions: of many random strings, the one that shows the most. */
#ifndef STUDY_PRACTICE_GENERATE_H
#define STUDY_PRACTICE_GENERATE_H

#include "study/misconception.h"
#include "text/error.h"

#include <pageclock/problem.h>

enum { GENERATE_MOST_REFERENCES = 10000000, GENERATE_SEED_RANGE = 1000000 };

typedef struct {
    uint64_t seed;
    const char *title; /* NULL for one that names the seed */
    pageclock_rules rules;
    uint32_t frame_count, length, page_count; /* 0 chooses a size that suits the others */
    bool keeps_timer_off;                     /* otherwise a policy that needs a timer gets one */
    Lesson focus; /* getting this rule wrong must show; LESSON_COUNT for none in particular */
} Recipe;

pageclock_problem *generate_problem(Recipe recipe, pageclock_error *error);

/* For when the user names no seed. */
uint64_t generate_fresh_seed(void);

#endif
