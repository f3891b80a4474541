/* Answers in which a page looks like a label, a mark or a total, or a row is easily lost. Each is
 * small enough to work out on paper. */
#include "support/suites.h"

typedef struct {
    const char *problem, *answer;
} Case;

#define FIFO(frames, references) "policy: fifo\nframes: " #frames "\nreferences: " references "\n"
#define CLOCK(frames, references) "frames: " #frames "\nreferences: " references "\n"

static const Case right_answers[] = {
    /* The homework's number is the first reference. */
    {FIFO(2, "3 1 3 2"), "Homework 3\n\n3: [3] PF\n1: [3 1] PF\n3: [3 1] H\n2: [2 1] PF\n"},
    /* F is a page, and no frame's label. */
    {CLOCK(4, "F C E C"), ">F(1)\t\t\t\tFault\nF(1)\t>C(1)\t\t\tFault\n"
                          "F(1)\tC(1)\t>E(1)\t\tFault\nF(1)\tC(1)\tE(1)\t>\t-\n"},
    {CLOCK(2, "f f b a a"), "|f|f|b|a|a|\n|f1*||f1|a1*||\n|-||b1*|b0||\n"},
    /* H is a page, and no hit. */
    {CLOCK(3, "H D H"), "Page|H|D|H\nMemory|H _ _|H D _|H D _\nBits|1 0 0|1 1 0|1 1 0\n"
                        "Hand|1|2|2\nResult|-|-|Hit\n"},
    /* X is a page, and × is not. */
    {FIFO(2, "S S X S T"), "Page|F1|F2|Fault\nS|S|×|√\nS|||×\nX|S|X|√\nS|||×\nT|T|X|√\n"},
    {FIFO(2, "S S X"),
     "\\begin{tabular}{cccc}\nPage&F1&F2&Fault\\\\\nS&S&$\\times$&$\\checkmark$\\\\\n"
     "S&&&$\\times$\\\\\nX&S&X&$\\checkmark$\n\\end{tabular}\n"},
    /* The dashes are empty frames and faults, and no bullets. */
    {CLOCK(4, "1 2 3 4 1"), "1 2 3 4 1\n1[1] 1[1] 1[1] 1[1] 1[1]\n- 2[1] 2[1] 2[1] 2[1]\n- - 3[1] "
                            "3[1] 3[1]\n- - - 4[1] 4[1]\n- - - - Hit\n"},
    /* Nothing is evicted, and the bare key heads no table. */
    {CLOCK(3, "1 2 3 1"), "Final: 1 2 3\nEvicted:\n"},
    /* The title heads no table. */
    {CLOCK(2, "1 2 1"),
     "# Page table\nPage      Frame 1   Frame 2   Fault\n1         1         -         F\n"
     "2         1         2         F\n1         1         2         H\n"},
    /* After the frames, Status has the marks. */
    {FIFO(2, "3 2 3 4"), "Page  Memory Status  Page out\n3 {3, -}  miss -\n2   {3, 2}  miss -\n"
                         "3  {3, 2} - -\n4 {4, 2}   miss 3\n"},
    /* Headings and first rows are no sentences above the table. */
    {FIFO(1, "a b b c"), "Ref\nSlot 0\nHit?\na\na\nF\nb\nb\nF\nb\nb\nT\nc\nc\nF\n"},
    {FIFO(1, "2 2 0 3"), "Paso Página Marco 0 Fallo de página\n1 2 2 fallo\n2 2 2 acierto\n"
                         "3 0 0 fallo\n4 3 3 fallo\n"},
    {CLOCK(2, "A B A C"), "A/1 - Fehler\nA/1 B/1 Fehler\nA/1 B/1 -\nC/1 B/0 Fehler\n"},
    {FIFO(2, "7 5 7 9"), "# 1 2 3 4\nRef 7 5 7 9\n1 7 7 7 9\n2 - 5 5 5\n"},
};

