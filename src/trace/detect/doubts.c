/* Lists of numbers whose shape hints that not each number is a page. */
#include "trace/detect/passes.h"

enum { MOST_SAMPLED = 4096 };

/* A number that may have its thousands set off by `separator`; empty if there is none. That is
 * likely if it is in quotes, or if the list has no other use for that separator. */
static Span find_grouped_number(Span text, char separator) {
    Scanner scanner = {.rest = text};
    Span previous = span_head(text, 0);
    Span found = previous;
    size_t joins = 0;
    size_t other_gaps = 0;
    bool separates = false;
    bool zero_led = false;
    Token token;
    for (size_t seen = 0; seen < MOST_SAMPLED && (token = scanner_next(&scanner)).kind != TOKEN_END;
         seen++) {
        bool adjacent = previous.length && span_end(previous) + 1 == token.text.at &&
                        *span_end(previous) == separator;
        bool joined = adjacent && previous.length <= 3 && token.text.length == 3 &&
                      span_all(previous, is_digit) && span_all(token.text, is_digit);
        Span number = span_between(previous.at, span_end(token.text));
        if (joined && previous.at > text.at && previous.at[-1] == '"' &&
            span_first(scanner.rest) == '"') {
            return number;
        }
        found = joined && !found.length ? number : found;
        zero_led |= joined && token.text.at[0] == '0' && previous.length < 3;
        joins += joined;
        other_gaps += seen > 0 && !adjacent;
        separates |= adjacent && !joined;
        previous = token.text;
    }
    return !separates && (other_gaps >= joins + 1 || zero_led) ? found : span_head(text, 0);
}

static bool check_thousands(Sample *sample, Span text) {
    for (const char *separator = ", "; *separator; separator++) {
        Span number = find_grouped_number(text, *separator);
        if (number.length) {
            return input_refuse(
                sample->input, number.at,
                "\"%.*s\" could be one number or two; write one number without a separator, or "
                "for two use --input-format pages",
                SPAN_ARGS(number));
        }
    }
    return true;
}

/* The signs in a gap, as a set. */
static uint64_t signs_of(Span gap) {
    uint64_t signs = 0;
    for (size_t i = 0; i < gap.length; i++) {
        signs |= is_space(gap.at[i]) || is_word_byte(gap.at[i]) || is_one_of(gap.at[i], PHASE_SIGNS)
                     ? 0
                     : UINT64_C(1) << (unsigned char)gap.at[i] % 64;
    }
    return signs;
}

/* "(1, 5) (2, 5)" or "1-5, 2-5": every other gap is of one kind. Lines of two are left to the
 * tables. */
static bool check_pairs(Sample *sample, Span list) {
    enum { FEWEST_NUMBERS = 6 };
    Scanner scanner = {.rest = list};
    Span pair = span_head(list, 0);
    Span previous = pair;
    uint64_t inner = 0;
    size_t count = 0;
    bool is_set_off = false;
    for (Token token;
         count < MOST_SAMPLED && (token = scanner_next(&scanner)).kind == TOKEN_WORD;) {
        if (word_trace_access(token.text) != ACCESS_NONE) {
            continue;
        }
        Span gap = span_between(span_end(previous), token.text.at);
        pair =
            count <= 1 ? span_between(count ? pair.at : token.text.at, span_end(token.text)) : pair;
        inner = count == 1 ? signs_of(gap) : inner;
        if (count > 0 && (signs_of(gap) == inner) != (count % 2 == 1)) {
            return true;
        }
        is_set_off |= count > 0 && count % 2 == 0 &&
                      (signs_of(gap) || !span_has(gap, '\n') || inner & ~signs_of(span_of(",;|")));
        previous = token.text;
        count++;
    }
    return count < FEWEST_NUMBERS || count % 2 || !is_set_off ||
           input_refuse(sample->input, pair.at,
                        "the numbers come in pairs, such as \"%.*s\"; write a process and its page "
                        "as 2:0, or if each is a page, use --input-format pages",
                        SPAN_ARGS(pair));
}

/* "0 2621440 1 1491456 ...": every other number is 0 or 1, among numbers far larger. */
static bool check_codes(Sample *sample, Span list) {
    enum { FEWEST_NUMBERS = 12, WIDE_DIGITS = 4 };
    struct {
        size_t zeros, ones, wide;
    } places[2] = {{0}};
    Scanner scanner = {.rest = list};
    size_t count = 0;
    for (Token token; count < MOST_SAMPLED && (token = scanner_next(&scanner)).kind == TOKEN_WORD;
         count++) {
        places[count % 2].zeros += span_is(token.text, "0");
        places[count % 2].ones += span_is(token.text, "1");
        places[count % 2].wide += token.text.length >= WIDE_DIGITS;
    }
    bool has_codes = false;
    for (size_t i = 0; i < 2; i++) {
        has_codes |= places[i].zeros && places[i].ones &&
                     (places[i].zeros + places[i].ones) * 2 == count &&
                     places[1 - i].wide * 4 > count;
    }
    return count < FEWEST_NUMBERS || !has_codes ||
           input_refuse(sample->input, span_trim(list).at,
                        "every other number is 0 or 1, which may mean read and write; put each "
                        "pair on a line and give --write-column, or if each is a page, use "
                        "--input-format pages");
}

/* A frame count, marks or a page number of the paper, under a list. */
static bool check_last_number(Sample *sample, Span list) {
    list = span_trim(list);
    size_t digits = 0;
    while (digits < list.length && is_digit(list.at[list.length - digits - 1])) {
        digits++;
    }
    Span number = span_skip(list, list.length - digits);
    Span above = span_trim(span_head(list, list.length - digits));
    size_t breaks = span_count(span_between(span_end(above), number.at), '\n');
    Span line = above;
    while (span_has(line, '\n')) {
        span_cut(&line, '\n');
    }
    bool is_first_line = line.at == above.at;
    uint64_t value = 0;
    uint32_t frames = sample->settings->frame_count;
    bool could_be_frames = !frames || (span_to_number(number, 10, &value) && value == frames);
    bool is_apart = breaks > 1 ||
                    (breaks == 1 && could_be_frames && is_first_line && span_count(line, ',') > 1 &&
                     !sample->labelled_by_key && !sample->notes.length);
    return !(sample->input->at_end && number.length && is_apart && count_words(line).others > 2 &&
             span_last(line) != ',') ||
           input_refuse(sample->input, number.at,
                        "\"%.*s\" alone under the list could be a frame count or a page; write "
                        "\"frames: %.*s\", or if it is a page, use --input-format pages",
                        SPAN_ARGS(number), SPAN_ARGS(number));
}

bool doubts_check(Sample *sample, Span list) {
    const Notation *notation = &sample->layout.notation;
    bool has_numbers =
        notation->words == WORDS_NUMBERS || notation->words == WORDS_DECIMAL_ADDRESSES;
    if (sample->settings->format != INPUT_AUTO || notation->with_processes ||
        notation->words == WORDS_CHARACTERS) {
        return true;
    }
    return (sample->labelled_by_key || !has_numbers || check_thousands(sample, list)) &&
           check_pairs(sample, list) && check_codes(sample, list) &&
           check_last_number(sample, list);
}
