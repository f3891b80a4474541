/* bulk.c takes the references that are written as the layout says. It stops in front of anything
 * else and never reports an error, so list.c and row.c stay the judges of what is valid. */
#include "trace/read/stream.h"

#include "trace/read/bulk.h"
#include "trace/read/list.h"
#include "trace/read/page_cache.h"
#include "trace/read/row.h"
#include "trace/read/word.h"

#include <stdlib.h>

bool stream_open(Stream *stream) {
    const Notation *notation = &stream->layout.notation;
    stream->scanner.joins_pairs = notation->with_processes || notation->literal;
    stream->cache = calloc(PAGE_CACHE_ENTRIES, sizeof *stream->cache);
    stream->bulk = bulk_new(stream->layout.fields.code);
    return (stream->cache && stream->bulk) || error_out_of_memory(stream->input->error);
}

void stream_close(Stream *stream) {
    free(stream->references);
    free(stream->ticks);
    free(stream->cache);
    free(stream->bulk);
}

static bool read_stretch(Stream *stream) {
    const Span *rest = &stream->scanner.rest;
    const char *end = bulk_begin(stream);
    /* The index takes every bar for the edge of a cell, even Markdown's escaped one. */
    bool has_escapes =
        stream->layout.fields.delimiter == '|' && span_has(span_between(rest->at, end), '\\');
    do {
        if (!has_escapes) {
            bulk_read(stream);
        }
        if (!(stream->layout.in_rows ? row_read_next(stream) : list_read_next(stream))) {
            return false;
        }
    } while (rest->length && rest->at < end);
    return true;
}

bool stream_read_chunk(Stream *stream) {
    Input *input = stream->input;
    Span chunk;
    /* No layout has more than a reference to a byte, but for an access that crosses pages. */
    if (!input_next_chunk(input, &chunk) || !references_reserve(stream, chunk.length)) {
        return false;
    }
    if (stream->layout.in_rows && !input->at_end && span_last(chunk) != '\n') {
        return input_refuse(input, span_end(chunk), "the line is longer than the limit of %d bytes",
                            INPUT_BUFFER_BYTES);
    }
    for (stream->scanner.rest = chunk; stream->scanner.rest.length;) {
        if (!read_stretch(stream)) {
            return false;
        }
    }
    if (!references_reserve(stream, 0)) {
        return input_blame(input, span_end(chunk));
    }
    return !input->at_end || stream->waiting_mark == ACCESS_NONE ||
           input_refuse(input, span_end(span_trim(chunk)),
                        "the last read or write mark has no page after it");
}
