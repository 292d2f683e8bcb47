package lexspec_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/tokdump/tokdump/scan/lexspec"
	"github.com/tokdump/tokdump/token"
)

// A corner is a place where flex or C does what a reader might not expect. Its definitions
// are the whole first section.
type corner struct{ name, definitions, rules, text, want, warns string }

func (c corner) spec() string {
	return "%option noyywrap\n%x X\n" + c.definitions + "\n%%\n" + c.rules + "\n"
}

func code(text string) string { return "%{\n" + text + "\n%}" }

const changesText = "writes into yytext"

var corners = []corner{
	{name: "^ after yyless", rules: "^a { yyless(0); return A; }\na return B;", text: "a", want: "A B"},
	{name: "^ after giving a line end back", rules: "a\\n { yyless(1); return A; }\n^\\n return B;\n\\n return C;", text: "a\n", want: "A B"},
	{name: "^ after unput", rules: "^a { unput('a'); return A; }\na return B;", text: "a", want: "A B"},
	{name: "^ after input", rules: "# { input(); return A; }\n^a return B;\na return C;", text: "#\na#ba", want: "A B A C"},
	{name: "^ after input and unput", rules: "# { unput(input()); return A; }\n^\\n return B;\n\\n return C;", text: "#\n", want: "A B"},
	{name: "^ by request", rules: "; yy_set_bol(1);\n^a return YY_AT_BOL() ? C : A;\na return B;", text: "aa;a", want: "A B A"},
	{name: "no ^ at all", rules: "a return YY_AT_BOL() ? A : B;", text: "a", want: "A"},

	{name: "bases", rules: "[^,]+ return strtol(yytext, 0, 0) == 8 ? A : strtoul(yytext, NULL, 36) == 35 ? B : strtoll(yytext, 0, 2) == -2 ? C : ID;\n,", text: "010,0X8, +8,z,-102,0x,08", want: "A A A B C ID ID"},
	{name: "atoi wraps", rules: "[0-9]+ return atoi(yytext) < 0 ? B : A;\n,", text: "2147483647,2147483648,4294967296", want: "A B A"},
	{name: "errno", definitions: code("#include <errno.h>\n#include <limits.h>"), rules: "-?[0-9]+ { errno = 0; strtol(yytext, 0, 10); if (errno != ERANGE) return A; return strtoul(yytext, 0, 10) == ULONG_MAX ? C : B; }\n,",
		text: "9223372036854775807,9223372036854775808,-9223372036854775808,99999999999999999999", want: "A B A C"},
	{name: "errno of a real", definitions: code("#include <errno.h>"), rules: "1 { strtod(yytext, 0); if (errno) return ERROR; return A; }", text: "1", want: "A", warns: "depends on strtod"},

	{name: "unsigned", definitions: code("unsigned depth;"), rules: "a return --depth > 5 ? A : B;\nb return depth / 2 == 2147483647 && -1 > 1u && ~0ul >> 63 == 1 ? A : B;", text: "ab", want: "A A"},
	{name: "narrow types", definitions: code("#include <stdint.h>\ntypedef unsigned char byte; byte n = 255; int8_t m = 127; short all[2];"),
		rules: "a return ++n == 0 && ++m < 0 && (all[1] = 40000) < 0 && n - 1 < 0 ? A : B;", text: "a", want: "A"},
	{name: "members", definitions: code("struct { unsigned char n; unsigned bit : 1; } s;"), rules: "a { s.n--; s.bit += 2; return s.n == 255 && !s.bit ? A : B; }", text: "a", want: "A"},
	{name: "members of one name", definitions: code("struct { int n; } s; struct { char n; } t;"), rules: "a { s.n = 300; return s.n == 300 ? A : B; }", text: "a", want: "A"},
	{name: "casts and calls", definitions: code("unsigned char low(int n) { return n; }\nint big(unsigned n) { return n > 9; }"),
		rules: "a return low(256 + yyleng) == 1 && big(-yyleng) && (unsigned)-yyleng > 9 && (int)(unsigned char)-1 == 255 && (size_t)-1 > 9 ? A : B;", text: "a", want: "A"},
	{name: "a length is unsigned", rules: "a+ return strlen(yytext) - 2 > 9 ? A : B;\n,", text: "a,aa", want: "A B"},
	{name: "a hash", rules: "[a-z]+ { unsigned h = 0; for (char *p = yytext; *p; p++) h = h * 65599 + *p; return h % 7 == 3 || h >> 31 ? A : B; }\n,", text: "while,repeat,begin,until", want: "A B A A"},
	{name: "signed characters", rules: "é { unsigned char *p = (unsigned char *)yytext; return (signed char)yytext[0] < 0 && *p == 0xC3 && (unsigned char)yytext[1] == 0xA9 ? A : B; }", text: "é", want: "A"},

	{name: "a write to yytext", rules: "a { yytext[0] = '+'; return yytext[0]; }", text: "a", want: "+", warns: changesText},
	{name: "a write by a helper", definitions: code("void mark(char *s) { s[1] = 'x'; }"), rules: "abc { mark(yytext); yyless(2); return yytext[1] == 'x' ? A : B; }\nc", text: "abc", want: "A", warns: changesText},
	{name: "a write that no test reads", rules: "ab { yytext[yyleng - 1] = 0; return A; }", text: "ab", want: "A", warns: changesText},
	{name: "a write by the library", rules: "ab { memmove(yytext, yytext + 1, 2); return A; }", text: "ab", want: "A", warns: "changes yytext by memmove"},
	{name: "a write to yyleng", rules: "ab { yyleng--; return A; }", text: "ab", want: "A", warns: "assigns to yyleng"},

	{name: "a bare <<EOF>> first", definitions: code("int told;"), rules: "a BEGIN X;\n<<EOF>> return told++ ? 0 : A;\n<X><<EOF>> return told++ ? 0 : B;", text: "a", want: "A", warns: "X has an <<EOF>> rule on line"},
	{name: "a bare <<EOF>> last", definitions: code("int told;"), rules: "a BEGIN X;\n<X><<EOF>> return told++ ? 0 : B;\n<<EOF>> return told++ ? 0 : A;", text: "a", want: "B"},

	{name: "posix-compat", definitions: "%option posix-compat\nD c[{]{2}", rules: "^ab{2}|x(y|z\"(\"{2}) return A;\nd{D} return B;\n. return C;\n\\n", text: "abab\nxz(z(dc{c{abb", want: "A A B C C C"},
	{name: "lex-compat", definitions: "%option lex-compat\nD ab", rules: "{D}+ return yylineno == 2 ? A : B;\ncd{2} return C;\n\\n", text: "abb\nababcdcd", want: "B A A C"},

	{name: "YY_BREAK returns", definitions: code("#define YY_BREAK return C;"), rules: "a return A;\nb ;", text: "ab", want: "A C"},
	{name: "YY_BREAK counts", definitions: code("int n;\n#define YY_BREAK n++; break;"), rules: "a return n == 2 ? A : B;\nb ;\nc break;", text: "bcaba", want: "B A"},
	{name: "an empty YY_BREAK", definitions: code("#define YY_BREAK"), rules: "a ;\nb { if (yytext[0] == 'b') break; }\nc return C;\nd return A;", text: "abcd", want: "C C A"},
	{name: "a plain YY_BREAK", rules: "a+ { if (yyleng > 1) { YY_BREAK } return A; }\n,", text: "aa,a", want: "A"},

	{name: "yylineno", definitions: "%option yylineno\n" + code("extern int yylineno;"), rules: "a return yylineno == 1 ? A : yyget_lineno() == 2 ? B : C;\nb\\n { yyless(1); return yylineno == 2 ? A : B; }\n# { input(); yylineno -= 3; }\n\\n",
		text: "a\nab\na#\na", want: "A B A C A"},
	{name: "yylineno by hand", rules: "a return yylineno == 1 ? A : B;\n; yylineno++;\n\\n", text: "a\na;a", want: "A A B"},
	{name: "prefix", definitions: "%option yylineno prefix = \"calc\"", rules: "[+-] return calctext[0];\na+ return calcleng > calclineno ? A : B;\n\" \" return calclex();", text: "+a aa", want: "+ B A"},
	{name: "YY_INPUT", definitions: code("#include <ctype.h>\n#define YY_INPUT(b, n, most) { int c = getchar(); n = c != EOF; *b = tolower(c); }"), rules: "a return A;", text: "a", want: "A", warns: "YY_INPUT"},
}

func TestCorners(t *testing.T) {
	for _, c := range corners {
		spec := compile(t, c.spec())
		var kinds []string
		s := open(t, spec.Language(lexspec.DeleteFirst), c.text, "")
		for next := s.Next(); next.Kind != token.EOF; next = s.Next() {
			kinds = append(kinds, s.KindName(next.Kind))
		}
		if got := strings.Join(kinds, " "); got != c.want {
			t.Errorf("%s: got %q, want %q", c.name, got, c.want)
		}
		if said := fmt.Sprint(spec.Warnings); len(spec.Warnings) != min(len(c.warns), 1) || !strings.Contains(said, c.warns) {
			t.Errorf("%s: want the warning %q, got %s", c.name, c.warns, said)
		}
	}
}

func TestFlexConfirmsTheCorners(t *testing.T) {
	for _, c := range corners {
		program := withFlex(t, c.spec(), "enum { A = 258, B, C, ID, ERROR };", []string{"A", "B", "C", "ID", "ERROR"})
		compareWithFlex(t, compile(t, c.spec()), program, c.text)
	}
}
