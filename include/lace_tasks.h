/*
 * The macros that define tasks. Include lace.h rather than this.
 *
 *     TASK_n(result, name, type, argument, ...) { ... }        declares and defines a task
 *     TASK_DECL_n(result, name, type, ...)                     declares it, in a header
 *     TASK_IMPL_n(result, name, type, argument, ...) { ... }   defines what was declared
 *     VOID_TASK_n, VOID_TASK_DECL_n, VOID_TASK_IMPL_n          the same, with no result
 *     TASK(result, name, type, argument, ...) { ... }          any of these, counting for itself
 *     TASK(name)                                               a pointer to a task, as a callback
 *
 * n is the number of arguments, up to 14. Together they must fit in 112 bytes, and SPAWN is fastest
 * if they fit in 48.
 */

#ifndef LACE_TASKS_H
#define LACE_TASKS_H

#include "sylvan_lace.h"

LACE_BEGIN_DECLARATIONS

LACE_INLINE void lace_before_spawn(WorkerP *lace_w, Task *lace_head)
{
    if (LACE_UNLIKELY(lace_head == lace_w->end)) lace_task_stack_is_full();
}

LACE_INLINE void lace_after_spawn(WorkerP *lace_w, Task *lace_head)
{
    lace_w->head = lace_head + 1;
    if (LACE_UNLIKELY(__atomic_load_n(&lace_w->wanted, __ATOMIC_RELAXED))) lace_share(lace_w);
}

/* Pops the task at `lace_head`, and says whether a thief has computed its result. */
LACE_INLINE int lace_pop(WorkerP *lace_w, Task *lace_head)
{
    lace_w->head = lace_head;
    return LACE_UNLIKELY(lace_head < lace_w->split || __atomic_load_n(&lace_w->wanted, __ATOMIC_RELAXED))
        && lace_sync(lace_w, lace_head);
}

/* A task of more bytes than a slot is kept in `lace_room`, and its slot points there. */
LACE_INLINE void *lace_place(Task *lace_task, size_t lace_bytes, void *lace_room)
{
    if (lace_bytes <= sizeof(Task)) return lace_task;
    __builtin_memcpy(lace_task->d, &lace_room, sizeof lace_room);
    return lace_room;
}

/* Where a task has its arguments or its result, given the bytes that it needs for them. */
LACE_INLINE void *lace_find(Task *lace_task, size_t lace_bytes)
{
    void *lace_room = lace_task;
    if (lace_bytes > sizeof(Task)) __builtin_memcpy(&lace_room, lace_task->d, sizeof lace_room);
    return lace_room;
}

LACE_INLINE void lace_drop(WorkerP *lace_w, Task *lace_head)
{
    (void)lace_pop(lace_w, lace_head);
}

LACE_END_DECLARATIONS

