//! The shapes that the fields of a certificate must have.

use serde_json::Value;

use super::refusal::Refusal;

pub(super) fn malformed(field: &str, form: &str) -> Refusal {
    Refusal::Invalid(format!("The certificate is malformed: “{field}” must be {form}."))
}

pub(super) fn text<'a>(json: &'a Value, field: &str) -> Result<&'a str, Refusal> {
    json.as_str().ok_or_else(|| malformed(field, "text"))
}

pub(super) fn list<'a>(json: &'a Value, field: &str) -> Result<&'a [Value], Refusal> {
    json.as_array().map(Vec::as_slice).ok_or_else(|| malformed(field, "a list"))
}

/// JavaScript does not tell 1 from 1.0.
pub(super) fn whole(json: &Value) -> Option<i64> {
    json.as_f64().filter(|number| number.fract() == 0.0).map(|number| number as i64)
}
