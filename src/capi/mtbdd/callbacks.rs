//! Operations with a client's operator.

use crate::bdd::Split;
use crate::capi::prelude::*;
use crate::engine::Op;
use crate::mtbdd::abstraction::{Abstraction, abstract_over};
use crate::mtbdd::apply::{Operator, Step, apply};
use crate::mtbdd::compose::{branch, eval_compose};

/// Returns the result for `*a` and `*b`, which needs no protection; or `mtbdd_invalid` to have them
/// split, which two leaves cannot be. It may replace them, as by swapping, for the cache's sake.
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

/// If `skipped` is 0, combines `a` and `b`. Otherwise they are equal, and it combines that with
/// itself, the result with itself, and so on, `skipped` times.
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

/// A call into the client, and what stands for it in the cache.
#[derive(Clone, Copy)]
struct Client<F, const N: usize> {
    op: &'static Op,
    identity: [u64; 2],
    call: F,
}

impl<F: Fn(&Context, &mut [Bdd; N]) -> Bdd + Copy + Send + Sync, const N: usize> Client<F, N> {
    fn run(self, name: &str, operands: [Bdd; N]) -> Bdd {
        operation(name, operands, |cx| cx.on_worker(|cx| apply(cx, self, operands)))
    }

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

/// A unary operator is asked after the cache, so that its results for leaves are cached too.
impl<F: Fn(&Context, &mut [Bdd; N]) -> Bdd + Copy + Send + Sync, const N: usize> Operator<N>
    for Client<F, N>
{
    fn decide(self, cx: &Context, operands: &mut [Bdd; N]) -> Option<Bdd> {
        if N == 1 { None } else { self.ask(cx, operands) }
    }

    fn memo(self, cx: &Context, mut operands: [Bdd; N], step: impl Step) -> Bdd {
        let key = (operands[0], operands[N - 1], self.identity[0], self.identity[1]);
        cx.memo(self.op, key, move |cx| {
            let answer = if N == 1 { self.ask(cx, &mut operands) } else { None };
            answer.unwrap_or_else(|| step(cx))
        })
    }

    fn make_node(self, cx: &Context, split: &Split<N>, halves: (Bdd, Bdd)) -> Bdd {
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
        cx.memo(&REPEAT, (f, count, self.0 as usize), |cx| self.call(cx, f, f, count as c_int))
    }

    fn memo(self, cx: &Context, [f, variables]: [Bdd; 2], step: impl Step) -> Bdd {
        static ABSTRACT: Op = Op::new("MTBDD_ABSTRACT");
        cx.memo(&ABSTRACT, (f, variables, self.0 as usize), step)
    }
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
#[export(task)]
pub unsafe extern "C" fn mtbdd_apply(a: MTBDD, b: MTBDD, op: mtbdd_apply_op) -> MTBDD {
    static APPLY: Op = Op::new("MTBDD_APPLY");
    let op = required("mtbdd_apply", op);
    // SAFETY: the client's promise.
    let call = |cx: &Context, [a, b]: &mut [Bdd; 2]| {
        cx.call_back(|| unsafe { op(cx.as_worker(), cx.head(), a, b) })
    };
    Client { op: &APPLY, identity: [op as usize as u64, 0], call }.run("mtbdd_apply", [a, b])
}

/// Like `mtbdd_apply`, with a parameter for `op`. Results are cached under `parameter` and `id`,
/// which is to come from `cache_next_opid` and serve this operator alone.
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
    Client { op: &APPLYP, identity: [id, parameter as u64], call }.run("mtbdd_applyp", [a, b])
}

/// Like `mtbdd_apply`, for one operand. Results are cached under `op` and `parameter`.
#[export(task)]
pub unsafe extern "C" fn mtbdd_uapply(dd: MTBDD, op: mtbdd_uapply_op, parameter: usize) -> MTBDD {
    static UAPPLY: Op = Op::new("MTBDD_UAPPLY");
    let op = required("mtbdd_uapply", op);
    let call = |cx: &Context, &mut [f]: &mut [Bdd; 1]| {
        // SAFETY: the client's promise.
        cx.call_back(|| unsafe { op(cx.as_worker(), cx.head(), f, parameter) })
    };
    Client { op: &UAPPLY, identity: [op as usize as u64, parameter as u64], call }
        .run("mtbdd_uapply", [dd])
}

/// Removes `variables` from `dd`, combining the values for their assignments with `op`, whose
/// results may have only variables of its operands. A part of `dd` that is true or false stays so.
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

/// Replaces each diagram that assigning `variables` leaves of `dd` by what `callback` returns for
/// it. Those variables must be smaller than all others in `dd`. Results are cached under `callback`.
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
