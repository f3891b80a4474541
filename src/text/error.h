/* Filling in a pageclock_error. The setters return false, so that `return error_set(...)` fails. */
#ifndef TEXT_ERROR_H
#define TEXT_ERROR_H

#include "text/unicode.h"

#include <pageclock/reporting.h>

/* The arguments of "%.*s", cut short for use in a message. */
#define SPAN_ARGS(span) (int)unicode_head(span, 40).length, (span).at

/* Clears the error and names what later messages are about. */
void error_begin(pageclock_error *error, const char *source);
void error_blame_flag(pageclock_error *error, const char *flag);

void error_write(pageclock_error *error, uint64_t line, const char *format, ...) PRINTF_LIKE(3, 4);
/* A macro, so that static analysis sees the false. */
#define error_set(...) (error_write(__VA_ARGS__), error_failure())

static inline bool error_failure(void) {
    return false;
}

static inline bool error_out_of_memory(pageclock_error *error) {
    return error_set(error, 0, "out of memory");
}

/* Passes progress on until it is refused, and from then on refuses by itself: whoever cancels says
 * so only once. */
typedef struct {
    pageclock_progress watched;
    bool cancelled;
} Watch;

pageclock_progress watch_progress(Watch *watch);
/* "cancelled" or "out of memory". Returns false. */
bool watch_explain_failure(const Watch *watch, pageclock_error *error);

/* Adds to the message, if there is a near miss. */
void error_suggest(pageclock_error *error, const char *prefix, const Suggestion *suggestion);

/* "file, line 3: cause". */
void error_describe(const pageclock_error *error, Text *out);

#endif
