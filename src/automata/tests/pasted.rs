//! Expressions and automata as books, course pages and other programs write them.

use super::*;
use crate::error::Error;

/// The letters in the order of a dictionary, and the minimal automaton over them.
fn meaning(text: &str) -> (Vec<String>, Dfa) {
    let automaton = read(text).automaton;
    let alphabet = &automaton.alphabet;
    let mut names: Vec<String> = alphabet.letters().map(|letter| alphabet.name(letter)).collect();
    names.sort();
    let mut nfa = automaton.to_nfa(&mut budget()).unwrap();
    for arrow in &mut nfa.arrows {
        arrow.letter = arrow.letter.map(|x| Letter::new(names.binary_search(&alphabet.name(x)).unwrap()));
    }
    (names, minimal(&nfa))
}

fn assert_same(cases: &[(&str, &str)]) {
    for (text, plain) in cases {
        assert_eq!(meaning(text), meaning(plain), "{text}");
    }
}

fn assert_refused(cases: &[(&str, (usize, usize), &str)]) {
    for (text, position, part) in cases {
        let Err(Error::Input(fault)) = Input::read(text, None, &mut budget()) else { panic!("{text} was read") };
        assert!(fault.position() == Some(*position) && fault.message.contains(part), "{text}: {fault:?}");
    }
}

#[test]
fn what_looks_like_a_sign_is_that_sign_unless_it_is_a_letter() {
    for empty_word in "Λ𝜀ɛ𝜖𝛆𝜆𝛬є∈!".chars() {
        assert_same(&[(&format!("ab+{empty_word}"), "ab|ε"), (&format!("p -{empty_word}-> q -a-> r; accept r"), "a")]);
    }
    for empty_set in "φϕΦ𝜙𝜑ø⌀".chars() {
        assert_same(&[(&format!("a{empty_set}∪b"), "a∅|b")]);
    }
    assert_same(&[
        ("alphabet φ, Λ\nφΛ*", "\"φ\"\"Λ\"*"),
        ("(φψ)*", "(\"φ\"ψ)*"),
        ("(𝑎∪𝑏)∗𝟏", "(a|b)*1"),
        ("alphabet 0, 1\n(0 U 1)1 U epsilon", "(0|1)1|ε"),
    ]);
    assert!(read("a|Λ").notes[0].contains("empty word") && read("a|epsilon").notes[0].contains("letter by letter"));
}

#[test]
fn any_letter_means_all_the_letters_wherever_they_stand() {
    assert_same(&[
        ("accept q; p -Σ-> q -a-> q -b-> q", "(a|b)(a|b)*"),
        ("Σ = {0, 1}\n(ΣΣ)*", "((0|1)(0|1))*"),
        ("[^a]ab", "bab"),
    ]);
    assert_refused(&[("(ΣΣ)*", (1, 2), "alphabet"), (".*", (1, 1), "alphabet"), ("p -Σ-> p", (1, 4), "alphabet")]);
    assert!(read("Σ*a").notes[0].contains("{a}"));
}

#[test]
fn latex_means_what_it_prints() {
    assert_same(&[
        (r"$(x \cup y)^* x \cup \varepsilon$", "(x|y)*x|ε"),
        (r"\left( 0 + 1 \right)^{\ast} \cdot 0\,1^{+}\;0", "(0|1)*011*0"),
        (r"\(\{a, b\}^\star \circ \{ab\}\)", "(a|b)*ab"),
        ("$$\n\\mathtt{ab}^* \\mid \\varnothing\n$$", "ab*"),
        (r"$0^21^{10}$.", "001^10"),
        (r"(0 $\cup$ 1)$^*$", "(0|1)*"),
        (r"$\left[a + b\right]^* \Lambda$", "(a|b)*"),
        ("0∘1^{*}∘0", "01*0"),
        (r"a\epsilonb^12", "ab^{12}"),
    ]);
    assert_refused(&[
        (r"$a^* \cap b$", (1, 6), "intersections"),
        (r"$a \cdots b$", (1, 4), "no meaning"),
        ("(a]", (1, 3), "another kind"),
        ("a$", (1, 2), "no meaning"),
    ]);
}

