#include "support/suites.h"

#include "trace/bundled.h"
#include "trace/writer.h"

/* The first format, with every key that saving writes. It must open like this in every release. */
static const char first_format[] =
    "title: Exam, question #2\nframes: 4\npolicy: third-chance\n"
    "load-bit: 0\nfill-bit: 1\nfill-hand: stay\nafter-replace: stay\n"
    "hit-hand: advance\nclear-every: 5\nmax-count: 7\nchances: 4\n"
    "first-frame: 0\nstart-pages: R - 0x401\nstart-bits: 1 0 0\n"
    "start-dirty: 0 0 1\nstart-hand: 2\ninput-format: names\n"
    "references: R 0x401(w) 3w aw\n";

START_TEST(the_first_format_opens_whole) {
    pageclock_problem *problem = problem_from(first_format);
    Text again = {0};
    ck_assert_uint_eq(problem->setup.start_hand, 2);
    ck_assert_uint_eq(problem->setup.rules.clear_every, 5);
    ck_assert_str_eq(problem->reading, "4 references, 4 pages, 2 writes");
    writer_add_problem(problem, &again);
    ck_assert_str_eq(text_string(&again), first_format);
    text_free(&again);
    pageclock_problem_free(problem);
}
END_TEST

static void assert_round_trip(pageclock_problem *problem) {
    Text saved = {0};
    writer_add_problem(problem, &saved);
    pageclock_problem *reopened = problem_from(text_string(&saved));
    free(reopened->reading);
    reopened->reading = strdup(problem->reading);
    char *before = solution_text((Solution){.problem = problem}, FORMAT_JSON, 0);
    char *after = solution_text((Solution){.problem = reopened}, FORMAT_JSON, 0);
    ck_assert_msg(strcmp(before, after) == 0, "%.2000s", text_string(&saved));
    free(before);
    free(after);
    text_free(&saved);
    pageclock_problem_free(reopened);
    pageclock_problem_free(problem);
}

START_TEST(a_saved_problem_opens_as_it_was) {
    static const char *const awkward[] = {
        "frames: 2\nsplit: none\n12",
        "frames: 2\n0041f7a0 R\n0041f7a0 W",
        "frames: 2\nRWRA",
        "frames: 2\n2:0 1:0w 1:3",
        "frames: 2\npid,address,op\ntitle,0x1000,W\nframes,0x1000,R",
        "frames: 2\ninput-format: pages\n10000000w 20000000w",
        "frames: 2\npage frames(w) title",
        "frames: 2\ntick A B tick A tick",
        "frames: 2\ninput-format: names\ntick @tick a tick",
        "frames: 2\n页 面(w)",
    };
    for (size_t i = 0; i < COUNT_OF(awkward); i++) {
        assert_round_trip(problem_from(awkward[i]));
    }
    for (uint64_t seed = 0; seed < 300; seed++) {
        NaiveProblem model = random_problem(&(Random){seed}, 8, 90);
        assert_round_trip(problem_from_naive(&model));
    }
}
END_TEST

START_TEST(a_flag_overrides_the_file) {
    pageclock_error error;
    pageclock_problem *problem = try_problem(
        span_of("frames: 3\nfill-bit: 1\nhit-hand: advance\n1 2"), "frames=5 rules=slides", &error);
    ck_assert_uint_eq(problem->setup.frame_count, 5);
    ck_assert_uint_eq(problem->setup.rules.fill_bit, 0);
    ck_assert_int_eq(problem->setup.rules.hit_hand, PAGECLOCK_HAND_STAYS);
    pageclock_problem_free(problem);
    ck_assert_ptr_null(try_problem(span_of("1 2"), "load-bit=2", &error));
    ck_assert_str_eq(error.source, "--load-bit");
}
END_TEST

