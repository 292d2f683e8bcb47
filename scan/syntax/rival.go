package syntax

import (
	"context"
	"slices"

	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

// An error is only what every compiler rejects. So in a whole check, the best alternative to a file that
// does not scan or parse is its rival, whose diagnostics may stand for the file's own.

func (u *Unit) errorCount() int {
	return len(slices.DeleteFunc(u.Diagnostics(), func(d token.Diagnostic) bool { return d.Severity != token.SeverityError }))
}

// findRival returns the alternative with the fewest errors of names and types, or nil.
func (g *Grammar) findRival(ctx context.Context, r *scan.Recording, goal Goal) (best *Unit) {
	if !goal.Semantics || goal.Start != "" || goal.NoRepair {
		return nil
	}
	for other := range g.alternatives(ctx, r, true) {
		if best == nil || other.errorCount() < best.errorCount() {
			best = other
		}
		if best.errorCount() <= len(r.Unseen()) { // each reading lacks those includes
			break
		}
	}
	return best
}

// losesTo asks more of another dialect, in which a real mistake may only pass for one of names or types.
func (u *Unit) losesTo(other *Unit) bool {
	return other != nil && (other.Dialect() == u.Dialect() || other.errorCount() < u.errorCount())
}

// prefer takes over a rival's diagnostics. The unit's tokens and its tree stay as they are.
func (u *Unit) prefer(best *Unit, scanned *scan.Recording) {
	own, found := u.Diagnostics(), best.Findings()
	warning := adviceOnFlags(best, scanned, own[slices.IndexFunc(own, isOfForm)])
	u.Recording = scanned.With(scan.Findings{Supersedes: true, IsParsed: true, IsChecked: found.IsChecked, Unchecked: found.Unchecked})
	u.lexical, u.repairs, u.fixes, u.isRepairedOnce = nil, nil, nil, true
	*u = *u.With(append(moved(best.Diagnostics(), best.Recording, scanned), warning)...)
}

func adviceOnFlags(other *Unit, own *scan.Recording, first token.Diagnostic) token.Diagnostic {
	flags, problem := "", token.UnevaluatedCondition
	if other.Dialect() != own.Dialect() {
		flags, problem = " --std "+other.Dialect(), token.SuspectCode
	}
	for _, symbol := range symbolsFor(other, own) {
		flags += " -D " + symbol
	}
	return token.Diagnostic{
		Severity: token.SeverityWarning, Problem: problem, Pos: first.Pos, End: first.End,
		Message: "the file is checked as with" + flags + "; without that there is an error here, which --syntax shows",
	}
}

// moved gives diagnostics their places in another scan. What lies in a file that this did not read has none.
func moved(all []token.Diagnostic, from, to *scan.Recording) []token.Diagnostic {
	files := map[string]*scan.File{}
	for _, file := range slices.Backward(to.Files()) {
		files[file.Name] = file
	}
	move := func(places ...*token.Pos) {
		for _, pos := range places {
			if file := from.File(*pos); file != nil && files[file.Name] != nil {
				*pos = files[file.Name].Pos(file.Offset(*pos))
			} else {
				*pos = token.NoPos
			}
		}
	}
	for i := range all {
		d := &all[i]
		if file := from.File(d.Pos); file != nil && files[file.Name] == nil {
			d.Message = "in " + from.Position(d.Pos).String() + ": " + d.Message
		}
		move(&d.Pos, &d.End)
		for j := range d.Notes {
			move(&d.Notes[j].Pos)
		}
		for j := range d.Fixes {
			move(&d.Fixes[j].Pos, &d.Fixes[j].End)
		}
		d.Notes = slices.DeleteFunc(d.Notes, func(n token.Note) bool { return n.Pos == token.NoPos })
		d.Fixes = slices.DeleteFunc(d.Fixes, func(f token.Fix) bool { return f.Pos == token.NoPos })
	}
	return all
}
