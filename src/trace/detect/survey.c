#include "trace/detect/survey.h"

#include <string.h>

enum { MOST_LINES_ABOVE = 40, MOST_WORDS_IN_A_NAME = 5, WIDE_DIGITS = 5, LARGEST_SIZE = 64 };

bool survey_next_row(const Survey *survey, Span *rest, TraceRow *row) {
    while (rest->length) {
        bool unclosed;
        Span line = fields_cut_row(&survey->fields, rest, &unclosed);
        if (!row_is_skipped(line)) {
            fields_split(&survey->fields, line, row);
            return row->count <= MOST_COLUMNS;
        }
    }
    return false;
}

static bool has_word(Span name, const char *words) {
    for (Term term; (term = term_next(&name)).kind != TERM_END;) {
        if (span_is(term.text, words)) {
            return true;
        }
    }
    return false;
}

NameRank name_rank(Span name) {
    enum {
        OTHER_SENSES = SENSE_FAULT | SENSE_HIT | SENSE_VICTIM | SENSE_BIT | SENSE_MODIFY |
                       SENSE_LOAD | SENSE_TIME | SENSE_RESULT | SENSE_RATE | SENSE_FINAL,
        OTHER_CUES = CUE_SIZE | CUE_PHYSICAL | CUE_PROCESS | CUE_READ | CUE_WRITE | CUE_SPACE,
    };
    Dashed dashed = span_dashed(span_trim_any(name, ".:#? "));
    Label label = label_read(name);
    if (dashed_is(&dashed, "block|block-id|block-number|block-no|pageno|pageid|pagenum|pagenumber|"
                           "page-index|page-idx")) {
        return RANK_PAGE;
    }
    bool names_kind = label.cues & CUE_OPERATION && label.words > 1 &&
                      !(label.senses & SENSE_PAGE) && !(label.cues & CUE_ADDRESS);
    if (label.senses & OTHER_SENSES || label.cues & (OTHER_CUES | CUE_FRAMES) || label.numbers ||
        names_kind || label.words > MOST_WORDS_IN_A_NAME ||
        has_word(name, "offset|count|type|pc|ip|instruction|instr")) {
        return RANK_NONE;
    }
    if (label.senses & SENSE_PAGE) {
        return RANK_PAGE;
    }
    if (label.cues & CUE_ADDRESS) {
        return RANK_ADDRESS;
    }
    return label.senses & SENSE_REFERENCE ? RANK_REFERENCE : RANK_NONE;
}

static Calling line_calls_it(Span line) {
    Span key = span_cut_word(&(Span){line.at, line.length}, ":=");
    Label label = label_read(key);
    if (key.length == line.length || !label.words) {
        return CALLED_NOTHING;
    }
    bool names_string = label.senses & (SENSE_PAGE | SENSE_REFERENCE) &&
                        !(label.senses & SENSE_TIME) &&
                        !(label.cues & (CUE_PROCESS | CUE_OPERATION | CUE_READ | CUE_WRITE)) &&
                        !has_word(key, "trace|input|table|columns");
    return names_string ? CALLED_A_STRING : CALLED_SOMETHING;
}

static bool is_value(Span cell) {
    return is_digit(span_first(cell)) || word_is_address(cell);
}

static size_t count_values(const TraceRow *row) {
    size_t values = 0;
    for (size_t i = 0; i < smaller(row->count, MOST_COLUMNS); i++) {
        values += is_value(row->cells[i]);
    }
    return values;
}

/* Wrapped prose has lines that happen to have as many words or commas as the next. */
static bool is_worded(const Survey *survey, const TraceRow *row) {
    size_t small_words = 0;
    size_t letters = 0;
    Scanner scanner = {.rest = row->line};
    for (Token token; (token = scanner_next(&scanner)).kind != TOKEN_END;) {
        Label label = label_read(token.text);
        bool is_one_word = !span_all(token.text, is_ascii)
                               ? label.words > 3
                               : label.words == 1 && !label.numbers && token.text.length > 1;
        small_words += is_one_word && is_small_word(label.senses, label.cues) &&
                       !span_is(token.text, "of|de|value|position");
        letters += token.text.length == 1 && is_letter(token.text.at[0]);
    }
    bool has_long_cell = false;
    for (size_t i = 0; i < smaller(row->count, MOST_COLUMNS); i++) {
        Label label = label_read(row->cells[i]);
        has_long_cell |=
            label.words + label.numbers > MOST_WORDS_IN_A_NAME && !word_is_address(row->cells[i]);
    }
    return small_words > 0 && (survey->fields.spaces_separate || has_long_cell || letters > 2);
}