/* Right too, but they may be left unread. */
static const Case hard_answers[] = {
    {FIFO(3, "5 6 5 1 6 2"), "5  6  5\n5  5\n   6\n\n      Hit\n\n1  6    2\n5       2\n6       6\n"
                             "1       1\n   Hit\n"},
    {CLOCK(2, "X Y Z X"), "X: 1 Fault\nX: 1 Y: 1 Fault\nZ: 1   Y: 0   Fault\nZ: 1 X: 1 Fault\n"},
    {FIFO(1, "a b a a b b"), "访问页面 初始  a b a   a\n内存块 1 -  a*  b*  a* a\n\n"
                             "访问页面 b  b\n内存块 1  b* b\n"},
    {CLOCK(3, "a e c c d"),
     "Page 0 1 2 Fault count\na a: 1 None None 1\ne a: 1 e: 1 None 2\n"
     "c a: 1  e: 1   c: 1   3\nc a: 1 e: 1 c: 1 3\nd d: 1   e: 0  c: 0  4\n"},
};

static const Case wrong_answers[] = {
    /* The third state should be "e, d". */
    {FIFO(2, "e d d b"), "e,\"e, d\",\"c, d\",\"b, d\"\nM,M,-,M\n"},
    /* Nothing leaves at the second reference. */
    {FIFO(2, "T Z Y"), "Page,F1,F2,Victim\nT,T,-,\nZ,T,Z,X\nY,Y,Z,T\n"},
    /* The 0 should be page 1. */
    {FIFO(1, "2 2 1 3"), "Ref,2,2,1,3\nFrame 1,2,,0,3\nResult,F,H,F,F\n"},
    {FIFO(2, "1 1 6"),
     "Page: 1  Frames: {1, -1}\nPage: 1  Frames: {0, -1}\nPage: 6  Frames: {1, 6}\n"},
    /* The hand should end on page 4. */
    {CLOCK(2, "0 4 3"), "\"0, ->-\"\n\"->0, 4\"\n\"->3, 4\"\n"},
    /* The last frame should hold A. */
    {FIFO(1, "B B A"), "Step Page Frame 1 Result\n1 B B   fault\n2 B B hit\n3 A F  fault\n"},
    {FIFO(1, "B B A"), "Page,B,B,A\nFrame 1,B,B,X\nFault,F,,F\n"},
    /* Under a heading, the stars are marks and no bullets, and the last should be none. */
    {FIFO(2, "1 2 1"), "Fault Page Frames\n* 1 [1 -]\n* 2 [1 2]\n* 1 [1 2]\n"},
    /* The last state should end in c. */
    {FIFO(2, "d c b c"), "d d\nc d  c\nb b c\nc b e\n"},
    /* The last state should end in d. */
    {FIFO(2, "e d e"), "Page Slot 1   Slot 2 Status\ne e - F\nd e   d F\ne e h  H\n"},
    /* A row with one bit states no rule. The second should hold b, or have its bit set. */
    {CLOCK(1, "a b b"), "Page: a  Frames: {a}  Bits: {1}\nPage: b  Frames: {e}  Bits: {1}\n"
                        "Page: b  Frames: {b}  Bits: {1}\nFaults: 2\n"},
    {CLOCK(1, "X Y Y"), "página=X marcos=[X*] bits=[1]\npágina=Y marcos=[Y*] bits=[0]\n"
                        "página=Y marcos=[Y] bits=[1]\nFallos: 2\n"},
};

static Verdict verdict_on(const Case *example) {
    pageclock_problem *problem = problem_from(example->problem);
    Checked *checked = check_text(problem, example->answer);
    Verdict verdict = checked->readable ? checked->diagnosis.verdict : VERDICT_UNREADABLE;
    checked_free(checked);
    pageclock_problem_free(problem);
    return verdict;
}

START_TEST(a_right_answer_is_right) {
    ck_assert_int_eq(verdict_on(&right_answers[_i]), VERDICT_RIGHT);
}
END_TEST

START_TEST(a_right_answer_that_is_hard_to_read_is_not_faulted) {
    Verdict verdict = verdict_on(&hard_answers[_i]);
    ck_assert(verdict == VERDICT_RIGHT || verdict == VERDICT_UNREADABLE);
}
END_TEST

START_TEST(a_wrong_answer_is_not_passed) {
    Verdict verdict = verdict_on(&wrong_answers[_i]);
    ck_assert(verdict == VERDICT_WRONG || verdict == VERDICT_UNREADABLE);
}
END_TEST

