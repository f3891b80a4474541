#include "support/suites.h"

#include "study/practice/quiz.h"

START_TEST(the_generator_is_splitmix64) {
    /* The high halves of the published first outputs for seed 0, scaled to 2^31. */
    Random random = {0};
    ck_assert_uint_eq(random_below(&random, 1U << 31), 0xE220A839U >> 1);
    ck_assert_uint_eq(random_below(&random, 1U << 31), 0x6E789E6AU >> 1);
}
END_TEST

START_TEST(a_generated_problem_has_hits_second_chances_and_a_wrap) {
    pageclock_error error;
    uint32_t frames = 2 + (uint32_t)_i % 7;
    Recipe recipe = {.seed = (uint64_t)_i,
                     .rules = pageclock_rules_default(),
                     .frame_count = frames,
                     .focus = LESSON_COUNT};
    pageclock_problem *problem = generate_problem(recipe, &error);
    pageclock_machine *machine = pageclock_machine_new(&problem->setup);
    unsigned kinds = 0;
    bool wraps = false;
    for (pageclock_event event; pageclock_machine_step(machine, &event);) {
        kinds |= 1U << event.kind;
        wraps |= event.lap && pageclock_machine_state(machine)->hand == 0;
    }
    ck_assert(wraps && (kinds >> PAGECLOCK_EVENT_HIT & 1) &&
              (kinds >> PAGECLOCK_EVENT_SECOND_CHANCE & 1));
    pageclock_machine_free(machine);
    pageclock_problem_free(problem);
}
END_TEST

/* Without a timer no bit is ever cleared, so either would evict just as FIFO does. */
START_TEST(a_problem_for_nru_or_aging_has_a_timer_that_matters) {
    pageclock_error error;
    Recipe recipe = {.seed = (uint64_t)_i,
                     .rules = pageclock_rules_default(),
                     .frame_count = 3 + (uint32_t)_i / 2 % 3,
                     .focus = LESSON_COUNT};
    recipe.rules.policy = pageclock_policy_named(_i % 2 ? "nru" : "aging");
    pageclock_problem *problem = generate_problem(recipe, &error);
    pageclock_setup untimed = problem->setup;
    untimed.rules.clear_every = 0;
    pageclock_machine *machines[] = {pageclock_machine_new(&problem->setup),
                                     pageclock_machine_new(&untimed)};
    bool differs = false;
    for (pageclock_event a, b;
         pageclock_machine_serve(machines[0], &a) && pageclock_machine_serve(machines[1], &b);) {
        differs |= a.before.page != b.before.page;
    }
    ck_assert(differs);
    pageclock_machine_free(machines[0]);
    pageclock_machine_free(machines[1]);
    pageclock_problem_free(problem);
}
END_TEST

static void answer_as(Quiz *quiz, const NaiveProblem *model, const Naive *after) {
    Text bits = {0};
    int frame = 0;
    for (int i = 0; i < model->frames; i++) {
        text_addf(&bits, "%d ", strcmp(model->policy, "lfu") == 0 ? after->uses[i] : after->bit[i]);
        frame = after->page[i] == model->pages[after->served - 1] ? i : frame;
    }
    quiz_answer_outcome(quiz, span_of(!after->fault                           ? "h"
                                      : after->fill && model->fills_uncounted ? "n"
                                                                              : "f"));
    if (quiz->stage == QUIZ_VICTIM) {
        quiz_answer_frame(quiz, (uint32_t)frame);
    }
    if (quiz->stage == QUIZ_BITS) {
        ck_assert(!quiz_answer_bits(quiz, span_of("oops")));
        ck_assert(quiz_answer_bits(quiz, text_span(&bits)));
    }
    if (quiz->stage == QUIZ_HAND) {
        quiz_answer_frame(quiz, (uint32_t)after->hand);
    }
    text_free(&bits);
}

START_TEST(right_predictions_get_full_marks_under_every_policy) {
    for (uint64_t seed = 0; seed < 200; seed++) {
        NaiveProblem model = random_problem(&(Random){seed}, 5, 20);
        pageclock_problem *problem = problem_from_naive(&model);
        pageclock_timeline *timeline =
            pageclock_timeline_new(&problem->setup, (pageclock_progress){0});
        Quiz quiz = quiz_begin(&problem->setup, timeline, true);
        Naive naive = naive_start(&model);
        for (; quiz.stage != QUIZ_OVER; quiz_continue(&quiz)) {
            naive_serve(&model, &naive);
            answer_as(&quiz, &model, &naive);
        }
        int each = 1 + naive_has_hand(&model) +
                   (naive_has_bits(&model) || strcmp(model.policy, "lfu") == 0);
        ck_assert_int_eq(quiz.right, each * model.length + naive.served - naive.hits - naive.fills);
        ck_assert_int_eq(quiz_lesson_to_revise(&quiz), LESSON_COUNT);
        pageclock_timeline_free(timeline);
        pageclock_problem_free(problem);
    }
}
END_TEST

START_TEST(a_missed_rule_is_named_and_the_next_problem_exercises_it) {
    pageclock_problem *problem =
        problem_from("frames: 3\nstart-pages: 1 2 3\nstart-hand: 2\nreferences: 4");
    pageclock_timeline *timeline = pageclock_timeline_new(&problem->setup, (pageclock_progress){0});
    Quiz quiz = quiz_begin(&problem->setup, timeline, false);
    quiz_answer_outcome(&quiz, span_of("f"));
    quiz_answer_frame(&quiz, 0);
    ck_assert(quiz.stage == QUIZ_REVEAL && quiz.right == 1 && quiz.asked == 2);
    ck_assert_int_eq(quiz_lesson_to_revise(&quiz), LESSON_HAND_RESUMES);

    pageclock_error error;
    pageclock_problem *next = generate_problem(quiz_next_recipe(&quiz, 1), &error);
    NaiveProblem model = naive_problem(3);
    for (; model.length < (int)next->setup.reference_count; model.length++) {
        model.pages[model.length] =
            page_number(next, pageclock_reference_page(next->setup.references[model.length]));
    }
    int right = naive_run(&model).faults;
    model.belief = "hand-resets";
    ck_assert_int_ne(naive_run(&model).faults, right);
    pageclock_problem_free(next);
    pageclock_timeline_free(timeline);
    pageclock_problem_free(problem);
}
END_TEST

void practice_tests(TCase *tests) {
    ADD_EACH(a_problem_for_nru_or_aging_has_a_timer_that_matters, 24);
    ADD(the_generator_is_splitmix64);
    ADD_EACH(a_generated_problem_has_hits_second_chances_and_a_wrap, 28);
    ADD(right_predictions_get_full_marks_under_every_policy);
    ADD(a_missed_rule_is_named_and_the_next_problem_exercises_it);
}
