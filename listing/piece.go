package listing

import (
	"cmp"
	"slices"

	"github.com/tokdump/tokdump/token"
)

// A piece is a stretch of source text: a token, a comment, a directive, skipped
// text, or the name of a macro being used. It may span lines.
type piece struct {
	from, to token.Pos
	token    token.Token
	isMacro  bool
}

// clip returns the offsets of the part of the piece that lies on a line.
func (p piece) clip(l *line) (from, to int) {
	return int(max(p.from, l.pos) - l.pos), int(min(p.to, l.end()) - l.pos)
}

// addPiece records the text of a record. For a token from a macro that is the
// macro's name and, if the token was an argument, the argument too.
func (w *walker) addPiece(t token.Token) {
	h := &w.here
	if t.Flags&token.FromMacro != 0 && h.file.Contains(t.Pos) {
		in := h.file.Input()
		h.add(piece{from: t.Pos, to: h.file.Pos(in.SkipName(h.file.Offset(t.Pos))), isMacro: true})
	}
	if t.TextPos >= t.Pos && h.file.Contains(t.TextPos) {
		h.add(piece{from: t.TextPos, to: t.End(), token: t})
	}
}

func (p *place) add(next piece) {
	if n := len(p.pending); n > 0 && next.from <= p.pending[n-1].from {
		if next.from == p.pending[n-1].from {
			return
		}
		p.unordered = true
	}
	if next.from < next.to {
		p.pending = append(p.pending, next)
	}
}

// takePieces moves the pieces that touch the line into it, dropping overlaps.
func (w *walker) takePieces() {
	h := &w.here
	if h.unordered {
		slices.SortStableFunc(h.pending, func(a, b piece) int { return cmp.Compare(a.from, b.from) })
		h.unordered = false
	}
	covered := h.pos
	for len(h.pending) > 0 && h.pending[0].from <= h.end() {
		p := h.pending[0]
		if p.to > covered && (p.from >= covered || len(h.pieces) == 0) {
			h.pieces, covered = append(h.pieces, p), p.to
			if p.to > h.end()+1 {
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
