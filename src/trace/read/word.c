#include "trace/read/word.h"

#include "trace/read/page_cache.h"
#include "trace/settings/setting_table.h"

#include <string.h>

bool references_reserve(Stream *stream, size_t more) {
    pageclock_error *error = stream->input->error;
    if (stream->handed_on + stream->count > PAGECLOCK_MAX_REFERENCES) {
        return error_set(error, 0, "more references than the limit of %u",
                         PAGECLOCK_MAX_REFERENCES);
    }
    return RESERVE(stream->references, &stream->capacity, stream->count + more) ||
           error_out_of_memory(error);
}

static pageclock_page intern(Stream *stream, Span process, Span name, uint64_t key) {
    char joined[2 * (PAGECLOCK_MAX_NAME_BYTES + 1)];
    if (page_cache_find(stream->cache, key) != PAGECLOCK_NO_PAGE) {
        return page_cache_find(stream->cache, key);
    }
    if (process.length) { /* what is cut short here is still too long for a name */
        process = span_head(process, PAGECLOCK_MAX_NAME_BYTES);
        name = span_head(name, PAGECLOCK_MAX_NAME_BYTES);
        memcpy(joined, process.at, process.length);
        joined[process.length] = ':';
        memcpy(joined + process.length + 1, name.at, name.length);
        name = (Span){joined, process.length + 1 + name.length};
    }
    pageclock_page page = pages_intern(stream->pages, name, stream->input->error);
    page_cache_keep(stream->cache, key, page);
    return page;
}

pageclock_page word_intern_number(Stream *stream, Span process, uint64_t number) {
    uint64_t key = number;
    if (process.length) {
        key = span_to_number(process, 10, &key) ? key_of_process_page(key, number) : NO_KEY;
    }
    bool hex = stream->layout.notation.words == WORDS_HEX_ADDRESSES;
    char digits[24];
    char *first = digits + sizeof digits;
    do {
        *--first = "0123456789abcdef"[hex ? number % 16 : number % 10];
        number = hex ? number / 16 : number / 10;
    } while (number);
    if (hex) {
        *--first = 'x';
        *--first = '0';
    }
    return intern(stream, process, span_between(first, digits + sizeof digits), key);
}

static bool append(Stream *stream, pageclock_page page, const WrittenReference *written) {
    if (page == PAGECLOCK_NO_PAGE) {
        return input_blame(stream->input, written->word.at);
    }
    stream->references[stream->count++] =
        pageclock_reference_to(page, written->access == ACCESS_WRITE);
    return true;
}

static bool append_name(Stream *stream, Span name, const WrittenReference *written) {
    WordMeaning words = stream->layout.notation.words;
    bool keys_are_names =
        (words == WORDS_NAMES || words == WORDS_CHARACTERS) && !written->process.length;
    if (span_has(name, ':') && !stream->layout.notation.literal) {
        return input_refuse(stream->input, name.at,
                            "\"%.*s\" is not a page name, which is made of letters and digits",
                            SPAN_ARGS(name));
    }
    /* A name that only became one by losing a mark might be read otherwise on its own. */
    bool is_whole = words == WORDS_CHARACTERS || name.length == written->word.length;
    return append(stream,
                  intern(stream, written->process, name,
                         keys_are_names && is_whole ? key_of_name(name) : NO_KEY),
                  written);
}

static bool append_characters(Stream *stream, const WrittenReference *written) {
    for (Span rest = written->word; rest.length;) {
        const char *from = rest.at;
        unicode_next(&rest);
        if (!append_name(stream, span_between(from, rest.at), written)) {
            return false;
        }
    }
    return true;
}

/* An access that crosses a boundary refers to each page that it touches, in order. */
static bool append_address(Stream *stream, uint64_t address, const WrittenReference *written) {
    uint64_t size = stream->layout.notation.page_size;
    uint64_t pages = (address % size + (written->bytes ? written->bytes - 1 : 0)) / size + 1;
    if (pages > 1 && !references_reserve(stream, (size_t)pages + stream->scanner.rest.length)) {
        return input_blame(stream->input, written->word.at);
    }
    for (uint64_t i = 0; i < pages; i++) {
        if (!append(stream, word_intern_number(stream, written->process, address / size + i),
                    written)) {
            return false;
        }
    }
    return true;
}

