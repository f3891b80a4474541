/* What all dialogs share. A dialog's own struct begins with a Dialog. They stack, and only the top
 * one gets keys. A dialog keeps nothing that depends on the screen's size. */
#ifndef TUI_DIALOGS_DIALOG_H
#define TUI_DIALOGS_DIALOG_H

#include "tui/app.h"
#include "tui/panels/panels.h"

/* What becomes of the screen behind a dialog. */
typedef enum { BACKDROP_FADED, BACKDROP_LIVE, BACKDROP_NONE } Backdrop;

typedef struct {
    size_t size;
    void (*press)(App *app, Dialog *dialog, Key key);
    void (*draw)(const App *app, const Dialog *dialog, Canvas *canvas);
    void (*release)(Dialog *dialog); /* may be NULL */
    Backdrop backdrop;
} DialogKind;

struct Dialog {
    const DialogKind *kind;
    Dialog *below;
    int64_t alarm;        /* when to get PRESS_ALARM, if it is on top; 0 for never */
    bool fits_any_screen; /* so it is drawn, and gets keys, even when the terminal is too small */
};

/* Zeroed. NULL, with a notice for the user, if memory ran out. */
void *dialog_open(App *app, const DialogKind *kind);
/* Frees the top dialog. */
void dialog_close(App *app);
void dialog_close_all(App *app);

/* Draws a box with that much room inside, or as much as the screen has, and returns the inside. */
Rect dialog_frame(Canvas *canvas, int width, int height, const char *title, const KeyHint *hints);
/* The same in a given rectangle. */
Rect dialog_frame_at(Canvas *canvas, Rect box, const char *title, const KeyHint *hints);

/* The usual keys for leaving a dialog that takes no typing. */
static inline bool key_dismisses(Key key) {
    return key.code == PRESS_ESCAPE || key.code == 'q';
}

#endif
