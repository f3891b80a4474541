/* Writes a file whole or not at all: into a new file beside it, which is then renamed. */
#ifndef REPORT_EXPORT_SAVE_H
#define REPORT_EXPORT_SAVE_H

#include "text/error.h"

#include <stdio.h>

/* Returns false, with errno set, to abandon the file. */
typedef bool (*Contents)(void *context, FILE *out);

/* Whether to ask first. */
bool save_would_overwrite(const char *path);
/* A symbolic link stays, and the file that it names is written. */
bool save_atomically(const char *path, Contents write, void *context, pageclock_error *error);

#endif
