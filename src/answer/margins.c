#include "answer/margins.h"

#include "answer/cell.h"
#include "answer/standalone.h"
#include "text/cells.h"

#include <string.h>

enum {
    MOST_VALUES = 2,
    FEWEST_TOLD = 3,
    LONGEST_SENTENCE = 200,
    MOST_MARGIN_LINES = 32,
    SAMPLE_LINES = 200
};

static bool is_table_sign(char c) {
    return is_one_of(c, "|\t{};");
}

/* A program's "Page 1 replaced" has only words that we know, and no full stop. */
static bool is_sentence(const pageclock_problem *problem, const Line *line) {
    Span text = span_trim(line->text);
    if (text.length > LONGEST_SENTENCE || span_any(text, is_table_sign) ||
        has_bracketed_list(problem, text) || line_is_set_in_columns(text)) {
        return false;
    }
    if (line->separator == ',' && !memmem(text.at, text.length, ", ", 2)) {
        return false; /* a row of CSV */
    }
    size_t words = 0;
    size_t values = 0;
    for (Span word, rest = text; (word = cells_next_word(&rest)).length;) {
        word = span_trim_any(word, ".:!?");
        bool is_article = span_is(word, "a|i") && known_page(problem, word) == PAGE_UNSAID;
        bool is_word =
            is_article || (unicode_width(word) > 1 && !span_any(word, is_digit) &&
                           term_peek(word).kind == TERM_WORD && !is_value(problem, word));
        words += is_word;
        values += !is_word && span_any(word, is_word_byte);
    }
    Label label = label_read(text);
    bool is_worded = is_one_of(span_last(text), ".!?") || (label.unknown && span_has(text, ':')) ||
                     (label.numbers && (label.unknown || label.cues & CUE_IS));
    return is_worded && values <= MOST_VALUES && words >= larger(values, 1) &&
           term_peek(text).kind == TERM_WORD;
}

/* "# Page table" over the line that heads the table, unlike a "# Page Frames" over its first row.
 */
static bool is_markdown_title(const pageclock_problem *problem, const Line *line) {
    Span marks = span_cut_word(&(Span){line->text.at, line->text.length}, " ");
    Span first_below = cells_next_word(&(Span){line[1].text.at, line[1].text.length});
    return !span_trim_any(marks, "#").length && line->separator == ' ' &&
           !span_any(line->text, is_digit) && is_letter(span_first(first_below)) &&
           !is_value(problem, first_below) && !line_is_set_in_columns(span_trim(line->text));
}

/* How many lines, going that way from `edge`, reach to the last sentence before a possible row. */
static size_t margin_length(const pageclock_problem *problem, const Line *edge, int way,
                            size_t most) {
    size_t length = 0;
    for (size_t i = 0; i < smaller(most, MOST_MARGIN_LINES); i++) {
        const Line *line = edge + (ptrdiff_t)i * way;
        if (line->text.length > LONGEST_SENTENCE || !statement_stands_alone(problem, line->text)) {
            if (!is_sentence(problem, line)) {
                break;
            }
            length = i + 1;
        }
    }
    return length;
}

static size_t count_sentences(const pageclock_problem *problem, const Sheet *sheet) {
    size_t count = 0;
    for (size_t i = 0; i < smaller(sheet->line_count, SAMPLE_LINES); i++) {
        const Line *line = &sheet->lines[i];
        count += is_sentence(problem, line) && !statement_stands_alone(problem, line->text);
    }
    return count;
}

Sheet margins_trim(const pageclock_problem *problem, const Sheet *sheet) {
    Sheet body = *sheet;
    /* With so few references, a row has as few values as a sentence. */
    if (problem->setup.reference_count <= MOST_VALUES) {
        return body;
    }
    size_t above = sheet->line_count > 1 && is_markdown_title(problem, sheet->lines);
    above += margin_length(problem, sheet->lines + above, 1, sheet->line_count - above);
    body.lines += above;
    body.line_count -= above;
    body.line_count -=
        margin_length(problem, &sheet->lines[sheet->line_count - 1], -1, body.line_count);
    /* Some answers are told in sentences throughout. */
    if (!body.line_count) {
        return count_sentences(problem, sheet) < smaller(sheet->line_count, FEWEST_TOLD) ? body
                                                                                         : *sheet;
    }
    return body.line_count < sheet->line_count && count_sentences(problem, &body) ? *sheet : body;
}
