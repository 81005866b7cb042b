import type { LabContent } from "../lab";
import { examples, families } from "./examples";
import { lessons } from "./lesson";
import { terms } from "./terms";

export const automata: LabContent = {
  id: "automata",
  title: "Automata",
  inputLabel: "Expression or automaton",
  start: "(a|b)*abb",
  asks: false,
  syntax: [
    ["ab|ba", "$ab$ or $ba$. You can also write ∨ or a comma."],
    ["(ab)*", "$ab$ any number of times, or not at all"],
    ["a^+  a?  a^3", "at least once; at most once; three times"],
    ['ε or ""', "the empty word"],
    ["∅ or ()", "the empty language"],
    ["Σ", "any letter"],
    ["[abc]  [a-z]  [^a]  .", "classes of letters, as in programs. LaTeX can be pasted too."],
    ["alphabet a, b, x1", "an optional line, for letters that are unused or have longer names"],
    ["p -a-> q", "an arrow of an automaton, one to a line"],
    ["p -a, b-> q", "two arrows at once"],
    ["p -> q", "an ε-arrow"],
    ["p -(ab)*-> q", "an arrow with an expression"],
    ["start p", "the start states"],
    ["accept q, r", "the accept states"],
    ["a transition table", "Paste it as text, Markdown or LaTeX, with -> at the start and * before accept states."],
    ["a .jff or .jflap file", "Open a finite automaton or an expression from JFLAP, or paste its text."],
    ["DFA(states=…)", "Paste an automaton of Python’s automata-lib."],
  ],
  examples,
  families,
  terms,
  lessons,
};
