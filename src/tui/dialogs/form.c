#include "tui/dialogs/form.h"

#include <string.h>

enum { FORM_WIDTH = 72, NARROW_FORM_WIDTH = 56 };

static uint32_t entry_count(const Form *form) {
    uint32_t count = 0;
    while (count < MOST_ENTRIES && form->entries[count].label) {
        count++;
    }
    return count;
}

void form_complain(Form *form, const pageclock_error *error) {
    error_describe(error, text_clear(&form->complaint));
}

static void note_work(App *app, const Form *form) {
    unsigned kinds = 0;
    bool has_text = false;
    for (uint32_t i = 0; i < entry_count(form); i++) {
        const Entry *entry = &form->entries[i];
        kinds |= entry->edited ? entry->work : 0;
        has_text |= entry->edited && entry->work && form_text(form, i).length;
    }
    app_mark_unsaved(app, kinds, has_text);
}

/* Keeps what a run of these keys takes out, so that Ctrl-Y can put it back. */
static void keep_erased(Form *form, const Entry *entry, Key key) {
    bool erases = key.code == PRESS_CONTROL_U || key.code == PRESS_CONTROL_W ||
                  key.code == PRESS_WORD_BACKSPACE || key.code == PRESS_BACKSPACE ||
                  key.code == PRESS_DELETE;
    if (erases && !form->is_erasing && entry->text.length) {
        text_add_span(text_clear(&form->before_erasing), text_span(&entry->text));
        form->erased_entry = form->focus;
    }
    form->is_erasing = erases;
}

static bool type_into_entry(App *app, Form *form, Key key) {
    Entry *entry = &form->entries[form->focus];
    keep_erased(form, entry, key);
    if (key.code == PRESS_CONTROL_Y && form->before_erasing.length &&
        form->erased_entry == form->focus) {
        Text present = entry->text;
        entry->text = form->before_erasing;
        entry->cursor = entry->text.length;
        entry->selected = false;
        form->before_erasing = present;
    } else if (!entry_press(entry, key)) {
        return false;
    }
    note_work(app, form);
    return true;
}

void form_paste(App *app, Form *form, uint32_t entry, Span pasted) {
    form->focus = entry;
    entry_select(&form->entries[entry]);
    entry_press(&form->entries[entry], (Key){.code = PRESS_PASTE, .pasted = pasted});
    app_mark_unsaved(app, form->entries[entry].work, false); /* the clipboard still has it */
}

void form_keep(App *app, const Form *form) {
    draft_keep(&app->drafts, form->plan, text_string(&form->subject), form->entries,
               entry_count(form));
}

void form_recall(App *app, Form *form) {
    if (!draft_recall(&app->drafts, form->plan, text_string(&form->subject), form->entries)) {
        return;
    }
    for (uint32_t i = entry_count(form); i > 0; i--) {
        form->focus = form->entries[i - 1].edited ? i - 1 : form->focus;
    }
    text_separate(&form->advice, "\n");
    text_add(&form->advice, "This is what you typed before. To drop it, empty it and press Esc.");
}

void form_press(App *app, Dialog *dialog, Key key) {
    Form *form = (Form *)dialog;
    uint32_t count = entry_count(form);
    if (key.code == PRESS_ESCAPE) {
        form_keep(app, form);
        dialog_close(app);
    } else if (type_into_entry(app, form, key)) {
        return;
    } else if (key.code == PRESS_TAB || key.code == PRESS_DOWN) {
        form->focus = (form->focus + 1) % count;
    } else if (key.code == PRESS_BACK_TAB || key.code == PRESS_UP) {
        form->focus = (form->focus + count - 1) % count;
    } else if (key_clicks(key, TARGET_ITEM)) {
        form->focus = key.target_value;
        entry_press(&form->entries[form->focus], (Key){.code = PRESS_RIGHT});
    } else if (key_is_enter(key)) {
        pageclock_error error = {0};
        text_clear(&form->complaint);
        if (!form->plan->submit(app, form, &error)) {
            form_complain(form, &error);
        }
    }
}

void form_draw(const App *app, const Dialog *dialog, Canvas *canvas) {
    const Form *form = (const Form *)dialog;
    uint32_t count = entry_count(form);
    const KeyHint hints[] = {{{PRESS_ENTER}, form->plan->verb},
                             {{PRESS_ESCAPE}, "cancel"},
                             {{PRESS_TAB}, count > 1 ? "next field" : NULL},
                             {{0}, NULL}};
    int width = min_int(count > 1 ? FORM_WIDTH : NARROW_FORM_WIDTH, app->screen.width - 4);
    const Text *message = form->complaint.length ? &form->complaint : &form->advice;
    int message_rows = canvas_paragraph(canvas, (Rect){.width = width}, PLAIN, text_span(message));
    int label_width = 0;
    int height = max_int(message_rows, 2) + 3;
    for (uint32_t i = 0; i < count; i++) {
        label_width = max_int(label_width, width_of(form->entries[i].label) + 2);
        height += max_int(1, form->entries[i].rows);
    }
    Rect inside = dialog_frame(canvas, width, height, form->plan->title, hints);
    int shortfall = height - inside.height;
    rect_take_top(&inside, 1);
    for (uint32_t i = 0; i < count; i++) {
        const Entry *entry = &form->entries[i];
        Rect row = rect_take_top(&inside, max_int(1, entry->rows - shortfall));
        Rect whole = row;
        Pen pen = pen_in(canvas, rect_take_left(&row, label_width), 0);
        pen_put(&pen, i == form->focus ? BOLD : PLAIN, entry->label);
        entry_draw(canvas, row, entry, i == form->focus);
        canvas_target(canvas, whole, TARGET_ITEM, i);
    }
    rect_take_top(&inside, 1);
    canvas_paragraph(canvas, inside, form->complaint.length ? FAULT | BOLD : QUIET,
                     text_span(message));
}

void form_release(Dialog *dialog) {
    Form *form = (Form *)dialog;
    for (size_t i = 0; i < MOST_ENTRIES; i++) {
        text_free(&form->entries[i].text);
    }
    text_free(&form->before_erasing);
    text_free(&form->subject);
    text_free(&form->advice);
    text_free(&form->complaint);
}

void *form_open(App *app, const FormPlan *plan, const DialogKind *kind) {
    static const DialogKind plain = {sizeof(Form), form_press, form_draw, form_release,
                                     BACKDROP_FADED};
    Form *form = dialog_open(app, kind ? kind : &plain);
    if (form) {
        form->plan = plan;
        memcpy(form->entries, plan->entries, sizeof form->entries);
    }
    return form;
}
