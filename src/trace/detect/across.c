/* A table with a column for each reference: a row of pages, and rows of times, accesses or
 * processes beside it. */
#include "trace/detect/passes.h"
#include "trace/detect/question/joints.h"
#include "trace/detect/question/runs.h"
#include "trace/detect/survey.h"

enum { FEWEST_VALUES = 3, FEWEST_UNLABELLED = 4, MOST_LABEL_WORDS = 4 };

typedef enum {
    ROW_TIME,
    ROW_PAGE,
    ROW_ACCESS,
    ROW_PROCESS,
    ROW_ROLES,
    ROW_OTHER = ROW_ROLES
} RowRole;

typedef struct {
    const Piece *start, *values, *end; /* the line's first piece, and those after its label */
    Span name;
    Label label;
} AcrossRow;

typedef struct {
    AcrossRow rows[ROW_ROLES]; /* `start` is NULL for a role that it lacks */
    const Piece *end;
} Block;

static size_t count_of(const AcrossRow *row) {
    return (size_t)(row->end - row->values);
}

static bool is_access(const Piece *piece) {
    return (piece->kind == PIECE_LETTER ? word_access : word_trace_access)(piece->text) !=
           ACCESS_NONE;
}

static bool is_in_label(const Piece *piece) {
    bool is_variable = span_is(piece->text, "t|i|n|k") &&
                       (piece[1].kind == PIECE_NUMBER || piece[1].kind == PIECE_TAG);
    bool leads_values =
        !is_access(piece) ||
        (starts_line(piece) && (piece[1].kind == PIECE_NUMBER || gap_has(piece + 1, ":?")));
    return is_variable ||
           ((piece->kind == PIECE_WORD || piece->kind == PIECE_MARK) && leads_values);
}

/* It has no values unless the line is a short label and then nothing else. */
static AcrossRow row_at(const Piece *start) {
    AcrossRow row = {start, start, start + (start->kind != PIECE_NONE),
                     .name = span_head(start->text, 0)};
    while (row.end->kind != PIECE_NONE && !starts_line(row.end)) {
        row.end++;
    }
    while (row.values < row.end && row.values < start + MOST_LABEL_WORDS &&
           is_in_label(row.values)) {
        row.name = span_between(start->text.at, span_end(row.values++->text));
    }
    for (const Piece *piece = row.values; piece < row.end; piece++) {
        row.values = is_item(piece) || is_access(piece) ? row.values : row.end;
    }
    row.label = label_read(row.name);
    return row;
}

static uint64_t step_of(const Piece *piece) {
    return piece->kind == PIECE_TAG && to_lower(piece->text.at[0]) == 't'
               ? label_read(piece->text).number
               : piece->value;
}

static bool rises_by(const AcrossRow *row, uint64_t step) {
    for (const Piece *piece = row->values + 1; piece < row->end; piece++) {
        if (step_of(piece) != step_of(piece - 1) + step) {
            return false;
        }
    }
    return count_of(row) > 0;
}

static bool counts_by_one(const AcrossRow *row) {
    return rises_by(row, 1);
}

static bool rises_evenly(const AcrossRow *row) {
    return count_of(row) > 1 && row->values[1].value > row->values->value &&
           rises_by(row, row->values[1].value - row->values->value);
}

static bool has_only(const AcrossRow *row, AccessCode code) {
    for (const Piece *piece = row->values; piece < row->end; piece++) {
        if (code_access(code, piece->text) == ACCESS_NONE) {
            return false;
        }
    }
    return true;
}

static bool continues_count(const AcrossRow *row, const AcrossRow *earlier) {
    return earlier->start && count_of(row) > 0 &&
           step_of(row->values) == step_of(earlier->end - 1) + 1 && counts_by_one(row);
}

/* A row that counts up from 0 or 1 above another as long. */
static bool could_number(const AcrossRow *row, const AcrossRow *below) {
    return counts_by_one(row) && step_of(row->values) <= 1 && count_of(row) >= FEWEST_VALUES &&
           count_of(row) == count_of(below);
}

