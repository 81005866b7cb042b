//! Writes the TypeScript types of requests, answers and scenes to `www/generated/`.

use std::collections::BTreeMap;
use std::path::Path;

use ts_rs::{Config, TS, TypeVisitor};

use crate::{budget, protocol, scenes};

// These stand for the names that `scripts/catalogue.mjs` writes.
#[derive(TS)]
#[ts(type = "import('./catalogue').LabName")]
pub(crate) struct LabName;
#[derive(TS)]
#[ts(type = "import('./catalogue').ViewName")]
pub(crate) struct ViewName;
#[derive(TS)]
#[ts(type = "import('./catalogue').ParamName")]
pub(crate) struct ParamName;
#[derive(TS)]
#[ts(type = "import('./catalogue').Params")]
pub(crate) struct Params;

/// Types by name, with all that they refer to.
#[derive(Default)]
pub(crate) struct Declarations {
    types: BTreeMap<String, (&'static str, String)>,
    tasks: Vec<String>,
}

impl TypeVisitor for Declarations {
    fn visit<T: TS + 'static + ?Sized>(&mut self) {
        if T::output_path().is_none() {
            return;
        }
        let (name, source) = (T::ident(&config()), std::any::type_name::<T>());
        if let Some((known, _)) = self.types.get(&name) {
            assert!(*known == source || name == "JsonValue", "{known} and {source} have one TypeScript name");
            return;
        }
        self.types.insert(name, (source, format!("{}export {}\n", T::docs().unwrap_or_default(), T::decl(&config()))));
        T::visit_dependencies(self);
    }
}

fn config() -> Config {
    Config::new().with_large_int("number")
}

impl Declarations {
    pub(crate) fn task<Request: TS + 'static, Answer: TS + 'static>(&mut self, name: &str) {
        self.visit::<Request>();
        self.visit::<Answer>();
        let (request, answer) = (Request::ident(&config()), Answer::ident(&config()));
        self.tasks.push(format!("  \"{name}\": {{ request: {request}; answer: {answer} }};\n"));
    }

    fn write(&self, file: &str, ending: &str) {
        let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("www/generated");
        let types: String = self.types.values().map(|(_, declaration)| declaration.as_str()).collect();
        std::fs::create_dir_all(&folder).unwrap();
        std::fs::write(folder.join(file), format!("// Generated from the Rust types.\n{types}{ending}")).unwrap();
    }
}

#[test]
fn write_typescript_types() {
    let mut protocol = protocol::tasks().types;
    protocol.visit::<protocol::Refusal>();
    protocol.visit::<budget::Limits>();
    assert!(protocol.types.contains_key("Kind"), "a type that only an answer mentions is declared too");
    protocol.write("protocol.ts", &format!("export interface Tasks {{\n{}}}\n", protocol.tasks.concat()));

    let mut scenes = Declarations::default();
    scenes.visit::<scenes::SceneRequest>();
    scenes.visit::<scenes::SceneAnswer>();
    scenes.write("scenes.ts", "");
}