/* What differs between a task with a result and one without. */
#define LACE_VALUE_RETURN return
#define LACE_VOID_RETURN
#define LACE_VALUE_RESULT_FIELD(RESULT) RESULT res;
#define LACE_VOID_RESULT_FIELD(RESULT)
#define LACE_VALUE_RESULT(NAME, TASK) \
    ((lace_result_of_##NAME *)lace_find(TASK, sizeof(lace_result_of_##NAME)))->d.res
#define LACE_VOID_RESULT(NAME, TASK)
#define LACE_VALUE_KEEP(NAME, TASK) LACE_VALUE_RESULT(NAME, TASK) =
#define LACE_VOID_KEEP(NAME, TASK)

/* What is written for each argument, and in the _NONE form if there is none. */
#define LACE_FIELD(I, T) T arg_##I;
#define LACE_FIELD_NONE char none;
#define LACE_PARAMETER(I, T) , T lace_arg_##I LACE_UNUSED
#define LACE_PARAMETER_NONE
#define LACE_ONLY_PARAMETER_NONE , void
#define LACE_ONLY_PARAMETER(I, T) LACE_PARAMETER(I, T)
#define LACE_PASS(I, T) , lace_arg_##I
#define LACE_PASS_NONE
#define LACE_STORE(I, T) lace_t->d.args.arg_##I = lace_arg_##I;
#define LACE_STORE_NONE
#define LACE_LOAD(I, T) , lace_t->d.args.arg_##I
#define LACE_LOAD_NONE

#define LACE_SPREAD(...) __VA_ARGS__
#define LACE_APPLY(M, ...) M(__VA_ARGS__)
#define LACE_EACH(N, M, TYPES) LACE_APPLY(LACE_EACH_##N, M, LACE_SPREAD TYPES)
#define LACE_REST_(FIRST, ...) __VA_ARGS__
#define LACE_REST(...) LACE_REST_(__VA_ARGS__)

#ifdef __cplusplus
#define LACE_STATIC_ASSERT static_assert
#else
#define LACE_STATIC_ASSERT _Static_assert
#endif

/* A function that fills in a task on the C stack and has RUNNER run it. */
#define LACE_RUNNER(KIND, RESULT, NAME, FUNCTION, RUNNER, BODY, N, TYPES) \
    LACE_INLINE RESULT FUNCTION(LACE_REST(LACE_EACH(N, LACE_ONLY_PARAMETER, TYPES))) \
    { \
        Task lace_task; \
        TD_##NAME lace_room; \
        TD_##NAME *lace_t LACE_UNUSED = (TD_##NAME *)lace_place(&lace_task, sizeof lace_room, &lace_room); \
        lace_task.f = BODY; \
        LACE_EACH(N, LACE_STORE, TYPES) \
        RUNNER(&lace_task); \
        return KIND##_RESULT(NAME, &lace_task); \
    }

#define LACE_DECLARE(LINKAGE, KIND, RESULT, NAME, N, TYPES) \
    typedef struct __attribute__((may_alias)) _TD_##NAME { \
        void (*f)(WorkerP *, Task *, Task *); \
        uintptr_t thief; \
        union { \
            struct { \
                LACE_EACH(N, LACE_FIELD, TYPES) \
            } args; \
            KIND##_RESULT_FIELD(RESULT) \
        } d; \
    } TD_##NAME; \
    typedef struct __attribute__((may_alias)) { \
        void *header[2]; \
        union { \
            char none; \
            KIND##_RESULT_FIELD(RESULT) \
        } d; \
    } lace_result_of_##NAME; \
    LACE_STATIC_ASSERT(sizeof(TD_##NAME) <= 2 * sizeof(Task), "the arguments of " #NAME " do not fit in a task"); \
    LINKAGE void NAME##_WRAP(WorkerP *, Task *, Task *); \
    LINKAGE RESULT NAME##_CALL(WorkerP *, Task * LACE_EACH(N, LACE_PARAMETER, TYPES)); \
    LACE_INLINE void NAME##_SPAWN(WorkerP *lace_w, Task *lace_head LACE_EACH(N, LACE_PARAMETER, TYPES)) \
    { \
        TD_##NAME *lace_t LACE_UNUSED; \
        lace_before_spawn(lace_w, lace_head); \
        lace_t = (TD_##NAME *)lace_place(lace_head, sizeof *lace_t, sizeof *lace_t > sizeof(Task) ? lace_room_for(lace_head) : NULL); \
        lace_head->f = NAME##_WRAP; \
        LACE_EACH(N, LACE_STORE, TYPES) \
        lace_after_spawn(lace_w, lace_head); \
    } \
    LACE_INLINE RESULT NAME##_SYNC(WorkerP *lace_w, Task *lace_head) \
    { \
        TD_##NAME *lace_t LACE_UNUSED; \
        if (lace_pop(lace_w, lace_head)) return KIND##_RESULT(NAME, lace_head); \
        lace_t = (TD_##NAME *)lace_find(lace_head, sizeof *lace_t); \
        KIND##_RETURN NAME##_CALL(lace_w, lace_head LACE_EACH(N, LACE_LOAD, TYPES)); \
    } \
    /* The copies of a large task share its arguments, so none may write its result over them. */ \
    LACE_INLINE void lace_copy_of_##NAME(WorkerP *lace_w, Task *lace_head, Task *lace_task) \
    { \
        TD_##NAME *lace_t LACE_UNUSED = (TD_##NAME *)lace_find(lace_task, sizeof *lace_t); \
        NAME##_CALL(lace_w, lace_head LACE_EACH(N, LACE_LOAD, TYPES)); \
    } \
    LACE_RUNNER(KIND, RESULT, NAME, NAME##_RUN, lace_run_task, NAME##_WRAP, N, TYPES) \
    LACE_RUNNER(KIND, RESULT, NAME, NAME##_RUNEX, lace_run_task_exclusive, NAME##_WRAP, N, TYPES) \
    LACE_RUNNER(KIND, RESULT, NAME, NAME##_NEWFRAME, lace_run_newframe, NAME##_WRAP, N, TYPES) \
    LACE_RUNNER(LACE_VOID, void, NAME, NAME##_TOGETHER, lace_run_together, lace_copy_of_##NAME, N, TYPES)

#define LACE_DEFINE_WRAP(LINKAGE, KIND, NAME, N, TYPES) \
    LINKAGE void NAME##_WRAP(WorkerP *lace_w, Task *lace_head, Task *lace_task) \
    { \
        TD_##NAME *lace_t LACE_UNUSED = (TD_##NAME *)lace_find(lace_task, sizeof *lace_t); \
        KIND##_KEEP(NAME, lace_task) NAME##_CALL(lace_w, lace_head LACE_EACH(N, LACE_LOAD, TYPES)); \
    }

/* Ends in the head of the function that the client's body belongs to. */
#define LACE_DEFINE(KIND, RESULT, NAME, N, TYPES, NAMED) \
    LACE_DEFINE_WRAP(, KIND, NAME, N, TYPES) \
    RESULT NAME##_CALL(WorkerP *__lace_worker LACE_UNUSED, Task *__lace_dq_head LACE_UNUSED LACE_SPREAD NAMED)

/* Makes a function of the library usable as a task of the same name. */
#define LACE_FUNCTION_AS_TASK(KIND, RESULT, NAME, N, TYPES, ARGUMENTS) \
    LACE_DECLARE(LACE_INLINE, KIND, RESULT, NAME, N, TYPES) \
    LACE_DEFINE_WRAP(LACE_INLINE, KIND, NAME, N, TYPES) \
    LACE_INLINE RESULT NAME##_CALL(WorkerP *lace_w LACE_UNUSED, Task *lace_head LACE_UNUSED LACE_EACH(N, LACE_PARAMETER, TYPES)) \
    { \
        KIND##_RETURN NAME ARGUMENTS; \
    }

#define LACE_TASK_DECL(KIND, RESULT, NAME, N, ...) LACE_DECLARE(, KIND, RESULT, NAME, N, (__VA_ARGS__))
#define LACE_TASK_IMPL(KIND, RESULT, NAME, N, ...) \
    LACE_DEFINE(KIND, RESULT, NAME, N, (LACE_TYPES_##N(__VA_ARGS__)), (LACE_NAMED_##N(__VA_ARGS__)))
#define LACE_TASK(KIND, RESULT, NAME, N, ...) \
    LACE_TASK_DECL(KIND, RESULT, NAME, N, LACE_TYPES_##N(__VA_ARGS__)) \
    LACE_TASK_IMPL(KIND, RESULT, NAME, N, __VA_ARGS__)

/* TASK(...) tells its forms apart by the number of arguments, and by whether the first is `void`. */
#define LACE_JOIN_(A, B) A##B
#define LACE_JOIN(A, B) LACE_JOIN_(A, B)
#define LACE_31ST(_1, _2, _3, _4, _5, _6, _7, _8, _9, _10, _11, _12, _13, _14, _15, _16, _17, _18, _19, _20, _21, _22, _23, _24, _25, _26, _27, _28, _29, _30, N, ...) N
#define LACE_ARITY(...) LACE_31ST(__VA_ARGS__, 14, LACE_ODD, 13, LACE_ODD, 12, LACE_ODD, 11, LACE_ODD, 10, LACE_ODD, 9, LACE_ODD, 8, LACE_ODD, 7, LACE_ODD, 6, LACE_ODD, 5, LACE_ODD, 4, LACE_ODD, 3, LACE_ODD, 2, LACE_ODD, 1, LACE_ODD, 0, LACE_POINTER, )
#define LACE_SECOND_(FIRST, SECOND, ...) SECOND
#define LACE_SECOND(...) LACE_SECOND_(__VA_ARGS__)
/* `void` alone leaves LACE_IS_VOID right before a pair of parentheses; `void *` does not. */
#define LACE_PROBE_void LACE_IS_VOID
#define LACE_IS_VOID() , LACE_VOID_TASK
#define LACE_VOID_TASK(N, RESULT, ...) LACE_JOIN(VOID_TASK_, N)(__VA_ARGS__)
#define LACE_VALUE_TASK(N, ...) LACE_JOIN(TASK_, N)(__VA_ARGS__)
#define LACE_FORM_OF(RESULT, ...) LACE_SECOND(LACE_PROBE_##RESULT(), LACE_VALUE_TASK, )
#define TASK_LACE_POINTER(NAME) (NAME##_CALL)
#define TASK(...) LACE_FORM_OF(__VA_ARGS__, )(LACE_ARITY(__VA_ARGS__), __VA_ARGS__)

/* The rest is the same for each number of arguments. */

#define LACE_EACH_0(M, T) M##_NONE
#define LACE_TYPES_0(T)
#define LACE_NAMED_0(T)
#define TASK_0(RESULT, NAME) LACE_TASK(LACE_VALUE, RESULT, NAME, 0, )
#define VOID_TASK_0(NAME) LACE_TASK(LACE_VOID, void, NAME, 0, )
#define TASK_DECL_0(RESULT, NAME) LACE_TASK_DECL(LACE_VALUE, RESULT, NAME, 0, )
#define VOID_TASK_DECL_0(NAME) LACE_TASK_DECL(LACE_VOID, void, NAME, 0, )
#define TASK_IMPL_0(RESULT, NAME) LACE_TASK_IMPL(LACE_VALUE, RESULT, NAME, 0, )
#define VOID_TASK_IMPL_0(NAME) LACE_TASK_IMPL(LACE_VOID, void, NAME, 0, )

#define LACE_EACH_1(M, T1) M(1, T1)
#define LACE_TYPES_1(T, A) T
#define LACE_NAMED_1(T, A) , T A
#define TASK_1(RESULT, NAME, ...) LACE_TASK(LACE_VALUE, RESULT, NAME, 1, __VA_ARGS__)
#define VOID_TASK_1(NAME, ...) LACE_TASK(LACE_VOID, void, NAME, 1, __VA_ARGS__)
#define TASK_DECL_1(RESULT, NAME, ...) LACE_TASK_DECL(LACE_VALUE, RESULT, NAME, 1, __VA_ARGS__)
#define VOID_TASK_DECL_1(NAME, ...) LACE_TASK_DECL(LACE_VOID, void, NAME, 1, __VA_ARGS__)
#define TASK_IMPL_1(RESULT, NAME, ...) LACE_TASK_IMPL(LACE_VALUE, RESULT, NAME, 1, __VA_ARGS__)
#define VOID_TASK_IMPL_1(NAME, ...) LACE_TASK_IMPL(LACE_VOID, void, NAME, 1, __VA_ARGS__)

#define LACE_EACH_2(M, T1, T2) M(1, T1) M(2, T2)
#define LACE_TYPES_2(T, A, ...) T, LACE_TYPES_1(__VA_ARGS__)
#define LACE_NAMED_2(T, A, ...) , T A LACE_NAMED_1(__VA_ARGS__)
#define TASK_2(RESULT, NAME, ...) LACE_TASK(LACE_VALUE, RESULT, NAME, 2, __VA_ARGS__)
#define VOID_TASK_2(NAME, ...) LACE_TASK(LACE_VOID, void, NAME, 2, __VA_ARGS__)
#define TASK_DECL_2(RESULT, NAME, ...) LACE_TASK_DECL(LACE_VALUE, RESULT, NAME, 2, __VA_ARGS__)
#define VOID_TASK_DECL_2(NAME, ...) LACE_TASK_DECL(LACE_VOID, void, NAME, 2, __VA_ARGS__)
#define TASK_IMPL_2(RESULT, NAME, ...) LACE_TASK_IMPL(LACE_VALUE, RESULT, NAME, 2, __VA_ARGS__)
#define VOID_TASK_IMPL_2(NAME, ...) LACE_TASK_IMPL(LACE_VOID, void, NAME, 2, __VA_ARGS__)

#define LACE_EACH_3(M, T1, T2, T3) M(1, T1) M(2, T2) M(3, T3)
#define LACE_TYPES_3(T, A, ...) T, LACE_TYPES_2(__VA_ARGS__)
#define LACE_NAMED_3(T, A, ...) , T A LACE_NAMED_2(__VA_ARGS__)
#define TASK_3(RESULT, NAME, ...) LACE_TASK(LACE_VALUE, RESULT, NAME, 3, __VA_ARGS__)
#define VOID_TASK_3(NAME, ...) LACE_TASK(LACE_VOID, void, NAME, 3, __VA_ARGS__)
#define TASK_DECL_3(RESULT, NAME, ...) LACE_TASK_DECL(LACE_VALUE, RESULT, NAME, 3, __VA_ARGS__)
#define VOID_TASK_DECL_3(NAME, ...) LACE_TASK_DECL(LACE_VOID, void, NAME, 3, __VA_ARGS__)
#define TASK_IMPL_3(RESULT, NAME, ...) LACE_TASK_IMPL(LACE_VALUE, RESULT, NAME, 3, __VA_ARGS__)
#define VOID_TASK_IMPL_3(NAME, ...) LACE_TASK_IMPL(LACE_VOID, void, NAME, 3, __VA_ARGS__)

#define LACE_EACH_4(M, T1, T2, T3, T4) M(1, T1) M(2, T2) M(3, T3) M(4, T4)
#define LACE_TYPES_4(T, A, ...) T, LACE_TYPES_3(__VA_ARGS__)
#define LACE_NAMED_4(T, A, ...) , T A LACE_NAMED_3(__VA_ARGS__)
#define TASK_4(RESULT, NAME, ...) LACE_TASK(LACE_VALUE, RESULT, NAME, 4, __VA_ARGS__)
#define VOID_TASK_4(NAME, ...) LACE_TASK(LACE_VOID, void, NAME, 4, __VA_ARGS__)
#define TASK_DECL_4(RESULT, NAME, ...) LACE_TASK_DECL(LACE_VALUE, RESULT, NAME, 4, __VA_ARGS__)
#define VOID_TASK_DECL_4(NAME, ...) LACE_TASK_DECL(LACE_VOID, void, NAME, 4, __VA_ARGS__)
#define TASK_IMPL_4(RESULT, NAME, ...) LACE_TASK_IMPL(LACE_VALUE, RESULT, NAME, 4, __VA_ARGS__)
#define VOID_TASK_IMPL_4(NAME, ...) LACE_TASK_IMPL(LACE_VOID, void, NAME, 4, __VA_ARGS__)

#define LACE_EACH_5(M, T1, T2, T3, T4, T5) M(1, T1) M(2, T2) M(3, T3) M(4, T4) M(5, T5)
#define LACE_TYPES_5(T, A, ...) T, LACE_TYPES_4(__VA_ARGS__)
#define LACE_NAMED_5(T, A, ...) , T A LACE_NAMED_4(__VA_ARGS__)
#define TASK_5(RESULT, NAME, ...) LACE_TASK(LACE_VALUE, RESULT, NAME, 5, __VA_ARGS__)
#define VOID_TASK_5(NAME, ...) LACE_TASK(LACE_VOID, void, NAME, 5, __VA_ARGS__)
#define TASK_DECL_5(RESULT, NAME, ...) LACE_TASK_DECL(LACE_VALUE, RESULT, NAME, 5, __VA_ARGS__)
#define VOID_TASK_DECL_5(NAME, ...) LACE_TASK_DECL(LACE_VOID, void, NAME, 5, __VA_ARGS__)
#define TASK_IMPL_5(RESULT, NAME, ...) LACE_TASK_IMPL(LACE_VALUE, RESULT, NAME, 5, __VA_ARGS__)
#define VOID_TASK_IMPL_5(NAME, ...) LACE_TASK_IMPL(LACE_VOID, void, NAME, 5, __VA_ARGS__)

#define LACE_EACH_6(M, T1, T2, T3, T4, T5, T6) M(1, T1) M(2, T2) M(3, T3) M(4, T4) M(5, T5) M(6, T6)
#define LACE_TYPES_6(T, A, ...) T, LACE_TYPES_5(__VA_ARGS__)
#define LACE_NAMED_6(T, A, ...) , T A LACE_NAMED_5(__VA_ARGS__)
#define TASK_6(RESULT, NAME, ...) LACE_TASK(LACE_VALUE, RESULT, NAME, 6, __VA_ARGS__)
#define VOID_TASK_6(NAME, ...) LACE_TASK(LACE_VOID, void, NAME, 6, __VA_ARGS__)
#define TASK_DECL_6(RESULT, NAME, ...) LACE_TASK_DECL(LACE_VALUE, RESULT, NAME, 6, __VA_ARGS__)
#define VOID_TASK_DECL_6(NAME, ...) LACE_TASK_DECL(LACE_VOID, void, NAME, 6, __VA_ARGS__)
#define TASK_IMPL_6(RESULT, NAME, ...) LACE_TASK_IMPL(LACE_VALUE, RESULT, NAME, 6, __VA_ARGS__)
#define VOID_TASK_IMPL_6(NAME, ...) LACE_TASK_IMPL(LACE_VOID, void, NAME, 6, __VA_ARGS__)

#define LACE_EACH_7(M, T1, T2, T3, T4, T5, T6, T7) M(1, T1) M(2, T2) M(3, T3) M(4, T4) M(5, T5) M(6, T6) M(7, T7)
#define LACE_TYPES_7(T, A, ...) T, LACE_TYPES_6(__VA_ARGS__)
#define LACE_NAMED_7(T, A, ...) , T A LACE_NAMED_6(__VA_ARGS__)
#define TASK_7(RESULT, NAME, ...) LACE_TASK(LACE_VALUE, RESULT, NAME, 7, __VA_ARGS__)
#define VOID_TASK_7(NAME, ...) LACE_TASK(LACE_VOID, void, NAME, 7, __VA_ARGS__)
#define TASK_DECL_7(RESULT, NAME, ...) LACE_TASK_DECL(LACE_VALUE, RESULT, NAME, 7, __VA_ARGS__)
#define VOID_TASK_DECL_7(NAME, ...) LACE_TASK_DECL(LACE_VOID, void, NAME, 7, __VA_ARGS__)
#define TASK_IMPL_7(RESULT, NAME, ...) LACE_TASK_IMPL(LACE_VALUE, RESULT, NAME, 7, __VA_ARGS__)
#define VOID_TASK_IMPL_7(NAME, ...) LACE_TASK_IMPL(LACE_VOID, void, NAME, 7, __VA_ARGS__)

#define LACE_EACH_8(M, T1, T2, T3, T4, T5, T6, T7, T8) M(1, T1) M(2, T2) M(3, T3) M(4, T4) M(5, T5) M(6, T6) M(7, T7) M(8, T8)
#define LACE_TYPES_8(T, A, ...) T, LACE_TYPES_7(__VA_ARGS__)
#define LACE_NAMED_8(T, A, ...) , T A LACE_NAMED_7(__VA_ARGS__)
#define TASK_8(RESULT, NAME, ...) LACE_TASK(LACE_VALUE, RESULT, NAME, 8, __VA_ARGS__)
#define VOID_TASK_8(NAME, ...) LACE_TASK(LACE_VOID, void, NAME, 8, __VA_ARGS__)
#define TASK_DECL_8(RESULT, NAME, ...) LACE_TASK_DECL(LACE_VALUE, RESULT, NAME, 8, __VA_ARGS__)
#define VOID_TASK_DECL_8(NAME, ...) LACE_TASK_DECL(LACE_VOID, void, NAME, 8, __VA_ARGS__)
#define TASK_IMPL_8(RESULT, NAME, ...) LACE_TASK_IMPL(LACE_VALUE, RESULT, NAME, 8, __VA_ARGS__)
#define VOID_TASK_IMPL_8(NAME, ...) LACE_TASK_IMPL(LACE_VOID, void, NAME, 8, __VA_ARGS__)

#define LACE_EACH_9(M, T1, T2, T3, T4, T5, T6, T7, T8, T9) M(1, T1) M(2, T2) M(3, T3) M(4, T4) M(5, T5) M(6, T6) M(7, T7) M(8, T8) M(9, T9)
#define LACE_TYPES_9(T, A, ...) T, LACE_TYPES_8(__VA_ARGS__)
#define LACE_NAMED_9(T, A, ...) , T A LACE_NAMED_8(__VA_ARGS__)
#define TASK_9(RESULT, NAME, ...) LACE_TASK(LACE_VALUE, RESULT, NAME, 9, __VA_ARGS__)
#define VOID_TASK_9(NAME, ...) LACE_TASK(LACE_VOID, void, NAME, 9, __VA_ARGS__)
#define TASK_DECL_9(RESULT, NAME, ...) LACE_TASK_DECL(LACE_VALUE, RESULT, NAME, 9, __VA_ARGS__)
#define VOID_TASK_DECL_9(NAME, ...) LACE_TASK_DECL(LACE_VOID, void, NAME, 9, __VA_ARGS__)
#define TASK_IMPL_9(RESULT, NAME, ...) LACE_TASK_IMPL(LACE_VALUE, RESULT, NAME, 9, __VA_ARGS__)
#define VOID_TASK_IMPL_9(NAME, ...) LACE_TASK_IMPL(LACE_VOID, void, NAME, 9, __VA_ARGS__)

#define LACE_EACH_10(M, T1, T2, T3, T4, T5, T6, T7, T8, T9, T10) M(1, T1) M(2, T2) M(3, T3) M(4, T4) M(5, T5) M(6, T6) M(7, T7) M(8, T8) M(9, T9) M(10, T10)
#define LACE_TYPES_10(T, A, ...) T, LACE_TYPES_9(__VA_ARGS__)
#define LACE_NAMED_10(T, A, ...) , T A LACE_NAMED_9(__VA_ARGS__)
#define TASK_10(RESULT, NAME, ...) LACE_TASK(LACE_VALUE, RESULT, NAME, 10, __VA_ARGS__)
#define VOID_TASK_10(NAME, ...) LACE_TASK(LACE_VOID, void, NAME, 10, __VA_ARGS__)
#define TASK_DECL_10(RESULT, NAME, ...) LACE_TASK_DECL(LACE_VALUE, RESULT, NAME, 10, __VA_ARGS__)
#define VOID_TASK_DECL_10(NAME, ...) LACE_TASK_DECL(LACE_VOID, void, NAME, 10, __VA_ARGS__)
#define TASK_IMPL_10(RESULT, NAME, ...) LACE_TASK_IMPL(LACE_VALUE, RESULT, NAME, 10, __VA_ARGS__)
#define VOID_TASK_IMPL_10(NAME, ...) LACE_TASK_IMPL(LACE_VOID, void, NAME, 10, __VA_ARGS__)

#define LACE_EACH_11(M, T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11) M(1, T1) M(2, T2) M(3, T3) M(4, T4) M(5, T5) M(6, T6) M(7, T7) M(8, T8) M(9, T9) M(10, T10) M(11, T11)
#define LACE_TYPES_11(T, A, ...) T, LACE_TYPES_10(__VA_ARGS__)
#define LACE_NAMED_11(T, A, ...) , T A LACE_NAMED_10(__VA_ARGS__)
#define TASK_11(RESULT, NAME, ...) LACE_TASK(LACE_VALUE, RESULT, NAME, 11, __VA_ARGS__)
#define VOID_TASK_11(NAME, ...) LACE_TASK(LACE_VOID, void, NAME, 11, __VA_ARGS__)
#define TASK_DECL_11(RESULT, NAME, ...) LACE_TASK_DECL(LACE_VALUE, RESULT, NAME, 11, __VA_ARGS__)
#define VOID_TASK_DECL_11(NAME, ...) LACE_TASK_DECL(LACE_VOID, void, NAME, 11, __VA_ARGS__)
#define TASK_IMPL_11(RESULT, NAME, ...) LACE_TASK_IMPL(LACE_VALUE, RESULT, NAME, 11, __VA_ARGS__)
#define VOID_TASK_IMPL_11(NAME, ...) LACE_TASK_IMPL(LACE_VOID, void, NAME, 11, __VA_ARGS__)

#define LACE_EACH_12(M, T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11, T12) M(1, T1) M(2, T2) M(3, T3) M(4, T4) M(5, T5) M(6, T6) M(7, T7) M(8, T8) M(9, T9) M(10, T10) M(11, T11) M(12, T12)
#define LACE_TYPES_12(T, A, ...) T, LACE_TYPES_11(__VA_ARGS__)
#define LACE_NAMED_12(T, A, ...) , T A LACE_NAMED_11(__VA_ARGS__)
#define TASK_12(RESULT, NAME, ...) LACE_TASK(LACE_VALUE, RESULT, NAME, 12, __VA_ARGS__)
#define VOID_TASK_12(NAME, ...) LACE_TASK(LACE_VOID, void, NAME, 12, __VA_ARGS__)
#define TASK_DECL_12(RESULT, NAME, ...) LACE_TASK_DECL(LACE_VALUE, RESULT, NAME, 12, __VA_ARGS__)
#define VOID_TASK_DECL_12(NAME, ...) LACE_TASK_DECL(LACE_VOID, void, NAME, 12, __VA_ARGS__)
#define TASK_IMPL_12(RESULT, NAME, ...) LACE_TASK_IMPL(LACE_VALUE, RESULT, NAME, 12, __VA_ARGS__)
#define VOID_TASK_IMPL_12(NAME, ...) LACE_TASK_IMPL(LACE_VOID, void, NAME, 12, __VA_ARGS__)

#define LACE_EACH_13(M, T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11, T12, T13) M(1, T1) M(2, T2) M(3, T3) M(4, T4) M(5, T5) M(6, T6) M(7, T7) M(8, T8) M(9, T9) M(10, T10) M(11, T11) M(12, T12) M(13, T13)
#define LACE_TYPES_13(T, A, ...) T, LACE_TYPES_12(__VA_ARGS__)
#define LACE_NAMED_13(T, A, ...) , T A LACE_NAMED_12(__VA_ARGS__)
#define TASK_13(RESULT, NAME, ...) LACE_TASK(LACE_VALUE, RESULT, NAME, 13, __VA_ARGS__)
#define VOID_TASK_13(NAME, ...) LACE_TASK(LACE_VOID, void, NAME, 13, __VA_ARGS__)
#define TASK_DECL_13(RESULT, NAME, ...) LACE_TASK_DECL(LACE_VALUE, RESULT, NAME, 13, __VA_ARGS__)
#define VOID_TASK_DECL_13(NAME, ...) LACE_TASK_DECL(LACE_VOID, void, NAME, 13, __VA_ARGS__)
#define TASK_IMPL_13(RESULT, NAME, ...) LACE_TASK_IMPL(LACE_VALUE, RESULT, NAME, 13, __VA_ARGS__)
#define VOID_TASK_IMPL_13(NAME, ...) LACE_TASK_IMPL(LACE_VOID, void, NAME, 13, __VA_ARGS__)

#define LACE_EACH_14(M, T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11, T12, T13, T14) M(1, T1) M(2, T2) M(3, T3) M(4, T4) M(5, T5) M(6, T6) M(7, T7) M(8, T8) M(9, T9) M(10, T10) M(11, T11) M(12, T12) M(13, T13) M(14, T14)
#define LACE_TYPES_14(T, A, ...) T, LACE_TYPES_13(__VA_ARGS__)
#define LACE_NAMED_14(T, A, ...) , T A LACE_NAMED_13(__VA_ARGS__)
#define TASK_14(RESULT, NAME, ...) LACE_TASK(LACE_VALUE, RESULT, NAME, 14, __VA_ARGS__)
#define VOID_TASK_14(NAME, ...) LACE_TASK(LACE_VOID, void, NAME, 14, __VA_ARGS__)
#define TASK_DECL_14(RESULT, NAME, ...) LACE_TASK_DECL(LACE_VALUE, RESULT, NAME, 14, __VA_ARGS__)
#define VOID_TASK_DECL_14(NAME, ...) LACE_TASK_DECL(LACE_VOID, void, NAME, 14, __VA_ARGS__)
#define TASK_IMPL_14(RESULT, NAME, ...) LACE_TASK_IMPL(LACE_VALUE, RESULT, NAME, 14, __VA_ARGS__)
#define VOID_TASK_IMPL_14(NAME, ...) LACE_TASK_IMPL(LACE_VOID, void, NAME, 14, __VA_ARGS__)

#endif
