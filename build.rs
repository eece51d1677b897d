//! Writes the generated headers in `include/`, and the exports that are other names for a function.
//!
//! Each folder `src/capi/NAME` gives `include/sylvan_NAME.h`: its `prologue.h` if it has one, the
//! declarations that cbindgen finds, and its `epilogue.h`. Two marks on a function add to that:
//!
//! - `#[doc(alias = "other")]` declares and exports it as `other` too. The file must say `aliases!()`.
//! - A doc line that starts with `Also a Lace task` lets clients `SPAWN` and `CALL` it. Types in
//!   backquotes on that line are further arguments, which the task takes and ignores.
//!
//! `include/sylvan_plain.h` is `src/capi/plain.h` and the plain declarations of all those headers.

use std::error::Error;
use std::fmt::Write;
use std::fs;
use std::path::{Path, PathBuf};

use quote::{format_ident, quote};

#[path = "src/engine/counters.rs"]
#[allow(dead_code)]
mod counters;

type Result<T> = std::result::Result<T, Box<dyn Error>>;

const TASK_MARK: &str = "Also a Lace task";
/// Replaced, in a prologue, by the enumerators of the statistics counters.
const COUNTERS_MARK: &str = "@COUNTERS@";
const NO_RETURN: &str = "__attribute__((noreturn))";

/// An exported function, as its Rust source describes it.
struct Export {
    name: String,
    aliases: Vec<String>,
    ignored_task_arguments: Option<Vec<String>>,
}

fn main() -> Result<()> {
    println!("cargo::rerun-if-changed=src/capi");
    println!("cargo::rerun-if-changed=include/sylvan_types.h");
    println!("cargo::rerun-if-changed=src/engine/counters.rs");
    // Guests' records are freed by a thread destructor, so the library must never be unloaded.
    println!("cargo::rustc-cdylib-link-arg=-Wl,-soname,libsylvan.so.1,-z,nodelete");

    let mut all_headers = fs::read_to_string("include/sylvan_types.h")?;
    for folder in sorted_entries(Path::new("src/capi"))?.iter().filter(|path| path.is_dir()) {
        let name = stem(folder);
        let mut sources = sorted_entries(folder)?;
        sources.retain(|path| path.extension().is_some_and(|extension| extension == "rs"));
        sources.retain(|path| stem(path) != "mod");
        let mut exports = Vec::new();
        for source in &sources {
            exports
                .extend(read_exports(source, &format!("sylvan::capi::{name}::{}", stem(source)))?);
        }
        let (declarations, tasks) = declare(&sources, &exports)?;
        let header = header(folder, &declarations, &tasks);
        write_if_changed(&format!("include/sylvan_{name}.h"), &header)?;
        write!(all_headers, "\n{header}")?;
    }
    write_if_changed("include/sylvan_plain.h", &plain_header(&all_headers)?)
}

fn sorted_entries(folder: &Path) -> Result<Vec<PathBuf>> {
    let mut paths: Vec<_> = fs::read_dir(folder)?.flatten().map(|entry| entry.path()).collect();
    paths.sort();
    Ok(paths)
}

fn stem(path: &Path) -> String {
    path.file_stem().unwrap_or_default().to_string_lossy().into_owned()
}

