//! Operations with a client's operator.

use std::collections::BTreeMap;
use std::sync::Mutex;

use crate::bdd::Split;
use crate::capi::prelude::*;
use crate::engine::memo;
use crate::engine::{Cached, Key, Label, Op};
use crate::mtbdd::abstraction::{Abstraction, abstract_over};
use crate::mtbdd::apply::{Operator, apply};
use crate::mtbdd::compose::{branch, eval_compose};
use crate::sys::sync::lock;

/// The terminal case of `mtbdd_apply`. Returns the result for `*a` and `*b`, which needs no
/// protection, or `mtbdd_invalid` to recurse on their cofactors. For two leaves it must return a
/// result. It may replace the operands, such as by swapping them, to get more cache hits.
pub type mtbdd_apply_op = Option<
    unsafe extern "C-unwind" fn(
        worker: *mut WorkerP,
        head: *mut Task,
        a: *mut MTBDD,
        b: *mut MTBDD,
    ) -> MTBDD,
>;

/// Like `mtbdd_apply_op`, with a parameter.
pub type mtbdd_applyp_op = Option<
    unsafe extern "C-unwind" fn(
        worker: *mut WorkerP,
        head: *mut Task,
        a: *mut MTBDD,
        b: *mut MTBDD,
        parameter: usize,
    ) -> MTBDD,
>;

/// Like `mtbdd_applyp_op`, for one operand.
pub type mtbdd_uapply_op = Option<
    unsafe extern "C-unwind" fn(
        worker: *mut WorkerP,
        head: *mut Task,
        dd: MTBDD,
        parameter: usize,
    ) -> MTBDD,
>;

/// If `skipped` is 0, returns the combination of the cofactors `a` and `b`. Otherwise `a` equals
/// `b` and does not depend on `skipped` of the abstracted variables; it then returns `a` after
/// applying `a = combine(a, a)` that many times.
pub type mtbdd_abstract_op = Option<
    unsafe extern "C-unwind" fn(
        worker: *mut WorkerP,
        head: *mut Task,
        a: MTBDD,
        b: MTBDD,
        skipped: c_int,
    ) -> MTBDD,
>;

/// Returns what is to replace `dd`, which needs no protection.
pub type mtbdd_eval_compose_cb =
    Option<unsafe extern "C-unwind" fn(worker: *mut WorkerP, head: *mut Task, dd: MTBDD) -> MTBDD>;

/// What a callback is used for. One function may serve in several ways.
enum Use {
    Apply,
    UnaryApply,
    Abstract,
    Repeat,
    ApplyWithParameter,
}

impl Use {
    fn of(self, address: usize) -> Label {
        Label::lasting(self as u8, address as u64)
    }
}

/// A call into the client, and what stands for it in the cache.
#[derive(Clone, Copy)]
struct Client<F, const N: usize> {
    op: &'static Op,
    label: Label,
    parameter: u64,
    call: F,
}

impl<F: Fn(&Context, &mut [Bdd; N]) -> Bdd + Copy + Send + Sync, const N: usize> Client<F, N> {
    fn ask(self, cx: &Context, operands: &mut [Bdd; N]) -> Option<Bdd> {
        let (before, result) = (*operands, (self.call)(cx, operands));
        if result != Bdd::INVALID {
            return Some(cx.hold(result));
        }
        if *operands != before {
            cx.hold(*operands);
        }
        None
    }
}

impl<F: Fn(&Context, &mut [Bdd; 1]) -> Bdd + Copy + Send + Sync> Client<F, 1> {
    /// A unary operator is asked after the cache, so that its results for leaves are cached too.
    fn map(self, cx: &Context, f: Bdd) -> Bdd {
        memo::memo_labelled(cx, self.op, self.label, (f, self.parameter), move |cx| {
            self.ask(cx, &mut [f]).unwrap_or_else(|| {
                let split = Split::of([f]);
                branch(cx, split.level, split.fork(cx, move |cx, [f]| self.map(cx, f)))
            })
        })
    }
}

