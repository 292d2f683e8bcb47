// Package shortcut scans the easy tokens of a large file quickly: ASCII words,
// short decimal integers and the commonest operators. Every lexer is complete
// without it, and knows of it only in its own file shortcut.go. You need not read
// either to learn how a scanner works.
//
// Nine tokens in ten are of these sorts, in an order that no processor can
// predict, so a switch on the first character spends most of its time on wrong
// guesses. Three tricks halve that time:
//
//   - Bitmaps give the end of a token, and the start of the next, in one instruction.
//   - All easy tokens are treated alike, with no branch on which is at hand.
//   - Words wait, and are looked up many at a time, so that the look-ups overlap.
//     They are settled before any rule of the lexer that could tell.
package shortcut

import (
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/symtab"
	"github.com/tokdump/tokdump/token"
)

// MinSize is the size of the smallest text that takes the short cut. Tests change it.
var MinSize = 2 << 10

// Suits reports whether a text is large enough.
func Suits(in *scan.Input) bool { return in.End >= MinSize }

// A Lane is the short cut through one text at a time.
type Lane struct {
	rules   *Rules
	symbols *symtab.Table
	text    []byte
	base    token.Pos // of offset 0
	window  window
	words   waiting
}

// maxWords is at least the size of any batch.
const maxWords = 512

// waiting holds the indices of the words that have no serials yet.
type waiting struct {
	count   uint
	indices [maxWords]uint16
}

// Use says where the next tokens come from. No word may be waiting. A Lane serves
// one scan, in which a position tells texts apart.
func (l *Lane) Use(rules *Rules, in *scan.Input, symbols *symtab.Table) {
	if l.rules != rules || l.base != in.Pos(0) {
		l.window.from, l.window.to = 0, 0
	}
	l.rules, l.symbols, l.text, l.base = rules, symbols, in.Text, in.Pos(0)
}

// Scan writes the easy tokens from p on into out, from index count on. It returns
// the new count, and where the next token starts. The lexer may scan that one at
// once: if it could tell, the words have been settled.
func (l *Lane) Scan(out []token.Token, count, p int) (newCount, next int) {
	out = out[:min(len(out), maxWords)]
	for {
		if p < l.window.from || p >= l.window.to {
			l.window.move(l.text, p, &l.rules.classes)
		}
		if hasAssembly {
			count, p = scanBMI(l, &out[0], len(out), count, p)
		} else {
			count, p = l.scanPortably(out, count, p)
		}
		if p < l.window.to {
			break
		}
	}
	if !l.rules.isBlind[l.text[p]] {
		l.Settle(out)
	}
	return count, p
}

// Settle gives the waiting words, which lie among tokens, their serials and kinds.
func (l *Lane) Settle(tokens []token.Token) {
	if l.words.count > 0 {
		l.symbols.InternAll(tokens, l.words.indices[:l.words.count], l.text, l.base, &l.rules.kinds)
		l.words.count = 0
	}
}

// Reuse returns zeroed memory for a lexer: that of the last scan, if it has the type.
func Reuse[L any, Pointer interface {
	*L
	scan.Lexer
}](core *scan.Core) Pointer {
	if retired, ok := core.Retired().(Pointer); ok {
		*retired = *new(L)
		return retired
	}
	return new(L)
}
