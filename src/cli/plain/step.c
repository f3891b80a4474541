#include "cli/plain/plain.h"
#include "cli/plain/run.h"
#include "report/words/narration.h"
#include "tui/navigation.h"

static void add_step(Run *run) {
    const pageclock_state *state = pageclock_timeline_state(run->timeline);
    Text *out = &run->talk->document.line;
    text_addf(out, "Reference %u of %u. ", state->totals.references,
              run->problem->setup.reference_count);
    narrate(run->problem, state, pageclock_timeline_event(run->timeline), out);
    text_add(out, "\n");
    run_add_state(run);
    text_addf(out, "Faults %u, hits %u.\n", state->totals.faults, state->totals.hits);
}

static const char instructions[] =
    "Enter steps forward. Or type, and then Enter: b for back, j or k for the next or previous "
    "reference, n or N for the next or previous fault, a reference's number, start, end, c to "
    "check your answer, or q.\n";

static Action action_named(Span reply) {
    static const struct {
        const char *words;
        Action action;
    } named[] = {{"b|back", ACTION_BACK}, {"start|home", ACTION_START}, {"end", ACTION_END}};
    for (size_t i = 0; i < COUNT_OF(named); i++) {
        if (span_is(reply, named[i].words)) {
            return named[i].action;
        }
    }
    return reply.length == 1 ? binding_find((Key){.code = (unsigned char)reply.at[0]})
                             : ACTION_NONE;
}

static void obey(Run *run, Span reply) {
    uint64_t number = 0;
    Action action = reply.length ? action_named(reply) : ACTION_FORWARD;
    span_drop_prefix(&reply, "g ");
    if (span_to_number(reply, 10, &number) && number <= run->problem->setup.reference_count) {
        navigate_to_end_of(run->timeline, (uint32_t)number);
    } else if (!action_navigates(action)) {
        text_add(&run->talk->document.line, instructions);
        return;
    } else if (!navigate(run->timeline, action)) {
        text_add(&run->talk->document.line, "There is nothing further that way.\n");
        return;
    }
    add_step(run);
}

bool plain_step(Talk *talk, pageclock_problem *problem, uint32_t at, pageclock_error *error) {
    Run run = {.talk = talk};
    bool ok = run_introduce(&run, problem, error);
    if (ok) {
        navigate_to_end_of(run.timeline, at);
        text_add(&talk->document.line, instructions);
        add_step(&run);
    }
    Homework homework = {0};
    for (bool quits = false; ok && !quits;) {
        Span reply;
        if (!talk_listen(talk, &reply)) {
            quits = plain_may_quit(talk);
            text_add(&talk->document.line, quits ? "" : instructions);
        } else if (span_is(reply, "c|check")) {
            homework_resume(&homework, problem);
            ok = plain_homework(talk, &homework, &(bool){false}, error);
            text_add(&talk->document.line, "Back to stepping; c returns to your answer.\n");
        } else {
            obey(&run, reply);
        }
    }
    homework_free(&homework);
    pageclock_timeline_free(run.timeline);
    return ok;
}
