//! Imports run one way.

use std::path::{Path, PathBuf};

/// A module may use those of its own layer and of earlier ones.
const LAYERS: &[&[&str]] = &[
    &["budget", "error", "clock", "memory", "tables"],
    &["words"],
    &["presentation", "automata", "layout"],
    &["abelian", "enumeration", "rewriting", "finite", "inverse", "thompson"],
    &["automatic"],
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

#[test]
fn no_module_uses_a_later_layer() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    for (depth, layer) in LAYERS.iter().enumerate() {
        let files = layer.iter().flat_map(|module| sources(root.join(module)));
        for file in files.filter(|file| !file.strip_prefix(&root).unwrap().to_string_lossy().contains("test")) {
            let text = std::fs::read_to_string(&file).unwrap();
            let code = text.split("#[cfg(test)]\nmod tests {").next().unwrap();
            for later in LAYERS[depth + 1..].concat() {
                assert!(!code.contains(&format!("crate::{later}::")), "{} uses {later}", file.display());
            }
        }
    }
}
