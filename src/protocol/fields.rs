//! Notes on the fields of a request that its task does not read. They are no error, since programs add their own.

use serde::de::value::Error;
use serde::de::{DeserializeOwned, Deserializer, Error as _, Visitor};
use serde_json::{Map, Value};

use crate::budget::Limits;

const MOST_NOTES: usize = 10;
const LONGEST_NAME: usize = 40;
/// The Jaro–Winkler similarity from which a name is taken for a slip: "ordering" and "order" have 0.93.
const ALIKE: f64 = 0.8;

/// A sentence for each field of `request`, or of its limits, that is ignored.
pub(super) fn unread<Request: DeserializeOwned>(request: &Map<String, Value>) -> Vec<String> {
    let known = [names::<Request>(), &["task", "limits"]].concat();
    let limits = request.get("limits").and_then(Value::as_object);
    let in_limits = limits.into_iter().flat_map(|limits| notes(limits, names::<Limits>(), "The limits have"));
    notes(request, &known, "This task has").chain(in_limits).take(MOST_NOTES).collect()
}

fn notes<'a>(object: &'a Map<String, Value>, known: &'a [&str], subject: &'a str) -> impl Iterator<Item = String> {
    object.keys().filter(|name| !known.contains(&name.as_str())).map(move |name| {
        let name: String = name.chars().take(LONGEST_NAME).collect();
        let likeness = |field: &str| strsim::jaro_winkler(&name.to_lowercase(), &field.to_lowercase());
        let nearest = known.iter().max_by(|a, b| likeness(a).total_cmp(&likeness(b)));
        let advice = match nearest.filter(|field| likeness(field) >= ALIKE) {
            Some(field) => format!("Did you mean \"{field}\"?"),
            None => format!("The fields are: {}.", known.join(", ")),
        };
        format!("{subject} no field \"{name}\", so it was ignored. {advice}")
    })
}

/// The names that serde reads a struct's fields by.
fn names<T: DeserializeOwned>() -> &'static [&'static str] {
    let mut names = None;
    drop(T::deserialize(FieldNames(&mut names)));
    names.expect("a request is a struct with no flattened field")
}

struct FieldNames<'a>(&'a mut Option<&'static [&'static str]>);

impl<'de> Deserializer<'de> for FieldNames<'_> {
    type Error = Error;

    fn deserialize_struct<V: Visitor<'de>>(
        self,
        _: &'static str,
        fields: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, Error> {
        *self.0 = Some(fields);
        self.deserialize_any(visitor)
    }

    fn deserialize_any<V: Visitor<'de>>(self, _: V) -> Result<V::Value, Error> {
        Err(Error::custom("only the names are wanted"))
    }

    serde::forward_to_deserialize_any! {
        bool i8 i16 i32 i64 u8 u16 u32 u64 f32 f64 char str string bytes byte_buf option unit unit_struct
        newtype_struct seq tuple tuple_struct map enum identifier ignored_any
    }
}

#[cfg(test)]
mod tests {
    use serde_json::{Value, json};

    fn answer(request: Value) -> Value {
        serde_json::from_str(&crate::run(&request.to_string())).unwrap()
    }

    #[test]
    fn a_misspelt_field_gets_a_note_and_the_answer_stays() {
        let presentation = "monoid < a | a^3 = a >";
        for (task, field, value, advice) in [
            ("complete", "ordering", json!("recursive"), "Did you mean \"order\"?"),
            ("size", "certficate", json!(true), "Did you mean \"certificate\"?"),
            ("size", "limit", json!({ "seconds": 1 }), "Did you mean \"limits\"?"),
            ("size", "limits", json!({ "second": 0 }), "Did you mean \"seconds\"?"),
            ("parse", "why", json!("mine"), "The fields are: presentation, task, limits."),
        ] {
            let mut noted = answer(json!({ "task": task, "presentation": presentation, field: value }));
            let notes = noted.as_object_mut().unwrap().remove("notes").unwrap();
            assert!(notes[0].as_str().unwrap().ends_with(advice), "{notes}");
            assert_eq!(noted, answer(json!({ "task": task, "presentation": presentation })));
        }
    }

    #[test]
    fn every_task_knows_its_fields() {
        let message = answer(json!({}))["message"].as_str().unwrap().to_owned();
        for task in message.rsplit_once(": ").unwrap().1.trim_end_matches('.').split(", ") {
            assert_eq!(answer(json!({ "task": task, "zzz": 1 }))["notes"].as_array().unwrap().len(), 1, "{task}");
        }
    }
}
