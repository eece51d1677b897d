//! Pictures, in the language of Graphviz. Nodes are named by their handles.

use std::fmt::{self, Display};
use std::io::{self, Write};

use super::{LeafText, Stored, leaf_in};
use crate::bdd::Bdd;
use crate::engine::Seen;
use crate::ldd::{Label, Ldd};
use crate::zdd::Zdd;

const OPENING: &str =
    "digraph \"DD\" {\ngraph [dpi = 300];\ncenter = true;\nedge [dir = forward];\n";

/// Draws each node of `root` once, depth first, after the `heading`. `describe` is called with a
/// node and a stage, from zero on. It writes the next lines, and gives the node that is to be drawn
/// before it is called again, with the stage for that call; or nothing once it is done.
pub fn draw<E: Stored, O: Write>(
    output: &mut O,
    heading: fmt::Arguments,
    root: E,
    describe: impl Fn(&mut O, E, u64) -> io::Result<Option<(E, u64)>>,
) -> io::Result<()> {
    write!(output, "{OPENING}{heading}")?;
    let (mut drawn, mut path) = (Seen::default(), vec![(root, 0)]);
    while let Some((node, stage)) = path.pop() {
        if let Some((next, stage)) = describe(output, node, stage)? {
            path.push((node, stage));
            if drawn.insert(2 * next.index() + u64::from(next.unmarked().1 != 0)) {
                path.push((next, 0));
            }
        }
    }
    writeln!(output, "}}")
}

/// A diagram of low and high edges, whose nodes `label` names. With `shows_marks`, a complemented
/// edge has a dot; without, it leads to a node of its own.
fn binary<E: Stored, O: Write>(
    output: &mut O,
    root: E,
    shows_marks: bool,
    label: impl Fn(&mut O, E) -> io::Result<()>,
    leaf_text: LeafText,
) -> io::Result<()> {
    let target = |edge: E| if shows_marks { edge.unmarked().0 } else { edge };
    let is_marked = |edge: E| edge.unmarked().1 != 0;
    let solid = |edge: E| match (shows_marks, is_marked(edge)) {
        (true, true) => " [style=solid dir=both arrowtail=dot];\n",
        (true, false) => " [style=solid dir=both arrowtail=none];\n",
        (false, _) => " [style=solid];\n",
    };
    let describe = |output: &mut O, edge: E, stage| {
        let name = edge.to_bits();
        let Some([low, high]) = edge.children() else {
            let text = match (edge.is_terminal(), is_marked(edge)) {
                (true, true) => "T".into(),
                (true, false) => "F".into(),
                (false, is_complemented) => escaped(leaf_text(leaf_in(edge), is_complemented)),
            };
            writeln!(output, "{name} [shape=box, style=filled, label=\"{text}\"];")?;
            return Ok(None);
        };
        match stage {
            0 => label(output, edge).map(|()| Some((target(low), 1))),
            1 => Ok(Some((target(high), 2))),
            _ => {
                let (low, to, style) = (low.to_bits(), target(high).to_bits(), solid(high));
                write!(output, "{name} -> {low} [style=dashed];\n{name} -> {to}{style}")?;
                Ok(None)
            }
        }
    };
    let (to, style) = (target(root).to_bits(), solid(root));
    draw(output, format_args!("root [style=invis];\nroot -> {to}{style}"), target(root), describe)
}

fn escaped(text: String) -> String {
    if text.contains(['\\', '"']) { text.replace('\\', "\\\\").replace('"', "\\\"") } else { text }
}

pub fn bdd<O: Write>(
    output: &mut O,
    root: Bdd,
    shows_marks: bool,
    text: LeafText,
) -> io::Result<()> {
    let label = |output: &mut O, node: Bdd| {
        writeln!(output, "{} [label=\"{}\"];", node.0, super::bdd::variable(node))
    };
    binary(output, root, shows_marks, label, text)
}

pub fn zdd<O: Write>(output: &mut O, root: Zdd, text: LeafText) -> io::Result<()> {
    let label = |output: &mut O, node: Zdd| {
        writeln!(output, "{0} [label=\"{1}\\n{0}\"];", node.0, super::zdd::variable(node))
    };
    binary(output, root, true, label, text)
}

/// A diagram whose nodes show only the text that `name` gives for them.
pub fn named<E: Stored, O: Write>(
    output: &mut O,
    root: E,
    name: impl Fn(E) -> String,
    text: LeafText,
) -> io::Result<()> {
    let label = |output: &mut O, node: E| {
        writeln!(
            output,
            "{} [label=\"{}\"];",
            node.to_bits(),
            escaped(name(node).replace('&', "&amp;"))
        )
    };
    binary(output, root, true, label, text)
}

/// A label's value, or this text for a copy.
struct Shown(Label, &'static str);

impl Display for Shown {
    fn fmt(&self, output: &mut fmt::Formatter) -> fmt::Result {
        if self.0.is_copy() { output.write_str(self.1) } else { self.0.value().fmt(output) }
    }
}

/// Each list is a row of cells.
pub fn ldd<O: Write>(output: &mut O, root: Ldd) -> io::Result<()> {
    // A later stage is the item whose arrow is due.
    draw(output, format_args!(""), root, |output, list, stage| {
        let rest = if stage == 0 {
            write_row(output, list)?;
            if list.is_terminal() { Ldd::FALSE } else { list }
        } else {
            let item = Ldd(stage).first();
            let (from, to) = (Shown(item.label, "c"), Shown(item.down.first().label, "c"));
            writeln!(output, "{}:{from} -> {}:{to} [style=solid];", list.0, item.down.0)?;
            item.right
        };
        Ok(rest.items().find(|item| !item.down.is_terminal()).map(|item| (item.down, item.edge.0)))
    })
}

fn write_row(output: &mut impl Write, list: Ldd) -> io::Result<()> {
    write!(output, "{} [shape=record, label=\"", list.0)?;
    match list {
        Ldd::TRUE => write!(output, "True")?,
        Ldd::FALSE => write!(output, "False")?,
        _ => list.items().try_for_each(|item| {
            let bar = if item.edge == list { "" } else { "|" };
            write!(output, "{bar}<{}> {}", Shown(item.label, "c"), Shown(item.label, "*"))
        })?,
    }
    writeln!(output, "\"];")
}
