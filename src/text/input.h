/* A source as UTF-8 text with \n line ends, whatever its encoding, a buffer at a time. */
#ifndef TEXT_INPUT_H
#define TEXT_INPUT_H

#include "text/encoding.h"
#include "text/source.h"

#include <iconv.h>

enum {
    INPUT_BUFFER_BYTES = 1 << 18,
    INPUT_PADDING = 128, /* readable past the end of any chunk, for word-at-a-time scanning */
};

typedef struct {
    Source *source;
    pageclock_error *error;
    char *bytes;
    size_t length;
    bool at_end;       /* nothing follows what is in the buffer */
    uint64_t line;     /* of bytes[0] */
    uint64_t consumed; /* bytes before bytes[0] */
    size_t handed;     /* bytes of the buffer that the last chunk stood for */
    Encoding encoding;
    bool is_decoding;
    iconv_t converter;
    char *undecoded;
    size_t undecoded_length;
    bool source_ended;
    bool is_flushed; /* the converter has given its last */
    bool after_return;
} Input;

/* Fills the buffer, which the caller may study and blank in places before it asks for chunks.
 * `encoding` is the user's, or NULL. Close the input whether or not this succeeds. */
bool input_open(Input *input, Origin origin, const char *encoding, pageclock_progress progress,
                pageclock_error *error);
void input_close(Input *input);

/* Folds the look-alike characters in the buffer now, for those who study it. */
void input_fold_window(Input *input);

/* The next piece, with look-alike characters folded. It ends at a line end if it can, else after
 * a separator, and is the last when `at_end` is set. */
bool input_next_chunk(Input *input, Span *chunk);

/* Leaves the end of the last chunk, but not all of it, to begin the next. */
void input_give_back(Input *input, Span tail);

/* The line that a place in the buffer is on. */
uint64_t input_line_at(const Input *input, const char *place);
/* Points the error that was just set at a place in the buffer. Returns false. */
bool input_blame(const Input *input, const char *place);
/* Sets the error, at that place in the buffer, and is false. */
#define input_refuse(input, place, ...)                                                            \
    (error_write((input)->error, 0, __VA_ARGS__), input_blame(input, place))

/* The whole of a small input, not folded. */
bool input_read_all(Origin origin, const char *named, size_t most_bytes, Text *out,
                    Encoding *encoding, pageclock_error *error);

#endif
