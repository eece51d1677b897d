//! Sums of products.

use crate::capi::prelude::*;
use crate::zdd::{cover, set};

/// An irredundant sum of prime products, for a function between the BDDs `lower` and `upper`.
/// Variable 2v of the result stands for v, and 2v + 1 for its negation. Unless `function` is null,
/// it gets that function's BDD. Reordering must have left the bounds' variables in increasing
/// order.
#[export(task)]
pub unsafe extern "C" fn zdd_isop(lower: BDD, upper: BDD, function: *mut BDD) -> ZDD {
    operation("zdd_isop", (lower, upper), |cx| {
        let (cover, covered) = cover::isop(cx, lower, upper);
        // SAFETY: the client's promise.
        if let Some(function) = unsafe { function.as_mut() } {
            *function = covered;
        }
        (cover, covered)
    })
    .0
}

/// The BDD of a sum of products, written as `zdd_isop` writes it.
#[export(task)]
pub extern "C" fn zdd_cover_to_bdd(cover: ZDD) -> BDD {
    operation("zdd_cover_to_bdd", cover, |cx| cover::to_bdd(cx, cover))
}

/// Writes the variables of the first product of `cover`, and then -1. Returns `zdd_true`, or
/// `zdd_false` if there is no product.
#[export]
pub unsafe extern "C" fn zdd_cover_enum_first(cover: ZDD, literals: *mut i32) -> ZDD {
    let product = (cover != Zdd::FALSE).then_some((0, cover));
    // SAFETY: the client's promise.
    accessor("zdd_cover_enum_first", cover, || unsafe {
        write_product("zdd_cover_enum_first", product, literals)
    })
}

/// Like `zdd_cover_enum_first`, for the product after the one in `literals`.
#[export]
pub unsafe extern "C" fn zdd_cover_enum_next(cover: ZDD, literals: *mut i32) -> ZDD {
    // SAFETY: the client's promise; nothing is read past the -1 that ends the array.
    let read = |position| unsafe { array("zdd_cover_enum_next", literals, position + 1) }[position];
    let previous = (0..).map_while(|position| read(position).try_into().ok());
    let product = accessor("zdd_cover_enum_next", cover, || cover::next_product(cover, previous));
    // SAFETY: the client's promise.
    unsafe { write_product("zdd_cover_enum_next", product, literals) }
}

/// `product` is as [`cover::next_product`] gives it.
unsafe fn write_product(name: &str, product: Option<(usize, Zdd)>, literals: *mut i32) -> ZDD {
    let Some((shared, rest)) = product else { return Zdd::FALSE };
    let written = set::variables(rest).map(u32::cast_signed).chain([-1]);
    for (position, literal) in (shared..).zip(written) {
        // SAFETY: the client's promise.
        let literals = unsafe { array_mut(name, literals, position + 1) };
        literals[position] = literal;
    }
    Zdd::TRUE
}
