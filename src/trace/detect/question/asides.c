#include "trace/detect/question/asides.h"

#include "trace/detect/question/numbering.h"
#include "trace/tokens.h"

static void set_aside(Piece *first, const Piece *last) {
    for (; first <= last; first++) {
        first->use = first->use == USE_NONE ? USE_ASIDE : first->use;
    }
}

static bool is_access(const Piece *piece) {
    return word_access(piece->text) != ACCESS_NONE;
}

static bool is_alone_in_brackets(const Piece *piece) {
    return is_item(piece) && piece->text.length <= sizeof "2025" - 1 &&
           is_one_of(span_last(span_trim(piece->gap)), "([") &&
           is_one_of(gap_sign(piece + 1), ")]");
}

/* "[5]" is marks or a part's number, unless pages are written so: several in a row, or one amid the
 * list. */
static void find_bracketed_singles(Prose *prose) {
    bool pages_have_them = false;
    for (Piece *piece = prose->first; piece < prose->end; piece++) {
        if (!is_alone_in_brackets(piece) ||
            (is_access(piece) &&
             (is_item(piece - 1) || is_item(piece + 1) || piece->gap.length == 1))) {
            continue;
        }
        const Piece *last = piece;
        while (is_alone_in_brackets(last + 1) && last[1].kind == piece->kind) {
            last++;
        }
        bool is_amid = is_free_item(piece - 1) && is_free_item(last + 1) &&
                       piece[-1].kind == piece->kind && last[1].kind == piece->kind &&
                       gap_is_only(piece, "([,;->") && gap_is_only(last + 1, ")],;->") &&
                       !starts_line(piece) && !starts_line(last + 1);
        bool has_mark = is_access(piece - 1) && piece->gap.length == 1;
        bool are_pages =
            last >= piece + 2 || is_amid || has_mark || (pages_have_them && !starts_line(piece));
        pages_have_them = are_pages;
        for (; piece <= last; piece++) {
            piece->is_bracketed_page = are_pages;
            piece->use = are_pages || piece->use != USE_NONE ? piece->use : USE_ASIDE;
        }
        piece--;
    }
}

/* "(3+3)", "[2 x 5 = 10]", "(10 points)". */
static void find_bracketed_marks(Prose *prose) {
    enum { LONGEST = 5 };
    for (Piece *first = prose->first; first < prose->end; first++) {
        bool are_marks = false;
        for (Piece *last = first;
             gap_has(first, "([") && last < first + LONGEST && last < prose->end; last++) {
            are_marks |= (last > first && (gap_has(last, "+*=") || span_is(last->text, "x"))) ||
                         span_is(last->text, "mark|point|p|m") || last->cues & CUE_POINTS;
            if (gap_has(last + 1, ")]")) {
                set_aside(first, are_marks && first->kind != PIECE_LETTER ? last : first - 1);
                break;
            }
        }
    }
}

static void find_date(Piece *piece) {
    bool is_whole_date = piece->kind == PIECE_ODD &&
                         (span_count(piece->text, '/') == 2 || span_count(piece->text, '.') == 2) &&
                         !continues_list(piece);
    bool is_dashed_date = is_item(piece + 1) && is_item(piece + 2) &&
                          span_last(piece->gap) != '-' && sign_after(piece + 2) != '-' &&
                          word_is_date(span_between(piece->text.at, span_end(piece[2].text)));
    bool is_footer = piece[-1].senses & SENSE_PAGE && starts_line(piece - 1) &&
                     piece[1].cues & CUE_IS && piece[2].has_value &&
                     starts_line(piece + 3); /* "Page 3 of 7" */
    bool is_day = piece[1].cues & CUE_MONTH && !starts_line(piece + 1) && !continues_list(piece);
    if (!is_whole_date && (is_dashed_date || is_footer)) {
        set_aside(piece, piece + 2);
    } else if (is_whole_date || is_day) {
        piece->use = USE_ASIDE;
    } else if (piece[-1].cues & CUE_MONTH && !starts_line(piece)) {
        set_aside(piece, is_year(piece + 1) && !starts_line(piece + 1) ? piece + 1 : piece);
    }
}

/* A list may end just before such a word as "pages". */
static bool ends_a_list(const Piece *piece) {
    bool lacks_its_comma = gap_sign(piece) == '\n' && gap_sign(piece - 1) == ',';
    bool follows_item = is_free_item(piece - 1) && gap_is_soft(piece) && !lacks_its_comma;
    return follows_item || (piece[-1].cues & CUE_AND && continues_list(piece - 2));
}

/* "10 marks", "100 bytes", "8 pages". */
static bool is_quantity(const Piece *piece) {
    const Piece *unit = piece + 1;
    bool is_in_marks = piece->kind == PIECE_ODD && span_last(piece->text) == 'M' && !is_item(unit);
    if (is_in_marks || gap_sign(unit) == '%') {
        return true;
    }
    unit += span_is(unit->text, "个|個|distinct|different") || unit->cues & CUE_VIRTUAL;
    if (unit->kind != PIECE_WORD || starts_line(unit) || !gap_is_only(piece + 1, "-")) {
        return false;
    }
    if (unit->cues & CUE_POINTS) {
        bool has_its_own = gap_has(unit + 1, ":=") && unit[1].kind == PIECE_NUMBER; /* "Marks: 5" */
        return !(has_its_own && continues_list(piece));
    }
    bool is_unit = unit->cues & (CUE_BYTES | CUE_MEASURE) ||
                   unit->senses & (SENSE_PAGE | SENSE_REFERENCE | SENSE_FAULT);
    bool is_between_labels =
        piece[-1].senses & unit->senses & SENSE_PAGE && is_item(unit + 1); /* "page 1 page 2" */
    bool interrupts_list =
        unit->senses & SENSE_FAULT && gap_is_soft(unit + 1) && is_free_item(unit + 1);
    return is_unit && !interrupts_list && !is_between_labels && !ends_a_list(piece);
}

void asides_find(Prose *prose) {
    find_bracketed_marks(prose);
    find_bracketed_singles(prose);
    for (Piece *piece = prose->first; piece < prose->end; piece++) {
        if (is_free_item(piece)) {
            find_date(piece);
        }
    }
    numbering_find(prose);
    for (Piece *piece = prose->first; piece < prose->end; piece++) {
        bool is_number = piece->kind == PIECE_NUMBER || piece->kind == PIECE_ODD;
        if (is_number && piece->use == USE_NONE && is_quantity(piece)) {
            piece->use = USE_ASIDE;
            piece->is_doubtful = false;
        }
    }
}
