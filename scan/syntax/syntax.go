// Package syntax is what every parser shares: a cursor over the tokens, a tree that
// keeps them all, and the repair of mistakes. Its result is a [Unit].
//
// A grammar is a set of functions on a [Parser], one for each production, with no
// code for recovery. At a mistake the parser halts: no token matches any more, so
// every function returns. This package then tries small edits to the tokens, runs
// the grammar again on each, and keeps the one that fits best (see repair.go).
// Whether to advise that edit is a second decision, which needs more evidence (advice.go).
// A grammar must therefore do nothing but parse, and keep no state between the
// items of a [Parser.Repeat].
//
// Four words have a meaning of their own here:
//
//	slip    a mistake that a language knows by name, with its repair
//	doubt   a penalty for text that is legal but seldom meant, which counts against a repair
//	recast  to reclassify a token: the grammar sees it as another kind than the scanner gave
//	mend    to repair a lexical error, in the text and not in the tokens
package syntax

import (
	"cmp"
	"context"
	"errors"

	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

// Limits that keep any input from exhausting time or the stack.
const (
	MaxNesting = 2000 // nodes open at once
	MaxErrors  = 100  // in one file
)

// A Grammar is a language's parser. Put it in the Parser field of a scan.Language.
type Grammar struct {
	// Start parses a whole file.
	Start func(*Parser)

	// The rest is optional.

	// Root names the root of the tree, around all that Start parses. By default the root
	// is the one node that Start makes.
	Root string
	// Fragments parse less than a file, by the names that a [Goal] may start with.
	Fragments map[string]func(*Parser)
	// Checker is the next phase: it checks names and types in the full tree. Repair also runs it on
	// the trees that its trials make, which may stop short anywhere; so it must keep nothing between calls.
	Checker func(*Unit) Semantics
	// Blocks pairs the words that open and close blocks, such as begin and end.
	// These may be missing far from where that is noticed.
	Blocks [][2]token.Kind
	// Never are the words that no repair may add, such as one that hides what follows it.
	Never []token.Kind
	// Rare are those that a beginner seldom forgets. A repair may add one, but never advises it.
	Rare []token.Kind
	// Slips are the classic mistakes, which are preferred as repairs.
	Slips []Slip
	// Macros are what a name may stand for that is not declared, once an include is [scan.Unseen].
	// Written starts with the name's kind, and its arguments go with it; Cost is added to the usual one.
	// Where such a reading is likelier than any repair, it is made without an error.
	Macros []Slip
	// Tested returns the symbols that a directive tests, given its text. If defining one would
	// mend a mistake, the error names that -D in place of a repair.
	Tested func(directive string) []string
	// Alternatives returns the other options under which a compiler may read a file, the likeliest first:
	// another dialect, or more symbols at the end of Defines. They are tried if it does not scan or parse.
	Alternatives func(*scan.Recording) []scan.Options
	// Declines returns an error for a file that the grammar is not meant for.
	Declines func(*scan.Scanner) error
	// Foreign is asked about a file that has errors. It returns one to stand for them all, if
	// the text is not in the language at all.
	Foreign func(*scan.Recording) (token.Diagnostic, bool)
	// IsWhole reports whether some tokens, which end in EOF, are meant as a whole program or unit.
	IsWhole func([]token.Token) bool
	// Recast is called once for a file. It may give tokens other kinds for the grammar
	// to see, as for a name that acts as a reserved word. The tree keeps the real ones.
	Recast func(s *scan.Scanner, tokens []token.Token, lexical []token.Diagnostic, as func(index int, kind token.Kind))
	// Mend returns the repair of a lexical error, given as offsets into a file's
	// text: what to put in place of text[from:to].
	Mend func(problem token.Problem, text []byte, start, end int) (from, to int, replacement string)
}

// A Slip is a mistake that is known by name.
type Slip struct {
	Written, Meant []token.Kind // either may be empty
	After, Before  token.Kind   // the tokens around it; 0 stands for any
	// Cost says how rare it is. A missing semicolon costs 10, and a stray name 30.
	Cost int
	// Message may be empty, for the usual one. In it %s stands for the first token written,
	// and %n for the name after the last of the words in Heading.
	Message string
	Heading []token.Kind
	Far     bool  // it may be noticed many lines later
	Then    *Slip // a second edit, later in the same line, which goes with it

	// Pattern, if set, is a regular expression that the written text must match. Rewrite,
	// if set too, is the fix, in which $1 stands for the pattern's first group.
	Pattern, Rewrite string
	NoFix            bool // the parse goes on as Meant, but only the author knows what to write
}

// Check implements scan.Parser.
func (g *Grammar) Check(s *scan.Scanner) ([]token.Diagnostic, error) {
	recording, err := s.Record(context.Background())
	if err != nil {
		return nil, err
	}
	u := &Unit{Recording: recording, goal: Goal{NoTree: true}}
	if err := u.analyze(context.Background(), g); err != nil {
		return nil, err
	}
	return u.syntaxErrors(), u.Findings().Unparsed
}

// Parse is [Analyze] for a caller that wants only the short tree. It fails if the file's
// language or dialect has no parser.
func Parse(s *scan.Scanner) (*Tree, error) {
	u, err := Analyze(context.Background(), s, Goal{})
	switch {
	case err != nil:
		return nil, err
	case u.tree == nil:
		return nil, cmp.Or(s.Unparsed(), errors.New("the language's parser builds no tree"))
	}
	return u.ShortTree(), nil
}
