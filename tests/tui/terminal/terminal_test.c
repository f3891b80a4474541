/* The terminal's life: signals, hang-ups, idling and colours. */
#include "support/console.h"
#include "support/suites.h"

#include <signal.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

static void start(Console *console, const char *command) {
    console_open(console, command, 80, 24);
    ck_assert_msg(console_await(console, "ref 0/18", true), "%s", text_string(&console->output));
    ck_assert(!console_is_restored(console));
}

START_TEST(every_way_out_restores_the_terminal) {
    static const int endings[] = {0, SIGINT, SIGTERM, SIGHUP, SIGABRT};
    Console console;
    start(&console, "ulimit -c 0; exec pageclock");
    if (endings[_i] == 0 || endings[_i] == SIGINT) {
        console_send(&console, span_of(endings[_i] ? "\003" : "q"));
    } else {
        kill(console.child, endings[_i]);
    }
    ck_assert(console_await_exit(&console));
    ck_assert(console_is_restored(&console));
    ck_assert_int_eq(WIFSIGNALED(console.status) ? WTERMSIG(console.status) : console.status,
                     endings[_i]);
    console_close(&console);
}
END_TEST

START_TEST(suspending_hands_the_terminal_back_and_fg_resumes) {
    Console console;
    start(&console, "set -m; pageclock; echo stopped; read -r line; fg");
    console_send(&console, span_of("j"));
    ck_assert(console_await(&console, "ref 1/18", true));
    console_send(&console, span_of("\032"));
    ck_assert(console_await(&console, "stopped", true));
    ck_assert(console_is_restored(&console));
    console_send(&console, span_of("\n"));
    ck_assert(console_await(&console, "ref 1/18", true));
    console_press(&console, span_of("Down"));
    ck_assert(console_await(&console, "ref 2/18", true));
    console_send(&console, span_of("q"));
    ck_assert(console_await_exit(&console) && console_is_restored(&console));
    console_close(&console);
}
END_TEST

START_TEST(a_closed_terminal_ends_the_program_even_if_hang_ups_are_ignored) {
    Console console;
    start(&console, "trap '' HUP; exec pageclock");
    console_send(&console, span_of(_i ? "e\033[200~1 2" : " "));
    close(console.master);
    console.master = -1;
    ck_assert(console_await_exit(&console));
    ck_assert(WIFEXITED(console.status));
    console_close(&console);
}
END_TEST

/* With that many frames the file would take minutes to write. */
START_TEST(a_save_that_is_cancelled_or_terminated_leaves_the_old_file) {
    static const char *const endings[] = {"md", "csv", "tex", "json"};
    char folder[] = "/tmp/pageclock-test-XXXXXX";
    const char *ending = endings[_i / 2];
    Console console;
    Text text = {0};
    ck_assert(mkdtemp(folder) && chdir(folder) == 0);
    console_open(
        &console,
        text_setf(&text, "seq 300000 > s; echo old > out.%s; exec pageclock s -f 2000", ending), 80,
        24);
    ck_assert(console_await(&console, "ref 0/", true));
    console_send(&console, span_of(text_setf(&text, "sout.%s\ry", ending)));
    ck_assert(console_await(&console, "Writing", true));
    if (_i % 2) {
        console_press(&console, span_of("Escape"));
        ck_assert(console_await(&console, "not saved: cancelled", true));
    }
    kill(console.child, SIGTERM);
    ck_assert(console_await_exit(&console));
    struct stat status;
    ck_assert(stat(text_setf(&text, "out.%s", ending), &status) == 0);
    ck_assert_int_eq(status.st_size, strlen("old\n"));
    ck_assert(unlink(text_string(&text)) == 0 && unlink("s") == 0 && rmdir(folder) == 0);
    text_free(&text);
    console_close(&console);
}
END_TEST

START_TEST(control_c_cancels_long_work_and_then_asks_about_typed_work) {
    Console console;
    char folder[] = "/tmp/pageclock-test-XXXXXX";
    ck_assert(mkdtemp(folder) && chdir(folder) == 0);
    console_open(&console, "seq 300000 | pageclock - -f 2000", 80, 24);
    ck_assert(console_await(&console, "ref 0/", true));
    console_send(&console, span_of("c1qsout.md\r"));
    ck_assert(console_await(&console, "Writing", true));
    console_send(&console, span_of(_i ? "\003" : "\034"));
    ck_assert(console_await(&console, "the answer on your worksheet", true));
    console_send(&console, span_of("y"));
    ck_assert(console_await_exit(&console) && console_is_restored(&console));
    ck_assert(console.status == 0 && rmdir(folder) == 0);
    console_close(&console);
}
END_TEST

