package lexspec

import (
	"cmp"
	"fmt"
	"slices"
	"unicode/utf8"

	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/symtab"
	"github.com/tokdump/tokdump/token"
)

// Language returns the specification as a language for scan.Open. Its tokens are
// of class token, and Scanner.KindName gives the names that the rules return.
func (s *Spec) Language(recovery Recovery) *scan.Language {
	return &scan.Language{Name: s.file, NewLexer: func(core *scan.Core) (scan.Lexer, error) {
		if len(s.names) > int(token.LastRule-token.FirstRule)/2 {
			return nil, fmt.Errorf("%s returns more kinds of token than the limit of %d", s.file, (token.LastRule-token.FirstRule)/2)
		}
		core.Reserve(nil, symtab.MatchCase)
		m := matcher{Spec: s, text: core.Main().Text(), recovery: recovery, hopeless: map[place]bool{}}
		return &lexer{matcher: m, core: core, input: core.Main().Input(), kinds: slices.Clip(s.names), byCharacter: map[rune]int{}}, nil
	}}
}

type lexer struct {
	matcher
	core        *scan.Core
	input       scan.Input
	kinds       []string // the specification's names, then characters as they are returned
	byCharacter map[rune]int
	stopped     bool // an action has ended the scan

	left   int     // where the match began that left the initial condition
	pieced []piece // the tokens that were matched in other conditions, in order
}

// A piece is a token at the end of a longer lexeme.
type piece struct{ token, lexeme uint32 }

// LexemeOf serves scan.Scanner.Lexeme.
func (l *lexer) LexemeOf(t token.Token) token.Span {
	start := uint32(t.Pos - l.input.Pos(0))
	if i, found := slices.BinarySearchFunc(l.pieced, start, func(p piece, at uint32) int { return cmp.Compare(p.token, at) }); found {
		return l.input.Span(int(l.pieced[i].lexeme), int(start+t.Len))
	}
	return t.Span
}

// Fill implements scan.Lexer.
func (l *lexer) Fill() {
	illegal := match{}
	for l.offset < len(l.text) && (!l.core.Full() || illegal.end > illegal.start) {
		isAway := l.condition != initial
		found := l.next()
		if !isAway {
			l.left = found.start
		}
		if found.rule == nil {
			if illegal.end == illegal.start {
				illegal = found
			}
			illegal.end = found.end
			continue
		}
		l.reportIllegal(illegal)
		illegal = match{}
		l.obey(found)
	}
	l.reportIllegal(illegal)
	if end := len(l.text); l.offset == end {
		if l.condition == initial {
			l.left = end
		}
		if r := l.atEOF(); r != nil && !l.stopped {
			l.obey(match{rule: r, start: end, end: end})
		}
		l.core.Emit(token.Token{Kind: token.EOF, Span: l.input.Span(end, end)})
	}
}

// reportIllegal reports a run of text that no rule matches as one error.
func (l *lexer) reportIllegal(run match) {
	if run.end > run.start {
		message := fmt.Sprintf("no rule matches %.40q", l.text[run.start:run.end])
		l.core.Error(token.IllegalCharacter, l.input.Span(run.start, run.end), message)
	}
}

func (l *lexer) obey(found match) {
	name := found.rule.name
	switch found.rule.result {
	case skip:
		return
	case stop:
		l.offset, l.stopped = len(l.text), true
		return
	case firstCharacter:
		name = l.kindOfCharacter(found.start)
	}
	if l.left < found.start {
		l.pieced = append(l.pieced, piece{uint32(found.start), uint32(l.left)})
	}
	l.core.Emit(token.Token{Kind: token.FirstRule + token.Kind(name), Span: l.input.Span(found.start, found.end)})
}

// kindOfCharacter gives a character the kind that "return 'c'" would. When codes
// have run out, the rest share the last, which has the name of the class.
func (l *lexer) kindOfCharacter(offset int) int {
	r, _ := utf8.DecodeRune(l.text[offset:])
	kind, known := l.byCharacter[r]
	if !known {
		if kind = slices.Index(l.names, string(r)); kind < 0 {
			if kind = len(l.kinds); kind < int(token.LastRule-token.FirstRule) {
				l.kinds = append(l.kinds, string(r))
			}
		}
		l.byCharacter[r] = kind
	}
	return kind
}

// KindName implements scan.Namer.
func (l *lexer) KindName(kind token.Kind) string {
	if i := int(kind - token.FirstRule); i < len(l.kinds) {
		return l.kinds[i]
	}
	return kind.String()
}

// AppendValue implements scan.Lexer. Only an action's C could compute a value.
func (l *lexer) AppendValue(dst []byte, _ token.Token) ([]byte, bool) { return dst, false }
