package gen

import (
	_ "embed" // for the probes
	"strings"

	"github.com/tokdump/tokdump/token"
)

// anyProbes suit a language that has none of its own. They try the usual forms of
// literals and comments; the scanner decides which of them it has.
//
//go:embed any.txt
var anyProbes string

// anyLanguage adds to those the operators that the scanner proves to have.
func (g *generator) anyLanguage() string {
	alone, touching := "== operators\n", "== longest-match\n"
	operators := g.operators()
	for _, first := range operators {
		alone += "«name» " + first + " «name»\n"
		for _, second := range operators {
			touching += "«name»" + first + second + "«number»\n"
		}
	}
	return anyProbes + alone + touching + "== eof-after-operator\n«name» " + strings.Join(operators, "\n«name» ")
}

// operators returns every operator that the scanner can return between names.
func (g *generator) operators() (spellings []string) {
	for kind := token.LParen; kind.String() != token.ClassOperator.String(); kind++ {
		if s, err := g.open("a " + kind.String() + " b"); err == nil {
			if s.Peek(1).Kind == kind {
				spellings = append(spellings, kind.String())
			}
			s.Close()
		}
	}
	return spellings
}