/// Also writes the Rust code of the file's aliases, where `aliases!()` in `module` looks for it.
fn read_exports(source: &Path, module: &str) -> Result<Vec<Export>> {
    let (mut exports, mut wrappers) = (Vec::new(), String::new());
    for item in syn::parse_file(&fs::read_to_string(source)?)?.items {
        let syn::Item::Fn(syn::ItemFn { attrs, sig, .. }) = item else { continue };
        let mut export = Export {
            name: sig.ident.to_string(),
            aliases: Vec::new(),
            ignored_task_arguments: None,
        };
        for attribute in attrs.iter().filter(|attribute| attribute.path().is_ident("doc")) {
            let text = quote!(#attribute).to_string();
            let between =
                |mark| text.split(mark).skip(1).step_by(2).map(String::from).collect::<Vec<_>>();
            if matches!(attribute.meta, syn::Meta::List(_)) {
                export.aliases.extend(between('"'));
            } else if text.contains(TASK_MARK) {
                export.ignored_task_arguments = Some(between('`'));
            }
        }
        for alias in &export.aliases {
            let (alias, syn::Signature { ident, inputs, output, .. }) =
                (format_ident!("{alias}"), &sig);
            let arguments = inputs.iter().filter_map(|input| match input {
                syn::FnArg::Typed(typed) => Some(&typed.pat),
                syn::FnArg::Receiver(_) => None,
            });
            let wrapper = quote! {
                #[unsafe(no_mangle)]
                #[allow(unused_unsafe, clippy::undocumented_unsafe_blocks)]
                unsafe extern "C" fn #alias(#inputs) #output { unsafe { #ident(#(#arguments),*) } }
            };
            writeln!(wrappers, "{wrapper}")?;
        }
        exports.push(export);
    }
    fs::write(Path::new(&std::env::var("OUT_DIR")?).join(format!("{module}.rs")), wrappers)?;
    Ok(exports)
}

/// The C declarations of `sources`, and the task forms of their functions.
fn declare(sources: &[PathBuf], exports: &[Export]) -> Result<(String, String)> {
    let mut config = cbindgen::Config::default();
    (config.language, config.style) = (cbindgen::Language::C, cbindgen::Style::Both);
    (config.no_includes, config.usize_is_size_t, config.line_length) = (true, true, usize::MAX);
    config.documentation_style = cbindgen::DocumentationStyle::Doxy;
    config.function.no_return = Some(NO_RETURN.into());
    let builder = cbindgen::Builder::new().with_config(config);
    let mut generated = Vec::new();
    sources.iter().fold(builder, cbindgen::Builder::with_src).generate()?.write(&mut generated);

    let (mut declarations, mut tasks) = (String::new(), String::new());
    // `LongDouble` stands in for the one C type that Rust cannot name.
    for line in String::from_utf8(generated)?.replace("LongDouble", "long double").lines() {
        writeln!(declarations, "{line}")?;
        let Some((start, parameters)) =
            line.strip_suffix(");").and_then(|line| line.split_once('('))
        else {
            continue;
        };
        let (result, name) = split_declarator(start);
        let Some(export) = exports.iter().find(|export| export.name == name) else { continue };
        for alias in &export.aliases {
            writeln!(
                declarations,
                "/** Another name for `{name}`. */\n{result}{alias}({parameters});"
            )?;
        }
        if let Some(ignored) = &export.ignored_task_arguments {
            writeln!(tasks, "{}", task(result.trim(), name, parameters, ignored))?;
        }
    }
    Ok((declarations, tasks))
}

/// Splits `uint8_t *cube` into `uint8_t *` and `cube`.
fn split_declarator(declarator: &str) -> (&str, &str) {
    declarator.split_at(declarator.rfind([' ', '*']).map_or(0, |position| position + 1))
}

fn task(result: &str, name: &str, parameters: &str, ignored: &[String]) -> String {
    let parameters = parameters.split(", ").filter(|&parameter| parameter != "void");
    let used: Vec<_> = parameters.map(|parameter| split_declarator(parameter).0.trim()).collect();
    let all: Vec<_> = used.iter().copied().chain(ignored.iter().map(String::as_str)).collect();
    let arguments: Vec<_> =
        (1..=used.len()).map(|position| format!("lace_arg_{position}")).collect();
    let kind = if result == "void" { "LACE_VOID" } else { "LACE_VALUE" };
    let (count, types, arguments) = (all.len(), all.join(", "), arguments.join(", "));
    format!("LACE_FUNCTION_AS_TASK({kind}, {result}, {name}, {count}, ({types}), ({arguments}))")
}

fn header(folder: &Path, declarations: &str, tasks: &str) -> String {
    let part = |name| fs::read_to_string(folder.join(name)).unwrap_or_default();
    let name = stem(folder);
    let guard = format!("SYLVAN_{}_H", name.to_uppercase());
    let [base, begin, end] = match name.as_str() {
        "lace" => ["lace_types.h", "LACE_BEGIN_DECLARATIONS", "LACE_END_DECLARATIONS"],
        _ => ["sylvan_types.h", "SYLVAN_BEGIN_DECLARATIONS", "SYLVAN_END_DECLARATIONS"],
    };
    let parts = [
        &format!("/* Generated from src/capi/{name} by build.rs. Do not edit. */"),
        &format!("#ifndef {guard}\n#define {guard}\n\n#include \"{base}\""),
        &part("prologue.h").replace(COUNTERS_MARK, &counter_enumerators()),
        begin,
        declarations,
        tasks,
        &part("epilogue.h"),
        end,
        "#endif",
    ];
    let parts: Vec<_> =
        parts.iter().map(|part| part.trim()).filter(|part| !part.is_empty()).collect();
    parts.join("\n\n") + "\n"
}

/// The paragraphs of `headers` that need no preprocessor and define no code, types first.
fn plain_header(headers: &str) -> Result<String> {
    let is_plain =
        |line: &str| !["#", "static", "SYLVAN_", "LACE_"].iter().any(|mark| line.starts_with(mark));
    let (types, functions): (Vec<_>, Vec<_>) = headers
        .split("\n\n")
        .filter(|paragraph| paragraph.ends_with(';') && paragraph.lines().all(is_plain))
        .partition(|paragraph| paragraph.contains("typedef "));
    let declarations =
        [types, functions].concat().join("\n\n").replace(&format!(" {NO_RETURN}"), "");
    let prologue = fs::read_to_string("src/capi/plain.h")?;
    Ok(format!("/* Generated by build.rs. Do not edit. */\n\n{prologue}\n{declarations}\n"))
}

fn counter_enumerators() -> String {
    let nodes =
        counters::FAMILIES.iter().map(|name| format!("{name}_NODES_CREATED, {name}_NODES_REUSED,"));
    let operations =
        counters::OPERATIONS.iter().map(|name| format!("{name}, {name}_CACHEDPUT, {name}_CACHED,"));
    nodes.chain(operations).collect::<Vec<_>>().join("\n    ")
}

/// Leaves an up-to-date file alone, so that a read-only checkout builds and `make` sees no change.
fn write_if_changed(path: &str, text: &str) -> Result<()> {
    if fs::read_to_string(path).is_ok_and(|old| old == text) {
        return Ok(());
    }
    Ok(fs::write(path, text)?)
}
