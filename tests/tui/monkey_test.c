/* Seeded random keys, clicks and resizes. Under the sanitizers this finds bad memory accesses. */
#include "support/console.h"
#include "support/suites.h"

#include "trace/bundled.h"
#include "tui/dialogs/dialogs.h"

static Key random_key(Random *random, const Canvas *canvas) {
    /* Nothing here saves or opens a file, so the run is the same on every machine. */
    static const char typed[] = "hjklnNg +-tpbawucervdDcz?fyx[]0112233\t\t\r\r\r\033\033\177";
    static const char *const pasted[] = {"1 2 3w 页 4", "FFH",   "{0, 4} {1, 1}\n{2}\n{",
                                         "\033[2J\xff", "ABCAB", "{9,-,-} {1,0,0}",
                                         "{0,-} hand 2"};
    switch (random_below(random, 8)) {
    case 0:
    case 1: return (Key){.code = PRESS_LEFT + random_below(random, PRESS_CLICK - PRESS_LEFT)};
    case 2: {
        const CanvasCell *cell =
            &canvas->cells[random_below(random, (uint32_t)(canvas->width * canvas->height))];
        bool touches_files =
            cell->target == TARGET_KEY && (cell->target_value == 's' || cell->target_value == 'o');
        return (Key){.code = PRESS_CLICK,
                     .target = touches_files ? TARGET_NONE : cell->target,
                     .target_value = cell->target_value};
    }
    case 3:
        return (Key){.code = PRESS_PASTE,
                     .pasted = span_of(pasted[random_below(random, COUNT_OF(pasted))])};
    default: return (Key){.code = (KeyCode)typed[random_below(random, sizeof typed - 1)]};
    }
}

static bool is_printable(const Canvas *canvas) {
    bool printable = true;
    for (int i = 0; i < canvas->width * canvas->height; i++) {
        printable &= canvas->cells[i].code == 0 ? i % canvas->width > 0
                                                : unicode_is_printable(canvas->cells[i].code);
    }
    return printable;
}

START_TEST(random_input_never_breaks_the_state_or_the_picture) {
    Random random = {(uint64_t)_i};
    App app = {.animates = true, .screen = {0, 0, 80, 24}};
    Canvas canvas = {.ascii = _i % 3 == 0};
    pageclock_error error;
    ck_assert(open_trace(&app, bundled_traces[(size_t)_i % bundled_count], &error));
    bool well = true;
    for (int turn = 0; well && turn < 2500; turn++) {
        if (random_below(&random, 25) == 0) {
            bool tiny = random_below(&random, 5) == 0;
            app.screen.width = (tiny ? 1 : 60) + (int)random_below(&random, 70);
            app.screen.height = (tiny ? 1 : 20) + (int)random_below(&random, 24);
        }
        app_tick(&app, (int64_t)turn * 70);
        canvas_reset(&canvas, app.screen.width, app.screen.height);
        app_draw(&app, &canvas);
        app_press(&app, random_key(&random, &canvas));
        pageclock_totals totals = pageclock_timeline_state(app.timeline)->totals;
        well = is_printable(&canvas) && totals.faults + totals.hits == totals.references &&
               totals.references + app.posing <= app.problem->setup.reference_count;
    }
    ck_assert(well);
    app_free(&app);
    canvas_free(&canvas);
}
END_TEST

START_TEST(the_real_program_survives_random_keys_and_resizes) {
    static const char *const keys[] = {"Right", "Right", "Left",   "Down", "Up", "End", "Home",
                                       "Tab",   "Enter", "Escape", "n",    "g",  "3",   "e",
                                       "c",     "z",     "f",      "r",    "v",  "d",   "t",
                                       "p",     "w",     "u",      "a",    "?"};
    Random random = {(uint64_t)_i};
    Console console;
    console_open(&console, "pageclock; echo \"status $?\"", 80, 24);
    ck_assert(console_await(&console, "ref 0/18", true));
    for (int turn = 0; turn < 400; turn++) {
        if (random_below(&random, 12) == 0) {
            console_resize(&console, 1 + (int)random_below(&random, 160),
                           1 + (int)random_below(&random, 60));
        }
        console_press(&console, span_of(keys[random_below(&random, COUNT_OF(keys))]));
        console_pump(&console, 2);
    }
    console_resize(&console, 80, 24);
    while (console_pump(&console, 300)) {
    }
    for (int i = 0; i < 4; i++) {
        console_press(&console, span_of("Escape"));
    }
    console_send(&console, span_of("qy")); /* it may have typed something */
    ck_assert(console_await_exit(&console));
    ASSERT_HAS(text_string(&console.output), "status 0");
    console_close(&console);
}
END_TEST

void monkey_tests(TCase *tests) {
    ADD_EACH(random_input_never_breaks_the_state_or_the_picture, 18);
    ADD_EACH(the_real_program_survives_random_keys_and_resizes, 3);
}
