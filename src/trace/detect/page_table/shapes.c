#include "trace/detect/page_table/shapes.h"

#include "text/text.h"
#include "text/vocabulary.h"
#include "trace/detect/page_table/headings.h"
#include "trace/tokens.h"

#include <stdlib.h>

#define CELL_BORDERS "\t|,;&[]"
#define ENTRY_SEPARATORS CELL_BORDERS " \v\f\r\"*$`>"

enum { MOST_LINES_ABOVE = 200, MOST_HEADER_WORDS = 24, MOST_IN_A_CELL = 2 };

static bool is_cell_border(char c) {
    return is_one_of(c, CELL_BORDERS);
}

Entry *entries_cut(Span text) {
    Entry *entries = NULL;
    size_t count = 0;
    size_t capacity = 0;
    bool ok = RESERVE(entries, &capacity, 1);
    for (Span rest = text; ok && rest.length;) {
        Span line = span_cut(&rest, '\n');
        const char *previous = NULL;
        line.length = span_any(line, is_word_byte) ? line.length : 0;
        for (Span word; ok && (word = span_cut_word(&line, ENTRY_SEPARATORS)).length;
             previous = span_end(word)) {
            Span gap = span_between(previous ? previous : word.at, word.at);
            Span bare = word;
            word_is_number(&bare); /* without a spreadsheet's ".0" */
            entries[count++] =
                (Entry){bare, !previous,
                        !previous || span_any(gap, is_cell_border) || span_count(gap, ' ') > 1};
            ok = RESERVE(entries, &capacity, count + 1);
        }
    }
    if (!ok) {
        free(entries);
        return NULL;
    }
    entries[count] = (Entry){{span_end(text), 0}, true, true};
    return entries;
}

static const Entry *next_line(const Entry *line) {
    do {
        line += line->text.length > 0;
    } while (!line->starts_line);
    return line;
}

static size_t length_of(const Entry *line) {
    return (size_t)(next_line(line) - line);
}

/* Not "3." or "3)", which number a question. */
static bool is_numeric(const Entry *entry) {
    return (is_digit(span_first(entry->text)) && is_word_byte(span_last(entry->text))) ||
           span_is(entry->text, "-");
}

static bool could_be_value(const Entry *entry) {
    return is_numeric(entry) || bit_of(entry->text) ||
           (span_all(entry->text, is_word_byte) && !word_is_prose(entry->text));
}

static size_t count_numeric(const Entry *first, const Entry *end) {
    size_t count = 0;
    for (; first < end; first++) {
        count += is_numeric(first);
    }
    return count;
}

bool looks_like_row(const Entry *line) {
    size_t length = length_of(line);
    size_t values = 0;
    for (size_t i = 0; i < length; i++) {
        values += could_be_value(&line[i]);
    }
    return length > 1 && values + 1 >= length && 2 * values > length &&
           count_numeric(line, line + length) > 0 && (could_be_value(line) || line[1].starts_cell);
}

static bool name_columns(FactTable *table, const Entry *start, const Entry *names_end,
                         const Entry *values, size_t columns, size_t pages) {
    *table = (FactTable){.lane_count = columns,
                         .stride = columns,
                         .page_count = pages,
                         .start = start,
                         .end = values + columns * pages};
    for (size_t i = 0; i < columns; i++) {
        table->lanes[i].first = values + i;
    }
    return headings_share_out(table, start, names_end) && headings_show_page_table(table);
}

/* "1: present, 0: absent", under the names. */
static bool is_legend(const Entry *line) {
    return span_is(span_head(line->text, 2), "0:|1:|0=|1=");
}

static bool find_downward(const Entry *start, FactTable *table) {
    const Entry *names_end = next_line(start);
    const Entry *values = is_legend(names_end) ? next_line(names_end) : names_end;
    size_t columns = length_of(values);
    size_t pages = 0;
    if (count_numeric(start, names_end) || names_end - start > MOST_HEADER_WORDS ||
        columns > MOST_FACT_LANES) {
        return false;
    }
    for (const Entry *row = values; length_of(row) == columns && looks_like_row(row);
         row += columns) {
        pages++;
    }
    return pages > (columns > 2 ? 0U : 1U) &&
           name_columns(table, start, names_end, values, columns, pages);
}

