"""Limits, signals, threads and processes, each in a new interpreter."""

import pytest

# `endless()` is one operation that cannot finish: it makes 64 pairs equal that are far apart in the order.
ENDLESS = """
    import functools, operator, os, signal, sys, threading, time
    sylvan.start(workers=int(sys.argv[1]), memory=int(sys.argv[2]))
    x, y = sylvan.declare(*range(64)), sylvan.declare(*range(64, 128))
    near = functools.reduce(operator.and_, (x[i].equiv(x[i + 1]) for i in range(0, 64, 2)))
    def endless():
        near.rename({i: 64 + i for i in range(1, 64, 2)})
"""
either_way = pytest.mark.parametrize("workers", [1, 2])


@either_way
def test_ctrl_c_stops_an_operation_and_other_threads_run_meanwhile(fresh, workers):
    program = """
    signal.signal(signal.SIGINT, signal.default_int_handler)
    for _ in range(2):
        threading.Timer(0.2, os.kill, (os.getpid(), signal.SIGINT)).start()
        try:
            endless()
        except KeyboardInterrupt:
            print((x[0] | y[0]).count())
    """
    assert fresh(ENDLESS + program, workers, 4 << 30).split() == ["3", "3"]


def test_a_signal_that_raises_nothing_lets_the_operation_go_on(fresh):
    program = """
    def handle(*_):
        print("handled")
        signal.signal(signal.SIGINT, lambda *_: sys.exit(print("again")))
        threading.Timer(0.2, os.kill, (os.getpid(), signal.SIGINT)).start()
    signal.signal(signal.SIGINT, handle)
    threading.Timer(0.2, os.kill, (os.getpid(), signal.SIGINT)).start()
    endless()
    """
    assert fresh(ENDLESS + program, 2, 4 << 30).split() == ["handled", "again"]


@either_way
def test_time_limits_nest(fresh, workers):
    program = """
    try:
        with sylvan.time_limit(0.05), sylvan.time_limit(1000):
            endless()
    except TimeoutError:
        print(near.count())
    """
    assert fresh(ENDLESS + program, workers, 4 << 30) == str(2**32)


@either_way
def test_a_full_table_is_a_memory_error(fresh, workers):
    program = """
    try:
        endless()
    except MemoryError:
        print(near.count())
    """
    assert fresh(ENDLESS + program, workers, 16 << 20) == str(2**32)


@pytest.mark.parametrize("pool", ["ThreadPool", *(f"get_context({how!r}).Pool" for how in ("fork", "spawn"))])
def test_pools(fresh, pool):
    program = f"""
    import math, operator
    from multiprocessing import get_context
    from multiprocessing.pool import ThreadPool
    names = [f"x{{i}}" for i in range(150)]
    sylvan.declare(*names)
    jobs = [(sylvan.cardinality(names, at_least=k), sylvan.cardinality(names, at_most=k)) for k in range(70, 76)]
    sylvan.collect_garbage()
    with {pool}(2) as pool:
        print([f.count() for f in pool.starmap(operator.and_, jobs)] == [math.comb(150, k) for k in range(70, 76)])
    """
    assert fresh(program) == "True"
