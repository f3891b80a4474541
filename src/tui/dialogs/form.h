/* A dialog of labelled entries. A form's own struct begins with a Form. */
#ifndef TUI_DIALOGS_FORM_H
#define TUI_DIALOGS_FORM_H

#include "tui/dialogs/dialog.h"
#include "tui/dialogs/entry.h"

typedef struct Form Form;

typedef struct {
    const char *title;
    const char *verb; /* what Enter does */
    /* On success it may close the form; on failure the error is shown and the form stays. */
    bool (*submit)(App *app, Form *form, pageclock_error *error);
    Entry entries[MOST_ENTRIES]; /* up to the first without a label */
} FormPlan;

struct Form {
    Dialog dialog;
    const FormPlan *plan;
    Entry entries[MOST_ENTRIES];
    uint32_t focus;
    Text subject; /* what its text is about, if it would not suit anything else */
    Text advice;  /* under the entries */
    Text complaint;
    Text before_erasing; /* all that `erased_entry` held */
    uint32_t erased_entry;
    bool is_erasing;
};

/* For a DialogKind. */
void form_press(App *app, Dialog *dialog, Key key);
void form_draw(const App *app, const Dialog *dialog, Canvas *canvas);
void form_release(Dialog *dialog);

/* `kind` is NULL for a form with nothing more to it. NULL if memory ran out. */
void *form_open(App *app, const FormPlan *plan, const DialogKind *kind);

/* Escape keeps what was typed. Call the second once the form is filled in, to bring that back. */
void form_keep(App *app, const Form *form);
void form_recall(App *app, Form *form);

/* In place of all that the entry holds. */
void form_paste(App *app, Form *form, uint32_t entry, Span pasted);
void form_complain(Form *form, const pageclock_error *error);

static inline Span form_text(const Form *form, size_t entry) {
    return span_trim(text_span(&form->entries[entry].text));
}

#endif
