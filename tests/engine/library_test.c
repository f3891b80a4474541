/* The public entries, called as their comments allow and as they say they will refuse. CI runs this
 * under ASan, which turns a missed refusal into a failure even where the result looks right. */
#include "support/suites.h"

static const pageclock_progress silent = {0};
static const pageclock_reference zero_one_two[] = {0, 2, 4};

static pageclock_setup three_pages(size_t policy) {
    pageclock_setup setup = {.rules = pageclock_rules_default(),
                             .frame_count = 2,
                             .references = zero_one_two,
                             .reference_count = 3,
                             .page_count = 3};
    setup.rules.policy = pageclock_policy_at(policy);
    return setup;
}

static bool is_accepted(pageclock_setup setup) {
    pageclock_totals totals = {.faults = UINT32_MAX};
    pageclock_machine *machine = pageclock_machine_new(&setup);
    pageclock_timeline *timeline = pageclock_timeline_new(&setup, silent);
    bool solved = pageclock_solve(&setup, silent, &totals);
    ck_assert((machine != NULL) == solved && (timeline != NULL) == solved);
    ck_assert(solved || totals.faults == UINT32_MAX);
    pageclock_machine_free(machine);
    pageclock_timeline_free(timeline);
    return solved;
}

#define ASSERT_REFUSED(change)                                                                     \
    do {                                                                                           \
        pageclock_setup setup = three_pages((size_t)_i);                                           \
        change;                                                                                    \
        ck_assert_msg(!is_accepted(setup), "accepted %s", #change);                                \
    } while (0)

START_TEST(an_inconsistent_setup_is_refused_by_every_entry) {
    const pageclock_frame twice[] = {{.page = 0}, {.page = 0}};
    const pageclock_frame unknown[] = {{.page = 3}};
    const uint32_t falling[] = {4, 1};
    ck_assert(is_accepted(three_pages((size_t)_i)));
    ASSERT_REFUSED(setup.tick_count = 1);
    ASSERT_REFUSED((setup.ticks = falling, setup.tick_count = 1));
    ASSERT_REFUSED((setup.ticks = falling, setup.tick_count = 2));
    ASSERT_REFUSED((setup.start = twice, setup.start_count = 1, setup.start_loaded = falling));
    ASSERT_REFUSED((setup.start = twice, setup.start_count = 1, setup.start_used = falling,
                    setup.has_start_time = true, setup.start_time = 3));
    ASSERT_REFUSED((setup.has_start_time = true, setup.start_time = PAGECLOCK_MAX_TIME + 1));
    ASSERT_REFUSED(
        (setup.rules.policy = pageclock_policy_named("aging"), setup.rules.counter_bits = 33));
    ASSERT_REFUSED(setup.page_count = 0);
    ASSERT_REFUSED(setup.page_count = 2);
    ASSERT_REFUSED(setup.page_count = PAGECLOCK_MAX_PAGES + 1);
    ASSERT_REFUSED(setup.page_count = UINT32_MAX);
    ASSERT_REFUSED(setup.references = NULL);
    ASSERT_REFUSED(setup.reference_count = PAGECLOCK_MAX_REFERENCES + 1);
    ASSERT_REFUSED(setup.frame_count = 0);
    ASSERT_REFUSED(setup.frame_count = PAGECLOCK_MAX_FRAMES + 1);
    ASSERT_REFUSED(setup.start_hand = 2);
    ASSERT_REFUSED(setup.start_count = 1);
    ASSERT_REFUSED(setup.start = twice; setup.start_count = 2);
    ASSERT_REFUSED(setup.start = twice; setup.start_count = 3);
    ASSERT_REFUSED(setup.start = unknown; setup.start_count = 1);
    ASSERT_REFUSED(setup.rules = (pageclock_rules){0});
    ASSERT_REFUSED(setup.rules = (pageclock_rules){.policy = setup.rules.policy});
    ASSERT_REFUSED(setup.rules.policy = &(pageclock_policy){.name = "home-made"});
    ASSERT_REFUSED(setup.rules.load_bit = 2);
}
END_TEST

START_TEST(a_refused_feed_changes_nothing) {
    pageclock_setup setup = {.rules = three_pages((size_t)_i).rules, .frame_count = 2};
    pageclock_machine *machine = pageclock_machine_new(&setup);
    const pageclock_state *state = pageclock_machine_state(machine);
    ck_assert(!pageclock_machine_feed(machine, zero_one_two, 3, 0));
    ck_assert(!pageclock_machine_feed(machine, zero_one_two, 3, 2));
    ck_assert(!pageclock_machine_feed(machine, zero_one_two, 3, UINT32_MAX));
    ck_assert(!pageclock_machine_feed(machine, zero_one_two, UINT32_MAX, 3));
    ck_assert(!pageclock_machine_feed(machine, NULL, 3, 3));
    ck_assert_uint_eq(state->totals.references, 0);
    bool can_be_fed = setup.rules.policy != pageclock_policy_named("opt");
    ck_assert(pageclock_machine_feed(machine, NULL, 0, 0) == can_be_fed);
    ck_assert(pageclock_machine_feed(machine, zero_one_two, 3, 3) == can_be_fed);
    ck_assert_uint_eq(state->totals.faults, can_be_fed ? 3 : 0);
    ck_assert(pageclock_machine_overwrite(machine, state->frames, 0));
    pageclock_machine_free(machine);
}
END_TEST

static bool overwrites(size_t policy, pageclock_page first, pageclock_page second, uint32_t hand) {
    pageclock_setup setup = three_pages(policy);
    pageclock_machine *machine = pageclock_machine_new(&setup);
    bool done = pageclock_machine_overwrite(
        machine, (pageclock_frame[]){{.page = first}, {.page = second}}, hand);
    pageclock_machine_free(machine);
    return done;
}

START_TEST(inconsistent_frames_are_not_taken_over) {
    ck_assert(overwrites((size_t)_i, PAGECLOCK_NO_PAGE, 2, 1));
    ck_assert(!overwrites((size_t)_i, 0, 3, 0));
    ck_assert(!overwrites((size_t)_i, 1, 1, 0));
    ck_assert(!overwrites((size_t)_i, 0, 1, 2));
}
END_TEST

/* Page 2 is there from before, so it is older than page 0, and neither is used again. */
START_TEST(pages_that_were_taken_over_count_as_loaded_before_later_ones) {
    pageclock_setup setup = three_pages(0);
    setup.rules.policy = pageclock_policy_named("opt");
    setup.reference_count = 2;
    pageclock_machine *machine = pageclock_machine_new(&setup);
    pageclock_frame frames[] = {{.page = 2, .load_order = 7}, {.page = PAGECLOCK_NO_PAGE}};
    pageclock_event outcome;
    ck_assert(pageclock_machine_overwrite(machine, frames, 0));
    ck_assert(pageclock_machine_serve(machine, &outcome));
    ck_assert(pageclock_machine_serve(machine, &outcome));
    ck_assert_uint_eq(outcome.before.page, 2);
    pageclock_machine_free(machine);
}
END_TEST

START_TEST(serving_gives_the_outcome_even_when_only_the_timer_is_left) {
    pageclock_setup setup = three_pages(0);
    setup.rules.clear_every = 1;
    pageclock_machine *machine = pageclock_machine_new(&setup);
    pageclock_event event;
    ck_assert(pageclock_machine_step(machine, &event));
    ck_assert(pageclock_machine_state(machine)->mid_reference);
    ck_assert(pageclock_machine_serve(machine, &event));
    ck_assert_int_eq(event.kind, PAGECLOCK_EVENT_FILL);
    ck_assert_uint_eq(pageclock_machine_state(machine)->totals.references, 1);
    pageclock_machine_free(machine);
}
END_TEST

/* Mostly small, and now and then at an edge. */
static uint32_t odd_number(Random *random, uint32_t usual) {
    static const uint32_t edges[] = {0, 1, 63, 64, 255, INT32_MAX, UINT32_MAX - 1, UINT32_MAX};
    return random_below(random, 16) ? random_below(random, usual)
                                    : edges[random_below(random, COUNT_OF(edges))];
}

static bool adds_up(const pageclock_state *state) {
    const pageclock_totals *totals = &state->totals;
    return totals->hits + totals->faults == totals->references && totals->fills <= totals->faults &&
           state->hand < state->frame_count;
}

static bool abuse_machine(pageclock_machine *machine, const pageclock_setup *setup,
                          Random *random) {
    const pageclock_state *state = pageclock_machine_state(machine);
    pageclock_frame frames[UINT8_MAX];
    pageclock_event event;
    for (int turn = 0; turn < 40 && adds_up(state); turn++) {
        switch (random_below(random, 8)) {
        case 0: pageclock_machine_serve(machine, &event); break;
        case 1: pageclock_machine_run_to(machine, odd_number(random, 30)); break;
        case 2:
            pageclock_machine_feed(machine, setup->references, setup->reference_count / 2,
                                   odd_number(random, 12));
            break;
        case 3:
            memcpy(frames, state->frames, state->frame_count * sizeof *frames);
            frames[0] = (pageclock_frame){.page = odd_number(random, 9),
                                          .referenced = (uint8_t)odd_number(random, 3),
                                          .passes = (uint8_t)odd_number(random, 3),
                                          .load_order = odd_number(random, 9),
                                          .when = odd_number(random, 9)};
            if (!state->mid_reference &&
                !pageclock_machine_overwrite(machine, frames, odd_number(random, 2))) {
                return true;
            }
            break;
        default: pageclock_machine_step(machine, &event);
        }
    }
    return adds_up(state);
}

static bool abuse_timeline(pageclock_timeline *timeline, uint32_t count, Random *random) {
    bool well = true;
    for (int turn = 0; turn < 20; turn++) {
        uint32_t at = odd_number(random, 30);
        pageclock_event outcome;
        pageclock_timeline_seek(timeline, (pageclock_position){at, odd_number(random, 6)});
        (turn % 2 ? pageclock_timeline_back : pageclock_timeline_forward)(timeline);
        uint32_t after = pageclock_timeline_fault_after(timeline, at);
        uint32_t before = pageclock_timeline_fault_before(timeline, at);
        well &=
            adds_up(pageclock_timeline_state(timeline)) &&
            pageclock_timeline_position(timeline).reference <= count &&
            pageclock_timeline_peek(timeline, at, &outcome)->totals.references ==
                (at < count ? at : count) &&
            (!after || (after > at && pageclock_timeline_faults_at(timeline, after))) &&
            (!before || (before < at && pageclock_timeline_faults_at(timeline, before))) &&
            (!pageclock_timeline_faults_at(timeline, at) || outcome.kind != PAGECLOCK_EVENT_HIT);
    }
    return well;
}

START_TEST(any_calls_on_any_setup_stay_in_bounds) {
    int accepted = 0;
    for (uint64_t seed = 0; seed < 1500; seed++) {
        Random random = {seed};
        pageclock_setup setup = three_pages((size_t)_i);
        setup.reference_count = random_below(&random, 30);
        pageclock_reference *references =
            calloc(setup.reference_count + !setup.reference_count, sizeof *references);
        for (uint32_t i = 0; references && i < setup.reference_count; i++) {
            references[i] = random_below(&random, 14);
        }
        setup.references = references;
        setup.page_count = odd_number(&random, 16);
        setup.frame_count = odd_number(&random, 6);
        setup.start_hand = odd_number(&random, 2);
        setup.rules.clear_every = odd_number(&random, 5);
        setup.rules.mistakes = seed % 3 ? 0 : odd_number(&random, 128);
        setup.rules.hit_hand = (pageclock_hand_rule)odd_number(&random, 2);
        pageclock_machine *machine = pageclock_machine_new(&setup);
        pageclock_timeline *timeline = pageclock_timeline_new(&setup, silent);
        accepted += machine != NULL;
        if (machine && !(abuse_machine(machine, &setup, &random) &&
                         abuse_timeline(timeline, setup.reference_count, &random))) {
            ck_abort_msg("seed %d", (int)seed);
        }
        pageclock_machine_free(machine);
        pageclock_timeline_free(timeline);
        free(references);
    }
    ck_assert(accepted > 300 && accepted < 1200);
}
END_TEST

static bool cancel(void *context, uint64_t done, uint64_t total) {
    (void)context;
    return done > total;
}

START_TEST(cancelled_work_gives_nothing) {
    pageclock_setup setup = three_pages(0);
    pageclock_read_options options = {.progress = {cancel, NULL}};
    pageclock_totals totals;
    pageclock_error error;
    ck_assert(!pageclock_solve(&setup, options.progress, &totals));
    ck_assert_ptr_null(pageclock_timeline_new(&setup, options.progress));
    ck_assert_ptr_null(pageclock_problem_read_text("text", "1 2", 3, &options, &error));
    ck_assert(error.cancelled);
}
END_TEST

START_TEST(what_is_not_there_is_null_or_an_error) {
    pageclock_error error;
    ck_assert_ptr_null(pageclock_problem_read_text("text", NULL, 100, NULL, &error));
    ASSERT_HAS(error.message, "empty");
    ck_assert_ptr_null(pageclock_problem_read_file("no\033such", NULL, &error));
    ck_assert_str_eq(error.source, "no\\x1bsuch");
    ck_assert_ptr_null(pageclock_policy_at(pageclock_policy_count()));
    ck_assert_ptr_null(pageclock_policy_named(NULL));
    ck_assert_ptr_null(pageclock_policy_named("fif"));
    ck_assert_ptr_null(pageclock_policy_named("fifo2"));
    ck_assert_str_eq(pageclock_policy_named("OPTIMAL")->name, "opt");
    pageclock_problem *problem = problem_from("1 2");
    ck_assert_str_eq(pageclock_problem_page_name(problem, 2), "-");
    ck_assert(!is_accepted(problem->setup)); /* it names no frame count */
    pageclock_problem_free(problem);
    pageclock_problem_free(NULL);
}
END_TEST

/* With only the fields of the first release, so that all later ones are 0. */
START_TEST(rules_written_for_the_first_release_run_under_every_policy) {
    pageclock_problem *problem = problem_from(HANDOUT "clear-every: 3");
    pageclock_setup setup = problem->setup;
    setup.rules.policy = pageclock_policy_at((size_t)_i);
    setup.rules.window = 0; /* which is a window like any other */
    pageclock_totals usual = totals_of(&setup);
    setup.rules = (pageclock_rules){.policy = setup.rules.policy,
                                    .load_bit = 1,
                                    .fill_bit = PAGECLOCK_AS_LOAD_BIT,
                                    .fill_hand = PAGECLOCK_HAND_ADVANCES,
                                    .after_replace = PAGECLOCK_HAND_ADVANCES,
                                    .clear_every = 3,
                                    .max_count = 3,
                                    .chances = 2};
    ck_assert_uint_eq(totals_of(&setup).faults, usual.faults);
    pageclock_timeline *timeline = pageclock_timeline_new(&setup, (pageclock_progress){0});
    ck_assert_uint_eq(pageclock_timeline_totals(timeline).faults, usual.faults);
    pageclock_timeline_free(timeline);
    pageclock_problem_free(problem);
}
END_TEST

void library_tests(TCase *tests) {
    ADD_EACH(rules_written_for_the_first_release_run_under_every_policy, pageclock_policy_count());
    ADD_EACH(an_inconsistent_setup_is_refused_by_every_entry, pageclock_policy_count());
    ADD_EACH(a_refused_feed_changes_nothing, pageclock_policy_count());
    ADD_EACH(inconsistent_frames_are_not_taken_over, pageclock_policy_count());
    ADD(pages_that_were_taken_over_count_as_loaded_before_later_ones);
    ADD(serving_gives_the_outcome_even_when_only_the_timer_is_left);
    ADD_EACH(any_calls_on_any_setup_stay_in_bounds, pageclock_policy_count());
    ADD(cancelled_work_gives_nothing);
    ADD(what_is_not_there_is_null_or_an_error);
}
