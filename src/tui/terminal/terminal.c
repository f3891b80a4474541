#include "tui/terminal/terminal.h"

#include "tui/terminal/keyboard.h"
#include "tui/terminal/signals.h"

#include <errno.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/select.h>
#include <termios.h>
#include <unistd.h>

#include <curses.h>
#include <term.h>

static struct {
    SCREEN *screen;
    FILE *keys; /* standard input, unless that holds the trace */
    struct termios modes;
    bool utf8, coloured;
    /* Not a VT or the Linux console, which lack braille, a mouse and bracketed paste. */
    bool modern;
    Text pasted;
} terminal;

/* After Okabe and Ito's palette for colour blindness, at a lightness that stands out from both
 * black and white. */
static const struct {
    short of_256, of_8;
} palette[COLOUR_COUNT] = {
    [PLAIN] = {-1, -1},         [QUIET] = {244, -1},          [HIT] = {32, COLOR_CYAN},
    [FAULT] = {166, COLOR_RED}, [SPARED] = {36, COLOR_GREEN}, [HAND] = {169, COLOR_MAGENTA},
};

static bool term_is(const char *prefix) {
    const char *name = getenv("TERM");
    return name && strncmp(name, prefix, strlen(prefix)) == 0;
}

const char *terminal_obstacle(void) {
    const char *name = getenv("TERM");
    int status = 0;
    if (!name || !name[0]) {
        return "TERM is not set";
    }
    if (setupterm(NULL, STDOUT_FILENO, &status) != OK) {
        return "TERM names a terminal that is not known here";
    }
    bool addressable = cursor_address != NULL;
    del_curterm(cur_term);
    return addressable ? NULL : "this terminal cannot move its cursor";
}

static void write_sequence(const char *sequence) {
    ssize_t ignored = write(STDOUT_FILENO, sequence, strlen(sequence));
    (void)ignored;
}

static void report_pastes_and_mouse(bool on) {
    if (terminal.modern) {
        write_sequence(on ? "\033[?2004h\033[?1006;1000h" : "\033[?2004l\033[?1006;1000l");
    }
}

/* Synchronized output: a terminal that knows it shows no frame half drawn, and others ignore it. */
static void hold_picture(bool on) {
    if (terminal.modern) {
        write_sequence(on ? "\033[?2026h" : "\033[?2026l");
    }
}

/* endwin is not safe in a signal handler; these sequences do the same on all usual terminals. */
static void rescue(void) {
    hold_picture(false);
    report_pastes_and_mouse(false);
    write_sequence("\033[0m\033[?25h\033[?1049l");
    tcsetattr(fileno(terminal.keys), TCSANOW, &terminal.modes);
}

static void prepare_colours(void) {
    const char *no_colour = getenv("NO_COLOR");
    terminal.coloured = !(no_colour && no_colour[0]) && has_colors() && start_color() == OK &&
                        use_default_colors() == OK;
    bool many = COLORS >= 256 && COLORS <= INT16_MAX; /* beyond that, numbers are RGB values */
    for (short role = 1; terminal.coloured && role < COLOUR_COUNT; role++) {
        init_pair(role, (short)(many ? palette[role].of_256 : palette[role].of_8), -1);
    }
}

static void follow_size(void) {
    struct winsize size;
    if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_row > 0 && size.ws_col > 0) {
        resize_term(size.ws_row, size.ws_col);
    }
    clearok(curscr, TRUE);
}

/* Otherwise Ctrl-S would freeze the screen, and Ctrl-C would end a script that started us even if
 * we stayed to ask about unsaved work. endwin puts the shell's modes back. */
static void take_control_keys(void) {
    struct termios modes;
    if (tcgetattr(fileno(terminal.keys), &modes) == 0) {
        modes.c_iflag &= ~(tcflag_t)IXON;
        modes.c_cc[VINTR] = modes.c_cc[VQUIT] = _POSIX_VDISABLE;
#ifdef VDSUSP /* on macOS, Ctrl-Y would suspend the program */
        modes.c_cc[VDSUSP] = _POSIX_VDISABLE;
#endif
        tcsetattr(fileno(terminal.keys), TCSANOW, &modes);
        def_prog_mode();
    }
}

bool terminal_open(bool utf8) {
    terminal.keys = isatty(STDIN_FILENO) ? stdin : fopen("/dev/tty", "r");
    if (!terminal.keys || tcgetattr(fileno(terminal.keys), &terminal.modes) != 0 ||
        !signals_catch(rescue)) {
        return false;
    }
    terminal.screen = newterm(NULL, stdout, terminal.keys);
    if (!terminal.screen) {
        signals_release();
        return false;
    }
    terminal.utf8 = utf8;
    terminal.modern = !term_is("linux") && (!term_is("vt") || term_is("vte"));
    cbreak();
    noecho();
    nonl();
    take_control_keys();
    typeahead(-1); /* the loop takes all waiting keys first, so a frame is never left half drawn */
    keyboard_prepare();
    prepare_colours();
    follow_size();
    report_pastes_and_mouse(true);
    return true;
}

