/* How a trace is written, as plain data. detect/ decides on one, and read/ runs it. */
#ifndef TRACE_LAYOUT_H
#define TRACE_LAYOUT_H

#include "trace/tokens.h"

#define NO_FIELD SIZE_MAX

enum { MOST_COLUMNS = 64, LARGEST_ACCESS = 1 << 16 };

/* What a word of the input stands for. */
typedef enum {
    WORDS_NUMBERS,
    WORDS_NAMES,
    WORDS_CHARACTERS, /* each is a page */
    WORDS_HEX_ADDRESSES,
    WORDS_DECIMAL_ADDRESSES,
} WordMeaning;

/* Where a read or write mark that is a word of its own stands, relative to its page. */
typedef enum { MARKS_NONE, MARKS_BEFORE, MARKS_AFTER } MarkSide;

typedef struct {
    WordMeaning words;
    MarkSide marks;
    bool letter_suffixes;  /* "aw" is a write to a */
    bool glued_prefixes;   /* "W3" is a write to 3 */
    bool often_suffixed;   /* "3w" or "0800H" is worth looking for in every word */
    bool with_processes;   /* "2:0" is page 0 of process 2 */
    bool bare_is_decimal;  /* among hex addresses with 0x */
    bool tick_is_doubtful; /* among pages that are words, it could be one more */
    bool literal;          /* only "3w" and "A(w)" are writes */
    uint64_t page_size;
} Notation;

/* How a read is told from a write. */
typedef enum {
    CODE_READ_WRITE,  /* R, W, read, write */
    CODE_TRACE_WORDS, /* also L, S, I, M, load, store */
    CODE_WRITE_FLAG,  /* also 1, yes or true for a write */
    CODE_READ_FLAG,   /* or for a read */
    CODE_DINERO,      /* 0 read, 1 write, 2 instruction fetch, 3 an access of unknown kind */
} AccessCode;

/* The fields of one reference: the cells of a row, or in a list the words that most references
 * have. */
typedef struct {
    char delimiter;       /* a space if there is no other */
    bool spaces_separate; /* too, and then a run of separators is one */
    size_t count;
    size_t page, access, process, size; /* positions from 0, or NO_FIELD */
    AccessCode code;
} Fields;

typedef enum { TOOL_NONE, TOOL_LACKEY, TOOL_PIN, TOOL_DINERO } Tool;

typedef struct {
    bool in_rows; /* a reference to each line; otherwise a list, in which line ends mean nothing */
    Tool tool;    /* its rows may have more fields than `fields` counts */
    Fields fields;
    Notation notation;
} TraceLayout;

static inline Fields fields_of_a_bare_list(void) {
    return (Fields){.delimiter = ',',
                    .spaces_separate = true,
                    .count = 1,
                    .access = NO_FIELD,
                    .process = NO_FIELD,
                    .size = NO_FIELD};
}

static inline bool are_addresses(WordMeaning words) {
    return words == WORDS_HEX_ADDRESSES || words == WORDS_DECIMAL_ADDRESSES;
}

/* ACCESS_NONE if the word is none of that code's. */
Access code_access(AccessCode code, Span word);

typedef struct {
    Span line;
    Span cells[MOST_COLUMNS];
    size_t count;  /* may exceed MOST_COLUMNS */
    size_t filled; /* cells that are not empty */
} TraceRow;

/* Takes off a row, which goes on over any line break in a quoted cell. Sets `unclosed` if a quote
 * is still open at the end of `rest`; the row is then one line. */
Span fields_cut_row(const Fields *fields, Span *rest, bool *unclosed);
void fields_split(const Fields *fields, Span line, TraceRow *row);
/* Blank, a rule, a comment, or a line of signs between phases. */
bool row_is_skipped(Span line);
/* "==1234== Lackey, an example tool". */
bool is_valgrind_message(Span line);

#endif
