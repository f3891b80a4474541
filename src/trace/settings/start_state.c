#include "trace/settings/start_state.h"

#include "engine/description.h"
#include "engine/ranking.h"

#include <stdlib.h>
#include <string.h>

#define SEPARATORS " \t,;{}[]()"

static Span value_of(const Settings *settings, SettingId id) {
    return span_trim(text_span(&settings->written[id].text));
}

static uint32_t count_items(Span list) {
    uint32_t count = 0;
    while (span_cut_word(&list, SEPARATORS).length) {
        count++;
    }
    return count;
}

static bool read_pages(Span list, PageTable *pages, pageclock_frame *frames, uint32_t count,
                       pageclock_error *error) {
    for (uint32_t i = 0; i < count; i++) {
        Span name = span_cut_word(&list, SEPARATORS);
        frames[i].page = PAGECLOCK_NO_PAGE;
        if (span_is(name, "-|-1")) {
            continue;
        }
        /* These are the first pages that the table meets, so a known name is a repeat. */
        if (pages_find(pages, name) != PAGECLOCK_NO_PAGE) {
            return error_set(error, 0, "start-pages has page %.*s in two frames", SPAN_ARGS(name));
        }
        frames[i].page = pages_intern(pages, name, error);
        if (frames[i].page == PAGECLOCK_NO_PAGE) {
            return false;
        }
    }
    return true;
}

static bool refuse_count(SettingId id, uint32_t count, uint32_t pages, pageclock_error *error) {
    return error_set(error, 0, "%s has %u value%s but start-pages has %u", setting_table[id].key,
                     count, count == 1 ? "" : "s", pages);
}

static bool read_bits(const Settings *settings, SettingId id, const pageclock_setup *setup,
                      pageclock_frame *frames, pageclock_error *error) {
    const char *key = setting_table[id].key;
    Span list = value_of(settings, id);
    if (!settings->written[id].given) {
        return true;
    }
    uint32_t count = count_items(list);
    bool run_together = count == 1 && setup->start_count > 1 && list.length == setup->start_count;
    if (!run_together && count != setup->start_count) {
        return refuse_count(id, count, setup->start_count, error);
    }
    unsigned most = id == SETTING_START_BITS ? rules_most_at_start(&setup->rules) : 1;
    for (uint32_t i = 0; i < setup->start_count; i++) {
        Span item = run_together ? (Span){list.at + i, 1} : span_cut_word(&list, SEPARATORS);
        bool empty = frames[i].page == PAGECLOCK_NO_PAGE;
        uint64_t value = 0;
        if (!(empty && span_is(item, "-")) && !setting_number(key, item, 0, most, &value, error)) {
            return false;
        }
        if (empty && value) {
            return error_set(error, 0, "%s sets a bit for frame %u, which is empty", key,
                             i + setup->rules.first_frame);
        }
        if (id == SETTING_START_BITS) {
            frames[i].referenced = (uint8_t)value;
        } else {
            frames[i].modified = value != 0;
        }
    }
    return true;
}

/* An empty frame's time is 0. */
static bool read_times(const Settings *settings, SettingId id, const pageclock_setup *setup,
                       uint32_t **times, pageclock_error *error) {
    Span list = value_of(settings, id);
    if (!settings->written[id].given) {
        return true;
    }
    if (count_items(list) != setup->start_count) {
        return refuse_count(id, count_items(list), setup->start_count, error);
    }
    *times = calloc(setup->start_count + 1, sizeof **times);
    if (!*times) {
        return error_out_of_memory(error);
    }
    for (uint32_t i = 0; i < setup->start_count; i++) {
        Span item = span_cut_word(&list, SEPARATORS);
        bool empty = setup->start[i].page == PAGECLOCK_NO_PAGE;
        uint64_t time = 0;
        if (!(empty && span_is(item, "-")) &&
            !setting_number(setting_table[id].key, item, 0, PAGECLOCK_MAX_TIME - 1, &time, error)) {
            return false;
        }
        (*times)[i] = empty ? 0 : (uint32_t)time;
    }
    return true;
}

/* Such times are probably ages, or in each other's columns. */
static bool check_used_after_loaded(const pageclock_setup *setup, const PageTable *pages,
                                    pageclock_error *error) {
    for (uint32_t i = 0; setup->start_loaded && setup->start_used && i < setup->start_count; i++) {
        if (setup->start_used[i] < setup->start_loaded[i]) {
            return error_set(error, 0, "page %s was last used at %u, before it was loaded at %u",
                             pages_name(pages, setup->start[i].page), setup->start_used[i],
                             setup->start_loaded[i]);
        }
    }
    return true;
}

