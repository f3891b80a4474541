/* The one reader of references. It runs any layout, a chunk of the input at a time. */
#ifndef TRACE_READ_STREAM_H
#define TRACE_READ_STREAM_H

#include "text/input.h"
#include "trace/layout.h"
#include "trace/pages.h"

typedef struct Bulk Bulk;

typedef struct {
    Input *input;
    PageTable *pages;
    TraceLayout layout;

    pageclock_reference *references;
    size_t count, capacity;
    uint64_t handed_on; /* to a sink, and no longer in `references` */

    uint32_t *ticks; /* as a setup has them */
    size_t tick_capacity;
    uint32_t tick_count, ticks_handed_on;

    Scanner scanner; /* its `rest` is what is left of the chunk, in rows too */
    Access waiting_mark;
    bool last_is_marked;
    bool closed; /* by -1 or a full stop */
    bool closed_by_minus_one;
    uint64_t cache_commands; /* lines of a Dinero trace that were skipped */

    uint64_t *cache; /* see page_cache.h */
    Bulk *bulk;
} Stream;

/* The first three fields are set. Close the stream whether or not this succeeds. */
bool stream_open(Stream *stream);
void stream_close(Stream *stream);

/* Appends the references of the next chunk, which is the last if the input is then at its end. */
bool stream_read_chunk(Stream *stream);

#endif
