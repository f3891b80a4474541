#include "tui/main_screen.h"

#include "report/words/narration.h"
#include "tui/dialogs/dialog.h"
#include "tui/layout.h"
#include "tui/presenter.h"

enum { USUAL_CAPTION_ROWS = 2 };

bool main_screen_shows_history(const App *app) {
    return app->history == HISTORY_SHOWN ||
           (app->history == HISTORY_IF_ROOM && layout_has_room_for_history(app->screen));
}

static Layout lay_out(const App *app, Canvas *canvas, const Scene *scene, ScreenText text) {
    Rect inside = rect_inset(app->screen, 1, 0);
    int needed =
        canvas_paragraph(canvas, (Rect){.width = inside.width}, PLAIN, span_of(text.caption));
    /* The plot would give away what the quiz or the class is about to be asked. */
    bool may_tell = !app->asking && !text.hints;
    LayoutNeeds needs = {
        .header_rows = header_height(scene, inside),
        .caption_rows = max_int(needed, max_int(text.caption_rows, USUAL_CAPTION_ROWS)),
        .pseudocode_rows = pseudocode_height(scene),
        .columns_width = bit_columns_width(scene),
        .frame_count = scene->state->frame_count,
        .history = main_screen_shows_history(app),
        .insists_on_history = app->history == HISTORY_SHOWN,
        .plot = may_tell && !reference_strip_fits(canvas, inside.width, scene),
    };
    return layout_main_screen(app->screen, needs);
}

void main_screen_scroll_history(App *app, int way) {
    Canvas unseen = {0};
    Scene scene = app_scene(app);
    Rect area = lay_out(app, &unseen, &scene, (ScreenText){.caption = ""}).history;
    FrameRange shown = history_frames(area, &scene, app->history_first);
    int64_t first = shown.first + (int64_t)way * max_int(1, (int)shown.count - 1);
    app->history_first = first < 0 ? 0 : (pageclock_frame_index)first;
    canvas_free(&unseen);
}

void main_screen_draw(const App *app, Canvas *canvas, const Scene *scene, ScreenText text) {
    Layout layout = lay_out(app, canvas, scene, text);
    header_draw(canvas, layout.header, scene, text_string(&app->name), text.status);
    reference_strip_draw(canvas, layout.strip, scene);
    fault_plot_draw(canvas, layout.plot, scene);
    ring_draw(canvas, layout.ring, scene, false);
    bit_columns_draw(canvas, layout.columns, scene);
    pseudocode_draw(canvas, layout.pseudocode, scene);
    history_draw(canvas, layout.history, scene, app->history_first);
    notation_line_draw(canvas, layout.notation, scene);
    canvas_paragraph(canvas, layout.caption, text.caption_style, span_of(text.caption));
    if (text.hints) {
        key_hints_draw(canvas, layout.keys, text.hints);
    } else {
        key_bar_draw(canvas, layout.keys, app->playing);
    }
}

static void add_caption(const App *app, const Scene *scene, Text *out) {
    if (scene->posing) {
        narrate_question(scene->problem, scene->state, out);
        text_add(out, " If it is a fault, which frame will it get?");
        return;
    }
    narrate(scene->problem, scene->state, scene->event, out);
    if (!scene->event) {
        text_add(out, "\nPress the right arrow key to begin.");
    } else if (app_is_at_end(app)) {
        text_add(out, " That is the end: ");
        text_add_count(out, scene->state->totals.faults, "fault");
        text_add(out, ".");
    }
}

static void draw_main(const App *app, Canvas *canvas) {
    Scene scene = app_scene(app);
    if (app->presenting) {
        presenter_draw(canvas, &scene, text_string(&app->notice));
        return;
    }
    Text caption = {0};
    text_add(&caption, text_string(&app->notice));
    if (!caption.length) {
        add_caption(app, &scene, &caption);
    }
    const char *mode = app->asking ? "ask" : "";
    main_screen_draw(
        app, canvas, &scene,
        (ScreenText){.status = app->trunk.branch ? "what if: u returns" : mode,
                     .caption = text_string(&caption),
                     .caption_style = app->notice.length || scene.posing ? BOLD : PLAIN});
    text_free(&caption);
}

void app_draw(const App *app, Canvas *canvas) {
    if (app_is_too_small(app) && app->dialog && app->dialog->fits_any_screen) {
        app->dialog->kind->draw(app, app->dialog, canvas);
        return;
    }
    if (app_is_too_small(app)) {
        Text *text = canvas_scratch(canvas);
        text_addf(text, "The terminal is too small: pageclock needs %dx%d, and is best from 80x24.",
                  LEAST_WIDTH, LEAST_HEIGHT);
        canvas_paragraph(canvas, canvas_rect(canvas), PLAIN, text_span(text));
        return;
    }
    if (app->blanked) {
        return;
    }
    /* What a dialog has covered stays covered, also behind a box that opens over it. */
    const Dialog *cover = app->dialog;
    while (cover && cover->kind->backdrop != BACKDROP_NONE) {
        cover = cover->below;
    }
    if (!cover) {
        draw_main(app, canvas);
    } else if (cover != app->dialog) {
        cover->kind->draw(app, cover, canvas);
    }
    if (app->dialog) {
        Rect behind = canvas_rect(canvas);
        canvas_fill(canvas, rect_take_bottom(&behind, 1), PLAIN); /* those keys are not in force */
        for (int i = 0; i < canvas->width * canvas->height; i++) {
            CanvasCell *cell = &canvas->cells[i];
            cell->target = TARGET_NONE;
            cell->style = app->dialog->kind->backdrop == BACKDROP_FADED ? QUIET : cell->style;
        }
        app->dialog->kind->draw(app, app->dialog, canvas);
    }
}