static bool is_header(const Survey *survey, const TraceRow *row, const TraceRow *below,
                      Span wanted) {
    if (row->count != below->count || count_values(row) > 0) {
        return false;
    }
    bool names_references = false;
    for (size_t i = 0; i < row->count; i++) {
        if (wanted.length && span_alike(row->cells[i], wanted)) {
            return true;
        }
        bool heads_a_word = word_is_prose(below->cells[i]) || span_has(below->cells[i], ' ');
        bool could_be_prose = survey->fields.spaces_separate || !count_values(below);
        names_references |= name_rank(row->cells[i]) > 0 && !(heads_a_word && could_be_prose &&
                                                              span_has(span_trim(row->line), ' '));
    }
    bool plausible = count_words(row->line).words > 0 && count_values(below) > 0 &&
                     (!survey->fields.spaces_separate || wanted.length);
    if (is_worded(survey, row) ||
        (survey->fields.spaces_separate &&
         (span_has(row->line, ',') || span_has(row->line, ';') || span_has(below->line, ',')))) {
        return false;
    }
    bool has_label =
        span_has(span_trim_any(row->cells[0], ":"), ':') || span_has(row->cells[0], '=') ||
        span_count(row->line, '"') % 2 ||
        (span_last(span_trim(row->line)) == ':' && line_calls_it(row->line) == CALLED_A_STRING);
    bool is_title = survey->fields.spaces_separate &&
                    span_count(span_between(span_end(row->line), below->line.at), '\n') > 1 &&
                    !span_trim(span_between(span_end(row->line), below->line.at)).length &&
                    !wanted.length && row->count == 2 && name_rank(row->cells[0]) == RANK_NONE &&
                    name_rank(row->cells[1]) < RANK_ADDRESS;
    if (has_label || is_title) {
        return false;
    }
    bool has_unnamed_index = row->count == 2 && !row->cells[0].length;
    return (row->filled >= 2 || (wanted.length && row->count == 1) || has_unnamed_index) &&
           (names_references || plausible);
}

static void count_number(Column *column, uint64_t value) {
    bool is_first = column->numbers++ == 0;
    column->rising += is_first || value > column->last;
    column->falling += !is_first && value < column->last;
    column->sizes += value > 0 && value <= LARGEST_SIZE && (value & (value - 1)) == 0;
    column->first = is_first ? value : column->first;
    column->least = is_first || value < column->least ? value : column->least;
    column->most = value > column->most ? value : column->most;
    column->last = value;
}

static void count_distinct(Column *column, Span cell) {
    size_t i = 0;
    while (i < smaller(column->value_count, FEW_VALUES) && !span_equal(column->values[i], cell)) {
        i++;
    }
    if (i == column->value_count && column->value_count++ < FEW_VALUES) {
        column->values[i] = cell;
    }
}

static void count_cell(Column *column, Span cell) {
    Span bare = span_trim_any(cell, ".):");
    Span digits = cell;
    bare.length -= bare.length > 1 && is_digit(bare.at[0]) && is_one_of(span_last(bare), "rRwW");
    uint64_t value = 0;
    bool is_mark = word_trace_access(span_trim_any(cell, ".")) != ACCESS_NONE;
    column->filled++;
    column->marks += is_mark;
    column->flags += !is_mark && code_access(CODE_WRITE_FLAG, cell) != ACCESS_NONE;
    column->addresses += word_is_address(cell) || (cell.length == 8 && cell.at[0] == '0');
    column->wide += span_drop_prefix(&digits, "0x") ||
                    (cell.length >= WIDE_DIGITS && span_all(cell, is_hex_digit)) ||
                    word_is_address(cell);
    column->lettered += !is_value(cell) && !span_all(cell, is_hex_digit);
    column->prose += !is_value(cell) && count_words(cell).words > 0;
    column->numbered += is_one_of(span_last(cell), ".):") && span_all(bare, is_digit);
    column->processes +=
        span_last(cell) == ':' && is_letter(cell.at[0]) && is_digit(span_last(bare));
    if (word_is_number(&bare) && span_to_number(bare, 10, &value)) {
        count_number(column, value);
    }
    count_distinct(column, cell);
}

