"""Each family against Python's own sets and numbers."""

import functools
import itertools
import math
import pickle
import random
from fractions import Fraction
from xml.etree import ElementTree

import pytest

import sylvan
from sylvan import Bdd, Ldd, Mtbdd, Search, Zdd

NAMES = ["a", "b", "c", "d"]
ROWS = [dict(zip(NAMES, values)) for values in itertools.product((False, True), repeat=4)]
a, b, c, d = sylvan.declare(*NAMES)


def function(is_true):
    result = Bdd(False)
    for row in filter(is_true, ROWS):
        result |= sylvan.cube(row)
    return result


@pytest.fixture(params=range(12))
def rng(request):
    rng = random.Random(request.param)
    sylvan.set_order(rng.sample(NAMES, 4))
    yield rng
    sylvan.set_order(NAMES)


def test_functions(rng):
    first, second = rng.sample(ROWS, rng.randrange(1, 16)), rng.sample(ROWS, 8)
    f, g = function(first.__contains__), function(second.__contains__)
    for row in ROWS:
        x, y = row in first, row in second
        results = [f & g, f | g, f ^ g, f - g, ~f, f.implies(g), f.equiv(g), f.ite(g, a)]
        expected = [x and y, x or y, x != y, x > y, not x, x <= y, x == y, y if x else row["a"]]
        assert [result.eval(row) for result in results] == expected
    low, high = function(lambda row: row | {"b": False} in first), function(lambda row: row | {"b": True} in first)
    assert [f.cofactor({"b": 0}), f.compose({"b": Bdd(True)})] == [low, high]
    assert [f.exists("b"), f.forall(["b"]), f.unique({"b"})] == [low | high, low & high, low ^ high]
    assert f.and_exists(g, "b") == (f & g).project(["a", "c", "d"])
    assert f.rename({"a": "b"}) == function(lambda row: row | {"a": row["b"]} in first)
    assert f.restrict(g) & g == f.constrain(g) & g == f & g
    assert (f.entails(g), f.is_disjoint(g)) == ((f - g).is_false(), (f & g).is_false())
    assert f.count(NAMES) == len(first) == f.to_tbdd(NAMES).count()
    assert list(f.solutions(NAMES)) == [row for row in ROWS if row in first]
    assert f.pick(NAMES) in first
    assert {tuple(row.items()) for row in f.sample(500, NAMES)} == {tuple(row.items()) for row in first}
    for products in (list(f.cubes()), list(f.cover())):
        assert functools.reduce(Bdd.__or__, map(sylvan.cube, products)) == f
    assert f.weighted_count(dict.fromkeys(NAMES, (1, Fraction(1, 3)))) == sum(
        Fraction(1, 3) ** sum(row.values()) for row in first
    )
    assert f.probability(dict.fromkeys(NAMES, 0.5)) == len(first) / 16
    assert sylvan.cardinality(NAMES, at_least=1, at_most=2) == function(lambda row: 1 <= sum(row.values()) <= 2)
    variable, low, high = f.branch()
    assert sylvan.var(variable).ite(high, low) == f == Bdd.from_nodes(f.nodes())
    assert (f.to_tbdd(NAMES) ^ ~g.to_tbdd(NAMES)).to_bdd() == f.equiv(g)


