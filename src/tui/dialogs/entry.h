/* One thing to fill in: text on one line or several, or a choice. */
#ifndef TUI_DIALOGS_ENTRY_H
#define TUI_DIALOGS_ENTRY_H

#include "tui/keys.h"

typedef struct {
    const char *label;
    const char *example; /* shown while it is empty */
    int rows;            /* 0 counts as 1 */
    const char *choices; /* "a|b" makes it a choice */
    unsigned work; /* the Work that its text counts as; 0 for a line that is quickly typed again */
    int choice;
    Text text;
    size_t cursor;
    bool selected; /* so that typing replaces it */
    bool edited, replaced;
} Entry;

/* Selects the text, once the caller has filled it. */
void entry_select(Entry *entry);
/* False if the key is none of its business. */
bool entry_press(Entry *entry, Key key);
void entry_draw(Canvas *canvas, Rect area, const Entry *entry, bool focused);

#endif
