//! The two symbols through which an object file compiled against Sylvan's own headers uses a task.

use proc_macro2::TokenStream;
use quote::{format_ident, quote};
use syn::{FnArg, Signature};

const ORIGINAL_NAMES: &str = include_str!("original_names.txt");
/// Tasks whose arguments or results differ from those of our function. They are written by hand.
const EXCEPTIONS: [&str; 2] = ["lddmc_satcount", "sylvan_stats_snapshot"];

/// `NAME_CALL` and `NAME_WRAP` for `function`, if Sylvan has a task called `name`.
pub fn task_symbols(name: &syn::Ident, function: &Signature) -> TokenStream {
    let (call, wrap) = (format_ident!("{name}_CALL"), format_ident!("{name}_WRAP"));
    let call_name = call.to_string();
    if !ORIGINAL_NAMES.lines().any(|line| line == call_name) || EXCEPTIONS.iter().any(|e| name == e)
    {
        return TokenStream::new();
    }
    let Signature { abi, ident, inputs, output, .. } = function;
    let types = inputs.iter().filter_map(|input| match input {
        FnArg::Typed(typed) => Some(&typed.ty),
        FnArg::Receiver(_) => None,
    });
    let arguments: Vec<_> = (0..inputs.len()).map(|i| format_ident!("argument_{i}")).collect();
    let fields: Vec<_> = (0..inputs.len()).map(|i| format_ident!("Field{i}")).collect();
    // Arguments that the task ignores come last, so neither function needs to name them.
    quote! {
        #[unsafe(no_mangle)]
        #[allow(unused_unsafe, clippy::undocumented_unsafe_blocks, clippy::too_many_arguments)]
        unsafe #abi fn #call(_: *mut u8, _: *mut u8, #(#arguments: #types),*) #output {
            unsafe { #ident(#(#arguments),*) }
        }

        #[unsafe(no_mangle)]
        #[allow(clippy::undocumented_unsafe_blocks, clippy::unit_arg)]
        unsafe #abi fn #wrap(_: *mut u8, _: *mut u8, task: *mut u8) {
            #[repr(C)]
            struct Arguments<#(#fields),*>(#(#fields),*);
            unsafe {
                crate::capi::relink::run_in_place(task, |Arguments(#(#arguments),*)| {
                    #ident(#(#arguments),*)
                });
            }
        }
    }
}
