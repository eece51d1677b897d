//! Sums of products.

use crate::bdd;
use crate::capi::prelude::*;
use crate::engine::assignments::Start;
use crate::engine::{enumerations, order};
use crate::reorder::{self, Encoding};
use crate::zdd::cover::{self, Product};

/// An irredundant sum of prime products, for a function between the BDDs `lower` and `upper`.
/// Variable 2v of the result stands for v, and 2v + 1 for its negation. Unless `function` is null,
/// it gets that function's BDD. Neither result is protected. If BDDs have been reordered, this may
/// reorder ZDDs to match.
///
/// # Safety
/// `function` is null or writable.
#[export(task)]
pub unsafe extern "C" fn zdd_isop(lower: BDD, upper: BDD, function: *mut BDD) -> ZDD {
    restartable("zdd_isop", (lower, upper), |cx| {
        reorder::align_zdds(cx, Encoding::Literals, || {
            bdd::and(cx, bdd::support(cx, lower), bdd::support(cx, upper))
        });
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
    restartable("zdd_cover_to_bdd", cover, |cx| cover::to_bdd(cx, cover))
}

/// Writes to `literals` the ZDD variables of the first product of `cover`, and then -1. Returns
/// `zdd_true`, or `zdd_false` if there is no product or the call fails.
///
/// # Safety
/// `literals` has room for the longest product of `cover` and the final -1.
#[export(on_failure = Zdd::FALSE)]
pub unsafe extern "C" fn zdd_cover_enum_first(cover: ZDD, literals: *mut i32) -> ZDD {
    // SAFETY: the client's promise.
    unsafe { find("zdd_cover_enum_first", Start::First, cover, literals) }
}

/// Like `zdd_cover_enum_first`, for the product after the one in `literals`.
///
/// # Safety
/// `literals` has room for the longest product of `cover` and the final -1. It holds what
/// the previous call wrote.
#[export(on_failure = Zdd::FALSE)]
pub unsafe extern "C" fn zdd_cover_enum_next(cover: ZDD, literals: *mut i32) -> ZDD {
    // SAFETY: the client's promise.
    unsafe { find("zdd_cover_enum_next", Start::Next, cover, literals) }
}

unsafe fn find(name: &str, start: Start, cover: ZDD, literals: *mut i32) -> ZDD {
    let mut product = Product::new();
    if start == Start::Next {
        // SAFETY: the client's promise; nothing is read past the -1 that ends the array.
        let read = |position| unsafe { array(name, literals, position + 1) }[position];
        product.extend((0..).map_while(|position| u32::try_from(read(position)).ok()));
    }
    let is_found = query(name, cover, |cx| {
        match enumerations::earlier_order(order::zdd(), start, [cover.0; 2], literals.addr()) {
            Some(earlier) => cover::next_product_in(cx, &earlier, cover, &mut product),
            None => cover::find_product(start, cover, &mut product),
        }
    });
    if !is_found {
        enumerations::finish(literals.addr());
        return Zdd::FALSE;
    }
    product.push(u32::MAX);
    // SAFETY: the client's promise.
    unsafe { array_mut(name, literals.cast(), product.len()) }.copy_from_slice(&product);
    Zdd::TRUE
}
