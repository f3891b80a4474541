#include "text/source.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/select.h>
#include <sys/stat.h>
#include <unistd.h>

#define ZLIB_CONST
#include <zlib.h>

enum {
    HELD_BYTES = 1 << 16,
    GZIP_WINDOW_BITS = 15 + 16,
    WAIT_MICROSECONDS = 50000,
    MOST_BYTES_FOR_NOTHING = 1 << 26, /* gzip data that inflates to nothing could be endless */
};

struct Source {
    int descriptor; /* -1 for memory */
    bool may_block;
    Span memory;
    uint64_t done, total;
    pageclock_progress progress;
    pageclock_error *error;
    bool gzip, member_open;
    z_stream stream; /* its input fields also track `held` when there is no gzip */
    unsigned char held[HELD_BYTES];
};

const char *origin_label(Origin origin) {
    return !origin.text.at && strcmp(origin.name, "-") == 0 ? "standard input" : origin.name;
}

static bool is_readable_soon(int descriptor) {
    fd_set readable;
    FD_ZERO(&readable);
    FD_SET(descriptor, &readable);
    struct timeval wait = {.tv_usec = WAIT_MICROSECONDS};
    int ready = select(descriptor + 1, &readable, NULL, NULL, &wait);
    return ready > 0 || (ready < 0 && errno != EINTR);
}

static bool read_raw(Source *source, void *into, size_t room, size_t *count) {
    for (;;) {
        if (!pageclock_progress_report(source->progress, source->done, source->total)) {
            source->error->cancelled = true;
            return error_set(source->error, 0, "cancelled");
        }
        if (source->descriptor < 0) {
            *count = span_head(source->memory, room).length;
            memcpy(into, source->memory.at, *count);
            source->memory = span_skip(source->memory, *count);
            break;
        }
        if (source->may_block && !is_readable_soon(source->descriptor)) {
            continue;
        }
        ssize_t got = read(source->descriptor, into, room);
        if (got >= 0) {
            *count = (size_t)got;
            break;
        }
        if (errno != EINTR && errno != EAGAIN) {
            return error_set(source->error, 0, "cannot be read: %s", strerror(errno));
        }
    }
    source->done += *count;
    return true;
}

static bool open_file(Source *source, const char *path) {
    struct stat status;
    source->descriptor = strcmp(path, "-") == 0 ? dup(STDIN_FILENO) : open(path, O_RDONLY);
    if (source->descriptor < 0 || fstat(source->descriptor, &status) != 0) {
        return errno == ENOENT ? error_set(source->error, 0, "no such file")
                               : error_set(source->error, 0, "cannot be read: %s", strerror(errno));
    }
    if (S_ISDIR(status.st_mode)) {
        return error_set(source->error, 0, "this is a folder, not a file");
    }
    source->may_block = !S_ISREG(status.st_mode) && source->descriptor < FD_SETSIZE;
    source->total = S_ISREG(status.st_mode) ? (uint64_t)status.st_size : 0;
    return true;
}

static bool detect_gzip(Source *source) {
    size_t held = 0;
    for (size_t got = 1; got > 0 && held < 2; held += got) {
        if (!read_raw(source, source->held + held, 2 - held, &got)) {
            return false;
        }
    }
    source->stream.next_in = source->held;
    source->stream.avail_in = (uInt)held;
    if (held == 2 && source->held[0] == 0x1F && source->held[1] == 0x8B) {
        source->gzip = inflateInit2(&source->stream, GZIP_WINDOW_BITS) == Z_OK;
        return source->gzip || error_out_of_memory(source->error);
    }
    return true;
}

Source *source_open(Origin origin, pageclock_progress progress, pageclock_error *error) {
    error_begin(error, origin_label(origin));
    Source *source = calloc(1, sizeof *source);
    if (!source) {
        error_out_of_memory(error);
        return NULL;
    }
    source->descriptor = -1;
    source->memory = origin.text;
    source->total = origin.text.length;
    source->progress = progress;
    source->error = error;
    if ((origin.text.at || open_file(source, origin.name)) && detect_gzip(source)) {
        return source;
    }
    source_close(source);
    return NULL;
}

void source_close(Source *source) {
    if (!source) {
        return;
    }
    if (source->gzip) {
        inflateEnd(&source->stream);
    }
    if (source->descriptor >= 0) {
        close(source->descriptor);
    }
    free(source);
}

static bool inflate_some(Source *source) {
    bool had_input = source->stream.avail_in > 0;
    int status = inflate(&source->stream, Z_NO_FLUSH);
    source->member_open = status != Z_STREAM_END;
    if (status == Z_STREAM_END) {
        inflateReset(&source->stream); /* gzip files may be joined end to end */
        return true;
    }
    if (status == Z_MEM_ERROR) {
        return error_out_of_memory(source->error);
    }
    return status == Z_OK ||
           error_set(source->error, 0, "the gzip data is %s", had_input ? "damaged" : "cut short");
}

static bool read_gzip(Source *source, char *into, size_t room, size_t *count) {
    z_stream *stream = &source->stream;
    uint64_t began = source->done;
    stream->next_out = (unsigned char *)into;
    stream->avail_out = (uInt)room;
    for (*count = 0; *count == 0; *count = room - stream->avail_out) {
        size_t got = stream->avail_in;
        if (got == 0) {
            if (!read_raw(source, source->held, HELD_BYTES, &got)) {
                return false;
            }
            stream->next_in = source->held;
            stream->avail_in = (uInt)got;
        }
        if (got == 0 && !source->member_open) {
            return true;
        }
        /* Tapes and some archivers fill the last block with zeros. */
        for (; !source->member_open && stream->avail_in && !*stream->next_in; stream->avail_in--) {
            stream->next_in++;
        }
        if ((source->member_open || stream->avail_in) && !inflate_some(source)) {
            return false;
        }
        if (source->done - began > MOST_BYTES_FOR_NOTHING) {
            return error_set(source->error, 0, "the gzip data goes on without holding any text");
        }
    }
    return true;
}

bool source_read(Source *source, char *into, size_t room, size_t *count) {
    if (source->gzip) {
        return read_gzip(source, into, room, count);
    }
    if (source->stream.avail_in > 0) {
        *into = (char)*source->stream.next_in++;
        source->stream.avail_in--;
        *count = 1;
        return true;
    }
    return read_raw(source, into, room, count);
}

bool source_is_gzip(const Source *source) {
    return source->gzip;
}
