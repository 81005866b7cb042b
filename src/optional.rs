//! Large functions that most input never calls. The parts of the wasm engine that embeds fetch are linked without them.
//!
//! Such a function is reached only through a slot, which the whole engine fills as it starts. In a part, a call ends
//! the request, and the page asks the whole engine instead. Every other build calls it directly.

/// Defines `$name`, which calls `$function`, and `$link`, which `wasm::install` must call for the whole engine.
macro_rules! optional {
    ($link:ident: $visibility:vis fn $name:ident($($argument:ident: $type:ty),* $(,)?) -> $result:ty = $function:path) => {
        mod $name {
            use super::*;

            type Function = fn($($type),*) -> $result;
            pub(super) static SLOT: std::sync::OnceLock<Function> = std::sync::OnceLock::new();
        }

        pub(crate) fn $link() {
            $name::SLOT.get_or_init(|| $function);
        }

        $visibility fn $name($($argument: $type),*) -> $result {
            if cfg!(all(feature = "wasm", target_arch = "wasm32")) {
                $name::SLOT.get().unwrap_or_else(|| $crate::optional::ask_whole_engine())($($argument),*)
            } else {
                $function($($argument),*)
            }
        }
    };
}
pub(crate) use optional;

/// `www/engine/worker.ts` knows this message. The part is not used again, so it need not unwind.
pub(crate) fn ask_whole_engine() -> ! {
    #[cfg(feature = "wasm")]
    wasm_bindgen::throw_str("needs the whole engine");
    #[cfg(not(feature = "wasm"))]
    unreachable!("only a part of the wasm engine lacks a function")
}
