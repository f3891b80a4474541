#include "trace/detect/question/prose.h"

#include "text/cells.h"
#include "trace/tokens.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_PIECES = 4096, UNITS = CUE_BYTES | CUE_MEASURE | CUE_POINTS | CUE_FRAMES };
/* A longer run of letters is one piece, or it would be scanned again for each word in it. */
enum { LONGEST_COMPOUND = 128 };

static bool is_plain_byte(char c) {
    return is_ascii(c) && is_word_byte(c);
}

/* Letters and digits, with the dot or slash of "9.4" and "3/10". */
static Span plain_run(Span rest) {
    size_t length = 0;
    while (length < rest.length &&
           (is_plain_byte(rest.at[length]) ||
            (is_one_of(rest.at[length], "./") && length > 0 && is_digit(rest.at[length - 1]) &&
             is_digit(span_first(span_skip(rest, length + 1)))))) {
        length++;
    }
    return span_head(rest, length);
}

static bool is_mark_letter(char c) {
    return is_one_of(c, "rRwW");
}

/* "4KB" and "3How" are a number and a word; "4b" and "4w" are not. */
static Span cut_number(Span run) {
    Span digits = term_peek(run).text;
    Span rest = span_skip(run, digits.length);
    Term word = term_peek(rest);
    bool is_word = word.kind == TERM_WORD && word.text.length == rest.length &&
                   (word.cues & UNITS || (rest.length > 2 && (word.senses || word.cues))) &&
                   !span_all(rest, is_hex_digit);
    return is_word ? digits : run;
}

static PieceKind kind_of_number(Span text) {
    text.length -= is_mark_letter(span_last(text));
    if (!span_drop_prefix(&text, "0x")) {
        span_drop_suffix(&text, "h");
    }
    return word_is_number(&text) || span_all(text, is_hex_digit) ? PIECE_NUMBER : PIECE_ODD;
}

static void take_term(Piece *piece, Term term) {
    piece->kind = PIECE_WORD;
    piece->text = term.text;
    piece->senses = term.senses;
    piece->cues = term.cues;
    piece->is_linking = term.is_linking;
    piece->has_value = term.senses & SENSE_NUMERAL;
    piece->value = term.number;
}

/* `rest` begins with a digit or a word. */
static void classify(Piece *piece, Span rest, Term term) {
    Span run = plain_run(rest);
    if (term.kind == TERM_DIGITS) {
        piece->text = cut_number(run);
        piece->kind = kind_of_number(piece->text);
        piece->has_value = span_to_number(piece->text, 10, &piece->value);
        return;
    }
    take_term(piece, term);
    bool is_glued_label =
        term.text.length > 1 &&
        (term.senses & (SENSE_REFERENCE | SENSE_HEADING) || term.cues & (CUE_IS | CUE_FRAMES));
    bool is_known = term.senses || term.cues || term.is_linking;
    if (run.length < term.text.length) {
        return;
    }
    if (word_is_address(run) || (span_any(run, is_digit) && !is_glued_label)) {
        *piece = (Piece){.text = run, .kind = word_is_address(run) ? PIECE_NUMBER : PIECE_TAG};
    } else if (span_is(run, "ii|iii|iv|vi|vii") &&
               is_one_of(span_first(span_skip(rest, run.length)), ").")) {
        *piece = (Piece){PIECE_ODD, .text = run};
    } else if (run.length == 1 && span_first(span_skip(rest, 1)) == '/' &&
               plain_run(span_skip(rest, 2)).length == 1 && is_letter(rest.at[2])) {
        *piece = (Piece){PIECE_WORD, .text = span_head(rest, strlen("R/W"))};
    } else if (run.length == 1 || (run.length == 2 && is_mark_letter(run.at[1]) && !is_known)) {
        piece->kind = PIECE_LETTER;
        piece->text = run;
    } else if (run.length > LONGEST_COMPOUND ||
               (!is_known && span_all(run, is_letter) && term.text.length < run.length &&
                term.text.length < 3)) {
        piece->text = run;
    }
}

static bool is_hex_word(const Piece *piece) {
    return span_all(piece->text, is_hex_digit);
}

