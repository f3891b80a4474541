/* The start of an input, while the passes of detection work on it. Each pass blanks what it has
 * accounted for, so that only references are left for the stream. */
#ifndef TRACE_DETECT_SAMPLE_H
#define TRACE_DETECT_SAMPLE_H

#include "text/input.h"
#include "trace/layout.h"
#include "trace/settings/settings.h"

#define ADDRESS_ADVICE "; if these are addresses, give --page-size"

typedef struct {
    Input *input;
    Settings *settings;
    pageclock_error *error;

    TraceLayout layout;
    Text notes;  /* the layout in words, for "Read as:" */
    Text advice; /* what follows those, on what the input says and the problem does not follow */
    Text frame_choices; /* "3 and 4", where it gives several counts */
    uint64_t promised;  /* the length that the first line gave; 0 if none */
    uint64_t lone_first_number;
    bool took_leading_numbers;
    bool has_page_table; /* so it needs no references */

    bool labelled;        /* a label such as "references:" introduces the list */
    bool labelled_by_key; /* and that label ends in a colon, so it heads no column */
    bool addresses;       /* a label or column name says so */
} Sample;

void sample_free(Sample *sample);
uint64_t sample_page_size(const Sample *sample);

/* The start of the input, less a last line that may be cut short. */
Span sample_window(const Sample *sample);
/* Overwrites part of the window with spaces, but for its line ends. */
void sample_blank(Sample *sample, Span part);
/* The same, but for one sign at its start. */
void sample_overwrite(Sample *sample, Span part, char sign);
/* Puts `text`, folded, in place of a window that is the whole input. */
bool sample_replace(Sample *sample, const Text *text);
void sample_note(Sample *sample, const char *format, ...) PRINTF_LIKE(2, 3);
/* Takes a line of the window as the title, unless there is one, and blanks it. */
bool sample_take_heading(Sample *sample, Span line);

#endif
