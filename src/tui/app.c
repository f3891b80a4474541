#include "tui/app.h"

#include "report/words/account.h"
#include "tui/dialogs/dialog.h"
#include "tui/layout.h"
#include "tui/navigation.h"

#include <stdlib.h>
#include <string.h>

void app_free(App *app) {
    dialog_close_all(app);
    homework_free(&app->homework);
    text_free(&app->homework_reading);
    pageclock_timeline_free(app->timeline);
    pageclock_problem_free(app->problem);
    free(app->trunk.branch);
    text_free(&app->name);
    text_free(&app->notice);
    drafts_free(&app->drafts);
}

unsigned app_unsaved_work(const App *app) {
    return app->unsaved | (worksheet_is_unsaved(&app->homework.sheet) ? WORK_SHEET : 0U) |
           (homework_is_only_in_undo(&app->homework) ? WORK_CLEARED_SHEET : 0U);
}

void app_mark_unsaved(App *app, unsigned work, bool is_unsaved) {
    app->unsaved = is_unsaved ? app->unsaved | work : app->unsaved & ~work;
}

bool app_is_too_small(const App *app) {
    return app->screen.width < LEAST_WIDTH || app->screen.height < LEAST_HEIGHT;
}

pageclock_progress app_progress(App *app, const char *task) {
    app->task = task;
    return app->progress;
}

pageclock_timeline *app_new_timeline(App *app, const pageclock_setup *setup,
                                     pageclock_error *error) {
    Watch watch = {.watched = app_progress(app, "Running the trace")};
    pageclock_timeline *timeline = pageclock_timeline_new(setup, watch_progress(&watch));
    if (!timeline) {
        watch_explain_failure(&watch, error);
    }
    return timeline;
}

static void take_timeline(App *app, pageclock_timeline *timeline) {
    pageclock_timeline_free(app->timeline);
    app->timeline = timeline;
    app->history_first = PAGECLOCK_NO_FRAME;
    app->posing = app->playing = false;
    app->sweep = (Sweep){0};
}

bool app_adopt(App *app, pageclock_problem *problem, const char *name, pageclock_error *error) {
    pageclock_timeline *timeline = app_new_timeline(app, &problem->setup, error);
    if (!timeline) {
        return false;
    }
    take_timeline(app, timeline);
    homework_free(&app->homework);
    pageclock_problem_free(app->problem);
    free(app->trunk.branch);
    app->trunk = (Trunk){0};
    app->problem = problem;
    app->problem_number++;
    app_mark_unsaved(app, WORK_PROBLEM | WORK_PROBLEM_TEXT, false);
    app->names = name_shape(problem);
    const char *slash = strrchr(name, '/');
    unicode_add_printable(text_clear(&app->name), span_of(slash ? slash + 1 : name));
    return true;
}

bool app_rerun(App *app, const pageclock_setup *setup, pageclock_error *error) {
    pageclock_position position = pageclock_timeline_position(app->timeline);
    if (!pageclock_timeline_state(app->timeline)->mid_reference) {
        position.event = PAGECLOCK_LAST_EVENT;
    }
    pageclock_timeline *timeline = app_new_timeline(app, setup, error);
    if (!timeline) {
        return false;
    }
    take_timeline(app, timeline);
    app->problem->setup = *setup;
    app->names = name_shape(app->problem);
    pageclock_timeline_seek(timeline, position);
    return true;
}

/* A page may be new to the problem, but it has to be of the same kind as the others. */
static bool parse_reference(App *app, Span text, pageclock_reference *reference,
                            pageclock_error *error) {
    PageTable *pages = &app->problem->storage->pages;
    Span name = span_trim(text);
    bool write =
        span_drop_suffix(&name, "(w)") ||
        (pages_find(pages, name) == PAGECLOCK_NO_PAGE && name.length > 1 &&
         (is_digit(name.at[name.length - 2]) || name.length == 2) && span_drop_suffix(&name, "w"));
    if (span_all(span_of(pages_name(pages, 0)), is_digit) && !span_all(name, is_digit) &&
        pages_find(pages, name) == PAGECLOCK_NO_PAGE) {
        return error_set(error, 0, "\"%.*s\" is not a page number", SPAN_ARGS(text));
    }
    pageclock_page page = pages_intern(pages, name, error);
    *reference = pageclock_reference_to(page, write);
    return page != PAGECLOCK_NO_PAGE;
}

