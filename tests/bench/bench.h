/* The benchmark. docs/performance.md has its method and results. */
#ifndef TESTS_BENCH_BENCH_H
#define TESTS_BENCH_BENCH_H

#include <stdbool.h>
#include <stddef.h>

enum { BENCH_REFERENCES = 10000000, BENCH_RUNS = 7 };

typedef struct {
    double seconds, cpu_seconds;
    double megabytes; /* at its peak */
} Cost;

/* Runs a command once, with its output going to a file. */
Cost measure(const char *command, const char *output);
/* Runs two commands in turn, several times, and gives the median cost of each. */
void measure_pair(const char *first, const char *second, Cost costs[2]);

double median(double *values, size_t count);

/* Prints a figure, and whether it is within its target; a target of 0 is none. */
void report(const char *what, double figure, const char *unit, double target);

void bench_growth(void);
void bench_screen(void);

#endif
