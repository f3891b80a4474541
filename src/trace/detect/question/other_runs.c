#include "trace/detect/question/other_runs.h"

#include "trace/detect/question/choice.h"
#include "trace/detect/question/joints.h"

enum { NEAR_WORDS = 3, MOST_CHOICES = 8, MOST_COUNTS = 4, CLAUSE_REACH = 6 };

static bool has_page(Run run, Span text) {
    for (const Piece *piece = run.first; piece && piece <= run.last; piece++) {
        if (span_equal(piece->text, text) ||
            (run.is_one_word && text.length == 1 && span_has(piece->text, text.at[0]))) {
            return true;
        }
    }
    return false;
}

static bool is_repetition(Run run, Run string) {
    const Piece *a = run.first;
    const Piece *b = string.first;
    for (; a <= run.last && b <= string.last; a++, b++) {
        a += is_bridge(a);
        b += is_bridge(b);
        if (!span_equal(a->text, b->text)) {
            return false;
        }
    }
    return a > run.last &&
           (b > string.last || gap_has(run.first, "(")); /* an aside may quote its start */
}

/* "pages A, B, C and D", where the string has no others. */
static bool lists_the_pages(Run run, Run string) {
    for (const Piece *piece = string.first; piece <= string.last; piece++) {
        if (is_item(piece) && !is_bridge(piece) && !has_page(run, piece->text)) {
            return false;
        }
    }
    return true;
}

/* Answers to choose from: a number to each line, or a short list after each letter. */
static bool is_among_options(Run run, Run string) {
    const Piece *before = run.first - 1;
    if (run.first < string.first) {
        return false;
    }
    if (before->use == USE_NUMBERING && before->kind == PIECE_LETTER) {
        bool follows_question = span_has(span_between(string.last->text.at, before->text.at), '?');
        return follows_question && string.first[-1].use != USE_NUMBERING &&
               run.items * 2 <= string.items;
    }
    bool runs_down =
        starts_line(run.first + 1) && starts_line(run.first + 2) && !starts_line(string.first + 1);
    return runs_down && run.first - string.last > NEAR_WORDS && run.items <= MOST_CHOICES &&
           !run_has_repeats(run);
}

bool run_is_explained(Run run, Run string) {
    const Piece *word = run.first - 1;
    if (is_repetition(run, string)) {
        return true;
    }
    if (run.is_one_word) {
        return !run_is_labelled(run) || word->senses & SENSE_HEADING;
    }
    bool numbers_things = word->senses & (SENSE_HEADING | SENSE_TIME) ||
                          word->cues & (CUE_NUMBERED | CUE_PROCESS | CUE_FRAMES | CUE_SIZE);
    bool enumerates = run_rises(run) && run.first->words_in_line &&
                      (numbers_things || lists_the_pages(run, string));
    bool is_unlike =
        !is_same_family(run.first, string.first) && !run_introducer(run) && !run_has_repeats(run);
    return enumerates || is_unlike || is_among_options(run, string);
}

/* What stands between two runs. */
typedef struct {
    size_t words;
    bool parts_them; /* punctuation, or a number with a use of its own */
    bool has_unknown;
    bool goes_on;   /* "and then" */
    bool is_listed; /* one word, with the same sign on both sides */
} Between;

static Between between(const Piece *last, const Piece *next) {
    Between found = {.words = (size_t)(next - last - 1)};
    for (const Piece *piece = last + 1; piece < next && found.words <= NEAR_WORDS; piece++) {
        found.has_unknown |= !shows_prose(piece);
        found.goes_on |= (piece->cues & CUE_THEN) != 0;
        found.parts_them |= piece->use != USE_NONE || gap_has(piece, ":=?!") ||
                            gap_has(piece + 1, ":=?!") ||
                            (!found.goes_on && (gap_has(piece, ".") || gap_has(piece + 1, ".")));
    }
    found.is_listed =
        found.words == 1 && !is_space(gap_sign(next)) && gap_sign(next) == gap_sign(next - 1);
    found.parts_them |= found.words > NEAR_WORDS ||
                        (found.words == 0 && (gap_has(next, ":=") || sign_after(last) == '?'));
    return found;
}

static bool is_lone_word_letter(Run run) {
    return run.items == 1 && is_word_letter(run.first);
}

