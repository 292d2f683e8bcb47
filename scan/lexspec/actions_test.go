package lexspec_test

import (
	"fmt"
	"io"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/tokdump/tokdump/scan/lexspec"
	"github.com/tokdump/tokdump/token"
)

// An idiom is a way in which actions steer a scanner. Warns is part of its one warning, if it has one.
type idiom struct{ name, code, rules, text, want, warns string }

func (c idiom) spec() string {
	return "%option noyywrap stack\n%x X\n%s S\n%{\n" + c.code + "\n%}\n%%\n" + c.rules + "\n"
}

// idioms are in C, so flex can confirm them.
var idioms = []idiom{
	{name: "token numbers keep their names", code: "#define KW 300\n#define OP ('+')\n#define SAME KW", rules: "a return KW;\nb return OP;\nc return SAME;", text: "abc", want: "KW:a OP:b KW:c"},
	{name: "pasting", code: "#define T(x) return I##x\n#define ALL(...) __VA_ARGS__", rules: "a T(D);\nb ALL(int i = 1, j = 2; return i < j ? A : B;)", text: "ab", want: "ID:a A:b"},
	{name: "conditional code", code: "#define LEVEL 2", rules: "a {\n#if LEVEL > 1 && !defined(QUIET)\nreturn A;\n#else\nreturn B;\n#endif\n}\nb {\n#ifdef DEBUG\nreturn A;\n#endif\nreturn B; }", text: "ab", want: "A:a B:b"},
	{name: "the last token", code: "int last; int give(int t) { return last = t; }", rules: "[a-z] return give(ID);\n- return give(last == ID ? A : B);", text: "-a--", want: "B:- ID:a A:- B:-"},
	{name: "a member", code: "struct { int kind, depth; } state;", rules: "a { state.depth += 2; return state.kind = state.depth > 2 ? B : A; }", text: "aa", want: "A:a B:a"},
	{name: "a static", rules: "a { static int n; return n++ % 2 ? B : A; }", text: "aaa", want: "A:a B:a A:a"},
	{name: "falling through", rules: "[a-d] { switch (yytext[0]) { case 'a': case 'b': return A; default: break; case 'c': return C; } return B; }", text: "abcd", want: "A:a A:b C:c B:d"},
	{name: "folding case in place", code: "#include <ctype.h>", rules: `[a-zA-Z]+ { for (char *p = yytext; *p; ++p) *p = tolower(*p); return strcmp(yytext, "if") ? ID : A; }` + "\n\" \"", text: "If iff", want: "A:If ID:iff", warns: changesText},
	{name: "a local copy", code: "#include <ctype.h>\nconst char *words[] = {\"IF\", \"DO\", 0};", rules: `[a-z]+ { char up[40]; int i; strcpy(up, yytext); for (i = 0; up[i]; i++) up[i] = toupper(up[i]);
		for (i = 0; words[i] != NULL; i++) if (strcmp(words[i], up) == 0) return i ? B : A; return ID; }` + "\n\" \"", text: "do x if", want: "B:do ID:x A:if"},
	{name: "a pointer into a table", code: `struct kw { char *name; int kind; } table[] = {{"if", A}, {NULL, 0}};`, rules: "[a-z]+ { struct kw *k = table; while (k->name && strcasecmp(k->name, yytext)) k++; return k->name ? k->kind : ID; }\n\" \"", text: "if x", want: "A:if ID:x"},
	{name: "an old comment reader", code: "void comment();", rules: "\"/*\" comment();\n[a-z] return ID;\n%%\nvoid comment()\n{\n char c, d;\nloop:\n while ((c = input()) != '*' && c != 0) ;\n if ((d = input()) != '/' && c != 0) { unput(d); goto loop; }\n}", text: "a/* b **/c/* d", want: "ID:a ID:c"},
	{name: "reading to the line's end", rules: "# { int c; do c = input(); while (c != '\\n' && c > 0); }\n[a-z] return ID;", text: "a#b\nc#d", want: "ID:a ID:c"},
	{name: "indentation", code: "int levels[20], top, wanted;", rules: "\\n\" \"* { wanted = yyleng - 1; if (wanted > levels[top]) { levels[++top] = wanted; return A; } if (wanted < levels[top]) { top--; yyless(0); return B; } }\n" +
		"[a-z] return ID;\n<<EOF>> { if (top > 0) { top--; return C; } yyterminate(); }", text: "a\n b\n  c\nd\n e\n  f", want: "ID:a A:\n  ID:b A:\n   ID:c B: B: ID:d A:\n  ID:e A:\n   ID:f C: C:"},
	{name: "before the rules", rules: "  int depth = 0;\n\\( depth++;\n[a-z] return depth ? A : B;", text: "(ab((c", want: "A:a B:b A:c"},
	{name: "the first condition", code: "#define YY_USER_INIT BEGIN S", rules: "<S>a return A;\na return B;", text: "a", want: "A:a"},
	{name: "asking again", rules: "\" \" return yylex();\na return A;", text: "a a", want: "A:a A:a"},
	{name: "two ends", rules: "a BEGIN X;\n<X><<EOF>> { BEGIN 0; return A; }\n<INITIAL><<EOF>> { static int told; if (!told++) return B; return 0; }", text: "a", want: "A: B:"},
	{name: "a guard", code: "char buffer[99], *end = buffer;", rules: "[a-z] { if (end - buffer >= 98) return ERROR; *end++ = *yytext; return ID; }", text: "ab", want: "ID:a ID:b", warns: "depends on end"},
	{name: "a guard the other way", code: "char buffer[99];", rules: "[a-z] { if (strlen(buffer) + yyleng < sizeof buffer) { strcat(buffer, yytext); return ID; } return B; }", text: "a", want: "ID:a", warns: "depends on buffer"},
	{name: "a guard in a flag", code: "char buffer[99], *end = buffer; int full;\nint add(char c) { if (end == buffer + 98) return 0; *end++ = c; return 1; }", rules: "[a-z] full |= !add(*yytext);\n; return full ? B : A;", text: "ab;", want: "A:;", warns: "depends on end"},
	{name: "the way without a mistake", code: "char *copy;", rules: "a { copy = malloc(2); if (copy) return A; return 0; }", text: "a", want: "A:a", warns: "depends on copy"},
	{name: "the way that stores", code: "char buffer[9], *at = buffer, *end = buffer + 8;", rules: "a { if (end > at) { *at++ = *yytext; BEGIN 0; } else BEGIN X; }\n; return A;\n<X>; return B;", text: "a;", want: "A:;", warns: "depends on end"},
	{name: "a flag for a mistake", code: "char buffer[9]; int n, z;\nint odd(void) { for (int i = 0; i < n; i++) if (!buffer[i]) return 1; return 0; }",
		rules: "a buffer[n++] = *yytext;\n; { if (strlen(buffer) != n) z = 1; return z || odd() ? ERROR : A; }", text: "aa;", want: "A:;", warns: "depends on buffer"},
	{name: "limits", code: "#include <limits.h>", rules: "[0-9]+ { long v = atol(yytext); if (v > INT_MAX || v < INT_MIN) return ERROR; return A; }\n\" \"", text: "1 9999999999", want: "A:1 ERROR:9999999999"},
	{name: "a global copy", code: "char word[9] = {0}; const char *why;\ntypedef struct { char *name; int kind; } Word; Word all[] = {{\"if\", A}};\nstruct { int line; char *name; } other;",
		rules: "[a-z]+ { strncpy(word, yytext, 8); return why ? B : strcmp(word, all[0].name) ? ID : all[0].kind; }\n! why = \"no\";\n\" \"", text: "if x!y", want: "A:if ID:x B:y"},
	{name: "a symbol table", code: "char *names[9], *last;\nchar *enter(char *s) { for (char **p = names; p < names + 9; p++) if (!*p) return *p = strdup(s); puts(\"full\"); exit(1); }", rules: "a { last = enter(yytext); return ID; }", text: "aa", want: "ID:a ID:a"},
	{name: "the only token", rules: "1 { int n; if (sscanf(yytext, \"%d\", &n) == 1) return A; }", text: "1", want: "A:1", warns: "depends on sscanf"},
	{name: "indented rules", rules: "a return A;\n  \" \" ;\n  b return B;", text: "a b", want: "A:a B:b"},
}

