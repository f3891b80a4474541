/* Decides whether a tracing tool wrote the input. */
#include "trace/detect/passes.h"

enum { LINES_SAMPLED = 32, DINERO_LINES_SAMPLED = 512 };

static bool is_hex(Span word) {
    uint64_t value;
    span_drop_prefix(&word, "0x");
    return span_to_number(word, 16, &value) || word_is_null_pointer(word);
}

/* "I  0401ab70,3", " S 1ffefffff8,8". */
static bool is_lackey_line(Span line) {
    Span rest = span_skip(line, 1);
    return is_valgrind_message(line) ||
           (is_one_of(span_first(line), "ILSM") && is_space(span_first(rest)) &&
            is_hex(span_trim(span_cut(&rest, ','))) && span_all(span_trim(rest), is_digit));
}

/* "0x7f3a2c0f2d83: W 0x7ffd4f0a1e78". */
static bool is_pin_line(Span line) {
    Span instruction = span_cut(&line, ':');
    return span_is(span_head(instruction, 2), "0x") && is_hex(instruction) &&
           word_access(span_cut_word(&line, " \t")) != ACCESS_NONE &&
           is_hex(span_cut_word(&line, " \t"));
}

static bool has_line(Span text, bool (*test)(Span)) {
    for (int i = 0; i < LINES_SAMPLED; i++) {
        if (test(span_trim(span_cut(&text, '\n')))) {
            return true;
        }
    }
    return false;
}

static bool is_lackey(Span text) {
    return has_line(text, is_lackey_line);
}

static bool is_pin(Span text) {
    return has_line(text, is_pin_line);
}

/* "2 40c" or "2 0x40c". A column of processes looks the same, but is unlikely to have a 0. */
static bool is_dinero(Span text) {
    enum { READ, WRITE, FETCH, CODES = 6 };
    size_t counts[CODES] = {0};
    size_t lines = 0;
    bool is_in_hex = false;
    bool has_more_fields = false;
    bool numbers_lines = true;
    while (lines < DINERO_LINES_SAMPLED && text.length) {
        Span line = span_trim(span_cut(&text, '\n'));
        if (row_is_skipped(line)) {
            continue;
        }
        int code = span_choice(span_cut_word(&line, " \t"), "0|1|2|3|4|5");
        Span address = span_cut_word(&line, " \t");
        if (code < 0 || !is_hex(address)) {
            return false;
        }
        counts[code]++;
        numbers_lines &= (size_t)code == lines++;
        is_in_hex |= span_any(address, is_letter) && address.length >= sizeof "40c" - 1;
        has_more_fields |= line.length && !begins_comment(span_trim(line));
    }
    bool is_typical = counts[READ] || (!counts[WRITE] && !has_more_fields);
    return is_in_hex && is_typical && !(numbers_lines && lines > FETCH + 1) &&
           (counts[READ] + counts[WRITE] + counts[FETCH]) * 2 > lines &&
           (counts[FETCH] || !has_more_fields);
}

static const struct {
    Tool tool;
    InputFormat format;
    bool (*recognise)(Span text);
    const char *description;
    Fields fields;
} tools[] = {
    {TOOL_LACKEY,
     INPUT_LACKEY,
     is_lackey,
     "Valgrind lackey",
     {',', true, .count = 3, .access = 0, .page = 1, .size = 2, .process = NO_FIELD,
      .code = CODE_TRACE_WORDS}},
    {TOOL_PIN,
     INPUT_PIN,
     is_pin,
     "Pin pinatrace, column 1 (the instruction) ignored",
     {':', true, .count = 3, .access = 1, .page = 2, .size = NO_FIELD, .process = NO_FIELD,
      .code = CODE_READ_WRITE}},
    {TOOL_DINERO,
     INPUT_DINERO,
     is_dinero,
     "Dinero (1 is a write)",
     {'\t', true, .count = 2, .access = 0, .page = 1, .size = NO_FIELD, .process = NO_FIELD,
      .code = CODE_DINERO}},
};

/* Some builds of a tool add fields, such as the value that was read. */
static void count_further_fields(Sample *sample, Span text) {
    Fields *fields = &sample->layout.fields;
    TraceRow row = {.count = 0};
    while (text.length && !row.count) {
        Span line = span_cut(&text, '\n');
        if (!row_is_skipped(line) && !is_valgrind_message(line)) {
            fields_split(fields, span_cut(&line, '#'), &row);
        }
    }
    if (row.count > fields->count) {
        sample_note(sample, "the columns after column %zu ignored", fields->count);
        fields->count = row.count;
    }
}

void tool_detect(Sample *sample) {
    InputFormat format = sample->settings->format;
    Span text = span_trim(sample_window(sample));
    bool may_guess = format == INPUT_AUTO && !settings_name_a_column(sample->settings);
    for (size_t i = 0; i < COUNT_OF(tools) && !sample->layout.in_rows; i++) {
        if (format == tools[i].format || (may_guess && tools[i].recognise(text))) {
            sample->layout = (TraceLayout){
                .in_rows = true,
                .tool = tools[i].tool,
                .fields = tools[i].fields,
                .notation = {.words = WORDS_HEX_ADDRESSES, .page_size = sample_page_size(sample)}};
            sample_note(sample, "%s", tools[i].description);
            count_further_fields(sample, text);
        }
    }
}
