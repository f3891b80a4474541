#include "support/suites.h"

#include "trace/writer.h"

#define HEADER "Page  Loaded  Last use  R  M\n"
#define ROWS "5 30 90 1 0\n8 10 70 0 1\n"

/* Both pages, as a problem file gives them. */
#define KEYS                                                                                       \
    "frames: 2\nstart-pages: 8 5\nstart-bits: 0 1\nstart-dirty: 1 0\nstart-loaded: 10 "            \
    "30\nstart-used: 70 90\nstart-time: 91\nstart-hand: 1\n"

static void assert_saved_as(const char *input, const char *flags, const char *expected) {
    pageclock_error error;
    Text saved = {0};
    pageclock_problem *problem = try_problem(span_of(input), flags, &error);
    ck_assert_msg(problem, "%s: %s", input, error.message);
    writer_add_problem(problem, &saved);
    ck_assert_msg(strstr(text_string(&saved), expected), "%s\ngave\n%s", input,
                  text_string(&saved));
    text_free(&saved);
    pageclock_problem_free(problem);
}

static const char *const forms[] = {
    HEADER ROWS,
    "Page,Loaded,Last use,R,M\n5,30.0,90.0,1.0,0.0\n8,10.0,70.0,0.0,1.0",
    "Page Loaded Last ref. R M\n" ROWS,
    "Virtual Page Number Time Loaded Time Referenced R Bit M Bit\n" ROWS,
    "Page Loaded Last Reference R M 5 30 90 1 0 8 10 70 0 1\n(a) Which goes?",
    "Zork\nPage\nLoaded\nLast use\nR M\n5\n30\n90\n1 0\n8\n10\n70\n0 1\n",
    "dirty,referenced,last_used,load_time,page\nno,yes,90,30,5\nyes,no,70,10,8\n",
    "Page\t5\t8\nLoaded\t30\t10\nLast use\t90\t70\nR\t1\t0\nM\t0\t1\n",
    "Two frames, with times in clock ticks:\n\n| Page | Loaded | Last ref. | $R$ | $M$ "
    "|\n|:--|--|--|--|--|\n| 5 | 30 | 90 | 1 | 0 |\n| 8 | 10 | 70 | 0 | 1 |\n\n1. Which page will "
    "NRU take?\n2. And FIFO?",
    "\\begin{tabular}{ccccc}\nPage & Loaded & Last use & R & M \\\\ \\hline\n5 & 30 & 90 & 1 & 0 "
    "\\\\\n8 & 10 & 70 & 0 & 1\n\\end{tabular}",
    "<table><tr><th>Page<th>Loaded<th>Last "
    "use<th>R<th>M<tr><td>5<td>30<td>90<td>1<td>0<tr><td>8<td>10<td>70<td>0<td>1</table>",
    "Página;Tiempo de carga;Última referencia;Bit de referencia;Bit de "
    "modificación\n5;30;90;1;0\n8;10;70;0;1",
    "Página | Carregada | Último acesso | R | M\n5 | 30 | 90 | 1 | 0\n8 | 10 | 70 | 0 | 1",
    "Seite Ladezeit Letzter Zugriff R-Bit M-Bit\n" ROWS,
    "页号 装入时刻 访问时间 访问位 修改位\n" ROWS,
    "Page V Loaded Last use R M\n5 1 30 90 1 0\n7 0 - - 0 0\n8 1 10 70 0 1",
    HEADER ROWS "Which page goes?\nA. 5\nB. 8\nC. 9\nD. 7\n",
};

START_TEST(each_form_gives_the_same_start_and_one_fault) {
    assert_saved_as(forms[_i], "", KEYS "references: 9\n");
}
END_TEST

START_TEST(references_may_follow_or_precede_it) {
    assert_saved_as(HEADER ROWS "references: 4 5w", "", KEYS "references: 4 5w\n");
    assert_saved_as(HEADER ROWS "\n4 5 4", "", KEYS "references: 4 5 4\n");
    assert_saved_as("Serve the references 4, 5 and 8.\n\n" HEADER ROWS, "",
                    KEYS "references: 4 5 8\n");
}
END_TEST

