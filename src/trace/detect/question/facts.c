#include "trace/detect/question/facts.h"

#include <inttypes.h>

bool frame_count_take(Sample *sample, const Amounts *counts) {
    Settings *settings = sample->settings;
    if (counts->count == 1 && !settings->frame_count) {
        if (counts->values[0] > PAGECLOCK_MAX_FRAMES) {
            return input_refuse(sample->input, counts->quote.at,
                                "the frame count must be at most %u", PAGECLOCK_MAX_FRAMES);
        }
        settings->frame_count = (uint32_t)counts->values[0];
        sample_note(sample, "frames from \"");
        words_add(counts->quote, &sample->notes);
        text_add(&sample->notes, "\"");
    }
    for (size_t i = 0; counts->count > 1 && i < counts->count; i++) {
        text_separate(&sample->frame_choices, i + 1 < counts->count ? ", " : " and ");
        text_addf(&sample->frame_choices, "%" PRIu64, counts->values[i]);
    }
    if (counts->count == 1 && counts->values[0] != settings->frame_count) {
        text_add(&sample->advice, "; the frame count overrides \"");
        words_add(counts->quote, &sample->advice);
        text_add(&sample->advice, "\"");
    }
    return true;
}

typedef enum { SAID_NEITHER, SAID_PAGES, SAID_ADDRESSES } Said;

/* "The page address stream" is of pages. */
static Said what_the_string_is(Run string) {
    for (const Piece *word; (word = run_introducer(string)); string.first = word) {
        if (word->cues & CUE_ADDRESS && !span_is(word[1].text, "space|空间")) {
            return word[-1].senses & SENSE_PAGE ? SAID_PAGES : SAID_ADDRESSES;
        }
        if (word->senses & SENSE_PAGE && !(word[1].senses & SENSE_VICTIM) &&
            !(word[1].cues & CUE_SIZE) && !(word[-1].cues & (CUE_BYTES | CUE_EACH))) {
            return SAID_PAGES;
        }
        if (starts_sentence(word)) {
            break;
        }
    }
    return SAID_NEITHER;
}

bool page_size_take(Sample *sample, const Amounts *sizes, Run string, Company company) {
    Settings *settings = sample->settings;
    uint64_t largest = 0;
    bool is_in_hex = false;
    for (const Piece *piece = string.first; piece && piece <= string.last; piece++) {
        is_in_hex |= word_is_address(piece->text);
        largest = piece->value > largest && !string.is_one_word ? piece->value : largest;
    }
    Said said = string.first ? what_the_string_is(string) : SAID_NEITHER;
    /* "Address trace" may head any exercise. Dividing its numbers would make them all one page. */
    if (said == SAID_ADDRESSES && company == UNDER_A_TITLE && !is_in_hex && !sizes->count &&
        !settings->page_size && largest < sample_page_size(sample) && sample->input->at_end) {
        said = SAID_PAGES;
        text_add(&sample->advice, settings->format == INPUT_AUTO ? ADDRESS_ADVICE : "");
    }
    bool exceeds_a_page = sizes->count && largest >= sizes->values[0];
    sample->addresses |= said == SAID_ADDRESSES || (said == SAID_NEITHER && exceeds_a_page);
    bool are_addresses = sample->addresses || is_in_hex;

    /* "Page size: 4 KB" above "Reference string: 7 0 1" is no key, but one more fact. */
    bool is_among_words = settings->written[SETTING_PAGE_SIZE].line && !sample->labelled &&
                          string.first && run_introducer(string);
    if (is_among_words && !are_addresses && largest < settings->page_size) {
        settings->page_size = 0;
    }
    if (settings->page_size || settings->format == INPUT_PAGES || !are_addresses) {
        return true;
    }
    if (sizes->count == 1) {
        settings->page_size = sizes->values[0];
        return true;
    }
    return !string.first || (!sizes->count && (company != AMONG_PROSE || is_in_hex)) ||
           input_refuse(sample->input, string.first->text.at,
                        "these are addresses, but there is no one page size; give it with "
                        "--page-size, or if they are pages, use --input-format pages");
}
