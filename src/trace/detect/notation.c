/* Decides from a sample what the words of a list stand for, and says so. */
#include "engine/description.h"
#include "trace/detect/passes.h"

#include <inttypes.h>

enum { MOST_SAMPLED = 4096, ADDRESS_DIGITS = 8, LOADED_DIGITS = 7 };

typedef struct {
    size_t pages; /* words that are not marks */
    size_t numbers, addresses, hex_words, letters, marked_letters, glued, glued_writes;
    size_t suffixed, prefixed, with_h; /* 3w, 0x1f, 1FH */
    size_t wide_numbers;               /* of two digits or more */
    size_t counted_processes;          /* that go 1, 2, 3 as steps do */
    char delimiter;
    size_t padded; /* numbers with a leading zero */
    size_t widest, narrowest;
    size_t lines;
    Span first, last, long_word;
    size_t long_words;

    size_t marks, spelled_marks;
    size_t load_marks; /* L and S, which come with addresses */
    bool mark_starts_line, mark_ends_line, mark_before_comma, mark_after_comma;
    bool has_processes;
    bool whole;      /* all the input was counted */
    bool alternates; /* mark, page, mark, page, or the other way about */
} Census;

static void count_page(Census *census, Span word) {
    census->first = census->pages++ ? census->first : word;
    census->last = word;
    Span stem = span_head(word, word.length - 1);
    bool suffix = word_access(span_skip(word, stem.length)) != ACCESS_NONE;
    census->marked_letters += suffix && stem.length == 1 && is_letter(stem.at[0]);
    if (suffix && (span_all(stem, is_digit) || word_is_address(stem))) {
        census->suffixed++;
        word = stem;
    }
    Access prefix = word_access(span_head(word, 1));
    if (prefix != ACCESS_NONE && span_all(span_skip(word, 1), is_digit)) {
        census->glued++;
        census->glued_writes += prefix == ACCESS_WRITE;
    }
    if (word_is_number(&word)) {
        census->numbers++;
        census->wide_numbers += word.length > 1;
        census->padded += word.length > 1 && word.at[0] == '0';
    } else {
        Span digits = word;
        bool prefixed = span_drop_prefix(&digits, "0x");
        census->prefixed += prefixed;
        census->with_h += !prefixed && span_any(word, is_digit) && span_drop_suffix(&digits, "h");
        census->addresses += word_is_address(word);
        census->hex_words += span_all(digits, is_hex_digit) &&
                             (prefixed || span_any(word, is_digit) || word_is_address(word));
        census->letters += word.length == 1 && is_letter(word.at[0]);
        if (word.length >= 3 && span_all(word, is_letter)) {
            census->long_words++;
            census->long_word = word;
        }
    }
    census->widest = larger(census->widest, word.length);
    census->narrowest = smaller(census->narrowest, word.length);
}

/* Returns the page. */
static Span cut_process(Census *census, Span word) {
    Span page = word;
    uint64_t number = 0;
    bool is_number = span_to_number(span_cut(&page, ':'), 10, &number);
    census->counted_processes += is_number && number - census->pages <= 1;
    return page.length ? page : word;
}

