package ada_test

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/tokdump/tokdump/langs"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/token"
)

// A rule is a small program in the file p.adb, and what is said of it: "" if it is right, and
// else the kind of its one error and a part of the message.
type rule struct{ source, want string }

// rules reads testdata/rules.txt, whose first lines give its form.
func rules(t testing.TB) (all []rule) {
	text, err := os.ReadFile("testdata/rules.txt")
	if err != nil {
		t.Fatal(err)
	}
	context, shared := "", ""
	for line := range strings.Lines(string(text)) {
		switch sort, rest, _ := strings.Cut(strings.TrimSpace(line), " "); sort {
		case "", "#":
		case "context":
			context = rest
		case "given":
			shared = rest
		case "->":
			all[len(all)-1].want = rest
		default:
			declarations, statements, found := strings.Cut(line, "BEGIN")
			if !found {
				declarations, statements = "", line
			}
			all = append(all, rule{source: fmt.Sprintf("%s\nprocedure P is\n%s\n%s\nbegin\nnull; %send P;\n", context, shared, declarations, statements)})
		}
	}
	return all
}

// check analyses p.adb, beside other files that are given as a name and then a text.
func check(t testing.TB, source string, others ...string) *syntax.Unit {
	t.Helper()
	files := fstest.MapFS{"p.adb": {Data: []byte(source)}}
	for i := 0; i < len(others); i += 2 {
		files[others[i]] = &fstest.MapFile{Data: []byte(others[i+1])}
	}
	u, err := langs.Analyze(t.Context(), "p.adb", scan.Options{Files: files}, syntax.Goal{Semantics: true})
	if err != nil {
		t.Fatal(err)
	}
	return u
}

func errorsOf(u *syntax.Unit) (all []string) {
	for _, d := range u.Diagnostics() {
		if d.Severity == token.SeverityError {
			all = append(all, fmt.Sprintf("%s: %s", d.Problem, d.Message))
		}
	}
	return all
}

func expectErrors(t *testing.T, u *syntax.Unit, r rule) {
	t.Helper()
	got := errorsOf(u)
	problem, text, _ := strings.Cut(r.want, ": ")
	isAsWanted := len(got) == 1 && strings.HasPrefix(got[0], problem+": ") && strings.Contains(got[0], text)
	if !isAsWanted && (r.want != "" || got != nil) {
		t.Errorf("%sgot %q, want %q", r.source, got, r.want)
	}
}

func TestRules(t *testing.T) {
	for _, r := range rules(t) {
		expectErrors(t, check(t, r.source), r)
	}
}

// compile has GNAT check a file in a folder, where it leaves the .ali file.
func compile(t *testing.T, folder, name, edition string) (said string, isAccepted bool) {
	t.Helper()
	if _, err := exec.LookPath("gnatmake"); err != nil {
		t.Skip("GNAT is not installed")
	}
	command := exec.Command("gcc", "-c", "-gnatc", "-gnat"+edition, "-gnatws", name)
	command.Dir = folder
	output, err := command.CombinedOutput()
	return string(output), err == nil
}

