#include "trace/detect/column_kinds.h"

/* A sweep or a loop gives a list regular columns without making it a table. */
static bool follows_a_pattern(const Survey *survey) {
    enum { MOST_CELLS = 512 };
    uint64_t cells[MOST_CELLS];
    size_t count = 0;
    size_t steps = 0;
    TraceRow row;
    for (Span rest = survey->body;
         count + MOST_COLUMNS <= MOST_CELLS && survey_next_row(survey, &rest, &row);) {
        for (size_t i = 0; i < row.count; i++, count++) {
            Span cell = row.cells[i];
            if (!span_to_number(cell, 10, &cells[count])) {
                cells[count] = (unsigned char)span_last(cell);
            }
            steps += count > 1 && cells[count] > cells[count - 1] &&
                     cells[count] - cells[count - 1] == cells[1] - cells[0];
        }
    }
    bool loops = false;
    for (size_t period = 1; period * 2 <= count && !loops; period++) {
        size_t same = period;
        while (same < count && cells[same] == cells[same - period]) {
            same++;
        }
        /* Two columns may be a process and a page that goes round. */
        loops = same == count && (survey->fields.count > 2 || period <= 2 || period % 2);
    }
    return (count > 2 && (steps + 2) * 4 >= count * 3) || loops;
}

static bool counts_up(const Survey *survey, size_t i) {
    enum { FEW_COLUMNS = 4 };
    const Column *column = &survey->columns[i];
    size_t rows = survey->rows;
    bool by_ones = column->last - column->first + 1 == rows;
    bool is_narrow = survey->fields.count <= FEW_COLUMNS;
    if (column->numbers < rows || column->falling > 0) {
        return false;
    }
    if (survey->calling == CALLED_A_STRING) { /* its references may still be numbered or timed */
        return i == 0 && column->rising == rows && rows >= (by_ones && column->first <= 1 ? 4 : 8);
    }
    if (column->rising < rows) { /* a time, or a process that never comes back */
        return rows >= (is_narrow ? 8 : 12);
    }
    if (i == 0 && by_ones && column->first <= 1) {
        return rows >= (survey->fields.count == 2 ? 3 : 4);
    }
    return rows >= (is_narrow && (i == 0 || by_ones) ? 4 : 7);
}

/* Whether its range meets that of no other column. In a few rows, or in what is called a string,
 * that takes a wide gap. */
static bool stands_apart(const Survey *survey, size_t i) {
    const Column *own = &survey->columns[i];
    bool is_called_a_string = survey->calling == CALLED_A_STRING;
    uint64_t factor =
        !is_called_a_string && survey->rows > (survey->fields.count == 2 ? 2 : 3) ? 1 : 4;
    bool is_far = true;
    for (size_t j = 0; j < survey->fields.count; j++) {
        const Column *other = &survey->columns[j];
        const Column *low = own->most < other->least ? own : other;
        const Column *high = low == own ? other : own;
        if (j != i && other->filled) {
            is_far &= other->numbers == survey->rows && low->most < high->least &&
                      (factor == 1 || (high->least >= 10 && low->most <= high->least / factor));
        }
    }
    return is_far && own->numbers == survey->rows && (!is_called_a_string || survey->rows > 3);
}

/* By the chance that it would keep to its few values, if it drew from what the others hold. */
static bool has_few_values(const Survey *survey, size_t i) {
    const Column *column = &survey->columns[i];
    if (survey->calling == CALLED_A_STRING || column->value_count > FEW_VALUES ||
        column->filled < survey->rows) {
        return false;
    }
    size_t others = 0;
    size_t shared = 0;
    TraceRow row;
    Span rest = survey->body;
    for (size_t rows = 0; rows < survey->rows && survey_next_row(survey, &rest, &row); rows++) {
        for (size_t j = 0; j < row.count; j++) {
            others += j != i;
            for (size_t value = 0; j != i && value < column->value_count; value++) {
                shared += span_equal(row.cells[j], column->values[value]);
            }
        }
    }
    /* Few people wrap a list at two, so that takes less. */
    bool is_pair = survey->fields.count == 2;
    double share = (double)(shared + (is_pair ? 1 : survey->rows)) /
                   (double)(others + (is_pair ? 2 : survey->rows));
    double chance = (double)survey->fields.count;
    for (size_t draw = column->value_count; draw < survey->rows; draw++) {
        chance *= share;
    }
    return chance < (is_pair ? (survey->rows < 8 ? 0.2 : 0.05) : 0.002);
}

static bool is_of_another_kind(const Survey *survey, size_t i) {
    const Column *own = &survey->columns[i];
    for (size_t j = 0; j < survey->fields.count; j++) {
        const Column *other = &survey->columns[j];
        if ((own->numbers == 0 && own->filled == survey->rows && other->numbers == survey->rows &&
             (own->lettered || survey->rows > 2)) ||
            (survey->fields.count == 2 && survey->rows > 2 && !is_mostly(survey, own->numbers) &&
             other->numbers == survey->rows) ||
            (own->wide == survey->rows && other->filled == survey->rows && other->wide == 0)) {
            return true;
        }
    }
    return false;
}

bool columns_differ(const Survey *survey) {
    bool by_value = false;
    for (size_t i = 0; i < survey->fields.count; i++) {
        if (is_of_another_kind(survey, i) || survey->columns[i].numbered == survey->rows) {
            return true;
        }
        by_value |= counts_up(survey, i) || stands_apart(survey, i) || has_few_values(survey, i);
    }
    return by_value && !follows_a_pattern(survey);
}
