package lexer

import (
	"bytes"

	"github.com/tokdump/tokdump/langs/internal/kit"
	"github.com/tokdump/tokdump/langs/pascal/internal/word"
	"github.com/tokdump/tokdump/token"
)

// An extent is the layout of a comment or directive in brackets, as offsets:
//
//	(* the body *)
//	^ ^         ^ ^
//	| body      | end
//	start       bodyEnd
type extent struct {
	start, body, bodyEnd, end int
	inner                     int // the first opener inside it, or 0
}

func (e extent) closed() bool { return e.bodyEnd < e.end }

func (e extent) closer() string {
	if e.body-e.start == 1 {
		return "}"
	}
	return "*)"
}

func (l *lexer) startsComment(p int) bool {
	return l.Text[p] == '{' || l.Text[p] == '(' && l.Text[p+1] == '*'
}

// comment scans { } or (* *). With '$' after the opener it is a directive.
func (l *lexer) comment(start int) int {
	e := l.measure(start)
	if e.closed() && l.Text[e.body] == '$' {
		return l.skipIfExcluded(l.directive(e))
	}
	l.EmitComment(start, e.end)
	switch {
	case !e.closed():
		l.runawayComment(e)
	case e.inner != 0 && !l.has(word.NestedComments):
		kit.OpenerInComment(l.Core, l.Span(start, e.body), l.Span(e.inner, e.inner).Pos, e.closer())
	}
	return e.end
}

func (l *lexer) runawayComment(e extent) {
	var notes []token.Note
	if e.inner != 0 && l.has(word.NestedComments) {
		notes = []token.Note{{Pos: l.Span(e.inner, e.inner).Pos, Message: "comments nest in this dialect, and another opens here"}}
	}
	kit.RunawayComment(l.Core, l.Span(e.start, e.body), e.closer(), notes...)
	if len(l.outer) == 0 {
		l.Conditionals.Abandon() // their ends are likely inside the comment
	}
}

func (l *lexer) lineComment(start int) int {
	end := l.Find(start, '\n')
	l.endsInComment = l.macro != nil && end == l.End
	return l.EmitComment(start, end)
}

// measure finds the end of the comment that opens at start.
func (l *lexer) measure(start int) extent {
	e := extent{start: start, body: start + 1, bodyEnd: l.End, end: l.End}
	if l.Text[start] == '(' {
		e.body++
	}
	switch {
	case l.has(word.ISORules):
		l.measureMixed(&e)
	case l.Text[start] == '{':
		l.measureBraces(&e)
	default:
		l.measureStars(&e)
	}
	return e
}

// measureBraces jumps from one '}' to the next, counting the '{' in between.
func (l *lexer) measureBraces(e *extent) {
	for p, depth := e.body, 1; p <= l.End; {
		closer := l.Find(p, '}')
		if i := bytes.IndexByte(l.Text[p:closer], '{'); i >= 0 {
			if e.inner == 0 {
				e.inner = p + i
			}
			if l.has(word.NestedComments) {
				depth += bytes.Count(l.Text[p:closer], []byte{'{'})
			}
		}
		p = closer + 1
		if depth--; depth == 0 && closer < l.End {
			e.bodyEnd, e.end = closer, p
			return
		}
	}
}

// measureStars jumps from one '*' to the next. In "(*)" the star closes an
// open comment; it cannot both open and close one.
func (l *lexer) measureStars(e *extent) {
	for p, depth := e.body, 1; p < l.End; p++ {
		if l.Text[p] != '*' {
			p = l.Find(p, '*')
		}
		switch {
		case p == l.End:
		case l.Text[p+1] == ')':
			if depth--; depth == 0 {
				e.bodyEnd, e.end = p, p+2
				return
			}
		case l.Text[p-1] == '(':
			if e.inner == 0 {
				e.inner = p - 1
			}
			if l.has(word.NestedComments) {
				depth++
			}
		}
	}
}

// measureMixed follows ISO 7185, 6.1.8: either closer ends either opener.
func (l *lexer) measureMixed(e *extent) {
	for p := e.body; p < l.End; p++ {
		switch {
		case l.Text[p] == '}':
			e.bodyEnd, e.end = p, p+1
			return
		case l.HasPrefix(p, "*)"):
			e.bodyEnd, e.end = p, p+2
			return
		case e.inner == 0 && l.startsComment(p) && !l.HasPrefix(p, "(*)"):
			e.inner = p
		}
	}
}
