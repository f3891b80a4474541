#include "cli/load.h"

#include "study/practice/generate.h"
#include "study/summary.h"
#include "trace/bundled.h"

#include <dirent.h>
#include <string.h>
#include <unistd.h>

/* It asks which page goes next. On screen, one without times is a start for the example. */
static bool is_lone_start_state(const Arguments *arguments) {
    const char *const *settings = &arguments->values[OPTION_FIRST_SETTING];
    return !arguments->path && !arguments->values[OPTION_REFS] && settings[SETTING_START_PAGES] &&
           (arguments->command != COMMAND_SHOW || settings[SETTING_START_LOADED] ||
            settings[SETTING_START_USED]);
}

bool load_is_given(const Arguments *arguments) {
    return arguments->path || arguments->values[OPTION_REFS] || is_lone_start_state(arguments);
}

Origin load_origin(const Arguments *arguments) {
    const char *references = arguments->values[OPTION_REFS];
    if (is_lone_start_state(arguments)) {
        return (Origin){"--start-pages", span_of("")};
    }
    Origin file = arguments->path ? (Origin){.name = arguments->path} : bundled_traces[0];
    return references ? (Origin){"--refs", span_of(references)} : file;
}

static void suggest_neighbour(const char *path, pageclock_error *error) {
    const char *slash = strrchr(path, '/');
    Text folder = {0};
    Text best = {0};
    text_add_span(&folder, span_between(path, slash ? slash + 1 : path));
    Suggestion suggestion = {.word = span_of(slash ? slash + 1 : path)};
    DIR *directory = opendir(folder.length ? folder.bytes : ".");
    for (const struct dirent *entry; directory && (entry = readdir(directory));) {
        suggestion_consider(&suggestion, span_of(entry->d_name));
        if (suggestion.best.at == entry->d_name) {
            suggestion.best = span_of(text_setf(&best, "%s", entry->d_name));
        }
    }
    if (directory) {
        closedir(directory);
    }
    error_suggest(error, text_string(&folder), &suggestion);
    text_free(&folder);
    text_free(&best);
}

static pageclock_problem *load(const Arguments *arguments, pageclock_progress progress,
                               pageclock_machine **summary, pageclock_error *error) {
    pageclock_setting overrides[SETTING_COUNT];
    pageclock_read_options options = {.overrides = overrides, .progress = progress};
    for (SettingId id = 0; id < SETTING_COUNT; id++) {
        const char *value = arguments->values[OPTION_FIRST_SETTING + id];
        if (value) {
            overrides[options.override_count++] = (pageclock_setting){setting_table[id].key, value};
        }
    }
    Origin origin = load_origin(arguments);
    pageclock_problem *problem = summary ? summary_read(origin, &options, summary, error)
                                         : problem_read(origin, &options, NULL, error);
    if (!problem && arguments->path && strcmp(arguments->path, error->source) == 0 &&
        access(arguments->path, F_OK) != 0) {
        suggest_neighbour(arguments->path, error);
    }
    return problem;
}

pageclock_problem *load_problem(const Arguments *arguments, pageclock_progress progress,
                                pageclock_error *error) {
    return load(arguments, progress, NULL, error);
}

bool load_insist_on_problem(const Arguments *arguments, pageclock_error *error) {
    return load_is_given(arguments) ||
           error_set(error, 0,
                     "%s needs a problem%s: a file, - for standard input, or -f 3 -r \"7 0 1\"",
                     command_table[arguments->command].name,
                     arguments->answer_count > 1 ? ", ahead of --answer" : "");
}

pageclock_problem *load_insist_on_frames(const Arguments *arguments, pageclock_problem *problem,
                                         pageclock_error *error) {
    if (!problem || problem->setup.frame_count) {
        return problem;
    }
    error_begin(error, origin_label(load_origin(arguments)));
    const Text *choices = &problem->storage->frame_choices;
    if (choices->length) {
        error_set(
            error, 0,
            "the text names %s frames; choose one frame count with --frames, or see them all with "
            "compare",
            text_string(choices));
    } else {
        error_set(error, 0, "there is no frame count; give one with --frames, as in -f 3");
    }
    pageclock_problem_free(problem);
    return NULL;
}

pageclock_problem *load_complete(const Arguments *arguments, pageclock_machine **summary,
                                 pageclock_error *error) {
    if (!load_insist_on_problem(arguments, error)) {
        return NULL;
    }
    return load_insist_on_frames(arguments,
                                 load(arguments, (pageclock_progress){0}, summary, error), error);
}

static bool read_recipe(const Arguments *arguments, Settings *settings, Recipe *recipe,
                        pageclock_error *error) {
    uint64_t length = 0;
    uint64_t pages = 0;
    for (SettingId id = 0; id < SETTING_COUNT; id++) {
        const char *value = arguments->values[OPTION_FIRST_SETTING + id];
        if (value && id > SETTING_LAST_RULE) {
            return error_set(error, 0, "--%s needs a problem to apply to", setting_table[id].key);
        }
        if (value && !settings_give(settings, id, span_of(value), 0, error)) {
            return false;
        }
    }
    bool ok =
        settings_resolve(settings, error) &&
        arguments_number(arguments, OPTION_SEED, 0, UINT64_MAX, &recipe->seed, error) &&
        arguments_number(arguments, OPTION_LENGTH, 1, GENERATE_MOST_REFERENCES, &length, error) &&
        arguments_number(arguments, OPTION_PAGES, 1, PAGECLOCK_MAX_PAGES, &pages, error);
    recipe->rules = settings->rules;
    recipe->keeps_timer_off = settings->written[SETTING_CLEAR_EVERY].given;
    recipe->frame_count = settings->frame_count;
    recipe->length = (uint32_t)length;
    recipe->page_count = (uint32_t)pages;
    return ok;
}

pageclock_problem *load_generated(const Arguments *arguments, pageclock_error *error) {
    Settings settings = {0};
    Recipe recipe = {.seed = generate_fresh_seed(),
                     .focus = LESSON_COUNT,
                     .title = arguments->values[OPTION_FIRST_SETTING + SETTING_TITLE]};
    bool ok = read_recipe(arguments, &settings, &recipe, error);
    settings_free(&settings);
    return ok ? generate_problem(recipe, error) : NULL;
}