static RowRole role_of(const AcrossRow *row, const Block *block, const AcrossRow *last_times) {
    NameRank rank = name_rank(row->name);
    AcrossRow below = row_at(row->end);
    AcrossRow next = row_at(below.end);
    bool is_timed = row->label.senses & SENSE_TIME || row->label.letter == 't';
    bool is_evident =
        could_number(row, &below) &&
        (name_rank(below.name) > rank ||
         (rank == RANK_NONE && (!is_same_family(row->values, below.values) ||
                                (continues_count(&next, row) && !continues_count(&below, row)))));
    if (count_of(row) == 0) {
        return ROW_OTHER;
    }
    if ((is_timed && run_rises((Run){row->values, row->end - 1, .items = 0})) || is_evident ||
        (!block->rows[ROW_TIME].start && continues_count(row, last_times))) {
        return ROW_TIME;
    }
    bool names_writes = row->label.senses & SENSE_MODIFY || row->label.cues & CUE_WRITE;
    if (rank < RANK_ADDRESS && has_only(row, names_writes ? CODE_WRITE_FLAG : CODE_READ_WRITE)) {
        return ROW_ACCESS;
    }
    if (row->label.cues & CUE_PROCESS && rank == RANK_NONE && row->label.words <= 2) {
        return ROW_PROCESS;
    }
    return rank > RANK_NONE || (!row->name.length && block->rows[ROW_TIME].start) ? ROW_PAGE
                                                                                  : ROW_OTHER;
}

/* The lines from `start` on that each have a role of their own. */
static Block block_at(const Piece *start, const AcrossRow *last_times) {
    Block block = {.end = start};
    while (block.end->kind != PIECE_NONE) {
        AcrossRow row = row_at(block.end);
        RowRole role = role_of(&row, &block, last_times);
        if (role == ROW_OTHER || block.rows[role].start) {
            block.end = block.end == start ? row.end : block.end;
            break;
        }
        block.rows[role] = row;
        block.end = row.end;
    }
    return block;
}

static bool is_table(const Block *block, bool goes_on) {
    const AcrossRow *rows = block->rows;
    AcrossRow below = row_at(block->end);
    bool runs_downward = !rows[ROW_PAGE].name.length && !below.name.length &&
                         count_of(&below) == count_of(&rows[ROW_PAGE]) && !counts_by_one(&below);
    size_t fewest = goes_on ? 1 : FEWEST_VALUES;
    return !runs_downward && count_of(&rows[ROW_PAGE]) >= fewest &&
           larger(count_of(&rows[ROW_TIME]),
                  larger(count_of(&rows[ROW_ACCESS]), count_of(&rows[ROW_PROCESS]))) >= fewest;
}

static void add_references(const Block *block, Text *out) {
    const AcrossRow *rows = block->rows;
    for (size_t i = 0; i < count_of(&rows[ROW_PAGE]); i++) {
        const Piece *page = &rows[ROW_PAGE].values[i];
        text_add(out, i && gap_has(page, "^(") && is_access(page) ? "^" : " ");
        if (rows[ROW_PROCESS].start) {
            text_add_span(out, rows[ROW_PROCESS].values[i].text);
            text_add(out, ":");
        }
        text_add_span(out, page->text);
        bool writes = rows[ROW_ACCESS].start &&
                      code_access(CODE_WRITE_FLAG, rows[ROW_ACCESS].values[i].text) == ACCESS_WRITE;
        text_add(out, writes ? "(w)" : "");
    }
}

