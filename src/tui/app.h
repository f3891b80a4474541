/* Everything that the screen shows, and the ways to change the problem under it. Nothing here
 * touches the terminal or the clock: keys and the time come in, and a canvas goes out. */
#ifndef TUI_APP_H
#define TUI_APP_H

#include "study/tutor/homework.h"
#include "tui/bindings.h"
#include "tui/dialogs/drafts.h"
#include "tui/scene.h"

typedef struct Dialog Dialog;

typedef enum { HISTORY_IF_ROOM, HISTORY_SHOWN, HISTORY_HIDDEN } HistoryChoice;

/* The hand on its way from one frame to another. */
typedef struct {
    double from, distance; /* in frames; 0 distance is at rest */
    int64_t began;
} Sweep;

/* The original string, while "what if" has put another in its place. */
typedef struct {
    pageclock_reference *branch; /* and then its ticks; NULL when there is none */
    pageclock_setup setup;
    pageclock_position position;
    bool has_writes;
} Trunk;

/* What a person has typed, and would have to type again. */
typedef enum {
    WORK_SHEET = 1 << 0,
    WORK_CLEARED_SHEET = 1 << 1, /* that only undo has */
    WORK_ANSWER_TEXT = 1 << 2,   /* in the form for answers, or its draft */
    WORK_PROBLEM = 1 << 3,       /* the one on screen */
    WORK_PROBLEM_TEXT = 1 << 4,  /* in the form that edits it, or its draft */
    ANY_SHEET = WORK_SHEET | WORK_CLEARED_SHEET,
    ALL_WORK = ANY_SHEET | WORK_ANSWER_TEXT | WORK_PROBLEM | WORK_PROBLEM_TEXT,
} Work;

typedef struct {
    pageclock_problem *problem;
    pageclock_timeline *timeline;
    NameShape names;
    Text name;               /* of the file */
    uint32_t problem_number; /* how many have been shown */
    Trunk trunk;

    Dialog *dialog; /* the topmost */
    Text notice;    /* shown until the next key */
    Homework homework;
    Text homework_reading; /* how the text that filled its sheet was read */
    Draft *drafts;
    unsigned unsaved; /* a set of Work, but for the sheets, which know for themselves */
    Rect screen;
    HistoryChoice history;
    pageclock_frame_index history_first; /* once it is scrolled; else PAGECLOCK_NO_FRAME */
    bool presenting, blanked, animates, quitting;
    bool asking, posing; /* pause and ask is on; and its question is up */
    bool playing;
    int speed;
    int64_t now, next_step; /* in milliseconds */
    Sweep sweep;

    pageclock_progress progress;
    const char *task; /* what `progress` is reporting on */
} App;

void app_free(App *app);

/* The set of Work that no file holds. */
unsigned app_unsaved_work(const App *app);
void app_mark_unsaved(App *app, unsigned work, bool is_unsaved);

bool app_is_too_small(const App *app);

/* Names the long piece of work that is about to begin. */
pageclock_progress app_progress(App *app, const char *task);

/* Shows a problem that has a frame count, from its start, and owns it from then on. On failure
 * nothing changes, and the caller still owns it. It drops typed work unasked; open_problem asks. */
bool app_adopt(App *app, pageclock_problem *problem, const char *name, pageclock_error *error);
/* Runs the problem again under another setup, and keeps the place. On failure nothing changes. */
bool app_rerun(App *app, const pageclock_setup *setup, pageclock_error *error);
/* A timeline, or NULL and an error. */
pageclock_timeline *app_new_timeline(App *app, const pageclock_setup *setup,
                                     pageclock_error *error);

/* Puts that reference next in the string; and goes back to the original. */
bool app_branch(App *app, Span reference, pageclock_error *error);
bool app_unbranch(App *app, pageclock_error *error);

/* As homework_check_text, and notes how the text was read. */
bool app_check_text(App *app, Answer *answer, pageclock_error *error);

void app_notify_error(App *app, const pageclock_error *error);

/* The present moment, with the hand wherever its sweep has got to. */
Scene app_scene(const App *app);
/* Call after the timeline moved, with where the hand was. */
void app_sweep_from(App *app, pageclock_frame_index hand, bool forward);

bool app_is_at_end(const App *app);
/* Steps or jumps, pausing first on a question if pause and ask is on. */
void app_move(App *app, Action action);

void app_press(App *app, Key key);
/* Lets time pass. Returns how many milliseconds until it is needed again, or -1. */
int app_tick(App *app, int64_t now);
void app_draw(const App *app, Canvas *canvas);

enum { SWEEP_MILLISECONDS = 160 };

#endif
