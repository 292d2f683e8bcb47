package syntax

import (
	"context"
	"iter"
	"slices"
	"strings"
	"unicode"

	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

// A compiler defines symbols that a scanner does not, and a file that names no dialect may be in
// any. So a file that does not scan or parse is tried in the other ways that a compiler may read it.

// mostRetried bounds the tokens of all the alternatives to one file.
const mostRetried = 4 << 20

// alternatives yields a unit for each other reading in which a file scans and parses.
func (g *Grammar) alternatives(ctx context.Context, r *scan.Recording, isChecked bool) iter.Seq[*Unit] {
	return func(yield func(*Unit) bool) {
		if g.Alternatives == nil {
			return
		}
		mentioned, budget := wordsOfDirectives(r), mostRetried
		for _, options := range g.Alternatives(r) {
			if added := addedSymbols(options, r); len(added) > 0 && !slices.ContainsFunc(added, mentioned.has) {
				continue // the scan would be the same without them
			}
			if budget -= len(r.Tokens()); budget < 0 {
				return
			}
			recording, err := recordWith(ctx, r, options)
			if err != nil {
				return
			}
			other := &Unit{Recording: recording, goal: Goal{Semantics: isChecked, NoTree: true, NoRepair: true}}
			if other.analyze(ctx, g) == nil && !other.isMalformed() && !yield(other) {
				return
			}
		}
	}
}

func recordWith(ctx context.Context, r *scan.Recording, options scan.Options) (*scan.Recording, error) {
	s := r.Scanner()
	options.Syntax = false
	if err := s.Restart(options); err != nil {
		return nil, err
	}
	return s.Record(ctx)
}

// isMalformed reports whether the scanner or the parser has found fault with the text.
func (u *Unit) isMalformed() bool {
	return slices.ContainsFunc(u.Diagnostics(), isOfForm)
}

func isOfForm(d token.Diagnostic) bool {
	others := []token.Problem{token.IncludeNotFound, token.Undeclared, token.Redeclared, token.WrongType, token.Arguments, token.Misuse}
	return d.Severity == token.SeverityError && !slices.Contains(others, d.Problem)
}

func (u *Unit) errorCount() int {
	return len(slices.DeleteFunc(u.Diagnostics(), func(d token.Diagnostic) bool { return d.Severity != token.SeverityError }))
}

func addedSymbols(options scan.Options, own *scan.Recording) []scan.Define {
	return options.Defines[len(own.Scanner().Options().Defines):]
}

// A wordSet is in upper case.
type wordSet map[string]bool

func (words wordSet) has(symbol scan.Define) bool {
	name, _, _ := strings.Cut(symbol.Text, "=")
	return words[strings.ToUpper(name)]
}

func wordsOfDirectives(r *scan.Recording) wordSet {
	words := wordSet{}
	isBetweenWords := func(c rune) bool { return c != '_' && !unicode.IsLetter(c) && !unicode.IsDigit(c) }
	for directive := range directives(r) {
		for word := range strings.FieldsFuncSeq(strings.ToUpper(directive), isBetweenWords) {
			words[word] = true
		}
	}
	return words
}

// directives yields the text of each, and the index of the token behind it.
func directives(r *scan.Recording) iter.Seq2[string, int] {
	return func(yield func(string, int) bool) {
		s := r.Scanner()
		options := s.Options()
		if options.Directives = true; s.Rescan(options) != nil {
			return
		}
		tokens := 0
		for t := range s.All() {
			if t.Kind.IsToken() {
				tokens++
			} else if t.Kind == token.Directive && !yield(s.Text(t), tokens) {
				return
			}
		}
	}
}

// symbolsFor returns those that an alternative adds and makes use of.
func symbolsFor(other *Unit, own *scan.Recording) (symbols []string) {
	mentioned := wordsOfDirectives(other.Recording)
	for _, symbol := range addedSymbols(other.Scanner().Options(), own) {
		if mentioned.has(symbol) {
			symbols = append(symbols, symbol.Text)
		}
	}
	return symbols
}

// bestAlternative returns the one with the fewest errors of names and types, or nil.
func (g *Grammar) bestAlternative(ctx context.Context, r *scan.Recording) (best *Unit) {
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

// prefer keeps a whole check sure, since an error is only what every compiler rejects. The diagnostics
// of an alternative stand for the unit's own. Its tokens and its tree stay as they are.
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
