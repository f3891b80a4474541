#include "support/suites.h"

#include "report/export/escape.h"
#include "report/export/save.h"

#include "text/input.h"

#include <errno.h>
#include <sys/stat.h>
#include <unistd.h>

static const struct {
    void (*escape)(Span, Text *);
    const char *plain, *escaped;
} escapes[] = {
    {escape_csv, "=SUM(A1)", "'=SUM(A1)"},
    {escape_csv, " @x", "' @x"},
    {escape_csv, "-1,\"a\"", "\"'-1,\"\"a\"\"\""},
    {escape_json, "a\"\\\n", "\"a\\\"\\\\\\u000a\""},
    {escape_markdown, "a|*b*<i>", "a\\|\\*b\\*\\<i>"},
    {escape_latex, "Č Ł ş ę", "Č Ł ş \\latin{ę}"},
    {escape_latex, "ự i\u0301",
     "\\letter{1EF1}{\\d{\\horn{u}}} \\letter{0069 0301}{\\markabove{\\'{}}{ı}}"},
    {escape_latex, "50%_{é}页", "50\\%\\_\\{é\\}\\codepoint{9875}"},
    {escape_xml, "<a&b>", "&#60;a&#38;b&#62;"},
};

START_TEST(text_stays_text) {
    Text out = {0};
    escapes[_i].escape(span_of(escapes[_i].plain), &out);
    ck_assert_str_eq(text_string(&out), escapes[_i].escaped);
    text_free(&out);
}
END_TEST

START_TEST(unusual_rules_are_named_in_every_view_and_format) {
    pageclock_problem *problem = problem_from(HANDOUT "hit-hand: advance");
    char *text =
        solution_text((Solution){.problem = problem, .view = (View)(_i % 3)}, (Format)(_i / 3), 0);
    ASSERT_HAS(text, "hit-hand advance");
    free(text);
    pageclock_problem_free(problem);
}
END_TEST

/* No reader lets such a name through, but the page must not depend on that. */
START_TEST(a_page_name_cannot_become_markup_in_a_web_page) {
    pageclock_problem *problem = problem_from("frames: 1\nname other");
    memcpy(strchr(pageclock_problem_page_name(problem, 0), 'n'), (char[]){'<', 'x', '"', '>'}, 4);
    char *text = solution_text((Solution){.problem = problem}, FORMAT_HTML, 0);
    ck_assert_ptr_null(strstr(text, "<x"));
    ASSERT_HAS(text, "<span>&#60;x");
    ASSERT_HAS(text, "\"page\":\"\\u003cx\\\">\"");
    free(text);
    pageclock_problem_free(problem);
}
END_TEST

START_TEST(a_wide_grid_wraps_and_wide_names_keep_their_columns) {
    pageclock_problem *problem = problem_from("frames: 2\n页面 a b 页面 c d e f g h i j k l m n");
    char *text = solution_text((Solution){.problem = problem, .view = VIEW_GRID, .blank = true},
                               FORMAT_TEXT, 60);
    size_t rows = 0;
    size_t width = 0;
    for (Span rest = span_of(text); rest.length;) {
        Span line = span_cut(&rest, '\n');
        if (span_first(line) == '|') {
            ck_assert(unicode_width(line) <= 60 && (!width || unicode_width(line) == width));
            rows++;
        }
        width = span_first(line) == '|' ? unicode_width(line) : 0;
    }
    ck_assert_uint_gt(rows, 16);
    free(text);
    pageclock_problem_free(problem);
}
END_TEST

/* The third reference is a fault, a replacement and a tick; the fourth, a hit and a tick. */
static const struct {
    pageclock_position at;
    bool has_hand;
} borrowed_hands[] = {{{3, 1}, true}, {{3, 2}, false}, {{3, 3}, false}, {{4, 1}, false}};

START_TEST(a_policy_with_no_hand_is_drawn_with_one_only_at_its_victim) {
    pageclock_problem *problem = problem_from("frames: 2\npolicy: nru\n1 2 3 tick 3 tick");
    char *text =
        solution_text((Solution){.problem = problem, .at = borrowed_hands[_i].at}, FORMAT_SVG, 0);
    ck_assert_int_eq(strstr(text, "rotate(") != NULL, borrowed_hands[_i].has_hand);
    free(text);
    pageclock_problem_free(problem);
}
END_TEST

static bool write_word(void *word, FILE *out) {
    fputs(word ? word : "half", out);
    errno = ENOSPC;
    return word != NULL;
}

