use crate::budget::{Budget, Limits};
use crate::error::Error;
use crate::presentation::Presentation;
use crate::testing::presentation;

fn within(megabytes: f64, text: &str) -> Result<Presentation, Error> {
    Presentation::read_within(text, &mut Vec::new(), &mut Budget::new(Limits::new(600.0, megabytes)))
}

fn generators(count: usize) -> String {
    (1..=count).map(|index| format!("x{index}")).collect::<Vec<_>>().join(", ")
}

#[test]
fn input_past_a_limit_is_refused_before_its_memory_is_taken() {
    for (text, phrase) in [
        ("<a | ((a^1000)^1000)^1000>".to_owned(), "10 million"),
        ("<a | a^10000000 a>".to_owned(), "10 million"),
        (format!("<a, b | {}a{}>", "[".repeat(40), ",b]".repeat(40)), "10 million"),
        (format!("<a | {}>", "a^9000000, ".repeat(6)), "50 million"),
        (format!("F := FreeGroup(1); w := f1; {} G := F / [w];", "w := w*w;".repeat(64)), "10 million"),
        (format!("<a | {}a{}>", "(".repeat(100_000), ")".repeat(100_000)), "10,000 deep"),
        (format!("F := FreeGroup(1); G := F / [{}f1{}];", "(".repeat(10_000), ")".repeat(10_000)), "50 deep"),
        ("<(1 10001)>".to_owned(), "10,000"),
        (format!("<{}>", generators(10_001)), "10,000"),
        ("F := FreeGroup(99999999999999999999999);".to_owned(), "10,000"),
        (format!("<{}>", "a".repeat(101)), "100 characters"),
    ] {
        let read = within(4.0, &text);
        assert!(matches!(&read, Err(Error::Input(fault)) if fault.message.contains(phrase)), "{text:.50}: {read:?}");
    }
}

#[test]
fn input_at_a_limit_is_read() {
    assert_eq!(presentation("<a, b | (ab)^5000000>").relations[0].0.len(), 10_000_000);
    assert_eq!(presentation(&format!("<{} | x10000x1000>", generators(10_000))).relations[0].0.len(), 2);
    let nested = format!("<a, b | {}ab{}>", "(".repeat(10_000), ")^-1".repeat(10_000));
    assert_eq!(presentation(&nested), presentation("<a, b | ab>"));
}

#[test]
fn a_small_memory_limit_gives_unknown() {
    assert!(matches!(within(4.0, "<a | a^9000000>"), Err(Error::Limit(_))));
    assert_eq!(within(1.0, &format!("<a, b | a^20 {}>", "ab".repeat(50_000))).unwrap().relations[0].0.len(), 100_020);
}
