//! Imports run one way.

use std::path::{Path, PathBuf};

/// A module may use those of its own layer and of earlier ones.
const LAYERS: &[&[&str]] = &[
    &["budget", "error", "clock", "memory", "optional", "schedule", "tables", "wording"],
    &["scanner", "words"],
    &["concrete"],
    &["presentation", "automata", "layout"],
    &["abelian", "enumeration", "rewriting", "finite", "inverse", "thompson"],
    &["automatic", "forms"],
    &["solver"],
    &["evidence"],
    &["input"],
    &["groups"],
    &["protocol", "scenes"],
    &["wasm", "cli"],
];

fn sources(path: PathBuf) -> Vec<PathBuf> {
    match std::fs::read_dir(&path) {
        Ok(entries) => entries.flat_map(|entry| sources(entry.unwrap().path())).collect(),
        Err(_) if path.exists() => vec![path],
        Err(_) => vec![path.with_extension("rs")],
    }
}

/// The first name of each path that starts at `crate::`, in braces too.
fn modules_used(code: &str) -> Vec<&str> {
    fn name(path: &str) -> &str {
        path.trim_start().split(|c: char| !c.is_alphanumeric() && c != '_').next().unwrap()
    }
    let mut used = Vec::new();
    for path in code.split("crate::").skip(1) {
        used.push(name(path));
        let mut depth = 0;
        for (at, character) in path.char_indices() {
            depth += i32::from(character == '{') - i32::from(character == '}');
            match character {
                _ if depth == 0 => break,
                '{' | ',' if depth == 1 => used.push(name(&path[at + 1..])),
                _ => {}
            }
        }
    }
    used.retain(|name| !name.is_empty());
    used
}

#[test]
fn every_way_to_write_an_import_is_seen() {
    let code = "use crate::solver; use crate::{words::{Letter, Word}, cli}; crate::error::Error";
    assert_eq!(modules_used(code), ["solver", "words", "cli", "error"]);
}

#[test]
fn every_module_has_a_layer() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let outside = ["lib", "main", "engine", "testing", "typescript"];
    for entry in std::fs::read_dir(root).unwrap() {
        let path = entry.unwrap().path();
        let module = path.file_stem().unwrap().to_str().unwrap();
        assert!(outside.contains(&module) || LAYERS.concat().contains(&module), "{module} has no layer");
    }
}

#[test]
fn no_module_uses_a_later_layer() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    for (depth, layer) in LAYERS.iter().enumerate() {
        let files = layer.iter().flat_map(|module| sources(root.join(module)));
        for file in files.filter(|file| !file.strip_prefix(&root).unwrap().to_string_lossy().contains("test")) {
            let text = std::fs::read_to_string(&file).unwrap();
            let code = text.split("#[cfg(test)]\nmod tests {").next().unwrap();
            for later in LAYERS[depth + 1..].concat() {
                assert!(!modules_used(code).contains(&later), "{} uses {later}", file.display());
            }
        }
    }
}
