package cpp

import (
	"slices"

	"github.com/tokdump/tokdump/langs/c/internal/lexer"
	"github.com/tokdump/tokdump/langs/c/internal/word"
	"github.com/tokdump/tokdump/token"
)

// A retester finds the -D that would avoid an #error.
type retester struct{ *Preprocessor }

// reread returns the name of a conditional directive, and its condition.
func (r retester) reread(at token.Span) (name token.Serial, condition []token.Token) {
	file := r.core.File(at.Pos)
	whole := lexer.New(file.Input(), r.edition, r.Names)
	l := whole.Within(file.Offset(at.Pos), file.Offset(at.End()))
	l.Next() // the '#'
	name = l.Next().Serial
	for t := l.Next(); t.Kind != token.EOF; t = l.Next() {
		condition = append(condition, t)
	}
	return name, condition
}

// Undefined implements kit.Retester.
func (r retester) Undefined(at token.Span) (all, valued []string) {
	directive, condition := r.reread(at)
	isTested := directive != ifName && directive != word.Elif
	for i, t := range condition {
		switch isCalled := i+1 < len(condition) && condition[i+1].Kind == token.LParen; {
		case t.Serial == word.Defined:
			isTested = true
		case t.Kind != token.Identifier:
		case isCalled: // working it out again could report a mistake again
			return nil, nil
		default:
			if name := r.Names.Name(t.Serial); r.macro(t.Serial) == nil && !slices.Contains(all, name) {
				if all = append(all, name); !isTested {
					valued = append(valued, name)
				}
			}
			isTested = false
		}
	}
	return all, valued
}

// HoldsWith implements kit.Retester.
func (r retester) HoldsWith(at token.Span, names []string) bool {
	directive, condition := r.reread(at)
	if directive != ifName && directive != word.Elif {
		return directive == word.Ifdef || directive == word.Elifdef
	}
	one, _ := r.make([]byte("1"))
	for _, name := range names {
		r.setMacro(r.Names.Lookup(name), &macro{body: []token.Token{one}, system: true})
		defer r.setMacro(r.Names.Lookup(name), nil)
	}
	e := expression{Preprocessor: r.Preprocessor, tokens: r.expandLine(condition, true)}
	return e.whole().bits != 0
}
