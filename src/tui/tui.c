/* The loop: wait, update, draw. */
#include "tui/tui.h"

#include "trace/bundled.h"
#include "tui/dialogs/dialogs.h"
#include "tui/terminal/terminal.h"

#include <time.h>

enum {
    PATIENCE_MILLISECONDS = 100, /* work that ends sooner shows no progress */
    PROGRESS_MILLISECONDS = 30,
    LONGEST_UNDRAWN_MILLISECONDS = 50,
    MOST_TYPED_AHEAD = 256,
};

typedef struct {
    const TuiOptions *options;
    App app;
    Canvas canvas;
    bool open;
    int64_t next_progress;
    bool was_interrupted;              /* Ctrl-C ended it */
    bool cancelled;                    /* holds for all the work that the same key began */
    Key typed_ahead[MOST_TYPED_AHEAD]; /* during long work */
    size_t typed_count, typed_used;
} Session;

static int64_t milliseconds_now(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (int64_t)now.tv_sec * 1000 + now.tv_nsec / 1000000;
}

/* The terminal opens as late as it can, so that an error in a small file never flashes it. */
static bool open_terminal(Session *session) {
    if (!session->open && terminal_open(session->options->utf8)) {
        session->open = true;
        session->canvas.ascii = session->options->ascii || !terminal_draws_unicode();
        session->app.screen = terminal_rect();
    }
    return session->open;
}

static void draw_progress(Session *session, uint64_t done, uint64_t total) {
    static const KeyHint hints[] = {{{PRESS_ESCAPE}, "cancel"}, {{0}, NULL}};
    Canvas *canvas = &session->canvas;
    Rect screen = session->app.screen = terminal_rect();
    if (screen.width != canvas->width || screen.height != canvas->height) {
        canvas_reset(canvas, screen.width, screen.height);
    }
    canvas->cursor_x = -1;
    Rect inside = dialog_frame(canvas, 44, 2, session->app.task, hints);
    Pen pen = pen_in(canvas, inside, 0);
    if (total) {
        int percent = (int)(100 * (done < total ? done : total) / total);
        int bar = inside.width - 5;
        for (int i = 0; i < bar; i++) {
            bool filled = i * 100 < percent * bar;
            pen_glyph(&pen, filled ? HAND : QUIET, filled ? GLYPH_BLOCK : GLYPH_EMPTY);
        }
        pen_putf(&pen, PLAIN, " %3d%%", percent);
    } else {
        pen_putf(&pen, PLAIN, "%.1f MB so far", (double)done / 1e6);
    }
    terminal_show(canvas);
}

static bool report_progress(void *context, uint64_t done, uint64_t total) {
    Session *session = context;
    if (session->cancelled || milliseconds_now() < session->next_progress ||
        !open_terminal(session)) {
        return !session->cancelled;
    }
    session->next_progress = milliseconds_now() + PROGRESS_MILLISECONDS;
    draw_progress(session, done, total);
    Key key;
    for (TerminalEvent event; (event = terminal_read(0, &key)) != TERMINAL_IDLE;) {
        session->app.quitting |= event == TERMINAL_GONE;
        KeyCode code = event == TERMINAL_KEY ? key.code : PRESS_NOTHING;
        session->cancelled =
            event == TERMINAL_GONE || code == PRESS_ESCAPE || code == PRESS_CONTROL_C;
        if (session->cancelled) { /* what was typed ahead was meant for the result */
            session->typed_count = session->typed_used = 0;
        }
        if (code && code != PRESS_ESCAPE && code < PRESS_CLICK &&
            session->typed_count < MOST_TYPED_AHEAD) {
            session->typed_ahead[session->typed_count++] = key;
        }
        if (session->cancelled) {
            return false;
        }
    }
    return true;
}

static bool adopt_handout(App *app, pageclock_error *error) {
    pageclock_problem *problem = problem_read(bundled_traces[0], NULL, NULL, error);
    if (problem && app_adopt(app, problem, bundled_traces[0].name, error)) {
        return true;
    }
    pageclock_problem_free(problem);
    return false;
}

static bool load_first_problem(Session *session, pageclock_error *error) {
    const TuiOptions *options = session->options;
    App *app = &session->app;
    OpenOptions how = {.at = options->at,
                       .open_quiz = options->quiz ? quiz_open : NULL,
                       .hard = options->hard,
                       .is_typed = options->is_typed};
    pageclock_problem *problem =
        options->load(options->context, app_progress(app, "Reading"), error);
    if (problem && !problem->setup.frame_count && !adopt_handout(app, error)) {
        pageclock_problem_free(problem);
        return false;
    }
    if (problem && open_problem(app, problem, options->name, how, error)) {
        return true;
    }
    if (!error->cancelled) {
        return false;
    }
    session->cancelled = false;
    session->next_progress = INT64_MAX;
    text_setf(&app->notice, "Cancelled. This is the handout's example; o opens another trace.");
    return adopt_handout(app, error);
}

static void draw(Session *session) {
    canvas_reset(&session->canvas, session->app.screen.width, session->app.screen.height);
    app_draw(&session->app, &session->canvas);
}

static void press(Session *session, Key key) {
    if (key.code == PRESS_CLICK) {
        draw(session); /* keys before it may have moved things */
        const CanvasCell *cell = canvas_cell(&session->canvas, key.x, key.y);
        key.target = cell ? cell->target : TARGET_NONE;
        key.target_value = cell ? cell->target_value : 0;
    }
    session->app.now = milliseconds_now();
    session->cancelled = false;
    session->next_progress = session->app.now + PATIENCE_MILLISECONDS;
    app_press(&session->app, key);
    session->was_interrupted = key.code == PRESS_CONTROL_C && session->app.quitting;
}

/* Takes every key that is waiting, so that a held key never runs ahead of the screen. */
static void take_input(Session *session, int wait) {
    App *app = &session->app;
    int64_t deadline = INT64_MAX;
    while (!app->quitting && milliseconds_now() < deadline) {
        Key key;
        TerminalEvent event = TERMINAL_KEY;
        if (session->typed_used < session->typed_count) {
            key = session->typed_ahead[session->typed_used++];
        } else {
            session->typed_used = session->typed_count = 0;
            event = terminal_read(wait, &key);
        }
        switch (event) {
        case TERMINAL_KEY: press(session, key); break;
        case TERMINAL_RESIZED: app->screen = terminal_rect(); break;
        case TERMINAL_GONE: app->quitting = true; break;
        case TERMINAL_IDLE: return;
        }
        deadline =
            deadline == INT64_MAX ? milliseconds_now() + LONGEST_UNDRAWN_MILLISECONDS : deadline;
        wait = 0;
    }
}

bool tui_run(const TuiOptions *options, pageclock_error *error) {
    Session session = {.options = options,
                       .next_progress = milliseconds_now() + PATIENCE_MILLISECONDS};
    App *app = &session.app;
    *app = (App){.animates = options->animate,
                 .presenting = options->present,
                 .progress = {report_progress, &session}};
    bool ok = load_first_problem(&session, error);
    if (ok && !open_terminal(&session)) {
        error_begin(error, "");
        ok = error_set(error, 0,
                       "cannot take keys from the terminal; \"pageclock solve\" prints the table");
    }
    while (ok && !app->quitting) {
        int wait = app_tick(app, milliseconds_now());
        draw(&session);
        terminal_show(&session.canvas);
        take_input(&session, wait);
    }
    if (session.open) {
        terminal_close();
    }
    if (session.was_interrupted) {
        terminal_interrupt();
    }
    app_free(app);
    canvas_free(&session.canvas);
    return ok;
}
