/* Writes its traces into the current folder, and runs the pageclock that is on the PATH. */
#include "bench/bench.h"

#include "engine/description.h"
#include "study/practice/random.h"
#include "support/console.h"

#include <pageclock/problem.h>
#include <stdio.h>
#include <stdlib.h>

enum { PAGES = 50000, PHASE = 20000, TABLE_REFERENCES = 100000, RANDOM_REFERENCES = 200000 };

static int missed;

void report(const char *what, double figure, const char *unit, double target) {
    printf("%-58s %7.2f %s", what, figure, unit);
    if (target > 0) {
        printf(" (at most %g: %s)", target, figure <= target ? "met" : "MISSED");
        missed += figure > target;
    }
    printf("\n");
    fflush(stdout);
}

typedef enum {
    DECIMAL,
    HEX,
    LOADS,
    FIELDS,
    CSV,
    LACKEY,
    DIGITS,
    WRITES,
    LOOPING_WRITES,
    SCATTERED_WRITES
} TraceKind;

static void write_reference(FILE *out, TraceKind kind, int time, uint32_t page, uint32_t offset) {
    uint32_t address = page << 12 | offset;
    bool write = offset % 4 == 0;
    switch (kind) {
    case DECIMAL: fprintf(out, "%u\n", page); break;
    case HEX: fprintf(out, "%08x %c\n", address, write ? 'W' : 'R'); break;
    case LOADS: fprintf(out, "%c %x\n", write ? 'S' : 'L', address); break;
    case FIELDS: fprintf(out, "%c 0x%08x %u\n", write ? 's' : 'l', address, offset % 13); break;
    case CSV:
        fprintf(out, "%s%d,%u,%c\n", time ? "" : "time,page,op\n", time, page, write ? 'W' : 'R');
        break;
    case LACKEY:
        fprintf(out, "%s %08x,4\n", write ? " S" : offset % 4 == 1 ? " L" : "I ", address & ~3U);
        break;
    case DIGITS: fprintf(out, "%u", page % 10); break;
    default: fprintf(out, "%uw\n", page); break;
    }
}

/* A program in phases: 80% of references go to 40 hot pages, 18% to the 1,000 around them, and 2%
 * anywhere. Each phase moves to another region. Looping and scattered writes have no such locality.
 */
static void write_trace(const char *path, int length, TraceKind kind) {
    FILE *out = fopen(path, "w");
    Random random = {2026};
    uint32_t region = 0;
    for (int i = 0; out && i < length; i++) {
        region = i % PHASE ? region : random_below(&random, PAGES - 1000);
        uint32_t roll = kind == SCATTERED_WRITES ? 99 : random_below(&random, 100);
        uint32_t page = roll < 98 ? region + random_below(&random, roll < 80 ? 40 : 1000)
                                  : random_below(&random, PAGES);
        page = kind == LOOPING_WRITES ? (uint32_t)i % PAGES : page;
        write_reference(out, kind, i, page, random_below(&random, 4096));
    }
    if (!out || fclose(out) != 0) {
        perror(path);
        exit(2);
    }
}

#define SUMMARY "pageclock solve --view summary "

static void bench_against_wc(const char *file, int frames, double target) {
    Text texts[2] = {{0}};
    Cost costs[2];
    measure_pair(text_setf(&texts[0], SUMMARY "%s -f %d", file, frames),
                 text_setf(&texts[1], "wc -w %s", file), costs);
    report(text_setf(&texts[0], "summary of %s, %d frames (%.0f ms) against wc -w", file, frames,
                     costs[0].seconds * 1000),
           costs[0].seconds / costs[1].seconds, "x", target);
    report("  its memory", costs[0].megabytes, "MB", 16);
    text_free(&texts[0]);
    text_free(&texts[1]);
}

static void bench_layouts(void) {
    static const struct {
        const char *file;
        TraceKind kind;
        double target;
    } layouts[] = {{"hex.txt", HEX, 0.4},       {"loads.txt", LOADS, 0.6},
                   {"fields.txt", FIELDS, 0.6}, {"table.csv", CSV, 0.6},
                   {"lackey.txt", LACKEY, 0.6}, {"digits.txt", DIGITS, 0}};
    bench_against_wc("decimal.txt", 64, 0.7);
    bench_against_wc("decimal.txt", 4096, 0.4);
    for (size_t i = 0; i < COUNT_OF(layouts); i++) {
        write_trace(layouts[i].file, BENCH_REFERENCES, layouts[i].kind);
        bench_against_wc(layouts[i].file, 64, layouts[i].target);
    }
    bench_against_wc("hex.txt", 4096, 0.7);
}

static double time_engine(pageclock_setup setup, uint32_t frames) {
    double seconds[3];
    pageclock_totals totals;
    setup.frame_count = frames;
    for (size_t run = 0; run < COUNT_OF(seconds); run++) {
        double start = seconds_now();
        if (!pageclock_solve(&setup, (pageclock_progress){0}, &totals)) {
            exit(2);
        }
        seconds[run] = seconds_now() - start;
    }
    return median(seconds, COUNT_OF(seconds));
}