/* "Hw" among capitals is a write to H, not homework. */
static bool is_marked_letter(const Piece *piece, const Piece *first, const Piece *end) {
    const Piece *next = piece + 1;
    while (next < end && next->text.length == 2 && next->kind != PIECE_LETTER &&
           is_mark_letter(next->text.at[1])) {
        next++;
    }
    const Piece *beside = next < end && next->kind == PIECE_LETTER ? next : piece - 1;
    return piece->kind >= PIECE_WORD && piece->kind <= PIECE_MARK && piece->text.length == 2 &&
           is_mark_letter(piece->text.at[1]) && !(piece->cues & CUE_OR) &&
           (beside >= first || piece + 1 == end) && beside->kind == PIECE_LETTER &&
           is_capitalised(beside) == is_capitalised(piece);
}

/* Settles what depends on the neighbours in a line. */
static void finish_line(Piece *first, Piece *end) {
    uint32_t words = 0;
    bool all_hex = true;
    for (Piece *piece = first; piece < end; piece++) {
        const Piece *next = piece + 1 + (piece + 2 < end && piece[1].senses & SENSE_PAGE);
        bool has_page =
            (next < end && is_item(next) &&
             !(next->cues & CUE_IS && next + 1 < end && next[1].kind == PIECE_WORD)) ||
            (piece > first && is_item(piece - 1) && (next >= end || !gap_is_only(piece + 1, "")));
        if (piece->kind == PIECE_WORD && has_page &&
            word_trace_access(piece->text) != ACCESS_NONE) {
            piece->kind = PIECE_MARK;
        }
        bool begins_sentence =
            piece > first && span_has(piece->gap, '.') && is_letter(piece->text.at[0]);
        bool is_variable = piece == first && piece->kind == PIECE_LETTER && piece + 1 < end &&
                           gap_has(piece + 1, "=") && !gap_has(piece + 1, ">");
        if (is_variable || (begins_sentence && piece + 1 == end && piece > first + 1 &&
                            span_is(piece->text, "a|o|i"))) {
            piece->kind = PIECE_WORD;
            piece->cues |= CUE_GRAMMAR;
        }
        if (is_marked_letter(piece, first, end)) {
            *piece =
                (Piece){PIECE_LETTER, .text = piece->text, .gap = piece->gap, .line = piece->line};
        }
        words += piece->kind == PIECE_WORD;
        all_hex &=
            piece->kind != PIECE_WORD || (is_hex_word(piece) && !is_variable && !begins_sentence &&
                                          !(is_small_word(piece->senses, piece->cues) &&
                                            piece > first && gap_has(piece, ")]}")));
    }
    for (Piece *piece = first; piece < end; piece++) {
        piece->words_in_line = all_hex ? 0 : words;
        if (all_hex && piece->kind == PIECE_WORD) {
            *piece =
                (Piece){PIECE_NUMBER, .text = piece->text, .gap = piece->gap, .line = piece->line};
        }
    }
}

static void cut_line(Prose *prose, Span line) {
    Piece *first = prose->end;
    bool is_heading = span_is(span_head(line, 2), "##");
    for (Span rest = line; rest.length && prose->end < prose->first + MOST_PIECES;) {
        Piece *piece = prose->end;
        /* "Question #3" and "the # of frames" have no comment. */
        bool is_set_off = rest.at > line.at && is_space(rest.at[-1]) &&
                          is_one_of(span_first(span_skip(rest, 1)), " /") &&
                          !is_small_word(piece[-1].senses, piece[-1].cues) &&
                          !span_is(span_head(rest, strlen("# of ")), "# of ");
        bool may_be_comment =
            piece > first ? is_item(piece - 1) || is_set_off : rest.at == line.at && !is_heading;
        if (may_be_comment && begins_comment(rest)) {
            break;
        }
        Span after = rest;
        Term term = term_next(&after);
        if (term.kind == TERM_WORD || term.kind == TERM_DIGITS) {
            classify(piece, rest, term);
            piece->gap = span_between(
                piece > prose->first ? span_end(piece[-1].text) : prose->text.at, rest.at);
            piece->line = line;
            after = span_skip(rest, piece->text.length);
            prose->end++;
        }
        rest = cells_skip_spaces(after);
    }
    finish_line(first, prose->end);
}

static void fill_with_nothing(Piece *first, const char *place) {
    for (Piece *piece = first; piece < first + PIECE_REACH; piece++) {
        *piece = (Piece){PIECE_NONE, .text = {place, 0}, .gap = {place, 0}, .line = span_of("")};
    }
}

