// Package cpp is the C preprocessor: translation phase 4 (C17 6.10).
//
// Tokens are pulled through three layers, one at a time:
//
//	fromFile   reads the innermost included file, and obeys directives   file.go
//	read       takes a token from the innermost macro, else the file      expand.go
//	expanded   replaces macros, until a token is left that is none        expand.go
//
// To replace a macro, its body, with the arguments put in, is pushed on a stack
// of contexts, and reading simply goes on. That is the standard's rescanning. A
// macro is disabled while its context is on the stack, and its name, if it is
// read in that time, is marked so that it can never be replaced (6.10.3.4).
package cpp

import (
	"github.com/tokdump/tokdump/langs/c/internal/lexer"
	"github.com/tokdump/tokdump/langs/c/internal/literal"
	"github.com/tokdump/tokdump/langs/c/internal/word"
	"github.com/tokdump/tokdump/langs/internal/kit"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/symtab"
	"github.com/tokdump/tokdump/token"
)

// A Preprocessor emits the tokens of a translation unit to a scan.Core. Their
// serials are those of its own table, Names, and the tokens of system headers
// are among them, marked word.Hidden.
type Preprocessor struct {
	Names *symtab.Table

	core    *scan.Core
	edition word.Edition
	checker literal.Checker

	file         *file
	conditionals kit.Conditionals
	shortCut     lexer.ShortCut
	includes

	macros     []*macro // by serial
	pushed     map[token.Serial][]*macro
	parameters []int32 // by serial: 1 + the index of a parameter of the macro being defined
	counter    int
	made       map[string]token.Token // tokens that no file holds, by their text
	checked    map[token.Pos]bool     // the suspect tokens that macros have yielded, by where their text is

	expander
	lists
}

// New returns a preprocessor at the start of core.Main().
func New(core *scan.Core, edition word.Edition) (*Preprocessor, error) {
	p := &Preprocessor{
		Names: word.NewTable(), core: core, edition: edition,
		checker:      literal.Checker{Core: core, Edition: edition},
		conditionals: kit.Conditionals{Core: core, If: "#if", Else: "#else", EndIf: "#endif"},
	}
	p.finder.Core = core
	p.enter(core.Main(), notSearched)
	return p, p.predefine()
}

// Step emits the next token, and any other records that come before it.
func (p *Preprocessor) Step() {
	t := p.expanded()
	if t.Flags&token.FromMacro != 0 {
		if t.Pos = p.use.at.Pos; !p.countYield() {
			return
		}
	}
	t.Flags &^= word.SpaceBefore | word.NoExpand
	switch {
	case p.file.hidden:
		t.Flags |= word.Hidden
		p.core.Emit(t)
	case t.Flags&word.Suspect == 0:
		p.core.Emit(t)
	case t.Flags&token.FromMacro != 0 && p.isRepeat(t):
		p.checker.EmitAgain(t)
	default:
		p.checker.Emit(t)
	}
}

// isRepeat reports whether a macro has yielded this piece of the source before,
// so that a mistake in it is reported once. Made tokens share their text, and
// each is a new mistake.
func (p *Preprocessor) isRepeat(t token.Token) bool {
	if p.made[string(p.core.Bytes(t.Span))].TextPos == t.TextPos {
		return false
	}
	if p.checked == nil {
		p.checked = map[token.Pos]bool{}
	}
	seen := p.checked[t.TextPos]
	p.checked[t.TextPos] = true
	return seen
}

// Meaning returns the first token of what a word.Unexpanded name stands for, or
// kind 0 if that is nothing, and whether the name takes arguments.
func (p *Preprocessor) Meaning(name token.Serial) (first token.Token, takesArguments bool) {
	first, _, takesArguments = p.meaning(name)
	return first, takesArguments
}

func (p *Preprocessor) meaning(name token.Serial) (first token.Token, isAll, takesArguments bool) {
	first, isAll = token.Token{Kind: token.Identifier, Serial: name}, true
	for range 8 { // names that stand for one another may form a ring
		m := p.macro(first.Serial)
		if m == nil || m.builtin {
			break
		}
		isAll, takesArguments = isAll && len(m.body) <= 1, takesArguments || m.isFunction && isAll
		if len(m.body) == 0 {
			return token.Token{}, isAll, takesArguments
		}
		if first = m.body[0]; !first.Kind.IsName() {
			break
		}
	}
	return first, isAll, takesArguments
}

func (p *Preprocessor) text(t token.Token) []byte { return p.checker.Text(t) }

// describe quotes a token for a message.
func (p *Preprocessor) describe(t token.Token) string {
	if t.Kind == token.EOF {
		return "the end of the line"
	}
	return "'" + kit.Excerpt(p.text(t)) + "'"
}

// make returns the token that text spells. It reports false if text is not
// exactly one token.
func (p *Preprocessor) make(text []byte) (token.Token, bool) {
	if t, known := p.made[string(text)]; known {
		return t, true
	}
	in := scan.NewInput(text)
	whole := lexer.New(in, p.edition, p.Names)
	l := whole.Within(0, in.End)
	t := l.Next()
	if int(t.Len) != len(text) || t.Kind == token.EOF {
		return t, false
	}
	return p.keep(t, text), true
}

// keep gives a token some text of its own.
func (p *Preprocessor) keep(t token.Token, text []byte) token.Token {
	var ok bool
	if t.Span, ok = p.core.AddText(text); !ok {
		p.abort("macros have made more new text than the limit of 256 MiB")
		return token.Token{Kind: word.Placemarker}
	}
	if p.made == nil {
		p.made = map[string]token.Token{}
	}
	if len(text) < 256 {
		p.made[string(text)] = t
	}
	return t
}
