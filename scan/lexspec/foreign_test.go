package lexspec_test

import (
	"strings"
	"testing"

	"github.com/tokdump/tokdump/scan/lexspec"
)

func TestBisonIsRefused(t *testing.T) {
	for _, grammar := range []string{
		"%define api.pure full\n%%\ns: A;",
		"%code requires {\n#include <string>\n}\n%token A\n%%\ns: A;",
		"%token<int> A\n%%\ns: A;",
		"%{\nint yylex();\n%}\n%start sum\n%%\n/* sums */\nsum : sum '+' 'n' { $$ = 1; }\n    | 'n'\n    ;\n",
		"%%\nlist: list 'a' | 'a' ;\n",
	} {
		if _, err := lexspec.Compile("t.l", grammar, 0); err == nil || !strings.Contains(err.Error(), "a grammar for Yacc or Bison") {
			t.Errorf("%q: got %v", grammar, err)
		}
	}
	compile(t, "/*\n%token A\n*/\n%%\ndefault: |\ncase: { return a\n | b; }\n")
}
