/* Input, as the rest of the program sees it. */
#ifndef TUI_KEYS_H
#define TUI_KEYS_H

#include "tui/draw/canvas.h"

/* A character, or one of these. */
typedef uint32_t KeyCode;
enum {
    PRESS_NOTHING = 0,
    PRESS_CONTROL_A = 1,
    PRESS_CONTROL_C = 3,
    PRESS_CONTROL_E = 5,
    PRESS_TAB = '\t',
    PRESS_NEWLINE = '\n', /* in text that was pasted without brackets */
    PRESS_ENTER = '\r',
    PRESS_CONTROL_S = 19,
    PRESS_CONTROL_U = 21,
    PRESS_CONTROL_W = 23,
    PRESS_CONTROL_Y = 25,
    PRESS_ESCAPE = 27,
    PRESS_BACKSPACE = 127,
    PRESS_LEFT = 0x110000,
    PRESS_RIGHT,
    PRESS_UP,
    PRESS_DOWN,
    PRESS_HOME,
    PRESS_END,
    PRESS_PAGE_UP,
    PRESS_PAGE_DOWN,
    PRESS_DELETE,
    PRESS_BACK_TAB,
    PRESS_WORD_LEFT,
    PRESS_WORD_RIGHT,
    PRESS_WORD_BACKSPACE,
    PRESS_WHEEL_UP,
    PRESS_WHEEL_DOWN,
    PRESS_CLICK,
    PRESS_PASTE,
    PRESS_ALARM, /* no key: the time that a dialog asked for has come */
};

typedef struct {
    KeyCode code;
    Span pasted;
    int x, y; /* of a click */
    Target target;
    uint32_t target_value;
} Key;

static inline bool key_is_character(Key key) {
    return key.code >= ' ' && key.code != PRESS_BACKSPACE && key.code < PRESS_LEFT;
}

static inline bool key_is_enter(Key key) {
    return key.code == PRESS_ENTER || key.code == PRESS_NEWLINE;
}

static inline bool key_clicks(Key key, Target target) {
    return key.code == PRESS_CLICK && key.target == target;
}

/* Moves through a list of `count` items for the usual keys. False for any other key. */
bool key_moves_in_list(Key key, uint32_t count, uint32_t *position);

/* "Right", "PgDn", "q"; an arrow where `arrows` is set. */
void key_add_name(KeyCode code, bool arrows, Text *out);

#endif
