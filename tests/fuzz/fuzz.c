#include "fuzz.h"

#include <stdio.h>
#include <time.h>

enum {
    LONGEST_FRAGMENT = 12,
    SMALL_BYTES = 4000,
    GROWTH = 10,
    MOST_SLOWDOWN = 3 * GROWTH, /* where time that grows with the square would give 100 */
};

/* Below this, a ratio is mostly noise. */
#define NOTICEABLE_SECONDS 1.0

static double seconds_to_read(uint8_t option, Span input, Span fragment, size_t bytes) {
    Text text = {0};
    text_add_span(&text, input);
    while (text.length < input.length + bytes && !text.failed) {
        text_add_span(&text, fragment);
    }
    clock_t start = clock();
    fuzz_read(option, text_span(&text));
    text_free(&text);
    return (double)(clock() - start) / CLOCKS_PER_SEC;
}

/* The fuzzer's inputs are too short to be slow, so a few are drawn out by repeating their end. A
 * hash picks them, since the fuzzer would learn to pick what takes longest. */
static void require_linear_time(uint8_t option, Span input) {
    uint32_t hash = option;
    for (size_t i = 0; i < input.length; i++) {
        hash = (hash ^ (uint8_t)input.at[i]) * 16777619U; /* FNV-1a */
    }
    hash >>= 8;
    if (!input.length || hash % fuzz_drawn_out_one_in) {
        return;
    }
    size_t length = smaller(input.length, 1 + hash / fuzz_drawn_out_one_in % LONGEST_FRAGMENT);
    Span fragment = span_skip(input, input.length - length);
    double small = seconds_to_read(option, input, fragment, SMALL_BYTES);
    double large = seconds_to_read(option, input, fragment, (size_t)SMALL_BYTES * GROWTH);
    if (large > NOTICEABLE_SECONDS && large > MOST_SLOWDOWN * small) {
        fprintf(stderr,
                "slow: repeating the last %zu bytes takes %.2f s, and %d times as often %.2f s\n",
                length, small, GROWTH, large);
        abort();
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    if (size > 0) {
        Span input = {(const char *)data + 1, size - 1};
        fuzz_read(data[0], input);
        require_linear_time(data[0], input);
    }
    return 0;
}
