/* Cuts a typed or pasted list into words, whatever stands between them. */
#ifndef TRACE_TOKENS_H
#define TRACE_TOKENS_H

#include "text/span.h"

/* A line of these alone only separates phases. */
#define PHASE_SIGNS "*=~_+%"

/* A tick where the word itself would be a page. */
#define MARKED_TICK "@tick"

typedef enum {
    TOKEN_END,
    TOKEN_WORD,
    TOKEN_NEGATIVE, /* a minus sign and a number */
    TOKEN_STOP,     /* a full stop */
    TOKEN_JUNK,
} TokenKind;

typedef struct {
    TokenKind kind;
    Span text;
    bool starts_line;
    bool after_comma;
    bool in_brackets; /* alone in them: the W of "3(W)"; or raised, as in "3^w" */
} Token;

/* The state outlives `rest`, so a long list can be fed piece by piece. */
typedef struct {
    Span rest;
    char previous; /* the byte before `rest`; NUL at the very start */
    bool mid_line;
    bool in_comment;
    bool dashes_separate; /* "1-2" was seen */
    bool joins_pairs;     /* "2:0" is one word */
    uint64_t phase_lines; /* skipped so far */
} Scanner;

Token scanner_next(Scanner *scanner);

/* Whether a comment begins here: # or //, or a Markdown code fence. A spreadsheet's #N/A is not
 * one, and neither is a # that heads a column. */
bool begins_comment(Span text);

typedef enum { ACCESS_NONE, ACCESS_READ, ACCESS_WRITE } Access;

/* R, W, read, write. */
Access word_access(Span word);
/* Those, and the words that only traces of numbers use: L, S, I, M, load, store, and their like in
 * other languages. */
Access word_trace_access(Span word);
/* Digits, perhaps with a spreadsheet's ".0", which is taken off. */
bool word_is_number(Span *word);
/* Hex that no one would take for a number or a name: 0x1f000, 0041f7a0, 0800H. */
bool word_is_address(Span word);
/* Address 0, as printf writes it for %p. */
bool word_is_null_pointer(Span word);
/* "2026-10-03" or "03-10-2026", which would otherwise be three pages between dashes. */
bool word_is_date(Span text);
/* An ordinary word, which is neither a likely page name nor a read or write mark. */
bool word_is_prose(Span word);

typedef struct {
    size_t words; /* ordinary ones */
    size_t others;
} WordCount;

WordCount count_words(Span line);

#endif
