/* What pageclock itself prints above a table. Its title, and its account of how the problem was
 * read, are in other people's words, and could look like any part of an answer. */
#ifndef ANSWER_PREAMBLE_H
#define ANSWER_PREAMBLE_H

#include "text/text.h"

/* Overwrites those two with spaces, if the text has them as `solve` writes them. */
void preamble_blank(Text *text);

#endif
