/* Keys and time, to changes of the state. */
#include "tui/dialogs/unsaved.h"
#include "tui/main_screen.h"
#include "tui/navigation.h"

enum { FRAME_MILLISECONDS = 16, SLOWEST = -2, FASTEST = 6, USUAL_STEP_MILLISECONDS = 1000 };

static int step_milliseconds(const App *app) {
    return (USUAL_STEP_MILLISECONDS << -SLOWEST) >> (app->speed - SLOWEST);
}

static void toggle_play(App *app) {
    app->playing = !app->playing;
    if (app->playing && app_is_at_end(app)) {
        navigate(app->timeline, ACTION_START);
    }
    app->next_step = app->now + step_milliseconds(app) / 4;
}

static void change_speed(App *app, int change) {
    app->speed = max_int(SLOWEST, min_int(FASTEST, app->speed + change));
    app->next_step = app->now + step_milliseconds(app);
    text_setf(&app->notice, "Speed: a step every %.2g s.", step_milliseconds(app) / 1000.0);
}

static void toggle_asking(App *app) {
    app->asking = !app->asking;
    app->posing = false;
    text_setf(&app->notice, app->asking
                                ? "Pause and ask is on: each outcome waits for one more key."
                                : "Pause and ask is off.");
}

static void unbranch(App *app) {
    pageclock_error error;
    if (!app->trunk.branch) {
        text_setf(&app->notice, "This is the original string; w branches from it.");
    } else if (!app_unbranch(app, &error)) {
        app_notify_error(app, &error);
    }
}

static void toggle_history(App *app) {
    app->history = main_screen_shows_history(app) ? HISTORY_HIDDEN : HISTORY_SHOWN;
    app->history_first = PAGECLOCK_NO_FRAME;
}

static void act(App *app, Action action, Key key) {
    switch (action) {
    case ACTION_PLAY: toggle_play(app); break;
    case ACTION_FASTER: change_speed(app, 1); break;
    case ACTION_SLOWER: change_speed(app, -1); break;
    case ACTION_HISTORY: toggle_history(app); break;
    case ACTION_SCROLL_HISTORY: main_screen_scroll_history(app, key.code == '[' ? -1 : 1); break;
    case ACTION_PRESENT: app->presenting = !app->presenting; break;
    case ACTION_BLANK: app->blanked = true; break;
    case ACTION_ASK: toggle_asking(app); break;
    case ACTION_UNBRANCH: unbranch(app); break;
    case ACTION_CLOSE: app->presenting = false; break;
    case ACTION_QUIT: quit_request(app); break;
    case ACTION_GO_TO: go_to_open(app); break;
    case ACTION_WHAT_IF: what_if_open(app); break;
    case ACTION_OPEN: trace_menu_open(app); break;
    case ACTION_EDIT: edit_open(app); break;
    case ACTION_SAVE: save_open(app); break;
    case ACTION_RULES: rules_open(app); break;
    case ACTION_COMPARE: compare_open(app); break;
    case ACTION_SIDE_BY_SIDE: side_by_side_open(app); break;
    case ACTION_CHECK: worksheet_open(app); break;
    case ACTION_QUIZ: quiz_open(app, false); break;
    case ACTION_HELP: help_open(app); break;
    case ACTION_NONE: break;
    default: app_move(app, action); break;
    }
}

void app_press(App *app, Key key) {
    if (key.code == PRESS_NOTHING) {
        return;
    }
    if (key_clicks(key, TARGET_KEY)) {
        key = (Key){.code = key.target_value};
    }
    Action action = binding_find(key);
    app->sweep = (Sweep){0};
    text_clear(&app->notice);
    /* What cannot be seen is not changed. */
    bool is_unseen =
        app->blanked || (app_is_too_small(app) && app->dialog && !app->dialog->fits_any_screen);
    app->blanked = false;
    if (key.code == PRESS_CONTROL_C || (is_unseen && action == ACTION_QUIT)) {
        quit_request(app);
    } else if (is_unseen) {
        return;
    } else if (app->dialog) {
        app->dialog->kind->press(app, app->dialog, key);
    } else if (key.code == PRESS_PASTE) {
        app->playing = false;
        paste_open(app, key.pasted);
    } else if (key_clicks(key, TARGET_REFERENCE)) {
        app->posing = app->playing = false;
        navigate_to_end_of(app->timeline, key.target_value);
    } else {
        app->playing &= !action_navigates(action) && action != ACTION_CLOSE;
        act(app, action, key);
        app->playing &= !app->dialog && !app->blanked;
    }
}

int app_tick(App *app, int64_t now) {
    app->now = now;
    if (now - app->sweep.began >= SWEEP_MILLISECONDS) {
        app->sweep = (Sweep){0};
    }
    if (app->playing && now >= app->next_step) {
        text_clear(&app->notice);
        app->sweep = (Sweep){0};
        app_move(app, ACTION_FORWARD);
        app->playing = !app_is_at_end(app);
        app->next_step = now + step_milliseconds(app);
        app->sweep.distance = step_milliseconds(app) < SWEEP_MILLISECONDS ? 0 : app->sweep.distance;
    }
    if (app->dialog && app->dialog->alarm && now >= app->dialog->alarm) {
        app->dialog->alarm = 0;
        app->dialog->kind->press(app, app->dialog, (Key){.code = PRESS_ALARM});
    }
    if (app->dialog && app->dialog->alarm) {
        return (int)(app->dialog->alarm - now);
    }
    int until_step = app->playing ? (int)(app->next_step - now) : -1;
    return app->sweep.distance != 0 ? FRAME_MILLISECONDS : until_step;
}
