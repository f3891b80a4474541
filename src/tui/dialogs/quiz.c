/* The quiz on the main screen. While a question is up, the ring shows the state before it. */
#include "report/words/narration.h"
#include "report/words/quiz_text.h"
#include "report/words/state_text.h"
#include "tui/dialogs/dialogs.h"
#include "tui/dialogs/entry.h"
#include "tui/main_screen.h"
#include "tui/navigation.h"

#include <string.h>

typedef struct {
    Dialog dialog;
    Quiz quiz;
    pageclock_frame_index cursor;
    Entry typed;
    Text praise; /* for the answer before */
} Quizzing;

static bool is_playing_out(const App *app, const Quiz *quiz) {
    return pageclock_timeline_position(app->timeline).reference == quiz->reference;
}

static void begin(App *app, Quizzing *quizzing, bool hard) {
    app->posing = false;
    navigate(app->timeline, ACTION_START);
    quizzing->quiz = quiz_begin(&app->problem->setup, app->timeline, hard);
}

static void move_ring(App *app, Action action) {
    pageclock_frame_index hand = pageclock_timeline_state(app->timeline)->hand;
    navigate(app->timeline, action);
    app_sweep_from(app, hand, true);
}

static void after_answer(App *app, Quizzing *quizzing) {
    Quiz *quiz = &quizzing->quiz;
    quizzing->cursor = keeps_hand(app->problem) ? pageclock_timeline_state(app->timeline)->hand : 0;
    text_clear(&quizzing->typed.text);
    quizzing->typed.cursor = 0;
    text_clear(&quizzing->praise);
    if (quiz->stage == QUIZ_REVEAL && quiz->was_right) {
        quiz_add_feedback(app->problem, quiz, &quizzing->praise);
        text_add(&quizzing->praise, " ");
        move_ring(app, ACTION_NEXT_REFERENCE);
        quiz_continue(quiz);
    }
}

/* True once a frame is chosen. */
static bool pick_frame(const App *app, Quizzing *quizzing, Key key) {
    uint32_t count = app->problem->setup.frame_count;
    uint32_t first = app->problem->setup.rules.first_frame;
    if (key_clicks(key, TARGET_FRAME)) {
        quizzing->cursor = key.target_value;
        return true;
    }
    if (key.code >= '0' && key.code <= '9') {
        uint64_t longer = (uint64_t)(quizzing->cursor + first) * 10 + key.code - '0';
        uint64_t number =
            quizzing->typed.text.length && longer - first < count ? longer : key.code - '0';
        quizzing->cursor = number - first < count ? (uint32_t)number - first : quizzing->cursor;
        entry_press(&quizzing->typed, key);
    } else if (key.code == PRESS_RIGHT || key.code == PRESS_DOWN || key.code == PRESS_WHEEL_DOWN) {
        quizzing->cursor = (quizzing->cursor + 1) % count;
    } else if (key.code == PRESS_LEFT || key.code == PRESS_UP || key.code == PRESS_WHEEL_UP) {
        quizzing->cursor = (quizzing->cursor + count - 1) % count;
    }
    return key_is_enter(key) || key.code == ' ';
}

static bool answer(App *app, Quizzing *quizzing, Key key) {
    Quiz *quiz = &quizzing->quiz;
    if (quiz->stage == QUIZ_OUTCOME) {
        return key.code < 0x80 && quiz_answer_outcome(quiz, (Span){&(char){(char)key.code}, 1});
    }
    if (quiz->stage != QUIZ_BITS) {
        bool picked = pick_frame(app, quizzing, key);
        if (picked) {
            quiz_answer_frame(quiz, quizzing->cursor);
        }
        return picked;
    }
    if (!key_is_enter(key)) {
        entry_press(&quizzing->typed, key);
        return false;
    }
    bool readable = quiz_answer_bits(quiz, text_span(&quizzing->typed.text));
    if (!readable) {
        text_setf(&app->notice, "Type one value for each of the %u frames.",
                  app->problem->setup.frame_count);
    }
    return readable;
}

static void play_out(App *app, Quiz *quiz) {
    if (is_playing_out(app, quiz) && !pageclock_timeline_state(app->timeline)->mid_reference) {
        quiz_continue(quiz);
    } else {
        move_ring(app, ACTION_FORWARD);
    }
}

static void practise_more(App *app, Quizzing *quizzing) {
    pageclock_error error;
    pageclock_problem *problem =
        generate_problem(quiz_next_recipe(&quizzing->quiz, generate_fresh_seed()), &error);
    OpenOptions how = {.open_quiz = quiz_open, .hard = quizzing->quiz.hard};
    if (!problem || !open_problem(app, problem, "", how, &error)) {
        app_notify_error(app, &error);
    }
}