impl<F: Fn(&Context, &mut [Bdd; 2]) -> Bdd + Copy + Send + Sync> Client<F, 2> {
    fn run(self, name: &str, operands: [Bdd; 2]) -> Bdd {
        operation(name, operands, |cx| cx.on_worker(|cx| apply(cx, self, operands)))
    }
}

impl<F: Fn(&Context, &mut [Bdd; 2]) -> Bdd + Copy + Send + Sync> Operator<2> for Client<F, 2> {
    fn decide(self, cx: &Context, operands: &mut [Bdd; 2]) -> Option<Bdd> {
        self.ask(cx, operands)
    }

    fn op(self) -> impl Cached {
        (self.op, self.label)
    }

    fn key(self, [a, b]: [Bdd; 2]) -> impl Key {
        (a, b, self.parameter)
    }

    fn make_node(self, cx: &Context, split: &Split<2>, halves: (Bdd, Bdd)) -> Bdd {
        branch(cx, split.level, halves)
    }
}

#[derive(Clone, Copy)]
struct ClientAbstraction(
    unsafe extern "C-unwind" fn(*mut WorkerP, *mut Task, Bdd, Bdd, c_int) -> Bdd,
);

impl ClientAbstraction {
    fn call(self, cx: &Context, a: Bdd, b: Bdd, skipped: c_int) -> Bdd {
        // SAFETY: the client's promise.
        answer(
            cx,
            "mtbdd_abstract",
            cx.call_back(|| unsafe { self.0(cx.as_worker(), cx.head(), a, b, skipped) }),
        )
    }
}

impl Abstraction for ClientAbstraction {
    fn merge(self, cx: &Context, low: Bdd, high: Bdd) -> Bdd {
        self.call(cx, low, high, 0)
    }

    fn repeat(self, cx: &Context, f: Bdd, count: u32) -> Bdd {
        static REPEAT: Op = Op::new("MTBDD_ABSTRACT");
        memo::memo_labelled(cx, &REPEAT, Use::Repeat.of(self.0 as usize), (f, count), |cx| {
            self.call(cx, f, f, count as c_int)
        })
    }

    fn op(self) -> impl Cached {
        static ABSTRACT: Op = Op::new("MTBDD_ABSTRACT");
        (&ABSTRACT, Use::Abstract.of(self.0 as usize))
    }
}

/// A number for each different `id`. Clients give any 64 bits, and a label has fewer.
fn compact_id(id: u64) -> usize {
    static UNUSUAL: Mutex<BTreeMap<u64, usize>> = Mutex::new(BTreeMap::new());
    // `cache_next_opid` leaves the low 40 bits clear, and other clients count from 0.
    if let number @ ..0x40_0000_0000_0000 = id.rotate_right(40) {
        return number as usize;
    }
    let mut unusual = lock(&UNUSUAL);
    let next = 0x40_0000_0000_0000 + unusual.len();
    *unusual.entry(id).or_insert(next)
}

/// The result of a callback that must give one.
fn answer(cx: &Context, name: &str, result: Bdd) -> Bdd {
    if result == Bdd::INVALID {
        fail!("the callback of {name} returned mtbdd_invalid; it must return a diagram");
    }
    cx.hold(result)
}

/// Applies `op` to `a` and `b` at every point. Calls run on several workers at once. Results are
/// cached under the address of `op`, so they may depend on nothing but the operands.
///
/// # Safety
/// `op` is safe to call on several workers at once, and behaves as `mtbdd_apply_op`
/// describes.
#[export(task)]
pub unsafe extern "C" fn mtbdd_apply(a: MTBDD, b: MTBDD, op: mtbdd_apply_op) -> MTBDD {
    static APPLY: Op = Op::new("MTBDD_APPLY");
    let op = required("mtbdd_apply", op);
    let call = |cx: &Context, [a, b]: &mut [Bdd; 2]| {
        // SAFETY: the client's promise.
        cx.call_back(|| unsafe { op(cx.as_worker(), cx.head(), a, b) })
    };
    Client { op: &APPLY, label: Use::Apply.of(op as usize), parameter: 0, call }
        .run("mtbdd_apply", [a, b])
}

