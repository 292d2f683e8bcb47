package syntax

import (
	"cmp"
	"context"
	"fmt"
	"maps"
	"slices"
	"strings"
	"sync"

	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/symtab/scope"
	"github.com/tokdump/tokdump/token"
)

// A Unit is a file with all that it includes, analysed: its files, tokens and dialect, what
// could not be seen, its tree, and one list of diagnostics. It never changes, so any
// number of goroutines may read it. Listings and token streams take its Scanner.
type Unit struct {
	*scan.Recording
	goal      Goal
	tree      *fullTree
	repairs   []token.Fix // of syntax, the quiet ones too
	fixes     []token.Fix // of later phases
	semantics Semantics

	lexical        []token.Diagnostic
	isRepairedOnce bool // a second round would only go astray
}

// A Goal says how far an analysis goes. The zero value parses a whole file into a tree.
type Goal struct {
	Start     string // parse a fragment: "expression" or "statement"
	Semantics bool   // check names and types too
	NoTree    bool   // only the diagnostics are wanted, which saves time and memory
	NoRepair  bool   // the parse ends at its first mistake, which is quick

	isGlance bool
}

// Analyze scans the whole of a scanner's file once, parses it once, and checks it if
// the goal says so. Afterwards the scanner replays the unit.
//
// Mistakes in the source are diagnostics, not errors. A file that has no parser
// gives a unit without a tree, whose Findings say why.
func Analyze(ctx context.Context, s *scan.Scanner, goal Goal) (*Unit, error) {
	recording, err := s.Record(ctx)
	if err != nil {
		return nil, err
	}
	u := &Unit{Recording: recording, goal: goal}
	switch g := s.Language().Parser.(type) {
	case *Grammar:
		err = u.analyze(ctx, g)
	case nil:
		u.note(scan.Findings{Unparsed: fmt.Errorf("%s: %s is scanned but not parsed", s.Main().Name, s.Language().Name)})
	default:
		found, unparsed := g.Check(recording.Scanner())
		u.note(scan.Findings{Diagnostics: found, Unparsed: unparsed, IsParsed: unparsed == nil})
	}
	if err != nil {
		return nil, err
	}
	s.Replay(u.Recording)
	return u, nil
}

func (u *Unit) analyze(ctx context.Context, g *Grammar) error {
	start := g.Start
	if u.goal.Start != "" {
		if start = g.Fragments[u.goal.Start]; start == nil {
			names := append(slices.Sorted(maps.Keys(g.Fragments)), "a whole file")
			return fmt.Errorf("%s: a parse of %s cannot start with %q, only with: %s", u.Main().Name, u.Language().Name, u.goal.Start, strings.Join(names, ", "))
		}
	}
	in := newInput(u.Recording)
	if g.Declines != nil {
		u.note(scan.Findings{Unparsed: g.Declines(in.scanner)})
	}
	if u.Findings().Unparsed != nil {
		return ctx.Err()
	}
	rival := sync.OnceValue(func() *Unit { return g.findRival(ctx, in.source, u.goal) })
	u.parse(newParser(ctx, g, start, in), rival)
	if u.isMalformed() && u.losesTo(rival()) {
		u.prefer(rival(), in.source)
	}
	return ctx.Err()
}

func (u *Unit) parse(p *Parser, rival func() *Unit) {
	g := p.grammar
	isChecked := u.goal.Semantics && g.Checker != nil && u.goal.Start == ""
	p.isChecked = isChecked
	p.parse(isChecked || !u.goal.NoTree)
	foreign, isForeign := p.foreign()
	if mostTold := u.mostTold(); p.hasFailed && !isForeign && mostTold > 0 && !p.hasLostTokens() {
		if isChecked && !u.goal.NoRepair && rival() == nil { // else the mistakes are likely to be none
			p.referee = newReferee(g.Checker, len(p.tokens))
		}
		p.repairAll(mostTold)
		p.parse(isChecked || !u.goal.NoTree)
		p.blameSymbols()
	}
	if p.ctx.Err() != nil {
		return
	}
	if u.repairs = p.allFixes(); p.builds {
		u.tree = p.finishTree(cmp.Or(u.goal.Start, g.Root))
	}
	if isForeign {
		u.repairs = foreign.Fixes
		u.note(scan.Findings{Diagnostics: []token.Diagnostic{foreign}, IsParsed: true, Supersedes: true})
		return
	}
	found := p.diagnostics()
	u.lexical, u.isRepairedOnce = p.lexical, len(found) > MaxErrors
	u.note(scan.Findings{Diagnostics: found, IsParsed: true, Edits: slices.Concat(u.repairs, p.editsWithoutFix())})
	switch {
	case u.goal.NoRepair && p.hasFailed: // what is missing would pass for mistakes
	case isChecked:
		u.check(g.Checker, p)
	case u.goal.Semantics && u.goal.Start != "":
		u.note(scan.Findings{Unchecked: "the names and types of a fragment are not checked"})
	case u.goal.Semantics:
		u.note(scan.Findings{Unchecked: "names and types are not checked yet in " + u.Language().Name})
	}
}

// mostTold says how many mistakes to repair. A glance needs none, unless an unseen macro may explain the first.
func (u *Unit) mostTold() int {
	switch {
	case u.goal.isGlance:
		return min(len(u.Unseen()), 1)
	case u.goal.NoRepair:
		return 0
	}
	return MaxErrors
}

func (u *Unit) note(found scan.Findings) { u.Recording = u.Recording.With(found) }

// With returns a copy of the unit that has a later phase's diagnostics too. Listings
// show their notes, and Repaired makes their fixes.
func (u *Unit) With(diagnostics ...token.Diagnostic) *Unit {
	next := *u
	next.note(scan.Findings{Diagnostics: diagnostics})
	next.fixes = slices.Clip(u.fixes)
	for _, d := range diagnostics {
		next.fixes = append(next.fixes, d.Fixes...)
	}
	return &next
}

// Root returns the root of the full tree, in which every mistake is repaired. It is the
// zero Ref if the unit has no tree.
func (u *Unit) Root() Ref {
	if u.tree == nil {
		return Ref{}
	}
	return Ref{u.tree, int32(len(u.tree.nodes) - 1)}
}

// Declarations returns the file's own, in order, if its names were checked. The caller
// must not change them.
func (u *Unit) Declarations() []*scope.Declaration { return slices.Clone(u.semantics.Declarations) }

// DeclarationOf returns the declaration that a name stands for or makes, or nil if that is not
// known. One from a library or another unit has no position. The caller must not change it.
func (u *Unit) DeclarationOf(name Ref) *scope.Declaration { return u.semantics.Bindings[name] }

// Value returns a literal's value, as the scanner does. One that a repair has added has none.
func (u *Unit) Value(t token.Token) (string, bool) {
	if t.Len == 0 {
		return "", false
	}
	return u.Recording.Value(t)
}

// Goal returns what the unit was analysed for.
func (u *Unit) Goal() Goal { return u.goal }

// TypeOf returns the type of an expression as the language writes it, or "" if that is not known.
func (u *Unit) TypeOf(expression Ref) string { return u.semantics.Types[expression] }

func (u *Unit) syntaxErrors() []token.Diagnostic {
	return slices.DeleteFunc(u.Diagnostics(), func(d token.Diagnostic) bool { return d.Problem != token.Syntax && d.Problem != token.NestingLimit })
}
