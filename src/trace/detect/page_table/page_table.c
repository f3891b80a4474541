/* Turns a page table into the start-* settings, and blanks it. */
#include "engine/description.h"
#include "engine/ranking.h"
#include "trace/detect/page_table/shapes.h"
#include "trace/detect/passes.h"

#include <inttypes.h>

typedef struct {
    Sample *sample;
    FactTable table;
    RankedFrame *resident; /* places in the table, ranked by the number of their frame */
    uint32_t count;
    bool used[FACT_KINDS];
    bool is_renumbered;
} Taking;

static bool is_given(const Taking *taking, SettingId id) {
    return taking->sample->settings->written[id].given;
}

static Span value_at(const Taking *taking, const FactLane *lane, size_t index) {
    return fact_value(&taking->table, lane, index);
}

static bool check_values(const Taking *taking, const FactLane *lane, size_t index) {
    Span value = value_at(taking, lane, index);
    bool is_bit =
        lane->fact == FACT_BIT || lane->fact == FACT_MODIFIED || lane->fact == FACT_PRESENT;
    bool is_time = lane->fact == FACT_LOADED || lane->fact == FACT_USED;
    bool fits = is_bit ? bit_of(value) != NULL
                       : !is_time || span_all(value, is_digit) || span_is(value, "-");
    return fits ||
           input_refuse(taking->sample->input, value.at, "\"%.*s\" under \"%.*s\" is not %s",
                        SPAN_ARGS(value), SPAN_ARGS(lane->name),
                        is_bit ? "0 or 1" : "a time, which is a whole number");
}

static bool find_residents(Taking *taking) {
    const FactTable *table = &taking->table;
    const FactLane *present = fact_lane(table, FACT_PRESENT);
    const FactLane *frames = fact_lane(table, FACT_FRAME);
    for (size_t i = 0; i < table->page_count; i++) {
        for (size_t lane = 0; lane < table->lane_count; lane++) {
            if (!check_values(taking, &table->lanes[lane], i)) {
                return false;
            }
        }
        bool is_absent = (present && span_is(span_of(bit_of(value_at(taking, present, i))), "0")) ||
                         (frames && span_is(value_at(taking, frames, i), "-"));
        taking->resident[taking->count] = (RankedFrame){.frame = (uint32_t)i};
        taking->count += !is_absent;
    }
    taking->used[FACT_PRESENT] = true;
    return taking->count || input_refuse(taking->sample->input, table->start->text.at,
                                         "no page of this page table is in memory");
}

static bool number_frames(Taking *taking, const FactLane *frames) {
    for (uint32_t i = 0; i < taking->count; i++) {
        Span name = value_at(taking, frames, taking->resident[i].frame);
        bool is_hex = span_drop_prefix(&name, "0x") || span_drop_suffix(&name, "h");
        if (!span_to_number(name, is_hex ? 16 : 10, &taking->resident[i].rank)) {
            return false;
        }
    }
    frames_sort(taking->resident, taking->count);
    return true;
}

/* Unless load times order the ring, the table's frames do, and start-hand names one of those. */
static bool place_by_frames(Taking *taking) {
    Settings *settings = taking->sample->settings;
    const FactLane *frames = fact_lane(&taking->table, FACT_FRAME);
    bool has_loads =
        fact_lane(&taking->table, FACT_LOADED) || is_given(taking, SETTING_START_LOADED);
    if (!frames || (has_loads && !is_given(taking, SETTING_START_HAND)) ||
        !number_frames(taking, frames)) {
        return true;
    }
    taking->used[FACT_FRAME] = true;
    uint64_t first = taking->resident[0].rank;
    if (first <= 1 && !is_given(taking, SETTING_FIRST_FRAME)) {
        settings->rules.first_frame = (uint8_t)first;
    }
    taking->is_renumbered = first != settings->rules.first_frame ||
                            taking->resident[taking->count - 1].rank != first + taking->count - 1;
    Text *hand = &settings->written[SETTING_START_HAND].text;
    uint64_t number = 0;
    for (uint32_t i = 0;
         i < taking->count && span_to_number(span_trim(text_span(hand)), 10, &number); i++) {
        if (taking->resident[i].rank == number) {
            text_setf(hand, "%u", i + settings->rules.first_frame);
            return true;
        }
    }
    if (!is_given(taking, SETTING_START_HAND)) {
        return true;
    }
    error_set(taking->sample->error, 0,
              "start-hand must be a frame of the page table, such as %" PRIu64, first);
    return settings_blame(settings, SETTING_START_HAND, taking->sample->error);
}

