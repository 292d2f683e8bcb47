package langs_test

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/tokdump/tokdump/langs"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/token"
)

// outline writes role=node(children), with a * on a declared name, and no token without a role.
func outline(n syntax.Ref) string {
	var parts []string
	for child := range n.Children() {
		if child.Role() != "" || child.Name() != "" {
			parts = append(parts, child.Role()+"="+outline(child))
		}
	}
	if n.Name() == "" {
		return n.Text() + map[bool]string{true: "*"}[n.Declares()]
	}
	return n.Name() + "(" + strings.Join(parts, " ") + ")"
}

func TestFullTrees(t *testing.T) {
	for _, c := range []struct{ file, start, source, want string }{
		{"a.pas", "", "begin end.", "program(body=block(body=compound-statement(statement=empty-statement())))"},
		{"a.pas", "statement", "if a then else if b then c", "if(condition=a then=empty-statement() else=if(condition=b then=call(callee=c)))"},
		{"a.pas", "statement", "while a do b.c := -1", "while(condition=a body=assignment(left=field-designator(prefix=b member=c) operator=:= right=unary(operator=- operand=1)))"},
		{"a.pas", "statement", "return x", "statement=return-statement(value=x)"},
		{"a.pas", "statement", "write(a, b:1)", "arguments=actual-parameter-list(argument=a argument=write-parameter(value=b width=1))"},
		{"a.pas", "", "procedure T.P(var a, b: U); begin end; begin end.", "procedure-heading(qualifier=T name=P* parameters=formal-parameter-list(parameter=formal-parameter-section(mode=var name=a* name=b* type=type-name(name=U))))"},
		{"a.pas", "", "program p(input); label 1; type t = (a, b); begin end.", "name=p* parameter=input) body=block(declaration=label-declaration-part(name=1*) declaration=type-definition-part(declaration=type-definition(name=t* type=enumerated-type(name=a* name=b*)))"},
		{"a.pas", "expression", "a * * b", "binary(left=a operator=* =error() right=b)"},
		{"a.adb", "expression", "a + b * c", "expression(=binary(left=a operator=+ right=binary(left=b operator=* right=c)))"},
		{"a.adb", "expression", "(a) in 1 .. f (b)", "binary(left=parenthesized-expression(value=a) operator=in right=range(from=1 to=name(callee=f arguments=actual-parameter-part(argument=b))))"},
		{"a.adb", "statement", "if a then b; else c := 1; end if;", "if(condition=a then=sequence-of-statements(statement=call(callee=b)) else=sequence-of-statements(statement=assignment(left=c operator=:= right=1)))"},
		{"a.adb", "statement", "L: while a loop null; end loop L;", "while(name=L* condition=a body=sequence-of-statements(statement=null-statement()))"},
		{"a.ads", "", "package A.B is X : T; end A.B;", "compilation(declaration=compilation-unit(declaration=package-declaration(name=selected-component(prefix=A name=B*) declaration=declarative-part(declaration=object-declaration(name=X* type=subtype-indication(type=T))))))"},
		{"a.c", "", "", "translation-unit()"},
		{"a.c", "", "int f() {}", "translation-unit(declaration=routine(type=declaration-specifiers(type=int) declarator=declarator(name=f* parameters=parameter-list()) body=compound-statement()))"},
		{"a.c", "", "int x, *z = y;", "declarator=declarator(name=x*) declarator=init-declarator(declarator=declarator(name=z*) value=y)"},
		{"a.c", "", "struct s { struct s *p; };", "specifier(name=s* declaration=struct-declaration(type=declaration-specifiers(type=struct-or-union-specifier(name=s))"},
		{"a.c", "statement", "if (a); else while (b) c = d = 1;", "if(condition=a then=empty-statement() else=while(condition=b body=expression-statement(value=assignment(left=c operator== right=assignment(left=d operator== right=1)))))"},
		{"a.c", "", "#include <sys/stat.h>\nvoid f(int b, int a) { a * b; } void g() { a * b; }", "expression-statement(value=binary(left=a operator=* right=b))"},
		{"a.c", "", "#include <sys/stat.h>\nvoid f(int b, int a) { a * b; } void g() { a * b; }", "declaration(type=declaration-specifiers(type=a) declarator=declarator(name=b*))"},
		{"a.c", "", "#include <sys/stat.h>\nenum {k}; void f() { k * b; }", "binary(left=k operator=* right=b)"},
		{"a.c", "", "typedef int T; void f(int T) { T * b; }", "binary(left=T operator=* right=b)"},
	} {
		if got := outline(analyze(t, c.file, c.source, syntax.Goal{Start: c.start}).Root()); !strings.Contains(got, c.want) {
			t.Errorf("%s\n got %s\nwant %s", c.source, got, c.want)
		}
	}
}

