//! Tagged BDDs in files and pictures. A record is a node with numbers in place of its children's
//! slots, and a reference has its edge's tag.

use std::io::{self, Write};

use super::dot::draw;
use super::{Fault, LeafText, Record, Stored};
use crate::engine::{Context, Edge};
use crate::store::table::{FIRST_SLOT, Node};
use crate::tbdd::{self, END, Tbdd, layout};

#[derive(Clone, Copy)]
pub struct TbddRecord {
    variable: u32,
    children: [u64; 2],
}

impl Record for TbddRecord {
    const FIRST: u64 = FIRST_SLOT;
    const MARKS: u64 = layout::TAG;

    fn decode([a, b]: [u64; 2], earlier: &[Self]) -> Result<Self, Fault> {
        let (variable, children) = layout::unpack(Node { a, b });
        let record = Self { variable, children };
        if record.encode() != [a, b] {
            return Err(Fault::ReservedBits);
        }
        for child in children {
            Self::follow(child, earlier)?;
            if layout::tag(child) <= variable {
                return Err(Fault::VariableOrder);
            }
        }
        if children[1] == Tbdd::FALSE.0 { Err(Fault::Redundant) } else { Ok(record) }
    }

    fn encode(self) -> [u64; 2] {
        let Node { a, b } = layout::pack(self.variable, self.children);
        [a, b]
    }

    /// Also checks that the tag suits what it leads to.
    fn follow(reference: u64, records: &[Self]) -> Result<Option<&Self>, Fault> {
        let tag = layout::tag(reference);
        let Some(position) = Self::position(reference) else {
            let is_tagged_false = reference & !Self::MARKS == 0 && tag != END;
            return if is_tagged_false { Err(Fault::Redundant) } else { Ok(None) };
        };
        match records.get(position).ok_or(Fault::UnknownNode)? {
            child if tag > child.variable => Err(Fault::VariableOrder),
            Self { variable, children: [low, high] } if tag == *variable && low == high => {
                Err(Fault::Redundant)
            }
            child => Ok(Some(child)),
        }
    }
}

impl Stored for Tbdd {
    type Record = TbddRecord;

    fn children(self) -> Option<[Self; 2]> {
        (!self.is_leaf()).then(|| self.top().1)
    }

    fn record(self, children: [u64; 2]) -> TbddRecord {
        TbddRecord { variable: self.variable(), children }
    }

    fn build(cx: &Context, record: TbddRecord, edge: impl Fn(u64) -> Self) -> Result<Self, Fault> {
        let [low, high] = record.children.map(edge);
        // The checks on records go by numbers, which a file can dodge by listing a node twice.
        if low == high && record.children[0] != record.children[1] {
            return Err(Fault::Redundant);
        }
        Ok(tbdd::intern(cx, record.variable, low, high))
    }

    fn reference_text(reference: u64) -> String {
        format!("{}@{}", reference & !layout::TAG, tag_text(reference))
    }
}

fn tag_text(reference: u64) -> String {
    match layout::tag(reference) {
        END => "*".into(),
        tag => tag.to_string(),
    }
}

/// A node's line in the text format.
pub fn entry(number: u64, record: TbddRecord, _: LeafText) -> String {
    let [low, high] = record.children.map(Tbdd::reference_text);
    format!("node({number},{},{low},{high})", record.variable)
}

/// Each edge is labelled with its tag.
pub fn dot(output: &mut impl Write, root: Tbdd) -> io::Result<()> {
    let arrow = |edge: Tbdd, style: &str| {
        format!("-> {} [style={style}, label=\"{}\"];\n", edge.index(), tag_text(edge.0))
    };
    let start = arrow(root, "solid");
    let heading = format_args!("root [style=invis];\nroot {start}");
    draw(output, heading, Tbdd(root.index()), |output, node, stage| {
        let name = node.0;
        let Some(children) = node.children() else {
            let text = if node.index() == Tbdd::TRUE.index() { "T" } else { "F" };
            writeln!(output, "{name} [shape=box, style=filled, label=\"{text}\"];")?;
            return Ok(None);
        };
        if stage == 0 {
            writeln!(output, "{name} [label=\"{}\"];", node.variable())?;
        }
        let Some(&child) = children.get(stage as usize) else { return Ok(None) };
        write!(output, "{name} {}", arrow(child, ["dashed", "solid"][stage as usize]))?;
        Ok(Some((Tbdd(child.index()), stage + 1)))
    })
}
