/* What every test program uses: checks, seeded random numbers, and the modes to run a test in. */

#ifndef CHECK_H
#define CHECK_H

#include <string.h>
#include <sys/wait.h>

#include <sylvan_int.h>

#ifdef __cplusplus
using namespace sylvan;
#endif

static char current_mode[80] = "no mode";

#define CHECK(condition) \
    do { \
        if (!(condition)) { \
            fprintf(stderr, "%s:%d: %s is false (%s)\n", __FILE__, __LINE__, #condition, current_mode); \
            _exit(2); \
        } \
    } while (0)

#define COUNT_OF(array) (sizeof(array) / sizeof *(array))

static __thread uint64_t random_state = 1;

static inline uint64_t random_word(void)
{
    uint64_t z = random_state += UINT64_C(0x9e3779b97f4a7c15);
    z = (z ^ z >> 30) * UINT64_C(0xbf58476d1ce4e5b9);
    z = (z ^ z >> 27) * UINT64_C(0x94d049bb133111eb);
    return z ^ z >> 31;
}

static inline uint32_t random_below(uint32_t bound)
{
    return (uint32_t)(random_word() % bound);
}

static inline void start_library(unsigned workers)
{
    lace_start(workers, 0);
    sylvan_set_sizes(1 << 14, 1 << 24, 1 << 12, 1 << 20);
    sylvan_init_package();
    sylvan_init_mtbdd();
    sylvan_init_ldd();
}

static inline void stop_library(void)
{
    sylvan_quit();
    lace_stop();
}

typedef void (*Test)(void);

VOID_TASK_2(run_seeded, Test, test, uint64_t, seed)
{
    random_state = seed;
    test();
}

/*
 * Runs `test` in a fresh library with 1 and 4 workers, from the main thread and from a task, and
 * with and without SYLVAN_CHECK, which collects garbage every few nodes. Each run has its own seed.
 * TEST_MODES=16 runs only modes 1 and 6.
 */
static inline void in_every_mode(Test test)
{
    for (int mode = 0; mode < 8; mode++) {
        if (getenv("TEST_MODES") && !strchr(getenv("TEST_MODES"), '0' + mode)) continue;
        int workers = mode & 1 ? 4 : 1, in_task = mode & 2, checking = mode & 4;
        snprintf(current_mode, sizeof current_mode, "%d workers, %s, %s", workers,
                 in_task ? "in a task" : "main thread", checking ? "collecting often" : "collecting normally");
        setenv("SYLVAN_CHECK", checking ? "1" : "0", 1);
        start_library(workers);
        if (in_task) RUN(run_seeded, test, mode + 1);
        else run_seeded_CALL(NULL, NULL, test, mode + 1);
        stop_library();
    }
    unsetenv("SYLVAN_CHECK");
}

/*
 * Whether `action`, in a child process, ends with status 1 and one line that starts with
 * "sylvan: " and contains `cause`. Call it while the library is stopped; `action` starts it.
 */
static inline int is_refused(Test action, const char *cause)
{
    int channel[2], status;
    char message[1024] = "";
    CHECK(pipe(channel) == 0);
    fflush(NULL);
    pid_t child = fork();
    if (child == 0) {
        dup2(channel[1], STDERR_FILENO);
        action();
        _exit(0);
    }
    close(channel[1]);
    size_t length = 0;
    for (ssize_t got; (got = read(channel[0], message + length, sizeof message - 1 - length)) > 0;) length += got;
    close(channel[0]);
    CHECK(waitpid(child, &status, 0) == child);
    int is_one_line = length > 0 && strchr(message, '\n') == message + length - 1;
    int as_expected = WIFEXITED(status) && WEXITSTATUS(status) == 1 && is_one_line
        && strncmp(message, "sylvan: ", 8) == 0 && strstr(message, cause);
    if (!as_expected) fprintf(stderr, "expected \"%s\", got status %#x and: %s\n", cause, status, message);
    return as_expected;
}

#endif