def test_families(rng):
    sets = [frozenset(name for name in row if row[name]) for row in ROWS]
    first, second = set(rng.sample(sets, 7)), set(rng.sample(sets, 3))
    f, g = Zdd(first), Zdd(second)
    assert list(map(set, [f | g, f & g, f ^ g, f - g])) == [
        first | second,
        first & second,
        first ^ second,
        first - second,
    ]
    assert set(f * g) == {x | y for x in first for y in second}
    assert set(f.meet(g)) == {x & y for x in first for y in second}
    assert set(f // Zdd(["a"])) == set(f.cofactor("a", True)) == {x - {"a"} for x in first if "a" in x}
    assert (
        set(f.minimal()) == set(f.to_bdd(NAMES).minimal_sets()) == {x for x in first if not any(y < x for y in first)}
    )
    assert {x for x in sets if x in f} == set(f.sample(300)) == first
    assert (f.count(), bool(f), bool(Zdd())) == (7, True, False)


def test_numbers(rng):
    weights = {name: Fraction(rng.randrange(-9, 10), rng.randrange(1, 5)) for name in NAMES}
    f = sum(sylvan.var(name).to_mtbdd() * weight for name, weight in weights.items())
    g = Mtbdd.ite(a ^ d, 10**30, 3)
    for row in ROWS:
        x, y = sum(weights[name] for name in NAMES if row[name]), 10**30 if row["a"] != row["d"] else 3
        results = [f - g, 1 - f, f * g, f / g, 2 / g, abs(f), -f, f.max(g), f.map(math.floor), f + 0.5]
        expected = [
            x - y,
            1 - x,
            x * y,
            Fraction(x) / y,
            Fraction(2, y),
            abs(x),
            -x,
            max(x, y),
            math.floor(x),
            float(x) + 0.5,
        ]
        assert [result.eval(row) for result in results] == expected
        assert f.at_most(0).eval(row) == (x <= 0)
    assert f.sum_over(NAMES) == Mtbdd(8 * sum(weights.values()))
    assert f.dot(g, ["a", "b"]) == (f * g).sum_over(["a", "b"])
    assert f.eval(f.arg_max(NAMES).pick(NAMES)) == f.maximum() == sum(max(weight, 0) for weight in weights.values())
    assert sorted(g.values()) == [3, 10**30] and type(g.minimum()) is int


def test_counts_are_exact_and_deep_diagrams_work():
    names = [f"deep{i}" for i in range(20_000)]
    sylvan.declare(*names)
    some = sylvan.cardinality(names, at_least=1)
    assert some.count() == 2**20_000 - 1
    assert pickle.loads(pickle.dumps(some)) == some
    assert len(some.sample(1)[0]) == 20_000


@pytest.mark.parametrize("schedule", ["saturation", "reach", "chaining", "breadth-first", "parallel-breadth-first"])
def test_searches(schedule):
    # b is set if a is, and then c is set. Only the flag that is set is written.
    steps = [(a & ~b & sylvan.var("b'")).transition("b"), (b & ~c & sylvan.var("c'")).transition("c")]
    search, start = Search(steps, schedule=schedule), ~b & ~c
    reached = search.reachable(start)
    assert reached == start | a & b
    assert search.deadlocks(reached) == ~a & start | a & b & c
    assert search.backward(c, reached) == a & reached == search.reachable(a & start, within=a)
    assert search.trace(start, c) == ([a & start, a & b & ~c, a & b & c], [0, 1])

    up = Ldd(2, [(n, n + 2) for n in range(10)]).transition(["keep", "read-write"])
    assert list(Search([up], schedule=schedule).reachable(Ldd(2, [(7, 5)]))) == [(7, 5), (7, 7), (7, 9), (7, 11)]
    with pytest.raises(TypeError):
        search.reachable(Ldd(1))


def test_pickles_follow_names_and_keep_the_order(fresh, tmp_path):
    diagrams = [a & ~d | c, Zdd([["a", "d"], []]), Mtbdd.ite(d, Fraction(1, 3), 2), Ldd(2, [(1, 2)]), b.to_tbdd(NAMES)]
    assert pickle.loads(pickle.dumps(diagrams)) == diagrams
    (tmp_path / "pickle").write_bytes(pickle.dumps(diagrams[0]))
    program = """
        import pickle, sys
        sylvan.declare("other", "d")
        f = pickle.load(open(sys.argv[1], "rb"))
        a, c, d = sylvan.declare("a", "c", "d")
        print(f == a & ~d | c, *sorted(f.support(), key=sylvan.level_of))
    """
    assert fresh(program, tmp_path / "pickle") == "True d a c"


def test_dddmp(tmp_path):
    functions = {"first": a & ~d, "second": b ^ c}
    sylvan.write_dddmp(tmp_path / "f.dddmp", functions)
    assert ".nvars 4\n" in (tmp_path / "f.dddmp").read_text()
    sylvan.set_order(NAMES[::-1])
    assert sylvan.read_dddmp(tmp_path / "f.dddmp") == functions
    assert sorted(NAMES, key=sylvan.level_of) == NAMES
    (tmp_path / "f.dddmp").write_text(".ver DDDMP-2.0\n")
    with pytest.raises(ValueError):
        sylvan.read_dddmp(tmp_path / "f.dddmp")


def test_text_and_pictures():
    assert [repr(a & ~b), repr(Zdd([["a", "b"]])), repr(Mtbdd(Fraction(1, 2)))] == [
        "Bdd(a & !b)",
        "Zdd({{a, b}})",
        "Mtbdd(1/2)",
    ]
    odd = sylvan.var('<"odd">') & a
    texts = ElementTree.fromstring(odd._repr_svg_()).iter("{http://www.w3.org/2000/svg}text")
    assert {text.text for text in texts} == {'<"odd">', "a", "0", "1"}
    assert r'label="<\"odd\">"' in odd.to_dot()
    assert sylvan.cardinality(range(40), at_least=20)._repr_svg_() is None


def test_sifting_and_static_orders():
    pairs = [(f"left{i}", f"right{i}") for i in range(10)]
    sylvan.declare(*(left for left, _ in pairs), *(right for _, right in pairs))
    f = Bdd(False)
    for left, right in pairs:
        f |= sylvan.var(left) & sylvan.var(right)
    first = sorted(f.support(), key=sylvan.level_of)
    for improve in (sylvan.sift, lambda: sylvan.set_order(sylvan.static_order(pairs))):
        sylvan.set_order(first)
        assert f.node_count() == 2047
        improve()
        assert f.node_count() == 21


@pytest.mark.parametrize(
    ("exception", "text", "misuse"),
    [
        (ValueError, "typo", lambda: a.exists("typo")),
        (ValueError, 'variable "b"', lambda: (a & b).count("a")),
        (ValueError, "'b' needs a value", lambda: (a & b).eval({"a": True})),
        (ValueError, "out of range", lambda: sylvan.var(-1)),
        (ValueError, "from 0 to 1", lambda: a.probability({"a": 2})),
        (ValueError, "values", lambda: Ldd(1, [[1]]) | Ldd(2)),
        (ValueError, "writes", lambda: sylvan.var("a'").transition("b")),
        (ValueError, "part of a state", lambda: a.transition("a'")),
        (ValueError, "children", lambda: Bdd.from_nodes([("a", 0, 0)])),
        (ValueError, "empty family", lambda: Zdd() // Zdd()),
        (ValueError, "once", lambda: sylvan.set_order(["a", "a"])),
        (TypeError, "neither true nor false", lambda: a and b),
        (TypeError, "unsupported operand", lambda: a & 1),
        (TypeError, "not a Bdd", lambda: a.exists([b])),
        (ZeroDivisionError, "zero", lambda: 1 / a.to_mtbdd()),
        (MemoryError, "samples", lambda: a.sample(2**62)),
        (RuntimeError, "started", sylvan.start),
        (FileNotFoundError, "absent", lambda: sylvan.PetriNet.load("absent.pnml")),
    ],
)
def test_misuse_is_an_exception(exception, text, misuse, capfd):
    with pytest.raises(exception, match=text):
        misuse()
    assert capfd.readouterr().err == ""
