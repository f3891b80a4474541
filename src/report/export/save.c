#include "report/export/save.h"

#include <errno.h>
#include <limits.h>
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

/* Leaves in `path` the file that its links lead to, whether or not that exists yet. Renaming onto
 * the link itself would replace the link. False with errno set. */
static bool follow_links(Text *path) {
    enum { MOST_LINKS = 40 };
    char target[PATH_MAX];
    for (int links = 0; !path->failed && links < MOST_LINKS; links++) {
        ssize_t length = readlink(text_string(path), target, sizeof target);
        if (length <= 0) {
            return true;
        }
        const char *slash = target[0] == '/' ? NULL : strrchr(path->bytes, '/');
        text_truncate(path, slash ? (size_t)(slash + 1 - path->bytes) : 0);
        text_add_span(path, (Span){target, (size_t)length});
    }
    errno = path->failed ? ENOMEM : ELOOP;
    return false;
}

bool save_would_overwrite(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 && S_ISREG(status.st_mode);
}

bool save_atomically(const char *path, Contents write, void *context, pageclock_error *error) {
    error_begin(error, path);
    struct stat status;
    bool exists = stat(path, &status) == 0;
    if (exists && !S_ISREG(status.st_mode)) {
        return error_set(error, 0, "not saved: it is %s",
                         S_ISDIR(status.st_mode) ? "a folder" : "not an ordinary file");
    }
    /* The system may refuse to follow a link, such as a stranger's in a shared folder. */
    bool may_write = exists ? access(path, W_OK) == 0 : errno == ENOENT;
    Text target = {0};
    Text draft = {0};
    text_add(&target, path);
    may_write = may_write && follow_links(&target);
    text_addf(&draft, "%s.XXXXXX", text_string(&target));
    int descriptor = may_write && !draft.failed ? mkstemp(draft.bytes) : -1;
    bool ok = descriptor >= 0 &&
              write_and_close(descriptor, exists ? status.st_mode & 0777 : usual_mode(), write,
                              context) &&
              rename(draft.bytes, target.bytes) == 0;
    if (!ok) {
        error->cancelled = errno == ECANCELED;
        error_set(error, 0, "not saved: %s", error->cancelled ? "cancelled" : strerror(errno));
    }
    if (!ok && descriptor >= 0) {
        unlink(draft.bytes);
    }
    text_free(&target);
    text_free(&draft);
    return ok;
}
