/* Lace's semaphores and condition variables. */

#include "check.h"

static lace_sem_t ready;
static lace_mutex_t mutex;
static lace_cond_t changed;
static int stage;
static LACE_TLS int own;

static void *partner(void *unused SYLVAN_UNUSED)
{
    own = 1;
    lace_sem_post(&ready);
    lace_mutex_lock(&mutex);
    stage = 1;
    lace_cond_signal(&changed), lace_cond_broadcast(&changed);
    lace_mutex_unlock(&mutex);
    return NULL;
}

int main(void)
{
    pthread_t thread;
    lace_mutex_init(&mutex), lace_cond_init(&changed);
    CHECK(lace_sem_init(&ready, 1) == 0 && lace_sem_trywait(&ready) == 0);
    CHECK(lace_sem_trywait(&ready) == -1 && errno == EAGAIN);
    CHECK(pthread_create(&thread, NULL, partner, NULL) == 0 && lace_sem_wait(&ready) == 0);
    lace_mutex_lock(&mutex);
    while (stage == 0) lace_cond_wait(&changed, &mutex);
    lace_mutex_unlock(&mutex);
    CHECK(pthread_join(thread, NULL) == 0 && own == 0 && lace_sem_destroy(&ready) == 0);
    lace_cond_destroy(&changed), lace_mutex_destroy(&mutex);
    CHECK(PAD(65, 64) == 63 && PAD(P_SZ, 8) == 0 && ROUND(65, 64) == 128);
}
