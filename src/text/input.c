#include "text/input.h"

#include "text/unicode.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

static bool read_into(Input *input, char *bytes, size_t *length) {
    while (!input->source_ended && *length < INPUT_BUFFER_BYTES) {
        size_t count = 0;
        if (!source_read(input->source, bytes + *length, INPUT_BUFFER_BYTES - *length, &count)) {
            return false;
        }
        *length += count;
        input->source_ended = count == 0;
    }
    return true;
}

static bool decode(Input *input) {
    for (bool full = false; !full && !input->is_flushed;) {
        if (!read_into(input, input->undecoded, &input->undecoded_length)) {
            return false;
        }
        /* Some encodings hold a letter back, in case an accent follows. No input lets it out. */
        bool flushes = input->source_ended && !input->undecoded_length;
        char *from = input->undecoded;
        char *to = input->bytes + input->length;
        size_t room = INPUT_BUFFER_BYTES - input->length;
        bool stopped = iconv(input->converter, flushes ? NULL : &from, &input->undecoded_length,
                             &to, &room) == (size_t)-1;
        int reason = stopped ? errno : 0;
        input->length = INPUT_BUFFER_BYTES - room;
        memmove(input->undecoded, from, input->undecoded_length);
        full = reason == E2BIG;
        input->is_flushed = flushes && !full;
        if (stopped && !full && (reason != EINVAL || input->source_ended)) {
            return error_set(input->error, input_line_at(input, to),
                             "this is binary data, or text that is not %s; name its encoding with "
                             "--encoding, or save it as UTF-8",
                             input->encoding.name);
        }
    }
    return true;
}

static void unify_line_ends(Input *input, size_t from) {
    if (!input->after_return && !memchr(input->bytes + from, '\r', input->length - from)) {
        return;
    }
    size_t kept = from;
    bool after_return = input->after_return;
    char *bytes = input->bytes;
    for (size_t i = from, end = input->length; i < end; i++) {
        char c = bytes[i];
        bytes[kept] = (char)(c == '\r' ? '\n' : c);
        kept += !(c == '\n' && after_return);
        after_return = c == '\r';
    }
    input->after_return = after_return;
    input->length = kept;
}

/* `from` is where the bytes that are new since the last call begin. */
static bool fill(Input *input, size_t from) {
    if (input->is_decoding ? !decode(input) : !read_into(input, input->bytes, &input->length)) {
        return false;
    }
    unify_line_ends(input, from);
    input->at_end = input->is_decoding ? input->is_flushed : input->source_ended;
    memset(input->bytes + input->length, 0, INPUT_PADDING);
    return true;
}

static bool start_decoding(Input *input) {
    const char *encoding = input->encoding.name;
    input->undecoded = input->bytes;
    input->undecoded_length = input->length;
    input->length = 0;
    input->bytes = malloc(INPUT_BUFFER_BYTES + INPUT_PADDING);
    if (!input->bytes) {
        return error_out_of_memory(input->error);
    }
    input->converter = iconv_open("UTF-8", encoding);
    if ((intptr_t)input->converter == -1) {
        return error_set(input->error, 0, "this system cannot read %s; save it as UTF-8", encoding);
    }
    input->is_decoding = true;
    return true;
}

bool input_open(Input *input, Origin origin, const char *encoding, pageclock_progress progress,
                pageclock_error *error) {
    *input = (Input){.error = error, .line = 1, .source = source_open(origin, progress, error)};
    if (!input->source) {
        return false;
    }
    input->bytes = malloc(INPUT_BUFFER_BYTES + INPUT_PADDING);
    if (!input->bytes) {
        return error_out_of_memory(error);
    }
    if (!read_into(input, input->bytes, &input->length)) {
        return false;
    }
    Span raw = {input->bytes, input->length};
    if (!encoding_choose(raw, input->source_ended, encoding, &input->encoding, error) ||
        (input->encoding.name[0] && !start_decoding(input)) || !fill(input, 0)) {
        return false;
    }
    Span text = {input->bytes, input->length};
    if (span_drop_prefix(&text, "\xEF\xBB\xBF")) {
        memmove(input->bytes, text.at, text.length + INPUT_PADDING);
        input->length = text.length;
    }
    return !memchr(input->bytes, '\0', input->length) ||
           error_set(error, 1, "this is binary data, not %s text", input->encoding.name);
}

