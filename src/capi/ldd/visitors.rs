//! Walking a diagram's nodes with a client's tasks.

use crate::capi::prelude::*;
use crate::ldd::visit::{Visitor, visit};

/// Gets a node or terminal and its context. Returns 0 to skip its children and its `post` call.
pub type lddmc_visit_pre_cb = Option<
    unsafe extern "C-unwind" fn(
        worker: *mut WorkerP,
        head: *mut Task,
        node: MDD,
        context: *mut c_void,
    ) -> c_int,
>;

/// Gets a node and its context after its children, whose contexts still exist.
pub type lddmc_visit_post_cb = Option<
    unsafe extern "C-unwind" fn(
        worker: *mut WorkerP,
        head: *mut Task,
        node: MDD,
        context: *mut c_void,
    ),
>;

/// Fills in a child's context from its parent's.
pub type lddmc_visit_init_context_cb = Option<
    unsafe extern "C-unwind" fn(
        worker: *mut WorkerP,
        head: *mut Task,
        context: *mut c_void,
        parent: *mut c_void,
        is_down: c_int,
    ),
>;

/// What to call at each node. A null callback is left out.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct lddmc_visit_node_callbacks {
    pub lddmc_visit_pre: lddmc_visit_pre_cb,
    pub lddmc_visit_post: lddmc_visit_post_cb,
    pub lddmc_visit_init_context: lddmc_visit_init_context_cb,
}

pub type lddmc_visit_callbacks_t = lddmc_visit_node_callbacks;

struct Client {
    callbacks: lddmc_visit_callbacks_t,
    context_size: usize,
}

/// A node's context. Its memory is aligned for any C type, and is empty if the client owns it.
struct NodeContext {
    start: ClientPointer<c_void>,
    _memory: Vec<u128>,
}

impl Visitor for Client {
    type State = NodeContext;

    fn enter(&self, cx: &Context, node: Ldd, context: &NodeContext) -> bool {
        self.callbacks.lddmc_visit_pre.is_none_or(|pre| {
            // SAFETY: the client's promise.
            cx.call_back(|| unsafe {
                pre(cx.as_worker(), cx.head(), node, context.start.get()) != 0
            })
        })
    }

    fn child_state(&self, cx: &Context, parent: &NodeContext, is_down: bool) -> NodeContext {
        let mut memory = vec![0_u128; self.context_size.div_ceil(size_of::<u128>())];
        let start = memory.as_mut_ptr().cast();
        if let Some(init) = self.callbacks.lddmc_visit_init_context {
            // SAFETY: the client's promise; `start` has the size that it asked for.
            cx.call_back(|| unsafe {
                init(cx.as_worker(), cx.head(), start, parent.start.get(), is_down.into())
            });
        }
        NodeContext { start: ClientPointer(start), _memory: memory }
    }

    fn leave(&self, cx: &Context, node: Ldd, context: &NodeContext) {
        if let Some(post) = self.callbacks.lddmc_visit_post {
            // SAFETY: the client's promise.
            cx.call_back(|| unsafe { post(cx.as_worker(), cx.head(), node, context.start.get()) });
        }
    }
}

unsafe fn visit_with(
    (name, in_parallel): (&str, bool),
    set: MDD,
    callbacks: *const lddmc_visit_callbacks_t,
    context_size: usize,
    context: *mut c_void,
) {
    // SAFETY: the client's promise.
    let callbacks = *required(name, unsafe { callbacks.as_ref() });
    let client = Client { callbacks, context_size };
    let root = NodeContext { start: ClientPointer(context), _memory: Vec::new() };
    query(name, set, |cx| cx.on_worker(|cx| visit(cx, set, in_parallel, &client, &root)));
}

/// Walks `set` depth first, down edges before right edges, and visits a shared node once for each
/// path to it. The root has `context`. Each other node gets `context_size` zeroed bytes, which the
/// library owns.
///
/// # Safety
/// `callbacks` is readable. Each callback in it is null, or safe to call on a worker with
/// `context` and with contexts of `context_size` bytes.
#[export(task)]
pub unsafe extern "C" fn lddmc_visit_seq(
    set: MDD,
    callbacks: *const lddmc_visit_callbacks_t,
    context_size: usize,
    context: *mut c_void,
) {
    // SAFETY: the client's promise.
    unsafe { visit_with(("lddmc_visit_seq", false), set, callbacks, context_size, context) };
}

/// Like `lddmc_visit_seq`, with a node's two children visited in parallel.
///
/// # Safety
/// `callbacks` is readable. Each callback in it is null, or safe to call on several
/// workers at once with `context` and with contexts of `context_size` bytes.
#[export(task)]
pub unsafe extern "C" fn lddmc_visit_par(
    set: MDD,
    callbacks: *const lddmc_visit_callbacks_t,
    context_size: usize,
    context: *mut c_void,
) {
    // SAFETY: the client's promise.
    unsafe { visit_with(("lddmc_visit_par", true), set, callbacks, context_size, context) };
}
