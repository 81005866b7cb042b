//! Programs written against a release, from `tests/released/`. Those files never change.

use std::process::Command;

const RELEASE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/released/795058a");

mod program {
    #![allow(clippy::len_zero, reason = "the program stays as it was written")]
    include!("released/795058a/program.rs");

    #[test]
    fn the_rust_program_compiles_and_runs() {
        main().unwrap();
    }
}

#[test]
fn the_shell_script_prints_what_it_did() {
    let script = format!("{RELEASE}/commands.sh");
    let output = Command::new("bash").args([&script, env!("CARGO_BIN_EXE_monoidlab")]).output().unwrap();
    let expected = std::fs::read_to_string(format!("{RELEASE}/commands.txt")).unwrap();
    assert_eq!(String::from_utf8(output.stdout).unwrap(), expected);
}