func TestPathTo(t *testing.T) {
	const source = "#define N(x) (x)\nint a = b +  N(c); "
	u := analyze(t, "a.c", source, syntax.Goal{})
	for before, want := range map[string]string{
		"nt a": "translation-unit declaration declaration-specifiers int", "b +": "translation-unit declaration init-declarator binary b",
		" N(c": "translation-unit declaration init-declarator binary", "#": "",
		"c)": "translation-unit declaration init-declarator binary parenthesized-expression c",
	} {
		var got []string
		for _, n := range u.Root().PathTo(u.Main().Pos(strings.LastIndex(source, before))) {
			got = append(got, n.Name()+n.Text())
		}
		if strings.Join(got, " ") != want {
			t.Errorf("at %q: %v", before, got)
		}
	}
	if missing := u.Root().Child("none").Child("none"); missing.Exists() || missing.Text() != "" || missing.Pos() != token.NoPos || len(missing.PathTo(1)) > 0 {
		t.Error("a part that is not there is not empty")
	}
}

func TestAWalkTakesAnyDepth(t *testing.T) {
	u := analyze(t, "a.pl0", strings.Repeat("1 + ", 100_000)+"1", syntax.Goal{Start: "expression"})
	if count := len(slices.Collect(u.Root().Walk())); count != 300_002 || len(u.Root().PathTo(u.Main().Pos(0))) != 100_002 {
		t.Errorf("%d nodes", count)
	}
}

func TestTheDocsListEachNodeAndItsRoles(t *testing.T) {
	page, err := os.ReadFile("../docs/trees.md")
	if err != nil {
		t.Fatal(err)
	}
	for title, language := range map[string]string{"Pascal": "pascal", "Ada": "ada", "C": "c", "PL/0": "pl0"} {
		_, section, _ := strings.Cut(string(page), "\n## "+title+"\n")
		section, _, _ = strings.Cut(section, "\n## ")
		roles := map[string][]string{syntax.Error: {""}}
		for _, row := range regexp.MustCompile("(?m)^\\| `(.*)` \\|(.*)\\|$").FindAllStringSubmatch(section, -1) {
			for name := range strings.FieldsSeq(row[1]) {
				roles[name] = append(strings.Fields(row[2]), "")
			}
		}
		constants, _ := os.ReadFile(language + "/node/node.go")
		for _, name := range regexp.MustCompile(`= "(.*)"`).FindAllStringSubmatch(string(constants), -1) {
			if roles[name[1]] == nil {
				t.Errorf("%s: %s is not listed", title, name[1])
			}
		}
		checkRoles(t, language, roles)
	}
}

func checkRoles(t *testing.T, language string, roles map[string][]string) {
	samples, _ := filepath.Glob("../testdata/" + language + "/*.*")
	more, _ := filepath.Glob(language + "/testdata/*.[cp]*")
	for _, path := range append(samples, more...) {
		u, err := langs.Analyze(t.Context(), path, scan.Options{Language: language}, syntax.Goal{})
		if err != nil {
			t.Fatal(err)
		}
		for n := range u.Root().Walk() {
			if n.Parent().Exists() && !slices.Contains(roles[n.Parent().Name()], n.Role()) && len(u.Diagnostics()) == 0 {
				t.Errorf("%v: the role %q in %s is not listed", u.Position(n.Pos()), n.Role(), n.Parent().Name())
			}
		}
	}
}
