use super::*;
use crate::error::Error;
use crate::testing::seeded;

fn letters(text: &str) -> Vec<String> {
    let alphabet = read(text).automaton.alphabet;
    alphabet.letters().map(|letter| alphabet.name(letter)).collect()
}

fn jflap(body: &str) -> String {
    format!(
        "\u{feff}<?xml version=\"1.0\"?><!-- <a> --><structure>&#13;\r\n<type>fa</type><automaton>{body}</automaton></structure>"
    )
}

#[test]
fn other_spellings_mean_the_same() {
    for (text, plain) in [
        ("a∨b∪()", "a|b"),
        ("aa, bab", "aa|bab"),
        ("(a+b)*a", "(a|b)*a"),
        ("(a|b)+a", "(a|b)(a|b)*a"),
        ("a^+b? // a remark", "aa*(b|ε)"),
        ("Σ² a^{2} b^0 λ \"\"", "(a|b)(a|b)aa"),
        ("# a remark\r\nInitial: p\r\nfinal = {q}\r\np --a,b--> q; q → p", "(a|b)(a|b)*"),
        ("accept q\np -> q: a | b", "a|b"),
        ("start \"p; 1\"; accept r; \"p; 1\" -ab*-> q -b→ r", "ab*b"),
        ("start p, q; accept p, q; p-a->p; q-b->q", "a*|b*"),
    ] {
        assert_eq!(minimal(&nfa_of(text)), minimal(&nfa_of(plain)), "{text}");
    }
    assert!(read("a+b").notes[0].contains("union") && read("a|b").notes.is_empty());
}

#[test]
fn letters_are_declared_or_sorted() {
    assert_eq!(letters("b*a⁻¹a"), ["a", "a^-1", "b"]);
    assert_eq!(letters("alphabet x1, x12, x\nx12x1"), ["x1", "x12", "x"]);
    assert_eq!(letters("alphabet 1, +\np -+-> q -1-> p"), ["1", "+"]);
    assert!(read("p -a^-1-> q -a-> p").automaton.alphabet.has_inverses());
    let alphabet = read("alphabet x1, x12, x\nx").automaton.alphabet;
    assert_eq!(read_word("x12(x1x)^2", &alphabet, &mut budget()).unwrap(), [1, 0, 2, 0, 2].map(Letter));
}

#[test]
fn any_character_but_a_sign_can_be_a_letter_of_a_request() {
    let input = Input::read_request("+, \"λ?^", Some("+, \"λ?^"), &mut budget()).unwrap();
    assert!(accepts(&input.automaton.to_nfa(&mut budget()).unwrap(), &[0, 1, 2, 3, 4, 5, 6].map(Letter)));
    assert!(Input::read_request("a", Some("a*"), &mut budget()).is_err());
}

#[test]
fn faults_are_pointed_at() {
    for (text, position, part) in [
        ("a(b(a)", (1, 2), "never closed"),
        ("ab)", (1, 3), "closes nothing"),
        ("a||b", (1, 3), "each side"),
        ("(a|)", (1, 3), "each side"),
        ("a|*", (1, 3), "must follow"),
        ("a^n", (1, 2), "exponent"),
        ("a&b", (1, 2), "no meaning"),
        ("alphabet a, b\nabc", (2, 3), "not in the alphabet"),
        ("a\nb", (2, 1), "one line"),
        ("start p\r\np -a->", (2, 7), "state is missing"),
        ("start p\np a q", (2, 1), "Write an arrow"),
        ("p a -> q", (1, 3), "Write an arrow"),
        ("p -\"a-> q\nstart p", (1, 1), "Write an arrow"),
        ("<structure><type>pda</type></structure>", (1, 13), "pushdown"),
        ("<structure><type>fa</type>", (1, 2), "never closed"),
        ("<structure><type>fa</typo>", (1, 22), "does not match"),
        ("<structure><type>&fa;</type>", (1, 18), "XML character"),
        ("<html></html>", (1, 1), "not a JFLAP file"),
        ("<a, b | ab = ba>", (1, 3), "not the XML"),
        ("<structure><type>fa</type><transition><from>7</from></transition></structure>", (1, 40), "id of a state"),
    ] {
        let Err(Error::Input(fault)) = Input::read(text, None, &mut budget()) else { panic!("{text} was read") };
        assert!(fault.position() == Some(position) && fault.message.contains(part), "{text}: {fault:?}");
    }
}

