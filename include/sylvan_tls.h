/* Thread-local variables, as Sylvan's clients spell them. */

#ifndef SYLVAN_TLS_H
#define SYLVAN_TLS_H

#define DECLARE_THREAD_LOCAL(key, type) __thread type key
#define INIT_THREAD_LOCAL(key)
#define SET_THREAD_LOCAL(key, value) key = (value)
#define LOCALIZE_THREAD_LOCAL(key, type)

#endif