#[test]
fn the_other_signs_show_whether_a_book_or_a_program_is_meant() {
    assert_same(&[
        ("[xy]*z", "(x|y)*z"),
        ("[a-c0,1]", "a|b|c|0|1"),
        ("[xy]+z", "(x|y)(x|y)*z"),
        ("[+-]?[0-1]+", "(\"+\"|\"-\"|ε)(0|1)(0|1)*"),
        ("alphabet a, b, c\n[b-z][^b]", "(b|c)(a|c)"),
        ("alphabet x, y\nx.*", "x(x|y)*"),
        ("a.b", "a(a|b)b"),
        ("a+.b", "aa*(a|b)b"),
        ("^(?:ab){2,3}c{2}d{1,}$", "abab(ab|ε)ccdd*"),
        (r"a\.\+b", "a\".\"\"+\"b"),
        ("(a+b)*.a.b", "(a|b)*ab"),
        ("a*.b*", "a*b*"),
        ("[(a+b)c]* + [a+b]", "((a|b)c)*|a|b"),
        ("{0,1}*1{0,1}{00,11}", "(0|1)*1(0|1)(00|11)"),
    ]);
    assert_refused(&[
        ("01{0,1}", (1, 3), "set of words or a number"),
        ("[z-a]", (1, 2), "backwards"),
        ("alphabet a\n[ab]", (2, 3), "not in the alphabet"),
        ("1+2+...+9", (1, 5), "filled in"),
        ("!a", (1, 1), "complement"),
    ]);
}

#[test]
fn tables_are_read_however_they_are_ruled() {
    for table in [
        "     0 1\n->A  B A\n  B  B C\n *C  B A",
        "δ | 0  1\n--+-----\n→ A | B  A\n  B | B  C\n* C | B  A",
        "Present state   Input 0   Input 1\nA (start)  B  A\nB  B  C\nC*  B  A",
        "State\tInput\n\t0\t1\n→q₀\tq₁\tq₀\nq₁\tq₁\tq₂\n*q₂\tq₁\tq₀",
        "Here is the table:\n   0 1\n→1 2 1\n2 2 3\n3F 2 1",
        "Present State | Next state for Input 0 | Next State of Input 1\n→1 | 2 | 1\n2 | 2 | 3\n3 F | 2 | 1",
        "state,0,1\n>a,b,a\nb,b,c\n*c,b,a",
        "| State | 0 | 1 |\n|:--|---|---|\n| **→ q0** | q1 | q0 |\n| q1 | q1 | q2 |\n| \\*q2 | q1 | q0 |",
        "| | q | δ(q, 1) | δ(q, 0) | Accept? |\n|-|-|-|-|-|\n| | $q_1$ | $q_2$ | $q_1$ | no |\n| → | $q_0$ | $q_0$ | $q_1$ | no |\n| | $q_2$ | $q_0$ | $q_1$ | yes |",
        "+---+---+---+\n|   | 0 | 1 |\n+---+---+---+\n| 2 | 2 | 3 |\n| 1 | 2 | 1 |\n| 3 | 2 | 1 |\nStart state: 1\nF = {3}",
        "   0  1\n->p  {p, q}  {p}\n  q  ∅  {r}\n *r  -  φ",
        "States 0 1 ε\n->s - - p\np p, q p -\nq - r -\nr - - -\naccept r",
        "| | 0 | 1 | ε |\n| ->p | p, q | p | |\n| q | | r | |\n| *r | | | |",
        "   0  1\n->{p}  {p,q}  {p}\n{p,q}  {q,p}  {p,r}\n*{p,r}  {p,q}  {p}",
        "\\begin{tabular}{r||c|c}\n & 0 & 1 \\\\ \\hline\n$\\rightarrow q_0$ & $\\{q_0, q_{1}\\}$ & $\\{q_0\\}$ \\\\\n$q_1$ & $\\emptyset$ & $\\{q_2\\}$ \\\\\n$\\ast q_2$ & & \\\\ \\hline\n\\end{tabular}",
        r"$$\begin{array}{c|cc} \delta & \mathtt{0} & \mathtt{1} \\ \hline \to A & B & A \\ B & B & C \\ C^* & B & A \end{array}$$",
    ] {
        assert_same(&[(table, "(0|1)*01")]);
        assert_eq!(Input::read_request(table, Some("01"), &mut budget()).unwrap().source, Source::Table);
    }
    assert_same(&[("| | a |\n| ->*p | q |\n| q | p |", "(aa)*"), ("  a,b\n↔p q\nq p", "((a|b)(a|b))*")]);
    assert_refused(&[
        ("  0 1\n->A B A\n*B B D", (3, 6), "D has no row"),
        ("  0 1\n->A B A\n*B B", (3, 1), "one entry for each"),
        ("  0 1\n->A B A\nB B A", (1, 3), "accepts"),
        ("  0 0\n->A A A\n*B A A", (1, 5), "another column"),
        ("  0 1\n->A A A\n*A A A", (3, 1), "a row already"),
        ("  a b c\n->A B A\n*B B A", (1, 3), "more letters"),
    ]);
}

