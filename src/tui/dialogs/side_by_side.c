/* The problem's policy and a second one, stepping through the string together. */
#include "report/words/narration.h"
#include "report/words/state_text.h"
#include "study/compare/divergence.h"
#include "trace/settings/rule_settings.h"
#include "tui/dialogs/dialogs.h"
#include "tui/navigation.h"

typedef struct {
    Dialog dialog;
    pageclock_problem rival; /* borrows all but its rules */
    pageclock_timeline *timeline;
} SideBySide;

/* Both are at the same event of the same reference, or as far into it as they go. */
static void seek_both(App *app, const SideBySide *pair, pageclock_position position) {
    pageclock_timeline_seek(app->timeline, position);
    pageclock_timeline_seek(pair->timeline, position);
}

static bool take_rival(App *app, SideBySide *pair, pageclock_rules rules) {
    pageclock_problem rival = *app->problem;
    pageclock_error error;
    rival.setup.rules = rules;
    pageclock_timeline *timeline = app_new_timeline(app, &rival.setup, &error);
    if (!timeline) {
        app_notify_error(app, &error);
        return false;
    }
    pageclock_timeline_free(pair->timeline);
    pair->timeline = timeline;
    pair->rival = rival;
    seek_both(app, pair,
              (pageclock_position){pageclock_timeline_position(app->timeline).reference,
                                   PAGECLOCK_LAST_EVENT});
    return true;
}

static void step(App *app, const SideBySide *pair, Action action) {
    pageclock_position at = pageclock_timeline_position(app->timeline);
    uint32_t other = pageclock_timeline_position(pair->timeline).event;
    bool unfinished = pageclock_timeline_state(app->timeline)->mid_reference ||
                      pageclock_timeline_state(pair->timeline)->mid_reference;
    at.event = other > at.event ? other : at.event;
    if (action == ACTION_FORWARD) {
        at = unfinished ? (pageclock_position){at.reference, at.event + 1}
                        : (pageclock_position){at.reference + 1, 1};
    } else if (action == ACTION_BACK) {
        at.event -= at.event > 0;
    } else if (action == ACTION_NEXT_REFERENCE && unfinished) {
        at.event = PAGECLOCK_LAST_EVENT;
    } else if (navigate(app->timeline, action) || action == ACTION_END) {
        at = (pageclock_position){pageclock_timeline_position(app->timeline).reference,
                                  PAGECLOCK_LAST_EVENT};
    }
    seek_both(app, pair, at);
}

static void jump_to_difference(App *app, const SideBySide *pair, bool forward) {
    Watch watch = {.watched = app_progress(app, "Searching")};
    uint32_t found = divergence_find(app->timeline, pair->timeline,
                                     pageclock_timeline_position(app->timeline).reference, forward,
                                     watch_progress(&watch));
    if (found) {
        seek_both(app, pair, (pageclock_position){found, PAGECLOCK_LAST_EVENT});
    } else if (watch.cancelled) {
        app_notify_error(app, &(pageclock_error){.cancelled = true});
    } else {
        text_setf(&app->notice, "No %s difference found.", forward ? "later" : "earlier");
    }
}

static void press(App *app, Dialog *dialog, Key key) {
    SideBySide *pair = (SideBySide *)dialog;
    if (key_dismisses(key)) {
        dialog_close(app);
    } else if (key.code == 'd' || key.code == 'D') {
        jump_to_difference(app, pair, key.code == 'd');
    } else if (key.code == PRESS_TAB || key.code == PRESS_BACK_TAB) {
        pageclock_rules rules = pair->rival.setup.rules;
        do {
            rule_setting_turn(&rules, SETTING_POLICY, key.code == PRESS_TAB);
        } while (rules.policy == app->problem->setup.rules.policy);
        take_rival(app, pair, rules);
    } else if (key_clicks(key, TARGET_REFERENCE)) {
        seek_both(app, pair, (pageclock_position){key.target_value, PAGECLOCK_LAST_EVENT});
    } else if (action_navigates(binding_find(key))) {
        step(app, pair, binding_find(key));
    }
}

static void draw(const App *app, const Dialog *dialog, Canvas *canvas) {
    static const KeyHint hints[] = {{{PRESS_LEFT, PRESS_RIGHT}, "step"},
                                    {{'D', 'd'}, "previous/next difference"},
                                    {{PRESS_TAB}, "other policy"},
                                    {{PRESS_ESCAPE}, "close"},
                                    {{0}, NULL}};
    const SideBySide *pair = (const SideBySide *)dialog;
    CaptionedRing rings[2] = {{.scene = scene_of(app->problem, app->timeline, app->names)},
                              {.scene = scene_of(&pair->rival, pair->timeline, app->names)}};
    uint32_t reference = rings[0].scene.state->totals.references;
    Rect area = rect_inset(canvas_rect(canvas), 1, 0);
    key_hints_draw(canvas, rect_take_bottom(&area, 1), hints);
    Pen pen = pen_in(canvas, rect_take_top(&area, 1), 0);
    pen_putf(&pen, BOLD, "Side by side  ref %u/%u  ", reference,
             app->problem->setup.reference_count);
    const char *remark =
        diverge_at(app->timeline, pair->timeline, reference) ? "They differ here." : "";
    pen_put(&pen, FAULT | BOLD, app->notice.length ? text_string(&app->notice) : remark);
    pen.x += 2;
    rules_add_shared(&app->problem->setup.rules,
                     policy_description(rings[1].scene.problem->setup.rules.policy)->heeds,
                     canvas_scratch(canvas));
    pen_put(&pen, PLAIN, text_string(&canvas->scratch));
    reference_strip_draw(canvas, rect_take_top(&area, 1), &rings[0].scene);

    Text texts[4] = {{0}};
    for (size_t i = 0; i < 2; i++) {
        const Scene *scene = &rings[i].scene;
        const pageclock_policy *policy = scene->problem->setup.rules.policy;
        pageclock_totals totals = scene->state->totals;
        reference_marks_draw(canvas, rect_take_top(&area, 1), scene, policy->name);
        rings[i].heading = text_setf(&texts[i], "%s: faults %u, hits %u", policy->title,
                                     totals.faults, totals.hits);
        rings[i].heading_style = BOLD;
        (area.width >= 110 ? narrate : narrate_briefly)(scene->problem, scene->state, scene->event,
                                                        &texts[2 + i]);
        rings[i].caption = text_string(&texts[2 + i]);
    }
    ring_pair_draw(canvas, area, rings, area.width >= 110 ? 3 : 2);
    for (size_t i = 0; i < COUNT_OF(texts); i++) {
        text_free(&texts[i]);
    }
}

static void release(Dialog *dialog) {
    pageclock_timeline_free(((SideBySide *)dialog)->timeline);
}

void side_by_side_open(App *app) {
    static const DialogKind kind = {sizeof(SideBySide), press, draw, release, BACKDROP_NONE};
    pageclock_rules rules = app->problem->setup.rules;
    const pageclock_policy *clock = pageclock_rules_default().policy;
    rules.policy = rules.policy == clock ? pageclock_policy_named("fifo") : clock;
    app->posing = false;
    SideBySide *pair = dialog_open(app, &kind);
    if (pair && !take_rival(app, pair, rules)) {
        dialog_close(app);
    }
}