/* The engine alone, since reading the file would hide a slow policy. */
static void bench_policies(const char *file, double target) {
    enum { PERIOD = 10000 };
    pageclock_error error;
    Text label = {0};
    pageclock_problem *problem = pageclock_problem_read_file(file, NULL, &error);
    for (size_t i = 0; problem && i < pageclock_policy_count(); i++) {
        pageclock_rules *rules = &problem->setup.rules;
        rules->policy = pageclock_policy_at(i);
        rules->clear_every = policy_description(rules->policy)->needs_timer ? PERIOD : 0;
        rules->window = PERIOD;
        report(text_setf(&label, "%s on %s, 4096 frames against 64", pageclock_policy_at(i)->name,
                         file),
               time_engine(problem->setup, 4096) / time_engine(problem->setup, 64), "x", target);
    }
    pageclock_problem_free(problem);
    text_free(&label);
}

static void bench_check_table(const char *view, const char *format) {
    Text texts[2] = {{0}};
    Cost costs[2];
    text_setf(&texts[0], "pageclock solve table.txt -f 4 --view %s --format %s", view, format);
    measure(text_string(&texts[0]), "answer.txt");
    measure_pair("pageclock check table.txt -f 4 --answer answer.txt", text_string(&texts[0]),
                 costs);
    report(text_setf(&texts[1], "check of a long table, %s in %s, against solve", view, format),
           costs[0].seconds / costs[1].seconds, "x", 3);
    text_free(&texts[0]);
    text_free(&texts[1]);
}

/* A count that is one off is the slowest, since no misconception can be given up early. */
static void bench_check_count(uint32_t frames, uint32_t off_by) {
    pageclock_error error;
    pageclock_totals totals;
    pageclock_problem *problem = pageclock_problem_read_file("decimal.txt", NULL, &error);
    if (!problem) {
        exit(2);
    }
    problem->setup.frame_count = frames;
    if (!pageclock_solve(&problem->setup, (pageclock_progress){0}, &totals)) {
        exit(2);
    }
    pageclock_problem_free(problem);
    Text texts[2] = {{0}};
    Cost costs[2];
    measure_pair(text_setf(&texts[0], "pageclock check decimal.txt -f %u --faults %u", frames,
                           totals.faults + off_by),
                 text_setf(&texts[1], SUMMARY "decimal.txt -f %u", frames), costs);
    report(text_setf(&texts[0], "check of a %s count, %u frames, against the summary",
                     off_by ? "wrong" : "right", frames),
           costs[0].seconds / costs[1].seconds, "x", 10);
    text_free(&texts[0]);
    text_free(&texts[1]);
}

/* Random references let some misconceptions send the hand round all the frames at every fault. */
static void bench_check_random_count(void) {
    static const char *const policies[] = {"clock", "enhanced", "wsclock --window 5000"};
    Text texts[2] = {{0}};
    write_trace("random.txt", RANDOM_REFERENCES, SCATTERED_WRITES);
    for (size_t i = 0; i < COUNT_OF(policies); i++) {
        double longest = 0;
        for (int frames = 4096; frames <= 32768; frames *= 2) {
            text_setf(&texts[0], "pageclock check random.txt -f %d --policy %s --faults %d", frames,
                      policies[i], RANDOM_REFERENCES / 2);
            double seconds = measure(text_string(&texts[0]), "/dev/null").seconds;
            longest = seconds > longest ? seconds : longest;
        }
        report(text_setf(&texts[1], "check of a wrong count, random, %s", policies[i]), longest,
               "s", 1);
    }
    text_free(&texts[0]);
    text_free(&texts[1]);
}

static void bench_check(void) {
    write_trace("table.txt", TABLE_REFERENCES, DECIMAL);
    bench_check_table("grid", "text");
    bench_check_table("grid", "csv");
    bench_check_table("steps", "text");
    bench_check_table("steps", "csv");
    bench_check_count(64, 0);
    bench_check_count(64, 1);
    bench_check_count(4096, 1);
    bench_check_random_count();
}

int main(int argc, char **argv) {
    if (argc > 1 && span_is(span_of(argv[1]), "growth")) {
        bench_growth();
        return missed ? 1 : 0;
    }
    write_trace("decimal.txt", BENCH_REFERENCES, DECIMAL);
    write_trace("tenth.txt", BENCH_REFERENCES / 10, DECIMAL);
    write_trace("dirty.txt", BENCH_REFERENCES, WRITES);
    write_trace("loop.txt", BENCH_REFERENCES, LOOPING_WRITES);
    write_trace("scattered.txt", BENCH_REFERENCES, SCATTERED_WRITES);
    bench_layouts();
    Cost costs[2];
    measure_pair(SUMMARY "decimal.txt -f 64", SUMMARY "tenth.txt -f 64", costs);
    report("ten times the references", costs[0].seconds / costs[1].seconds, "x", 11);
    measure_pair("pageclock compare decimal.txt --policies lru -f 1-4096",
                 "pageclock compare decimal.txt --policies lru -f 4096", costs);
    report("compare: 4096 LRU frame counts against one", costs[0].seconds / costs[1].seconds, "x",
           0);
    measure_pair("pageclock compare decimal.txt --policies clock -f 57-72", "true", costs);
    report("compare: cores kept busy by 16 runs", costs[0].cpu_seconds / costs[0].seconds, "cores",
           0);
    bench_check();
    bench_screen();
    bench_policies("decimal.txt", 3);
    bench_policies("dirty.txt", 3);
    bench_policies("loop.txt", 3);
    /* Here the two sizes do unlike work: 64 frames nearly always fault, which is easy to predict.
     */
    bench_policies("scattered.txt", 0);
    /* Growth comes last: a child's peak memory starts at this process's, which growth raises. */
    bench_growth();
    return missed ? 1 : 0;
}
