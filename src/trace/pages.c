#include "trace/pages.h"

#include "text/unicode.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

/* A name as the table would show it. Numbers have the hash of their value, in any base. */
typedef struct {
    char bytes[PAGECLOCK_MAX_NAME_BYTES + sizeof "0x"];
    size_t length;
    uint32_t hash;
    size_t process_length; /* of the "2:" in "2:0" */
    bool is_number;
    uint64_t number;
} Spelling;

void pages_free(PageTable *pages) {
    text_free(&pages->names);
    free(pages->name_offsets);
    free(pages->slots);
    *pages = (PageTable){0};
}

const char *pages_name(const PageTable *pages, pageclock_page page) {
    return page < pages->count ? pages->names.bytes + pages->name_offsets[page] : "-";
}

bool pages_is_name(Span word) {
    size_t plain = 0; /* most names are plain numbers, which need no closer look */
    while (plain < word.length && is_digit(word.at[plain])) {
        plain++;
    }
    if (plain == word.length) {
        return plain > 0;
    }
    return span_all(word, is_word_byte) && span_first(word) != '_' && span_last(word) != '_' &&
           (span_all(word, is_ascii) || (unicode_all_printable(word) && unicode_width(word) > 0));
}

static bool is_stored_name(Span name) {
    return (!span_has(name, ':') || pages_is_name(span_cut(&name, ':'))) && pages_is_name(name);
}

static void add_bytes(Spelling *spelling, Span part, bool in_lower_case) {
    for (size_t i = 0; i < part.length; i++) {
        spelling->bytes[spelling->length++] =
            (char)(in_lower_case ? to_lower(part.at[i]) : part.at[i]);
    }
}

static Span without_zeros(Span digits) {
    while (digits.length > 1 && digits.at[0] == '0') {
        digits = span_skip(digits, 1);
    }
    return digits;
}

/* Empty if the name is not written in hex. Among addresses, "41f" and "02H" are. */
static Span hex_digits_of(const PageTable *pages, Span name) {
    Span digits = name;
    bool may_be_bare = pages->in_hex && name.length <= sizeof(uint64_t) * 2;
    bool is_hex = span_drop_prefix(&digits, "0x") ||
                  (may_be_bare && (span_drop_suffix(&digits, "h") || span_any(name, is_letter)));
    return span_head(digits, is_hex && span_all(digits, is_hex_digit) ? digits.length : 0);
}

static uint32_t hash_of(const Spelling *spelling) {
    uint32_t hash = 2166136261U;
    size_t length = spelling->is_number ? spelling->process_length : spelling->length;
    for (size_t i = 0; i < length; i++) {
        hash = (hash ^ (unsigned char)spelling->bytes[i]) * 16777619U; /* FNV-1a */
    }
    return (uint32_t)((hash ^ spelling->number) * UINT64_C(0x9E3779B97F4A7C15) >> 32);
}

/* `name` must fit. */
static Spelling spell(const PageTable *pages, Span name) {
    Spelling spelling = {.length = 0};
    if (span_has(name, ':')) {
        Span process = span_cut(&name, ':');
        add_bytes(&spelling, span_all(process, is_digit) ? without_zeros(process) : process, false);
        add_bytes(&spelling, span_of(":"), false);
        spelling.process_length = spelling.length;
    }
    Span hex = hex_digits_of(pages, name);
    spelling.is_number =
        span_to_number(hex.length ? hex : name, hex.length ? 16 : 10, &spelling.number);
    if (hex.length) {
        add_bytes(&spelling, span_of("0x"), false);
        add_bytes(&spelling, without_zeros(hex), true);
    } else {
        add_bytes(&spelling, span_all(name, is_digit) ? without_zeros(name) : name, false);
    }
    spelling.hash = hash_of(&spelling);
    return spelling;
}

static bool is_same_number(const PageTable *pages, const Spelling *wanted, const char *name) {
    Spelling known = spell(pages, span_of(name));
    return wanted->is_number && known.is_number && wanted->number == known.number &&
           span_equal((Span){wanted->bytes, wanted->process_length},
                      (Span){known.bytes, known.process_length});
}