bool prose_cut(Prose *prose, Span text, Span skipped, bool whole) {
    Piece *pieces =
        calloc(smaller(text.length, MOST_PIECES) + 2 * (size_t)PIECE_REACH, sizeof *pieces);
    *prose = (Prose){.text = text};
    if (!pieces) {
        return false;
    }
    fill_with_nothing(pieces, text.at);
    prose->first = prose->end = pieces + PIECE_REACH;
    while (text.length && prose->end < prose->first + MOST_PIECES) {
        Span line = span_cut(&text, '\n');
        if (!skipped.length || span_end(line) <= skipped.at || line.at >= span_end(skipped)) {
            line = span_trim(line);
            prose->widest_line = larger(prose->widest_line, line.length);
            cut_line(prose, line);
        }
    }
    prose->is_cut_short = !whole || prose->end == prose->first + MOST_PIECES;
    const char *last = prose->end > prose->first ? span_end(prose->end[-1].text) : prose->text.at;
    Span tail = span_between(last, prose->is_cut_short ? last : span_end(prose->text));
    fill_with_nothing(prose->end, span_end(tail));
    prose->end->gap = tail;
    return true;
}

void prose_free(Prose *prose) {
    free(prose->first ? prose->first - PIECE_REACH : NULL);
}

char gap_sign(const Piece *piece) {
    Span signs = span_trim(piece->gap);
    if (signs.length) {
        return signs.at[0];
    }
    return span_has(piece->gap, '\n') ? '\n' : ' ';
}

bool gap_is_only(const Piece *piece, const char *signs) {
    for (size_t i = 0; i < piece->gap.length; i++) {
        if (!is_space(piece->gap.at[i]) && !is_one_of(piece->gap.at[i], signs)) {
            return false;
        }
    }
    return piece->kind != PIECE_NONE;
}

bool gap_has(const Piece *piece, const char *signs) {
    for (; *signs; signs++) {
        if (span_has(piece->gap, *signs)) {
            return true;
        }
    }
    return false;
}

bool gap_is_soft(const Piece *piece) {
    return gap_is_only(piece, ",;|-<>\"'") || (gap_has(piece, ">") && gap_is_only(piece, "=>")) ||
           (span_count(piece->gap, '\n') > 1 && gap_is_only(piece, PHASE_SIGNS ",;-"));
}

bool starts_sentence(const Piece *piece) {
    bool ends_abbreviation = span_is(piece[-1].text, "no|nr|e|g|i|z|b") && gap_is_only(piece, ".");
    return piece[-1].kind == PIECE_NONE || piece->kind == PIECE_NONE ||
           (gap_has(piece, ".?!") && !ends_abbreviation);
}

static bool is_same_gap(const Piece *a, const Piece *b) {
    return gap_is_soft(a) && gap_is_soft(b) && gap_sign(a) == gap_sign(b);
}

bool continues_list(const Piece *piece) {
    bool wraps = gap_sign(piece - 1) == '\n' && gap_sign(piece) == ' ';
    return is_free_item(piece - 1) && is_free_item(piece - 2) &&
           (is_same_gap(piece, piece - 1) || wraps);
}

bool begins_list(const Piece *piece) {
    bool wraps = gap_sign(piece + 2) == '\n' && gap_sign(piece + 1) == ' ';
    return is_free_item(piece + 1) && is_free_item(piece + 2) &&
           (is_same_gap(piece + 1, piece + 2) || wraps);
}

bool shows_prose(const Piece *piece) {
    enum {
        SENSES = SENSE_FILLER | SENSE_PREPOSITION | SENSE_PAGE | SENSE_REFERENCE | SENSE_FRAME |
                 SENSE_HEADING | SENSE_POLICY | SENSE_FAULT | SENSE_HIT | SENSE_QUALIFIER |
                 SENSE_NOTE,
        CUES = CUE_GRAMMAR | CUE_FRAMES | CUE_POINTS | CUE_ADDRESS | CUE_IS | CUE_PROCESS |
               CUE_SIZE | CUE_MONTH,
    };
    return piece->kind == PIECE_WORD &&
           (piece->senses & SENSES || piece->cues & CUES || piece->is_linking);
}

bool word_follows(const Piece *piece) {
    return piece[1].kind == PIECE_WORD && gap_sign(piece + 1) == ' ';
}
