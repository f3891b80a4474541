/* The fault rate over the whole run, in one row, so that phases and thrashing show. */
#include "report/words/state_text.h"
#include "tui/panels/panels.h"

enum {
    LEVELS = GLYPH_LEVEL_8 - GLYPH_LEVEL_1 + 1,
    /* A rate over fewer references than this says little. */
    LEAST_WINDOW = 10,
    SCALE_WIDTH = sizeof " up to 100.0%" - 1,
};

typedef struct {
    uint64_t faults, references;
} Rate;

/* A column stands for the references after its own edge, up to that of the next. */
static uint32_t edge(const Scene *scene, int column, int columns) {
    return (uint32_t)((uint64_t)scene->problem->setup.reference_count * (unsigned)column /
                      (unsigned)columns);
}

static Rate rate_at(const Scene *scene, int column, int columns) {
    uint32_t count = scene->problem->setup.reference_count;
    uint32_t from = edge(scene, column, columns);
    uint32_t length = edge(scene, column + 1, columns) - from;
    uint32_t window = (uint32_t)smaller(count, larger(length, LEAST_WINDOW));
    from = (uint32_t)smaller(from - smaller(from, (window - length) / 2), count - window);
    return (Rate){pageclock_timeline_faults_within(scene->timeline, from + window) -
                      pageclock_timeline_faults_within(scene->timeline, from),
                  window};
}

/* From 0, for a rate that is neither 0 nor above the highest. */
static int level_of(Rate rate, Rate highest) {
    int level = 0;
    while (rate.faults * highest.references * LEVELS >
           (uint64_t)(level + 1) * rate.references * highest.faults) {
        level++;
    }
    return level;
}

void fault_plot_draw(Canvas *canvas, Rect area, const Scene *scene) {
    Pen pen = pen_in(canvas, rect_take_left(&area, STRIP_LABEL_WIDTH + 1), 0);
    pen_put(&pen, QUIET, "Fault rate");
    int columns = area.height ? area.width - SCALE_WIDTH : 0;
    uint32_t now = (uint32_t)larger(1, scene->state->totals.references);
    Rate highest = {0, 1};
    for (int column = 0; column < columns; column++) {
        Rate rate = rate_at(scene, column, columns);
        highest =
            rate.faults * highest.references > highest.faults * rate.references ? rate : highest;
    }
    pen = pen_in(canvas, area, 0);
    for (int column = 0; column < columns; column++) {
        Rate rate = rate_at(scene, column, columns);
        uint32_t from = edge(scene, column, columns);
        if (now > from && now <= edge(scene, column + 1, columns)) {
            pen_glyph(&pen, HAND | BOLD, GLYPH_PLACE);
        } else if (rate.faults) {
            pen_glyph(&pen, QUIET, (Glyph)(GLYPH_LEVEL_1 + level_of(rate, highest)));
        } else {
            pen.x++;
        }
        canvas_target(canvas, (Rect){area.x + column, area.y, 1, 1}, TARGET_REFERENCE, from + 1);
    }
    Text *scale = canvas_scratch(canvas);
    text_add(scale, " up to ");
    percent_add(highest.faults, highest.references, scale);
    pen_put(&pen, QUIET, text_string(scale));
}
