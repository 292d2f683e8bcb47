package lexer

import (
	"bytes"
	"strings"

	"github.com/tokdump/tokdump/langs/pascal/internal/guess"
	"github.com/tokdump/tokdump/langs/pascal/internal/word"

	"github.com/tokdump/tokdump/langs/internal/kit"
	"github.com/tokdump/tokdump/token"
)

// endsProgram reports whether the point at p is that of the final "end.". It is
// not if the word names a field, or if a raw scan has other branches of a
// conditional still to read.
func (l *lexer) endsProgram(p int) bool {
	if l.RawDepth > 0 || kit.IsNameChar(l.Text[p+1]) {
		return false
	}
	return l.Previous(1) == word.End && l.Previous(2) != token.Dot
}

// afterProgram scans what follows the final "end.". Compilers stop reading
// there, so people leave notes, and nothing in them is an error: from the first
// thing that is neither comment nor directive, the rest is one comment.
func (l *lexer) afterProgram(p int) int {
	switch {
	case p >= l.End:
		return l.endOfSource()
	case l.startsModule(p):
		l.region = code
		return p
	case l.HasPrefix(p, "//"):
		return l.lineComment(p)
	case l.startsComment(p):
		if e := l.measure(p); e.closed() {
			return l.commentAfterProgram(e)
		}
	}
	if len(l.outer) == 0 {
		l.Conditionals.Abandon()
	}
	end := l.ignoreRest(p)
	if text, _, _ := bytes.Cut(l.Text[p:end], []byte{word.EndMark}); guess.LooksLikeCode(text) {
		l.Core.Warn(token.TextAfterEnd, l.Span(p, l.Find(p, '\n')),
			"the program has ended at \"end.\", so this code is never read; should that be \"end;\"?",
			token.Note{Pos: l.finalPoint, Message: "the program ends here"})
	}
	return end
}

// ignoreRest makes one comment of the rest of the text.
func (l *lexer) ignoreRest(p int) int {
	l.EmitComment(p, p+len(bytes.TrimRight(l.Text[p:l.End], " \t\n")))
	return l.End
}

func (l *lexer) commentAfterProgram(e extent) int {
	if l.Text[e.body] != '$' {
		return l.EmitComment(e.start, e.end)
	}
	d := l.parseDirective(e)
	l.keepDirective(l.Span(e.start, e.end))
	if l.Conditionals.Depth() > 0 && l.ObeyConditional(d) {
		return l.skipIfExcluded(e.end)
	}
	return e.end
}

// startsModule reports whether a heading such as "unit Shapes;" stands at p, as
// it does where several files have been joined into one.
func (l *lexer) startsModule(p int) bool {
	end := l.SkipName(p)
	switch strings.ToLower(string(l.Text[p:min(end, p+8)])) {
	case "program", "unit", "library":
		name := l.SkipBlanks(end)
		after := l.Text[l.SkipBlanks(l.SkipName(name))]
		return kit.IsLetter(l.Text[name]) && (after == ';' || after == '(' || after == '.')
	}
	return false
}