START_TEST(a_start_page_meets_its_address_however_it_is_spelled) {
    static const char *const spellings[] = {"26", "026", "0x1A", "1a", "1AH"};
    for (size_t i = 0; i < COUNT_OF(spellings); i++) {
        Text text = {0};
        pageclock_problem *problem = problem_from(
            text_setf(&text, "frames: 1\npage-size: 1K\nstart-pages: %s\n0x6800", spellings[i]));
        ck_assert_uint_eq(totals_of(&problem->setup).faults, 0);
        ck_assert_str_eq(pageclock_problem_page_name(problem, 0), i < 2 ? "26" : "0x1a");
        pageclock_problem_free(problem);
        text_free(&text);
    }
}
END_TEST

/* As format 1 saved them. It kept a number in hex apart from the same number in decimal, so each
 * reference faults. */
START_TEST(a_saved_file_keeps_a_number_apart_from_its_hex) {
    static const char *const files[] = {
        ("frames: 3\nstart-pages: 1 10\nstart-bits: 0 0\nstart-hand: 1\ninput-format: names\n"
         "references: 0x1 0x2 0xa\n"),
        "frames: 3\nstart-pages: 0x1 0xa\nstart-bits: 0 0\nstart-hand: 1\nreferences: 1 2 10\n",
        "frames: 3\ninput-format: names\nreferences: 10 0xa 1\n"};
    pageclock_problem *problem = problem_from(files[_i]);
    ck_assert_uint_eq(totals_of(&problem->setup).faults, 3);
    const PageTable *pages = &problem->storage->pages;
    ck_assert_str_eq(pages_name(pages, pages_find(pages, span_of("0x0A"))), "0xa");
    ck_assert_str_eq(pages_name(pages, pages_find(pages, span_of("010"))), "10");
    assert_round_trip(problem);
}
END_TEST

START_TEST(load_times_order_the_ring_unless_the_hand_is_given) {
    static const char *const cases[][2] = {
        {"", "Start: {B, C, A, -} {0, 1, 1, 0} hand 1 (in order of loading"},
        {"start-hand: 3", "Start: {A, -, B, C} {1, 0, 0, 1} hand 3\n"},
    };
    Text text = {0};
    pageclock_problem *problem = problem_from(
        text_setf(&text, "start-pages: A - B C\nstart-bits: 1 0 0 1\nstart-loaded: 30 - 10 20\n%s",
                  cases[_i][0]));
    char *solved = solution_text((Solution){.problem = problem}, FORMAT_TEXT, 100);
    ASSERT_HAS(solved, cases[_i][1]);
    ASSERT_HAS(solved, "no references, so one fault on a new page D");
    ck_assert_uint_eq(problem->setup.start_time, 31);
    free(solved);
    text_free(&text);
    assert_round_trip(problem);
}
END_TEST

static const Refused bad_times[] = {
    {"start-pages: 1 2\nstart-loaded: 5", "has 1 value but start-pages has 2"},
    {"start-pages: 1 2\nstart-used: 5 6.5", "whole number"},
    {"start-pages: 1 2\nstart-loaded: 5 9\nstart-used: 6 7", "page 2 was last used at 7, before"},
    {"start-pages: 1 2\nstart-used: 5 9\nstart-time: 8", "from 9 to"},
    {"start-pages: - -", "no references"},
};

START_TEST(times_that_cannot_be_are_refused) {
    assert_refused(bad_times[_i]);
}
END_TEST

START_TEST(each_bundled_trace_has_a_title_a_comment_and_frames) {
    Origin origin = bundled_traces[(size_t)_i];
    pageclock_problem *problem = problem_from(origin.text.at);
    ck_assert(origin.text.at[0] == '#' && problem->title[0] && problem->setup.frame_count);
    pageclock_problem_free(problem);
}
END_TEST

void problem_files_tests(TCase *tests) {
    ADD(the_first_format_opens_whole);
    ADD(a_saved_problem_opens_as_it_was);
    ADD_EACH(load_times_order_the_ring_unless_the_hand_is_given, 2);
    ADD_EACH(times_that_cannot_be_are_refused, COUNT_OF(bad_times));
    ADD_EACH(a_saved_file_keeps_a_number_apart_from_its_hex, 3);
    ADD(a_flag_overrides_the_file);
    ADD(a_start_page_meets_its_address_however_it_is_spelled);
    ADD_EACH(each_bundled_trace_has_a_title_a_comment_and_frames, bundled_count);
}
