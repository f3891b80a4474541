/* What surrounds the tables: the facts of the problem, and the totals. */
#include "report/export/solution.h"

#include "report/words/state_text.h"

#include <errno.h>

/* A grid or a worksheet has no other place for them. */
static void write_ticks(const pageclock_setup *setup, Document *document) {
    enum { MOST_LISTED = 40 };
    if (!setup->tick_count || !setup->ticks) {
        return;
    }
    text_add(&document->draft, setup->tick_count > 1 ? "after references" : "after reference");
    for (uint32_t i = 0; i < smaller(setup->tick_count, MOST_LISTED); i++) {
        text_addf(&document->draft, "%s %u%s", i ? "," : "", setup->ticks[i],
                  setup->ticks[i] ? "" : " (the start)");
    }
    text_add(&document->draft, setup->tick_count > MOST_LISTED ? " and later" : "");
    document_fact(document, "Ticks");
}

static void write_start(const pageclock_problem *problem, Document *document) {
    Text *value = &document->draft;
    if (problem->setup.start_count || problem->setup.start_hand) {
        pageclock_setup setup = problem->setup;
        setup.reference_count = setup.tick_count = 0;
        setup.frame_count = setup.frame_count ? setup.frame_count : problem_least_frames(&setup);
        pageclock_machine *machine = pageclock_machine_new(&setup);
        value->failed |= !machine;
        if (machine) {
            state_add(problem, pageclock_machine_state(machine), value);
        }
        if (problem->storage->start.is_in_load_order) {
            text_addf(value, " (in order of loading%s)",
                      keeps_hand(problem) ? ", with the hand on the oldest" : "");
        }
        document_fact(document, "Start");
        pageclock_machine_free(machine);
    }
}

void problem_facts_write(const pageclock_problem *problem, const Curves *compared,
                         Document *document) {
    Text *value = &document->draft;
    unsigned heeded = 0;
    pageclock_problem shown = *problem; /* under a policy with bits and a hand, if any has them */
    for (size_t i = 0; compared && i < compared->policy_count; i++) {
        heeded |= policy_description(compared->policies[i])->heeds;
        if (!policy_description(shown.setup.rules.policy)->heeds) {
            shown.setup.rules.policy = compared->policies[i];
        }
    }
    if (!compared && document->format != FORMAT_CSV) {
        policy_add(problem, value);
        document_fact(document, "Policy");
    }
    rules_add_shared(&problem->setup.rules, heeded, value);
    if (value->length) {
        document_fact(document, "Rules");
    }
    compared_reading_add(problem, compared, value);
    document_fact(document, "Read as");
    write_start(&shown, document);
    write_ticks(&problem->setup, document);
}

/* The draft is the value, which a worksheet leaves out. */
static void write_total(const Solution *solution, const char *name, Document *document) {
    if (solution->blank) {
        text_clear(&document->draft);
    }
    if (solution->view != VIEW_SUMMARY || document->format == FORMAT_TEXT) {
        document_fact(document, name);
    } else {
        table_cell(document, name);
        table_draft(document, false);
    }
}

static void write_totals(const Solution *solution, Document *document) {
    enum { MOST_FRAMES_LISTED = 32 };
    const pageclock_state *state = pageclock_machine_state(solution->machine);
    pageclock_totals totals = state->totals;
    Text *value = &document->draft;
    bool uncounted = solution->problem->setup.rules.fills_uncounted;
    text_addf(value, "%u", totals.faults);
    if (!uncounted) {
        text_add(value, " (");
        text_add_count(value, totals.fills, "fill");
        text_add(value, ", ");
        text_add_count(value, pageclock_totals_replacements(totals), "replacement");
        text_add(value, ")");
    }
    write_total(solution, "Faults", document);
    text_addf(value, "%u", totals.hits);
    write_total(solution, "Hits", document);
    if (uncounted) {
        text_addf(value, "%u", totals.fills);
        write_total(solution, "Fills", document);
    }
    percent_add(totals.faults, totals.references, value);
    write_total(solution, "Fault rate", document);
    if (solution->problem->has_writes) {
        text_addf(value, "%u", totals.write_backs);
        write_total(solution, "Write-backs", document);
    }
    if (state->frame_count <= MOST_FRAMES_LISTED &&
        (!solution->blank || solution->view == VIEW_SUMMARY)) {
        state_add(solution->problem, state, value);
        write_total(solution, "Final", document);
    }
}

