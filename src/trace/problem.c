/* Runs the stages of reading a problem, and owns the result. */
#include "trace/problem.h"

#include "text/unicode.h"
#include "trace/detect/detect.h"
#include "trace/read/word.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

enum {
    /* An input that runs this far ahead of its references is taken to be endless. */
    SPARE_BYTES = 1 << 26,
    BYTES_PER_REFERENCE = 1024,
    LONGEST_TITLE = 400,
};

typedef struct {
    const ReferenceSink *sink;
    bool only_start;

    pageclock_error *error;
    Settings settings;
    Input input;
    Sample sample;
    Stream stream;
    uint64_t writes;
    bool asks_next_victim;
} Job;

static bool give_overrides(Job *job, const pageclock_read_options *options) {
    for (size_t i = 0; i < options->override_count; i++) {
        const pageclock_setting *given = &options->overrides[i];
        SettingId id = setting_named(span_of(given->key));
        if (id == SETTING_COUNT) {
            return error_set(job->error, 0, "unknown setting \"%s\"", given->key);
        }
        if (!settings_give(&job->settings, id, span_of(given->value), 0, job->error)) {
            return false;
        }
    }
    return true;
}

static bool keep_encoding(Job *job, struct pageclock_storage *storage) {
    const Written *named = &job->settings.written[SETTING_ENCODING];
    if (!named->given) {
        return true;
    }
    if (!encoding_exists(text_string(&named->text))) {
        error_set(job->error, 0, "this system knows no encoding \"%.*s\"; iconv -l lists them",
                  SPAN_ARGS(text_span(&named->text)));
        return settings_blame(&job->settings, SETTING_ENCODING, job->error);
    }
    storage->encoding = strdup(text_string(&named->text));
    return storage->encoding || error_out_of_memory(job->error);
}

static uint32_t count_writes(const pageclock_reference *references, size_t count) {
    uint32_t writes = 0;
    for (size_t i = 0; i < count; i++) {
        writes += pageclock_reference_writes(references[i]);
    }
    return writes;
}

/* The last reference stays behind, since its write mark may be in the next chunk. */
static bool hand_on(Job *job) {
    Stream *stream = &job->stream;
    size_t kept = job->input.at_end || stream->count == 0 ? 0 : 1;
    size_t count = stream->count - kept;
    job->writes += count_writes(stream->references, count);
    pageclock_reference last = kept ? stream->references[count] : 0;
    uint32_t ticks = 0;
    while (ticks < stream->tick_count && stream->ticks[ticks] <= stream->handed_on + count) {
        ticks++;
    }
    ReferenceBatch batch = {stream->references,   stream->capacity, (uint32_t)count,
                            stream->pages->count, stream->ticks,    ticks};
    bool ok = job->sink->take(job->sink->context, &batch);
    if (ticks) {
        stream->tick_count -= ticks;
        stream->ticks_handed_on += ticks;
        memmove(stream->ticks, stream->ticks + ticks, stream->tick_count * sizeof *stream->ticks);
    }
    stream->references = batch.references;
    stream->capacity = batch.capacity;
    if (!ok || !RESERVE(stream->references, &stream->capacity, 1)) {
        return error_out_of_memory(job->error);
    }
    stream->references[0] = last;
    stream->handed_on += count;
    stream->count = kept;
    return true;
}

static uint64_t total_read(const Job *job) {
    return job->stream.handed_on + job->stream.count;
}

/* A start state without references asks which page goes next. */
static bool add_one_fault(Job *job) {
    Stream *stream = &job->stream;
    pageclock_page page = pages_add_new(stream->pages, job->error);
    if (page == PAGECLOCK_NO_PAGE || !references_reserve(stream, 1)) {
        return false;
    }
    stream->references[stream->count++] = pageclock_reference_to(page, false);
    job->asks_next_victim = true;
    return true;
}

static bool read_references(Job *job) {
    do {
        if (!stream_read_chunk(&job->stream)) {
            return false;
        }
        if (job->input.consumed > SPARE_BYTES + total_read(job) * BYTES_PER_REFERENCE) {
            return error_set(job->error, job->input.line,
                             "over %d MB of text with next to no references in it",
                             SPARE_BYTES >> 20);
        }
        bool asks_next_victim = job->input.at_end && !total_read(job) && job->stream.pages->count;
        if ((asks_next_victim && !add_one_fault(job)) || (job->sink && !hand_on(job))) {
            return false;
        }
    } while (!job->input.at_end && !job->only_start);
    job->writes += count_writes(job->stream.references, job->stream.count);
    return true;
}

