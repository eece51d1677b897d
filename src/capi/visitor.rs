//! The body of the `*_visit_seq` and `*_visit_par` exports of families with two children a node.

use super::prelude::*;
use crate::engine::Edge;

type Callback<E, R> =
    Option<unsafe extern "C-unwind" fn(*mut WorkerP, *mut Task, E, *mut c_void) -> R>;

/// A client's callbacks, and how to walk a diagram for them.
pub struct Visitor<E> {
    /// Says whether to visit the children.
    pub before: Callback<E, c_int>,
    pub after: Callback<E, ()>,
    pub context: ClientPointer<c_void>,
    /// Gives nothing for a leaf.
    pub children: fn(E) -> Option<[E; 2]>,
    pub in_parallel: bool,
}

impl<E: Edge> Visitor<E> {
    /// The callbacks must be fit to call with this context.
    pub unsafe fn run(&self, name: &str, root: E) {
        query(name, root, |cx| cx.on_worker(|cx| self.visit(cx, root)));
    }

    fn visit(&self, cx: &Context, edge: E) {
        let descends = self.before.is_none_or(|before| {
            // SAFETY: the promise made to `run`.
            cx.call_back(|| unsafe {
                before(cx.as_worker(), cx.head(), edge, self.context.get()) != 0
            })
        });
        if descends && let Some([low, high]) = (self.children)(edge) {
            cx.scope(|cx| {
                if self.in_parallel {
                    cx.fork(|cx| self.visit(cx, low), |cx| self.visit(cx, high));
                } else {
                    self.visit(cx, low);
                    self.visit(cx, high);
                }
            });
        }
        if let Some(after) = self.after {
            // SAFETY: the promise made to `run`.
            cx.call_back(|| unsafe { after(cx.as_worker(), cx.head(), edge, self.context.get()) });
        }
    }
}