static void write_summary_csv(const Solution *solution, Document *document) {
    Column columns[] = {
        {.heading = "title"},       {.heading = "policy"},     {.heading = "rules"},
        {.heading = "frame_count"}, {.heading = "references"}, {.heading = "faults"},
        {.heading = "fills"},       {.heading = "hits"},       {.heading = "write_backs"},
        {.heading = "fault_rate"},  {.heading = "final"}};
    const pageclock_problem *problem = solution->problem;
    const pageclock_state *state = pageclock_machine_state(solution->machine);
    const pageclock_totals *totals = &state->totals;
    table_begin(document, columns, COUNT_OF(columns), false);
    table_cell(document, problem->title);
    table_cell(document, problem->setup.rules.policy->name);
    rules_add_csv_cell(&problem->setup.rules, &document->draft);
    table_draft(document, false);
    table_cellf(document, "%u", state->frame_count);
    table_cellf(document, "%u", problem->setup.reference_count);
    if (!solution->blank) {
        table_cellf(document, "%u", totals->faults);
        table_cellf(document, "%u", totals->fills);
        table_cellf(document, "%u", totals->hits);
        table_cellf(document, "%u", totals->write_backs);
        table_cellf(document, "%.6f", (double)totals->faults / totals->references);
        state_add(problem, state, &document->draft);
        table_draft(document, false);
    }
    table_finish_row(document);
    table_end(document);
}

static void write_summary(const Solution *solution, Document *document) {
    Column columns[] = {{"Quantity", .width = 11}, {"Value", .width = 32}};
    pageclock_machine_run_to(solution->machine, solution->problem->setup.reference_count);
    if (document->format == FORMAT_CSV) {
        write_summary_csv(solution, document);
    } else if (document->format == FORMAT_TEXT) {
        write_totals(solution, document);
    } else {
        table_begin(document, columns, COUNT_OF(columns), solution->blank);
        write_totals(solution, document);
        table_end(document);
    }
}

static void write_tables(const Solution *solution, Document *document) {
    problem_facts_write(solution->problem, NULL, document);
    switch (solution->view) {
    case VIEW_STEPS: steps_write(solution, document); break;
    case VIEW_GRID: grid_write(solution, document); break;
    case VIEW_SUMMARY: write_summary(solution, document); return;
    }
    /* The totals of a table that was cut short would pass for those of the whole run. */
    if (document->format != FORMAT_CSV && solution_goes_on(solution, document)) {
        write_totals(solution, document);
    }
}

bool format_can_be_blank(Format format, pageclock_error *error) {
    return (format != FORMAT_JSON && format != FORMAT_HTML) ||
           error_set(error, 0, "%s has no blank worksheet",
                     format == FORMAT_JSON ? "JSON" : "HTML");
}

bool format_holds(Format format, const pageclock_problem *problem, pageclock_error *error) {
    return format != FORMAT_HTML || web_page_holds(problem, error);
}

bool solution_write(Solution solution, Document *document) {
    pageclock_machine *own =
        solution.machine ? NULL : pageclock_machine_new(&solution.problem->setup);
    solution.machine = own ? own : solution.machine;
    if (!solution.machine) {
        errno = ENOMEM;
        return false;
    }
    Watch watch = {.watched = solution.progress};
    solution.progress = watch_progress(&watch);
    document_begin(document, solution.problem->title);
    if (document->format == FORMAT_JSON) {
        solution_json_write(&solution, document);
    } else if (document->format == FORMAT_SVG) {
        svg_write(&solution, document);
    } else if (document->format == FORMAT_HTML) {
        web_page_write(&solution, document);
    } else {
        write_tables(&solution, document);
    }
    bool cancelled = document_is_well(document) && !solution_goes_on(&solution, document);
    pageclock_machine_free(own);
    bool ok = document_end(document);
    errno = cancelled ? ECANCELED : errno;
    return ok && !cancelled;
}
