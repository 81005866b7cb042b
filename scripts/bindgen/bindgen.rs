//! Writes the JavaScript bindings of a wasm file: `bindgen FILE FOLDER NAME`.
//! The `wasm-bindgen` command does the same, but takes minutes longer to build, with its web server and client.

use std::error::Error;

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = std::env::args().collect();
    let [_, file, folder, name] = &arguments[..] else { return Err("Usage: bindgen FILE FOLDER NAME".into()) };
    wasm_bindgen_cli_support::Bindgen::new()
        .input_path(file)
        .out_name(name)
        .web(true)?
        .typescript(true)
        .omit_default_module_path(true)
        .reset_state_function(true)
        .remove_name_section(true)
        .remove_producers_section(true)
        .generate(folder)?;
    Ok(())
}
