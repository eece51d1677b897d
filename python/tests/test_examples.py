"""The examples and the manual, against brute force."""

import doctest
import itertools
import math
import re
import subprocess
import sys
from pathlib import Path

import pytest

import sylvan
import sylvan.dd

TOP = Path(__file__).parents[2]
EXAMPLES = TOP / "examples-python"


def results(script, *arguments):
    output = subprocess.run([sys.executable, EXAMPLES / script, *arguments], check=True, capture_output=True, text=True)
    return [line.partition(": ")[2] for line in output.stdout.splitlines()]


def subsets(names):
    return [frozenset(chosen) for size in range(len(names) + 1) for chosen in itertools.combinations(names, size)]


def test_feature_model():
    def is_valid(has):
        return (
            ("hub_gears" in has) != ("derailleur" in has)
            and ("lights" not in has or has & {"dynamo", "battery"})
            and ("dynamo" not in has or "lights" in has and "motor" not in has)
            and ("motor" not in has or "battery" in has)
            and ("child_seat" not in has or "rack" in has and ("motor" not in has or "hub_gears" in has))
        )

    features = ["hub_gears", "derailleur", "lights", "dynamo", "motor", "battery", "rack", "child_seat", "bell"]
    valid = set(filter(is_valid, subsets(features)))
    count, *samples = results("feature_model.py", EXAMPLES / "bicycle.dimacs", "--samples=2000", "--seed=1")
    assert int(count) == len(valid)
    assert {frozenset(sample.split()) for sample in samples} == valid


def test_fault_tree():
    def fails(events):
        blackout = {"grid", "diesel"} <= events
        stopped = [
            "pump-a" in events or "grid" in events,
            "pump-b" in events or blackout,
            "pump-c" in events or blackout,
        ]
        return "leak" in events or sum(stopped) >= 2

    chances = {"leak": 0.0001, "pump-a": 0.01, "pump-b": 0.02, "pump-c": 0.02, "grid": 0.05, "diesel": 0.1}
    cuts = list(filter(fails, subsets(chances)))
    expected = sum(math.prod(p if event in cut else 1 - p for event, p in chances.items()) for cut in cuts)
    minimal = {cut for cut in cuts if not any(other < cut for other in cuts)}
    probability, count, *listed = results("fault_tree.py", EXAMPLES / "cooling.xml", "--show=99")
    assert float(probability) == pytest.approx(expected, rel=1e-5)
    assert (int(count), {frozenset(cut.split()) for cut in listed}) == (len(minimal), minimal)


def test_circuits(tmp_path):
    # Two bits that count 0, 1, 2, 0 while the input is true, and are cleared otherwise.
    gates = "low = DFF(l)\nhigh = DFF(h)\nzero = NOR(low, high)\nl = AND(go, zero)\nh = AND(go, low)\n"
    (tmp_path / "counter.bench").write_text("INPUT(go)\nOUTPUT(zero)\n" + gates)
    circuit = sylvan.Circuit.load(tmp_path / "counter.bench")
    go, low, high = sylvan.declare(*circuit.inputs, *circuit.flip_flops)
    assert circuit.functions() == {"zero": ~low & ~high, "next(low)": go & ~low & ~high, "next(high)": go & low}
    assert circuit.reachable() == ~(low & high)


def test_nets(tmp_path):
    places = '<place id="full"><initialMarking><text>3</text></initialMarking></place><place id="empty"/>'
    step = '<transition id="pour"/><arc id="a" source="full" target="pour"/><arc id="b" source="pour" target="empty"/>'
    kind = "http://www.pnml.org/version-2009/grammar/ptnet"
    (tmp_path / "n.pnml").write_text(f'<pnml><net id="n" type="{kind}"><page id="p">{places}{step}</page></net></pnml>')
    markings = sylvan.PetriNet.load(tmp_path / "n.pnml").explore()
    assert (markings.count, markings.firings) == (4, 3)
    deadlocks = sylvan.Search(markings.transitions()).deadlocks(markings.states)
    assert list(map(markings.decode, deadlocks)) == [{"empty": 3}]


@pytest.mark.parametrize("module", [sylvan, sylvan.dd])
def test_docstrings(module):
    failed, attempted = doctest.testmod(module)
    assert attempted and not failed


@pytest.mark.parametrize("page", ["README.md", "docs/python.md"])
def test_the_manual(fresh, page, monkeypatch):
    monkeypatch.chdir(TOP)
    programs = re.findall(r"^```python\n(.*?)^```", (TOP / page).read_text(), re.MULTILINE | re.DOTALL)
    assert programs
    for program in programs:
        assert fresh(program).splitlines() == re.findall(r"print\(.*\)  # (.*)", program)
