package ada_test

import (
	"strings"
	"testing"

	"github.com/tokdump/tokdump/langs/ada"
	"github.com/tokdump/tokdump/langs/internal/scantest"
	"github.com/tokdump/tokdump/token"
)

func errorsIn(t *testing.T, edition, source string) (lines []int, said string) {
	t.Helper()
	return scantest.Errors(t, ada.Language, edition, source)
}

func inMain(statements string) string {
	return "procedure Main is\nbegin\n" + statements + "\nend Main;\n"
}

func TestNesting(t *testing.T) {
	for _, c := range []struct{ source, show, want string }{
		{"X := -A * B ** 2 + abs C & D;", "binary unary", "«««- «A * «B ** 2»»» + «abs C»» & D»"},
		{"X := not A and then B = C and then D in E | F;", "binary unary", "«««not A» and then «B = C»» and then «D in E | F»»"},
		{"P; Q (1); R.S (A => F (B => 1), C => G (2));", "call", "«P ;» «Q ( 1 ) ;» «R . S ( A => «F ( B => 1 )» , C => G ( 2 ) ) ;»"},
		{"A (1 .. 2) := (B); A := (B, C);", "slice aggregate", "«A ( 1 .. 2 )» := ( B ) ; A := «( B , C )»"},
		{"L : while A loop for I in T loop exit L; end loop; end loop L;", "while for", "«L : while A loop «for I in T loop exit L ; end loop ;» end loop L ;»"},
		{"case A is when 1 => if B then X := 1; end if; end case;", "case if assignment", "«case A is when 1 => «if B then «X := 1 ;» end if ;» end case ;»"},
	} {
		tree := scantest.Parse(t, ada.Language, "", inMain(c.source))
		if got := scantest.Nesting(tree, &tree.Root, c.show); !strings.Contains(got, c.want) {
			t.Errorf("%s: got %s", c.source, got)
		}
	}
}

func TestRepairs(t *testing.T) {
	var all []scantest.Repair
	for _, c := range [][3]string{
		{"X = 1;", "X := 1;", "'=' compares"},
		{"if X := 1 then null; end if;", "if X = 1 then null; end if;", "to compare"},
		{"if A then null; end;", "if A then null; end if;", "ends with 'end if'"},
		{"if A then null; endif;", "if A then null; end if;", "write 'end if'"},
		{"if A then\n null;\nelse if B then\n null;\nend if;", "if A then\n null;\nelsif B then\n null;\nend if;", "'elsif'"},
		{"if A then\n null;\nelseif B then\n null;\nend if;", "if A then\n null;\nelsif B then\n null;\nend if;", "misspelling"},
		{"if A then\n null;\nelse\n if B then\n  null;\nend if;", "if A then\n null;\nelse\n if B then\n  null; end if;\nend if;", "'end if;'"},
		{"while A loop\n P;\n Q;\nR;", "while A loop\n P;\n Q; end loop;\nR;", "'end loop;' after ';'"},
		{"while A loop P; end while;", "while A loop P; end loop;", "every loop"},
		{"if A then\nend if;", "if A then null;\nend if;", "'null;'"},
		{"if A then P;\nelse if B then P;\nelse if C then P;\nend if;", "if A then P;\nelsif B then P;\nelsif C then P;\nend if;", "'elsif'"},
		{"for I := 1 to 9 loop P; end loop;", "for I in 1 .. 9 loop P; end loop;", "loop over a range"},
		{"case A is when 1, 2 => P; end case;", "case A is when 1| 2 => P; end case;", "parted by '|'"},
		{"Put \"a\";", "Put( \"a\");", "parentheses"},
		{"X /= 2;", "X /= 2;", "compares"},
		{"X += 1;", "X := X + 1;", "write 'X := X + 1'"},
		{"X++;", "X:= X + 1;", "no '++'"},
		{"X *= A + B;", "X *= A + B;", "no '*='"},
		{"P ();", "P ;", "no parentheses"},
		{"X := A[1];", "X := A(1);", "'( )'"},
		{"L : loop null; end loop;", "L : loop null; end loop L;", "add 'L'"},
		{"begin null; end B;", "begin null; end ;", "has no name"},
		{"begin null; end\nP;", "begin null; end;\nP;", "expected ';' after 'end'"},
		{"X : Integer := 1;", "X : Integer := 1;", "among statements"},
		{"if A <> B then null; end if;", "if A /= B then null; end if;", "'/='"},
		{"if A > 1 && B != 2 then P ('no'); end if; // c", "if A > 1  and then  B /= 2 then P (\"no\"); end if; -- c", ""},
		{"Put (\"open);", "Put (\"open\");", ""},
	} {
		all = append(all, scantest.Repair{Broken: inMain(c[0]), Repaired: inMain(c[1]), Says: c[2]})
	}
	scantest.CheckRepairs(t, ada.Language, "", append(all,
		scantest.Repair{Broken: "procedure P;\n X : T;\nbegin\n null;\nend P;", Repaired: "procedure P is\n X : T;\nbegin\n null;\nend P;", Says: "write 'is'"},
		scantest.Repair{Broken: "package P is\n procedure Q is\n X : T;\nend P;", Repaired: "package P is\n procedure Q ;\n X : T;\nend P;", Says: "write ';'"},
		scantest.Repair{Broken: "procedure A.B is begin null; end B;", Repaired: "procedure A.B is begin null; end A.B;", Says: "end of 'A.B'"},
	))
}