var otherIdioms = []idiom{
	{name: "C++", code: "using namespace std;\nnamespace n { static std::map<std::string, int> seen; }\nstd::string text;\nstatic int pick(const std::string &s) { return s == \"if\" || s.size() > 3 ? A : ID; }",
		rules: "[a-z]+ { std::string s(yytext, yyleng); text += s; std::cout << s << std::endl; auto f = [&](int i) { return i; }; return static_cast<int>(pick(s)); }\n\" \"", text: "if x long", want: "A:if ID:x A:long"},
	{name: "containers", code: "std::stack<int> open; int calls{0};\nnamespace { const std::map<std::string, int> words = {{\"if\", A}, {\"do\", B}};\nint give(int t = ID) { return t; } }",
		rules: "\\( open.push(YY_START); BEGIN S;\n\\) { if (not open.empty()) { BEGIN(open.top()); open.pop(); } }\n<S>[a-z]+ return words.count(yytext) ? words[yytext] : C;\n" +
			"[a-z]+ { auto it = words.find(yytext); return it != words.end() ? it->second : calls++ ? C : give(); }", text: "x((do)y)if", want: "ID:x B:do C:y A:if"},
	{name: "C++'s numbers", rules: "[0-9a-f]+ { try { return static_cast<unsigned char>(std::stoi(yytext, nullptr, 16)) == uint8_t(-1) ? A : B; } catch (std::exception &e) { return ERROR; } }\n,", text: "1ff,1", want: "A:1ff B:1", warns: "depends on an exception"},
	{name: "a missing look-up", rules: "a { int t = lookup(yytext); if (t != 0) return t; return ID; }", text: "a", want: "ID:a", warns: "depends on lookup"},
	{name: "a helper that exits", code: "void die(void) { int code = 1; puts(\"no\"); exit(code); }", rules: "[a.]+ { string s = yytext; return s.find('.') != string::npos ? B : A; }\n\" \"\n! die();", text: "a a.!a", want: "A:a B:a."},
	{name: "a declaration in a test", code: "int check() { return yyleng > 1 ? B : 0; }", rules: "a+ { if (int e = check()) return e; return A; }\n\" \"", text: "a aa", want: "A:a B:aa"},
	{name: "a maker of its own", code: "symbol make_NUMBER(const std::string &s) { return yy::parser::make_NUM(s); }", rules: "a return make_NUMBER(yytext);", text: "a", want: "NUM:a"},
	{name: "Bison's classes", code: "typedef yy::parser::token token;", rules: "a return token::A;\nb return Kind::B;\nc return yy::parser::symbol_type(yytext[0], loc);\n<<EOF>> return yy::parser::make_END(loc);", text: "abc", want: "A:a Kind::B:b c:c END:"},
	{name: "a C++ guard", code: "std::string text;", rules: "a { if (text.length() > MAX) { return B; } for (char c : text) if (c == 0) return ERROR; text += yytext; return A; }", text: "a", want: "A:a", warns: "depends on text"},
	{name: "a missing wrapper", rules: "a return made(line, ID, yytext);\nb return made(line, NUM, yytext);", text: "ab", want: "ID:a NUM:b", warns: "depends on made"},
	{name: "a missing helper", rules: "a { printf(\"a\"); note(); }\nb { note(); other(); return B; }", text: "ab", want: "B:b", warns: "calls note"},
	{name: "a counter from a header", code: "extern int depth;", rules: "a depth++;\nb return depth == 1 && !other_depth++ ? A : B;", text: "abb", want: "A:b B:b"},
	{name: "main begins", rules: "<X>a return A;\n%%\nint main() { int i = 0; BEGIN X; while (yylex()) i++; BEGIN 0; }", text: "a", want: "A:a"},
	{name: "printing", rules: "a ECHO;\nb ;\nc { continue; }\nd { puts(\"d\"); exit(1); }", text: "abcda", want: "rule-1:a rule-4:d", warns: "rule-N"},
	{name: "an endless loop", rules: "a { while (yyleng) BEGIN S; return A; }\nb return B;", text: "bab", want: "B:b error:a"},
	{name: "endless recursion", code: "int f(int n) { return f(n + yyleng); }", rules: "a return f(0);", text: "a", want: "error:a"},
	{name: "never getting on", rules: "a yyless(0);\nb return B;", text: "ba", want: "B:b error:"},
	{name: "other text put back", rules: "a unput('b');\nb return B;", text: "aab", want: "warning:a B:b"},
	{name: "an empty stack", rules: "a { yy_pop_state(); return A; }", text: "a", want: "A:a warning:a"},
	{name: "a lone CR", rules: "\\r return A;\n\\n return B;", text: "\r\r\n\n", want: "A:\r B:\n B:\n"},
}