static void assert_file_holds(const char *path, const char *expected) {
    pageclock_error error;
    Text contents = {0};
    ck_assert(input_read_all((Origin){.name = path}, NULL, 100, &contents, &(Encoding){0}, &error));
    ck_assert_str_eq(text_string(&contents), expected);
    text_free(&contents);
}

START_TEST(a_failed_save_leaves_the_old_file_and_nothing_else) {
    char folder[] = "/tmp/pageclock-test-XXXXXX";
    pageclock_error error;
    ck_assert(mkdtemp(folder) && chdir(folder) == 0);
    ck_assert(save_atomically("file", write_word, (char[]){"old"}, &error));
    ck_assert(!save_atomically("file", write_word, NULL, &error));
    ASSERT_HAS(error.message, strerror(ENOSPC));
    assert_file_holds("file", "old");
    ck_assert(unlink("file") == 0 && rmdir(folder) == 0);
}
END_TEST

static void remove_link(const char *path) {
    struct stat status;
    ck_assert(lstat(path, &status) == 0 && S_ISLNK(status.st_mode) && unlink(path) == 0);
}

START_TEST(saving_through_links_leaves_them_even_if_they_lead_nowhere) {
    char folder[] = "/tmp/pageclock-test-XXXXXX";
    pageclock_error error;
    Text inner = {0};
    ck_assert(mkdtemp(folder) && chdir(folder) == 0 && mkdir("in", 0700) == 0);
    ck_assert(symlink(text_setf(&inner, "%s/in/link", folder), "outer") == 0 &&
              symlink("file", "in/link") == 0 && symlink("loop", "loop") == 0 &&
              symlink("no/folder", "astray") == 0);
    ck_assert(!save_would_overwrite("outer"));
    ck_assert(save_atomically("outer", write_word, (char[]){"first"}, &error));
    assert_file_holds("in/file", "first");
    ck_assert(save_would_overwrite("outer"));
    ck_assert(save_atomically("outer", write_word, (char[]){"second"}, &error));
    assert_file_holds("in/file", "second");
    ck_assert(!save_atomically("loop", write_word, (char[]){"lost"}, &error));
    ASSERT_HAS(error.message, strerror(ELOOP));
    ck_assert(!save_atomically("astray", write_word, (char[]){"lost"}, &error));
    ASSERT_HAS(error.message, strerror(ENOENT));
    remove_link("outer");
    remove_link("in/link");
    remove_link("loop");
    remove_link("astray");
    ck_assert(unlink("in/file") == 0 && rmdir("in") == 0 && rmdir(folder) == 0);
    text_free(&inner);
}
END_TEST

/* As Escape does: a second question would be told to go on. */
static bool refuse_once(void *context, uint64_t done, uint64_t total) {
    int *reports_left = context;
    (void)done;
    (void)total;
    return (*reports_left)-- != 0;
}

START_TEST(a_cancellation_at_any_point_fails_the_export_and_leaves_no_total) {
    pageclock_problem *problem = problem_from(HANDOUT);
    for (int cancelled_at = 0, left = -1; left < 0; cancelled_at++) {
        char *text = NULL;
        size_t length = 0;
        left = cancelled_at;
        Document document = {.out = open_memstream(&text, &length), .format = (Format)(_i / 3)};
        bool written = solution_write(
            (Solution){problem, (View)(_i % 3), .progress = {refuse_once, &left}}, &document);
        ck_assert(written ? left >= 0 && cancelled_at > 0 : left < 0 && errno == ECANCELED);
        ck_assert_int_eq(fclose(document.out), 0);
        const char *total = strstr(text, "Faults: ");
        ck_assert(!total || total[strlen("Faults: ")] == '9');
        free(text);
    }
    pageclock_problem_free(problem);
}
END_TEST

void exports_tests(TCase *tests) {
    ADD_EACH(a_cancellation_at_any_point_fails_the_export_and_leaves_no_total,
             3 * (FORMAT_HTML + 1));
    ADD_EACH(text_stays_text, COUNT_OF(escapes));
    ADD_EACH(unusual_rules_are_named_in_every_view_and_format, 3 * (FORMAT_HTML + 1));
    ADD(a_page_name_cannot_become_markup_in_a_web_page);
    ADD(a_wide_grid_wraps_and_wide_names_keep_their_columns);
    ADD_EACH(a_policy_with_no_hand_is_drawn_with_one_only_at_its_victim, COUNT_OF(borrowed_hands));
    ADD(saving_through_links_leaves_them_even_if_they_lead_nowhere);
    ADD(a_failed_save_leaves_the_old_file_and_nothing_else);
}
