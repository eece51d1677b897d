"""The interface of dd."""

import gc
import itertools
import json

import pytest

from sylvan import dd


@pytest.fixture
def bdd():
    return dd.BDD({"x": 0, "y": 1, "z": 2})


@pytest.mark.parametrize(
    ("formula", "meaning"),
    [
        (r"x \/ y /\ ~ z", lambda x, y, z: x or y and not z),
        ("x | y ^ z", lambda x, y, z: (x or y) != z),
        ("x => y -> z", lambda x, y, z: (x <= y) <= z),
        ("x <=> y - z && TRUE", lambda x, y, z: x == (y > z)),
        ("!ite(x, (y), z || False) (* note *) \\* more", lambda x, y, z: not (y if x else z)),
        (r"z & \E x, z: x & y | z & FALSE", lambda x, y, z: z and y),
        (r"(\A x: x | y) | z", lambda x, y, z: y or z),
        (r"\S y / x, x / y: x & ~y", lambda x, y, z: y > x),
        pytest.param("(" * 20_000 + "~x" + ")" * 20_000, lambda x, y, z: not x, id="deep"),
    ],
)
def test_formulas(bdd, formula, meaning):
    u = bdd.add_expr(formula)
    rows = [dict(zip("xyz", values)) for values in itertools.product((False, True), repeat=3)]
    assert [bdd.let(row, u) == bdd.true for row in rows] == [meaning(**row) for row in rows]
    assert sorted(tuple(map(row.get, "xyz")) for row in bdd.pick_iter(u, "xyz")) == [
        tuple(row.values()) for row in rows if meaning(**row)
    ]
    assert bdd.count(u, 100) == sum(meaning(**row) for row in rows) << 97
    assert bdd.add_expr(bdd.to_expr(u)) == bdd.add_expr(f"~~{u}") == u
    assert bdd.find_or_add(u.var, u.low, u.high) == (~u if u.negated else u) and not u.high.negated


@pytest.mark.parametrize("formula", ["", "x y", "x &", "(x", "x)", "ite(x, y)", "(x, y)", r"\E: x", "w", "x $", "@9"])
def test_bad_formulas(bdd, formula):
    with pytest.raises(ValueError):
        bdd.add_expr(formula)


def test_operations(bdd):
    x, y, z = map(bdd.var, "xyz")
    assert bdd.let({"x": y, "y": "z", "z": False}, x & y & ~z) == y & z
    assert dd.and_exists(x, x.equiv(y), ["x"]) == dd.or_forall(x, y, ["x"]) == bdd.apply(r"\E", x, x & y) == y
    assert dd.image(x ^ y, x, {"y": "x"}, ["x"]) == dd.preimage(x ^ y, x, {"x": "y"}, ["y"]) == ~x
    assert x & y < x <= x | z and x != None
    assert (x & y).let(x=True).support == {"y"} and bdd.cube({"x": 1, "z": 0}).pick() == {"x": True, "z": False}
    assert len(bdd) == 4
    assert dd.count_nodes([x & y, y]) == 3


def test_managers_are_apart(bdd):
    bdd.configure(reordering=False)
    poor = bdd.add_expr("x & z | y")
    other = dd.BDD({"z": 0, "x": 1, "y": 2})
    assert bdd.copy(poor, other) == other.add_expr("x & z | y") != poor
    other.reorder()
    other.reorder({"y": 0, "x": 1, "z": 2})
    other.add_var("w", 1)
    assert (bdd.var_levels, other.var_levels) == ({"x": 0, "y": 1, "z": 2}, {"y": 0, "w": 1, "x": 2, "z": 3})
    with pytest.raises(ValueError):
        poor & other.true


def test_variables_are_used_again_in_order():
    numbers = set()
    for _ in range(30):
        bdd = dd.BDD()
        bdd.declare(*"abcdef")
        assert [bdd.var_at_level(level) for level in range(6)] == list("abcdef")
        assert bdd.cube("abcdef").var == "a"
        bdd.reorder(dict(zip("fbdcea", range(6))))
        numbers |= bdd._names.keys()
        del bdd
        gc.collect()
    assert len(numbers) < 30


def test_it_sifts_by_default(fresh):
    program = """
    from sylvan.dd import BDD
    bdd = BDD()
    bdd.declare(*(f"{side}{i}" for side in "xy" for i in range(40)))
    print(bdd.add_expr(" & ".join(f"(x{i} <=> y{i})" for i in range(40))).count())
    """
    assert fresh(program) == str(2**40)


@pytest.mark.parametrize("extension", ["json", "p", "dddmp"])
def test_files(bdd, tmp_path, extension):
    formulas, path = {"first": "x ^ y & ~z", "second": "~z", "never": "FALSE"}, tmp_path / f"f.{extension}"
    bdd.dump(path, {name: bdd.add_expr(formula) for name, formula in formulas.items()})
    other = dd.BDD({"z": 0, "x": 1})
    assert other.load(path) == {name: other.add_expr(formula) for name, formula in formulas.items()}
    assert other.var_levels == bdd.var_levels
    bdd.dump(path, [bdd.var("y")])
    assert other.load(path) == [other.var("y")]
    path.write_bytes(path.read_bytes()[:40])
    with pytest.raises(ValueError):
        other.load(path)


def test_the_layout_of_json(bdd, tmp_path):
    bdd.dump(tmp_path / "f.json", [~bdd.var("y")])
    assert json.loads((tmp_path / "f.json").read_text()) == {
        "level_of_var": bdd.var_levels,
        "roots": [-2],
        "2": [1, "F", "T"],
    }