func TestIdioms(t *testing.T) {
	for _, c := range append(idioms, otherIdioms...) {
		spec := compile(t, c.spec())
		if got := tokens(open(t, spec.Language(lexspec.DeleteFirst), c.text, "")); got != c.want {
			t.Errorf("%s: got %q, want %q", c.name, got, c.want)
		}
		if said := fmt.Sprint(spec.Warnings); len(spec.Warnings) != min(len(c.warns), 1) || !strings.Contains(said, c.warns) {
			t.Errorf("%s: want the warning %q, got %s", c.name, c.warns, said)
		}
	}
}

func TestLexemes(t *testing.T) {
	for _, c := range []idiom{
		{rules: "\\\" BEGIN X;\n<X>\\\" { BEGIN 0; return A; }\n<X>. ;\n. return B;", text: `a"bc"d`, want: `a "bc" d`},
		{rules: "<INITIAL>! BEGIN S;\n<S>\\\" BEGIN X;\n<X>\\\" { BEGIN S; return A; }\n<X>. ;\n<S>. return B;", text: `!a"bc"d`, want: `a "bc" d`},
		{rules: "\\\" { while (input() != '\"') ; return A; }\n. return B;", text: `a"bc"d`, want: `a "bc" d`},
	} {
		s := open(t, compile(t, c.spec()).Language(lexspec.DeleteFirst), c.text, "")
		var got []string
		for next := s.Next(); next.Kind != token.EOF; next = s.Next() {
			got = append(got, string(s.Lexeme(next)))
		}
		if strings.Join(got, " ") != c.want {
			t.Errorf("%q: got %q", c.rules, got)
		}
	}
}