void input_close(Input *input) {
    if (input->is_decoding) {
        iconv_close(input->converter);
    }
    source_close(input->source);
    free(input->bytes);
    free(input->undecoded);
    *input = (Input){0};
}

void input_fold_window(Input *input) {
    input->length = unicode_fold(input->bytes, input->length);
    memset(input->bytes + input->length, 0, INPUT_PADDING);
}

/* 0 if there is none after `least`. */
static size_t length_through_last(const Input *input, const char *separators, size_t least) {
    size_t length = input->length;
    while (length > least && !is_one_of(input->bytes[length - 1], separators)) {
        length--;
    }
    return length > least ? length : 0;
}

static size_t chunk_length(const Input *input) {
    enum { LONGER_THAN_A_WORD = 1024 };
    if (input->at_end) {
        return input->length;
    }
    size_t least = input->length - smaller(input->length, LONGER_THAN_A_WORD);
    size_t length = memchr(input->bytes, '\n', input->length)
                        ? length_through_last(input, "\n", 0)
                        : length_through_last(input, " \t,;", least);
    /* With no separator of those kinds, end just before a dash or any non-ASCII one. */
    for (size_t i = input->length; length == 0 && i > least + 1; i--) {
        char c = input->bytes[i - 1];
        length = is_one_of(c, "->|") || (unsigned char)c >= 0xC0 ? i - 1 : 0;
    }
    return length ? length : input->length;
}

static bool advance(Input *input) {
    if (input->handed) {
        input->line = input_line_at(input, input->bytes + input->handed);
        input->consumed += input->handed;
        input->length -= input->handed;
        memmove(input->bytes, input->bytes + input->handed, input->length);
        if (!fill(input, input->length)) {
            return false;
        }
    }
    input->handed = chunk_length(input);
    return true;
}

bool input_next_chunk(Input *input, Span *chunk) {
    if (!advance(input)) {
        return false;
    }
    *chunk = (Span){input->bytes, unicode_fold(input->bytes, input->handed)};
    memset(input->bytes + chunk->length, 0, input->handed - chunk->length);
    return true;
}

void input_give_back(Input *input, Span tail) {
    size_t start = (size_t)(tail.at - input->bytes);
    input->handed -= tail.length;
    memmove(input->bytes + input->handed, tail.at, tail.length);
    memset(input->bytes + start, 0, input->handed - start); /* what folding saved */
}

uint64_t input_line_at(const Input *input, const char *place) {
    return input->line + span_count(span_between(input->bytes, place), '\n');
}

bool input_blame(const Input *input, const char *place) {
    const char *line_start = place;
    while (line_start > input->bytes && line_start[-1] != '\n') {
        line_start--;
    }
    bool line_began_here = line_start > input->bytes || input->consumed == 0;
    input->error->line = input_line_at(input, place);
    input->error->column = line_began_here ? (uint64_t)(place - line_start) + 1 : 0;
    return false;
}

bool input_read_all(Origin origin, const char *named, size_t most_bytes, Text *out,
                    Encoding *encoding, pageclock_error *error) {
    Input input;
    bool ok = input_open(&input, origin, named, (pageclock_progress){0}, error);
    for (bool more = ok; more; more = ok && !input.at_end) {
        ok = advance(&input);
        text_add_span(out, (Span){input.bytes, ok ? input.handed : 0});
        if (ok && input.consumed + input.handed > most_bytes) {
            ok = error_set(error, 0, "longer than the limit of %zu MB", most_bytes >> 20);
        }
    }
    *encoding = input.encoding;
    input_close(&input);
    return ok && (!out->failed || error_out_of_memory(error));
}