bool app_branch(App *app, Span reference, pageclock_error *error) {
    const pageclock_setup old = app->problem->setup;
    pageclock_position position = pageclock_timeline_position(app->timeline);
    uint32_t at = position.reference;
    pageclock_reference inserted = 0;
    if (!parse_reference(app, reference, &inserted, error)) {
        return false;
    }
    pageclock_reference *branch =
        malloc(((size_t)old.reference_count + 1 + old.tick_count) * sizeof *branch);
    if (!branch) {
        return error_out_of_memory(error);
    }
    memcpy(branch, old.references, at * sizeof *branch);
    branch[at] = inserted;
    memcpy(branch + at + 1, old.references + at, (old.reference_count - at) * sizeof *branch);
    pageclock_setup setup = old;
    uint32_t *ticks = branch + old.reference_count + 1;
    for (uint32_t i = 0; i < old.tick_count; i++) {
        ticks[i] = old.ticks[i] + (old.ticks[i] > at);
    }
    setup.ticks = ticks;
    setup.references = branch;
    setup.reference_count++;
    setup.page_count = app->problem->storage->pages.count;
    if (!app_rerun(app, &setup, error)) {
        free(branch);
        return false;
    }
    if (!app->trunk.branch) {
        app->trunk =
            (Trunk){.setup = old, .position = position, .has_writes = app->problem->has_writes};
    }
    free(app->trunk.branch);
    app->trunk.branch = branch;
    app->problem->has_writes |= pageclock_reference_writes(inserted);
    pageclock_timeline_seek(app->timeline, (pageclock_position){at + 1, app->asking ? 0 : 1});
    app->posing = app->asking;
    return true;
}

bool app_unbranch(App *app, pageclock_error *error) {
    pageclock_setup setup = app->trunk.setup;
    setup.rules = app->problem->setup.rules;
    setup.frame_count = app->problem->setup.frame_count;
    if (!app_rerun(app, &setup, error)) {
        return false;
    }
    pageclock_timeline_seek(app->timeline, app->trunk.position);
    app->problem->has_writes = app->trunk.has_writes;
    free(app->trunk.branch);
    app->trunk = (Trunk){0};
    return true;
}

bool app_check_text(App *app, Answer *answer, pageclock_error *error) {
    bool ok = homework_check_text(&app->homework, answer, app_progress(app, "Checking"), error);
    if (ok && app->homework.is_about_sheet) {
        account_add_reading(&app->homework.diagnosis, false, text_clear(&app->homework_reading));
    }
    return ok;
}

void app_notify_error(App *app, const pageclock_error *error) {
    text_clear(&app->notice);
    if (error->cancelled) {
        text_add(&app->notice, "Cancelled.");
    } else {
        error_describe(error, &app->notice);
    }
}

Scene app_scene(const App *app) {
    Scene scene = scene_of(app->problem, app->timeline, app->names);
    if (app->sweep.distance != 0) {
        double t = (double)(app->now - app->sweep.began) / SWEEP_MILLISECONDS;
        scene.hand = app->sweep.from + app->sweep.distance * t * (2 - t);
    }
    scene.posing = app->posing;
    scene.event = app->posing ? NULL : scene.event;
    return scene;
}

void app_sweep_from(App *app, pageclock_frame_index hand, bool forward) {
    const pageclock_state *state = pageclock_timeline_state(app->timeline);
    uint32_t clockwise = (state->hand + state->frame_count - hand) % state->frame_count;
    if (app->animates && keeps_hand(app->problem) && clockwise) {
        app->sweep =
            (Sweep){hand, forward ? clockwise : (double)clockwise - state->frame_count, app->now};
    }
}

bool app_is_at_end(const App *app) {
    const pageclock_state *state = pageclock_timeline_state(app->timeline);
    return !state->mid_reference && state->totals.references == app->problem->setup.reference_count;
}

void app_move(App *app, Action action) {
    const pageclock_state *state = pageclock_timeline_state(app->timeline);
    bool onward = action == ACTION_FORWARD || action == ACTION_NEXT_REFERENCE;
    bool was_posing = app->posing;
    app->posing =
        app->asking && onward && !was_posing && !state->mid_reference && !app_is_at_end(app);
    if (app->posing ||
        (was_posing && (action == ACTION_BACK || action == ACTION_PREVIOUS_REFERENCE))) {
        return;
    }
    pageclock_frame_index hand = state->hand;
    if (!navigate(app->timeline, action)) {
        if (action == ACTION_NEXT_FAULT || action == ACTION_PREVIOUS_FAULT) {
            text_setf(&app->notice, "There is no %s fault.",
                      action == ACTION_NEXT_FAULT ? "later" : "earlier");
        }
    } else if (action <= ACTION_PREVIOUS_REFERENCE) {
        app_sweep_from(app, hand, onward);
    }
}
