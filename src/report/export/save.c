#include "report/export/save.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static mode_t usual_mode(void) {
    mode_t mask = umask(0);
    umask(mask);
    return 0666 & ~mask;
}

static bool write_and_close(int descriptor, mode_t mode, Contents write, void *context) {
    FILE *out = fdopen(descriptor, "w");
    if (!out) {
        close(descriptor);
        return false;
    }
    fchmod(descriptor, mode); /* some file systems have no modes, which is no reason to fail */
    bool ok = write(context, out) && fflush(out) == 0 && !ferror(out) && fsync(descriptor) == 0;
    int reason = errno;
    bool closed = fclose(out) == 0;
    errno = ok ? errno : reason;
    return ok && closed;
}

bool save_atomically(const char *path, Contents write, void *context, pageclock_error *error) {
    error_begin(error, path);
    struct stat status;
    bool exists = stat(path, &status) == 0;
    if (exists && !S_ISREG(status.st_mode)) {
        return error_set(error, 0, "not saved: it is %s",
                         S_ISDIR(status.st_mode) ? "a folder" : "not an ordinary file");
    }
    char *target = exists ? realpath(path, NULL) : NULL; /* so that a link stays a link */
    Text draft = {0};
    text_addf(&draft, "%s.XXXXXX", target ? target : path);
    int descriptor =
        draft.failed || (exists && access(path, W_OK) != 0) ? -1 : mkstemp(draft.bytes);
    bool ok = descriptor >= 0 &&
              write_and_close(descriptor, exists ? status.st_mode & 0777 : usual_mode(), write,
                              context) &&
              rename(draft.bytes, target ? target : path) == 0;
    if (!ok) {
        error->cancelled = errno == ECANCELED;
        error_set(error, 0, "not saved: %s", error->cancelled ? "cancelled" : strerror(errno));
    }
    if (!ok && descriptor >= 0) {
        unlink(draft.bytes);
    }
    free(target);
    text_free(&draft);
    return ok;
}
