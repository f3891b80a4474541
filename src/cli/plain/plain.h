/* What the screen does, line by line. Each is false, with an error, if it could not go on. */
#ifndef CLI_PLAIN_PLAIN_H
#define CLI_PLAIN_PLAIN_H

#include "cli/plain/talk.h"
#include "study/tutor/homework.h"

bool plain_step(Talk *talk, pageclock_problem *problem, uint32_t at, pageclock_error *error);
/* Takes the problem over. */
bool plain_quiz(Talk *talk, pageclock_problem *problem, bool hard, pageclock_error *error);
/* Narrows the causes down by questions, for as long as there are replies. */
bool plain_ask(Talk *talk, Inquiry *inquiry, pageclock_error *error);
/* On the homework's diagnosis: the hint, any questions, and what may follow. Sets `leaves` unless
 * the student goes back to the sheet. */
bool plain_verdict(Talk *talk, Homework *homework, bool *leaves, pageclock_error *error);
/* The worksheet, until the student leaves it. `was_right` is about the last verdict, if any. */
bool plain_homework(Talk *talk, Homework *homework, bool *was_right, pageclock_error *error);
/* Asks first, if the worksheet would be lost. */
bool plain_may_quit(Talk *talk);

#endif
