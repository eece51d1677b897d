//! SHA-256 digests of a diagram's structure, which do not depend on where its nodes are.

use sha2::{Digest, Sha256};

use super::{Leaf, Stored, leaf_in};
use crate::bdd::Bdd;
use crate::engine::{Pace, Seen};
use crate::ldd::Ldd;

/// `leaf_hash` gives the 64 bits that stand for a leaf's value.
pub fn of_bdd(root: Bdd, leaf_hash: impl Fn(Leaf) -> u64) -> String {
    digest(root, |node, hasher| {
        let Some([low, high]) = node.children() else {
            let leaf = leaf_in(node);
            hasher.update(leaf.leaf_type.to_le_bytes());
            hasher.update(leaf_hash(leaf).to_le_bytes());
            return None;
        };
        let label = super::bdd::variable(node) | u32::from(!high.is_constant()) << 31;
        hasher.update(label.to_le_bytes());
        Some([high, low])
    })
}

pub fn of_ldd(root: Ldd) -> String {
    digest(root, |node, hasher| {
        let item = node.first();
        hasher.update(item.label.value().to_le_bytes());
        Some([item.down, item.right])
    })
}

/// In preorder, hashes each edge to a terminal, and each node once. `describe` hashes a node and
/// returns its children.
fn digest<E: Stored>(root: E, describe: impl Fn(E, &mut Sha256) -> Option<[E; 2]>) -> String {
    let (mut hasher, mut seen, mut pace) = (Sha256::new(), Seen::default(), Pace::default());
    let mut pending = Vec::with_capacity(64);
    pending.push(root);
    while let Some(edge) = pending.pop() {
        let node = edge.unmarked().0;
        if edge.is_terminal() {
            hasher.update(edge.to_bits().to_le_bytes());
        } else if seen.insert(node.index()) {
            pace.tick();
            if let Some([first, second]) = describe(node, &mut hasher) {
                pending.extend([second, first]);
            }
        }
    }
    format!("{:x}", hasher.finalize())
}
