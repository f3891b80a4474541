/* Finds the references in one column of a table: CSV, TSV, or columns lined up with spaces. */
#include "trace/detect/column_kinds.h"
#include "trace/detect/column_roles.h"
#include "trace/detect/passes.h"

#include <stdlib.h>

/* Between bare commas or tabs, a few short lines are too little to tell a list by, unless a label
 * introduces them. */
static bool has_room_for_a_list(const Survey *survey) {
    static const size_t fewest_rows[] = {SIZE_MAX, SIZE_MAX, SIZE_MAX, 12, 3};
    return survey->calling == CALLED_A_STRING || (survey->calling && survey->fields.count > 2) ||
           survey->fields.count >= COUNT_OF(fewest_rows) ||
           survey->rows >= fewest_rows[survey->fields.count];
}

/* Without a header, rows of equal length may just as well be a list that was wrapped. */
static bool is_evidently_table(const Survey *survey) {
    size_t candidates = 0;
    size_t marks = 0;
    size_t others = 0;
    for (size_t i = 0; i < survey->fields.count; i++) {
        bool is_mark = is_mostly(survey, survey->columns[i].marks);
        candidates += column_is_candidate(survey, i);
        marks += is_mark;
        others += survey->columns[i].filled && !is_mark && !column_is_candidate(survey, i);
    }
    Span line = span_trim(survey->first.line);
    bool numbers_questions = is_one_of(span_last(survey->first.cells[0]), ".)");
    if (survey->rows < 2 || survey->ragged || survey->header.count || survey->first_is_worded ||
        marks > 1 || span_has(line, '>') || candidates + others < 2 ||
        is_one_of(line.at[0], "([{") || span_drop_prefix(&line, "- ") ||
        (numbers_questions && (survey->rows < 3 || survey->fields.count > 3))) {
        return false;
    }
    bool is_typed = survey->fields.spaces_separate || span_has(line, ' ') ||
                    survey->trailing_delimiter || has_room_for_a_list(survey);
    return marks == 1 || others > 0 || !is_typed || columns_differ(survey);
}

/* It has each page once, beside what is known of it. */
static bool is_page_table(const Survey *survey, size_t page) {
    size_t facts = 0;
    for (size_t i = 0; i < survey->header.count; i++) {
        const Column *column = &survey->columns[i];
        facts += column->label.senses & (SENSE_LOAD | SENSE_BIT) || column->label.letter == 'r' ||
                 span_is(column->name, "valid|present|valid bit|present bit");
    }
    return facts > 0 && survey->rows > 1 && survey->columns[page].value_count == survey->rows;
}

static bool detect_words(Sample *sample, const Survey *survey) {
    const Fields *fields = &sample->layout.fields;
    Text list = {0};
    TraceRow row;
    Span rest = survey->body;
    for (size_t rows = 0; rows < survey->rows && survey_next_row(survey, &rest, &row); rows++) {
        if (fields->page < row.count) {
            bool is_marked = fields->access < row.count &&
                             word_trace_access(row.cells[fields->access]) != ACCESS_NONE;
            text_add_span(&list, row.cells[fields->page]);
            text_add(&list, fields->access == NO_FIELD ? "" : " ");
            text_add_span(&list, is_marked ? row.cells[fields->access]
                                           : span_of(fields->access == NO_FIELD ? "" : "read"));
            text_add(&list, "\n");
        }
    }
    bool ok = list.failed ? error_out_of_memory(sample->error)
                          : notation_detect(sample, text_span(&list), true);
    text_free(&list);
    return ok;
}

static bool adopt(Sample *sample, const Survey *survey, Span table) {
    if (!columns_name(sample, survey)) {
        return false;
    }
    size_t page = sample->layout.fields.page;
    if (is_page_table(survey, page) && !sample->settings->written[SETTING_COLUMN].given) {
        return input_refuse(
            sample->input, table.at,
            "this looks like a page table, but not all of it could be read; give it with "
            "--start-pages, or if they are references, choose them with --column");
    }
    sample->layout.in_rows = true;
    sample->addresses = name_rank(survey->columns[page].name) == RANK_ADDRESS;
    if (survey->header.count) {
        sample_blank(sample, survey->header.line);
    }
    return question_read_around(sample, table) && detect_words(sample, survey);
}