func TestGenerateRefusesByName(t *testing.T) {
	for rules, want := range map[string]string{
		"a { if (depth++) return A; }":           "line 8 (a) uses the variable depth",
		"a { yyless(0); BEGIN X; return A; }":    "uses yyless",
		"a { count += yyleng; return give(A); }": "",
	} {
		_, err := compile(t, idiom{code: "int give(int t) { return t; }", rules: rules}.spec()).Generate(lexspec.GenerateOptions{})
		if (err == nil) != (want == "") || err != nil && !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v", rules, err)
		}
	}
}

// withFlex builds a specification into a program that prints each token's kind and length.
func withFlex(t *testing.T, spec, header string, names []string) string {
	for _, tool := range []string{"flex", "cc"} {
		if _, err := exec.LookPath(tool); err != nil {
			t.Skip(tool + " is not installed")
		}
	}
	if strings.Count(spec, "\n%%\n") < 2 {
		spec += "%%\n"
	}
	spec += "\nint main(void) { for (int k; (k = yylex());) { if (0) ;\n"
	for _, name := range names {
		spec += fmt.Sprintf("else if (k == %s) puts(%q);\n", name, name)
	}
	folder := t.TempDir()
	for name, text := range map[string]string{"s.l": spec + "else printf(\"%c\\n\", k); } }\n", "tokens.h": header} {
		if err := os.WriteFile(filepath.Join(folder, name), []byte(text), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	for _, command := range []*exec.Cmd{exec.Command("flex", "-o", "lex.yy.c", "s.l"), exec.Command("cc", "-w", "-include", "tokens.h", "-o", "scanner.exe", "lex.yy.c")} {
		command.Dir = folder
		if said, err := command.CombinedOutput(); err != nil {
			t.Fatalf("%v: %s", err, said)
		}
	}
	return filepath.Join(folder, "scanner.exe")
}

func compareWithFlex(t *testing.T, spec *lexspec.Spec, program, text string) {
	command := exec.Command(program)
	command.Stdin = strings.NewReader(text)
	want, err := command.Output()
	got, s := "", open(t, spec.Language(lexspec.DeleteFirst), text, "")
	for next := s.Next(); next.Kind != token.EOF; next = s.Next() {
		got += s.KindName(next.Kind) + "\n"
	}
	if err != nil || got != string(want) {
		t.Errorf("%.300q: got %.300q, but flex %.300q, %v", text, got, want, err)
	}
}

func TestFlexConfirmsTheIdioms(t *testing.T) {
	for _, c := range idioms {
		names := regexp.MustCompile(`\b[A-Z]+\b`).FindAllString(c.want, -1)
		compareWithFlex(t, compile(t, c.spec()), withFlex(t, c.spec(), "enum { A = 258, B, C, ID, ERROR };", names), c.text)
	}
}

func TestFlexAgreesOnCoursework(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, name := range []string{"cool", "tiger-appel"} {
		source, text := sample(t, "lex/"+name+".l"), sample(t, "lex/"+name+".txt")
		enumeration := regexp.MustCompile(`enum[^}]*`).FindString(source)
		spec, program := compile(t, source), withFlex(t, source, "", regexp.MustCompile(`[A-Z_]+`).FindAllString(enumeration, -1))
		compareWithFlex(t, spec, program, text)
		for range 100 { // pieces of the sample in any order
			var mixed string
			for range 12 {
				at := random.IntN(len(text) - 20)
				mixed += text[at : at+random.IntN(20)]
			}
			compareWithFlex(t, spec, program, mixed)
		}
		for _, probes := range spec.Tests(1) {
			compareWithFlex(t, spec, program, probes)
		}
	}
}

func FuzzActions(f *testing.F) {
	for _, c := range append(idioms, otherIdioms...) {
		f.Add(c.code, c.rules, c.text)
	}
	for _, c := range corners {
		f.Add(strings.Trim(c.definitions, "%{}"), c.rules, c.text)
	}
	f.Fuzz(func(t *testing.T, code, rules, text string) {
		spec, err := lexspec.Compile("t.l", idiom{code: code, rules: rules}.spec(), 300)
		if err != nil {
			return
		}
		if _, err := spec.Trace(io.Discard, text, lexspec.DeleteFirst); err != nil {
			t.Fatal(err)
		}
		if err := spec.Check(io.Discard); err != nil {
			t.Fatal(err)
		}
	})
}
