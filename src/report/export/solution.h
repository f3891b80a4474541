/* A solved problem, or its blank worksheet, in any view and format. */
#ifndef REPORT_EXPORT_SOLUTION_H
#define REPORT_EXPORT_SOLUTION_H

#include "report/export/views.h"

/* Ask these before anything is written. */
bool format_can_be_blank(Format format, pageclock_error *error);
bool format_holds(Format format, const pageclock_problem *problem, pageclock_error *error);

/* Begins and ends the document. False if it could not be written or was cancelled, which errno
 * explains. */
bool solution_write(Solution solution, Document *document);

/* What a reader must know of the problem: policy, unusual rules, how it was read, start state.
 * `compared` has the policies of a comparison, or is NULL. */
void problem_facts_write(const pageclock_problem *problem, const Curves *compared,
                         Document *document);

#endif