static Census take_census(Scanner scanner, bool whole, bool trace_marks) {
    Census census = {
        .narrowest = SIZE_MAX, .alternates = true, .has_processes = scanner.joins_pairs};
    bool after_mark = false;
    for (size_t seen = 0; seen < MOST_SAMPLED; seen++) {
        Token token = scanner_next(&scanner);
        census.delimiter =
            (char)(seen == 1 && is_one_of(span_first(scanner.rest), ";|") ? span_first(scanner.rest)
                                                                          : census.delimiter);
        bool line_over = token.kind == TOKEN_END ? whole : token.starts_line;
        census.mark_ends_line |= after_mark && (line_over || token.kind != TOKEN_WORD) &&
                                 (whole || token.kind != TOKEN_END);
        census.mark_before_comma |= after_mark && token.after_comma;
        if (token.kind == TOKEN_END) {
            census.whole = whole;
            break;
        }
        census.lines += token.starts_line;
        Access access = trace_marks ? word_trace_access(token.text) : word_access(token.text);
        bool mark = access != ACCESS_NONE;
        if (token.kind != TOKEN_WORD || (mark && token.in_brackets && census.pages)) {
            after_mark = false;
            continue;
        }
        census.alternates &= census.pages + census.marks == 0 || mark != after_mark;
        after_mark = mark;
        if (mark) {
            census.marks++;
            census.load_marks += word_access(token.text) == ACCESS_NONE;
            census.spelled_marks += token.text.length > 1;
            census.mark_starts_line |= token.starts_line;
            census.mark_after_comma |= token.after_comma;
        } else {
            count_page(&census,
                       scanner.joins_pairs ? cut_process(&census, token.text) : token.text);
        }
    }
    return census;
}

static bool is_mostly(size_t part, const Census *census) {
    return part > 0 && part * 2 >= census->pages;
}

/* Tools print hex addresses at a fixed width, so some have only decimal digits. */
static bool is_fixed_width_hex(const Census *census, uint64_t page_size) {
    bool binary_pages = (page_size & (page_size - 1)) == 0;
    bool marked = census->marks + census->suffixed > 0;
    bool fixed = census->narrowest == census->widest || census->padded > 0;
    if (census->load_marks > 0 && census->marks == census->pages &&
        census->narrowest >= LOADED_DIGITS) {
        return binary_pages;
    }
    return binary_pages && fixed && census->narrowest >= ADDRESS_DIGITS && census->widest <= 16 &&
           (marked || (census->padded > 0 && (census->widest % 4 == 0 || page_size)));
}

static bool is_run(Span word) {
    return word.length > 1 && (span_all(word, is_digit) || span_all(word, is_letter));
}

static bool is_lone_run(const Census *census) {
    return census->pages == 1 && census->marks == 0 && !census->has_processes &&
           is_run(census->first);
}

static WordMeaning choose_meaning(const Sample *sample, const Census *census) {
    const Settings *settings = sample->settings;
    bool addresses = settings->page_size || sample->addresses;
    bool numeric = is_mostly(census->numbers + census->hex_words, census);
    if (settings->split == SPLIT_CHARS) {
        return WORDS_CHARACTERS;
    }
    if (settings->format == INPUT_HEX || settings->format == INPUT_DECIMAL) {
        return settings->format == INPUT_HEX ? WORDS_HEX_ADDRESSES : WORDS_DECIMAL_ADDRESSES;
    }
    if (settings->format == INPUT_NAMES) {
        return WORDS_NAMES;
    }
    bool may_be_addresses = settings->format != INPUT_PAGES;
    if (may_be_addresses && addresses) {
        bool hex = census->hex_words > 0 || is_fixed_width_hex(census, settings->page_size);
        return hex ? WORDS_HEX_ADDRESSES : WORDS_DECIMAL_ADDRESSES;
    }
    if (settings->split == SPLIT_AUTO && !sample->layout.in_rows && is_lone_run(census)) {
        return WORDS_CHARACTERS;
    }
    bool wide = census->narrowest >= 5 || census->hex_words == census->pages ||
                is_mostly(census->addresses, census);
    if (may_be_addresses && numeric &&
        ((census->addresses > 0 && wide) || is_fixed_width_hex(census, 0))) {
        return WORDS_HEX_ADDRESSES;
    }
    /* One "3a" among numbers is a typing error; several make a list of hex pages. */
    bool hex_pages = census->hex_words >= 2 && census->hex_words * 5 >= census->pages;
    bool glued = census->glued == census->pages && census->glued_writes > 0;
    return glued || (is_mostly(census->numbers, census) && !hex_pages) ? WORDS_NUMBERS
                                                                       : WORDS_NAMES;
}

