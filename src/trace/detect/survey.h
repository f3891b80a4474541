/* The first rows of what may be a table, and what each column holds. */
#ifndef TRACE_DETECT_SURVEY_H
#define TRACE_DETECT_SURVEY_H

#include "text/vocabulary.h"
#include "trace/layout.h"

enum { MOST_SURVEYED_ROWS = 256, FEW_VALUES = 16 };

typedef struct {
    Span name; /* empty without a header */
    Label label;

    /* How many cells are of each kind. */
    size_t filled, marks, flags, numbers, addresses, wide, lettered, prose;
    size_t numbered;  /* "3." or "3)", as a list numbers its items */
    size_t processes; /* "P1:" */
    size_t rising;    /* numbers above the one before, and the first */
    size_t falling;
    size_t sizes; /* small powers of two */
    uint64_t first, last, least, most;
    Span values[FEW_VALUES];
    size_t value_count; /* one more than FEW_VALUES if there are more */
} Column;

/* By a label just above the rows: "Input:", or "Reference string:". */
typedef enum { CALLED_NOTHING, CALLED_SOMETHING, CALLED_A_STRING } Calling;

typedef struct {
    Fields fields;   /* only how a row is cut, and its count */
    TraceRow header; /* count is 0 if there is none */
    TraceRow first;
    Span body; /* the rows, up to any prose below them */
    size_t rows;
    Calling calling;
    bool begins_with_label; /* "Reference string: 7, 0", so the rest is that list, wrapped */
    bool ragged, trailing_delimiter;
    bool is_too_wide;     /* so there is no survey, but `first` is the top of a table */
    bool first_is_worded; /* as a sentence is */
    Column columns[MOST_COLUMNS];
} Survey;

/* Passes over lines of prose, then takes the header, if there is one, and the rows. `wanted` is the
 * name of a column that the user gave, or empty. False if there is no row. */
bool survey_table(Span text, char delimiter, Span wanted, Survey *survey);
/* False after the last row. `rest` begins as the body. */
bool survey_next_row(const Survey *survey, Span *rest, TraceRow *row);

/* How surely a column's name says that it holds the references. */
typedef enum { RANK_NONE, RANK_REFERENCE, RANK_ADDRESS, RANK_PAGE } NameRank;

NameRank name_rank(Span name);

static inline bool is_mostly(const Survey *survey, size_t cells) {
    return cells * 2 > survey->rows;
}

static inline const TraceRow *survey_top(const Survey *survey) {
    return survey->header.count ? &survey->header : &survey->first;
}

#endif
