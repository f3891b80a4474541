#include "tui/terminal/keyboard.h"

#include "text/unicode.h"

#include <curses.h>

enum {
    ESCAPE_MILLISECONDS = 25,
    PASTE_MILLISECONDS = 500,
    MOST_PASTED_BYTES = 1 << 24,
    CONTROL_BACKSLASH = 28,
    LEFT_BUTTON = 0,
    WHEEL_UP = 64,
    WHEEL_DOWN = 65,
    PASTE_BEGINS = KEY_MAX + 1000, /* clear of the codes that terminfo's extended keys get */
    PASTE_ENDS,
    WORD_LEFT,
    WORD_RIGHT,
};

/* Terminals send these whatever their terminfo entry says. */
static const struct {
    const char *sequence;
    int code;
} sequences[] = {
    {"\033[A", KEY_UP},          {"\033OA", KEY_UP},        {"\033[B", KEY_DOWN},
    {"\033OB", KEY_DOWN},        {"\033[C", KEY_RIGHT},     {"\033OC", KEY_RIGHT},
    {"\033[D", KEY_LEFT},        {"\033OD", KEY_LEFT},      {"\033[H", KEY_HOME},
    {"\033OH", KEY_HOME},        {"\033[1~", KEY_HOME},     {"\033[7~", KEY_HOME},
    {"\033[F", KEY_END},         {"\033OF", KEY_END},       {"\033[4~", KEY_END},
    {"\033[8~", KEY_END},        {"\033[5~", KEY_PPAGE},    {"\033[6~", KEY_NPAGE},
    {"\033[3~", KEY_DC},         {"\033[Z", KEY_BTAB},      {"\033OM", KEY_ENTER},
    {"\033[200~", PASTE_BEGINS}, {"\033[201~", PASTE_ENDS}, {"\033[1;5D", WORD_LEFT},
    {"\033[1;5C", WORD_RIGHT},   {"\033[1;3D", WORD_LEFT},  {"\033[1;3C", WORD_RIGHT},
    {"\033[1;9D", WORD_LEFT},    {"\033[1;9C", WORD_RIGHT}, {"\033[5D", WORD_LEFT},
    {"\033[5C", WORD_RIGHT},     {"\033Od", WORD_LEFT},     {"\033Oc", WORD_RIGHT},
};

static const struct {
    int code;
    KeyCode key;
} meanings[] = {
    {KEY_LEFT, PRESS_LEFT},
    {KEY_RIGHT, PRESS_RIGHT},
    {KEY_UP, PRESS_UP},
    {KEY_DOWN, PRESS_DOWN},
    {KEY_HOME, PRESS_HOME},
    {KEY_END, PRESS_END},
    {KEY_PPAGE, PRESS_PAGE_UP},
    {KEY_NPAGE, PRESS_PAGE_DOWN},
    {KEY_DC, PRESS_DELETE},
    {KEY_BTAB, PRESS_BACK_TAB},
    {KEY_ENTER, PRESS_ENTER},
    {KEY_BACKSPACE, PRESS_BACKSPACE},
    {CONTROL_BACKSLASH, PRESS_CONTROL_C},
    {'\b', PRESS_BACKSPACE},
    {WORD_LEFT, PRESS_WORD_LEFT},
    {WORD_RIGHT, PRESS_WORD_RIGHT},
};

static void redefine(const char *sequence, int code) {
    define_key(sequence, 0);
    define_key(sequence, code);
}

void keyboard_prepare(void) {
    keypad(stdscr, TRUE);
    set_escdelay(ESCAPE_MILLISECONDS);
    for (size_t i = 0; i < COUNT_OF(sequences); i++) {
        redefine(sequences[i].sequence, sequences[i].code);
    }
    /* In application mode the numeric keypad sends its character 64 codes up. Terminfo takes some
     * of those for function keys. */
    for (const char *typed = "*+,-./0123456789"; *typed; typed++) {
        redefine((char[]){'\033', 'O', (char)(*typed + 64), '\0'}, *typed);
    }
    /* ncurses merges quick mouse events, and knows only the encoding that terminfo names. */
    keyok(KEY_MOUSE, FALSE);
}

static int next_code(int milliseconds) {
    wtimeout(stdscr, milliseconds);
    return wgetch(stdscr);
}