static bool read_start_time(const Settings *settings, pageclock_setup *setup,
                            pageclock_error *error) {
    const uint32_t *times = setup_start_times(setup, TIME_USED);
    bool given = settings->written[SETTING_START_TIME].given;
    uint64_t latest = 0;
    for (uint32_t i = 0; times && i < setup->start_count; i++) {
        latest = times[i] > latest ? times[i] : latest;
    }
    uint64_t time = latest + 1;
    if (given &&
        !setting_number(times ? "start-time, which no page's time is after," : "start-time",
                        value_of(settings, SETTING_START_TIME), latest, PAGECLOCK_MAX_TIME, &time,
                        error)) {
        return false;
    }
    setup->has_start_time = given || times;
    setup->start_time = setup->has_start_time ? (uint32_t)time : 0;
    return true;
}

static bool read_all_times(const Settings *settings, const PageTable *pages, pageclock_setup *setup,
                           StartState *start, pageclock_error *error) {
    if (!read_times(settings, SETTING_START_LOADED, setup, &start->loaded, error)) {
        return settings_blame(settings, SETTING_START_LOADED, error);
    }
    bool ok = read_times(settings, SETTING_START_USED, setup, &start->used, error);
    setup->start_loaded = start->loaded;
    setup->start_used = start->used;
    if (!ok || !check_used_after_loaded(setup, pages, error)) {
        return settings_blame(settings, SETTING_START_USED, error);
    }
    return read_start_time(settings, setup, error) ||
           settings_blame(settings, SETTING_START_TIME, error);
}

static bool rearrange(void *items, size_t size, const RankedFrame *order, uint32_t count) {
    char *copy = items ? malloc(size * count + 1) : NULL;
    if (copy) {
        memcpy(copy, items, size * count);
        for (uint32_t i = 0; i < count; i++) {
            memcpy((char *)items + i * size, copy + order[i].frame * size, size);
        }
    }
    bool ok = copy || !items;
    free(copy);
    return ok;
}

/* Empty frames go last. */
static bool put_in_load_order(StartState *start, uint32_t count) {
    RankedFrame *order = calloc(count + 1, sizeof *order);
    if (!order) {
        return false;
    }
    for (uint32_t i = 0; i < count; i++) {
        order[i] = (RankedFrame){
            start->frames[i].page == PAGECLOCK_NO_PAGE ? UINT64_MAX : start->loaded[i], i};
    }
    frames_sort(order, count);
    start->is_in_load_order = rearrange(start->frames, sizeof *start->frames, order, count) &&
                              rearrange(start->loaded, sizeof *start->loaded, order, count) &&
                              rearrange(start->used, sizeof *start->used, order, count);
    free(order);
    return start->is_in_load_order;
}

static bool read_hand(const Settings *settings, pageclock_setup *setup, pageclock_error *error) {
    uint64_t first = setup->rules.first_frame;
    uint64_t frames = setup->frame_count ? setup->frame_count : PAGECLOCK_MAX_FRAMES;
    uint64_t number = first;
    if (settings->written[SETTING_START_HAND].given &&
        !setting_number("start-hand, a frame's number,", value_of(settings, SETTING_START_HAND),
                        first, first + frames - 1, &number, error)) {
        return false;
    }
    setup->start_hand = (pageclock_frame_index)(number - first);
    return true;
}

bool start_state_read(const Settings *settings, PageTable *pages, pageclock_setup *setup,
                      StartState *start, pageclock_error *error) {
    Span list = value_of(settings, SETTING_START_PAGES);
    setup->start_count = count_items(list);
    setup->start = start->frames = calloc(setup->start_count + 1, sizeof *start->frames);
    if (!start->frames) {
        return error_out_of_memory(error);
    }
    if (setup->frame_count && setup->start_count > setup->frame_count) {
        error_set(error, 0, "start-pages has %u pages but the frame count is %u",
                  setup->start_count, setup->frame_count);
        return settings_blame(settings, SETTING_START_PAGES, error);
    }
    if (!read_pages(list, pages, start->frames, setup->start_count, error)) {
        return settings_blame(settings, SETTING_START_PAGES, error);
    }
    for (SettingId id = SETTING_START_BITS; id <= SETTING_START_DIRTY; id++) {
        if (!read_bits(settings, id, setup, start->frames, error)) {
            return settings_blame(settings, id, error);
        }
    }
    if (!read_hand(settings, setup, error)) {
        return settings_blame(settings, SETTING_START_HAND, error);
    }
    return read_all_times(settings, pages, setup, start, error) &&
           (!start->loaded || settings->written[SETTING_START_HAND].given ||
            put_in_load_order(start, setup->start_count) || error_out_of_memory(error));
}

void start_state_free(StartState *start) {
    free(start->frames);
    free(start->loaded);
    free(start->used);
}