#[test]
fn a_jflap_file_opens_with_its_names_words_and_ranges() {
    let input = read(&jflap(
        "<state id='4' name=\"in &amp; out\"><x>1.0</x><initial/></state><state id=\"9\"><final /></state>\
         <transition><from>4</from><to> 9 </to><read>a&lt;</read></transition>\
         <transition><from>9</from><to>4</to><read/></transition>\
         <transition><from>9</from><to>9</to><read>[0-2]</read></transition>",
    ));
    let expected = "alphabet 0, 1, 2, \"<\", a\nstart \"in & out\"\naccept q9\n\
                    \"in & out\" -a\"<\"-> q9\nq9 -ε-> \"in & out\"\nq9 -0, 1, 2-> q9\n";
    assert_eq!((input.source, input.automaton.to_arrows().as_str()), (Source::Jflap, expected));
    assert_eq!(read(expected).automaton.to_arrows(), expected);
}

#[test]
fn long_letters_are_saved_as_single_characters() {
    let automaton = read("alphabet A, x1\nstart p; accept q; p -x1-> q -A-> q").automaton;
    let nfa = automaton.to_nfa(&mut budget()).unwrap();
    let file = nfa.to_jflap(&automaton.alphabet, &|state| state.0.to_string(), &mut budget()).unwrap();
    assert!(file.contains("B is x1"));
    assert_eq!(read(&file).automaton.to_arrows(), "alphabet A, B\nstart 0\naccept 1\n0 -B-> 1\n1 -A-> 1\n");
}

#[test]
fn deep_nesting_needs_no_stack() {
    let depth = 10_000;
    let text = format!("{}a{}", "(".repeat(depth), ")*".repeat(depth));
    let Input { automaton, source: Source::Expression(expression), .. } = read(&text) else { panic!() };
    let thompson = Thompson::of_expression(&automaton.terms, expression, 1, &mut budget()).unwrap();
    assert_eq!(minimal(&thompson.nfa).accepting, [true]);
    let deeper = Input::read(&format!("({text})"), None, &mut budget());
    assert!(matches!(deeper, Err(Error::Input(fault)) if fault.position() == Some((1, depth + 1))));
    assert_eq!(automaton.to_input(expression).matches('*').count(), depth);
    assert_eq!(read(&jflap(&("<a>".repeat(depth) + &"</a>".repeat(depth)))).automaton.names.len(), 0);
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn what_is_written_reads_back(
        nfa in automata(),
        names in prop::collection::btree_set("[a1 \"\\\\>;/#,ε*^:λ-]{1,3}|start|a\\^-1", 7),
    ) {
        let names: Vec<String> = names.into_iter().collect();
        let (alphabet, name) = (Alphabet::new(names[5..].to_vec(), false), |state: State| names[state.index()].clone());
        let text = nfa.to_named_arrows(&alphabet, &name);
        let again = read(&text).automaton;
        prop_assert_eq!((&again.names[..], letters(&text)), (&names[..nfa.state_count()], names[5..].to_vec()));
        prop_assert_eq!(minimal(&again.to_nfa(&mut budget()).unwrap()), minimal(&nfa), "{}", text);
        prop_assert_eq!(minimal(&nfa_of(&nfa.to_jflap(&super::alphabet(), &name, &mut budget()).unwrap())), minimal(&nfa));
    }

    #[test]
    fn no_text_makes_the_reader_panic(text in "([ab()|*+^2ε²\"\\\\,;:#\n <>/&={}é.$!Σφ'\\[\\]-]|->|start |alphabet |⁻¹|<!--|\\\\text|DFA\\(input_symbols=|a b\n\\*a a){0,14}") {
        let lines = text.split('\n').count();
        for outcome in [Input::read(&text, None, &mut budget()).err(), read_substitution(&text, None, None, &mut budget()).err()] {
            if let Some(Error::Input(fault)) = outcome {
                prop_assert!(fault.position().is_none_or(|(line, _)| line <= lines));
            }
        }
    }
}