/* Nothing else shows which value is under which name, so every name must be known. */
static bool is_sure_without_rows(const FactTable *table) {
    Span names = span_between(table->start->text.at, table->lanes[0].first->text.at);
    return !fact_lane(table, FACT_OTHER) &&
           (headings_name_page_facts(names) ||
            (fact_lane(table, FACT_BIT) && fact_lane(table, FACT_MODIFIED)));
}

/* Of the values that begin at `first`. Every line above may begin them anew, so `known_end` keeps
 * where those that go on over lines were last found to end. */
static size_t count_run_together(const Entry *first, const Entry **known_end) {
    bool is_one_line = !first[1].starts_line;
    const Entry *end = !is_one_line && *known_end > first ? *known_end : first + 1;
    while (could_be_value(end) &&
           (!end->starts_line || (!is_one_line && length_of(end) <= MOST_IN_A_CELL))) {
        end++;
    }
    *known_end = is_one_line ? *known_end : end;
    return (size_t)(end - first);
}

/* All on one line, or a cell to a line. */
static bool find_run_together(const Entry *start, const Entry **known_end, FactTable *table) {
    const Entry *numbers = start;
    while (numbers->text.length && !is_numeric(numbers) && numbers - start < MOST_HEADER_WORDS) {
        numbers++;
    }
    /* The first page may be a letter. */
    for (const Entry *values = numbers;
         is_numeric(numbers) && values > start && values + 1 >= numbers; values--) {
        size_t count = count_run_together(values, known_end);
        for (size_t columns = MOST_FACT_LANES; columns > 1; columns--) {
            if (count % columns == 0 && count > columns &&
                name_columns(table, start, values, values, columns, count / columns) &&
                is_sure_without_rows(table)) {
                return true;
            }
        }
    }
    return false;
}

static size_t count_closing_numbers(const Entry *line) {
    const Entry *end = next_line(line);
    const Entry *first = end;
    while (first > line && is_numeric(first - 1)) {
        first--;
    }
    return (size_t)(end - first);
}

/* False unless the line is a short name and then a value for each page. */
static bool add_across(FactTable *table, const Entry *line) {
    size_t words = length_of(line) - table->page_count;
    if (length_of(line) < table->page_count + (table->lane_count > 0) ||
        words > MOST_HEADING_WORDS || table->lane_count == MOST_FACT_LANES ||
        count_numeric(line, line + words)) {
        return false;
    }
    for (size_t i = 0; i < table->page_count; i++) {
        if (!could_be_value(&line[words + i])) {
            return false;
        }
    }
    FactLane lane = {
        span_between(line->text.at, words ? span_end(line[words - 1].text) : line->text.at),
        .first = line + words};
    lane.fact = words ? heading_fact(table, &lane) : FACT_PAGE;
    bool is_string = label_read(lane.name).senses & SENSE_REFERENCE && span_has(lane.name, ':') &&
                     lane.fact != FACT_BIT && !(label_read(lane.name).cues & CUE_LAST);
    if (is_string || (lane.fact != FACT_OTHER && fact_lane(table, lane.fact)) ||
        (lane.fact == FACT_OTHER && !table->lane_count)) {
        return false;
    }
    table->lanes[table->lane_count++] = lane;
    return true;
}

static bool find_across(const Entry *start, FactTable *table) {
    size_t pages = count_closing_numbers(start);
    *table = (FactTable){.stride = 1,
                         .page_count = pages ? pages : count_closing_numbers(next_line(start)),
                         .start = start,
                         .end = start};
    while (table->page_count > 1 && add_across(table, table->end)) {
        table->end = next_line(table->end);
    }
    return table->lane_count > 1 && headings_show_page_table(table);
}

bool fact_table_find(const Entry *entries, FactTable *table) {
    const Entry *known_end = entries;
    for (size_t above = 0; entries->text.length && above < MOST_LINES_ABOVE; above++) {
        if (find_downward(entries, table) || find_across(entries, table) ||
            find_run_together(entries, &known_end, table)) {
            return true;
        }
        entries = next_line(entries);
    }
    return false;
}

const Entry *fact_table_find_unreadable(const Entry *entries) {
    for (size_t above = 0; entries->text.length && above < MOST_LINES_ABOVE; above++) {
        const Entry *row = next_line(entries);
        bool is_all = !above && !row->text.length && entries[1].starts_cell;
        if ((is_all || (looks_like_row(row) && looks_like_row(next_line(row)))) &&
            !count_numeric(entries, row) &&
            headings_name_page_facts(span_between(entries->text.at, row->text.at))) {
            return entries;
        }
        entries = row;
    }
    return NULL;
}
