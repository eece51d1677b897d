/*
 * All declarations of the library, for tools such as cffi and bindgen, on 64-bit Linux. A C program
 * includes sylvan.h instead. The constants are left out: false is 0, true is bit 63 alone (but 1 for
 * an LDD), and the invalid handle is all ones.
 */

typedef unsigned char uint8_t;
typedef unsigned short uint16_t;
typedef unsigned int uint32_t;
typedef unsigned long uint64_t;
typedef int int32_t;
typedef long int64_t;
typedef unsigned long size_t;
typedef struct _IO_FILE FILE;

/* A callback that takes these two ignores them. */
typedef struct _WorkerP WorkerP;
typedef struct _Task Task;

/* GMP's numbers, which are passed by address. */
typedef struct __mpz_struct *mpz_ptr;
typedef struct __mpq_struct *mpq_ptr;