static bool check_length(Job *job) {
    uint64_t total = total_read(job);
    uint64_t promised = job->sample.promised;
    if (total == 0) {
        Span text = span_trim((Span){job->input.bytes, job->input.length});
        return error_set(job->error, text.length ? input_line_at(&job->input, text.at) : 1,
                         "there are no references; write them as \"references: 7 0 1 2\"");
    }
    return !promised || promised == total || !job->input.at_end ||
           error_set(job->error, 1,
                     "the length is given as %" PRIu64 " but %" PRIu64 " references follow",
                     promised, total);
}

static void add_skipped(uint64_t count, const char *noun, Text *out) {
    if (count) {
        text_add(out, ", ");
        text_add_count(out, count, noun);
        text_add(out, " skipped");
    }
}

static void add_reading(const Job *job, const pageclock_setup *setup, Text *out) {
    uint64_t first = job->sample.lone_first_number;
    text_add(out, job->input.at_end ? "" : "a long trace that begins with ");
    if (job->asks_next_victim) {
        text_addf(out, "no references, so one fault on a new page %s",
                  pages_name(job->stream.pages, setup->page_count - 1));
    } else {
        text_add_count(out, setup->reference_count, "reference");
        text_add(out, ", ");
        text_add_count(out, setup->page_count, "page");
    }
    if (job->writes) {
        text_add(out, ", ");
        text_add_count(out, job->writes, "write");
    }
    if (setup->tick_count) {
        text_add(out, ", ");
        text_add_count(out, setup->tick_count, "tick");
    }
    unicode_add_printable(out, text_span(&job->sample.notes));
    add_skipped(job->stream.scanner.phase_lines, "dividing line", out);
    add_skipped(job->stream.cache_commands, "cache command", out);
    text_add(out, job->stream.closed_by_minus_one ? ", -1 ends the list" : "");
    if (setup->reference_count > 2 && first == setup->reference_count - 1) {
        text_addf(out,
                  ", the leading %" PRIu64
                  " is a page (if it is the length, use --first-line length)",
                  first);
    }
    const Text *choices = &job->sample.frame_choices;
    if (choices->length) {
        text_addf(out, "; the text names %s frames", text_string(choices));
    }
    unicode_add_printable(out, text_span(&job->sample.advice));
}

static bool describe(const Job *job, pageclock_problem *problem) {
    Text title = {0};
    Text reading = {0};
    Span written = span_trim(text_span(&job->settings.written[SETTING_TITLE].text));
    bool is_garbled = job->input.encoding.is_unknown && !span_all(written, is_ascii);
    text_add(&title, "");
    unicode_add_printable(&title, unicode_head(written, is_garbled ? 0 : LONGEST_TITLE));
    add_reading(job, &problem->setup, &reading);
    problem->title = title.bytes;
    problem->reading = reading.bytes;
    problem->has_writes = job->writes > 0;
    for (uint32_t i = 0; i < problem->setup.start_count; i++) {
        problem->has_writes |= problem->setup.start[i].modified;
    }
    return !(title.failed || reading.failed || job->sample.notes.failed ||
             job->sample.advice.failed) ||
           error_out_of_memory(job->error);
}

/* Format 1 saved "10" and "0xa" as two pages, and must open so. It wrote its references as names
 * unless all were decimal, and then only a start state, with all its keys, could be in hex. */
static bool keeps_bases_apart(const Job *job) {
    const Notation *notation = &job->sample.layout.notation;
    const Written *written = job->settings.written;
    return notation->literal ||
           (notation->words == WORDS_NUMBERS && job->sample.labelled_by_key &&
            written[SETTING_START_BITS].line && written[SETTING_START_HAND].line);
}