func write(t *testing.T, folder, name, text string) {
	t.Helper()
	if err := os.WriteFile(filepath.Join(folder, name), []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
}

func TestGNATRejectsTheSamePrograms(t *testing.T) {
	folder := t.TempDir()
	for _, r := range rules(t) {
		write(t, folder, "p.adb", r.source)
		edition := "2022"
		if r.want != "" { // under that, GNAT 12 misses some wrong operands that are literals
			edition = "2012"
		}
		if said, isAccepted := compile(t, folder, "p.adb", edition); isAccepted != (r.want == "") {
			t.Errorf("%swant %q, but GNAT says:\n%s", r.source, r.want, said)
		}
	}
}

func TestUnitsBesideTheFile(t *testing.T) {
	beside := []string{
		"q.ads", "package Q is type T is private; function Make return T; private type T is range 1 .. 9; Secret : T; end Q;",
		"q-child.ads", "package Q.Child is Copy : T := Make; end Q.Child;",
		"broken.ads", "package Broken is X : Integer end Broken;",
		"a.ads", "with B; package A is X : Integer; end A;",
		"b.ads", "with A; package B is Y : Integer; end B;",
	}
	for _, r := range []rule{
		{"with Q.Child; procedure P is X : Q.T := Q.Child.Copy; begin X := Q.Make; end P;", ""},
		{"with Q; procedure P is X : Q.T := Q.Secret; begin null; end P;", "undeclared: not visible outside 'Q'"},
		{"with Q; procedure P is X : Q.T := Q.Child.Copy; begin null; end P;", "undeclared: add 'with Q.Child;'"},
		{"procedure P is X : Q.T := Q.Make; begin null; end P;", "undeclared: add 'with Q;'"},
		{"with Broken, Absent; use Broken, Absent; procedure P is begin Y := Z; end P;", ""},
		{"with A, B; procedure P is begin A.X := B.Y; end P;", ""},
		{"package body Q is function Make return T is (Secret); end Q;", ""},
		{"package body Q is end Q;", "misuse: 'Make' is declared, but has no body"},
		{"procedure P; procedure P;", "redeclared: already declared"},
		{"procedure Q.Again is begin Q.Again; end Q.Again;", ""},
		{"with Ada.Text_IO; separate (Main) procedure P is begin Ada.Command_Line.Set_Exit_Status (N); end P;", ""},
	} {
		expectErrors(t, check(t, r.source, beside...), r)
	}
}

func TestAGenericBodySeesItsFormals(t *testing.T) {
	r := rule{source: "procedure P (X : in out T) is begin X := X + 1; end P;"}
	expectErrors(t, check(t, r.source, "p.ads", "generic type T is range <>; procedure P (X : in out T); pragma Pure (P);"), r)
}

func TestDeclarationsAreListedInOrder(t *testing.T) {
	u := check(t, `procedure P is
   type Day is (Mon, Tue);
   type Pair (N : Natural) is record Left : Day; end record;
   function Next (D : Day) return Day;
   Limit : constant := 3;
   function Next (D : Day) return Day is Result : Day := D; begin return Result; end Next;
   task T is entry Go (Far : Boolean); end T;
   task body T is begin accept Go (Far : Boolean); end T;
begin
   Outer : for I in Day loop null; end loop Outer;
end P;`)
	var got []string
	for _, d := range u.Declarations() {
		got = append(got, fmt.Sprintf("%d %s.%s %s: %s", d.Block.Level, d.Block.Path(), d.Name, d.Kind, d.Type))
	}
	const want = `0 .P routine: procedure
1 P.Day type: (Mon, Tue)
1 P.Mon literal: Day
1 P.Tue literal: Day
1 P.Pair type: record
2 P.Pair.N field: Natural
2 P.Pair.Left field: Day
1 P.Next routine: function (D : Day) return Day
2 P.Next.D parameter: Day
1 P.Limit constant: universal_integer
2 P.Next.Result variable: Day
1 P.T variable: task
2 P.T.Go entry: entry (Far : Boolean)
3 P.T.Go.Far parameter: Boolean
1 P.Outer label: loop
2 P.Outer.I constant: Day`
	if all := strings.Join(got, "\n"); all != want {
		t.Errorf("got\n%s\nwant\n%s", all, want)
	}
}

// numbered repeats a text, with # for the number of each copy and @ for that of the next.
func numbered(text string, count int) string {
	var all strings.Builder
	for i := range count {
		all.WriteString(strings.NewReplacer("#", fmt.Sprint(i), "@", fmt.Sprint(i+1)).Replace(text))
	}
	return all.String()
}

// largePrograms would not be checked in any useful time by an algorithm that is worse than quadratic.
func largePrograms(n int) map[string]string {
	program := func(declarations, statements string) string {
		return "procedure P is\n" + declarations + "\nbegin null;\n" + statements + "\nend P;"
	}
	const vectors = `type V is record X : Float; end record; A : V; function "+" (L, R : V) return V is (L);
		function "+" (L : V; R : Integer) return V is (L); function "+" (L, R : V) return Integer is (1);`
	return map[string]string{
		"operators":     program(vectors, "A := A"+strings.Repeat(" + A", n)+";"),
		"strings":       program("S : String := \"a\""+strings.Repeat(` & 'b' & "c"`, n/2)+";", ""),
		"selections":    program("type N; type L is access N; type N is record Next : L; end record; X : L;", "X := X"+strings.Repeat(".Next", n)+";"),
		"nested calls":  program(vectors+"function F (X : V) return V is (X); function F (X : V) return Float is (1.0);", strings.Repeat("A := "+strings.Repeat("F (", 100)+"A"+strings.Repeat(")", 100)+";\n", n/100)),
		"nested blocks": program("X : Integer;", strings.Repeat(strings.Repeat("begin X := 1; ", 100)+strings.Repeat("end; ", 100), n/100)),
		"overloads":     program(numbered("type T# is (A); procedure Q (X : T#) is null;\n", n/20), numbered("Q (T#'(A));\n", n/20)),
		"derivations":   program("type T0 is (A, B);"+numbered("type T@ is new T#;\n", n/10), ""),
		"use clauses":   program(numbered("package Q# is X# : Integer; end Q#; use Q#;\n", n/10), numbered("X# := 1;\n", n/10)),
		"instances":     program("generic package G0 is end G0;"+numbered("generic package G@ is package A is new G#; package B is new G#; end G@;\n", n/100), ""),
	}
}

func TestLargePrograms(t *testing.T) {
	for name, source := range largePrograms(20_000) {
		if got := errorsOf(check(t, source)); got != nil {
			t.Errorf("%s: %s", name, got[0])
		}
	}
}

func BenchmarkCheck(b *testing.B) {
	small, err := os.ReadFile("../../testdata/ada/stacks.adb")
	if err != nil {
		b.Fatal(err)
	}
	programs := largePrograms(100_000)
	programs["small"] = string(small)
	for name, source := range programs {
		b.Run(name, func(b *testing.B) {
			b.SetBytes(int64(len(source)))
			for b.Loop() {
				check(b, source)
			}
		})
	}
}

// Repair has the checker look at trees that are cut off anywhere.
func TestCheckSurvivesAProgramCutShort(t *testing.T) {
	source, err := os.ReadFile("testdata/tour.adb")
	if err != nil {
		t.Fatal(err)
	}
	for end := 0; end < len(source); end += 23 {
		check(t, string(source[:end]))
	}
}

func FuzzCheck(f *testing.F) {
	for _, r := range rules(f) {
		f.Add(r.source)
	}
	f.Fuzz(func(t *testing.T, source string) {
		files := fstest.MapFS{"p.adb": {Data: []byte(source)}, "p.ads": {Data: []byte(source)}, "q.ads": {Data: []byte(source)}}
		if _, err := langs.Analyze(t.Context(), "p.adb", scan.Options{Files: files}, syntax.Goal{Semantics: true}); err != nil {
			t.Skip(err)
		}
	})
}
