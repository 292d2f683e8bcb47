// Package ada is a hand-coded scanner, parser and checker for Ada 83 to Ada 2022. It follows
// the Ada Reference Manual, which the comments cite as "RM" or by clause alone.
//
//	internal/word    reserved words and editions
//	internal/lexer   characters -> tokens; read this first
//	internal/parser  tokens -> a tree, whose nodes package node names
//	internal/checker checks the tree's names and types, with what internal/library specifies
package ada

import (
	"github.com/tokdump/tokdump/langs/ada/internal/checker"
	"github.com/tokdump/tokdump/langs/ada/internal/lexer"
	"github.com/tokdump/tokdump/langs/ada/internal/parser"
	"github.com/tokdump/tokdump/scan/syntax"

	"github.com/tokdump/tokdump/langs/internal/kit"
	"github.com/tokdump/tokdump/scan"
)

// Language describes Ada to package scan. The default edition is 2022.
var Language = &scan.Language{
	Name:       "ada",
	Extensions: []string{".ada", ".adb", ".ads"},
	Dialects:   []string{"83", "95", "2005", "2012", "2022"},
	NewLexer:   lexer.New,
	Parser:     grammar(),

	DefaultDialect:    func(string) string { return "2022" },
	CommentDelimiters: []string{"--"},
	NewLayout:         func() scan.Layout { return &layout{Nesting: kit.Nesting{Step: 3}} },
}

func grammar() *syntax.Grammar {
	g := *parser.Grammar
	g.Checker = checker.Check
	return &g
}