/* The slot that holds the page, or the free one where it belongs. NULL matches no page. */
static PageSlot *probe(const PageTable *pages, uint32_t hash, const Spelling *wanted) {
    PageSlot *in_other_base = NULL;
    for (size_t i = hash;; i++) {
        PageSlot *slot = &pages->slots[i & (pages->slot_count - 1)];
        if (!slot->page_plus_one) {
            return in_other_base ? in_other_base : slot;
        }
        if (wanted && slot->hash == hash) {
            const char *name = pages_name(pages, slot->page_plus_one - 1);
            if (strcmp(wanted->bytes, name) == 0) {
                return slot;
            }
            in_other_base = !pages->keeps_bases_apart && is_same_number(pages, wanted, name)
                                ? slot
                                : in_other_base;
        }
    }
}

pageclock_page pages_find(const PageTable *pages, Span name) {
    if (!pages->slots || name.length > PAGECLOCK_MAX_NAME_BYTES || span_has(name, '\0')) {
        return PAGECLOCK_NO_PAGE;
    }
    Spelling spelling = spell(pages, name);
    return probe(pages, spelling.hash, &spelling)->page_plus_one - 1;
}

static bool make_room(PageTable *pages) {
    if (pages->count < pages->slot_count / 4 * 3) {
        return true;
    }
    PageSlot *old = pages->slots;
    size_t old_count = pages->slot_count;
    size_t count = old_count ? 2 * old_count : 64;
    bool roomy = RESERVE(pages->name_offsets, &pages->offset_capacity, count / 4 * 3);
    PageSlot *slots = roomy ? calloc(count, sizeof *slots) : NULL;
    if (!slots) {
        return false;
    }
    pages->slots = slots;
    pages->slot_count = count;
    for (size_t i = 0; i < old_count; i++) {
        if (old[i].page_plus_one) {
            *probe(pages, old[i].hash, NULL) = old[i];
        }
    }
    free(old);
    return true;
}

static bool add(PageTable *pages, PageSlot *slot, const Spelling *spelling,
                pageclock_error *error) {
    if (pages->count == PAGECLOCK_MAX_PAGES) {
        return error_set(error, 0, "more distinct pages than the limit of %u", PAGECLOCK_MAX_PAGES);
    }
    pages->name_offsets[pages->count] = (uint32_t)pages->names.length;
    text_add_span(&pages->names, (Span){spelling->bytes, spelling->length + 1});
    if (pages->names.failed) {
        return error_out_of_memory(error);
    }
    *slot = (PageSlot){spelling->hash, ++pages->count};
    return true;
}

pageclock_page pages_intern(PageTable *pages, Span name, pageclock_error *error) {
    if (name.length > PAGECLOCK_MAX_NAME_BYTES) {
        error_set(error, 0, "the page name \"%.*s...\" is longer than the limit of %u bytes",
                  SPAN_ARGS(name), PAGECLOCK_MAX_NAME_BYTES);
    } else if (!is_stored_name(name)) {
        error_set(error, 0, "\"%.*s\" is not a page name, which is made of letters and digits",
                  SPAN_ARGS(name));
    } else if (!make_room(pages)) {
        error_out_of_memory(error);
    } else {
        Spelling spelling = spell(pages, name);
        PageSlot *slot = probe(pages, spelling.hash, &spelling);
        if (slot->page_plus_one || add(pages, slot, &spelling, error)) {
            return slot->page_plus_one - 1;
        }
    }
    return PAGECLOCK_NO_PAGE;
}

pageclock_page pages_add_new(PageTable *pages, pageclock_error *error) {
    uint64_t next_number = 0;
    char last_letter = '\0';
    Span prefix = span_of("");
    for (pageclock_page page = 0; page < pages->count; page++) {
        Span name = span_of(pages_name(pages, page));
        uint64_t number = 0;
        unsigned base = span_drop_prefix(&name, "0x") ? 16 : 10;
        if (base == 10 && is_letter(name.at[0]) && span_all(span_skip(name, 1), is_digit)) {
            prefix = span_head(name, 1);
            name = span_skip(name, 1);
        }
        if (span_to_number(name, base, &number)) {
            next_number = number >= next_number ? number + 1 : next_number;
        } else if (name.length == 1 && name.at[0] > last_letter) {
            last_letter = name.at[0];
        }
    }
    Text name = {0};
    if (next_number) {
        text_addf(&name, "%.*s%" PRIu64, SPAN_ARGS(prefix), next_number);
    } else if (is_letter((char)(last_letter + 1))) {
        text_add_char(&name, (char)(last_letter + 1));
    } else {
        text_add(&name, "new");
    }
    while (!name.failed && pages_find(pages, text_span(&name)) != PAGECLOCK_NO_PAGE) {
        text_add_char(&name, '1');
    }
    pageclock_page page = pages_intern(pages, text_span(&name), error);
    text_free(&name);
    return page;
}