fn jflap_arrow(label: &str) -> String {
    format!(
        "<structure><type>fa</type><state id='0'><initial/></state><state id='1'><final/></state>\n\
         <transition><from>0</from><to>1</to><read>{label}</read></transition></structure>"
    )
}

#[test]
fn jflap_files_mean_what_they_mean_in_jflap() {
    let expression = |text| format!("<structure><type>re</type><expression>{text}</expression></structure>");
    let state = |id| format!("<name>s{id}</name><id>{id}</id>");
    let arrow =
        |from, input, to| format!("<fsa_trans>{input}<from>{}</from><to>{}</to></fsa_trans>", state(from), state(to));
    let version_8 = format!(
        "<structure type='editor_panel'><structure type='transition_graph'><structure mode='Custom mode' type='fsa'>\
         <structure type='transition_set'>{}</structure><structure type='start_state'><state>{}</state></structure>\
         <structure type='input_alph'><symbol>if</symbol><symbol>i</symbol><symbol>z</symbol></structure>\
         <structure type='state_set'><state>{zero}</state><state>{seven}</state></structure>\
         <structure type='final_states'><state>{zero}</state></structure></structure>\
         <state_point_map><state_point><state>0</state></state_point></state_point_map></structure></structure>",
        arrow(7, "<input>ifi</input>", 0) + &arrow(0, "<input/>", 7),
        state(7),
        zero = state(0),
        seven = state(7),
    );
    assert_same(&[
        (&jflap_arrow("[0,1]"), "0|1"),
        (&jflap_arrow("[a-cA-C]"), "a|b|c"),
        (&expression("(a+!)b*+c|"), "(a|ε)b*|c\"|\""),
        (&version_8, "alphabet i, if, z\n(if i)^+"),
        ("<structure type='regex'><structure type='exp'><exp>a+λ</exp></structure></structure>", "a|ε"),
    ]);
    assert!(read(&jflap_arrow("[a-cA-C]")).notes[0].contains("from a to c"));
    assert_refused(&[
        (&jflap_arrow("[01]"), (2, 38), "this is none"),
        ("<structure type='editor_panel'><structure type='pda'/></structure>", (1, 33), "pushdown"),
    ]);
}