START_TEST(an_idle_screen_writes_nothing) {
    Console console;
    start(&console, "exec pageclock");
    console_press(&console, span_of("Right"));
    ck_assert(console_await(&console, "ref 1/18", true));
    while (console_pump(&console, 500)) {
    }
    ck_assert(!console_pump(&console, 1200));
    console_close(&console);
}
END_TEST

START_TEST(the_handout_can_be_taught_with_the_arrow_keys) {
    Console console;
    Text wanted = {0};
    start(&console, "exec pageclock");
    size_t drawn = console.output.length;
    for (int turn = 0; turn < 2 * HANDOUT_ROW_COUNT - 1; turn++) {
        bool forward = turn < HANDOUT_ROW_COUNT;
        const HandoutRow *row = &handout_rows[forward ? turn : 2 * HANDOUT_ROW_COUNT - 2 - turn];
        const char *hand = strstr(row->state, " hand ");
        console_press(&console, span_of(forward ? "Right" : "Left"));
        ck_assert(console_await(&console, text_setf(&wanted, "ref %u/18", row->reference), true));
        ck_assert(console_await(
            &console, text_setf(&wanted, "%.*s", (int)(hand - row->state), row->state), true));
        ck_assert(
            console_await(&console, text_setf(&wanted, "▶ %s ", hand + strlen(" hand ")), true));
        bool underlined = false;
        for (int tries = 0; !underlined && tries < 1000; tries++) {
            underlined = console_cell(&console, 2 + 3 * (span_last(span_of(hand)) - '1'), 20)
                             .attrs.underline;
            console_pump(&console, underlined ? 0 : 20);
        }
        ck_assert(underlined);
    }
    /* Clearing the screen between steps is what flickers. */
    ck_assert_ptr_null(strstr(text_string(&console.output) + drawn, "\033[2J"));
    text_free(&wanted);
    console_close(&console);
}
END_TEST

START_TEST(colours_leave_the_background_alone_and_no_color_turns_them_off) {
    Console console;
    start(&console, _i ? "NO_COLOR=1 exec pageclock" : "exec pageclock");
    console_press(&console, span_of("End"));
    ck_assert(console_await(&console, "That is the end", true));
    int coloured = 0;
    bool own_background = true;
    for (int i = 0; i < 80 * 24; i++) {
        VTermScreenCell cell = console_cell(&console, i % 80, i / 80);
        coloured += !VTERM_COLOR_IS_DEFAULT_FG(&cell.fg);
        own_background &= VTERM_COLOR_IS_DEFAULT_BG(&cell.bg);
    }
    ck_assert(own_background && (coloured == 0) == (_i == 1));
    console_close(&console);
}
END_TEST

static const char *const dialogs[][2] = {
    {"?", "Help"},
    {"g12", "number  12"},
    {"w7", "were  7"},
    {"olo", "Filter  lo"},
    {"e5\t1 2", "References  1 2"},
    {"sname", "File   name"},
    {"r\033[B", "the rules of a course"},
    {"v", "* several"},
    {"dj", "ref 1/18"},
    {"c12b", "Reference 3 (page 1)"},
    {"ct8\tx", "Hits     x"},
    {"c123h1h23\r", "I don't know"},
    {"ch\rr", "go on from here"},
    {"zf", "quiz 1/1"},
};

START_TEST(shrinking_to_one_cell_and_back_loses_nothing_in_any_dialog) {
    Console console;
    Text before = {0};
    start(&console, "cd /; exec pageclock --no-animation");
    console_send(&console, span_of(dialogs[_i][0]));
    ck_assert(console_await(&console, dialogs[_i][1], true));
    while (console_pump(&console, 300)) {
    }
    console_read(&console, &before);
    console_resize(&console, 30, 8);
    ck_assert(console_await(&console, "too small", true));
    console_resize(&console, 1, 1);
    console_pump(&console, 100);
    console_resize(&console, 80, 24);
    ck_assert(console_await(&console, text_string(&before), true));
    text_free(&before);
    console_close(&console);
}
END_TEST

void terminal_tests(TCase *tests) {
    ADD_EACH(every_way_out_restores_the_terminal, 5);
    ADD(suspending_hands_the_terminal_back_and_fg_resumes);
    ADD_EACH(a_closed_terminal_ends_the_program_even_if_hang_ups_are_ignored, 2);
    ADD_EACH(a_save_that_is_cancelled_or_terminated_leaves_the_old_file, 8);
    ADD_EACH(control_c_cancels_long_work_and_then_asks_about_typed_work, 2);
    ADD(an_idle_screen_writes_nothing);
    ADD_EACH(shrinking_to_one_cell_and_back_loses_nothing_in_any_dialog, COUNT_OF(dialogs));
    ADD(the_handout_can_be_taught_with_the_arrow_keys);
    ADD_EACH(colours_leave_the_background_alone_and_no_color_turns_them_off, 2);
}
