/* A misconception as a tutor puts it: what the answer did, and then the rule. Alone, the first half
 * would read as a rule, and might be learned as one. */
#ifndef REPORT_WORDS_CAUSES_H
#define REPORT_WORDS_CAUSES_H

#include "study/check/check.h"

/* One cause or a pair. It gives no right value beyond what the rule says. */
void explanation_add(const Diagnosis *diagnosis, const Explanation *explanation, Text *out);
/* The flags under which the explanation's answer is the right one; nothing if it is a mistake. */
void explanation_add_flags(const Diagnosis *diagnosis, const Explanation *explanation, Text *out);
/* The id of each cause that would have taken too long to try, and then "pairs"; NULL after those.
 */
const char *untried_name(const Diagnosis *diagnosis, size_t index);

#endif
