#include "study/practice/generate.h"

#include "study/practice/random.h"
#include "trace/problem.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum {
    MOST_CANDIDATES = 3000,
    WORK_BUDGET = 400000, /* references over all candidates */
    /* One thing that a question must have outweighs all that are only nice to have. */
    ESSENTIAL = 10000,
    FOCUS = 1000,
    DIFFERENT_VICTIMS = 50,
    DIFFERENT_TOTAL = 1,
};

/* What a marker would see of a run. */
typedef struct {
    uint64_t victims; /* a hash of which pages went, and when */
    pageclock_totals totals;
    uint32_t spared, wraps, saved_by_hit;
} Profile;

static bool take_profile(const pageclock_setup *setup, Profile *profile) {
    pageclock_machine *machine = pageclock_machine_new(setup);
    if (!machine) {
        return false;
    }
    const pageclock_state *state = pageclock_machine_state(machine);
    *profile = (Profile){0};
    uint32_t spared_here = 0;
    for (pageclock_event event; pageclock_machine_step(machine, &event);) {
        bool searching = event.lap > 0;
        profile->wraps += searching && event.frame + 1 == setup->frame_count;
        profile->spared += event.kind == PAGECLOCK_EVENT_SECOND_CHANCE;
        spared_here = searching ? spared_here + (event.kind != PAGECLOCK_EVENT_REPLACE) : 0;
        if (event.kind == PAGECLOCK_EVENT_REPLACE) {
            profile->victims = profile->victims * 1000003 + event.before.page +
                               ((uint64_t)state->totals.references << 24);
            profile->saved_by_hit += spared_here % setup->frame_count != 0;
        }
    }
    profile->totals = state->totals;
    pageclock_machine_free(machine);
    return true;
}

static uint32_t score_features(const pageclock_setup *setup, const Profile *right) {
    uint32_t features = (uint32_t)(right->totals.hits > 0) + (right->wraps > 0) +
                        (pageclock_totals_replacements(right->totals) > 0) +
                        (right->totals.hits * 5 >= setup->reference_count);
    if (policy_heeds(setup->rules.policy, HEEDS_HAND)) {
        features += (uint32_t)(right->spared > 0) + (right->saved_by_hit > 0);
    }
    return features * ESSENTIAL;
}

/* A seed must give the same problem in every release, so this may never take in more. */
static bool shapes_problems(const Misconception *misconception) {
    return misconception->cause != CAUSE_FILLS_NOT_COUNTED &&
           misconception->cause != CAUSE_OTHER_CLOCK;
}

/* Scoring stops early once the string cannot beat `to_beat`. */
static bool score(const pageclock_setup *setup, Lesson focus, uint32_t to_beat, uint32_t *points) {
    Profile right;
    if (!take_profile(setup, &right)) {
        return false;
    }
    *points = score_features(setup, &right);
    for (size_t i = 0; i < misconception_count; i++) {
        const Misconception *misconception = &misconceptions[i];
        Theory theory = {.setup = *setup};
        Profile wrong;
        uint32_t within_reach =
            (uint32_t)(misconception_count - i) * (DIFFERENT_VICTIMS + DIFFERENT_TOTAL) +
            (focus == LESSON_COUNT ? 0 : 4 * FOCUS);
        if (*points + within_reach <= to_beat) {
            break;
        }
        if (!shapes_problems(misconception) || !misconception_apply(misconception, 0, &theory)) {
            continue;
        }
        if (!take_profile(&theory.setup, &wrong)) {
            return false;
        }
        if (wrong.victims != right.victims) {
            *points +=
                cause_table[misconception->cause].lesson == focus ? FOCUS : DIFFERENT_VICTIMS;
        }
        *points += wrong.totals.faults != right.totals.faults ? DIFFERENT_TOTAL : 0;
    }
    return true;
}

/* Favours recent pages, as programs do, and never repeats the last one. */
static void invent(const Recipe *recipe, Random *random, pageclock_reference *references) {
    bool writes = policy_heeds(recipe->rules.policy, HEEDS_WRITES);
    for (uint32_t i = 0; i < recipe->length; i++) {
        pageclock_page page = random_below(random, recipe->page_count);
        uint32_t back = 2 + random_below(random, recipe->frame_count);
        if (random_below(random, 4) == 0 && back <= i) {
            page = pageclock_reference_page(references[i - back]);
        }
        if (i > 0 && page == pageclock_reference_page(references[i - 1]) &&
            recipe->frame_count > 1) {
            page = (page + 1) % recipe->page_count;
        }
        references[i] = pageclock_reference_to(page, random_below(random, 3) == 0 && writes);
    }
}

static bool search(const Recipe *recipe, pageclock_reference *best,
                   pageclock_reference *candidate) {
    Random random = {recipe->seed};
    pageclock_setup setup = {.rules = recipe->rules,
                             .frame_count = recipe->frame_count,
                             .references = candidate,
                             .reference_count = recipe->length,
                             .page_count = recipe->page_count};
    uint32_t tries = WORK_BUDGET / (recipe->length + recipe->frame_count + recipe->page_count / 16);
    uint32_t best_points = 0;
    invent(recipe, &random, best);
    for (uint32_t i = 0; i < tries && i < MOST_CANDIDATES; i++) {
        uint32_t points = 0;
        invent(recipe, &random, candidate);
        if (!score(&setup, recipe->focus, best_points, &points)) {
            return false;
        }
        if (points > best_points) {
            best_points = points;
            memcpy(best, candidate, recipe->length * sizeof *best);
        }
    }
    return true;
}

pageclock_problem *generate_problem(Recipe recipe, pageclock_error *error) {
    recipe.frame_count = recipe.frame_count ? recipe.frame_count : 3;
    recipe.length = recipe.length ? recipe.length : 4 * recipe.frame_count + 4;
    if (!recipe.page_count) {
        recipe.page_count = recipe.frame_count + recipe.frame_count / 2 + 2;
    }
    /* Often enough that the bits tell the pages apart, but not at every reference. */
    if (policy_description(recipe.rules.policy)->needs_timer && !recipe.rules.clear_every &&
        !recipe.keeps_timer_off) {
        recipe.rules.clear_every = recipe.frame_count > 2 ? recipe.frame_count : 2;
    }
    pageclock_reference *references = calloc(2 * (size_t)recipe.length, sizeof *references);
    bool found = references && search(&recipe, references, references + recipe.length);
    Text text = {.failed = !found};
    text_addf(&text, "title: Practice problem %" PRIu64 "\nframes: %u\nsplit: none\nreferences:",
              recipe.seed, recipe.frame_count);
    for (uint32_t i = 0; found && i < recipe.length; i++) {
        text_addf(&text, " %u%s", pageclock_reference_page(references[i]),
                  pageclock_reference_writes(references[i]) ? "w" : "");
    }
    pageclock_problem *problem = NULL;
    if (text.failed) {
        error_begin(error, "");
        error_out_of_memory(error);
    } else {
        pageclock_read_options options = {.overrides = &(pageclock_setting){"title", recipe.title},
                                          .override_count = recipe.title ? 1 : 0};
        problem = problem_read((Origin){"generate", text_span(&text)}, &options, NULL, error);
    }
    if (problem) {
        problem->setup.rules = recipe.rules;
    }
    free(references);
    text_free(&text);
    return problem;
}

uint64_t generate_fresh_seed(void) {
    struct timespec now;
    clock_gettime(CLOCK_REALTIME, &now);
    Random random = {(uint64_t)now.tv_sec << 32 ^ (uint64_t)now.tv_nsec};
    return random_below(&random, GENERATE_SEED_RANGE);
}