static bool run(Job *job, Origin origin, const pageclock_read_options *options,
                pageclock_problem *problem) {
    struct pageclock_storage *storage = problem->storage;
    pageclock_setup *setup = &problem->setup;
    job->sample = (Sample){.input = &job->input, .settings = &job->settings, .error = job->error};
    if (!give_overrides(job, options) || !keep_encoding(job, storage) ||
        !input_open(&job->input, origin, storage->encoding, options->progress, job->error) ||
        !detect_layout(&job->sample)) {
        return false;
    }
    setup->rules = job->settings.rules;
    text_add_span(&storage->frame_choices, text_span(&job->sample.frame_choices));
    setup->frame_count = job->settings.frame_count;
    storage->pages.in_hex = job->sample.layout.notation.words == WORDS_HEX_ADDRESSES;
    storage->pages.keeps_bases_apart = keeps_bases_apart(job);
    if (!start_state_read(&job->settings, &storage->pages, setup, &storage->start, job->error)) {
        return false;
    }
    setup->page_count = storage->pages.count;
    if (!setup->frame_count && job->input.at_end &&
        !span_trim(sample_window(&job->sample)).length) {
        setup->frame_count = setup->start_count ? problem_least_frames(setup) : 0;
    }
    if (job->sink && !job->sink->begin(job->sink->context, setup)) {
        job->sink = NULL;
    }
    job->stream =
        (Stream){.input = &job->input, .pages = &storage->pages, .layout = job->sample.layout};
    if (!stream_open(&job->stream) || !read_references(job) || !check_length(job)) {
        return false;
    }
    storage->pages.keeps_bases_apart = false; /* an answer may use either */
    setup->reference_count = (uint32_t)total_read(job);
    storage->asks_next_victim = job->asks_next_victim;
    setup->page_count = storage->pages.count;
    setup->tick_count = job->stream.ticks_handed_on + job->stream.tick_count;
    if (!job->sink) {
        setup->ticks = storage->ticks = job->stream.ticks;
        job->stream.ticks = NULL;
        setup->references = storage->references = job->stream.references;
        job->stream.references = NULL;
    }
    return describe(job, problem);
}

/* Of an input in an unknown encoding, which is harmless in comments. `problem` is NULL after an
 * error. */
static bool shows_garbled_text(const pageclock_problem *problem, const pageclock_error *error) {
    if (!problem) {
        return !error->cancelled && !span_all(span_of(error->message), is_ascii);
    }
    return !span_all(text_span(&problem->storage->pages.names), is_ascii) ||
           !span_all(span_of(problem->reading), is_ascii);
}

static pageclock_problem *carry_out(Job job, Origin origin, const pageclock_read_options *options,
                                    pageclock_error *error) {
    static const pageclock_read_options no_options = {0};
    error_begin(error, origin_label(origin));
    pageclock_problem *problem = calloc(1, sizeof *problem);
    if (problem) {
        problem->storage = calloc(1, sizeof *problem->storage);
    }
    if (!problem || !problem->storage) {
        free(problem);
        error_out_of_memory(error);
        return NULL;
    }
    job.error = error;
    bool ok = run(&job, origin, options ? options : &no_options, problem);
    if (job.input.encoding.is_unknown && shows_garbled_text(ok ? problem : NULL, error)) {
        ok = encoding_ask_for_name(error);
    }
    if (!ok) {
        pageclock_problem_free(problem);
        problem = NULL;
    }
    stream_close(&job.stream);
    sample_free(&job.sample);
    input_close(&job.input);
    settings_free(&job.settings);
    return problem;
}

pageclock_problem *problem_read(Origin origin, const pageclock_read_options *options,
                                const ReferenceSink *sink, pageclock_error *error) {
    return carry_out((Job){.sink = sink}, origin, options, error);
}

pageclock_problem *problem_preview(Origin origin, pageclock_error *error) {
    return carry_out((Job){.only_start = true}, origin, NULL, error);
}

pageclock_problem *pageclock_problem_read_file(const char *path,
                                               const pageclock_read_options *options,
                                               pageclock_error *error) {
    return problem_read((Origin){.name = path}, options, NULL, error);
}

pageclock_problem *pageclock_problem_read_text(const char *name, const char *text, size_t length,
                                               const pageclock_read_options *options,
                                               pageclock_error *error) {
    return problem_read((Origin){name, text ? (Span){text, length} : span_of("")}, options, NULL,
                        error);
}

void pageclock_problem_free(pageclock_problem *problem) {
    if (problem) {
        pages_free(&problem->storage->pages);
        free(problem->storage->references);
        free(problem->storage->ticks);
        start_state_free(&problem->storage->start);
        free(problem->storage->encoding);
        text_free(&problem->storage->frame_choices);
        free(problem->storage);
        free(problem->title);
        free(problem->reading);
        free(problem);
    }
}

const char *pageclock_problem_page_name(const pageclock_problem *problem, pageclock_page page) {
    return pages_name(&problem->storage->pages, page);
}

uint32_t problem_least_frames(const pageclock_setup *setup) {
    return setup->start_count > setup->start_hand ? setup->start_count : setup->start_hand + 1;
}

void problem_add_reference(const pageclock_problem *problem, pageclock_reference reference,
                           Text *out) {
    Span name = span_of(pageclock_problem_page_name(problem, pageclock_reference_page(reference)));
    text_add_span(out, name);
    if (pageclock_reference_writes(reference)) {
        text_add(out, span_all(name, is_digit) ? "w" : "(w)");
    }
}