static MarkSide choose_side(const Census *census, WordMeaning words) {
    /* Among pages that are letters, R and W are pages too, unless every page has one. */
    bool paired = census->alternates && census->marks >= 2 && census->marks == census->pages;
    if (words == WORDS_CHARACTERS ||
        (words == WORDS_NAMES && !paired && !census->spelled_marks &&
         (census->letters + census->marked_letters > 0 || census->pages == 0))) {
        return MARKS_NONE;
    }
    if (census->mark_starts_line) {
        return MARKS_BEFORE;
    }
    bool after = census->mark_ends_line ||
                 (census->alternates && !census->whole && census->marks > 0) ||
                 (census->mark_before_comma && !census->mark_after_comma);
    return after ? MARKS_AFTER : MARKS_BEFORE;
}

static bool check_doubts(Sample *sample, const Census *census) {
    WordMeaning words = sample->layout.notation.words;
    if (sample->layout.in_rows || sample->layout.notation.literal) {
        return true;
    }
    if (census->counted_processes == census->pages && census->pages > 4) {
        return input_refuse(sample->input, census->first.at,
                            "the numbers before the colons count up, as steps do; delete them, or "
                            "if they are processes, use --input-format names");
    }
    size_t small_numbers = census->numbers - census->wide_numbers;
    if (words == WORDS_HEX_ADDRESSES && sample->settings->format == INPUT_AUTO &&
        census->addresses > 1 && small_numbers > 1 && small_numbers * 3 >= census->pages) {
        return input_refuse(sample->input, census->first.at,
                            "small numbers stand among the addresses; put each reference on a line "
                            "of its own, or if all are addresses, use --input-format hex");
    }
    bool broken_run = census->pages > 1 && census->pages == census->lines && census->lines < 50 &&
                      census->first.length >= 9 && census->first.length == census->widest &&
                      !census->has_processes && census->marks == 0 && is_run(census->first) &&
                      is_run(census->last) && (census->numbers > 0 || census->pages <= 3);
    if (broken_run && sample->settings->split == SPLIT_AUTO && words <= WORDS_NAMES) {
        return input_refuse(
            sample->input, census->first.at,
            "\"%.*s\" could be one page or one per character; say which with --split none "
            "or --split chars",
            SPAN_ARGS(census->first));
    }
    if (words == WORDS_NAMES && census->long_words == 1 && census->letters >= 4 &&
        census->letters + census->marked_letters + 1 == census->pages) {
        return input_refuse(
            sample->input, census->long_word.at,
            "\"%.*s\" stands among pages that are single letters; if it is a page too, use "
            "--input-format names",
            SPAN_ARGS(census->long_word));
    }
    return true;
}

/* "L 4" and "load 4": where every number has such a word, those are marks. */
static bool has_trace_marks(const Census *census) {
    return census->alternates && census->marks == census->pages &&
           census->numbers == census->pages && census->pages > 0;
}

/* "2:0 1:3", but not "P1:W" or "1:2:3". */
static bool has_processes(Span list) {
    Scanner scanner = {.rest = list, .joins_pairs = true};
    size_t words = 0;
    size_t pairs = 0;
    for (Token token; words < MOST_SAMPLED && (token = scanner_next(&scanner)).kind != TOKEN_END;) {
        Span page = token.text;
        Span process = span_cut(&page, ':');
        words += token.kind == TOKEN_WORD && word_access(token.text) == ACCESS_NONE;
        pairs += page.length && word_trace_access(process) == ACCESS_NONE &&
                 word_access(page) == ACCESS_NONE;
    }
    return pairs * 2 > words;
}

static void choose_fields(TraceLayout *layout, const Census *census, bool trace_marks) {
    Fields *fields = &layout->fields;
    MarkSide side = layout->notation.marks;
    fields->code = trace_marks ? CODE_TRACE_WORDS : CODE_READ_WRITE;
    fields->delimiter = (char)(census->delimiter ? census->delimiter : ',');
    if (side != MARKS_NONE && census->marks * 2 > census->pages) {
        fields->count = 2;
        fields->access = side == MARKS_AFTER;
        fields->page = side == MARKS_BEFORE;
    }
}

