//! The `#[export]` attribute of sylvan-rs. Its build script reads the same attribute, for the headers.

mod relink;

use proc_macro::TokenStream;
use quote::quote;
use syn::punctuated::Punctuated;
use syn::{Expr, FnArg, Ident, ItemFn, LitStr, ReturnType, Token, Type};

/// Exports a function to C under its own name. A failure inside it stops at the boundary, where
/// the function returns its type's invalid value.
///
/// | Option | Meaning |
/// | --- | --- |
/// | `task` | Clients can also `SPAWN`, `CALL` and `RUN` it |
/// | `task(TYPE, ...)` | The same, with further arguments that the task ignores |
/// | `alias = "name"` | It has this name too |
/// | `on_failure = VALUE` | What it returns after a failure |
#[proc_macro_attribute]
pub fn export(options: TokenStream, function: TokenStream) -> TokenStream {
    let (mut aliases, mut on_failure) = (Vec::<Ident>::new(), None::<Expr>);
    let mut is_task = false;
    let parser = syn::meta::parser(|option| {
        if option.path.is_ident("alias") {
            aliases.push(option.value()?.parse::<LitStr>()?.parse()?);
        } else if option.path.is_ident("on_failure") {
            on_failure = Some(option.value()?.parse()?);
        } else if !option.path.is_ident("task") {
            return Err(option.error("expected `task`, `alias` or `on_failure`"));
        } else {
            is_task = true;
            if option.input.peek(syn::token::Paren) {
                let ignored;
                syn::parenthesized!(ignored in option.input);
                Punctuated::<Type, Token![,]>::parse_terminated(&ignored)?;
            }
        }
        Ok(())
    });
    syn::parse_macro_input!(options with parser);
    let ItemFn { attrs, vis, sig, block } = syn::parse_macro_input!(function);

    let never_returns =
        matches!(&sig.output, ReturnType::Type(_, result) if matches!(**result, Type::Never(_)));
    let is_naked = attrs.iter().any(|attribute| quote!(#attribute).to_string().contains("(naked)"));
    let body = match on_failure {
        _ if never_returns || is_naked => quote!(#block),
        Some(value) => quote!({ crate::capi::boundary::guard(move || #block, || #value) }),
        None => quote!({
            crate::capi::boundary::guard(move || #block, crate::capi::boundary::Invalid::invalid)
        }),
    };
    let syn::Signature { abi, ident, inputs, output, .. } = &sig;
    let arguments = inputs.iter().filter_map(|input| match input {
        FnArg::Typed(typed) => Some(&typed.pat),
        FnArg::Receiver(_) => None,
    });
    let call = quote!(#ident(#(#arguments),*));
    let task_names = aliases.iter().chain([ident]).filter(|_| is_task);
    let task_symbols = task_names.map(|name| relink::task_symbols(name, &sig));
    quote! {
        #(#task_symbols)*
        #(#attrs)*
        #[unsafe(no_mangle)]
        #vis #sig #body
        #(
            #[unsafe(no_mangle)]
            #[allow(unused_unsafe, clippy::undocumented_unsafe_blocks)]
            unsafe #abi fn #aliases(#inputs) #output { unsafe { #call } }
        )*
    }
    .into()
}
