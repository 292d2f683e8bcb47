package syntax_test

import (
	"strings"
	"testing"

	"github.com/tokdump/tokdump/langs/c"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/scan/syntax"
)

func TestAGlanceAllowsForUnseenMacros(t *testing.T) {
	const loop = "  FOREACH(p, all) { g(p); }\n"
	for body, isWrong := range map[string]bool{
		loop:                       false,
		strings.Repeat(loop, 1000): false, // more than there may be repairs
		loop + "  g(1)\n  g(2);\n": true,
	} {
		s, err := scan.Read(c.Language, "t.c", strings.NewReader("#include <lost.h>\nvoid f(void) {\n"+body+"}\n"), scan.Options{})
		if err != nil {
			t.Fatal(err)
		}
		if d, found := syntax.Glance(t.Context(), s); found != isWrong {
			t.Errorf("%.60q: found %v: %s", body, found, d.Message)
		}
	}
}