/* With so few rows, it takes a header that is nothing like a sentence or a list of letters. */
static bool is_plain_header(const Survey *survey) {
    enum { MOST_WORDS = 3, MOST_LETTERS = 3 };
    size_t letters = 0;
    for (size_t i = 0; i < survey->header.count; i++) {
        const Column *column = &survey->columns[i];
        bool heads_words =
            column->prose > column->flags || !is_word_byte(span_first(survey->first.cells[i]));
        letters += column->name.length == 1;
        if ((heads_words && survey->fields.spaces_separate) ||
            column->label.words + column->label.numbers > MOST_WORDS ||
            span_has(column->name, ':') ||
            (column->label.words > 1 && is_letter(span_last(column->name)) &&
             column->name.at[column->name.length - 2] == ' ')) {
            return false;
        }
    }
    return letters <= MOST_LETTERS;
}

/* Under what could be a header, the lines are a wrapped list or more of the sentence. */
static bool is_prose_after_all(const Survey *survey) {
    enum { FEW_ROWS = 2 };
    bool is_named = false;
    for (size_t i = 0; i < survey->header.count; i++) {
        is_named |= name_rank(survey->columns[i].name) > RANK_NONE && survey->columns[i].prose == 0;
    }
    bool has_words =
        span_has(span_trim(survey->header.line), ' ') || count_words(survey->first.line).words > 0;
    return ((survey->rows <= FEW_ROWS || survey->ragged) && !is_plain_header(survey)) ||
           ((!is_named || survey->trailing_delimiter) && (survey->rows == 1 || survey->ragged) &&
            has_words);
}

static bool is_lone_header(const Survey *survey) {
    bool is_named = false;
    for (size_t i = 0; i < survey->first.count; i++) {
        WordCount count = count_words(survey->first.cells[i]);
        if (count.others > 0 || count.words > 2 || span_has(survey->first.cells[i], '=') ||
            span_has(survey->first.cells[i], ':')) {
            return false;
        }
        is_named |= name_rank(survey->first.cells[i]) > RANK_REFERENCE;
    }
    return is_named && survey->rows == 1 && !survey->header.count &&
           !survey->fields.spaces_separate;
}

/* "I:R:c84", unlike "2:0", "2:0:W" and "1:2:3:4", which the reader of lists knows. */
static bool is_cut_by_colons(const Survey *survey, bool has_flags) {
    size_t count = survey->fields.count;
    bool has_inner_marks = count > 2 && is_mostly(survey, survey->columns[count - 2].marks);
    return !span_has(span_trim(survey->first.line), ' ') &&
           (has_flags || has_inner_marks || (count > 2 && survey->header.count));
}

static bool try_delimiters(Sample *sample, Survey *survey) {
    const Settings *settings = sample->settings;
    bool has_flags = settings_name_a_column(settings);
    bool forced = has_flags || settings->format == INPUT_CSV;
    Span wanted = span_trim(text_span(&settings->written[SETTING_COLUMN].text));
    for (const char *delimiter = "\t;,|: "; *delimiter; delimiter++) {
        bool has_rows = survey_table(sample_window(sample), *delimiter, wanted, survey);
        if (survey->is_too_wide) {
            return input_refuse(sample->input, survey->first.line.at,
                                "the table has %zu columns, and the limit is %d; delete those that "
                                "the run does not need",
                                survey->first.count, MOST_COLUMNS);
        }
        if (!has_rows || (survey->fields.count < 2 && !(forced && *delimiter == ' ')) ||
            (*delimiter == ':' && !is_cut_by_colons(survey, has_flags))) {
            continue;
        }
        Span table = span_between(survey_top(survey)->line.at, span_end(survey->body));
        if (!has_flags && question_has_string_around(sample, table)) {
            continue;
        }
        if (is_lone_header(survey)) {
            return input_refuse(sample->input, table.at, "the table has a header but no rows");
        }
        if (survey->begins_with_label && !forced) {
            return true;
        }
        bool is_headed = survey->header.count && (forced || !is_prose_after_all(survey));
        if (is_headed || (*delimiter == ':' && survey->rows > 1 && !survey->ragged) ||
            (forced && (survey->rows > 1 || has_flags)) ||
            (!sample->has_page_table && is_evidently_table(survey))) {
            return adopt(sample, survey, table);
        }
        if (!count_words(survey->first.line).words) {
            return true;
        }
    }
    return true;
}

bool table_detect(Sample *sample) {
    const Settings *settings = sample->settings;
    bool is_list = settings->format == INPUT_PAGES || settings->format == INPUT_NAMES ||
                   settings->first_line == FIRST_LINE_PAGE || sample->labelled;
    if (is_list && !settings_name_a_column(settings)) {
        return true;
    }
    Survey *survey = malloc(sizeof *survey);
    bool ok = survey ? try_delimiters(sample, survey) : error_out_of_memory(sample->error);
    free(survey);
    return ok;
}