void terminal_close(void) {
    report_pastes_and_mouse(false);
    endwin();
    delscreen(terminal.screen);
    if (terminal.keys != stdin) {
        fclose(terminal.keys);
    }
    text_free(&terminal.pasted);
    signals_release();
}

void terminal_interrupt(void) {
    kill(0, SIGINT);
}

bool terminal_draws_unicode(void) {
    return terminal.utf8 && terminal.modern;
}

Rect terminal_rect(void) {
    return (Rect){0, 0, COLS, LINES};
}

static void show_cell(const CanvasCell *cell, int x, int y) {
    Style role = cell->style & COLOUR_MASK;
    bool dim = role == QUIET && !(terminal.coloured && COLORS >= 256 && COLORS <= INT16_MAX);
    attr_t attributes = (cell->style & BOLD ? A_BOLD : A_NORMAL) | (dim ? A_DIM : A_NORMAL) |
                        (cell->style & REVERSE ? A_REVERSE : A_NORMAL) |
                        (cell->style & UNDERLINE ? A_UNDERLINE : A_NORMAL);
    wchar_t characters[] = {(wchar_t)cell->code, (wchar_t)cell->combining, L'\0'};
    if (!terminal.utf8) {
        characters[0] = cell->code >= 0x80 || cell->code == 0 ? L'?' : characters[0];
        characters[1] = L'\0';
    }
    cchar_t character;
    if (characters[0] && setcchar(&character, characters, attributes,
                                  (short)(terminal.coloured ? role : PLAIN), NULL) == OK) {
        mvadd_wch(y, x, &character);
    }
}

void terminal_show(const Canvas *canvas) {
    werase(stdscr);
    for (int i = 0; i < canvas->width * canvas->height; i++) {
        if (canvas->cells[i].code != ' ' || canvas->cells[i].style != PLAIN) {
            show_cell(&canvas->cells[i], i % canvas->width, i / canvas->width);
        }
    }
    bool typing = canvas->cursor_x >= 0;
    wmove(stdscr, typing ? canvas->cursor_y : LINES - 1, typing ? canvas->cursor_x : 0);
    hold_picture(true);
    curs_set(typing ? 1 : 0);
    wrefresh(stdscr);
    hold_picture(false);
}

static void suspend(void) {
    report_pastes_and_mouse(false);
    endwin();
    signals_suspend();
    wrefresh(stdscr);
    report_pastes_and_mouse(true);
}

/* select, because poll does not work on /dev/tty on macOS. */
static TerminalEvent wait_for_input(int milliseconds) {
    int keys = fileno(terminal.keys);
    int signals = signals_descriptor();
    fd_set readable;
    FD_ZERO(&readable);
    FD_SET(keys, &readable);
    FD_SET(signals, &readable);
    struct timeval limit = {milliseconds / 1000, (suseconds_t)(milliseconds % 1000) * 1000};
    int ready =
        select(max_int(keys, signals) + 1, &readable, NULL, NULL, milliseconds < 0 ? NULL : &limit);
    if (ready <= 0) {
        TerminalEvent failure = errno == EINTR ? TERMINAL_KEY : TERMINAL_GONE;
        return ready == 0 ? TERMINAL_IDLE : failure;
    }
    /* Readable with nothing to read is a terminal that was closed; getch would fail for ever. */
    int waiting = 0;
    bool closed =
        FD_ISSET(keys, &readable) && (ioctl(keys, FIONREAD, &waiting) != 0 || waiting == 0);
    return closed && !isatty(keys) ? TERMINAL_GONE : TERMINAL_KEY;
}

TerminalEvent terminal_read(int milliseconds, Key *key) {
    enum { MOST_EMPTY_WAKINGS = 1000 };
    for (int wakings = 0; wakings < MOST_EMPTY_WAKINGS; wakings++) {
        Signals signals = signals_take();
        if (signals.end) {
            break;
        }
        if (signals.suspend) {
            suspend();
        }
        if (signals.suspend || signals.resize) {
            follow_size();
            return TERMINAL_RESIZED;
        }
        if (keyboard_read(key, &terminal.pasted)) {
            return TERMINAL_KEY;
        }
        TerminalEvent event = wait_for_input(milliseconds);
        if (event != TERMINAL_KEY) {
            return event;
        }
    }
    return TERMINAL_GONE;
}
