#include "study/tutor/worksheet.h"

#include <stdlib.h>
#include <string.h>

static const WorksheetColumn blank = {.frame = PAGECLOCK_NO_FRAME, .hand = PAGECLOCK_NO_FRAME};

Worksheet worksheet_begin(const pageclock_problem *problem) {
    return (Worksheet){.problem = problem, .frame_count = problem->setup.frame_count};
}

bool worksheet_copy(Worksheet *copy, const Worksheet *sheet) {
    *copy = *sheet;
    copy->columns = NULL;
    copy->column_count = copy->column_capacity = 0;
    for (uint32_t i = 0; i < sheet->column_count; i++) {
        WorksheetColumn original = sheet->columns[i];
        WorksheetColumn *column = worksheet_claim_column(copy, i, original.cells != NULL);
        if (!column) {
            return false;
        }
        if (original.cells) {
            original.cells =
                memcpy(column->cells, original.cells, sheet->frame_count * sizeof(Cell));
        }
        *column = original;
    }
    return true;
}

void worksheet_free(Worksheet *sheet) {
    for (size_t i = 0; i < sheet->column_count; i++) {
        free(sheet->columns[i].cells);
    }
    free(sheet->columns);
    *sheet = (Worksheet){0};
}

const WorksheetColumn *worksheet_column(const Worksheet *sheet, uint32_t index) {
    return index < sheet->column_count ? &sheet->columns[index] : &blank;
}

WorksheetColumn *worksheet_claim_column(Worksheet *sheet, uint32_t index, bool with_cells) {
    if (!RESERVE(sheet->columns, &sheet->column_capacity, (size_t)index + 1)) {
        return NULL;
    }
    while (sheet->column_count <= index) {
        sheet->columns[sheet->column_count++] = blank;
    }
    WorksheetColumn *column = &sheet->columns[index];
    if (with_cells && !column->cells) {
        column->cells = malloc(sheet->frame_count * sizeof *column->cells);
        for (uint32_t i = 0; column->cells && i < sheet->frame_count; i++) {
            column->cells[i] = CELL_UNSAID;
        }
    }
    return with_cells && !column->cells ? NULL : column;
}

static uint32_t value_rows(const Worksheet *sheet) {
    uint32_t rows = 0;
    for (const Field *field = fields_of(sheet->problem); field->letter; field++) {
        rows += sheet->frame_count;
    }
    return rows;
}

uint32_t worksheet_row_count(const Worksheet *sheet) {
    return 1 + value_rows(sheet) + keeps_hand(sheet->problem);
}

WorksheetRow worksheet_row(const Worksheet *sheet, uint32_t index) {
    if (index == 0 || index > value_rows(sheet)) {
        return (WorksheetRow){.kind = index ? ROW_OF_HANDS : ROW_OF_ENTRIES};
    }
    return (WorksheetRow){ROW_OF_VALUES,
                          &fields_of(sheet->problem)[(index - 1) / sheet->frame_count],
                          (index - 1) % sheet->frame_count};
}

bool worksheet_value(const Worksheet *sheet, uint32_t column, WorksheetRow row, uint32_t *value) {
    const WorksheetColumn *entered = worksheet_column(sheet, column);
    if (row.kind != ROW_OF_VALUES) {
        *value = row.kind == ROW_OF_HANDS ? entered->hand : entered->frame;
        return *value != PAGECLOCK_NO_FRAME;
    }
    Cell cell = entered->cells ? entered->cells[row.frame] : CELL_UNSAID;
    int32_t said = row.field == fields_of(sheet->problem) ? cell.bit : cell.detail;
    *value = (uint32_t)said;
    return said != UNSAID;
}

static bool has_values(const Worksheet *sheet, const WorksheetColumn *column) {
    for (uint32_t i = 0; column->cells && i < sheet->frame_count; i++) {
        if (cell_has_values(&column->cells[i])) {
            return true;
        }
    }
    return false;
}

uint32_t worksheet_reach(const Worksheet *sheet) {
    uint32_t lost_at = UINT32_MAX;
    bool had_pages = false;
    for (uint32_t i = 0;; i++) {
        const WorksheetColumn *column = worksheet_column(sheet, i);
        if (i == sheet->problem->setup.reference_count || column_is_blank(column)) {
            return i;
        }
        bool has_frame = column->frame != PAGECLOCK_NO_FRAME;
        lost_at = column->has_pages ? UINT32_MAX : lost_at;
        lost_at = column_loses_track(column) && i < lost_at ? i : lost_at;
        if (lost_at <= i && (has_frame || (had_pages && has_values(sheet, column)))) {
            return lost_at;
        }
        had_pages |= lost_at > i;
    }
}

bool worksheet_has_entries_from(const Worksheet *sheet, uint32_t first) {
    for (size_t i = first; i < sheet->column_count; i++) {
        const WorksheetColumn *column = &sheet->columns[i];
        if (!column_is_blank(column) || column->hand != PAGECLOCK_NO_FRAME ||
            has_values(sheet, column)) {
            return true;
        }
    }
    return false;
}

bool carry_begin(Carry *carry, const Worksheet *sheet) {
    const pageclock_setup *setup = &sheet->problem->setup;
    *carry = (Carry){sheet, .pages = malloc(sheet->frame_count * sizeof *carry->pages)};
    for (uint32_t i = 0; carry->pages && i < sheet->frame_count; i++) {
        carry->pages[i] = i < setup->start_count ? setup->start[i].page : PAGECLOCK_NO_PAGE;
    }
    return carry->pages != NULL;
}

void carry_advance(Carry *carry) {
    const Worksheet *sheet = carry->sheet;
    const WorksheetColumn *column = worksheet_column(sheet, carry->passed++);
    carry->mark = column->mark;
    carry->evicted = PAGE_UNSAID;
    if (column->frame != PAGECLOCK_NO_FRAME) {
        carry->evicted = carry->pages[column->frame];
        carry->pages[column->frame] = page_at(sheet->problem, carry->passed);
        bool is_uncounted =
            carry->evicted == PAGECLOCK_NO_PAGE && sheet->problem->setup.rules.fills_uncounted;
        carry->mark = column->mark || is_uncounted ? column->mark : MARK_FAULT;
    }
    for (uint32_t i = 0;
         (column->has_pages || column_loses_track(column)) && i < sheet->frame_count; i++) {
        carry->pages[i] = column->has_pages ? column->cells[i].page : PAGE_UNSAID;
    }
}