static void note_notation(Sample *sample, const Census *census) {
    const Notation *notation = &sample->layout.notation;
    if (notation->words == WORDS_CHARACTERS) {
        const char *other = span_all(census->first, is_letter) ? "letter" : "character";
        sample_note(sample, "one %s each", census->numbers == census->pages ? "digit" : other);
    }
    if (notation->with_processes) {
        sample_note(sample, "each as process:page");
    }
    if (notation->bare_is_decimal) {
        sample_note(sample, "decimal where there is no 0x");
    }
    bool are_wide = census->numbers + census->prefixed == census->pages && census->widest > 4;
    if (are_wide && census->pages >= 8 && !are_addresses(notation->words) &&
        sample->settings->format == INPUT_AUTO && !sample->labelled && !sample->layout.in_rows) {
        text_add(&sample->advice, ADDRESS_ADVICE);
    }
    if (census->marks && notation->marks != MARKS_NONE && !census->alternates) {
        sample_note(sample, "R and W mark the page %s them",
                    notation->marks == MARKS_BEFORE ? "after" : "before");
    }
}

bool notation_detect(Sample *sample, Span list, bool whole) {
    const Settings *settings = sample->settings;
    Notation *notation = &sample->layout.notation;
    bool literal = settings->format == INPUT_NAMES;
    Scanner scanner = {.rest = list,
                       .joins_pairs =
                           !literal && settings->split != SPLIT_CHARS && has_processes(list)};
    Census census = take_census(scanner, whole, true);
    WordMeaning words = choose_meaning(sample, &census);
    bool trace_marks = are_addresses(words) || has_trace_marks(&census) || sample->layout.in_rows;
    if (!trace_marks || (sample->layout.in_rows && sample->layout.fields.access == NO_FIELD)) {
        census = take_census(scanner, whole, false);
        words = choose_meaning(sample, &census);
    }
    *notation = (Notation){
        .words = words,
        .marks = literal ? MARKS_NONE : choose_side(&census, words),
        .letter_suffixes = !literal && census.letters + census.marked_letters == census.pages,
        .glued_prefixes = words == WORDS_NUMBERS && census.glued == census.pages,
        .often_suffixed = census.suffixed + census.with_h > 0,
        .with_processes = scanner.joins_pairs,
        .bare_is_decimal = words == WORDS_HEX_ADDRESSES && settings->format != INPUT_HEX &&
                           census.padded == 0 && census.prefixed >= census.numbers &&
                           census.prefixed + census.numbers == census.pages &&
                           census.wide_numbers > 0,
        .tick_is_doubtful = words == WORDS_NAMES && census.long_words * 2 > census.pages &&
                            !policy_description(settings->rules.policy)->needs_timer &&
                            !policy_heeds(settings->rules.policy, HEEDS_WINDOW),
        .literal = literal,
        .page_size = sample_page_size(sample),
    };
    if (!sample->layout.in_rows) {
        choose_fields(&sample->layout, &census, trace_marks);
    }
    note_notation(sample, &census);
    return check_doubts(sample, &census);
}

void notation_describe(Sample *sample) {
    const Notation *notation = &sample->layout.notation;
    if (notation->words == WORDS_HEX_ADDRESSES || notation->words == WORDS_DECIMAL_ADDRESSES) {
        sample_note(sample, "%s addresses, %" PRIu64 "-byte pages",
                    notation->words == WORDS_HEX_ADDRESSES ? "hex" : "decimal",
                    notation->page_size);
    }
    if (source_is_gzip(sample->input->source)) {
        sample_note(sample, "gzip");
    }
    if (sample->input->encoding.is_unknown) {
        sample_note(sample, "words in an unknown encoding skipped (name it with --encoding)");
    } else if (sample->input->encoding.name[0]) {
        sample_note(sample, "%s", sample->input->encoding.name);
    }
}
