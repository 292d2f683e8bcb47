// Package c is a hand-coded front end for C89 to C23 and GNU C. It joins five
// parts, each of which can be read by itself:
//
//	internal/lexer     characters -> preprocessing tokens
//	internal/cpp       obeys directives and replaces macros
//	internal/typedefs  tells type names from other identifiers
//	internal/parser    tokens -> a tree, for those who ask
//	internal/checker   checks the tree's names and types, with what internal/library declares
//
// A raw scan uses only the first. Literals are checked and given their values
// by internal/literal, and internal/headers holds the standard headers.
package c

import (
	"cmp"

	"github.com/tokdump/tokdump/langs/c/internal/checker"
	"github.com/tokdump/tokdump/scan/syntax"

	"github.com/tokdump/tokdump/langs/c/internal/lexer"
	"github.com/tokdump/tokdump/langs/c/internal/literal"
	"github.com/tokdump/tokdump/langs/c/internal/parser"
	"github.com/tokdump/tokdump/langs/c/internal/word"
	"github.com/tokdump/tokdump/langs/internal/kit"
	"github.com/tokdump/tokdump/langs/internal/shortcut"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/symtab"
	"github.com/tokdump/tokdump/token"
)

// Language describes C to package scan. The default dialect is gnu17.
var Language = &scan.Language{
	Name:       "c",
	Extensions: []string{".c", ".h", ".i"},
	Dialects:   []string{"c89", "c99", "c11", "c17", "c23", "gnu17"},
	NewLexer:   newLexer,
	Parser:     grammar(),

	DeclaredEncoding:  declaredEncoding,
	DefaultDialect:    func(string) string { return defaultDialect },
	CommentDelimiters: []string{"/*", "*/", "//"},
	LabelWords:        []string{"default"},
	NewLayout:         func() scan.Layout { return &layout{Nesting: kit.Nesting{Step: 4}} },
}

func grammar() *syntax.Grammar {
	g := *parser.Grammar
	g.Checker = checker.Check
	return &g
}

const defaultDialect = "gnu17"

func newLexer(core *scan.Core) (scan.Lexer, error) {
	edition := word.Editions[cmp.Or(core.Options.Dialect, defaultDialect)]
	core.Reserve(word.Keywords[:edition.LastKeyword()], symtab.MatchCase)
	shared := frontEnd{literal.Checker{Core: core, Edition: edition}}
	if !core.Options.Raw {
		return newPipeline(shared)
	}
	r := shortcut.Reuse[rawScanner](core)
	r.frontEnd, r.lexer = shared, lexer.New(core.Main().Input(), edition, core.Symbols)
	r.lexer.Comments = core.Options.Comments
	return r, nil
}

// frontEnd is what raw and full scans have in common.
type frontEnd struct{ literal.Checker }

// Unsplice implements scan.Splicer.
func (f *frontEnd) Unsplice(text []byte) []byte { return lexer.Unsplice(text, f.Edition) }

// Reserves implements scan.Reserver.
func (f *frontEnd) Reserves(name token.Serial) bool { return f.Edition.Reserves(token.Kind(name)) }

// A rawScanner passes the lexer's tokens on as they are.
type rawScanner struct {
	frontEnd
	lexer    lexer.Lexer
	shortCut lexer.ShortCut
}

// Fill implements scan.Lexer.
func (r *rawScanner) Fill() {
	for !r.Core.Full() {
		room := r.Core.Room()
		n := r.lexer.FillQuickly(&r.shortCut, room, len(r.Core.Batch()), false)
		last := room[n-1]
		if r.Core.Resize(n); last.Flags&word.Suspect != 0 {
			r.Core.Resize(n - 1)
			r.emitSuspect(last)
		}
		if last.Kind == token.EOF {
			return
		}
	}
}

func (r *rawScanner) emitSuspect(t token.Token) {
	if t.Kind != token.Comment && t.Kind != token.Directive {
		r.Emit(t)
		return
	}
	if t.Flags &^= word.Suspect; t.Kind == token.Directive || r.lexer.Comments && t.Flags&word.Blank == 0 {
		r.Core.Emit(t)
	}
	r.Comments(&r.lexer, t, true)
}
