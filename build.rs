//! Links the page so that `crates/split` can tell what each function needs.

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    let is = |name, value| std::env::var(name).is_ok_and(|own| own == value);
    if is("CARGO_CFG_TARGET_ARCH", "wasm32") && is("PROFILE", "release") {
        // Each constant keeps its bounds.
        println!("cargo::rustc-link-arg-bin=app=--no-merge-data-segments");
        // A function's place in the table is then unlike any length or line number.
        println!("cargo::rustc-link-arg-bin=app=--table-base=33000");
    }
}
