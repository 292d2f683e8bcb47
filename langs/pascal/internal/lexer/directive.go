package lexer

import (
	"github.com/tokdump/tokdump/langs/pascal/internal/directive"
	"github.com/tokdump/tokdump/langs/pascal/internal/word"
	"github.com/tokdump/tokdump/token"
)

func (l *lexer) parseDirective(e extent) directive.Directive {
	return directive.Parse(&l.Input, l.Span(e.start, e.end), e.body, e.bodyEnd)
}

// directive has a directive obeyed, and returns the offset at which to go on, which
// may be in another file.
func (l *lexer) directive(e extent) int {
	l.keepDirective(l.Span(e.start, e.end))
	if file := l.Obey(l.parseDirective(e)); file != nil {
		return l.push(e.end, file.Input(), origin{file: file})
	}
	return e.end
}

func (l *lexer) keepDirective(at token.Span) {
	if l.Core.Options.Raw || l.Core.Options.Directives {
		l.Core.Emit(token.Token{Kind: token.Directive, Flags: l.Flags, Span: at})
	}
}

// skipIfExcluded passes over the text that a conditional leaves out, if any.
// That text need not be Pascal, so only what could hide a directive is
// recognised: comments and strings.
func (l *lexer) skipIfExcluded(p int) int {
	start := p
	for l.Conditionals.Skipping() && p < l.End {
		switch {
		case l.Text[p] == word.EndMark:
			p = l.End
		case l.Text[p] == '\'':
			p = min(l.closingQuote(p, '\'')+1, l.End)
		case l.HasPrefix(p, "//") && l.has(word.LineComments):
			p = l.Find(p, '\n')
		case l.startsComment(p):
			start, p = l.skippedComment(start, l.measure(p))
		default:
			p++
		}
	}
	l.markSkipped(start, p)
	return p
}

// skippedComment handles a comment in text skipped since start. It returns
// where the skipped text now starts, and the offset after the comment.
func (l *lexer) skippedComment(start int, e extent) (int, int) {
	if !e.closed() {
		l.markSkipped(start, e.start)
		l.runawayComment(e)
		return e.end, e.end
	}
	if l.Text[e.body] != '$' {
		return start, e.end
	}
	d := l.parseDirective(e)
	if l.EndsBranch(d) {
		l.markSkipped(start, e.start)
		l.keepDirective(l.Span(e.start, e.end))
		start = e.end
	}
	l.ObeyConditional(d)
	return start, e.end
}

func (l *lexer) markSkipped(start, end int) {
	if start < end && l.macro == nil {
		l.Core.Mark(token.Skipped, l.Span(start, end))
	}
}