/* Columns and rows count from 1. */
static Key mouse_key(int button, int column, int row) {
    Key key = {.code = PRESS_NOTHING, .x = column - 1, .y = row - 1};
    switch (button) {
    case LEFT_BUTTON: key.code = PRESS_CLICK; break;
    case WHEEL_UP: key.code = PRESS_WHEEL_UP; break;
    case WHEEL_DOWN: key.code = PRESS_WHEEL_DOWN; break;
    default: break;
    }
    return key;
}

/* Reads all of a control sequence, so that an unknown one does not arrive as typed letters. */
static Key read_control_sequence(void) {
    int numbers[3] = {0};
    int code = next_code(ESCAPE_MILLISECONDS);
    if (code == 'M') { /* the old mouse encoding: a byte for each number */
        for (size_t i = 0; i < COUNT_OF(numbers); i++) {
            numbers[i] = next_code(ESCAPE_MILLISECONDS) - ' ';
        }
        return mouse_key(numbers[0], numbers[1], numbers[2]);
    }
    bool mouse = code == '<';
    for (size_t i = 0; (code >= ' ' && code < '@') || code == '[';
         code = next_code(ESCAPE_MILLISECONDS)) {
        i += code == ';';
        if (is_digit((char)code) && i < COUNT_OF(numbers) && numbers[i] < INT16_MAX) {
            numbers[i] = 10 * numbers[i] + code - '0';
        }
    }
    return mouse && code == 'M' ? mouse_key(numbers[0], numbers[1], numbers[2]) : (Key){0};
}

static KeyCode read_character(int lead) {
    char bytes[4] = {(char)lead};
    size_t length = unicode_length((unsigned char)lead);
    for (size_t i = 1; i < length; i++) {
        bytes[i] = (char)next_code(ESCAPE_MILLISECONDS);
    }
    uint32_t code = unicode_next(&(Span){bytes, length});
    return code < 0x80 || unicode_is_printable(code) ? code : PRESS_NOTHING;
}

/* Alt sends Escape just before the key. Such a chord is never Escape, even if it means nothing. */
static KeyCode read_alt_chord(int code) {
    switch (code > 0 && code <= UINT8_MAX ? (int)read_character(code) : code) {
    case 'b':
    case KEY_LEFT: return PRESS_WORD_LEFT;
    case 'f':
    case KEY_RIGHT: return PRESS_WORD_RIGHT;
    case '\b':
    case PRESS_BACKSPACE:
    case KEY_BACKSPACE: return PRESS_WORD_BACKSPACE;
    default: return PRESS_NOTHING;
    }
}

static Key read_after_escape(void) {
    int code = next_code(0);
    if (code == '[') {
        return read_control_sequence();
    }
    if (code == 'O') {
        next_code(ESCAPE_MILLISECONDS);
        return (Key){0};
    }
    if (code != ERR && code != PRESS_ESCAPE && code != PASTE_BEGINS) {
        return (Key){.code = read_alt_chord(code)};
    }
    if (code != ERR) {
        ungetch(code);
    }
    return (Key){.code = PRESS_ESCAPE};
}

static void read_paste(Text *pasted) {
    text_clear(pasted);
    for (int code, previous = 0;
         (code = next_code(PASTE_MILLISECONDS)) != ERR && code != PASTE_ENDS; previous = code) {
        if (code > 0 && code <= UINT8_MAX && pasted->length < MOST_PASTED_BYTES &&
            !(code == '\n' && previous == '\r')) {
            text_add_char(pasted, (char)(code == '\r' ? '\n' : code));
        }
    }
}

bool keyboard_read(Key *key, Text *pasted) {
    int code = next_code(0);
    *key = (Key){0};
    for (size_t i = 0; i < COUNT_OF(meanings); i++) {
        if (meanings[i].code == code) {
            key->code = meanings[i].key;
            return true;
        }
    }
    if (code == PRESS_ESCAPE) {
        *key = read_after_escape();
    } else if (code == PASTE_BEGINS) {
        read_paste(pasted);
        *key = (Key){.code = PRESS_PASTE, .pasted = text_span(pasted)};
    } else if (code > 0 && code <= UINT8_MAX) {
        key->code = read_character(code);
    }
    return code != ERR;
}
