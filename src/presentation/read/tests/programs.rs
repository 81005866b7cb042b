use super::{check_errors, check_notes, check_readings};

#[test]
fn every_program_gives_the_same_group() {
    let forms = [
        r#"F := FreeGroup("a","b");; G := F / [F.1^2, (a*b)^-3];"#,
        r#"G := FreeGroup(["a", "b"]) / [a^2, (a*b)^-3];"#,
        "A title (of sorts)\nF:=FreeGroup(“a”,“b”);;b:=F.1;;a:=F.(2);;n:=3;\nG:=F/[b^2,(b*\na)^-n]",
        "gap> f := FreeGroup(\"a\", \"b\");\n<free group on the generators [ a, b ]>\ngap> g := GeneratorsOfGroup(f);\n\
         [ a, b ]\ngap> r := [g[1]^2,\n> (g[1]*f.b)^-3];\n[ a^2, (b^-1*a^-1)^3 ]\ngap> f := f / r;;\ngap> Size(f);\ninfinity",
        r#"F := FreeGroup("a","b"); r := []; w := a*b; Add(r, a^2); Append(r, [Inverse(w)^3]); Length(r); G := F/r;"#,
        r#"F := FreeGroup("a","b"); b := F.1; AssignGeneratorVariables(F); G := F / [[a^2, One(F)], (a*b)^-3];"#,
        r#"F := FreeGroup("a","b"); r := ParseRelators([a, b], "a2, (BA)^3"); G := FactorGroupFpGroupByRels(F, r);"#,
        "G<x,y> := Group< a, b | a^2 = Id(G),\n (a*b)^-3\n>; /* a\ncomment */ Order(G);",
        "> F<a,b> := FreeGroup(2);\n> G<x,y>, phi := quo< F | F.1^2 = F!1,\n>   (a*b)^-3 >;\n> #G;\n0",
        "F<a,b> := FreeGroup(2); R := {a^2, (a*b)^-3}; G := quo< F | R >;",
        "sage: F.<a,b> = FreeGroup()\nsage: G = F / [a^2,\n....: (a*b)^-3]; G\nFinitely presented group < a, b | a^2 >",
        "F = FreeGroup('a, b')\nx, y = F.gens()\nr = [F.0^2]\nr.append(F([1, 2])^-3)\nG = F.quotient(r)",
        "F = FreeGroup(2, names=['a', 'b']); F.inject_variables()\nG = F / (a**2, (a*b).inverse()^3)",
        ">>> from sympy.combinatorics import (free_group,\n...   FpGroup)\n>>> F, x, y = free_group('a b')\n\
         >>> G = FpGroup(F, [x**2, (x*y)**-3])\n>>> G.order()\noo",
        "_RWS := rec(isRWS := true, generatorOrder := [a,A,b,b^-1], inverses := [A,a,b^-1,b], weight := [1,1,1,1],\n\
         equations := [[a^2,IdWord], [(b^-1*A)^3, IdWord]]);",
        "Gr: ab;\nRel: a;\nRel: a2;\nAdd Rel: (b-a^-)3;\nNo Rel: 0;\nWo: 10M; Hard; Mess: 1000;\nEnd;",
        "julia> F = free_group(:a, :b)\nFree group of rank 2\n\njulia> x, y = gens(F)\n2-element Vector{FPGroupElem}:\n a\n b\n\n\
         julia> G, _ = quo(F, [x^2,\n       inv(x*y)^3])\n(Finitely presented group, Hom: F -> G)\n\njulia> order(G)\nERROR: infinite",
        "using Oscar\nF = @free_group(\"a\", \"b\")\nr = [F[1]^2]\npush!(r, (a*gen(F, 2))^-3) #= two\nlines =#\nG = quo(F, r)[1]\n\
         for g in gens(G)\n  println(order(g))\nend",
        r#"F := FreeGroup("a","b");; G := F / [a^2];; rels := [(G.1*G.2)^-3];; G := G / rels;; G := SimplifiedFpGroup(G);"#,
        r#"F := FreeGroup("a","b");; G := F / [a];; G := F / [a^2];; H := G / [(a*b)^-3];; Size(H); Size(H / Centre(H));"#,
        r#"F := FreeGroup("a","b"); r := [a, b]; s := r; s[1] := a^(7 mod 5); Remove(r); Add(s, (a*b)^(1-2^2)); G := F / r;"#,
        r#"F := FreeGroup("a","b"); Size(F / Concatenation(List([1..1], i -> F.(i)^2), [Product([a, b])^-3]));"#,
        r#"F := FreeGroup("a","b"); g := GeneratorsOfMonoid(F); G := F / [g[2]^2, (g[3]*g[1])^3];"#,
        "F := FreeGroup(\"a\",\"b\");\nG := F / [a^2, (a*b)^-3];\nshow := function(H) local n; n := Size(H); Print(n, \"#\\n\"); end;\n\
         for N in LowIndexSubgroups(G, 3) do\n if IsNormal(G, N) then show(G / N); fi;\nod;",
        "gap> G := F / [a^2, (a*b)^-3];\n<fp group on the generators [ a, b ]>\ngap> Size(G);\n\
         Error, too many cosets\n called from\nEnumerate( gens, rels ) at lib/file.gi:10\n\
         type 'return;' to go on,\ntype 'limit := 0; return;' to go on for ever\nbrk> quit;",
        "G<a,b> := Group< a, b | a^2 >; #G; G := AddRelation(G, (a*b)^-3 = Id(G));",
        "F<a,b> := FreeGroup(2); R := [a^2]; S := R; Append(~S, b); R cat:= [($.1*b)^-3]; G := quo< F | R >;\n\
         for i in [1..3] do print i; end for;",
        "F<a,b> := FreeGroup(2); G := quo< F | [x^2 : x in [a]], (a*b)^-3 >;",
        "G := Group< a, b | aa, (ab)^-3 >;",
        "F.<a,b> = FreeGroup()\nG = F / [[1, 1], F([-2, -1] * 3)]",
        "F, *g = free_group('a, b')\nn = 9 // 2 % 3\nn += 1\nr = s = None\nr = [x**n for x in [g[0]]]\ns = r\n'''\nr.append(g[1])\n'''\n\
         s += [(g[0]*g[-1])**-3]\nif __name__ == '__main__':\n    G = FpGroup(F, r)\n    for x in G.relators:\n        print(f'# {x}')",
        "Group Name: it; GROUP: ab\nRelators: aa,\n (B\nA)3\nSubgroup: a;\nEnd",
    ];
    check_readings(&forms.map(|form| (form, "group ⟨a, b | a^2 = 1, (b^-1 a^-1)^3 = 1⟩")));
}

