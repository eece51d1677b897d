//! Writes the generated headers in `include/`.
//!
//! Each folder `src/capi/NAME` gives `include/sylvan_NAME.h`: its `prologue.h` if it has one, the
//! declarations of its types and its `#[export]` functions, and its `epilogue.h`. Whatever is
//! not in the list of Sylvan's own names is left out under `SYLVAN_NO_ADDITIONS`.
//!
//! `include/sylvan_plain.h` is `src/capi/plain.h` and the plain declarations of all those headers.

use std::collections::HashSet;
use std::error::Error;
use std::fmt::Write;
use std::fs;
use std::path::{Path, PathBuf};

use quote::ToTokens;
use syn::punctuated::Punctuated;

#[path = "../src/engine/counters.rs"]
#[allow(dead_code)]
mod counters;

type Result<T> = std::result::Result<T, Box<dyn Error>>;

/// Replaced, in a prologue, by the enumerators of the statistics counters.
const COUNTERS_MARK: &str = "@COUNTERS@";
/// Heads each header whose functions return diagrams.
const CONVENTIONS: &str = "/*
 * Unless a function's comment says otherwise:
 * - A diagram that it returns is not protected. It is valid until the end of this thread's next
 *   call that can create nodes. See docs/memory.md.
 * - An error ends the program, or is returned after sylvan_return_errors(1). See docs/errors.md.
 * - An array belongs to the caller, and may be null if it has no elements.
 */";
const DIAGRAM_TYPES: [&str; 5] = ["BDD ", "MTBDD ", "MDD ", "ZDD ", "TBDD "];
const NO_RETURN: &str = "__attribute__((noreturn))";
const ORIGINAL_NAMES: &str = "macros/src/original_names.txt";
/// The headers that Sylvan puts in its namespace only by way of `sylvan_int.h`, with the names that
/// their hand-written parts declare.
const GLOBAL_WHEN_ALONE: [(&str, &[&str]); 3] =
    [("cache", &["cache_entry_t"]), ("hash", &[]), ("table", &["llmsset_t"])];
const TASK_FORMS: [&str; 7] = ["CALL", "SPAWN", "SYNC", "RUN", "RUNEX", "NEWFRAME", "TOGETHER"];

/// A piece of a header, and the name that it declares.
struct Declaration {
    name: String,
    text: String,
}

/// An exported function, as its Rust source describes it.
struct Export {
    name: String,
    aliases: Vec<String>,
    ignored_task_arguments: Option<Vec<String>>,
}

pub fn write_all() -> Result<()> {
    for input in ["src/capi", "include/sylvan_types.h", "src/engine/counters.rs", ORIGINAL_NAMES] {
        println!("cargo::rerun-if-changed={input}");
    }
    let original_names = fs::read_to_string(ORIGINAL_NAMES)?;
    let original_names: HashSet<_> = original_names.lines().collect();
    let mut everything = fs::read_to_string("include/sylvan_types.h")?;
    for folder in sorted_entries(Path::new("src/capi"))?.iter().filter(|path| path.is_dir()) {
        let name = stem(folder);
        let (mut sources, mut exports) = (Vec::new(), Vec::new());
        for source in sorted_entries(folder)? {
            let file_name = source.file_name().unwrap_or_default().to_string_lossy();
            let is_module_root = file_name == "mod.rs";
            if source.is_dir()
                || is_module_root && fs::read_to_string(&source)?.contains("#[export")
            {
                return Err(format!("{}: no header is made from this", source.display()).into());
            }
            if file_name.ends_with(".rs") && !is_module_root {
                let copy = expand_exports(&source, &name, &mut exports);
                sources.push(copy.map_err(|error| format!("{}: {error}", source.display()))?);
            }
        }
        let (declarations, tasks) = declare(&sources, &exports)?;
        // The macros of `lace.h` need the functions that we added to Lace.
        let is_original = |declared: &str| name == "lace" || original_names.contains(declared);
        let text = header(folder, &declarations, &tasks, &is_original);
        write_if_changed(&format!("include/sylvan_{name}.h"), &text)?;
        write!(everything, "\n{}", header(folder, &declarations, &tasks, &|_| true))?;
    }
    write_if_changed("include/sylvan_rs_version.h", &version_header())?;
    write_if_changed("include/sylvan_plain.h", &plain_header(&everything)?)
}