static Access take_mark(const Notation *notation, Span *word) {
    if (word->length < 2 ||
        (notation->literal && !span_all(span_head(*word, word->length - 1), is_digit))) {
        return ACCESS_NONE;
    }
    Span stem = span_head(*word, word->length - 1);
    Access access = word_access(span_skip(*word, stem.length));
    bool hex = span_is(span_head(stem, 2), "0x") && span_all(span_skip(stem, 2), is_hex_digit);
    if (access != ACCESS_NONE &&
        (span_drop_suffix(&stem, "^") || notation->words != WORDS_NAMES ||
         is_digit(span_last(stem)) || hex || (notation->letter_suffixes && stem.length == 1))) {
        *word = stem;
        return access;
    }
    access = notation->glued_prefixes ? word_access(span_head(*word, 1)) : ACCESS_NONE;
    *word = span_skip(*word, access == ACCESS_NONE ? 0 : 1);
    return access;
}

static bool refuse(Stream *stream, Span word, const char *expected, const char *hint) {
    if (setting_named(word) != SETTING_COUNT) {
        hint = stream->input->consumed ? "; keys belong at the top of a long file"
                                       : "; a key begins its line and ends with a colon";
    }
    return input_refuse(stream->input, word.at, "\"%.*s\" is not %s%s", SPAN_ARGS(word), expected,
                        hint);
}

static bool append_page(Stream *stream, Span name, const WrittenReference *written) {
    const Notation *notation = &stream->layout.notation;
    uint64_t number = 0;
    if (notation->words == WORDS_HEX_ADDRESSES) {
        bool is_marked_hex = span_drop_prefix(&name, "0x") || span_drop_suffix(&name, "h");
        return span_to_number(name, notation->bare_is_decimal && !is_marked_hex ? 10 : 16,
                              &number) ||
                       word_is_null_pointer(name)
                   ? append_address(stream, number, written)
                   : refuse(stream, written->word, "a hex address", "");
    }
    bool is_number = word_is_number(&name);
    if (notation->words == WORDS_DECIMAL_ADDRESSES) {
        return span_to_number(name, 10, &number)
                   ? append_address(stream, number, written)
                   : refuse(stream, written->word, "a decimal address",
                            span_all(name, is_hex_digit) ? "; for hex use --input-format hex" : "");
    }
    if (notation->words == WORDS_NUMBERS && !is_number) {
        return refuse(stream, written->word, "a page number like the others",
                      pages_is_name(written->word) ? "; if it is a page, use --input-format names"
                                                   : "");
    }
    return notation->words == WORDS_NUMBERS && span_to_number(name, 10, &number)
               ? append(stream, word_intern_number(stream, written->process, number), written)
               : append_name(stream, name, written);
}

bool word_read(Stream *stream, WrittenReference written) {
    const Notation *notation = &stream->layout.notation;
    Span name = written.word;
    if (notation->words == WORDS_CHARACTERS) {
        stream->last_is_marked = false;
        return append_characters(stream, &written);
    }
    if (notation->with_processes) {
        written.process = span_cut(&name, ':');
        if (!name.length || !written.process.length) {
            return refuse(stream, written.word, "a process and a page like the others", "");
        }
    }
    Access own = take_mark(notation, &name);
    if (own != ACCESS_NONE && written.access != ACCESS_NONE && !stream->layout.in_rows) {
        return input_refuse(stream->input, name.at, "\"%.*s\" has two read or write marks",
                            SPAN_ARGS(written.word));
    }
    written.access = own > written.access ? own : written.access;
    stream->last_is_marked = written.access != ACCESS_NONE;
    return append_page(stream, name, &written);
}

bool word_is_tick(const Stream *stream, Span word) {
    return span_is(word, stream->layout.notation.literal ? MARKED_TICK : MARKED_TICK "|tick");
}

bool word_read_tick(Stream *stream, Span word) {
    if (stream->layout.notation.tick_is_doubtful && !span_has(word, '@')) {
        return input_refuse(
            stream->input, word.at,
            "\"tick\" could be the timer or a page like the other words; write " MARKED_TICK
            " for the timer, or for a page use --input-format names");
    }
    if (stream->ticks_handed_on + stream->tick_count == PAGECLOCK_MAX_REFERENCES) {
        return input_refuse(stream->input, word.at, "more ticks than the limit of %u",
                            PAGECLOCK_MAX_REFERENCES);
    }
    if (!RESERVE(stream->ticks, &stream->tick_capacity, stream->tick_count + 1)) {
        return error_out_of_memory(stream->input->error);
    }
    stream->ticks[stream->tick_count++] = (uint32_t)(stream->handed_on + stream->count);
    return true;
}
