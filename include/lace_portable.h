/* Lace's names for compiler attributes, locks and clocks. Include lace.h rather than this. */

#ifndef LACE_PORTABLE_H
#define LACE_PORTABLE_H

#include <alloca.h>
#include <errno.h>
#include <pthread.h>
#include <stdalign.h>
#include <stdint.h>
#include <time.h>
#ifdef __APPLE__
#include <dispatch/dispatch.h>
#else
#include <semaphore.h>
#endif

#define LACE_UNUSED __attribute__((unused))
#define LACE_NOINLINE __attribute__((noinline))
#define LACE_NORETURN __attribute__((noreturn))
#define LACE_COLD __attribute__((cold))
#define LACE_ALIGN(bytes) __attribute__((aligned(bytes)))
#define LACE_NO_SANITIZE_THREAD __attribute__((no_sanitize("thread")))
#define LACE_TLS __thread
#define LACE_ALLOCA(bytes) __builtin_alloca(bytes)
#define LACE_LIKELY(x) __builtin_expect(!!(x), 1)
#define LACE_UNLIKELY(x) __builtin_expect(!!(x), 0)
#define LACE_INLINE static inline LACE_UNUSED

#ifndef LINE_SIZE
#define LINE_SIZE 64
#endif
#ifndef LACE_PADDING_TARGET
#define LACE_PADDING_TARGET 128
#endif
#define P_SZ (sizeof(void *))
/* What `size` lacks to a multiple of `unit`, which is a power of two; and that multiple. */
#ifndef PAD
#define PAD(size, unit) ((0 - (size)) & ((unit) - 1))
#endif
#ifndef ROUND
#define ROUND(size, unit) (((size) + (unit) - 1) / (unit) * (unit))
#endif

typedef pthread_mutex_t lace_mutex_t;
LACE_INLINE void lace_mutex_init(lace_mutex_t *lace_m) { pthread_mutex_init(lace_m, NULL); }
LACE_INLINE void lace_mutex_lock(lace_mutex_t *lace_m) { pthread_mutex_lock(lace_m); }
LACE_INLINE void lace_mutex_unlock(lace_mutex_t *lace_m) { pthread_mutex_unlock(lace_m); }
LACE_INLINE void lace_mutex_destroy(lace_mutex_t *lace_m) { pthread_mutex_destroy(lace_m); }

typedef pthread_cond_t lace_cond_t;
LACE_INLINE void lace_cond_init(lace_cond_t *lace_c) { pthread_cond_init(lace_c, NULL); }
LACE_INLINE void lace_cond_wait(lace_cond_t *lace_c, lace_mutex_t *lace_m) { pthread_cond_wait(lace_c, lace_m); }
LACE_INLINE void lace_cond_signal(lace_cond_t *lace_c) { pthread_cond_signal(lace_c); }
LACE_INLINE void lace_cond_broadcast(lace_cond_t *lace_c) { pthread_cond_broadcast(lace_c); }
LACE_INLINE void lace_cond_destroy(lace_cond_t *lace_c) { pthread_cond_destroy(lace_c); }

/* Semaphores. As in POSIX, these return 0, or else -1 with the cause in errno. */
#ifdef __APPLE__
typedef dispatch_semaphore_t lace_sem_t;
LACE_INLINE int lace_sem_post(lace_sem_t *lace_s) { return dispatch_semaphore_signal(*lace_s), 0; }
LACE_INLINE int lace_sem_init(lace_sem_t *lace_s, unsigned lace_count)
{
    /* One that is created with a count may not be destroyed with less. */
    if (!(*lace_s = dispatch_semaphore_create(0))) return errno = ENOMEM, -1;
    while (lace_count-- > 0) lace_sem_post(lace_s);
    return 0;
}
LACE_INLINE int lace_sem_wait(lace_sem_t *lace_s) { return dispatch_semaphore_wait(*lace_s, DISPATCH_TIME_FOREVER), 0; }
LACE_INLINE int lace_sem_trywait(lace_sem_t *lace_s) { return dispatch_semaphore_wait(*lace_s, DISPATCH_TIME_NOW) ? (errno = EAGAIN, -1) : 0; }
LACE_INLINE int lace_sem_destroy(lace_sem_t *lace_s) { return dispatch_release(*lace_s), 0; }
#else
typedef sem_t lace_sem_t;
LACE_INLINE int lace_sem_post(lace_sem_t *lace_s) { return sem_post(lace_s); }
LACE_INLINE int lace_sem_init(lace_sem_t *lace_s, unsigned lace_count) { return sem_init(lace_s, 0, lace_count); }
LACE_INLINE int lace_sem_wait(lace_sem_t *lace_s) { return sem_wait(lace_s); }
LACE_INLINE int lace_sem_trywait(lace_sem_t *lace_s) { return sem_trywait(lace_s); }
LACE_INLINE int lace_sem_destroy(lace_sem_t *lace_s) { return sem_destroy(lace_s); }
#endif

#endif
