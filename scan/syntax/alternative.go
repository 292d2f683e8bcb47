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
