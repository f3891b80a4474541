/* A tick is no page and no word of prose, so it is white space while the passes work. */
#include "trace/detect/passes.h"

#include <string.h>

enum { TICK_LENGTH = sizeof "tick" - 1, FEWEST_TIMES = 3 };
/* Follows HIDDEN_TICK where it stands for "@tick". It is white space too. */
#define WAS_MARKED '\f'

/* "tick 1 2 3" above as many pages is a row of times, and "tick 1:" numbers a line. */
static bool labels_numbers(Span rest) {
    Span line = span_cut(&rest, '\n');
    Span first = span_cut_word(&(Span){line.at, line.length}, " \t");
    Scanner scanner = {.rest = line};
    uint64_t previous = 0;
    size_t times = 0;
    if (span_last(first) == ':' && is_digit(first.at[0])) {
        return true;
    }
    for (Token token; (token = scanner_next(&scanner)).kind != TOKEN_END; times++) {
        uint64_t time = 0;
        if (!span_to_number(token.text, 10, &time) || (times && time != previous + 1)) {
            return false;
        }
        previous = time;
    }
    rest = span_trim(rest);
    Span below = span_cut(&rest, '\n');
    return times >= FEWEST_TIMES && count_words(below).others == times &&
           !span_is(span_head(below, TICK_LENGTH), "tick");
}

static bool is_other_word(Token token) {
    return token.kind == TOKEN_WORD && word_is_prose(token.text) && !span_is(token.text, "tick");
}

/* As opposed to "clock tick 10" or a column's name. `scanner` is just past it. */
static bool stands_in_list(Token previous, Token tick, Scanner scanner) {
    Span rest = scanner.rest;
    Token next = scanner_next(&scanner);
    bool follows_label = span_has(span_between(span_end(previous.text), tick.text.at), ':');
    if (tick.starts_line) {
        return (next.starts_line || !is_other_word(next)) && !labels_numbers(rest);
    }
    bool ends_phrase = next.starts_line || !is_other_word(next) || next.after_comma;
    return (!is_other_word(previous) || follows_label) &&
           (ends_phrase || previous.kind == TOKEN_WORD);
}

void ticks_hide(Sample *sample) {
    Span window = sample_window(sample);
    Scanner scanner = {.rest = window};
    Token previous = {.text = span_head(window, 0)};
    for (size_t i = 0; i < sample->input->length; i++) {
        sample->input->bytes[i] =
            (char)(sample->input->bytes[i] == HIDDEN_TICK ? ' ' : sample->input->bytes[i]);
    }
    if (!memmem(window.at, window.length, "ick", strlen("ick")) &&
        !memmem(window.at, window.length, "ICK", strlen("ICK"))) {
        return;
    }
    /* Where all are words, so are the pages. A tick left among them passes for one until it is
     * read. */
    bool may_hide_word = sample->settings->format != INPUT_NAMES && count_words(window).others > 0;
    for (Token token; (token = scanner_next(&scanner)).kind != TOKEN_END; previous = token) {
        bool is_word = span_is(token.text, "tick") && may_hide_word;
        if (span_is(token.text, MARKED_TICK) ||
            (is_word && stands_in_list(previous, token, scanner))) {
            bool is_marked = token.text.length > TICK_LENGTH;
            sample_overwrite(sample, token.text, HIDDEN_TICK);
            sample_overwrite(sample, span_skip(token.text, 1), is_marked ? WAS_MARKED : ' ');
        }
    }
}

void ticks_restore(Sample *sample) {
    char *bytes = sample->input->bytes;
    for (size_t i = 0; i + TICK_LENGTH <= sample->input->length; i++) {
        if (bytes[i] == HIDDEN_TICK) {
            Span spelling = span_of(bytes[i + 1] == WAS_MARKED ? MARKED_TICK : "tick");
            memcpy(bytes + i, spelling.at, spelling.length);
        }
    }
}

Span ticks_take_in(Span window, Span references) {
    const char *start = references.at;
    const char *end = span_end(references);
    for (const char *at = start; at > window.at && (is_space(at[-1]) || is_one_of(at[-1], ",;->"));
         at--) {
        start = at[-1] == HIDDEN_TICK ? at - 1 : start;
    }
    for (const char *at = end; at < span_end(window) && (is_space(*at) || is_one_of(*at, ",;->)"));
         at++) {
        end = *at == HIDDEN_TICK ? at + TICK_LENGTH + (at[1] == WAS_MARKED) : end;
    }
    return span_between(start, end);
}