static void count_row(Survey *survey, const TraceRow *row) {
    survey->ragged |= row->count != survey->first.count;
    survey->trailing_delimiter |= row->cells[row->count - 1].length == 0;
    survey->rows++;
    for (size_t i = 0; i < row->count; i++) {
        if (row->cells[i].length) {
            count_cell(&survey->columns[i], row->cells[i]);
        }
    }
}

/* A sentence, as opposed to a row that is merely wrong. */
static bool is_sentence(const Survey *survey, const TraceRow *row) {
    enum { FEWEST_WORDS = 3 };
    WordCount count = count_words(row->line);
    bool fits = row->count == survey->first.count &&
                count_words(survey->first.line).words * 2 >= count.words;
    return !fits && count.words >= FEWEST_WORDS && count.words > count.others &&
           (row->count != survey->first.count || !count_values(row));
}

/* A data frame writes its index under no name, "Unnamed: 0" or no cell at all, and a lone column
 * under the name 0. */
static bool is_data_frame_header(const Survey *survey, TraceRow *row, const TraceRow *below) {
    bool lacks_a_cell = survey->fields.spaces_separate && row->count + 1 == below->count &&
                        is_space(span_first(row->line)) && !count_values(row);
    if (!span_is(below->cells[0], "0") || below->count > MOST_COLUMNS) {
        return false;
    }
    if (lacks_a_cell &&
        name_rank(row->cells[row->count - 1]) + name_rank(row->cells[0]) > RANK_REFERENCE) {
        memmove(&row->cells[1], &row->cells[0], row->count++ * sizeof row->cells[0]);
    } else if (row->count != below->count ||
               !(span_is(row->cells[0], "Unnamed: 0") ||
                 (row->count == 2 && !row->cells[0].length && span_is(row->cells[1], "0")))) {
        return false;
    }
    row->cells[0].length = 0;
    return true;
}

/* `first` has too many cells, which a long sentence or a line of a list has too. */
static bool heads_a_wide_table(Survey *survey, Span rest, Span wanted) {
    TraceRow below = {.count = 0};
    survey_next_row(survey, &rest, &below);
    bool is_named = !count_values(&survey->first) && count_values(&below);
    survey->is_too_wide = below.count == survey->first.count && (is_named || wanted.length);
    return survey->is_too_wide;
}

static bool find_top(Survey *survey, Span wanted) {
    for (size_t above = 0; above <= MOST_LINES_ABOVE; above++) {
        TraceRow below;
        Span rest = survey->body;
        if (!survey_next_row(survey, &rest, &survey->first)) {
            if (!rest.length || heads_a_wide_table(survey, rest, wanted)) {
                return false;
            }
            survey->body = rest; /* too many words for a row */
            continue;
        }
        Span after = rest;
        bool more = survey_next_row(survey, &after, &below);
        if (more && (is_data_frame_header(survey, &survey->first, &below) ||
                     is_header(survey, &survey->first, &below, wanted))) {
            survey->header = survey->first;
            survey->first = below;
            survey->body = rest;
            return true;
        }
        WordCount count = count_words(survey->first.line);
        bool is_like_the_next =
            more && survey->first.count == below.count && count.others > 1 &&
            count.others >= count.words && !is_worded(survey, &survey->first) &&
            (count_words(below.line).words > 0 || !survey->fields.spaces_separate);
        if ((!more && !after.length) || count.words == 0 || is_like_the_next) {
            survey->begins_with_label = more &&
                                        line_calls_it(survey->first.line) == CALLED_A_STRING &&
                                        !line_calls_it(below.line);
            return true;
        }
        survey->calling = line_calls_it(span_trim(survey->first.line));
        survey->body = rest;
    }
    return false;
}

bool survey_table(Span text, char delimiter, Span wanted, Survey *survey) {
    *survey = (Survey){.fields = {.delimiter = delimiter, .spaces_separate = delimiter == ' '},
                       .body = text};
    if (!find_top(survey, wanted)) {
        return false;
    }
    survey->fields.count = survey->first.count;
    survey->first_is_worded = is_worded(survey, &survey->first);
    for (size_t i = 0; i < survey->header.count; i++) {
        survey->columns[i].name = survey->header.cells[i];
        survey->columns[i].label = label_read(survey->header.cells[i]);
    }
    TraceRow row;
    for (Span rest = survey->body;
         survey->rows < MOST_SURVEYED_ROWS && survey_next_row(survey, &rest, &row);) {
        if (survey->rows > 0 && is_sentence(survey, &row)) {
            survey->body = span_between(survey->body.at, row.line.at);
            break;
        }
        count_row(survey, &row);
    }
    return true;
}
