package lines

import (
	"cmp"
	"slices"

	"github.com/tokdump/tokdump/token"
)

// A Piece is a stretch of source text: a token, a comment, a directive, skipped
// text, or the name of a macro being used. It may span lines.
type Piece struct {
	From, To token.Pos
	Token    token.Token
	IsMacro  bool
}

// Clip returns the offsets of the part of the piece that lies on a line.
func (p Piece) Clip(l *Line) (from, to int) {
	return int(max(p.From, l.Pos) - l.Pos), int(min(p.To, l.end()) - l.Pos)
}

// addPiece records the text of a record. For a token from a macro that is the
// macro's name and, if the token was an argument, the argument too.
func (w *Walker) addPiece(t token.Token) {
	h := &w.here
	if t.Flags&token.FromMacro != 0 && h.File.Contains(t.Pos) {
		in := h.File.Input()
		h.add(Piece{From: t.Pos, To: h.File.Pos(in.SkipName(h.File.Offset(t.Pos))), IsMacro: true})
	}
	if t.TextPos >= t.Pos && h.File.Contains(t.TextPos) {
		h.add(Piece{From: t.TextPos, To: t.End(), Token: t})
	}
}

func (p *place) add(next Piece) {
	if n := len(p.pending); n > 0 && next.From <= p.pending[n-1].From {
		if next.From == p.pending[n-1].From {
			return
		}
		p.unordered = true
	}
	if next.From < next.To {
		p.pending = append(p.pending, next)
	}
}

// takePieces moves the pieces that touch the line into it, dropping overlaps.
func (w *Walker) takePieces() {
	h := &w.here
	if h.unordered {
		slices.SortStableFunc(h.pending, func(a, b Piece) int { return cmp.Compare(a.From, b.From) })
		h.unordered = false
	}
	covered := h.Pos
	for len(h.pending) > 0 && h.pending[0].From <= h.end() {
		p := h.pending[0]
		if p.To > covered && (p.From >= covered || len(h.Pieces) == 0) {
			h.Pieces, covered = append(h.Pieces, p), p.To
			if p.To > h.end()+1 {
				return // it goes on in the next line
			}
		}
		if len(h.pending) == 1 {
			h.pending = h.pending[:0]
		} else {
			h.pending = h.pending[1:]
		}
	}
}
