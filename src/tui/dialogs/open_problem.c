/* Bringing a new problem to the screen, and asking for what its file leaves open. */
#include "trace/settings/settings.h"
#include "tui/dialogs/form.h"
#include "tui/dialogs/unsaved.h"
#include "tui/navigation.h"

#include <string.h>

typedef struct {
    Form form;                  /* its subject is the name of the input */
    pageclock_problem *problem; /* that waits for a frame count */
    Text pasted;                /* the input, if it is no file */
    OpenOptions how;
} Waiting;

static void release(Dialog *dialog) {
    Waiting *waiting = (Waiting *)dialog;
    pageclock_problem_free(waiting->problem);
    text_free(&waiting->pasted);
    form_release(dialog);
}

static Waiting *ask(App *app, const FormPlan *plan, const char *name) {
    static const DialogKind kind = {sizeof(Waiting), form_press, form_draw, release,
                                    BACKDROP_FADED};
    Waiting *waiting = form_open(app, plan, &kind);
    if (waiting) {
        text_add(&waiting->form.subject, name);
    }
    return waiting;
}

static void finish_opening(App *app, OpenOptions how) {
    dialog_close_all(app);
    app_mark_unsaved(app, WORK_PROBLEM, how.is_typed);
    navigate_to_end_of(app->timeline, how.at);
    if (how.open_quiz) {
        how.open_quiz(app, how.hard);
    }
}

bool parse_frame_count(Span text, const pageclock_setup *setup, uint32_t *count,
                       pageclock_error *error) {
    uint64_t number = 0;
    bool ok = setting_number("the frame count", text, problem_least_frames(setup),
                             PAGECLOCK_MAX_FRAMES, &number, error);
    *count = ok ? (uint32_t)number : *count;
    return ok;
}

static bool take_frame_count(App *app, Form *form, pageclock_error *error) {
    Waiting *waiting = (Waiting *)form;
    pageclock_setup *setup = &waiting->problem->setup;
    if (!parse_frame_count(form_text(form, 0), setup, &setup->frame_count, error) ||
        !app_adopt(app, waiting->problem, text_string(&waiting->form.subject), error)) {
        return false;
    }
    waiting->problem = NULL;
    finish_opening(app, waiting->how);
    return true;
}

static bool show_problem(App *app, Intent intent, pageclock_error *error) {
    static const FormPlan plan = {
        "How many frames?", "open", take_frame_count, {{.label = "Frames"}}};
    pageclock_problem *problem = intent.problem;
    const char *name = intent.text.at;
    if (problem->setup.frame_count && app_adopt(app, problem, name, error)) {
        finish_opening(app, intent.how);
        return true;
    }
    Waiting *waiting = problem->setup.frame_count ? NULL : ask(app, &plan, name);
    if (!waiting) {
        bool adoption_failed = problem->setup.frame_count > 0;
        pageclock_problem_free(problem);
        return !adoption_failed && error_out_of_memory(error);
    }
    waiting->problem = problem;
    waiting->how = intent.how;
    unicode_add_printable(&waiting->form.advice, span_of(name));
    text_addf(&waiting->form.advice, " gives %s.\nRead as: %s",
              problem->storage->frame_choices.length ? "several frame counts" : "no frame count",
              problem->reading);
    form_recall(app, &waiting->form);
    return true;
}

bool open_problem(App *app, pageclock_problem *problem, const char *name, OpenOptions how,
                  pageclock_error *error) {
    static const IntentKind opening = {"open it", ANY_SHEET | WORK_PROBLEM | WORK_PROBLEM_TEXT,
                                       show_problem};
    static const IntentKind retyping = {"apply it", ANY_SHEET | WORK_PROBLEM, show_problem};
    static const IntentKind amending = {"apply it", ANY_SHEET, show_problem};
    const IntentKind *typing = how.is_amended ? &amending : &retyping;
    return intent_pursue(
        app, (Intent){how.is_typed ? typing : &opening, problem, span_of(name), .how = how}, error);
}

static bool read_and_open(App *app, Origin origin, pageclock_read_options options,
                          pageclock_error *error) {
    options.progress = app_progress(app, "Reading");
    pageclock_problem *problem = problem_read(origin, &options, NULL, error);
    return problem && open_problem(app, problem, origin.name, (OpenOptions){0}, error);
}

