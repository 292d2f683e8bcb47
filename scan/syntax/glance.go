package syntax

import (
	"context"
	"slices"

	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

// Glance is for a listing of tokens alone, whose reader must not take a broken program to be
// right. It returns the first error that later phases would find in a whole program or unit.
// That costs one parse, and no repair unless an include was not seen.
// The scanner's records stay as they are.
func Glance(ctx context.Context, s *scan.Scanner) (first token.Diagnostic, found bool) {
	g, ok := s.Language().Parser.(*Grammar)
	if !ok || g.IsWhole == nil || s.Options().Raw {
		return first, false
	}
	recording, err := s.Record(ctx)
	if err != nil || !g.IsWhole(recording.Tokens()) {
		return first, false
	}
	u := &Unit{Recording: recording, goal: Goal{Semantics: g.Checker != nil, NoTree: true, NoRepair: true, isGlance: true}}
	if u.analyze(ctx, g) != nil {
		return first, false
	}
	deeper := u.Findings().Diagnostics
	i := slices.IndexFunc(deeper, func(d token.Diagnostic) bool { return d.Severity == token.SeverityError })
	if i < 0 {
		return first, false
	}
	return deeper[i], true
}
