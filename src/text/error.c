#include "text/error.h"

#include "text/unicode.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

/* Allocates nothing, since it has to be able to say that memory ran out. */
static void copy_printable(char *into, size_t room, Span rest) {
    size_t used = 0;
    while (rest.length && used + sizeof "\\x00" < room) {
        const char *from = rest.at;
        if (unicode_is_printable(unicode_next(&rest))) {
            memcpy(into + used, from, (size_t)(rest.at - from));
            used += (size_t)(rest.at - from);
        } else {
            used += (size_t)snprintf(into + used, room - used, "\\x%02x", (unsigned char)*from);
        }
    }
    into[used] = '\0';
}

void error_begin(pageclock_error *error, const char *source) {
    enum { LONGEST_SOURCE = sizeof error->source - 16 };
    *error = (pageclock_error){0};
    Span name = span_of(source);
    if (name.length > LONGEST_SOURCE) { /* the end of a path says most */
        strcpy(error->source, "...");
        name = span_skip(name, name.length - LONGEST_SOURCE);
    }
    size_t used = strlen(error->source);
    copy_printable(error->source + used, sizeof error->source - used, name);
}

void error_blame_flag(pageclock_error *error, const char *flag) {
    snprintf(error->source, sizeof error->source, "--%s", flag);
    error->line = error->column = 0;
}

void error_write(pageclock_error *error, uint64_t line, const char *format, ...) {
    char message[sizeof error->message];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(message, sizeof message, format, arguments);
    va_end(arguments);
    copy_printable(error->message, sizeof error->message, span_of(message));
    error->line = line;
    error->column = 0;
}

static bool pass_on(void *context, uint64_t done, uint64_t total) {
    Watch *watch = context;
    watch->cancelled = watch->cancelled || !pageclock_progress_report(watch->watched, done, total);
    return !watch->cancelled;
}

pageclock_progress watch_progress(Watch *watch) {
    return (pageclock_progress){pass_on, watch};
}

bool watch_explain_failure(const Watch *watch, pageclock_error *error) {
    error_begin(error, "");
    error->cancelled = watch->cancelled;
    return watch->cancelled ? error_set(error, 0, "cancelled") : error_out_of_memory(error);
}

void error_suggest(pageclock_error *error, const char *prefix, const Suggestion *suggestion) {
    if (suggestion->best.length) {
        error_write(error, error->line, "%s; did you mean \"%s%.*s\"?", error->message, prefix,
                    (int)suggestion->best.length, suggestion->best.at);
    }
}

void error_describe(const pageclock_error *error, Text *out) {
    text_add(out, error->source);
    if (error->line) {
        text_addf(out, "%sline %" PRIu64, error->source[0] ? ", " : "", error->line);
    }
    text_addf(out, "%s%s", error->source[0] || error->line ? ": " : "", error->message);
}
