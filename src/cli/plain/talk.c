#include "cli/plain/talk.h"

#include <signal.h>
#include <sys/select.h>
#include <unistd.h>

bool talk_begin(Talk *talk, const Arguments *arguments, FILE *out, pageclock_error *error) {
    *talk = (Talk){.keys = arguments_input_readers(arguments) ? fopen("/dev/tty", "r") : stdin,
                   .document = {.out = out, .width = DOCUMENT_USUAL_WIDTH}};
    error_begin(error, "");
    return talk->keys ||
           error_set(error, 0,
                     "standard input held a file, and there is no terminal to take keys from");
}

Status talk_end(Talk *talk, bool ok, pageclock_error *error) {
    if (talk->keys && talk->keys != stdin) {
        fclose(talk->keys);
    }
    bool written = document_end(&talk->document);
    return ok ? output_status(written, error) : FAILED;
}

bool talk_guards_work(const Talk *talk) {
    /* A script's replies are written beforehand, so none of them is lost. */
    return talk->has_unsaved_work && document_is_well(&talk->document) &&
           isatty(fileno(talk->keys));
}

static void end_the_wait(int signal_number) {
    (void)signal_number;
}

static bool say(Talk *talk) {
    document_flush(&talk->document);
    return fflush(talk->document.out) == 0;
}

static bool read_line(Talk *talk) {
    return fgets(talk->line, sizeof talk->line, talk->keys) != NULL;
}

/* While there is work to lose, Ctrl-C and Ctrl-D only end this one reply, as q does. Ctrl-C is
 * held back until the wait begins, so that one pressed during the prompt counts too. */
static bool ask_guarded(Talk *talk) {
    sigset_t interrupt;
    sigset_t usual_mask;
    struct sigaction usual_action;
    sigemptyset(&interrupt);
    sigaddset(&interrupt, SIGINT);
    sigprocmask(SIG_BLOCK, &interrupt, &usual_mask);
    sigaction(SIGINT, &(struct sigaction){.sa_handler = end_the_wait}, &usual_action);
    fd_set keys;
    FD_ZERO(&keys);
    FD_SET(fileno(talk->keys), &keys);
    bool has_line = say(talk) &&
                    pselect(fileno(talk->keys) + 1, &keys, NULL, NULL, NULL, &usual_mask) > 0 &&
                    read_line(talk);
    sigprocmask(SIG_SETMASK, &usual_mask, NULL);
    sigaction(SIGINT, &usual_action, NULL);
    clearerr(talk->keys);
    text_add(&talk->document.line, has_line ? "" : "\n");
    return has_line;
}

bool talk_listen(Talk *talk, Span *reply) {
    if (!(talk_guards_work(talk) ? ask_guarded(talk) : say(talk) && read_line(talk))) {
        return false;
    }
    *reply = span_trim(span_of(talk->line));
    return !span_is(*reply, "q|quit");
}
