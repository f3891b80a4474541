#include "trace/tokens.h"

#include "text/vocabulary.h"

static bool is_separator(char c) {
    const char end_of_dos_file = 0x1A;
    return is_space(c) || c == end_of_dos_file || is_one_of(c, ",;:|()[]{}<>\"'");
}

static char peek(const Scanner *scanner, size_t ahead) {
    return span_first(span_skip(scanner->rest, ahead));
}

static Span take(Scanner *scanner, size_t length) {
    Span taken = span_head(scanner->rest, length);
    scanner->previous = span_last(taken);
    scanner->rest = span_skip(scanner->rest, length);
    return taken;
}

bool begins_comment(Span text) {
    if (!span_drop_prefix(&text, "#")) {
        return span_drop_prefix(&text, "//") || span_drop_prefix(&text, "```");
    }
    Span head = span_head(text, sizeof "DIV/0!");
    return !is_one_of(span_first(text), ",;") &&
           !span_is(span_cut_word(&head, " \t\n,;\""), "N/A|DIV/0!|REF!|VALUE!|NAME?|NUM!|NULL!");
}

static bool at_minus_sign(const Scanner *scanner) {
    bool joined = is_word_byte(scanner->previous) || is_one_of(scanner->previous, "-)");
    bool wrapped = scanner->dashes_separate && !scanner->mid_line;
    return peek(scanner, 0) == '-' && is_digit(peek(scanner, 1)) && !joined && !wrapped;
}

/* Of a line such as "*" or "=====" that begins here; 0 if none does. */
static size_t phase_line_length(const Scanner *scanner) {
    size_t length = 0;
    if (scanner->mid_line || !is_one_of(peek(scanner, 0), PHASE_SIGNS)) {
        return 0;
    }
    while (is_one_of(peek(scanner, length), PHASE_SIGNS " \t,;-")) {
        length++;
    }
    return length == scanner->rest.length || peek(scanner, length) == '\n' ? length : 0;
}

static bool at_raised_mark(const Scanner *scanner) {
    return peek(scanner, 0) == '^' && is_word_byte(scanner->previous) &&
           is_one_of(peek(scanner, 1), "rRwW") && !is_word_byte(peek(scanner, 2));
}

static void skip_separators(Scanner *scanner, Token *token) {
    while (scanner->rest.length) {
        char c = peek(scanner, 0);
        if (c == '\n') {
            scanner->mid_line = scanner->in_comment = false;
        } else if (scanner->in_comment || (is_one_of(c, "#/`") && begins_comment(scanner->rest))) {
            scanner->in_comment = true;
        } else if (c == '-' && !at_minus_sign(scanner)) {
            scanner->dashes_separate |= is_word_byte(scanner->previous);
        } else if (phase_line_length(scanner)) {
            scanner->phase_lines++;
            take(scanner, phase_line_length(scanner));
            continue;
        } else if (!is_separator(c) && !at_raised_mark(scanner) &&
                   !(c == '=' && peek(scanner, 1) == '>')) {
            return;
        }
        token->after_comma |= !scanner->in_comment && (c == ',' || c == ';');
        take(scanner, 1);
    }
}

static size_t word_length(const Scanner *scanner, size_t from) {
    size_t length = from;
    while (is_word_byte(peek(scanner, length)) ||
           (peek(scanner, length) == '.' && is_word_byte(peek(scanner, length + 1)))) {
        length++;
    }
    return length;
}

/* With the page that follows a process and a colon. "1:2:3" is a list, but "1:2:W" is not. */
static size_t pair_length(const Scanner *scanner, size_t first) {
    if (!scanner->joins_pairs || scanner->previous == ':' || peek(scanner, first) != ':' ||
        !is_word_byte(peek(scanner, first + 1))) {
        return first;
    }
    size_t length = word_length(scanner, first + 1);
    Span third = span_skip(span_head(scanner->rest, word_length(scanner, length + 1)), length + 1);
    bool goes_on =
        peek(scanner, length) == ':' && third.length && word_access(third) == ACCESS_NONE;
    return goes_on ? first : length;
}