static void press(App *app, Dialog *dialog, Key key) {
    Quizzing *quizzing = (Quizzing *)dialog;
    Quiz *quiz = &quizzing->quiz;
    if (key_dismisses(key)) {
        dialog_close(app);
    } else if (key.code == PRESS_TAB) {
        quiz->hard = !quiz->hard;
    } else if (quiz->stage == QUIZ_OVER) {
        if (key.code == 'n' || key_is_enter(key)) {
            practise_more(app, quizzing);
        }
    } else if (quiz->stage == QUIZ_REVEAL) {
        if (key_is_enter(key) || key.code == ' ' || binding_find(key) == ACTION_FORWARD) {
            play_out(app, quiz);
        }
    } else if (answer(app, quizzing, key)) {
        after_answer(app, quizzing);
    }
}

static void add_caption(const App *app, const Quizzing *quizzing, const Scene *scene, Text *out) {
    const Quiz *quiz = &quizzing->quiz;
    if (quiz->stage == QUIZ_REVEAL && is_playing_out(app, quiz)) {
        narrate(app->problem, scene->state, scene->event, out);
    } else if (quiz->stage == QUIZ_REVEAL) {
        quiz_add_feedback(app->problem, quiz, out);
    } else if (quiz->stage == QUIZ_OVER) {
        quiz_add_result(quiz, out);
    } else {
        text_add(out, text_string(&quizzing->praise));
        quiz_add_question(app->problem, quiz, out);
    }
    if (quiz->stage == QUIZ_BITS) {
        text_addf(out, "\n> %s_", text_string(&quizzing->typed.text));
    } else if (scene->selected != PAGECLOCK_NO_FRAME) {
        text_addf(out, "\n> frame %u", frame_number(app->problem, quizzing->cursor));
    }
    text_addf(out, "%s%s", app->notice.length ? "\n" : "", text_string(&app->notice));
}

static void draw(const App *app, const Dialog *dialog, Canvas *canvas) {
    static const KeyHint by_stage[][2] = {
        [QUIZ_OUTCOME] = {{{'h'}, "hit"}, {{'f'}, "fault"}},
        [QUIZ_VICTIM] = {{{PRESS_LEFT, PRESS_RIGHT}, "choose a frame"}, {{PRESS_ENTER}, "answer"}},
        [QUIZ_BITS] = {{{'0', '1'}, "type the bits"}, {{PRESS_ENTER}, "answer"}},
        [QUIZ_HAND] = {{{PRESS_LEFT, PRESS_RIGHT}, "choose a frame"}, {{PRESS_ENTER}, "answer"}},
        [QUIZ_REVEAL] = {{{0}, NULL}, {{PRESS_RIGHT}, "play it out"}},
        [QUIZ_OVER] = {{{0}, NULL}, {{'n'}, "new problem on that rule"}},
    };
    const Quizzing *quizzing = (const Quizzing *)dialog;
    const Quiz *quiz = &quizzing->quiz;
    KeyHint hints[] = {by_stage[quiz->stage][0],
                       by_stage[quiz->stage][1],
                       {{PRESS_TAB}, quiz->hard ? "easier" : "harder"},
                       {{PRESS_ESCAPE}, "leave"},
                       {{0}, NULL},
                       {{0}, NULL}};
    if (quiz->stage == QUIZ_OUTCOME && quiz->setup->rules.fills_uncounted) {
        memmove(&hints[3], &hints[2], 2 * sizeof hints[0]);
        hints[2] = (KeyHint){{'n'}, "neither"};
    }
    if (quiz->stage == QUIZ_OVER && quiz->right == quiz->asked) {
        hints[1].label = "new problem";
    }
    Scene scene = app_scene(app);
    scene.posing = !is_playing_out(app, quiz);
    scene.event = scene.posing ? NULL : scene.event;
    scene.selected = quiz->stage == QUIZ_VICTIM || quiz->stage == QUIZ_HAND ? quizzing->cursor
                                                                            : PAGECLOCK_NO_FRAME;
    Text caption = {0};
    Text status = {0};
    add_caption(app, quizzing, &scene, &caption);
    Style revealed = scene.posing ? FAULT | BOLD : PLAIN;
    main_screen_draw(
        app, canvas, &scene,
        (ScreenText){.status = text_setf(&status, "quiz %u/%u", quiz->right, quiz->asked),
                     .caption = text_string(&caption),
                     .caption_style = quiz->stage == QUIZ_REVEAL ? revealed : BOLD,
                     .caption_rows = 3,
                     .hints = hints[0].label ? hints : hints + 1});
    text_free(&caption);
    text_free(&status);
}

static void release(Dialog *dialog) {
    Quizzing *quizzing = (Quizzing *)dialog;
    text_free(&quizzing->typed.text);
    text_free(&quizzing->praise);
}

void quiz_open(App *app, bool hard) {
    static const DialogKind kind = {sizeof(Quizzing), press, draw, release, BACKDROP_NONE};
    Quizzing *quizzing = dialog_open(app, &kind);
    if (quizzing) {
        begin(app, quizzing, hard);
    }
}
