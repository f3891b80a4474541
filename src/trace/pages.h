/* Page names, each kept once and given the next dense id. The zero value is an empty table. */
#ifndef TRACE_PAGES_H
#define TRACE_PAGES_H

#include "text/error.h"

#include <pageclock/types.h>

typedef struct {
    uint32_t hash;
    uint32_t page_plus_one; /* 0: free */
} PageSlot;

typedef struct {
    Text names; /* each ends in a NUL */
    uint32_t *name_offsets;
    size_t offset_capacity;
    uint32_t count;
    PageSlot *slots;
    size_t slot_count;      /* a power of two */
    bool in_hex;            /* the pages come from hex addresses, so "1f" is 0x1f; set it first */
    bool keeps_bases_apart; /* while it is set, "10" and "0xa" are two pages */
} PageTable;

void pages_free(PageTable *pages);
const char *pages_name(const PageTable *pages, pageclock_page page);

/* Letters, digits and inner underscores, in any script. */
bool pages_is_name(Span word);

/* To both, "10", "010" and "0X0A" are one page, unless the table has both, and "2:10" is that page
 * of process 2. They give PAGECLOCK_NO_PAGE if the name is unknown, or, with the error set but not
 * located, if it cannot be added. */
pageclock_page pages_find(const PageTable *pages, Span name);
pageclock_page pages_intern(PageTable *pages, Span name, pageclock_error *error);
/* A page of a name that none has yet: the next number or letter, or else "new". */
pageclock_page pages_add_new(PageTable *pages, pageclock_error *error);

#endif
