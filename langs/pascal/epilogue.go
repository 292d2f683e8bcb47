package pascal

import (
	"bytes"
	"slices"
	"strings"

	"github.com/tokdump/tokdump/langs/internal/kit"
	"github.com/tokdump/tokdump/token"
)

// endsProgram reports whether the point at p is that of the final "end.". It is
// not if the word names a field, or if a raw scan has other branches of a
// conditional still to read.
func (l *lexer) endsProgram(p int) bool {
	if l.rawDepth > 0 || kit.IsNameChar(l.Text[p+1]) {
		return false
	}
	return l.Previous(1) == End && l.Previous(2) != token.Dot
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
		l.conditionals.Abandon()
	}
	end := l.ignoreRest(p)
	if text, _, _ := bytes.Cut(l.Text[p:end], []byte{endMark}); looksLikeCode(text) {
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

// looksLikeCode tells a statement or a declaration from a note, by how it starts,
// or by its ending in a second "end.".
func looksLikeCode(text []byte) bool {
	s := skimmer{text: text}
	first, second, third := s.next(), s.next(), s.next()
	line, _, _ := bytes.Cut(text, []byte{'\n'})
	line = bytes.TrimSpace(line)
	isStatement := bytes.HasSuffix(line, []byte(";"))
	last := bytes.TrimSpace(text)
	last = bytes.TrimSpace(last[bytes.LastIndexAny(last, "\n;")+1:])
	switch {
	case bytes.EqualFold(last, []byte("end.")):
		return true
	case first.is("begin"):
		return len(line) == len("begin") || bytes.Contains(bytes.ToLower(text), []byte("end;")) || bytes.Contains(bytes.ToLower(text), []byte("end."))
	case isProse(line):
		return false
	case first.isAny("end until else procedure function var const type if while for repeat case with"):
		return isStatement || len(line) == len(first.text) || bytes.Contains(line, []byte(":="))
	}
	isName := first.sort == aWord
	return isName && (second.is(":") && third.is("=") || isStatement && second.isAny("; ( [ . ^"))
}

// isProse reports whether two names or numbers follow one another in a line.
func isProse(line []byte) bool {
	s, afterName := skimmer{text: line}, false
	for i := s.next(); i.sort != theEnd; i = s.next() {
		isName := i.sort == aNumber || i.sort == aWord && !slices.Contains(reservedWords, strings.ToLower(string(i.text)))
		if isName && afterName {
			return true
		}
		afterName = isName
	}
	return false
}

func (l *lexer) commentAfterProgram(e extent) int {
	if l.Text[e.body] != '$' {
		return l.EmitComment(e.start, e.end)
	}
	d := l.parseDirective(e)
	l.keepDirective(d)
	if l.conditionals.Depth() > 0 && l.obeyConditional(d) {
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
