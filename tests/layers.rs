//! Each folder imports only from those before it, so that there is no ring among them.
#![cfg(not(target_arch = "wasm32"))]

use std::path::Path;

const PAGE: &[&str] = &[
    "state",
    "browser",
    "runtime",
    "hooks",
    "components",
    "editor",
    "workbench",
    "page",
    "embed",
    "api",
];

const LESSONS: &[&str] = &[
    "model",
    "objects",
    "panels",
    "fitting",
    "gallery",
    "export",
    "exercises",
    "topics::common",
    "topics::regex",
    "topics::automata",
    "topics::grammar",
    "topics::pda",
    "topics::pumping",
    "topics",
    "registry",
];

/// The place of the first layer that a path of modules is in.
fn layer_of(layers: &[&str], path: &str) -> Option<usize> {
    let ends_a_name = |rest: &str| !rest.starts_with(|c: char| c.is_alphanumeric() || c == '_');
    layers.iter().position(|layer| path.strip_prefix(layer).is_some_and(ends_a_name))
}

/// What is wrong with the imports of a module, which is named by its path from the crate's root.
fn faults_in(layers: &[&str], module: &str, source: &str) -> Vec<String> {
    let Some(own) = layer_of(layers, module) else { return vec![format!("{module} has no layer")] };
    let mut faults = Vec::new();
    for line in source.lines().filter(|line| !line.trim_start().starts_with("//")) {
        let reaches_up = |path| layer_of(layers, path).is_none_or(|other| other > own);
        // These would hide where an import goes.
        let leaves_by_super = line.contains("super::super")
            || (line.starts_with("use super") && module == layers[own]);
        if leaves_by_super || line.split("crate::").skip(1).any(reaches_up) {
            faults.push(format!("{module}: {}", line.trim()));
        }
    }
    faults
}

fn faults_under(layers: &[&str], folder: &Path, prefix: &str) -> Vec<String> {
    let mut faults = Vec::new();
    for entry in std::fs::read_dir(folder).unwrap() {
        let path = entry.unwrap().path();
        let name = path.file_stem().unwrap().to_str().unwrap();
        if path.is_dir() {
            faults.extend(faults_under(layers, &path, &format!("{prefix}{name}::")));
        } else if name != "lib" {
            let module = format!("{prefix}{name}").replace("::mod", "");
            faults.extend(faults_in(layers, &module, &std::fs::read_to_string(&path).unwrap()));
        }
    }
    faults
}

#[test]
fn no_folder_imports_from_a_later_one() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    assert_eq!(faults_under(PAGE, &root.join("src"), ""), [""; 0]);
    assert_eq!(faults_under(LESSONS, &root.join("crates/lessons/src"), ""), [""; 0]);
}

#[test]
fn an_import_that_could_close_a_ring_is_noticed() {
    let count = |source| faults_in(PAGE, "editor::text", source).len();
    assert_eq!(count("use crate::components::widgets;\nuse super::canvas;"), 0);
    assert_eq!(count("use crate::page::Page;"), 1);
    assert_eq!(count("use crate::{page, state};"), 1);
    assert_eq!(count("use super::super::page;"), 1);
}
