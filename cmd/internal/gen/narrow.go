package gen

import (
	"slices"
	"strings"

	"github.com/tokdump/tokdump/token"
)

// Narrowing rests on the rule of the longest match: where every token that the
// whole language finds is in the subset, a scanner for the subset finds the same.

// narrow returns the lines of a test, without the tokens that the subset lacks.
func (g *generator) narrow(lines []string, problem token.Problem) (kept []string) {
	for _, line := range lines {
		line, hasPoint := g.trim(line)
		if !hasPoint || g.problems(line) != problem {
			continue
		}
		// What a line starts with may be read otherwise after another, as Ada's ' is.
		if together, _ := g.pieces(strings.Join(append(kept, line), "\n")); !slices.ContainsFunc(together, g.choice.lacks) {
			kept = append(kept, line)
		}
	}
	return kept
}

// trim puts a blank in place of each token that the subset lacks. It reports whether
// the line still probes what it did: whether it has a mistake, or a token of each
// class that it has lost one of.
func (g *generator) trim(line string) (trimmed string, hasPoint bool) {
	var lost []token.Class
	for {
		pieces, text := g.pieces(line)
		i := slices.IndexFunc(pieces, g.choice.lacks)
		if i < 0 {
			return line, stillProbes(pieces, lost)
		}
		if pieces[i].kind.IsDiagnostic() {
			return "", false
		}
		line = text[:pieces[i].from] + " " + text[pieces[i].to:]
		lost = append(lost, pieces[i].kind.Class())
	}
}

func stillProbes(pieces []piece, lost []token.Class) bool {
	for _, p := range pieces {
		if p.kind.IsDiagnostic() {
			return true
		}
		lost = slices.DeleteFunc(lost, func(class token.Class) bool { return class == p.kind.Class() })
	}
	return len(lost) == 0
}