/// Like `mtbdd_apply`, with a parameter for `op`. Results are cached under `parameter` and `id`,
/// which is to come from `cache_next_opid` and serve this operator alone.
///
/// # Safety
/// `op` is safe to call on several workers at once, and behaves as `mtbdd_applyp_op`
/// describes.
#[export(task)]
pub unsafe extern "C" fn mtbdd_applyp(
    a: MTBDD,
    b: MTBDD,
    parameter: usize,
    op: mtbdd_applyp_op,
    id: u64,
) -> MTBDD {
    static APPLYP: Op = Op::new("MTBDD_APPLY");
    let op = required("mtbdd_applyp", op);
    let call = |cx: &Context, [a, b]: &mut [Bdd; 2]| {
        // SAFETY: the client's promise.
        cx.call_back(|| unsafe { op(cx.as_worker(), cx.head(), a, b, parameter) })
    };
    Client {
        op: &APPLYP,
        label: Use::ApplyWithParameter.of(compact_id(id)),
        parameter: parameter as u64,
        call,
    }
    .run("mtbdd_applyp", [a, b])
}

/// Like `mtbdd_apply`, for one operand. Results are cached under `op` and `parameter`.
///
/// # Safety
/// `op` is safe to call on several workers at once, and behaves as `mtbdd_uapply_op`
/// describes.
#[export(task)]
pub unsafe extern "C" fn mtbdd_uapply(dd: MTBDD, op: mtbdd_uapply_op, parameter: usize) -> MTBDD {
    static UAPPLY: Op = Op::new("MTBDD_UAPPLY");
    let op = required("mtbdd_uapply", op);
    let call = |cx: &Context, &mut [f]: &mut [Bdd; 1]| {
        // SAFETY: the client's promise.
        cx.call_back(|| unsafe { op(cx.as_worker(), cx.head(), f, parameter) })
    };
    let operator = Client {
        op: &UAPPLY,
        label: Use::UnaryApply.of(op as usize),
        parameter: parameter as u64,
        call,
    };
    operation("mtbdd_uapply", dd, |cx| cx.on_worker(|cx| operator.map(cx, dd)))
}

/// Removes `variables` from `dd`, combining the values for their assignments with `op`, whose
/// results may have only variables of its operands. A part of `dd` that is true or false stays so.
///
/// # Safety
/// `op` is safe to call on several workers at once, and behaves as `mtbdd_abstract_op`
/// describes.
#[export(task)]
pub unsafe extern "C" fn mtbdd_abstract(
    dd: MTBDD,
    variables: BDDSET,
    op: mtbdd_abstract_op,
) -> MTBDD {
    let op = ClientAbstraction(required("mtbdd_abstract", op));
    operation("mtbdd_abstract", (dd, variables), |cx| {
        cx.on_worker(|cx| abstract_over(cx, op, dd, variables))
    })
}

/// Replaces each cofactor of `dd` with respect to all of `variables` by what `callback` returns for
/// it. Those variables must be smaller than all others in `dd`. Results are cached under the
/// address of `callback`.
///
/// # Safety
/// `callback` is safe to call on several workers at once, and returns an MTBDD.
#[export(task)]
pub unsafe extern "C" fn mtbdd_eval_compose(
    dd: MTBDD,
    variables: BDDSET,
    callback: mtbdd_eval_compose_cb,
) -> MTBDD {
    let callback = required("mtbdd_eval_compose", callback);
    let image = |cx: &Context, f| {
        // SAFETY: the client's promise.
        answer(
            cx,
            "mtbdd_eval_compose",
            cx.call_back(|| unsafe { callback(cx.as_worker(), cx.head(), f) }),
        )
    };
    operation("mtbdd_eval_compose", (dd, variables), |cx| {
        cx.on_worker(|cx| eval_compose(cx, dd, variables, callback as usize as u64, &image))
    })
}
