"""Pictures of diagrams. A dashed edge is taken if the variable is false."""

import html
from collections.abc import Mapping, Sequence
from graphlib import TopologicalSorter
from typing import Any

from ._native import Bdd, Mtbdd, Zdd

MOST_NODES = 60
ROW, RADIUS, LETTER = 64, 15, 8


def _label(node: Any) -> str:
    if isinstance(node, tuple):
        return node[0] if isinstance(node[0], str) else f"x{node[0]}"
    return str(int(node) if isinstance(node, bool) else node)


def _quoted(text: str) -> str:
    return '"' + text.replace("&", "&amp;").replace("\\", "\\\\").replace('"', '\\"').replace("\n", "\\n") + '"'


def graph(nodes: Sequence[Any], roots: Mapping[str, int]) -> str:
    """A list of nodes in the DOT language, with an arrow from each name of `roots` to the node at that index."""
    lines = []
    for index, node in enumerate(nodes):
        lines.append(f"{index} [label={_quoted(_label(node))}{'' if isinstance(node, tuple) else ', shape=box'}];")
        if isinstance(node, tuple):
            lines.append(f"{index} -> {node[1]} [style=dashed]; {index} -> {node[2]};")
    for number, (name, index) in enumerate(roots.items()):
        lines.append(f"root{number} [label={_quoted(name)}, shape=none]; root{number} -> {index};")
    return "digraph {\n" + "".join(f"  {line}\n" for line in lines) + "}\n"


def dot(diagram: Bdd | Mtbdd | Zdd) -> str:
    return graph(diagram.nodes(), {})


def _rows(nodes: Sequence[Any]) -> list[list[int]]:
    """The nodes of each variable, from the top, and then the leaves."""
    keys = [node[0] if isinstance(node, tuple) else None for node in nodes]
    order: TopologicalSorter[Any] = TopologicalSorter({None: ()})
    for node in nodes:
        for child in node[1:] if isinstance(node, tuple) else ():
            order.add(keys[child], node[0])
    return [[index for index, key in enumerate(keys) if key == row] for row in order.static_order()]


def svg(diagram: Bdd | Mtbdd | Zdd) -> str | None:
    """A picture for a notebook, unless the diagram is too large for one. It needs no Graphviz."""
    if diagram.node_count() > MOST_NODES:
        return None
    nodes = diagram.nodes()
    rows, labels = _rows(nodes), [_label(node) for node in nodes]
    reach = max(RADIUS, max(map(len, labels)) * LETTER // 2 + 8)
    width = (2 * reach + 30) * (max(map(len, rows)) + 1)
    place = {
        index: (width * (column + 1) // (len(row) + 1), ROW * level + ROW // 2, level)
        for level, row in enumerate(rows)
        for column, index in enumerate(row)
    }
    edges, shapes = [], []
    for index, node in enumerate(nodes):
        x, y, level = place[index]
        for child, side in zip(node[1:], (-1, 1)) if isinstance(node, tuple) else ():
            to_x, to_y, to_level = place[child]
            # An edge bends round the rows that it skips.
            bend = side * (8 if to_level == level + 1 else 2 * reach + 20)
            path = f"M{x},{y} Q{(x + to_x) // 2 + bend},{(y + to_y) // 2} {to_x},{to_y}"
            edges.append(f'<path d="{path}" fill="none" stroke-dasharray="{"4 3" if side < 0 else "none"}"/>')
        box = f'x="{x - reach}" y="{y - RADIUS}" width="{2 * reach}" height="{2 * RADIUS}"'
        shapes.append(f'<rect {box} rx="{RADIUS if isinstance(node, tuple) else 0}" fill="white"/>')
        shapes.append(f'<text x="{x}" y="{y + 4}" stroke="none">{html.escape(labels[index])}</text>')
    style = 'stroke="gray" text-anchor="middle" font-family="monospace" font-size="13"'
    size = f'width="{width}" height="{ROW * len(rows)}"'
    return f'<svg xmlns="http://www.w3.org/2000/svg" {size} {style}>{"".join(edges + shapes)}</svg>'
