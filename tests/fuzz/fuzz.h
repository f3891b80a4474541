/* libFuzzer's entry point. The first byte of an input chooses options; the rest is the file. */
#ifndef TESTS_FUZZ_FUZZ_H
#define TESTS_FUZZ_FUZZ_H

#include "text/error.h"

#include <stdlib.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* Each fuzzer defines these two. */
void fuzz_read(uint8_t option, Span file);
extern const uint32_t fuzz_drawn_out_one_in;

static inline void require(bool condition) {
    if (!condition) {
        abort();
    }
}

static inline void require_clear_error(const pageclock_error *error) {
    require(error->message[0] && unicode_all_printable(span_of(error->message)));
}

#endif
