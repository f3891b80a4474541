/* Any bytes give a clear error, or a problem that runs and that saves and reopens as itself. */
#include "fuzz.h"

#include "trace/writer.h"

#include <string.h>

static void require_round_trip(const pageclock_problem *problem) {
    Text saved = {0};
    pageclock_error error;
    writer_add_problem(problem, &saved);
    pageclock_problem *again =
        problem_read((Origin){"saved", text_span(&saved)}, NULL, NULL, &error);
    require(again && again->setup.reference_count == problem->setup.reference_count &&
            again->setup.frame_count == problem->setup.frame_count &&
            again->setup.tick_count == problem->setup.tick_count);
    for (uint32_t i = 0; i < problem->setup.reference_count; i++) {
        pageclock_reference a = problem->setup.references[i];
        pageclock_reference b = again->setup.references[i];
        require(pageclock_reference_writes(a) == pageclock_reference_writes(b) &&
                strcmp(pageclock_problem_page_name(problem, pageclock_reference_page(a)),
                       pageclock_problem_page_name(again, pageclock_reference_page(b))) == 0);
    }
    pageclock_problem_free(again);
    text_free(&saved);
}

const uint32_t fuzz_drawn_out_one_in = 256;

void fuzz_read(uint8_t option, Span file) {
    static const pageclock_setting choices[] = {
        {"frames", "3"},         {"page-size", "100"},      {"column", "2"},
        {"split", "chars"},      {"input-format", "names"}, {"first-line", "frames"},
        {"input-format", "csv"}, {"input-format", "hex"},   {"process-column", "1"},
        {"write-column", "1"},   {"first-line", "skip"},    {"encoding", "GBK"},
        {"frames", "2"},         {"frames", "4"},
    };
    pageclock_read_options options = {.overrides = &choices[option % COUNT_OF(choices)],
                                      .override_count = 1};
    pageclock_error error;
    pageclock_problem *problem =
        pageclock_problem_read_text("fuzz", file.at, file.length, &options, &error);
    if (!problem) {
        require_clear_error(&error);
        return;
    }
    require(unicode_all_printable(span_of(problem->title)) &&
            unicode_all_printable(span_of(problem->reading)));
    if (problem->setup.reference_count < 10000) {
        pageclock_totals totals;
        require(!problem->setup.frame_count || problem->setup.frame_count > 1000 ||
                pageclock_solve(&problem->setup, (pageclock_progress){0}, &totals));
        require_round_trip(problem);
    }
    pageclock_problem_free(problem);
}
