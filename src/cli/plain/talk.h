/* A dialogue in whole lines, with no cursor movement, as screen readers need it. */
#ifndef CLI_PLAIN_TALK_H
#define CLI_PLAIN_TALK_H

#include "cli/commands.h"

enum { LONGEST_REPLY = 4096 };

typedef struct {
    FILE *keys;
    Document document;
    bool has_unsaved_work;
    char line[LONGEST_REPLY];
} Talk;

/* Replies come from standard input or, if that held a file, the terminal. End it either way. */
bool talk_begin(Talk *talk, const Arguments *arguments, FILE *out, pageclock_error *error);
/* FAILED unless all was `ok` and has been written. */
Status talk_end(Talk *talk, bool ok, pageclock_error *error);

/* Whether someone at a terminal has work that quitting would lose. */
bool talk_guards_work(const Talk *talk);
/* Says what is in the document, and waits. False when the user is done. */
bool talk_listen(Talk *talk, Span *reply);

#endif