#[test]
fn names_and_kinds_are_each_program_s_own() {
    check_readings(&[
        ("F := FreeGroup(2);", "group ⟨f1, f2 | ⟩"),
        ("\u{1b}[1;34mgap>\u{1b}[0m F := FreeGroup(2); G := F / [GeneratorsOfGroup(F)[2]];", "group ⟨f1, f2 | f2 = 1⟩"),
        ("F = FreeGroup(2)\nG = F / [F.gens()[0]]", "group ⟨x0, x1 | x0 = 1⟩"),
        ("Gr: 2; Rel: 1^2 2, (1 -2)2, [1,2];", "group ⟨x1, x2 | x1^2 x2 = 1, x1 x2^-1 x2 = 1, x1^-1 x2^-1 x1 x2 = 1⟩"),
        (
            "rec(generatorOrder := [a,a^-1,b], inverses := [a^-1,a,], equations := [[a^-2,b]])",
            "monoid ⟨a, a', b | a a' = 1, a' a = 1, a'^2 = b⟩",
        ),
        ("F := FreeMonoid(1); g := GeneratorsOfSemigroup(F); M := F / [[g[2]^2, g[1]]];", "monoid ⟨m1 | m1^2 = 1⟩"),
        (
            "p = Presentation('a')\nn = 2\nn *= 2\nw = 'a' * n\np.rules += [w, 'a']\nprint(p.rules)",
            "semigroup ⟨a | a^4 = a⟩",
        ),
        ("G<a,b> := Group< a, b | (a, b) >;", "group ⟨a, b | a^-1 b^-1 a b = 1⟩"),
        ("F<a,b> := FreeGroup(2); G := quo< F | [a^2, b] >;", "group ⟨a, b | a^2 = 1, b = 1⟩"),
        (r#"F := FreeSemigroup(2, "x"); S := F / [[F.1^2, x2]];"#, "semigroup ⟨x1, x2 | x1^2 = x2⟩"),
        (r#"F := FreeMonoid(1); M := F / ParseRelations([F.1], "m1^2=m1");"#, "monoid ⟨m1 | m1^2 = m1⟩"),
        ("M<a> := Monoid< a | a^2 = a >;", "monoid ⟨a | a^2 = a⟩"),
        ("F = FreeGroup(2)\nG = F / [F.1]", "group ⟨x0, x1 | x1 = 1⟩"),
        (
            "rec(generatorOrder := [g.1,g.2], inverses := [g.1,g.2], equations := [[g.1,g.2]])",
            "group ⟨g1, g2 | g1^2 = 1, g2^2 = 1, g1 = g2⟩",
        ),
        ("rec(generatorOrder := [b,a,A], inverses := [,A,a], equations := [])", "monoid ⟨b, a, A | a A = 1, A a = 1⟩"),
        (
            "p = Presentation('ab')\npresentation.add_rule(p, 'ab' * 3 + 'a', 2 * 'b')",
            "semigroup ⟨a, b | a b a b a b a = b^2⟩",
        ),
        ("p = Presentation([0, 1])\np.rules = [[0, 1], []]\np.contains_empty_word(True)", "monoid ⟨0, 1 | 0 1 = ε⟩"),
        (
            "p = Presentation(\"az\")\npresentation.add_zero_rules(p, \"z\")",
            "semigroup ⟨a, z | a z = z, z a = z, z^2 = z⟩",
        ),
    ]);
}

#[test]
fn skipped_statements_are_noted() {
    check_notes(&[
        ("F := FreeGroup(1);; G := F / [f1^2]; Size(G); H := Centre(G);", &["“Size(G)”, “H := Centre(G)”"]),
        ("F := FreeGroup(2);; G := F / [[f1, f2]];", &["not as a commutator"]),
        ("Gr: a, b; Rel: a^2\nb^3;", &["over the line break before “b^3”"]),
        ("Gr: a; Rel: a^2; Gen: a; End;", &["subgroup generated by “a”", "“End”"]),
        ("rec(generatorOrder := [a,b,A,B], inverses := [A,B,a,b])", &["order of the letters is not kept"]),
        ("rec(generatorOrder := [A,a,b], inverses := [a,A,b])", &[]),
        ("F := FreeGroup(1); G := F / [f1^4]; H := G / [G.1^2];", &["The last is read: “G / [G.1^2]”"]),
        ("import sympy\nF, a = free_group('a') # one\nG = FpGroup(F, [a**2])", &[]),
        ("rec(generatorOrder := [a], inverses := [a], ordering := \"recursive\")", &["“recursive”"]),
    ]);
}

#[test]
fn nothing_that_could_change_the_result_is_skipped() {
    check_errors(&[
        ("F := FreeGroup(2); r := []; «for i in [1, 2] do Add(r, F.(i)); od»; G := F / r;", "may change"),
        ("F := FreeGroup(1); n := 2; «if» true then n := 3; fi; G := F / [f1^n];", "not run"),
        ("F := FreeGroup(1); G := F / [f1^4]; «for» i in [1] do G := G / [G.1^2]; od;", "not run"),
        ("F := FreeGroup(1); n := 2; Perform([1], function(i) n := 3; end); G := F / [«f1^n»];", "not understood"),
        ("F := FreeGroup(1); G := F / [f1^4]; G := «DirectProduct(G, G)»;", "not understood"),
        ("F := FreeGroup(1); G := F / [f1^4]; G := «G / Centre(G)»;", "not understood"),
        ("F := FreeGroup(1); G := F / [f1^4]; «Read(\"more.g\")»;", "not understood"),
        ("F := FreeGroup(2); r := [f1]; s := [r]; «Mangle(s)»; G := F / r;", "may change"),
        ("F := FreeGroup(2); r := [f1, f2]; «Unbind(r[2])»; G := F / r;", "not understood"),
        ("F, a = free_group('a')\ndef more():\n    r.append(a)\nr = [a**4]\n«more()»\nG = FpGroup(F, r)", "may change"),
        ("F, a = free_group('a')\nr = [a**4]\n«add = r.append»\nadd(a)\nG = FpGroup(F, r)", "may change"),
        ("F, a = free_group('a')\nr = [a**4]\nG = FpGroup(F, r)\n«r.append(a)»", "may change"),
        ("F, a = free_group('a')\nG = FpGroup(F, [a**4])\n«G.relators».append(a)", "can be changed"),
        ("F, a = free_group('a')\nr = [a, a**4]\ns = r\n«del s[0]»\nG = FpGroup(F, r)", "may change"),
        ("F, a = free_group('a')\nG = FpGroup(F, [a**(2«^»3)])", "exclusive or"),
        (
            "In [1]: F, a = free_group('a')\nIn [2]: n = 2\nIn [3]: «while» n < 9:\n    n += 1\nIn [4]: G = FpGroup(F, [a**n])",
            "not run",
        ),
        ("F = FreeGroup(2)\nG = F / [x^2 for x in F.gens() «if» x]", "Put “]”"),
        ("F = free_group(1)\nr = [F[1]^4]\n«for i in 1:2\n push!(r, F[1])\nend»\nG, = quo(F, r)", "may change"),
        ("p = Presentation('ab')\n«for» x in 'ab':\n    presentation.add_rule(p, x * 2, x)", "not run"),
        ("F := FreeGroup(2); r := [f1, «f3»]; G := F / r;", "not a generator"),
        ("F := FreeGroup(2); f1 := «Random(F)»; G := F / [f1];", "not understood"),
        ("F := FreeGroup(2); «r := [f1^2]»;", "no quotient"),
        ("F := FreeGroup(2); G := F / [f1]; H := «G / [G.2]»; Size(G);", "second presentation"),
        ("F := FreeGroup(2); G := F / [f1]; H := «F / [f2]»;", "second presentation"),
        ("F := FreeGroup(2); G := F / [«F.3»];", "not a word"),
        ("F := FreeGroup(2); G := F / [f1^2 «f2»^2];", "“*” or “,”"),
        ("F := FreeGroup(2); G := F / [«[f1, f2]^2»];", "not understood"),
        ("F := FreeGroup(\"a\", \"b\"); G := F / [«ab»];", "not a generator"),
        ("F := FreeMonoid(1); M := F / [[«F.1^-1», F.1]];", "no inverses"),
        ("F<a,b> := FreeGroup(2); G := quo< F | «[a, b]» >;", "(u, v)"),
        ("F, a, b = «free_group('a')»", "3 names"),
        ("rec(generatorOrder := [a,b,c], inverses := [«b»,c,a])", "out of place"),
        ("Gr: a,b; Rel: a^2; «b^3»;", "commas"),
        ("Gr: a,b; Rel: a^2; «Del Rel:» 1;", "final lists"),
        ("Gr: a,b; «Relashuns:» a^2;", "not a command"),
        ("R := rec(generatorOrder := [a], equations := []); Add(«R.equations», [a^2, a]);", "not understood"),
        ("Gr: 2; Rel: «12»;", "from 1 to 2"),
        ("G<a,b> := Group< a, b | «[a, b]» >;", "(u, v)"),
        ("p = Presentation('ab')\n«presentation.add_commutes_rules(p, 'ab')»", "may change"),
        ("p = Presentation('ab')\npresentation.add_rule(p, 'a«c»', 'a')", "not a generator"),
        ("p = Presentation('ab')\n«presentation.add_rule(p, 'a', '')»", "contains_empty_word"),
    ]);
}
