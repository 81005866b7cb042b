# What scripts/small-groups asks of GAP. The fingerprint is that of src/groups/colours.rs, written a second time.

MODULUS := 999999937;;
WEIGHTS := [1, 40503, 65599, 92821, 131071, 174763, 262147, 333667, 524287, 611953, 746773, 860969];;
ROUNDS := 2;;
NAMES := "abcdfghijk";;

Scramble := function(value)
  value := (value + 12345) mod MODULUS;
  return (value * value mod 1000000007 + value) mod MODULUS;
end;;

Fingerprint := function(group)
  local table, n, all, one, inverse, square, cube, class, firsts, logs, conjugates, colours, next, round, i, x, y,
    commutators, sums;
  table := MultiplicationTable(AsSSortedList(group));
  n := Length(table);
  all := [1 .. n];
  one := First(all, x -> table[x][x] = x);
  inverse := List(table, row -> Position(row, one));
  square := List(all, x -> table[x][x]);
  cube := List(all, x -> table[x][square[x]]);
  class := [];
  firsts := [];
  logs := [];
  conjugates := [];
  for x in all do
    if not IsBound(class[x]) then
      Add(firsts, x);
      i := Length(firsts);
      conjugates[i] := List(all, y -> table[inverse[y]][table[x][y]]);
      class{conjugates[i]} := ListWithIdenticalEntries(n, i);
      # One more than the exponent for each power of x, and 0 for the other elements.
      logs[i] := ListWithIdenticalEntries(n, 0);
      logs[i][one] := 1;
      y := one;
      while table[x][y] <> one do
        logs[i][table[x][y]] := logs[i][y] + 1;
        y := table[x][y];
      od;
    fi;
  od;
  next := List([1 .. Length(firsts)], i -> Scramble(Maximum(logs[i]) + WEIGHTS[2] * Length(Set(conjugates[i]))));
  for round in [1 .. ROUNDS] do
    colours := next{class};
    for i in [1 .. Length(firsts)] do
      x := firsts[i];
      commutators := table[inverse[x]]{conjugates[i]};
      sums := WEIGHTS * [colours, colours{table[x]}, colours{commutators}, colours{table[square[x]]},
        colours{table[x]{square}}, colours{table[square[x]]{square}}, colours{table[square[x]]{commutators}},
        colours{List(all, y -> table[commutators[y]][square[y]])},
        logs[i]{conjugates[i]}, logs[i]{square}, logs[i]{cube}, logs[i]{square{table[x]}}];
      next[i] := Scramble(Sum(sums, Scramble) + WEIGHTS[2] * colours[x] + WEIGHTS[3] * colours[square[x]]);
    od;
  od;
  return Sum(next{class}) mod MODULUS;
end;;

# The relators of a presentation on these generators, each as a list of letters with signs.
Relators := function(group, generators)
  local regular, presentation;
  if IsTrivial(group) then return []; fi;
  regular := List(generators, x -> Permutation(x, AsSSortedList(group), OnRight));
  presentation := PresentationViaCosetTable(GroupWithGenerators(regular));
  return List(RelatorsOfFpGroup(FpGroupPresentation(presentation)), LetterRepAssocWord);
end;;

# A relator as the table has it: (ab)3, or a2B.
Compact := function(word)
  local period, text, start, stop;
  period := First(DivisorsInt(Length(word)), d -> ForAll([d + 1 .. Length(word)], i -> word[i] = word[i - d]));
  if period > 1 and period < Length(word) then
    return Concatenation("(", Compact(word{[1 .. period]}), ")", String(Length(word) / period));
  fi;
  text := "";
  start := 1;
  for stop in [1 .. Length(word)] do
    if stop = Length(word) or word[stop + 1] <> word[stop] then
      if word[stop] > 0 then Add(text, NAMES[word[stop]]); else Add(text, UppercaseChar(NAMES[-word[stop]])); fi;
      if stop > start then Append(text, String(stop - start + 1)); fi;
      start := stop + 1;
    fi;
  od;
  return text;
end;;

FewGenerators := function(group)
  if IsSolvableGroup(group) then return MinimalGeneratingSet(group); fi;
  return First(Combinations(AsSSortedList(group), 2), pair -> Size(Subgroup(group, pair)) = Size(group));
end;;

# Fails unless the fingerprints of each order all differ.
PrintTable := function()
  local order, groups, prints, number, relators;
  for order in [1 .. 127] do
    groups := AllSmallGroups(order);
    prints := List(groups, Fingerprint);
    if not IsDuplicateFree(prints) then
      Error("groups of order ", order, " share a fingerprint: ",
        Filtered([1 .. Length(prints)], i -> Number(prints, other -> other = prints[i]) > 1));
    fi;
    for number in [1 .. Length(groups)] do
      relators := List(Relators(groups[number], FewGenerators(groups[number])), Compact);
      Print(order, " ", number, " ", prints[number], " ", JoinStringsWithSeparator(relators, ","), "\n");
    od;
  od;
end;;

RandomPresentation := function(group)
  local generators, x, spell, relators;
  generators := [];
  while Size(Subgroup(group, generators)) < Size(group) do
    x := Random(group);
    if not x in Subgroup(group, generators) then Add(generators, x); fi;
  od;
  spell := x -> Concatenation([NAMES[AbsInt(x)]], "^", String(SignInt(x)));
  relators := List(Relators(group, generators), word -> JoinStringsWithSeparator(List(word, spell), " "));
  return Concatenation("group < ", JoinStringsWithSeparator(List([1 .. Length(generators)], i -> [NAMES[i]]), ", "),
    " | ", JoinStringsWithSeparator(relators, ", "), " >");
end;;

# One line of JSON for each group: a presentation on random generators, and what GAP knows of the group.
PrintGroups := function(seed)
  local order, number, group;
  Reset(GlobalMersenneTwister, seed);
  for order in [1 .. 127] do
    for number in [1 .. NrSmallGroups(order)] do
      group := SmallGroup(order, number);
      Print("{\"presentation\": \"", RandomPresentation(group), "\", \"smallGroup\": ", [order, number],
        ", \"facts\": {\"centre\": ", Size(Centre(group)), ", \"derivedSubgroup\": ", Size(DerivedSubgroup(group)),
        ", \"conjugacyClasses\": ", NrConjugacyClasses(group),
        ", \"elementOrders\": ", Collected(List(AsSSortedList(group), Order)),
        ", \"abelian\": ", IsAbelian(group), ", \"nilpotent\": ", IsNilpotentGroup(group),
        ", \"solvable\": ", IsSolvableGroup(group), ", \"simple\": ", IsSimpleGroup(group), "}}\n");
    od;
  od;
end;;

SetPrintFormattingStatus("*stdout*", false);
