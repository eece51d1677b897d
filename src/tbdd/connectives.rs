//! And, or and if-then-else, of operands that have the same domain.

use super::expand::{expand_cached, first_tag};
use super::{Tbdd, domain};
use crate::engine::{Context, Op};

#[inline(always)]
pub fn and(cx: &Context, a: Tbdd, b: Tbdd, domain: Tbdd) -> Tbdd {
    connect::<false>(cx, a, b, domain)
}

#[inline(always)]
pub fn or(cx: &Context, a: Tbdd, b: Tbdd, domain: Tbdd) -> Tbdd {
    connect::<true>(cx, a, b, domain)
}

#[inline(always)]
fn connect<const IS_OR: bool>(cx: &Context, a: Tbdd, b: Tbdd, domain: Tbdd) -> Tbdd {
    let (neutral, absorbing) =
        if IS_OR { (Tbdd::FALSE, Tbdd::TRUE) } else { (Tbdd::TRUE, Tbdd::FALSE) };
    if a == b || a == absorbing || b == neutral {
        a
    } else if b == absorbing || a == neutral {
        b
    } else {
        connect_step::<IS_OR>(cx, [a.min(b), a.max(b)], domain)
    }
}

fn connect_step<const IS_OR: bool>(cx: &Context, operands: [Tbdd; 2], domain: Tbdd) -> Tbdd {
    static OPS: [Op; 2] = [Op::new("TBDD_AND"), Op::new("TBDD_OR")];
    let domain = domain::at(domain, first_tag(operands));
    let key_of = |[a, b]: [Tbdd; 2], domain| {
        ([a.min(b), a.max(b), domain], (a != b) & (a != Tbdd::FALSE) & (b != Tbdd::FALSE))
    };
    expand_cached(cx, &OPS[usize::from(IS_OR)], (operands, domain), key_of, |cx, [a, b], rest| {
        connect::<IS_OR>(cx, a, b, rest)
    })
}

pub fn ite(cx: &Context, operands: [Tbdd; 3], domain: Tbdd) -> Tbdd {
    static ITE: Op = Op::new("TBDD_ITE");
    match operands {
        [Tbdd::TRUE, g, _] => g,
        [f, g, h] if f == Tbdd::FALSE || g == h => h,
        [f, g, h] if g == Tbdd::TRUE || f == g => or(cx, f, h, domain),
        [f, g, h] if h == Tbdd::FALSE || f == h => and(cx, f, g, domain),
        _ => {
            let domain = domain::at(domain, first_tag(operands));
            let key_of =
                |[f, g, h]: [Tbdd; 3], domain| ([f, g, h, domain], (f != Tbdd::FALSE) & (g != h));
            expand_cached(cx, &ITE, (operands, domain), key_of, ite)
        }
    }
}

pub fn not(cx: &Context, f: Tbdd, domain: Tbdd) -> Tbdd {
    ite(cx, [f, Tbdd::FALSE, Tbdd::TRUE], domain)
}