/* Copies the text up to the block's end, with the pages' row as a list and the others blank. */
static bool rewrite(Sample *sample, const Block *block, bool goes_on, Span *rest, Text *out) {
    static const char *const notes[ROW_ROLES] = {
        "the row of times ignored", NULL, "writes from their row", "processes from their row"};
    const AcrossRow *pages = &block->rows[ROW_PAGE];
    for (RowRole role = 0; role < ROW_ROLES; role++) {
        const AcrossRow *row = &block->rows[role];
        if (row->start && role > ROW_PAGE && count_of(row) != count_of(pages)) {
            return input_refuse(sample->input, row->start->text.at,
                                "this row has %zu values, but the row of pages has %zu",
                                count_of(row), count_of(pages));
        }
        if (row->start && notes[role] && !goes_on) {
            sample_note(sample, "%s", notes[role]);
        }
    }
    Text list = {0};
    add_references(block, &list);
    for (RowRole role = 0; role < ROW_ROLES; role++) {
        sample_blank(sample, role != ROW_PAGE && block->rows[role].start
                                 ? block->rows[role].start->line
                                 : span_head(*rest, 0));
    }
    text_add_span(out, span_between(rest->at, pages->start->line.at));
    if (!goes_on) {
        text_add(out, name_rank(pages->name) == RANK_ADDRESS ? "addresses:" : "pages:");
    }
    text_add_span(out, text_span(&list));
    out->failed |= list.failed;
    text_free(&list);
    *rest = span_between(span_end(pages->start->line), span_end(*rest));
    return true;
}

/* Many strings open with 1 2 3 4, so the row under that has to look like an exercise of its own: a
 * page comes again, and it is long or has a page below those that the count began with. */
static bool could_stand_alone(const AcrossRow *row, const AcrossRow *count) {
    enum { SHORTEST_EXERCISE = 6 };
    bool repeats = false;
    bool goes_lower = false;
    for (const Piece *piece = row->values; piece < row->end; piece++) {
        goes_lower |= piece->value < count->values->value;
        for (const Piece *earlier = row->values; earlier < piece && !repeats; earlier++) {
            repeats = span_equal(earlier->text, piece->text);
        }
    }
    return repeats && (goes_lower || count_of(row) >= SHORTEST_EXERCISE);
}

static bool check_unlabelled(Sample *sample, const Piece *start) {
    AcrossRow row = row_at(start);
    AcrossRow below = row_at(row.end);
    bool is_timed = count_of(&row) == count_of(&below) && rises_evenly(&row) &&
                    row.values->value + 1 < row.values[1].value;
    bool is_pair = !row.name.length && !below.name.length && count_of(&row) >= FEWEST_UNLABELLED &&
                   (is_timed || could_number(&row, &below)) && !rises_evenly(&below) &&
                   !is_item(start - 1) && !is_item(below.end);
    if (is_pair && (is_timed || could_stand_alone(&below, &row))) {
        return input_refuse(
            sample->input, start->text.at,
            "this row counts up, so it could be times above the pages; begin it with "
            "\"Time\" if so, or read both rows as one list with --input-format pages");
    }
    text_add(&sample->advice, is_pair ? "; if the first row is times, begin it with \"Time\"" : "");
    return true;
}

bool across_read(Sample *sample) {
    const Settings *settings = sample->settings;
    Prose prose;
    if (!sample->input->at_end || settings->format == INPUT_NAMES ||
        settings->format == INPUT_PAGES || settings_name_a_column(settings)) {
        return true;
    }
    Span rest = sample_window(sample);
    bool ok = prose_cut(&prose, rest, (Span){0}, true) || error_out_of_memory(sample->error);
    Text out = {0};
    AcrossRow last_times = {0};
    size_t other_rows = 0; /* after a few, it is a table that runs downward */
    for (const Piece *start = prose.first;
         ok && start < prose.end && !prose.is_cut_short && (out.length || other_rows < 2);) {
        Block block = block_at(start, &last_times);
        const AcrossRow *times = &block.rows[ROW_TIME];
        bool goes_on = last_times.start && times->start &&
                       step_of(times->values) > step_of(last_times.end - 1);
        if (is_table(&block, goes_on)) {
            ok = rewrite(sample, &block, goes_on, &rest, &out);
            last_times = *times;
        } else {
            ok = check_unlabelled(sample, start);
            other_rows += !start->words_in_line || count_of((AcrossRow[]){row_at(start)}) >= 2;
        }
        start = block.end;
    }
    if (ok && out.length) {
        text_add_span(&out, rest);
        ok = sample_replace(sample, &out);
        sample->labelled = true;
    }
    text_free(&out);
    prose_free(&prose);
    return ok;
}