/* Cuts "--column 2 --page-size=4K" into settings, which point into `words`. */
static bool parse_options(Text *words, pageclock_setting *settings, size_t *count,
                          pageclock_error *error) {
    char *place = NULL;
    for (char *key = words->length ? strtok_r(words->bytes, " =", &place) : NULL; key;
         key = strtok_r(NULL, " =", &place)) {
        const char *value = strtok_r(NULL, " ", &place);
        if (!value || *count == SETTING_COUNT) {
            return error_set(error, 0, "%s needs one value", key);
        }
        settings[(*count)++] = (pageclock_setting){key + strspn(key, "-"), value};
    }
    return true;
}

/* A form for a table begins with an entry for each of these settings, in their order. */
enum { COLUMN_ENTRIES = SETTING_WRITE_COLUMN - SETTING_COLUMN + 1 };

static bool take_options(App *app, Form *form, pageclock_error *error) {
    const Waiting *waiting = (const Waiting *)form;
    pageclock_setting settings[SETTING_COUNT];
    pageclock_read_options options = {.overrides = settings};
    size_t columns = form->entries[COLUMN_ENTRIES].label ? COLUMN_ENTRIES : 0;
    for (size_t i = 0; i < columns; i++) {
        if (form_text(form, i).length) {
            settings[options.override_count++] = (pageclock_setting){
                setting_table[SETTING_COLUMN + i].key, text_string(&form->entries[i].text)};
        }
    }
    Text words = {0};
    text_add_span(&words, form_text(form, columns));
    Origin origin = {text_string(&waiting->form.subject),
                     waiting->pasted.length ? text_span(&waiting->pasted) : (Span){0}};
    bool ok = (!words.failed || error_out_of_memory(error)) &&
              parse_options(&words, settings, &options.override_count, error) &&
              read_and_open(app, origin, options, error);
    text_free(&words);
    return ok;
}

static Waiting *ask_how(App *app, Origin origin, bool has_columns) {
    static const FormPlan for_a_list = {
        "How should this be read?", "open", take_options, {{.label = "Options"}}};
    static const FormPlan for_a_table = {
        "How should this be read?",
        "open",
        take_options,
        {{.label = "Page column", .example = "a name or a number"},
         {.label = "Process column", .example = "a name, a number or none"},
         {.label = "Write column", .example = "a name, a number or none"},
         {.label = "Options", .example = "such as --page-size 1K or --encoding GBK"}}};
    Waiting *waiting = ask(app, has_columns ? &for_a_table : &for_a_list, origin.name);
    if (waiting && origin.text.at) {
        text_add_span(&waiting->pasted, origin.text);
    }
    return waiting;
}

void open_with_options(App *app, Origin origin) {
    Waiting *waiting = ask_how(app, origin, true);
    if (waiting) {
        text_add(&waiting->form.advice, "What is left empty is detected.");
        form_recall(app, &waiting->form);
    }
}

bool open_trace(App *app, Origin origin, pageclock_error *error) {
    if (read_and_open(app, origin, (pageclock_read_options){0}, error)) {
        return true;
    }
    const char *option = strstr(error->message, " --");
    Span flag = option ? span_cut_word(&(Span){option, strlen(option)}, " ,") : span_of("");
    SettingId id = setting_named(span_skip(flag, strlen("--")));
    bool has_columns = id >= SETTING_COLUMN && id <= SETTING_WRITE_COLUMN;
    bool is_better_edited = origin.text.at && id == SETTING_INPUT_FORMAT;
    Waiting *waiting =
        id == SETTING_COUNT || is_better_edited ? NULL : ask_how(app, origin, has_columns);
    if (!waiting) {
        return false;
    }
    if (has_columns) {
        waiting->form.focus = id - SETTING_COLUMN;
    } else {
        Entry *entry = &waiting->form.entries[0];
        text_addf(&entry->text, "%.*s ", (int)flag.length, flag.at);
        entry->cursor = entry->text.length;
    }
    form_recall(app, &waiting->form);
    form_complain(&waiting->form, error);
    return true;
}