Token scanner_next(Scanner *scanner) {
    Token token = {.kind = TOKEN_END};
    skip_separators(scanner, &token);
    token.starts_line = !scanner->mid_line;
    token.text = span_head(scanner->rest, 0);
    if (!scanner->rest.length) {
        return token;
    }
    char first = peek(scanner, 0);
    size_t length = 1;
    if (is_word_byte(first) || first == '-') {
        token.kind = first == '-' ? TOKEN_NEGATIVE : TOKEN_WORD;
        length = pair_length(scanner, word_length(scanner, 1));
    } else if (first == '.' && peek(scanner, 1) != '.') {
        token.kind = TOKEN_STOP;
    } else {
        token.kind = TOKEN_JUNK;
        while (length < scanner->rest.length && !is_separator(peek(scanner, length))) {
            length++;
        }
    }
    token.in_brackets = scanner->previous == '^' || (is_one_of(scanner->previous, "([") &&
                                                     is_one_of(peek(scanner, length), ")]"));
    token.text = take(scanner, length);
    scanner->mid_line = true;
    return token;
}

static Access access_among(Span word, const char *reads, const char *writes) {
    bool lettered = is_letter(span_first(word));
    if (lettered && span_is(word, reads)) {
        return ACCESS_READ;
    }
    return lettered && span_is(word, writes) ? ACCESS_WRITE : ACCESS_NONE;
}

Access word_access(Span word) {
    return access_among(word, "r|read", "w|write");
}

Access word_trace_access(Span word) {
    if (word.length == 1) {
        return access_among(word, "r|l|i", "w|s|m");
    }
    Term term = is_digit(span_first(word)) ? (Term){0} : term_peek(word);
    if (term.text.length != word.length || !(term.cues & (CUE_READ | CUE_WRITE))) {
        return ACCESS_NONE;
    }
    return term.cues & CUE_WRITE ? ACCESS_WRITE : ACCESS_READ;
}

bool word_is_number(Span *word) {
    Span digits = *word;
    if (!span_drop_suffix(&digits, ".0")) {
        span_drop_suffix(&digits, ".00");
    }
    if (!span_all(digits, is_digit)) {
        return false;
    }
    *word = digits;
    return true;
}

bool word_is_address(Span word) {
    if (span_drop_prefix(&word, "0x") ||
        (span_any(word, is_digit) && span_drop_suffix(&word, "h"))) {
        return word.length >= 4 && span_all(word, is_hex_digit);
    }
    return word.length >= 5 && word.length <= 16 && span_all(word, is_hex_digit) &&
           span_any(word, is_letter) && (word.length >= 8 || span_any(word, is_digit));
}

bool word_is_null_pointer(Span word) {
    return span_is(word, "(nil)|nil");
}

bool word_is_date(Span text) {
    text = span_trim_any(text, " \t,;()");
    Span first = span_cut(&text, '-');
    Span month = span_cut(&text, '-');
    return span_all(first, is_digit) && span_all(month, is_digit) && span_all(text, is_digit) &&
           month.length == 2 && first.length + text.length == 6 &&
           (first.length == 4 || text.length == 4);
}

static bool is_prose_byte(char c) {
    return is_letter(c) || c == '_' || c == '.' || !is_ascii(c);
}

bool word_is_prose(Span word) {
    if (word_trace_access(word) != ACCESS_NONE || word_is_address(word)) {
        return false;
    }
    size_t letters = 0;
    while (letters < word.length && is_prose_byte(word.at[letters])) {
        letters++;
    }
    if (letters < word.length) {
        return letters >= 2 && span_all(span_skip(word, letters), is_digit); /* HW4, not P4 */
    }
    bool marked_letter = letters == 2 && word_access(span_skip(word, 1)) != ACCESS_NONE;
    return letters >= 2 && !marked_letter;
}

WordCount count_words(Span line) {
    WordCount count = {0};
    Scanner scanner = {.rest = line};
    for (Token token; (token = scanner_next(&scanner)).kind != TOKEN_END;) {
        if (token.kind == TOKEN_WORD) {
            *(word_is_prose(token.text) ? &count.words : &count.others) += 1;
        }
    }
    return count;
}
