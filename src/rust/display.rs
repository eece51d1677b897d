//! Diagrams as text for people. A small one is written out, and a large one is summed up.

use std::fmt::{self, Debug, Display, Formatter};

use super::names::{label, name_or_number};
use super::nodes::{Node, list};
use super::root::{Root, query};
use super::{Bdd, Cover, Error, Forest, Ldd, Mtbdd, Tbdd, Value, VariableSet, Zdd, attempt};
use crate::mtbdd::leaf::{DOUBLE, INTEGER, Leaf};
use crate::mtbdd::number::Number as _;
use crate::mtbdd::rational::{self, Rational};
use crate::zdd::cover;

/// The most nodes of a function that is written out.
const MOST_NODES: usize = 32;
/// The most products, cases or members that are written out.
const MOST_ITEMS: usize = 8;

/// Printing must work in a panic's message, when the time may be up or the table full.
fn show(formatter: &mut Formatter, text: impl FnOnce() -> String) -> fmt::Result {
    formatter.pad(&attempt(text).unwrap_or_else(|error| {
        if matches!(error, Error::Interrupted) {
            Forest.interrupter().interrupt();
        }
        format!("<not shown: {error}>")
    }))
}

fn joined(items: impl Iterator<Item = String>, separator: &str) -> String {
    Vec::from_iter(items).join(separator)
}

/// The first items, and then `rest` if there are more.
fn first_of(items: impl Iterator<Item = String>, rest: impl FnOnce() -> String) -> Vec<String> {
    let mut items = Vec::from_iter(items.take(MOST_ITEMS + 1));
    if let Some(last) = items.get_mut(MOST_ITEMS) {
        *last = rest();
    }
    items
}

fn summary(nodes: usize, support: &VariableSet) -> String {
    format!("<{nodes} nodes over {} variables>", support.as_slice().len())
}

fn formula(f: &Bdd) -> String {
    if f.is_true() || f.is_false() {
        return f.is_true().to_string();
    }
    let (nodes, edge) = (f.node_count(), f.edge());
    if nodes > MOST_NODES {
        return summary(nodes, &f.support());
    }
    // Not `Bdd::cover`, which may reorder the ZDDs.
    let cover = Cover(Zdd(Root::make(edge, |cx| cover::isop(cx, edge, edge).0)));
    let mut products = Vec::from_iter(cover.products().take(MOST_ITEMS + 1));
    products.sort_unstable();
    let literal =
        |&(v, is_true): &(u32, bool)| format!("{}{}", if is_true { "" } else { "!" }, label(v));
    let products = products.iter().map(|product| joined(product.iter().map(literal), " & "));
    first_of(products, || "...".into()).join(" | ")
}

/// Each value, and where the function has it.
fn cases<T>(f: &Mtbdd<T>, nodes: impl FnOnce() -> Vec<Node<String>>) -> String {
    let count = super::bdd::node_count(f.edge());
    if count > MOST_NODES {
        return summary(count, &VariableSet::support_of(f.edge()));
    }
    let nodes = nodes();
    if let [Node::Leaf(value)] = &nodes[..] {
        return value.clone();
    }
    let case = |(leaf, node): (usize, &Node<String>)| {
        let is_this = nodes.iter().enumerate().map(|(i, node)| node.clone().map(|_| i == leaf));
        let value = node.clone().into_leaf()?;
        Some(format!("{value} if {}", formula(&Forest.bdd_from_nodes(is_this))))
    };
    first_of(nodes.iter().enumerate().filter_map(case), || "...".into()).join(", ")
}

/// A live leaf's number, if it has one.
pub(super) fn leaf_text(Leaf { kind, value }: Leaf) -> String {
    match kind {
        INTEGER => i64::read(value).to_string(),
        DOUBLE => format!("{:?}", f64::read(value)),
        _ if rational::is_type(kind) => Rational::read(value).get().to_string(),
        _ => "_".into(),
    }
}

fn set(elements: &[u32]) -> String {
    format!("{{{}}}", joined(elements.iter().copied().map(name_or_number), ", "))
}

/// A sum of products, such as `x0 & !x1 | x2`. It follows the names of [`Forest::set_name`].
impl Display for Bdd {
    fn fmt(&self, formatter: &mut Formatter) -> fmt::Result {
        show(formatter, || formula(self))
    }
}

impl Display for Tbdd {
    fn fmt(&self, formatter: &mut Formatter) -> fmt::Result {
        show(formatter, || match self.node_count() {
            ..=MOST_NODES => formula(&self.to_bdd()),
            nodes => summary(nodes, self.variables()),
        })
    }
}

impl<T: Value + Display> Display for Mtbdd<T> {
    fn fmt(&self, formatter: &mut Formatter) -> fmt::Result {
        let text = |node: Node<T>| node.map(|value| value.to_string());
        show(formatter, || cases(self, || self.nodes().into_iter().map(text).collect()))
    }
}

/// It shows numbers, and `_` for any other value.
impl<T> Debug for Mtbdd<T> {
    fn fmt(&self, formatter: &mut Formatter) -> fmt::Result {
        let f = self.edge();
        let nodes = || query(f, |cx| list(cx, f, |leaf| leaf_text(Leaf::in_node(leaf.node()))));
        show(formatter, || format!("Mtbdd({})", cases(self, nodes)))
    }
}

impl Display for Zdd {
    fn fmt(&self, formatter: &mut Formatter) -> fmt::Result {
        show(formatter, || {
            let members = self.members().map(|member| set(&member));
            let items = first_of(members, || format!("... {} in all", self.count_exact()));
            format!("{{{}}}", items.join(", "))
        })
    }
}

impl Display for Ldd {
    fn fmt(&self, formatter: &mut Formatter) -> fmt::Result {
        show(formatter, || {
            let vectors = self.vectors().map(|vector| format!("{vector:?}"));
            let items = first_of(vectors, || format!("... {} in all", self.count_exact()));
            format!("{{{}}}", items.join(", "))
        })
    }
}

impl Display for VariableSet {
    fn fmt(&self, formatter: &mut Formatter) -> fmt::Result {
        formatter.pad(&set(self.as_slice()))
    }
}

macro_rules! debug_as_display {
    ($($name:ident),*) => {$(
        impl Debug for $name {
            fn fmt(&self, formatter: &mut Formatter) -> fmt::Result {
                write!(formatter, "{}({self})", stringify!($name))
            }
        }
    )*};
}
debug_as_display!(Bdd, Ldd, Tbdd, VariableSet, Zdd);