static bool is_broken_off_before(Run run, Run string, Between gap) {
    if (is_lone_word_letter(run) && starts_sentence(run.first) && !gap.is_listed) {
        return false;
    }
    if (gap.words == 0) { /* a bracket opens the string, or closes words such as "(page 412)" */
        return !gap_has(string.first, "([{") &&
               !(run.items == 1 && run.first[-1].kind == PIECE_WORD &&
                 is_one_of(sign_after(run.last), ")]"));
    }
    const Piece *word = string.first - 1;
    bool is_introduced = gap_has(run.first, ":[{") || names_references(run.first - 1);
    bool introduces_string = names_references(word) || gap_has(string.first, "([{") ||
                             (is_small_word(word->senses, word->cues) && !gap.has_unknown &&
                              !is_introduced && run.items == 1);
    return gap.words < NEAR_WORDS && !gap_has(run.last + 1, ".") &&
           (gap.is_listed || !introduces_string);
}

static bool is_broken_off_after(Run run, Run string, Between gap) {
    const Piece *next = run.last + 1;
    bool leads_a_noun =
        word_follows(run.last) && !(next->cues & CUE_AND) && !(next->senses & SENSE_PREPOSITION);
    if (run.items > 1 || gap.goes_on || gap.is_listed) {
        return true;
    }
    bool is_in_later_sentence = run.first->words_in_line > NEAR_WORDS &&
                                (string.is_one_word || follows_blank_line(string.last + 1));
    bool begins_sentence =
        gap.words == 0 && run.first->kind == PIECE_LETTER && next->kind == PIECE_WORD;
    bool is_article = is_lone_word_letter(run) && (leads_a_noun || next->use != USE_NONE);
    if (is_in_later_sentence || begins_sentence || is_article) {
        return false;
    }
    return (gap.words == 1 && gap.has_unknown) || !leads_a_noun;
}

bool run_is_broken_off(Run run, Run string) {
    bool is_before = run.first < string.first;
    const Piece *last = is_before ? run.last : string.last;
    const Piece *next = is_before ? string.first : run.first;
    Between gap = between(last, next);
    bool was_judged_an_edge = gap.words == 0 && run.items == 1 && gap_is_soft(next);
    if (gap.parts_them || was_judged_an_edge || !is_same_family(last, next) ||
        (gap.words > 1 && run_is_candidate(run))) {
        return false;
    }
    return is_before ? is_broken_off_before(run, string, gap)
                     : is_broken_off_after(run, string, gap);
}

static bool starts_clause(const Piece *piece, Run string) {
    return starts_sentence(piece) || gap_has(piece, ";") || piece == string.first ||
           piece - 1 == string.last;
}

static bool could_be_pages(Run run, Run string) {
    if (run.is_one_word ||
        (is_lone_word_letter(run) && string.first && !is_same_family(run.first, string.first))) {
        return false;
    }
    bool is_range = gap_has(run.last, "-");
    bool are_referenced =
        !string.first || has_page(string, run.first->text) || has_page(string, run.last->text);
    return (run.first[-1].senses | run.last[1].senses) & SENSE_PAGE ||
           (run.items > 1 && !is_range && are_referenced);
}

bool run_gives_start_state(Run run, Run string) {
    Senses senses = 0;
    Cues cues = 0;
    const Piece *piece = run.first;
    while (!starts_clause(piece, string) && run.first - piece < 2 * (ptrdiff_t)CLAUSE_REACH) {
        piece--;
    }
    do {
        senses |= piece->senses;
        cues |= piece->cues;
        piece++;
    } while (!starts_clause(piece, string) && piece - run.last < CLAUSE_REACH);
    bool is_resident =
        cues & CUE_ALREADY && (cues & (CUE_MEMORY | CUE_FRAMES) || senses & SENSE_LOAD);
    return is_resident && could_be_pages(run, string) && (run.items > 1 || !(senses & SENSE_EMPTY));
}

bool run_could_be_counts(Run run, Run string) {
    bool is_just_above = run.first < string.first && string.first - run.last <= NEAR_WORDS + 1;
    bool is_unlike = run.items == 1 || (starts_line(string.first + 1) && !starts_line(run.last));
    return is_just_above && is_unlike && !run.first->words_in_line && run.first->has_value &&
           run.items <= MOST_COUNTS;
}