START_TEST(a_given_hand_leaves_the_pages_in_their_rows_or_frames) {
    const char *framed = "Page Frame Loaded R\n0 7 13 1\n1 4 23 0\n2 2 20 1\n";
    assert_saved_as(HEADER ROWS, "start-hand=2", "start-pages: 5 8\n");
    assert_saved_as(framed, "", "start-pages: 0 2 1\n");
    assert_saved_as(framed, "start-hand=4",
                    "start-pages: 2 1 0\nstart-bits: 1 0 1\nstart-loaded: 20 23 13\nstart-time: "
                    "24\nstart-hand: 2\n");
    assert_saved_as("Frame,Page,Use bit\n1,4,0\n0,7,1", "start-hand=1",
                    "first-frame: 0\nstart-pages: 7 4\nstart-bits: 1 0\nstart-hand: 1\n");
    pageclock_error error;
    ck_assert_ptr_null(try_problem(span_of(framed), "start-hand=3", &error));
    ASSERT_HAS(error.message, "a frame of the page table");
}
END_TEST

START_TEST(what_is_not_used_is_named) {
    assert_read_as(
        "Page  Loaded  Uses  Zork  R\nP1  1  3  9  1\nP2  2  2  9  0\nThen page 7 is read.", "",
        "no references, so one fault on a new page P3, a page table with 2 rows (loaded, R), "
        "\"Uses\" ignored, \"Zork\" ignored, the words around the table taken as prose; if \"page "
        "7\" is referenced, say so after \"references:\"");
    assert_saved_as("Page  Loaded  Uses\nA 1 3\nB 2 2", "policy=lfu", "start-bits: 3 2\n");
}
END_TEST

static const Readable traces[] = {
    {"time,page,R,M\n1,4,1,0\n2,5,1,1\n3,4,1,0", "4 5 4", 0},
    {"timestamp,page\n1,4\n2,5\n3,6", "4 5 6", 0},
    {"page,dirty\n4,1\n5,0\n6,1", "4w 5 6w", 0},
    {"Consider the last pages loaded:\n1 2 3\n2 1 4", "1 2 3 2 1 4", 0},
};

START_TEST(a_trace_with_such_words_stays_a_trace) {
    assert_readable(traces[_i]);
}
END_TEST

static const Refused refused[] = {
    {"Page Loaded Last use R M\n5 30 90 1\n8 10 70 0\n", "do not fit its columns"},
    {"Page,Loaded,Last use,R,M\n", "page table"},
    {HEADER ROWS "2 40 60 0\n", "does not have the 5 cells"},
    {HEADER ROWS "2 40 60 0 2\n", "\"2\" under \"M\""},
    {HEADER ROWS "2 40 oops 0 1\n", "\"oops\" under \"Last use\""},
    {HEADER ROWS "5 40 60 0 1\n", "page 5 in two frames"},
    {HEADER ROWS "\n4 0 1 1 0\n", "or the string"},
    {"policy: aging\nPage  R  Counter\n1 0 0110\n2 1 1000", "cannot give the counters"},
};

START_TEST(a_doubtful_page_table_is_refused_with_its_cause) {
    assert_refused(refused[_i]);
}
END_TEST

START_TEST(a_page_table_is_never_taken_for_a_long_trace) {
    Text text = {0};
    text_add(&text, _i ? "Page,R,M\n" : HEADER);
    for (int page = 0; page < 40000; page++) {
        text_addf(&text, _i ? "%d,1,0\n" : "%d 10 20 1 0\n", page);
    }
    assert_refused((Refused){text_string(&text), "page table is longer than the limit of 256 KB"});
    text_setf(&text, "Page,R,M\n5,1,0\n8,0,1\nreferences:");
    for (int i = 0; i < 100000; i++) {
        text_add(&text, " 5 8");
    }
    pageclock_problem *problem = problem_from(text_string(&text));
    ck_assert_uint_eq(totals_of(&problem->setup).hits, 200000);
    pageclock_problem_free(problem);
    text_free(&text);
}
END_TEST

void page_tables_tests(TCase *tests) {
    ADD_EACH(a_page_table_is_never_taken_for_a_long_trace, 2);
    ADD_EACH(each_form_gives_the_same_start_and_one_fault, COUNT_OF(forms));
    ADD(references_may_follow_or_precede_it);
    ADD(a_given_hand_leaves_the_pages_in_their_rows_or_frames);
    ADD(what_is_not_used_is_named);
    ADD_EACH(a_trace_with_such_words_stays_a_trace, COUNT_OF(traces));
    ADD_EACH(a_doubtful_page_table_is_refused_with_its_cause, COUNT_OF(refused));
}
