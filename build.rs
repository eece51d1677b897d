//! Writes the generated headers in `include/`.
//!
//! Each folder `src/capi/NAME` gives `include/sylvan_NAME.h`: its `prologue.h` if it has one, the
//! declarations of its types and its `#[export]` functions, and its `epilogue.h`.
//!
//! `include/sylvan_plain.h` is `src/capi/plain.h` and the plain declarations of all those headers.

use std::error::Error;
use std::fmt::Write;
use std::fs;
use std::path::{Path, PathBuf};

use quote::ToTokens;
use syn::punctuated::Punctuated;

#[path = "src/engine/counters.rs"]
#[allow(dead_code)]
mod counters;

type Result<T> = std::result::Result<T, Box<dyn Error>>;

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
        let sources: Vec<_> = sources
            .iter()
            .map(|source| expand_exports(source, &name, &mut exports))
            .collect::<Result<_>>()?;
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

/// Notes the file's `exports`, and returns a copy of it in which cbindgen can recognise them.
fn expand_exports(source: &Path, folder: &str, exports: &mut Vec<Export>) -> Result<PathBuf> {
    let mut file = syn::parse_file(&fs::read_to_string(source)?)?;
    for item in &mut file.items {
        let syn::Item::Fn(syn::ItemFn { attrs, sig, .. }) = item else { continue };
        let Some(mark) = attrs.iter().find(|mark| mark.path().is_ident("export")) else { continue };
        let export = Export::read(&sig.ident, mark)?;
        let task_note = export.ignored_task_arguments.as_deref().map(|ignored| match ignored {
            [] => " Also a Lace task.".to_owned(),
            _ => {
                format!(" Also a Lace task, with a last `{}` that is ignored.", ignored.join(", "))
            }
        });
        attrs.extend(task_note.map(|note| syn::parse_quote!(#[doc = #note])));
        attrs.push(syn::parse_quote!(#[no_mangle]));
        exports.push(export);
    }
    let copy = Path::new(&std::env::var("OUT_DIR")?).join(format!("{folder}_{}.rs", stem(source)));
    fs::write(&copy, file.into_token_stream().to_string())?;
    Ok(copy)
}

impl Export {
    fn read(name: &syn::Ident, mark: &syn::Attribute) -> Result<Self> {
        let mut export =
            Self { name: name.to_string(), aliases: Vec::new(), ignored_task_arguments: None };
        if matches!(mark.meta, syn::Meta::Path(_)) {
            return Ok(export);
        }
        mark.parse_nested_meta(|option| {
            if option.path.is_ident("alias") {
                export.aliases.push(option.value()?.parse::<syn::LitStr>()?.value());
            } else if option.path.is_ident("on_failure") {
                option.value()?.parse::<syn::Expr>()?;
            } else if !option.path.is_ident("task") {
                return Err(option.error(format!("{name} has an unknown export option")));
            } else if option.input.peek(syn::token::Paren) {
                let ignored;
                syn::parenthesized!(ignored in option.input);
                let types = Punctuated::<syn::Ident, syn::Token![,]>::parse_terminated(&ignored)?;
                export.ignored_task_arguments = Some(types.iter().map(|t| t.to_string()).collect());
            } else {
                export.ignored_task_arguments = Some(Vec::new());
            }
            Ok(())
        })?;
        Ok(export)
    }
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
