//! The nodes of a diagram, one at a time or as a list.

use rustc_hash::FxHashMap;

use super::limits::require;
use super::root::{Root, query};
use super::variables::checked;
use super::{Bdd, Forest, Mtbdd, Zdd};
use crate::engine::{Context, Edge, order};
use crate::{bdd, zdd};

/// A test of one variable.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Branch<D> {
    /// The variable.
    pub variable: u32,
    /// Where it leads if that is false.
    pub low: D,
    /// Where it leads if that is true.
    pub high: D,
}

/// An item of a diagram as a list. See [`Bdd::nodes`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Node<T> {
    /// A value.
    Leaf(T),
    /// A test, which leads to the items with these indices.
    Branch(Branch<usize>),
}

impl<T> Node<T> {
    /// The same node, with `change` of its value if it is a leaf.
    pub fn map<U>(self, change: impl FnOnce(T) -> U) -> Node<U> {
        match self {
            Self::Leaf(value) => Node::Leaf(change(value)),
            Self::Branch(branch) => Node::Branch(branch),
        }
    }

    /// The value, if this is a leaf.
    pub fn into_leaf(self) -> Option<T> {
        if let Self::Leaf(value) = self { Some(value) } else { None }
    }
}

impl Bdd {
    /// The variable at the top of the diagram and both cofactors, unless the function is constant.
    pub fn branch(&self) -> Option<Branch<Self>> {
        branch(self.edge(), Self)
    }

    /// The diagram in the present order, with each node after its children and so the root last.
    /// It has no complemented edges, so it may have up to twice the [`node_count`](Self::node_count).
    ///
    /// ```
    /// use sylvan::{Branch, Forest, Node};
    ///
    /// let nodes = Forest::shared().variable(7).nodes();
    /// let root = Node::Branch(Branch { variable: 7, low: 0, high: 1 });
    /// assert_eq!(nodes, [Node::Leaf(false), Node::Leaf(true), root]);
    /// ```
    pub fn nodes(&self) -> Vec<Node<bool>> {
        query(self.edge(), |cx| list(cx, self.edge(), |leaf| leaf == bdd::Bdd::TRUE))
    }
}

impl<T> Mtbdd<T> {
    /// The variable at the top of the diagram and both cofactors, unless the function is constant.
    pub fn branch(&self) -> Option<Branch<Self>> {
        branch(self.edge(), |root| Self(root, std::marker::PhantomData))
    }
}

impl Zdd {
    /// The element at the top of the diagram, the members without it, and those with it less it.
    /// There is none if no member has an element.
    pub fn branch(&self) -> Option<Branch<Self>> {
        branch(self.edge(), Self)
    }

    /// The diagram as a list, as [`Bdd::nodes`] gives it. The leaf `true` is the family of the empty
    /// set, and `false` the empty family.
    pub fn nodes(&self) -> Vec<Node<bool>> {
        query(self.edge(), |cx| list(cx, self.edge(), |leaf| leaf == zdd::Zdd::TRUE))
    }
}

impl Forest {
    /// The reverse of [`Bdd::nodes`]. The list need not be reduced or follow the present order.
    ///
    /// # Panics
    /// If it is empty, a child does not come before its parent, or a variable is 2²⁴ or more.
    #[track_caller]
    pub fn bdd_from_nodes(&self, nodes: impl IntoIterator<Item = Node<bool>>) -> Bdd {
        let leaf = |_: &Context, &value: &bool| bdd::Bdd::constant(value);
        Bdd(build(&Vec::from_iter(nodes), leaf, |cx, variable, [low, high]| {
            bdd::any_order::node(cx, order::level_of(variable), low, high)
        }))
    }

    /// The reverse of [`Zdd::nodes`], under the rules of [`bdd_from_nodes`](Self::bdd_from_nodes).
    /// It also panics if a path has one element twice.
    #[track_caller]
    pub fn zdd_from_nodes(&self, nodes: impl IntoIterator<Item = Node<bool>>) -> Zdd {
        let leaf = |_: &Context, &value: &bool| zdd::Zdd::FALSE.with_empty_set_if(value);
        Zdd(build(&Vec::from_iter(nodes), leaf, |cx, variable, [low, high]| {
            zdd::any_order::checked_node(cx, order::zdd().level_of(variable), low, high)
        }))
    }
}

/// An edge of a family whose nodes test one variable.
pub(super) trait Binary: Edge {
    fn branch(self) -> Option<Branch<Self>>;
}

impl Binary for bdd::Bdd {
    fn branch(self) -> Option<Branch<Self>> {
        let (level, [low, high]) = (!self.is_leaf()).then(|| self.top())?;
        Some(Branch { variable: order::variable_at(level), low, high })
    }
}

impl Binary for zdd::Zdd {
    fn branch(self) -> Option<Branch<Self>> {
        let (level, [low, high]) = (!self.is_leaf()).then(|| self.top())?;
        Some(Branch { variable: order::zdd().variable_at(level), low, high })
    }
}

fn branch<E: Binary, D>(edge: E, wrap: impl Fn(Root<E>) -> D) -> Option<Branch<D>> {
    query(edge, |cx| {
        let Branch { variable, low, high } = edge.branch()?;
        Some(Branch { variable, low: wrap(Root::new(cx, low)), high: wrap(Root::new(cx, high)) })
    })
}

pub(super) fn list<E: Binary, T>(cx: &Context, root: E, read: impl Fn(E) -> T) -> Vec<Node<T>> {
    let (mut nodes, mut indices, mut pending) = (Vec::new(), FxHashMap::default(), vec![root]);
    while let Some(edge) = pending.pop() {
        if indices.contains_key(&edge) {
            continue;
        }
        cx.poll();
        let node = match edge.branch() {
            None => Node::Leaf(read(edge)),
            Some(Branch { variable, low, high }) => match [low, high].map(|e| indices.get(&e)) {
                [Some(&low), Some(&high)] => Node::Branch(Branch { variable, low, high }),
                _ => {
                    pending.extend([edge, high, low]);
                    continue;
                }
            },
        };
        indices.insert(edge, nodes.len());
        nodes.push(node);
    }
    nodes
}

#[track_caller]
pub(super) fn build<E: Edge, T>(
    nodes: &[Node<T>],
    leaf: impl Fn(&Context, &T) -> E,
    branch: impl Fn(&Context, u32, [E; 2]) -> E,
) -> Root<E> {
    require!(!nodes.is_empty(), "a diagram needs at least one node");
    for (index, node) in nodes.iter().enumerate() {
        if let &Node::Branch(Branch { variable, low, high }) = node {
            checked(variable);
            require!(low.max(high) < index, "node {index} does not come after its children");
        }
    }
    Root::make((), |cx| {
        let mut edges = Vec::with_capacity(nodes.len());
        for node in nodes {
            cx.poll();
            edges.push(cx.hold(match node {
                Node::Leaf(value) => leaf(cx, value),
                Node::Branch(it) => branch(cx, it.variable, [edges[it.low], edges[it.high]]),
            }));
        }
        edges[nodes.len() - 1]
    })
}
