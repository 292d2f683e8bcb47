package cpp

import (
	"github.com/tokdump/tokdump/langs/c/internal/lexer"
	"github.com/tokdump/tokdump/langs/c/internal/word"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

// A file is a source file being read.
type file struct {
	*scan.File
	lexer  lexer.Lexer
	outer  *file
	hidden bool // its records are not shown

	ahead   []token.Token // scanned, but not yet read; never past a directive
	buffer  [64]token.Token
	lastEnd token.Pos
	embed   embedding

	searchIndex int // where #include_next goes on from
	floor       int // the conditionals that were open when it was entered
	guard       guard
}

func (p *Preprocessor) enter(source *scan.File, searchIndex int) {
	f := &file{File: source, outer: p.file, searchIndex: searchIndex, floor: p.conditionals.Depth()}
	f.hidden = source.System && !p.core.Options.System
	f.lexer = lexer.New(source.Input(), p.edition, p.Names)
	f.lexer.Comments = p.core.Options.Comments && !f.hidden
	p.file, p.conditionals.Floor = f, f.floor
}

// leave goes back to the including file, and reports whether there is one.
func (p *Preprocessor) leave() bool {
	p.conditionals.Finish()
	f := p.file
	if f.outer == nil {
		return false
	}
	p.rememberGuard(f)
	if f.Parent != nil {
		p.core.Leave(f.File)
	}
	p.file, p.conditionals.Floor = f.outer, f.outer.floor
	if f.Parent != nil && p.file.outer == nil {
		p.enterPrelude()
	}
	return true
}

// fromFile returns the next token of the source, obeying the directives before
// it. The arguments of a macro cannot go on past the end of a file.
func (p *Preprocessor) fromFile() token.Token {
	for {
		f := p.file
		if len(f.ahead) == 0 && !p.refillFromEmbed() {
			f.ahead = f.buffer[:f.lexer.FillQuickly(&p.shortCut, f.buffer[:], 0, true)]
		}
		t := f.ahead[0]
		f.ahead = f.ahead[1:]
		switch t.Kind {
		case token.Directive:
			p.directive(t)
		case token.Comment:
			p.comment(t)
		case token.EOF:
			if p.collecting || !p.leave() {
				return t
			}
		default:
			f.guard.sawText(p.conditionals.Depth() == f.floor)
			return f.noteSpace(t)
		}
	}
}

// noteSpace marks a token that does not touch the one before it.
func (f *file) noteSpace(t token.Token) token.Token {
	if t.Pos != f.lastEnd && !f.onlySplicesBefore(t) {
		t.Flags |= word.SpaceBefore
	}
	f.lastEnd = t.End()
	return t
}

func (f *file) onlySplicesBefore(t token.Token) bool {
	if !f.Contains(f.lastEnd) || t.Pos < f.lastEnd {
		return false
	}
	gap := f.lexer.Text[f.Offset(f.lastEnd):f.Offset(t.Pos)]
	return gap[0] == '\\' && string(gap) == "\\\n"
}

// nextIsParen reports whether fromFile would return '(' before any directive.
func (f *file) nextIsParen() bool {
	for _, t := range f.ahead {
		if t.Kind != token.Comment {
			return t.Kind == token.LParen
		}
	}
	return !f.embed.active() && f.lexer.NextIsParen()
}

// comment emits a comment, and its faults. One among the arguments of a macro
// waits for the macro's tokens, which stand before it.
func (p *Preprocessor) comment(t token.Token) {
	if p.collecting {
		p.waitingComments = append(p.waitingComments, t)
		return
	}
	if p.file.lexer.Comments && t.Flags&word.Blank == 0 {
		p.core.Emit(token.Token{Kind: token.Comment, Flags: t.Flags & token.Spliced, Span: t.Span})
	}
	p.checkComments(t)
}

func (p *Preprocessor) checkComments(t token.Token) {
	if t.Flags&word.Suspect != 0 && !p.checker.Comments(&p.file.lexer, t, !p.file.hidden) {
		p.conditionals.Abandon() // their ends are likely inside the comment
	}
}

func (p *Preprocessor) mark(kind token.Kind, at token.Span) {
	if !p.file.hidden {
		p.core.Mark(kind, at)
	}
}
