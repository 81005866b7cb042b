//! Every view, declared once. The names of labs, views and parameters are stored in links, so they never change.
//!
//! A view lists the parts of the wasm engine that hold it and the parameters that it reads. One with a title is offered
//! on the page, in this order, under its `group`; `Primary` gives it a tab, and a lab opens on its first tab.

use super::declare::{Entry, Flag, Listing, table};
use super::{automata, elements, enumeration, evidence, groups, inverse, reading, rewriting, teaching, thompson};

table! {
    parts {
        Elements = "elements",
        Demonstrations = "demonstrations",
        Algorithms = "algorithms",
        Evidence = "evidence",
        Groups = "groups",
        Inverse = "inverse",
        Automata = "automata",
        Thompson = "thompson",
    }

    params {
        Arrows = "arrows",
        Base = "base",
        Certificate = "certificate",
        Click = "click",
        Colour = "colour",
        Column = "column",
        Columns = "columns",
        Cosets = "cosets",
        Count = "count",
        Depth = "depth",
        Disc = "disc",
        Drop = "drop",
        Edition = "edition",
        Edits = "edits",
        Effort = "effort",
        Element = "element",
        Exercise = "exercise",
        Extensions = "extensions",
        Factor = "factor",
        Failure = "failure",
        Form = "form",
        Format = "format",
        From = "from",
        I = "i",
        Images = "images",
        Index = "index",
        Label = "label",
        Leaves = "leaves",
        Lemma = "lemma",
        Length = "length",
        Letters = "letters",
        Levels = "levels",
        Map = "map",
        Minimise = "minimise",
        Monoid = "monoid",
        Moves = "moves",
        N = "n",
        Operation = "operation",
        Order = "order",
        Other = "other",
        P = "p",
        Q = "q",
        Question = "question",
        Quotient = "quotient",
        Radius = "radius",
        Relators = "relators",
        Replace = "replace",
        Row = "row",
        Rows = "rows",
        Rule = "rule",
        Rules = "rules",
        Seed = "seed",
        Set = "set",
        Show = "show",
        Side = "side",
        Solid = "solid",
        Start = "start",
        States = "states",
        Steps = "steps",
        Strategy = "strategy",
        Subgroup = "subgroup",
        Target = "target",
        Tool = "tool",
        U = "u",
        V = "v",
        Vary = "vary",
        Wait = "wait",
        Weights = "weights",
        Whole = "whole",
        Word = "word",
    }

    lab "presentations" {
        Cayley = "cayley" => elements::cayley::cayley {
            parts: [Elements], params: [Side, Solid, Arrows, Word, Element, Radius, Disc, Colour, Subgroup, Quotient, Label, Wait, Edition],
            title: "Cayley graph", group: "Elements", flags: [Primary],
            about: "A node for each element, and an arrow for multiplying by each generator.",
        }
        Table = "table" => elements::table::table {
            parts: [Elements], params: [Columns, Show, Element, Colour, Subgroup, Label, Edition],
            title: "Table", group: "Elements", flags: [Primary],
            about: "The product of every two elements, or of every element and generator.",
        }
        NormalForms = "normal-forms" => elements::normal_forms::normal_forms {
            parts: [Algorithms], params: [Word, Element, Wait],
            title: "Normal forms", group: "Elements", flags: [],
            about: "The least word of each element, and of any word that you type.",
        }
        Structure = "structure" => groups::structure::view {
            parts: [Groups], params: [Element, Label],
            title: "Structure", group: "Elements", flags: [],
            about: "A group’s conjugacy classes, orders and centre. A monoid’s Green’s relations, as an egg-box diagram.",
        }
        Isomorphism = "isomorphism" => groups::isomorphism::view {
            parts: [Groups], params: [Other],
            title: "Isomorphism", group: "Names and subgroups", flags: [],
            about: "Which group or monoid this is, and whether it is isomorphic to another.",
        }
        Subgroups = "subgroups" => groups::subgroups::view {
            parts: [Groups], params: [Subgroup, Index, Element, Edition],
            title: "Subgroups", group: "Names and subgroups", flags: [],
            about: "The lattice, with normal subgroups and their quotients. In an infinite group, those of low index.",
        }
        Folding = "folding" => groups::folding::view {
            parts: [Groups], params: [Subgroup, Element],
            title: "Stallings folding", group: "Names and subgroups", flags: [],
            about: "Merges nodes to find the rank, the index and the elements of a subgroup of a free group.",
        }
        NodeMerge = "node-merge" => enumeration::node_merge::view {
            parts: [Demonstrations], params: [Start, Extensions, Edition],
            title: "Node merging", group: "Enumeration", flags: [Primary, Practice],
            about: "Finds a first graph from short words, then merges its nodes until they are the elements.",
        }
        ToddCoxeter = "todd-coxeter" => enumeration::todd_coxeter::view {
            parts: [Algorithms], params: [Strategy, Subgroup, Relators, Show, Rows, Edition],
            title: "Todd–Coxeter", group: "Enumeration", flags: [Primary, Practice],
            about: "Fills in a table of elements or cosets by definitions, deductions and coincidences.",
        }
        Cosets = "cosets" => enumeration::cosets::view {
            parts: [Algorithms], params: [Show, Radius, Subgroup, Element, Cosets, Edition],
            title: "Cosets", group: "Enumeration", flags: [],
            about: "The index of a subgroup, its Schreier graph, and how the generators permute its cosets.",
        }
        KnuthBendix = "knuth-bendix" => rewriting::knuth_bendix::view {
            parts: [Demonstrations], params: [Order, Letters, Weights, Levels, Effort, Steps, Drop, Edition],
            title: "Knuth–Bendix", group: "Rewriting", flags: [Primary, Practice],
            about: "Completes the relations to a confluent system, with a new rule for each overlap that fails.",
        }
        Rules = "rules" => rewriting::rules::view {
            parts: [Algorithms], params: [Order, Letters, Weights, Levels, Effort],
            title: "Complete rules", group: "Rewriting", flags: [],
            about: "The reduced confluent system in an order of your choice, or the rules so far.",
        }
        AnyOrder = "any-order" => rewriting::any_order::view {
            parts: [Algorithms], params: [],
            title: "Find an order", group: "Rewriting", flags: [],
            about: "Searches for an order, and for generators to add, under which completion ends, and shows why it does.",
        }
        Rewrite = "rewrite" => rewriting::rewrite::view {
            parts: [Algorithms], params: [Word, Replace, Rules, Order, Letters, Weights, Levels, Effort],
            title: "Rewrite a word", group: "Rewriting", flags: [],
            about: "Replaces left sides by right sides until the word is irreducible.",
        }
        Confluence = "confluence" => rewriting::confluence::view {
            parts: [Algorithms], params: [Order, Letters, Weights, Levels, Effort],
            title: "Confluence test", group: "Rewriting", flags: [],
            about: "Checks the relations as typed, up to the first overlap that fails.",
        }
        CongruentWords = "congruent-words" => rewriting::congruent::view {
            parts: [Algorithms], params: [U, V],
            title: "Congruent words", group: "Rewriting", flags: [],
            about: "Lists the words equal to a word, the nearest first.",
        }
        Gilman = "gilman" => rewriting::gilman::view {
            parts: [Algorithms], params: [Element, Rules, Order, Letters, Weights, Levels, Effort],
            title: "Gilman’s graph", group: "Irreducible words", flags: [],
            about: "Its paths spell the irreducible words, so they count the elements or show a cycle.",
        }
        WordTree = "word-tree" => rewriting::tree::view {
            parts: [Algorithms], params: [Depth, Element, Rules, Order, Letters, Weights, Levels, Effort],
            title: "Tree of words", group: "Irreducible words", flags: [],
            about: "Every irreducible word, under the word that it extends.",
        }
        Enumerate = "enumerate" => rewriting::enumerate::view {
            parts: [Algorithms], params: [Depth, Rules, Order, Letters, Weights, Levels, Effort],
            title: "DEGLEX and LEX", group: "Irreducible words", flags: [],
            about: "Two ways to list the irreducible words, with the memory that each holds.",
        }
        Growth = "growth" => rewriting::growth::view {
            parts: [Algorithms], params: [Length, Rules, Order, Letters, Weights, Levels, Effort],
            title: "Growth", group: "Irreducible words", flags: [],
            about: "The number of elements of each length: finite, polynomial or exponential.",
        }
        Why = "why" => evidence::verdict::why {
            parts: [Evidence], params: [Lemma, Wait],
            title: "Why this size?", group: "Proofs", flags: [],
            about: "The proof of the verdict, with a certificate to save.",
        }
        Derivation = "derivation" => evidence::derivation::derivation {
            parts: [Evidence], params: [U, V, Lemma, Edition],
            title: "Derivation", group: "Proofs", flags: [],
            about: "How the relations turn one word into another, or why they cannot.",
        }
        RuleOrigin = "rule-origin" => evidence::derivation::rule_origin {
            parts: [Evidence], params: [Rule, Lemma],
            title: "Origin of a rule", group: "Proofs", flags: [],
            about: "How each rule of the completion comes from the relations.",
        }
        VanKampen = "van-kampen" => evidence::van_kampen::view {
            parts: [Evidence], params: [Word, Edition],
            title: "Van Kampen diagram", group: "Proofs", flags: [],
            about: "A word that equals $1$, filled in with relations face by face.",
        }
        Check = "check" => evidence::verdict::check {
            parts: [Evidence], params: [Certificate, Lemma],
            title: "Check a certificate", group: "Proofs", flags: [],
            about: "Replays a saved proof, trusting nothing in it.",
        }
        Tietze = "tietze" => evidence::tietze::view {
            parts: [Evidence], params: [Moves, Edition],
            title: "Tietze moves", group: "Changing the presentation", flags: [],
            about: "Add and remove relations and generators, with a proof for each move.",
        }
        Substitution = "substitution" => evidence::maps::substitution {
            parts: [Evidence], params: [Target, Images],
            title: "Substitution test", group: "Changing the presentation", flags: [],
            about: "Whether a map of the generators gives a homomorphism, and if not, which relation fails.",
        }
        Product = "product" => evidence::maps::product {
            parts: [Evidence], params: [Factor],
            title: "Direct product", group: "Changing the presentation", flags: [],
            about: "A presentation of the product with a second factor.",
        }
        Range = "range" => reading::parameters::range {
            parts: [], params: [Vary, From, Count],
            title: "A range of values", group: "Changing the presentation", flags: [],
            about: "The size and the name for each value of a parameter, such as the n of r^n.",
        }
        Formats = "formats" => reading::formats::view {
            parts: [Algorithms], params: [Format],
            title: "LaTeX, GAP and KBMAG", group: "Changing the presentation", flags: [],
            about: "The presentation as text for a paper or for another program.",
        }
        Variant = "variant" => teaching::variant::of_presentation {
            parts: [Algorithms], params: [Exercise, Seed],
        }
        Marks = "marks" => teaching::marks::view {
            parts: [], params: [],
        }
        Reading = "reading" => reading::summary::view {
            parts: [Elements, Demonstrations, Algorithms, Evidence, Groups], params: [],
        }
        Verdict = "verdict" => elements::verdict::verdict {
            parts: [Elements, Demonstrations, Algorithms, Evidence, Groups], params: [],
        }
        Name = "name" => groups::name::view {
            parts: [Groups], params: [],
        }
        Question = "question" => elements::verdict::question {
            parts: [], params: [U, V],
        }
    }

    lab "inverse" {
        Munn = "munn" => inverse::munn::view {
            parts: [Inverse], params: [U],
            title: "Munn tree", group: "Munn trees", flags: [Primary],
            about: "Read a word letter by letter, and watch its tree grow inside the free group.",
        }
        DrawTree = "draw" => inverse::draw::view {
            parts: [Inverse], params: [U, Click],
            title: "Draw a tree", group: "Munn trees", flags: [],
            about: "Grow a tree by clicking, and read its word.",
        }
        TreeOperations = "operations" => inverse::operations::view {
            parts: [Inverse], params: [Operation, U, V],
            title: "Products and order", group: "Munn trees", flags: [],
            about: "Multiply, invert and order trees in the free inverse monoid, where the relations play no part.",
        }
        Pruning = "pruning" => inverse::pruning::view {
            parts: [Inverse], params: [U, Leaves, Edition],
            title: "Pruning", group: "Positively labelled relators", flags: [Primary, Practice],
            about: "Cut the leaves that the relator can grow back, to reach a canonical form.",
        }
        Flower = "flower" => inverse::flower::view {
            parts: [Algorithms], params: [],
            title: "Flower automaton", group: "Positively labelled relators", flags: [],
            about: "The automaton of the products of the relator's vertices, and its minimal automaton.",
        }
        CompareWords = "compare" => inverse::compare::view {
            parts: [Algorithms], params: [U, V],
            title: "Compare", group: "Any relations", flags: [Primary],
            about: "Decide whether two words are equal, with their trees or automata side by side.",
        }
        Stephen = "stephen" => inverse::stephen::view {
            parts: [Inverse], params: [U],
            title: "Stephen", group: "Any relations", flags: [Primary],
            about: "Stephen's procedure sews the relations on to a Munn tree and folds, one move at a time.",
        }
        Schutzenberger = "schutzenberger" => inverse::schutzenberger::view {
            parts: [Inverse], params: [U, Depth],
            title: "Schützenberger automaton", group: "Any relations", flags: [],
            about: "Where Stephen's procedure leads. For idempotent relators it is drawn inside the free group's tree.",
        }
        Benois = "benois" => inverse::benois::view {
            parts: [Algorithms], params: [U, V],
            title: "Benois", group: "Idempotent relators", flags: [Primary],
            about: "Decide equality in polynomial time, by adding ε-arrows to a finite automaton.",
        }
        Classes = "classes" => inverse::classes::view {
            parts: [Algorithms], params: [U, V],
            title: "Essential classes", group: "Idempotent relators", flags: [],
            about: "The parts of a Munn tree that every equal word must visit.",
        }
        Pushdown = "pushdown" => inverse::pushdown::view {
            parts: [Algorithms], params: [U, V],
            title: "Pushdown automaton", group: "Idempotent relators", flags: [],
            about: "The deterministic machine that accepts the words equal to $u$, run on $v$ with its stack shown.",
        }
        InverseCayley = "cayley" => elements::cayley::cayley {
            parts: [Elements], params: [Side, Solid, Arrows, Word, Element, Radius, Disc, Colour, Subgroup, Quotient, Label, Wait, Edition],
            title: "Cayley graph", group: "Finite inverse monoids", flags: [],
            about: "The elements, with an arrow for each product by a letter.",
        }
        InverseTable = "table" => elements::table::table {
            parts: [Elements], params: [Columns, Show, Element, Colour, Subgroup, Label, Edition],
            title: "Table", group: "Finite inverse monoids", flags: [],
            about: "The multiplication table.",
        }
        InverseStructure = "structure" => groups::structure::view {
            parts: [Groups], params: [Element, Label],
            title: "Structure", group: "Finite inverse monoids", flags: [],
            about: "Green's relations. In an inverse monoid each row and each column of a D-class has one idempotent.",
        }
        InverseNormalForms = "normal-forms" => elements::normal_forms::normal_forms {
            parts: [Algorithms], params: [Word, Element, Wait],
        }
        InverseFormats = "formats" => reading::formats::view {
            parts: [Algorithms], params: [Format],
        }
        InverseVariant = "variant" => teaching::variant::of_word {
            parts: [Algorithms], params: [Exercise, Seed, U],
        }
        InverseReading = "reading" => reading::summary::view {
            parts: [Inverse, Elements, Algorithms, Groups], params: [],
        }
        InverseVerdict = "verdict" => elements::verdict::verdict {
            parts: [Inverse, Elements, Algorithms, Groups], params: [],
        }
        InverseName = "name" => groups::name::view {
            parts: [Groups], params: [],
        }
        InverseQuestion = "question" => elements::verdict::question {
            parts: [Inverse], params: [U, V],
        }
    }

    lab "automata" {
        Automaton = "automaton" => automata::overview::automaton {
            parts: [Automata], params: [Form, Failure],
            title: "Automaton", group: "The automaton", flags: [Primary],
            about: "The automaton as typed, made deterministic, or minimal.",
        }
        Run = "run" => automata::run::view {
            parts: [Automata], params: [Word, Form],
            title: "Run a word", group: "The automaton", flags: [Primary],
            about: "Reads a word letter by letter, with all the states that the automaton can be in.",
        }
        DrawAutomaton = "draw" => automata::draw::view {
            parts: [Automata], params: [Tool, Label, From],
            title: "Draw", group: "The automaton", flags: [],
            about: "Add states and arrows by clicking. The text follows.",
        }
        Nfa = "nfa" => automata::thompson::view {
            parts: [Automata], params: [],
            title: "Expression to automaton", group: "Constructions", flags: [],
            about: "Thompson's construction builds an automaton for each part of an expression.",
        }
        Subsets = "subsets" => automata::subsets::view {
            parts: [Automata], params: [Start, Edition],
            title: "Subsets", group: "Constructions", flags: [Primary, Practice],
            about: "The subset construction makes an automaton deterministic, with sets of states as its states.",
        }
        Trim = "trim" => automata::trim::view {
            parts: [Automata], params: [],
            title: "Useless states", group: "Constructions", flags: [],
            about: "Finds the states that no word reaches, and those from which none is accepted.",
        }
        Minimise = "minimise" => automata::minimise::view {
            parts: [Automata], params: [Start, States, Edition],
            title: "Minimise", group: "Constructions", flags: [Primary],
            about: "Splits the states into classes that no suffix tells apart, and merges each class.",
        }
        Expression = "expression" => automata::eliminate::view {
            parts: [Automata], params: [Order],
            title: "Automaton to expression", group: "Constructions", flags: [],
            about: "Eliminates states until one arrow carries an expression for the language.",
        }
        Words = "words" => automata::overview::words {
            parts: [Automata], params: [Count],
            title: "Words", group: "The language", flags: [],
            about: "Whether the language is empty, finite or infinite, and its first words.",
        }
        Suffixes = "suffixes" => automata::nerode::view {
            parts: [Automata], params: [U, V],
            title: "Myhill–Nerode", group: "The language", flags: [],
            about: "A shortest suffix that tells two words, or two states, apart.",
        }
        Pump = "pump" => automata::pump::view {
            parts: [Automata], params: [Word, I],
            title: "Pumping", group: "The language", flags: [],
            about: "Splits a word as $uvw$ at its first loop, and repeats $v$.",
        }
        LanguageOperations = "operations" => automata::operations::view {
            parts: [Automata], params: [Operation, Other, Map, Minimise],
            title: "Operations", group: "The language", flags: [],
            about: "Union, complement, star, reversal, prefixes, homomorphisms, ideals and more, each by its construction.",
        }
        CompareLanguages = "compare" => automata::compare::view {
            parts: [Automata], params: [Other],
            title: "Compare", group: "The language", flags: [],
            about: "Whether two languages are equal, or else a shortest word that is in just one.",
        }
        Monoid = "monoid" => automata::monoid::view {
            parts: [Automata], params: [Monoid, Element],
            title: "Monoid", group: "The language", flags: [Primary],
            about: "The syntactic monoid or the transition monoid, and whether the language is star-free.",
        }
        AutomataVariant = "variant" => teaching::variant::of_automaton {
            parts: [Automata], params: [Exercise, Seed],
        }
        AutomataReading = "reading" => automata::overview::reading {
            parts: [Automata], params: [],
        }
        AutomataVerdict = "verdict" => automata::overview::verdict {
            parts: [Automata], params: [],
        }
    }

    lab "thompson" {
        Element = "element" => thompson::element::view {
            parts: [Thompson], params: [Element, Show, Edits],
            title: "Element", group: "One element", flags: [Primary],
            about: "The table, the pair of prefix trees and the map of the unit interval, with rows to split and join.",
        }
        Palette = "palette" => thompson::palette::view {
            parts: [Thompson], params: [Element, Set],
            title: "Palette", group: "One element", flags: [Primary],
            about: "The elements that have names already: generators, transpositions, and Thompson’s $F$, $T$ and $V$.",
        }
        Apply = "apply" => thompson::apply::view {
            parts: [Thompson], params: [Element, Word],
            title: "Apply to a word", group: "One element", flags: [],
            about: "Runs a product on a word, factor by factor, from the right.",
        }
        Classify = "classify" => thompson::classify::view {
            parts: [Thompson], params: [Element],
            title: "Classify", group: "One element", flags: [],
            about: "Injective, total or surjective; its monoids and its D-class; its sum in the Cuntz algebra.",
        }
        Compose = "compose" => thompson::compose::composition {
            parts: [Thompson], params: [Element, Show],
            title: "Compose", group: "Products", flags: [Primary],
            about: "Multiplies tables through a common refinement, and then extends the result.",
        }
        Extend = "extend" => thompson::compose::extension {
            parts: [Thompson], params: [Element, Edits],
            title: "Extend", group: "Products", flags: [],
            about: "Joins rows until the table is the maximal essential extension.",
        }
        Factor = "factor" => thompson::factor::view {
            parts: [Thompson], params: [Element],
            title: "Factor", group: "Products", flags: [Primary],
            about: "Writes an element as a product of generators, and multiplies them back.",
        }
        Equal = "equal" => thompson::equal::view {
            parts: [Thompson], params: [U, V],
            title: "Word problem", group: "The word problem", flags: [Primary],
            about: "Decides whether two products are equal, with one acyclic automaton for each and no table.",
        }
        Preimages = "preimages" => thompson::preimages::view {
            parts: [Thompson], params: [U, V],
            title: "Image codes", group: "The word problem", flags: [],
            about: "Birget’s method, repaired: list the outputs, then compare the automata of their preimages.",
        }
        Powers = "growth" => thompson::growth::view {
            parts: [Thompson], params: [Base, N],
            title: "Table and automaton", group: "The word problem", flags: [],
            about: "Plots the size of the table against the size of the automaton, for the powers of an element.",
        }
        Codes = "codes" => thompson::codes::view {
            parts: [Thompson], params: [Question, P, Q],
            title: "Prefix codes", group: "Prefix codes", flags: [],
            about: "Tests and saturates a code, and intersects the right ideals of two.",
        }
        ThompsonReading = "reading" => thompson::summary::reading {
            parts: [Thompson], params: [],
        }
        ThompsonVerdict = "verdict" => thompson::summary::verdict {
            parts: [Thompson], params: [Element],
        }
    }
}
