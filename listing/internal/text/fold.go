package text

import (
	"bytes"

	"github.com/tokdump/tokdump/listing/display"
	"github.com/tokdump/tokdump/listing/internal/lines"
	"github.com/tokdump/tokdump/token"
)

// fold splits off as much of a slice as fits the width. The pieces must not end
// before it starts.
func (l *lister) fold(ln *lines.Line, s slice, pieces []lines.Piece) (first, rest slice) {
	if l.options.Width == 0 {
		return s, slice{}
	}
	room := l.options.Width
	if !l.options.NoGutter {
		room -= l.digits + 3
		s.indent = min(s.indent, room/2)
	}
	limit := s.from + display.Fit(ln.Text[s.from:s.to], s.indent, room)
	if limit == s.to {
		return s, slice{}
	}
	cut := l.cutPoint(ln, s, limit, pieces)
	if cut == s.to {
		return s, slice{}
	}
	return trimBlanks(ln.Text, slice{s.from, cut, s.indent}), slice{skipBlanks(ln.Text, cut, s.to), s.to, s.indent}
}

// cutPoint returns the last place up to limit that lies between two tokens. A
// token that is too long for any row is cut itself, at a blank if it has one;
// but not in bare source, which must scan as it did.
func (l *lister) cutPoint(ln *lines.Line, s slice, limit int, pieces []lines.Piece) int {
	start, cut := skipBlanks(ln.Text, s.from, limit), 0
	for _, p := range pieces {
		from, to := p.Clip(ln)
		if from >= s.to || from > limit && (cut > 0 || !l.options.NoGutter) {
			break
		}
		if from > start && l.mayStartRow(p) {
			cut = from
		}
		if to > start && to <= limit && !l.options.NoGutter {
			cut = to
		}
		if p.Token.Flags&token.Malformed != 0 && l.options.NoGutter {
			break // where it ends may depend on the rest of the line
		}
	}
	switch blank := bytes.LastIndexByte(ln.Text[start:min(limit+1, s.to)], ' '); {
	case cut > 0:
		return cut
	case l.options.NoGutter:
		return s.to
	case blank > 0:
		return start + blank
	}
	return max(limit, s.from+display.First(ln.Text[s.from:s.to]))
}

func (l *lister) mayStartRow(p lines.Piece) bool {
	isSafe := p.Token.Kind != token.Hash && !p.Token.Kind.IsMark() && p.Token.Flags&token.FromMacro == 0
	return isSafe || !l.options.NoGutter
}

func trimBlanks(text []byte, s slice) slice {
	s.to = s.from + len(bytes.TrimRight(text[s.from:s.to], " \t"))
	return s
}

func skipBlanks(text []byte, from, to int) int {
	return to - len(bytes.TrimLeft(text[from:to], " \t"))
}

// shorten makes a name visible and, if width is above 0, cuts its start to fit.
func shorten(name string, width int) string {
	visible := []rune(display.String(name))
	if width <= 0 || display.Advance([]byte(string(visible)), 0) <= width {
		return string(visible)
	}
	visible = visible[max(len(visible)-width, 0):]
	for len(visible) > 0 && display.Advance([]byte(string(visible)), len("...")) > width {
		visible = visible[1:]
	}
	return "..." + string(visible)
}
