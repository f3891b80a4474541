/* Finds the reference string among words, takes what else they say, and blanks them. */
#include "trace/detect/passes.h"
#include "trace/detect/question/account.h"
#include "trace/detect/question/amounts.h"
#include "trace/detect/question/asides.h"
#include "trace/detect/question/choice.h"
#include "trace/detect/question/closing_list.h"
#include "trace/detect/question/facts.h"
#include "trace/detect/question/joints.h"
#include "trace/detect/question/policy_names.h"
#include "trace/detect/question/title.h"

typedef struct {
    Prose prose;
    Amounts frames, page_sizes;
    Run string;
} Question;

static bool study(Sample *sample, Span table, Question *question) {
    Prose *prose = &question->prose;
    *question = (Question){.string = {0}};
    if (!prose_cut(prose, sample_window(sample), table, sample->input->at_end)) {
        return error_out_of_memory(sample->error);
    }
    prose->is_cut_short &= !table.length;
    question->page_sizes = page_sizes_find(prose);
    question->frames = frame_counts_find(prose);
    asides_find(prose);
    question->string = string_choose(prose);
    bool is_long = question->string.items >= FEWEST_ITEMS || question->string.is_one_word;
    if (!table.length && closing_list_mark(prose, is_long ? question->string.last : NULL)) {
        question->string = string_choose(prose);
    }
    return true;
}

/* Of what is neither title, string, label nor the frame count. */
static bool has_other_prose(const Question *question, const Piece *from) {
    Run string = question->string;
    const Piece *end = string.first ? string.first : question->prose.end;
    Span quote = question->frames.quote;
    while (from < end && from->text.at >= quote.at && span_end(from->text) <= span_end(quote)) {
        from++;
    }
    return (from < end && !is_label(from, end)) ||
           (string.first && string.last + 1 < question->prose.end);
}

static void note_prose(Sample *sample, Run string) {
    if (!string.first) {
        sample_note(sample, "the words around the table taken as prose");
        return;
    }
    sample_note(sample, "the string ");
    run_add_quote(string, &sample->notes);
    text_add(&sample->notes, " with the rest taken as prose");
}

/* Junk that touches the string is left for the reader of lists to refuse: "7 0 1 ..." is not whole.
 */
static Span extent_of(const Question *question) {
    Run string = question->string;
    const char *start = string.first->text.at;
    const char *end = span_end(string.last->text);
    Span after = span_trim_any(span_cut(&(Span){end, string.last[1].gap.length}, '\n'), " ,;");
    bool is_negative =
        span_last(string.first->gap) == '-' && is_digit(*start) && !string.first->words_in_line;
    bool is_junk = span_is(span_head(after, 2), "..") ||
                   (after.at == end && is_one_of(span_first(after), "*+"));
    if (question->prose.is_cut_short) {
        end = span_end(question->prose.text);
    } else if (is_junk || is_one_of(span_first(after), ")]\"")) {
        end = is_junk ? span_end(after) : after.at + 1;
    }
    return span_between(start - is_negative, end);
}

static bool take(Sample *sample, const Question *question, Span references) {
    const Prose *prose = &question->prose;
    Run string = question->string;
    const Piece *rest = after_title(prose, references);
    bool has_prose = has_other_prose(question, rest);
    bool is_titled = string.first && starts_line(string.first) && !gap_has(string.first, ":=") &&
                     string.first[-1].words_in_line > 1;
    Company company = is_titled ? UNDER_A_TITLE : AFTER_A_LABEL;
    if (!question_account(sample, prose, string) ||
        !page_size_take(sample, &question->page_sizes, string, has_prose ? AMONG_PROSE : company)) {
        return false;
    }
    if (has_prose) {
        note_prose(sample, string);
    }
    if (!frame_count_take(sample, &question->frames)) {
        return false;
    }
    policies_note(sample, prose);
    if (rest > prose->first &&
        !sample_take_heading(sample, span_trim_any(prose->first->line, "# "))) {
        return false;
    }
    if (string.first) {
        sample->labelled =
            string.first > rest && (is_label(string.first - 1, string.first) ||
                                    !starts_line(string.first) || gap_has(string.first, ":"));
        sample->labelled_by_key = sample->labelled && gap_has(string.first, ":");
    }
    for (const Piece *piece = string.first; piece && piece < string.last; piece++) {
        if (piece > string.first && is_bridge(piece)) {
            sample_overwrite(sample, piece->text, piece->cues & CUE_AND ? ',' : ' ');
        }
    }
    references = ticks_take_in(prose->text, references);
    sample_blank(sample, span_between(prose->text.at, references.at));
    sample_blank(sample, span_between(span_end(references), span_end(prose->text)));
    return true;
}