#[test]
fn a_saved_file_has_no_label_that_jflap_cannot_read() {
    let automaton = read("accept q; p -\"[\"-> q -\"]\"-> q -\"\u{1}\"-> q").automaton;
    let nfa = automaton.to_nfa(&mut budget()).unwrap();
    let file = nfa.to_jflap(&automaton.alphabet, &|state| state.0.to_string(), &mut budget()).unwrap();
    assert!(file.contains("B is [") && !file.contains("<read>[") && !file.contains("&#1;"));
    assert_same(&[(&file, "B(A|\"]\")*"), (&jflap_arrow("["), "\"[\"")]);
}

#[test]
fn automata_lib_is_understood_or_refused() {
    const PARTS: &str = "input_symbols={'a'}, transitions={0: {'a': 1}, 1: {'a': 0}}, initial_state=0";
    let typed = "from automata.fa.nfa import NFA\n'''NFA(…)'''\nq = 'q0'\nsymbols = set('ab')  # it's two\n\
                 nfa = NFA(\n  states={q, \"q1\"},\n  input_symbols=symbols,\n  transitions={\n    q: {'a': {q}, '': {'q1'}},\n    \
                 'q1': {'b': {'q1'}, 'a': set()},\n  },\n  initial_state=q,\n  final_states={'q1'},\n)\nprint(nfa.accepts_input('ab'))";
    let printed = ">>> DFA(states=frozenset({frozenset({1, 2}), (0, 'x')}), input_symbols=frozenset({'a'}), transitions=\
                   frozendict.frozendict({(0, 'x'): frozendict({'a': frozenset({2, 1})})}), initial_state=(0, 'x'), \
                   final_states={frozenset({1, 2})}, allow_partial=True)";
    let generalised = "GNFA(states={0, 1, 2}, input_symbols={'a', 'b'}, initial_state=0, final_state=2,\n\
                       transitions={0: {1: '', 2: None}, 1: {1: 'ab', 2: 'a|()'}})";
    assert_same(&[
        (typed, "a*b*"),
        (printed, "a"),
        ("DFA.from_nfa(NFA.from_regex('a*b'))", "a*b"),
        (generalised, "(ab)*(a|ε)"),
        (&format!("d = DFA(states={{0, 1}}, {PARTS}, final_states={{1}}).minify()\nd = d.minify()"), "a(aa)*"),
        ("NFA.from_regex('a+b.', input_symbols={'a', 'b', 'c'})", "aa*b(a|b|c)"),
    ]);
    let call = format!("DFA(states={{0, 1}},\n{PARTS},\nfinal_states=f)");
    assert_refused(&[
        (&format!("f = {{1}}\n~{call}"), (2, 1), "may change"),
        (&format!("f = {{1}}\n{call}.complement()"), (4, 16), "may change"),
        (&format!("f = {{1}}\nd = {call}\nd = ~d"), (5, 1), "may change"),
        (&format!("f = {{1}}\nf.add(0)\n{call}"), (5, 14), "written out"),
        (&format!("f = {{1}}\nif x:\n  f = {{0}}\n{call}"), (6, 14), "written out"),
        (&format!("f = {{7}}\n{call}"), (1, 6), "not among the states"),
        (&format!("f = {{1}}\n{call}\n{call}"), (5, 1), "second automaton"),
    ]);
}

#[test]
fn a_request_is_one_expression_if_it_can_be_and_otherwise_any_input() {
    let states = |text, alphabet| {
        let automaton = Input::read_request(text, alphabet, &mut budget()).unwrap().automaton;
        minimal(&automaton.to_nfa(&mut budget()).unwrap()).state_count()
    };
    assert_eq!(states("a\nb", None), 4);
    assert_eq!(states("a*|b|a\nb*|a|b", None), states("a*|b|ab*", None));
    assert_eq!(states("final", None), 7);
    assert_eq!(states("<a->", Some("<a->")), 6);
    assert_eq!(states("alphabet a, b\na*", None), 2);
    assert_eq!(states("accept p\np -a-> p", None), 1);
    assert_eq!(states("accept p\np -a-> p", Some("ab")), 2);
    assert_eq!(states("Σ*", Some("")), 1);
}
