//! Pictures, in the language of Graphviz. Nodes are named by their handles.

use std::io::{self, Write};

use rustc_hash::FxHashSet;

use super::{LeafText, Stored, leaf_in};
use crate::bdd::Bdd;
use crate::engine::Edge;
use crate::ldd::{Label, Ldd};
use crate::zdd::Zdd;

const OPENING: &str =
    "digraph \"DD\" {\ngraph [dpi = 300];\ncenter = true;\nedge [dir = forward];\n";

/// Part of a picture.
pub enum Piece<E> {
    Line(String),
    /// Whatever describes this edge, unless that has been drawn already.
    Once(E),
}

use Piece::{Line, Once};

/// Draws `pieces`, depth first. `describe` says what each `Once` stands for.
pub fn draw<E: Edge>(
    output: &mut impl Write,
    mut pieces: Vec<Piece<E>>,
    describe: impl Fn(E) -> Vec<Piece<E>>,
) -> io::Result<()> {
    output.write_all(OPENING.as_bytes())?;
    let mut drawn = FxHashSet::default();
    pieces.reverse();
    while let Some(piece) = pieces.pop() {
        match piece {
            Line(line) => writeln!(output, "{line}")?,
            Once(edge) if drawn.insert(edge) => pieces.extend(describe(edge).into_iter().rev()),
            Once(_) => {}
        }
    }
    writeln!(output, "}}")
}

/// A diagram of low and high edges, whose nodes `label` names. With `shows_marks`, a complemented
/// edge has a dot; without, it leads to a node of its own.
fn binary<E: Stored>(
    output: &mut impl Write,
    root: E,
    shows_marks: bool,
    label: impl Fn(E) -> String,
    leaf_text: LeafText,
) -> io::Result<()> {
    let target = |edge: E| if shows_marks { edge.unmarked().0 } else { edge };
    let is_marked = |edge: E| edge.unmarked().1 != 0;
    let solid = |from: &str, edge: E| {
        let tail = match (shows_marks, is_marked(edge)) {
            (true, true) => " dir=both arrowtail=dot",
            (true, false) => " dir=both arrowtail=none",
            (false, _) => "",
        };
        Line(format!("{from} -> {} [style=solid{tail}];", target(edge).to_bits()))
    };
    let start = vec![Line("root [style=invis];".into()), solid("root", root), Once(target(root))];
    draw(output, start, |edge| {
        let name = edge.to_bits().to_string();
        let Some([low, high]) = edge.children() else {
            let text: String = match (edge.is_terminal(), is_marked(edge)) {
                (true, true) => "T".into(),
                (true, false) => "F".into(),
                (false, is_complemented) => leaf_text(leaf_in(edge), is_complemented),
            };
            let text = text.replace('\\', "\\\\").replace('"', "\\\"");
            return vec![Line(format!("{name} [shape=box, style=filled, label=\"{text}\"];"))];
        };
        vec![
            Line(format!("{name} [label=\"{}\"];", label(edge))),
            Once(target(low)),
            Once(target(high)),
            Line(format!("{name} -> {} [style=dashed];", low.to_bits())),
            solid(&name, high),
        ]
    })
}

pub fn bdd(
    output: &mut impl Write,
    root: Bdd,
    shows_marks: bool,
    text: LeafText,
) -> io::Result<()> {
    binary(output, root, shows_marks, |node| super::bdd::variable(node).to_string(), text)
}

pub fn zdd(output: &mut impl Write, root: Zdd, text: LeafText) -> io::Result<()> {
    binary(output, root, true, |node| format!("{}\\n{}", super::zdd::variable(node), node.0), text)
}

/// Each list is a row of cells.
pub fn ldd(output: &mut impl Write, root: Ldd) -> io::Result<()> {
    let show = |label: Label, copy: &str| match label.is_copy() {
        true => copy.to_string(),
        false => label.value().to_string(),
    };
    draw(output, vec![Once(root)], |list| {
        let row = |cells: &str| Line(format!("{} [shape=record, label=\"{cells}\"];", list.0));
        if list.is_terminal() {
            return vec![row(if list == Ldd::TRUE { "True" } else { "False" })];
        }
        let cell = |label| format!("<{}> {}", show(label, "c"), show(label, "*"));
        let cells: Vec<_> = list.items().map(|item| cell(item.label)).collect();
        let arrows = list.items().filter(|item| !item.down.is_terminal()).flat_map(|item| {
            let (from, to) = (show(item.label, "c"), show(item.down.first().label, "c"));
            let arrow = format!("{}:{from} -> {}:{to} [style=solid];", list.0, item.down.0);
            [Once(item.down), Line(arrow)]
        });
        std::iter::once(row(&cells.join("|"))).chain(arrows).collect()
    })
}
