/* The full-screen program. */
#ifndef TUI_TUI_H
#define TUI_TUI_H

#include "text/source.h"

#include <pageclock/problem.h>

typedef struct {
    /* Called once, to get the first problem and its name; the problem may lack a frame count. */
    pageclock_problem *(*load)(void *context, pageclock_progress progress, pageclock_error *error);
    void *context;
    const char *name;
    uint32_t at;   /* the reference to open at */
    bool is_typed; /* the problem, at the terminal */
    bool utf8;     /* the user's locale is */
    bool ascii, animate, present, quiz, hard;
} TuiOptions;

/* Runs until the user quits. The terminal is restored either way. */
bool tui_run(const TuiOptions *options, pageclock_error *error);

#endif