static bool give(Taking *taking, SettingId id, const FactLane *lane) {
    Sample *sample = taking->sample;
    if (!lane) {
        return true;
    }
    Text list = {0};
    for (uint32_t i = 0; i < taking->count; i++) {
        Span value = value_at(taking, lane, taking->resident[i].frame);
        text_separate(&list, " ");
        text_add_span(&list, lane->fact == FACT_BIT || lane->fact == FACT_MODIFIED
                                 ? span_of(bit_of(value))
                                 : value);
    }
    taking->used[lane->fact] = !is_given(taking, id);
    bool ok = list.failed ? error_out_of_memory(sample->error)
                          : settings_give(sample->settings, id, text_span(&list),
                                          input_line_at(sample->input, lane->first->text.at),
                                          sample->error);
    text_free(&list);
    return ok;
}

/* A start state gives only a policy's first field, so a count is that or nothing. */
static bool give_first_field(Taking *taking) {
    const pageclock_rules *rules = &taking->sample->settings->rules;
    const FactLane *counts = fact_lane(&taking->table, FACT_COUNT);
    if (counts && policy_second_field(rules->policy)->is_binary) {
        return input_refuse(taking->sample->input, counts->name.at,
                            "a start state cannot give the counters of %s; give the references and "
                            "ticks that lead to them",
                            rules->policy->title);
    }
    return give(taking, SETTING_START_BITS,
                counts && rules_most_at_start(rules) > 1 ? counts
                                                         : fact_lane(&taking->table, FACT_BIT));
}

static void note_lanes(const Taking *taking, const FactLane *pages) {
    static const char *const names[FACT_KINDS] = {[FACT_BIT] = "R",
                                                  [FACT_COUNT] = "counts",
                                                  [FACT_MODIFIED] = "M",
                                                  [FACT_LOADED] = "loaded",
                                                  [FACT_USED] = "last use"};
    const FactTable *table = &taking->table;
    Text *notes = &taking->sample->notes;
    const char *separator = " (";
    sample_note(taking->sample, "a page table with ");
    text_add_count(notes, taking->count,
                   taking->count < table->page_count ? "resident page" : "row");
    for (const FactLane *lane = table->lanes; lane < table->lanes + table->lane_count; lane++) {
        if (names[lane->fact] && taking->used[lane->fact]) {
            text_addf(notes, "%s%s", separator, names[lane->fact]);
            separator = ", ";
        }
    }
    text_add(notes, separator[0] == ',' ? ")" : "");
    for (const FactLane *lane = table->lanes; lane < table->lanes + table->lane_count; lane++) {
        if (lane == pages ? lane->fact != FACT_PAGE
                          : lane->fact == FACT_OTHER || !taking->used[lane->fact]) {
            sample_note(taking->sample, "\"%.*s\" %s", SPAN_ARGS(lane->name),
                        lane == pages ? "taken as the pages" : "ignored");
        }
    }
    bool has_times = is_given(taking, SETTING_START_TIME) ||
                     is_given(taking, SETTING_START_LOADED) || is_given(taking, SETTING_START_USED);
    if (!has_times && policy_fields(taking->sample->settings->rules.policy)->time != TIME_NONE) {
        text_add(&taking->sample->advice,
                 "; it has no times, so the order of the frames stands for them");
    }
    if (taking->is_renumbered) {
        sample_note(taking->sample, "frames renumbered from %u",
                    taking->sample->settings->rules.first_frame);
    }
}