// GNAT's syntax check refuses these too, though Annex P derives some of them.
func TestDeclarationsThatNeedNoNamesResolved(t *testing.T) {
	for _, c := range []struct{ declaration, says string }{
		{"X : T'First;", "'First' names no type"},
		{"X : P := new T'Base'Last;", "'Last' names no type"},
		{"X : T'Base'CLASS; for R use record R'Tag at 0 range 0 .. 7; end record;", ""},
		{`X : T := "abc"'Length;`, "a string has no attributes"},
		{`X : T := "+"'Access; Y : T := String'("abc")'Length;`, ""},
		{"type R is record X : constant T := 1; end record;", "cannot be constant"},
		{"protected P is private X : constant T := 1; end;", "cannot be constant"},
		{"type R is record X : array (1 .. 2) of T; end record;", "needs a name"},
		{"protected P is private X : array (1 .. 2) of T; end;", "needs a name"},
		{"type T is synchronized new A with null record;", "only a private extension"},
		{"type T is synchronized new A with private;", ""},
		{"protected P is private X, Y : aliased T := 1; Z : access constant T; end;", ""},
	} {
		lines, said := errorsIn(t, "", "package A is "+c.declaration+" end;")
		if len(lines) != min(len(c.says), 1) || !strings.Contains(said, c.says) {
			t.Errorf("%s: got %q, want %q", c.declaration, said, c.says)
		}
	}
}

func TestLaterWordsAreNamesInEarlierEditions(t *testing.T) {
	source := "procedure Parallel is\n subtype S is Abstract; Tagged, Until : Interface; Some : Aliased := Protected;\nbegin\n Requeue (Overriding); delay Until; accept Parallel do null; end;\nend Parallel;"
	if _, said := errorsIn(t, "83", source); said != "" {
		t.Error(said)
	}
	if _, said := errorsIn(t, "83", "procedure P is procedure Q is separate; X : T; begin null; end;"); !strings.Contains(said, "after a body came with Ada 95") {
		t.Errorf("a late declaration gives %q", said)
	}
}

func TestLimits(t *testing.T) {
	nested := scantest.Nested
	scantest.CheckLimits(t, ada.Language, "", []scantest.Limit{
		{Source: inMain("X := " + nested("(", "1", ")", 1990) + ";")},
		{Source: inMain("X := " + nested("F (", "1", ")", 1990) + ";")},
		{Source: inMain(nested("if A then ", "null;", " end if;", 1990))},
		{Source: inMain("X := " + nested("1 + ", "1", "", 100_000) + ";")},
		{Source: inMain("if A then null; " + nested("elsif A then null; ", "end if;", "", 100_000))},
		{Source: inMain(nested("<<L>> ", "null;", "", 100_000))},
		{Source: inMain("X := " + nested("(", "1", ")", 100_000) + ";"), Errors: 1, Last: token.NestingLimit},
		{Source: inMain(nested("begin ", "null;", " end;", 100_000)), Errors: 1, Last: token.NestingLimit},
		{Source: nested("package P is ", "", " end;", 100_000), Errors: 1, Last: token.NestingLimit},
		{Source: "procedure P " + nested("(A : access procedure ", "", ")", 100_000) + ";", Errors: 1, Last: token.NestingLimit},
		{Source: "function F return " + nested("access function return ", "T;", "", 100_000), Errors: 1, Last: token.NestingLimit},
		{Source: inMain(nested("X := 1 + 2\n", "", "", 500)), Errors: 101, Last: token.Syntax},
	})
}

func TestLosingAToken(t *testing.T) {
	for _, c := range trials(t) {
		scantest.CheckLosses(t, ada.Language, "", c.legal, 2)
	}
}

func FuzzParse(f *testing.F) {
	for i, c := range trials(f) {
		f.Add(uint8(i), c.illegal)
	}
	f.Fuzz(func(t *testing.T, dialect uint8, source string) {
		scantest.CheckTree(t, scantest.Parse(t, ada.Language, ada.Language.Dialects[int(dialect)%len(ada.Language.Dialects)], source))
	})
}

func BenchmarkParse(b *testing.B) {
	var source strings.Builder
	for _, c := range trials(b) {
		source.WriteString(c.legal)
	}
	text := strings.Repeat(source.String(), 50)
	b.SetBytes(int64(len(text)))
	b.ReportAllocs()
	for b.Loop() {
		scantest.Parse(b, ada.Language, "", text).Scanner.Close()
	}
}