static const char *const right_forms[] = {
    "{0, -, -} {1, 0, 0}\n{0, 4, -} {1, 1, 0}\n{0, 4, 1} {1, 1, 1}\n{0, 4, 1} {1, 1, 1}\n"
    "{2, 4, 1} {1, 0, 0}\n{2, 4, 1} {1, 1, 0}\n{2, 4, 3} {1, 0, 1}\n",
    "0: [0] miss\n4: [0 4] miss\n1: [0 4 1] miss\n4: [0 4 1] hit\n2: [2 4 1] miss\n"
    "4: [2 4 1] hit\n3: [2 4 3] miss\n",
    "Page 0 4 1 4 2 4 3\nF1   0 0 0 0 2 2 2\nF2   - 4 4 4 4 4 4\nF3   - - 1 1 1 1 3\n",
    "Faults: 5\nFinal: 2 4 3\n",
};

static const struct {
    const char *sentence;
    Verdict verdict;
} sentences[] = {
    {"Time spent: 2 hours", VERDICT_RIGHT},
    {"Difficulty: 3 out of 5", VERDICT_RIGHT},
    {"Attempt 2", VERDICT_RIGHT},
    {"Submitted at 11:45", VERDICT_RIGHT},
    {"Note: 2 of the faults are replacements.", VERDICT_RIGHT},
    {"Note: 2 faults are replacements.", VERDICT_RIGHT},
    {"Submitted 12 March 2024", VERDICT_RIGHT},
    {"Tutorial 6, week 7", VERDICT_RIGHT},
    {"A hit sets the bit to 1.", VERDICT_RIGHT},
    {"The hand starts at frame 1.", VERDICT_RIGHT},
    /* True or not, these claim what the checker cannot compare. */
    {"2 of the faults are replacements.", VERDICT_UNREADABLE},
    {"Page 0 is evicted first.", VERDICT_UNREADABLE},
    {"Page 4 is evicted first.", VERDICT_UNREADABLE},
    {"Page 4 has its bit at 1.", VERDICT_UNREADABLE},
    {"-- Someone, seat 23", VERDICT_UNREADABLE},
    {"Errori totali: 6", VERDICT_UNREADABLE},
    {"It faults 6 times.", VERDICT_WRONG},
};

START_TEST(a_sentence_beside_an_answer_is_no_row_of_it) {
    Text text = {0};
    for (size_t i = 0; i < 2 * COUNT_OF(right_forms); i++) {
        const char *sentence = sentences[_i].sentence;
        text_setf(&text, "%s\n%s%s\n", i % 2 ? sentence : "", right_forms[i / 2],
                  i % 2 ? "" : sentence);
        Verdict verdict = verdict_on(&(Case){CLOCK(3, "0 4 1 4 2 4 3"), text_string(&text)});
        ck_assert_msg(verdict == sentences[_i].verdict, "%d for:\n%s", verdict, text_string(&text));
    }
    text_free(&text);
}
END_TEST

static const char *const titles[] = {"# Lab 5: Clock with 3 frames",
                                     "Problem 1 [5 marks]",
                                     "Answer 3",
                                     "Page replacement 2",
                                     "Trace 2",
                                     "Practice run 2, second go"};

START_TEST(a_title_with_a_number_is_no_row_and_no_total) {
    Text text = {0};
    for (size_t i = 0; i < COUNT_OF(right_forms); i++) {
        text_setf(&text, "%s\n%s", titles[_i], right_forms[i]);
        Verdict verdict = verdict_on(&(Case){CLOCK(3, "0 4 1 4 2 4 3"), text_string(&text)});
        ck_assert_msg(verdict == VERDICT_RIGHT, "%d for:\n%s", verdict, text_string(&text));
        text_setf(&text, "Page faults 6\n%s", right_forms[i]);
        ck_assert_int_eq(verdict_on(&(Case){CLOCK(3, "0 4 1 4 2 4 3"), text_string(&text)}),
                         VERDICT_WRONG);
    }
    text_free(&text);
}
END_TEST

void lookalikes_tests(TCase *tests) {
    ADD_EACH(a_title_with_a_number_is_no_row_and_no_total, COUNT_OF(titles));
    ADD_EACH(a_sentence_beside_an_answer_is_no_row_of_it, COUNT_OF(sentences));
    ADD_EACH(a_right_answer_is_right, COUNT_OF(right_answers));
    ADD_EACH(a_right_answer_that_is_hard_to_read_is_not_faulted, COUNT_OF(hard_answers));
    ADD_EACH(a_wrong_answer_is_not_passed, COUNT_OF(wrong_answers));
}