static size_t line_breaks_before(const Entry *entry) {
    return span_count(span_between(span_end(entry[-1].text), entry->text.at), '\n');
}

/* A row could be the reference string, and the string a row. */
static bool check_end(Sample *sample, const FactTable *table) {
    const Entry *first = table->lanes[0].first;
    bool is_in_rows = table->stride > 1 && first->starts_line && !first[1].starts_line;
    for (size_t row = 2; is_in_rows && row < table->page_count; row++) {
        const Entry *line = first + row * table->stride;
        Span gap = span_between(span_end(line[-1].text), line->text.at);
        if (line_breaks_before(line) > line_breaks_before(first + table->stride) &&
            !span_trim(gap).length) {
            return input_refuse(sample->input, line->text.at,
                                "this could be more of the page table or the string; delete the "
                                "blank line above it, or begin it with \"references:\"");
        }
    }
    return !is_in_rows || line_breaks_before(table->end) != 1 || !looks_like_row(table->end) ||
           input_refuse(sample->input, table->end->text.at,
                        "this row does not have the %zu cells of the page table; if it is the "
                        "string, begin it with \"references:\"",
                        table->lane_count);
}

static const char *line_end(const Sample *sample, const Entry *entry) {
    Span rest = span_between(entry->text.at, span_end(sample_window(sample)));
    return span_end(span_cut(&rest, '\n'));
}

static bool take(Taking *taking) {
    Sample *sample = taking->sample;
    const FactTable *table = &taking->table;
    const FactLane *pages = fact_lane(table, fact_lane(table, FACT_PAGE) ? FACT_PAGE : FACT_FRAME);
    pages = pages ? pages : table->lanes;
    if (!check_end(sample, table) || !find_residents(taking) || !place_by_frames(taking) ||
        !give(taking, SETTING_START_PAGES, pages) || !give_first_field(taking) ||
        !give(taking, SETTING_START_DIRTY, fact_lane(table, FACT_MODIFIED)) ||
        !give(taking, SETTING_START_LOADED, fact_lane(table, FACT_LOADED)) ||
        !give(taking, SETTING_START_USED, fact_lane(table, FACT_USED))) {
        return false;
    }
    note_lanes(taking, pages);
    sample->settings->frame_count =
        sample->settings->frame_count ? sample->settings->frame_count : taking->count;
    sample->has_page_table = true;
    sample_blank(sample, span_between(table->start->text.at, table->end->starts_line
                                                                 ? line_end(sample, table->end - 1)
                                                                 : table->end->text.at));
    return true;
}

bool page_table_read(Sample *sample) {
    const Settings *settings = sample->settings;
    if (settings->format == INPUT_NAMES || settings->format == INPUT_PAGES ||
        settings_name_a_column(settings) || settings->written[SETTING_START_PAGES].given) {
        return true;
    }
    Entry *entries = entries_cut(sample_window(sample));
    Taking taking = {.sample = sample};
    bool ok = entries || error_out_of_memory(sample->error);
    bool is_found = ok && fact_table_find(entries, &taking.table);
    if (is_found && !sample->input->at_end && !taking.table.end->text.length) {
        ok = input_refuse(sample->input, taking.table.start->text.at,
                          "this page table is longer than the limit of %d KB; if its rows are "
                          "references, choose them with --column",
                          INPUT_BUFFER_BYTES >> 10);
    } else if (is_found) {
        taking.resident = calloc(taking.table.page_count + 1, sizeof *taking.resident);
        ok = taking.resident ? take(&taking) : error_out_of_memory(sample->error);
    } else if (ok && sample->input->at_end) {
        const Entry *heading = fact_table_find_unreadable(entries);
        ok = !heading ||
             input_refuse(sample->input, heading->text.at,
                          "this looks like a page table, but its names do not fit its columns; set "
                          "them apart with bars, as in \"Page | Loaded | Last use | R | M\", or if "
                          "they are references, choose them with --column");
    }
    free(taking.resident);
    free(entries);
    return ok;
}
