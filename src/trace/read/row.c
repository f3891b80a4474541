#include "trace/read/row.h"

#include "trace/read/word.h"

bool row_is_summary(Span first_cell) {
    return is_letter(span_first(first_cell)) &&
           span_is(first_cell, "total|totals|sum|average|mean");
}

static bool refuse_tool_line(Stream *stream, Span line) {
    static const char *const expected[] = {
        [TOOL_LACKEY] = "lackey's trace; its --log-file keeps the program's own output apart",
        [TOOL_PIN] = "a pinatrace, such as \"0x4005d0: R 0x601040\"",
        [TOOL_DINERO] = "a Dinero trace, which has a label from 0 to 5 and then a hex address",
    };
    line = span_trim(line);
    return input_refuse(stream->input, line.at, "\"%.*s\" is not a line of %s", SPAN_ARGS(line),
                        expected[stream->layout.tool]);
}

static bool check_shape(Stream *stream, const TraceRow *row) {
    const Fields *fields = &stream->layout.fields;
    if (stream->layout.tool != TOOL_NONE) {
        size_t needed = 1 + (fields->size == NO_FIELD ? fields->page : fields->size);
        bool fits = row->count >= needed &&
                    code_access(fields->code, row->cells[fields->access]) != ACCESS_NONE;
        return fits || refuse_tool_line(stream, row->line);
    }
    if (row->count != fields->count &&
        (fields->spaces_separate || row->filled > fields->count || row->count <= fields->page)) {
        return input_refuse(stream->input, row->line.at,
                            "this row has %zu cell%s where the first has %zu", row->count,
                            row->count == 1 ? "" : "s", fields->count);
    }
    return !row_is_summary(row->cells[0]) ||
           input_refuse(stream->input, row->line.at, "the row \"%.*s\" is no reference; delete it",
                        SPAN_ARGS(row->cells[0]));
}

static Span cell_at(const TraceRow *row, size_t field) {
    return field < row->count ? row->cells[field] : span_head(row->line, 0);
}

static bool refuse_empty(Stream *stream, const TraceRow *row, size_t field, const char *holds) {
    return input_refuse(stream->input, row->line.at,
                        "column %zu, which holds the %s, is empty here", field + 1, holds);
}

static bool read_cells(Stream *stream, const TraceRow *row) {
    const Fields *fields = &stream->layout.fields;
    Span access = cell_at(row, fields->access);
    WrittenReference written = {.word = cell_at(row, fields->page),
                                .process = span_trim_any(cell_at(row, fields->process), ":")};
    word_is_number(&written.process);
    if (word_is_tick(stream, written.word) ||
        (!written.word.length && word_is_tick(stream, access))) {
        return word_read_tick(stream, row->line);
    }
    if (!written.word.length) {
        return refuse_empty(stream, row, fields->page, "references");
    }
    if (fields->process != NO_FIELD && !written.process.length) {
        return refuse_empty(stream, row, fields->process, "processes");
    }
    if (fields->size != NO_FIELD &&
        (!span_to_number(cell_at(row, fields->size), 10, &written.bytes) ||
         written.bytes > LARGEST_ACCESS)) {
        return refuse_tool_line(stream, row->line);
    }
    written.access = fields->access == NO_FIELD ? ACCESS_NONE : code_access(fields->code, access);
    if (access.length && written.access == ACCESS_NONE) {
        return input_refuse(stream->input, access.at, "\"%.*s\" is neither a read nor a write",
                            SPAN_ARGS(access));
    }
    return word_read(stream, written);
}

/* Dinero's labels for flushing and invalidating the cache. The program touches no page by them. */
static bool is_cache_command(const Stream *stream, const TraceRow *row) {
    return stream->layout.tool == TOOL_DINERO && row->count > 1 &&
           span_is(row->cells[0], "4|5|c|v");
}

bool row_read_next(Stream *stream) {
    Input *input = stream->input;
    Span *rest = &stream->scanner.rest;
    Span all = *rest;
    bool unclosed = false;
    Span line = fields_cut_row(&stream->layout.fields, rest, &unclosed);
    if (unclosed && !input->at_end && all.at > input->bytes) {
        input_give_back(input, all);
        *rest = span_head(all, 0);
        return true;
    }
    if (row_is_skipped(line) || (stream->layout.tool == TOOL_LACKEY && is_valgrind_message(line))) {
        stream->scanner.phase_lines +=
            is_one_of(span_first(line), PHASE_SIGNS) && !span_any(line, is_digit);
        return true;
    }
    if (word_is_tick(stream, span_trim_any(line, " \t,;|"))) {
        return word_read_tick(stream, line);
    }
    TraceRow row;
    fields_split(&stream->layout.fields, line, &row);
    if (is_cache_command(stream, &row)) {
        stream->cache_commands++;
        return true;
    }
    return check_shape(stream, &row) && read_cells(stream, &row);
}
