#include "trace/layout.h"

#include "text/cells.h"

static Access flag_access(Span word, Access when_set) {
    int flag = span_choice(word, "0|1|false|true|no|yes|n|y|f|t|0.0|1.0");
    Access when_clear = when_set == ACCESS_WRITE ? ACCESS_READ : ACCESS_WRITE;
    if (flag < 0) {
        return word.length ? word_trace_access(word) : when_clear;
    }
    return flag % 2 ? when_set : when_clear;
}

Access code_access(AccessCode code, Span word) {
    switch (code) {
    case CODE_READ_WRITE: return word_access(word);
    case CODE_TRACE_WORDS: return word_trace_access(word);
    case CODE_WRITE_FLAG: return flag_access(word, ACCESS_WRITE);
    case CODE_READ_FLAG: return flag_access(word, ACCESS_READ);
    case CODE_DINERO: break;
    }
    if (span_is(word, "1|w")) {
        return ACCESS_WRITE;
    }
    return span_is(word, "0|2|3|r|i|m") ? ACCESS_READ : ACCESS_NONE;
}

Span fields_cut_row(const Fields *fields, Span *rest, bool *unclosed) {
    const char delimiters[] = {(char)(fields->spaces_separate ? '\0' : fields->delimiter), '\0'};
    return cells_cut_record(rest, delimiters, unclosed);
}

static void add_cell(TraceRow *row, Span cell) {
    row->filled += cell.length > 0;
    if (row->count < MOST_COLUMNS) {
        row->cells[row->count] = cell;
    }
    row->count++;
}

void fields_split(const Fields *fields, Span line, TraceRow *row) {
    row->line = line;
    row->cells[0] = span_head(line, 0);
    row->count = row->filled = 0;
    if (fields->spaces_separate && fields->delimiter != ' ') {
        const char separators[] = {' ', '\t', fields->delimiter, '\0'};
        for (Span cell; (cell = span_cut_word(&line, separators)).length;) {
            add_cell(row, cell);
        }
        return;
    }
    CellCursor cursor = {.rest = line, .delimiter = fields->delimiter};
    for (Span cell; cells_next(&cursor, &cell);) {
        add_cell(row, cell);
    }
}

bool row_is_skipped(Span line) {
    return !is_digit(span_first(line)) &&
           (!span_trim_any(line, " \t\v\f\x1A,;|-:\"" PHASE_SIGNS).length ||
            begins_comment(span_trim(line)));
}

bool is_valgrind_message(Span line) {
    line = span_trim(line);
    return (span_drop_prefix(&line, "==") || span_drop_prefix(&line, "--") ||
            span_drop_prefix(&line, "**")) &&
           is_digit(span_first(line));
}
