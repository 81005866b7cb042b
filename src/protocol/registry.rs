//! The table from a task's name to its function, which also yields the TypeScript types.

use std::cell::RefCell;
use std::io;

use serde::Serialize;
use serde::de::DeserializeOwned;
use serde::de::value::MapDeserializer;
use serde_json::{Map, Value};

use super::Call;
use crate::budget::Budget;
use crate::error::{Error, InputError, Limit};

/// A type that the JavaScript package describes. The description is made by a test.
#[cfg(test)]
pub(crate) trait Described: ts_rs::TS + 'static {}
#[cfg(test)]
impl<T: ts_rs::TS + 'static> Described for T {}
#[cfg(not(test))]
pub(crate) trait Described: 'static {}
#[cfg(not(test))]
impl<T: 'static> Described for T {}

type Handler = Box<dyn Fn(Map<String, Value>, &mut Call) -> Result<String, Error>>;

#[derive(Default)]
pub(crate) struct Tasks {
    handlers: Vec<(&'static str, Handler)>,
    #[cfg(test)]
    pub(crate) types: crate::typescript::Declarations,
}

impl Tasks {
    /// Adds a task. Its answer is an enum tagged by `status`.
    pub(super) fn add<Request, Answer>(
        &mut self,
        name: &'static str,
        task: fn(Request, &mut Call) -> Result<Answer, Error>,
    ) where
        Request: DeserializeOwned + Described,
        Answer: Serialize + Described,
    {
        #[cfg(test)]
        self.types.task::<Request, Answer>(name);
        let handler = move |fields, call: &mut Call| {
            call.notes.extend(super::fields::unread::<Request>(&fields));
            let field = RefCell::default();
            let request = Request::deserialize(MapDeserializer::new(watched(fields, &field)))
                .map_err(|fault| malformed(name, &field.borrow(), &fault))?;
            let answer = task(request, call)?;
            let mut output = Output { bytes: Vec::new(), budget: &mut call.budget, stop: None };
            let written = serde_json::to_writer(&mut output, &answer);
            output.finish(written)
        };
        self.handlers.push((name, Box::new(handler)));
    }

    pub(super) fn answer(&self, request: Map<String, Value>, call: &mut Call) -> Result<String, Error> {
        let asked = request.get("task").and_then(Value::as_str);
        match self.handlers.iter().find(|(name, _)| Some(*name) == asked) {
            Some((_, handler)) => handler(request, call),
            None => {
                let names: Vec<&str> = self.handlers.iter().map(|(name, _)| *name).collect();
                Err(InputError::new(format!("A request is an object whose \"task\" is one of: {}.", names.join(", ")))
                    .into())
            }
        }
    }
}

/// The fields of a request. `current` names the one that is being read, which serde's errors do not.
fn watched(fields: Map<String, Value>, current: &RefCell<String>) -> impl Iterator<Item = (String, Value)> + '_ {
    fields.into_iter().map(|(name, value)| {
        current.borrow_mut().clone_from(&name);
        // Some programs write the whole number 3 as 3.0.
        let whole = value.as_f64().filter(|&number| value.is_f64() && number == number as u32 as f64);
        (name, whole.map_or(value, |number| Value::from(number as u32)))
    })
}

fn malformed(task: &str, field: &str, fault: &serde_json::Error) -> InputError {
    const LONGEST: usize = 200;
    let fault = fault.to_string();
    if let Some(missing) = fault.strip_prefix("missing field `").and_then(|rest| rest.strip_suffix('`')) {
        return InputError::new(format!("The \"{task}\" request needs the field \"{missing}\".")).in_field(missing);
    }
    let wanted = match fault.rsplit_once(", expected ") {
        Some((_, "u8" | "u16" | "u32" | "u64" | "usize")) => "a whole number that is not negative, and not huge",
        Some((_, "a boolean")) => "true or false",
        Some((_, "a sequence")) => "an array",
        Some((_, "a map")) => "an object",
        Some((_, wanted)) if wanted.len() < LONGEST => wanted,
        _ => "another value",
    };
    let message = format!("The field \"{field}\" of the \"{task}\" request is malformed: expected {wanted}.");
    InputError::new(message.replace("`", "\"")).in_field(field)
}

/// The text of an answer, which counts against the limits.
struct Output<'a> {
    bytes: Vec<u8>,
    budget: &'a mut Budget,
    stop: Option<Limit>,
}

impl Output<'_> {
    fn finish(self, written: serde_json::Result<()>) -> Result<String, Error> {
        if let Some(limit) = self.stop {
            return Err(limit.into());
        }
        written.expect("answers have string keys");
        Ok(String::from_utf8(self.bytes).expect("JSON is UTF-8"))
    }
}

impl io::Write for Output<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        /// An answer this short is always given.
        const FREE: usize = 1 << 16;
        if self.bytes.len() + bytes.len() > FREE {
            self.stop = self.budget.reserve(&mut self.bytes, bytes.len()).and_then(|()| self.budget.spend(4)).err();
        }
        if self.stop.is_some() {
            return Err(io::ErrorKind::OutOfMemory.into());
        }
        self.bytes.extend_from_slice(bytes);
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
