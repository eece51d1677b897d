//! Names the shared library, and in a checkout keeps the generated headers up to date.

#[cfg(feature = "capi")]
mod headers;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    // Unlike `rustc-cdylib-link-arg`, this does not reach the crates that depend on us.
    if std::env::var("CARGO_CFG_TARGET_OS")? == "linux" {
        // Threads' records are freed by a thread destructor, so the library must never be unloaded.
        // It calls its own functions even where a client has defined others with the same names.
        println!(
            "cargo::rustc-link-arg=-Wl,-soname,libsylvan.so.1,-z,nodelete,-Bsymbolic-functions"
        );
    }
    // The Makefile sets this for a GMP outside the default paths.
    println!("cargo::rerun-if-env-changed=SYLVAN_GMP_LIBDIR");
    if let Some(folder) = std::env::var("SYLVAN_GMP_LIBDIR").ok().filter(|path| !path.is_empty()) {
        println!("cargo::rustc-link-arg=-Wl,-rpath,{folder}");
    }
    // `.cargo/config.toml` sets this, even for the copy that `cargo package` builds, which has no `macros`.
    println!("cargo::rerun-if-env-changed=SYLVAN_WRITE_HEADERS");
    #[cfg(feature = "capi")]
    if std::env::var_os("SYLVAN_WRITE_HEADERS").is_some() && std::fs::exists("macros")? {
        headers::write_all()?;
    }
    Ok(())
}
