/* What stands above a list whose pages may be any words: a title, and a label. */
#include "text/vocabulary.h"
#include "trace/detect/passes.h"

enum { MOST_HEADING_LINES = 16, SAMPLE_BYTES = 4096, LONGEST_LABEL = 160 };

static Span next_line(Span *rest) {
    Span line = span_head(*rest, 0);
    while (rest->length && row_is_skipped(line = span_trim(span_cut(rest, '\n')))) {
        line.length = 0;
    }
    return line;
}

static bool names_the_list(Label label) {
    return label.senses & (SENSE_PAGE | SENSE_REFERENCE) || label.cues & CUE_ADDRESS;
}

/* "Pages:" with its colon, or the "Page" that heads a row or a column; empty if there is none. */
static Span label_of(Span line, bool is_first) {
    Span rest = span_head(line, LONGEST_LABEL);
    Span key = span_cut_word(&rest, ":=");
    if (rest.length && names_the_list(label_read(key))) {
        return span_between(line.at, rest.at + 1);
    }
    Span cell = span_cut_word(&line, ",;\t");
    Label label = label_read(cell);
    return span_head(cell, is_first && names_the_list(label) && !label.unknown &&
                                   label.words <= 2 && !label.numbers
                               ? cell.length
                               : 0);
}

static bool take_label(Sample *sample, Span label) {
    for (Span above = span_between(sample->input->bytes, label.at); above.length;) {
        Span line = next_line(&above);
        if (line.length && count_words(line).words == 0 && span_any(line, is_digit)) {
            return input_refuse(sample->input, line.at,
                                "\"%.*s\" is neither a key nor part of the references",
                                SPAN_ARGS(line));
        }
        if (line.length && !sample_take_heading(sample, line)) {
            return false;
        }
    }
    if (is_word_byte(span_last(label)) && sample->settings->format == INPUT_NAMES) {
        sample_note(sample, "the opening \"%.*s\" taken as a label", SPAN_ARGS(label));
    }
    sample->labelled = true;
    sample->labelled_by_key = span_has(label, ':');
    sample->addresses = label_read(label).cues & CUE_ADDRESS;
    sample_blank(sample, span_between(sample->input->bytes, span_end(label)));
    return true;
}

static bool shares_a_word(Span line, Span body) {
    Scanner words = {.rest = line};
    for (Token word; (word = scanner_next(&words)).kind != TOKEN_END;) {
        Scanner others = {.rest = body};
        for (Token other;
             word_is_prose(word.text) && (other = scanner_next(&others)).kind != TOKEN_END;) {
            if (span_equal(word.text, other.text)) {
                return true;
            }
        }
    }
    return false;
}

bool names_read_heading(Sample *sample) {
    Span text = span_trim(sample_window(sample));
    Span rest = text;
    for (size_t i = 0; rest.length && (i < MOST_HEADING_LINES || sample->labelled); i++) {
        Span label = label_of(next_line(&rest), i == 0 && !sample->labelled);
        Span after = span_head(span_between(span_end(label), span_end(text)), SAMPLE_BYTES);
        bool is_a_page =
            is_word_byte(span_last(label)) && (!after.length || shares_a_word(label, after));
        if (label.length && !is_a_page) {
            return take_label(sample, label);
        }
    }
    /* Where the pages are words too, only a blank line sets a title apart. */
    Span body = span_head(text, SAMPLE_BYTES);
    Span first = span_cut(&body, '\n');
    bool is_title = sample->settings->format != INPUT_NAMES && count_words(first).words > 0 &&
                    span_has(span_between(body.at, span_trim(body).at), '\n') &&
                    span_trim(body).length && !shares_a_word(first, body);
    return !is_title || sample_take_heading(sample, first);
}