static bool is_sentence(const Prose *prose) {
    enum { FEWEST_SMALL_WORDS = 3 };
    size_t small_words = 0;
    for (const Piece *piece = prose->first; piece < prose->end; piece++) {
        small_words += piece->kind == PIECE_WORD && sign_after(piece) != '_' &&
                       (is_small_word(piece->senses, piece->cues) || piece->cues & CUE_FRAMES);
    }
    bool is_punctuated =
        prose->end > prose->first + FEWEST_SMALL_WORDS && gap_has(prose->end, ".?");
    return small_words >= (is_punctuated ? 1 : FEWEST_SMALL_WORDS);
}

/* After the key of a problem file, any word may name a page, even one that we know. */
static bool is_keyed_list_of_names(const Sample *sample, const Question *question) {
    const Piece *next = question->string.last + 1;
    bool has_words_after = next < question->prose.end && next->use == USE_NONE;
    return sample->labelled && question->string.first->kind != PIECE_NUMBER && has_words_after &&
           !question->frames.count && !is_sentence(&question->prose);
}

/* With one word to a line there is no sentence, so a word that we know, such as "table", is a page
 * like the rest. Only the first may be a title, unless it comes again. */
static bool is_column_of_words(const Prose *prose) {
    const Piece *first = prose->first;
    bool is_keyed = span_is(first->text, "references") && gap_has(first + 1, ":=");
    bool has_known_page = is_keyed;
    first += is_keyed;
    for (const Piece *piece = first + 1; piece < prose->end; piece++) {
        if (!starts_line(piece) || !word_is_prose(piece->text) || !gap_is_only(piece, ",;")) {
            return false;
        }
        has_known_page |= shows_prose(piece) || span_equal(piece->text, first->text);
    }
    return has_known_page && first + 1 < prose->end && word_is_prose(first->text);
}

/* Beside a page table there need be no string, so a few numbers are not enough. */
static bool is_evident(Run string) {
    if (string.first && word_is_prose(string.first->text)) {
        return run_is_labelled(string);
    }
    return string.first &&
           (run_is_labelled(string) || run_has_repeats(string) ||
            (run_fills_lines(string) && !starts_line(string.last)) ||
            (string.first[-1].kind == PIECE_NONE && string.last[1].kind == PIECE_NONE));
}

/* It may be referenced, or only asked about. */
static void note_mentioned_page(Sample *sample, const Prose *prose) {
    for (const Piece *piece = prose->first; piece < prose->end; piece++) {
        const Piece *noun = piece - 1 - ((piece[-1].cues & CUE_IS) != 0);
        if (is_free_item(piece) && piece->kind == PIECE_NUMBER && names_references(noun) &&
            !starts_line(piece)) {
            text_addf(&sample->advice, "; if \"%.*s\" is referenced, say so after \"references:\"",
                      SPAN_ARGS(span_between(noun->text.at, span_end(piece->text))));
            return;
        }
    }
}

bool question_read(Sample *sample) {
    Question question;
    if (sample->settings->format == INPUT_NAMES) {
        return names_read_heading(sample);
    }
    bool ok = study(sample, (Span){0}, &question);
    bool has_prose = ok && !is_column_of_words(&question.prose);
    if (ok && sample->has_page_table && !sample->labelled && !is_evident(question.string)) {
        question.string = (Run){0};
        note_mentioned_page(sample, &question.prose);
        ok = take(sample, &question, span_head(question.prose.text, 0));
    } else if (has_prose && question.string.first && !is_keyed_list_of_names(sample, &question)) {
        question.string = string_widen(&question.prose, question.string);
        ok = take(sample, &question, extent_of(&question));
    } else if (has_prose && !sample->labelled && is_sentence(&question.prose)) {
        ok = input_refuse(
            sample->input, question.prose.first->text.at,
            "there is no reference string among these words; write it as \"references: 7 0 1 2\", "
            "or if each word is a page, use --input-format names");
    } else if (ok) {
        ok = names_read_heading(sample);
    }
    prose_free(&question.prose);
    return ok;
}

bool question_has_string_around(Sample *sample, Span table) {
    Question question;
    bool found = study(sample, table, &question) && question.string.first &&
                 (question.string.items >= FEWEST_ITEMS || question.string.is_one_word) &&
                 (question.string.first->words_in_line || run_has_repeats(question.string));
    prose_free(&question.prose);
    return found;
}

bool question_read_around(Sample *sample, Span table) {
    Question question;
    bool ok = study(sample, table, &question);
    question.string = (Run){0};
    ok = ok && take(sample, &question, table);
    prose_free(&question.prose);
    return ok;
}
