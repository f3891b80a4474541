/* The one owner of the terminal: its modes, its signals, its keys and its screen. Signals belong
 * to the process, so there is one terminal and it is not passed around. */
#ifndef TUI_TERMINAL_TERMINAL_H
#define TUI_TERMINAL_TERMINAL_H

#include "tui/keys.h"

typedef enum { TERMINAL_KEY, TERMINAL_IDLE, TERMINAL_RESIZED, TERMINAL_GONE } TerminalEvent;

/* NULL if a full screen can be drawn; otherwise the reason why not. */
const char *terminal_obstacle(void);

/* `utf8` tells whether the user's locale is. */
bool terminal_open(bool utf8);
/* Restores the terminal. If a signal asked the program to end, it then ends by that signal. */
void terminal_close(void);
/* Ctrl-C is a key while the terminal is open. Once it is closed, this does what Ctrl-C would have.
 */
void terminal_interrupt(void);

bool terminal_draws_unicode(void);
Rect terminal_rect(void);
void terminal_show(const Canvas *canvas);

/* Waits at most that long, or for ever if it is negative. Pasted text lasts until the next call. */
TerminalEvent terminal_read(int milliseconds, Key *key);

#endif
