/* Applies the amounts that a question gives, unless a flag or key has, and says so. */
#ifndef TRACE_DETECT_QUESTION_FACTS_H
#define TRACE_DETECT_QUESTION_FACTS_H

#include "trace/detect/question/amounts.h"
#include "trace/detect/question/runs.h"
#include "trace/detect/sample.h"

bool frame_count_take(Sample *sample, const Amounts *counts);

/* What words stand with the string. Among prose, the usual page size is never assumed. */
typedef enum { AFTER_A_LABEL, UNDER_A_TITLE, AMONG_PROSE } Company;

/* Only if the string is of addresses. `string` has no pieces if the references are a table. */
bool page_size_take(Sample *sample, const Amounts *sizes, Run string, Company company);

#endif
