//! Leaves: a type and 64 bits of value.

use crate::bdd::{Bdd, layout};
use crate::engine::Context;
use crate::store::table::Node;

pub const INTEGER: u32 = 0;
pub const DOUBLE: u32 = 1;
/// The numerator is in the upper half, and is signed.
pub const FRACTION: u32 = 2;

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Leaf {
    pub kind: u32,
    pub value: u64,
}

impl Leaf {
    #[inline(always)]
    pub fn in_node(node: Node) -> Self {
        Self { kind: node.a as u32, value: node.b }
    }

    #[inline(always)]
    pub fn node(self) -> Node {
        layout::leaf(self.kind, self.value)
    }

    /// The edge to a leaf whose bits are its identity.
    #[inline(never)]
    pub fn intern(self, cx: &Context) -> Bdd {
        cx.intern(self.node(), 0)
    }

    /// How a built-in number is printed. A double looks as it does with C's `%f`.
    pub fn text(self) -> Option<String> {
        let double = f64::from_bits(self.value);
        Some(match self.kind {
            INTEGER => (self.value as i64).to_string(),
            DOUBLE if double.is_nan() && double.is_sign_negative() => "-nan".into(),
            DOUBLE => format!("{double:.6}").to_lowercase(),
            FRACTION => format!("{}/{}", (self.value >> 32) as i32, self.value as u32),
            _ => return None,
        })
    }
}
