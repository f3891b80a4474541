/* The two commands that take the screen, and what they do without one. */
#include "cli/commands.h"
#include "cli/load.h"
#include "cli/plain/plain.h"
#include "report/export/solution.h"
#include "tui/terminal/terminal.h"
#include "tui/tui.h"

#include <string.h>
#include <unistd.h>

typedef struct {
    const Arguments *arguments;
    uint64_t at;
} Request;

static bool is_generated(const Arguments *arguments) {
    return arguments->command == COMMAND_QUIZ && !load_is_given(arguments);
}

static bool is_typed(const Arguments *arguments) {
    return arguments->path && strcmp(arguments->path, "-") == 0 && isatty(STDIN_FILENO);
}

static pageclock_problem *load(void *context, pageclock_progress progress, pageclock_error *error) {
    Request *request = context;
    const Arguments *arguments = request->arguments;
    if (is_generated(arguments)) {
        return load_generated(arguments, error);
    }
    /* A progress box would take the keyboard from someone who is typing the references. */
    pageclock_problem *problem =
        load_problem(arguments, is_typed(arguments) ? (pageclock_progress){0} : progress, error);
    if (problem && !arguments_number(arguments, OPTION_AT, 0, problem->setup.reference_count,
                                     &request->at, error)) {
        pageclock_problem_free(problem);
        return NULL;
    }
    return problem;
}

static bool has_screen(const Arguments *arguments, const char *instead) {
    if (arguments->values[OPTION_PLAIN] || !isatty(STDOUT_FILENO)) {
        return false;
    }
    const char *obstacle = terminal_obstacle();
    if (obstacle) {
        fprintf(stderr, "pageclock: %s, so %s\n", obstacle, instead);
    }
    return !obstacle;
}

static Status take_screen(Request *request, bool hard, pageclock_error *error) {
    const Arguments *arguments = request->arguments;
    if (!arguments_number(arguments, OPTION_AT, 0, PAGECLOCK_MAX_REFERENCES, &request->at, error)) {
        return FAILED;
    }
    TuiOptions options = {
        .load = load,
        .context = request,
        .name = load_is_given(arguments) && !arguments->path ? "Your problem"
                                                             : origin_label(load_origin(arguments)),
        .at = (uint32_t)request->at,
        .is_typed = is_typed(arguments),
        .utf8 = arguments->utf8,
        .ascii = arguments->values[OPTION_ASCII] != NULL,
        .animate = !arguments->values[OPTION_NO_ANIMATION],
        .present = arguments->values[OPTION_PRESENT] != NULL,
        .quiz = arguments->command == COMMAND_QUIZ,
        .hard = hard,
    };
    return tui_run(&options, error) ? DONE : FAILED;
}

static pageclock_problem *load_for_text(Request *request, pageclock_error *error) {
    return load_insist_on_frames(request->arguments, load(request, (pageclock_progress){0}, error),
                                 error);
}

Status run_show(const Arguments *arguments, pageclock_error *error) {
    Request request = {.arguments = arguments};
    if (has_screen(arguments, "here is the table; --plain steps line by line")) {
        return take_screen(&request, false, error);
    }
    pageclock_problem *problem = load_for_text(&request, error);
    Document document;
    Status status = FAILED;
    if (problem && arguments->values[OPTION_PLAIN]) {
        Talk talk;
        bool ok = talk_begin(&talk, arguments, stdout, error) &&
                  plain_step(&talk, problem, (uint32_t)request.at, error);
        status = talk_end(&talk, ok, error);
    } else if (problem && output_open(arguments, &document, error)) {
        status = output_status(solution_write((Solution){.problem = problem}, &document), error);
    }
    pageclock_problem_free(problem);
    return status;
}

Status run_quiz(const Arguments *arguments, pageclock_error *error) {
    Request request = {.arguments = arguments};
    int level = 0;
    if (!arguments_choice(arguments, OPTION_LEVEL, option_info(OPTION_LEVEL).value, &level,
                          error)) {
        return FAILED;
    }
    for (OptionId id = OPTION_SEED; id <= OPTION_PAGES && !is_generated(arguments); id++) {
        if (arguments->values[id]) {
            error_set(error, 0, "--%s shapes a new problem, but a problem is given",
                      option_info(id).name);
            return FAILED;
        }
    }
    if (has_screen(arguments, "the quiz goes line by line")) {
        return take_screen(&request, level == 1, error);
    }
    pageclock_problem *problem = load_for_text(&request, error);
    Talk talk;
    if (!problem || !talk_begin(&talk, arguments, stdout, error)) {
        pageclock_problem_free(problem);
        return FAILED;
    }
    return talk_end(&talk, plain_quiz(&talk, problem, level == 1, error), error);
}
