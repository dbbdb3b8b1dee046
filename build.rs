fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    // The splitter follows relocations to learn what each function reaches.
    if std::env::var_os("CARGO_FEATURE_SPLIT").is_some() {
        println!("cargo::rustc-link-arg-cdylib=--emit-relocs");
    }
}