fn version_header() -> String {
    format!(
        "/* Generated from Cargo.toml. Do not edit. */\n\n\
         #define SYLVAN_RS_VERSION \"{}\"\n\
         #define SYLVAN_RS_VERSION_MAJOR {}\n\
         #define SYLVAN_RS_VERSION_MINOR {}\n\
         #define SYLVAN_RS_VERSION_PATCH {}\n",
        env!("CARGO_PKG_VERSION"),
        env!("CARGO_PKG_VERSION_MAJOR"),
        env!("CARGO_PKG_VERSION_MINOR"),
        env!("CARGO_PKG_VERSION_PATCH"),
    )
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
    // A function that is exported by hand is one that no header shows.
    let is_mark = |attribute: &syn::Attribute| attribute.path().is_ident("export");
    file.items.retain(|item| !matches!(item, syn::Item::Fn(f) if !f.attrs.iter().any(is_mark)));
    let marks = file.to_token_stream().to_string().matches("# [export").count();
    let earlier = exports.len();
    for item in &mut file.items {
        let syn::Item::Fn(syn::ItemFn { attrs, sig, .. }) = item else { continue };
        let Some(mark) = attrs.iter().find(|mark| is_mark(mark)) else { continue };
        let export = Export::read(&sig.ident, mark)?;
        let lines: Vec<_> = attrs.iter().filter_map(doc_line).collect();
        let comment = export.c_comment(&lines, sig.unsafety.is_some())?;
        attrs.retain(|attribute| doc_line(attribute).is_none());
        attrs.extend(comment.iter().map(|line| syn::parse_quote!(#[doc = #line])));
        attrs.push(syn::parse_quote!(#[no_mangle]));
        exports.push(export);
    }
    if exports.len() - earlier != marks {
        return Err("an #[export] inside a macro or a module would be in no header".into());
    }
    let copy = Path::new(&std::env::var("OUT_DIR")?).join(format!("{folder}_{}.rs", stem(source)));
    fs::write(&copy, file.into_token_stream().to_string())?;
    Ok(copy)
}

/// The text of a `///` line, with its leading space.
fn doc_line(attribute: &syn::Attribute) -> Option<String> {
    let pair = attribute.meta.require_name_value().ok().filter(|pair| pair.path.is_ident("doc"))?;
    let syn::Expr::Lit(syn::ExprLit { lit: syn::Lit::Str(text), .. }) = &pair.value else {
        return None;
    };
    Some(text.value())
}

impl Export {
    /// The doc comment as C readers get it: the description, a note if the function is a task, and
    /// the `# Safety` section as a "Requires:" paragraph.
    fn c_comment(&self, lines: &[String], is_unsafe: bool) -> Result<Vec<String>> {
        let mut sections = lines.splitn(2, |line| line.trim() == "# Safety");
        let mut comment = without_blank_ends(sections.next().unwrap_or_default()).to_vec();
        let contract = without_blank_ends(sections.next().unwrap_or_default());
        if comment.is_empty() {
            return Err(format!("{} has no description in a doc comment", self.name).into());
        }
        if is_unsafe && contract.is_empty() {
            return Err(format!("{} is unsafe, and needs a `# Safety` section", self.name).into());
        }
        comment.extend(self.ignored_task_arguments.as_deref().map(|ignored| match ignored {
            [] => " Also a Lace task.".to_owned(),
            _ => {
                format!(" Also a Lace task, with a last `{}` that is ignored.", ignored.join(", "))
            }
        }));
        if let [first, rest @ ..] = contract {
            comment.extend([String::new(), format!(" Requires:{first}")]);
            comment.extend_from_slice(rest);
        }
        Ok(comment)
    }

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

fn without_blank_ends(lines: &[String]) -> &[String] {
    let has_text = |line: &String| !line.trim().is_empty();
    let end = lines.iter().rposition(has_text).map_or(0, |last| last + 1);
    &lines[lines.iter().position(has_text).unwrap_or(0)..end]
}

/// The C declarations of `sources`, and the task forms of their functions.
fn declare(
    sources: &[PathBuf],
    exports: &[Export],
) -> Result<(Vec<Declaration>, Vec<Declaration>)> {
    let mut config = cbindgen::Config::default();
    (config.language, config.style) = (cbindgen::Language::C, cbindgen::Style::Both);
    (config.no_includes, config.usize_is_size_t, config.line_length) = (true, true, usize::MAX);
    config.documentation_style = cbindgen::DocumentationStyle::Doxy;
    config.function.no_return = Some(NO_RETURN.into());
    let builder = cbindgen::Builder::new().with_config(config);
    let mut generated = Vec::new();
    sources.iter().fold(builder, cbindgen::Builder::with_src).generate()?.write(&mut generated);

    let (mut declarations, mut tasks) = (Vec::new(), Vec::new());
    // `LongDouble` stands in for the one C type that Rust cannot name.
    let generated = String::from_utf8(generated)?.replace("LongDouble", "long double");
    for text in generated.split("\n\n").map(str::trim).filter(|text| !text.is_empty()) {
        let line = text.lines().last().unwrap_or_default();
        let name = declared_name(line).ok_or_else(|| format!("no name is found in: {line}"))?;
        declarations.push(Declaration { name: name.into(), text: text.into() });
        let Some(export) = exports.iter().find(|export| export.name == name) else { continue };
        let (result, rest) = line.split_once(&format!("{name}(")).ok_or(line)?;
        for alias in &export.aliases {
            let text = format!("/** Another name for `{name}`. */\n{result}{alias}({rest}");
            declarations.push(Declaration { name: alias.clone(), text });
        }
        let Some(ignored) = &export.ignored_task_arguments else { continue };
        let parameters = rest.strip_suffix(");").filter(|list| !list.contains(['(', '[']));
        let parameters =
            parameters.ok_or_else(|| format!("the task {name} needs a typedef for each type"))?;
        for name in [&export.name].into_iter().chain(&export.aliases) {
            let text = task(result.trim(), name, parameters, ignored);
            tasks.push(Declaration { name: name.clone(), text });
        }
    }
    match exports.iter().find(|export| declarations.iter().all(|found| found.name != export.name)) {
        Some(export) => Err(format!("cbindgen gives no declaration of {}", export.name).into()),
        None => Ok((declarations, tasks)),
    }
}

/// The name that a declaration with this last line declares.
fn declared_name(line: &str) -> Option<&str> {
    let name = match (line.strip_prefix("#define "), line.split_once("(*")) {
        (Some(definition), _) => definition.split(' ').next()?,
        (_, Some((_, pointer))) if line.starts_with("typedef ") => pointer.split(')').next()?,
        _ => split_declarator(line.strip_suffix(';')?.split(['(', '[']).next()?).1,
    };
    (!name.is_empty() && name.chars().all(|c| c == '_' || c.is_ascii_alphanumeric()))
        .then_some(name)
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

fn unless_hidden(text: &str) -> String {
    format!("#ifndef SYLVAN_NO_ADDITIONS\n{text}\n#endif")
}

fn header(
    folder: &Path,
    declarations: &[Declaration],
    tasks: &[Declaration],
    is_original: &dyn Fn(&str) -> bool,
) -> String {
    let part = |name| fs::read_to_string(folder.join(name)).unwrap_or_default();
    let name = stem(folder);
    let guard = format!("SYLVAN_{}_H", name.to_uppercase());
    let [base, begin, end] = match name.as_str() {
        "lace" => ["lace_types.h", "LACE_BEGIN_DECLARATIONS", "LACE_END_DECLARATIONS"],
        _ => ["sylvan_types.h", "SYLVAN_BEGIN_DECLARATIONS", "SYLVAN_END_DECLARATIONS"],
    };
    let has_originals = declarations.iter().any(|declaration| is_original(&declaration.name));
    let list = |items: &[Declaration], separator: &str| {
        let runs = items.chunk_by(|a, b| is_original(&a.name) == is_original(&b.name)).map(|run| {
            let text = run.iter().map(|item| &*item.text).collect::<Vec<_>>().join(separator);
            if has_originals && !is_original(&run[0].name) { unless_hidden(&text) } else { text }
        });
        runs.collect::<Vec<_>>().join(separator)
    };
    let mut lines = declarations.iter().flat_map(|declaration| declaration.text.lines());
    let returns_diagrams = lines.any(|line| DIAGRAM_TYPES.iter().any(|it| line.starts_with(it)));
    let parts = [
        if returns_diagrams { CONVENTIONS } else { "" },
        &part("prologue.h").replace(COUNTERS_MARK, &counter_enumerators()),
        begin,
        &list(declarations, "\n\n"),
        &list(tasks, "\n"),
        &part("epilogue.h"),
        end,
        &global_names(&name, declarations, tasks, is_original),
    ];
    let parts: Vec<_> =
        parts.iter().map(|part| part.trim()).filter(|part| !part.is_empty()).collect();
    let body = if has_originals { parts.join("\n\n") } else { unless_hidden(&parts.join("\n\n")) };
    format!(
        "/* Generated from src/capi/{name} by the build. Do not edit. */\n\n\
         #ifndef {guard}\n#define {guard}\n\n#include \"{base}\"\n\n{body}\n\n#endif\n"
    )
}

/// Makes a header's names global too, if it is one that Sylvan has outside its namespace.
fn global_names(
    header: &str,
    declarations: &[Declaration],
    tasks: &[Declaration],
    is_original: &dyn Fn(&str) -> bool,
) -> String {
    let Some((_, by_hand)) = GLOBAL_WHEN_ALONE.iter().find(|(name, _)| *name == header) else {
        return String::new();
    };
    let originals = |items: &[Declaration]| -> Vec<String> {
        items.iter().map(|item| item.name.clone()).filter(|name| is_original(name)).collect()
    };
    let mut names = originals(declarations);
    names.extend(by_hand.iter().map(ToString::to_string));
    names.extend(
        originals(tasks).iter().flat_map(|task| TASK_FORMS.map(|to| format!("{task}_{to}"))),
    );
    let lines: Vec<_> = names.iter().map(|name| format!("using sylvan::{name};")).collect();
    let condition = "defined(__cplusplus) && !defined(SYLVAN_GLOBAL_API) && !defined(SYLVAN_INT_H)";
    format!("#if {condition}\n{}\n#endif", lines.join("\n"))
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
    Ok(format!("/* Generated by the build. Do not edit. */\n\n{prologue}\n{declarations}\n"))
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
