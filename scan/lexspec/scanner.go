package lexspec

import (
	"cmp"
	"fmt"
	"slices"
	"unicode/utf8"

	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/scan/lexspec/internal/action"
	"github.com/tokdump/tokdump/symtab"
	"github.com/tokdump/tokdump/token"
)

// Language returns the specification as a language for scan.Open. Its tokens are
// of class token, and Scanner.KindName gives the names that the rules return.
func (s *Spec) Language(recovery Recovery) *scan.Language {
	return &scan.Language{Name: s.file, KeepsLoneCR: s.knowsCR(), NewLexer: func(core *scan.Core) (scan.Lexer, error) {
		if len(s.names) > int(token.LastRule-token.FirstRule)/2 {
			return nil, fmt.Errorf("%s returns more kinds of token than the limit of %d", s.file, (token.LastRule-token.FirstRule)/2)
		}
		core.Reserve(nil, symtab.MatchCase)
		m := s.newMatcher(core.Main().Text(), recovery)
		m.hopeless = map[place]bool{}
		return &lexer{
			matcher: m, core: core, input: core.Main().Input(), kinds: slices.Clip(s.names),
			byName: map[string]int{}, remarked: map[*rule]bool{}, left: make([]int, len(s.conditions)),
		}, nil
	}}
}

type lexer struct {
	*matcher
	core     *scan.Core
	input    scan.Input
	kinds    []string // the specification's names, then others as they are returned
	byName   map[string]int
	ofByte   [utf8.RuneSelf]int // the kind of each character that has been returned, plus 1
	remarked map[*rule]bool

	left   []int   // by condition: one more than where the match began that last left it
	pieced []piece // the tokens that are only part of their lexemes, in order
}

// A piece is a token within a longer lexeme.
type piece struct{ token, start, end uint32 }

// LexemeOf serves scan.Scanner.Lexeme.
func (l *lexer) LexemeOf(t token.Token) token.Span {
	start := uint32(t.Pos - l.input.Pos(0))
	if i, found := slices.BinarySearchFunc(l.pieced, start, func(p piece, at uint32) int { return cmp.Compare(p.token, at) }); found {
		return l.input.Span(int(l.pieced[i].start), int(l.pieced[i].end))
	}
	return t.Span
}

// Fill implements scan.Lexer.
func (l *lexer) Fill() {
	illegal, found := run{}, match{}
	for l.hasText() && (!l.core.Full() || illegal.end > illegal.start) {
		if l.find(&found); found.rule == nil {
			if illegal.end == illegal.start {
				illegal.start = found.start
			}
			illegal.end = found.end
			continue
		}
		if illegal.end > illegal.start {
			l.reportIllegal(illegal)
			illegal = run{}
		}
		l.emit(&found)
	}
	if l.reportIllegal(illegal); l.hasText() {
		return
	}
	for found, ok := l.nextAtEnd(); ok; found, ok = l.nextAtEnd() {
		l.emit(&found)
	}
	l.core.Emit(token.Token{Kind: token.EOF, Span: l.input.Span(len(l.Text), len(l.Text))})
}

type run struct{ start, end int }

// reportIllegal reports a run of text that no rule matches as one error.
func (l *lexer) reportIllegal(r run) {
	if r.end > r.start {
		message := fmt.Sprintf("no rule matches %.40q", l.Text[r.start:r.end])
		l.core.Error(token.IllegalCharacter, l.input.Span(r.start, r.end), message)
	}
}

func (l *lexer) emit(found *match) {
	if found.result == action.Named || found.result == action.FirstCharacter {
		if found.condition != initial || l.Offset > found.end {
			l.notePiece(found)
		}
		l.core.Emit(token.Token{Kind: token.FirstRule + token.Kind(l.kindOf(found)), Span: l.input.Span(found.start, found.end)})
	}
	if l.Condition != found.condition {
		l.left[found.condition] = found.start + 1
	}
	if found.report != nil {
		l.complain(found)
	}
}

func (l *lexer) complain(found *match) {
	switch span, told := l.input.Span(found.start, found.end), found.report; {
	case told.failure != "":
		l.core.Error(token.ExpansionLimit, span, "the action of the rule on "+found.rule.String()+" "+told.failure+"; the rest is not scanned")
	case told.remark != "" && !l.remarked[found.rule]:
		l.remarked[found.rule] = true
		l.core.Warn(token.UnevaluatedCondition, span, "the action of the rule on "+found.rule.String()+" "+told.remark)
	}
}

// notePiece finds a token's lexeme. That began where the scan left the condition to which it
// now returns or, while it stays in an exclusive one, where it left the initial one. It ends after
// all that the action has read.
func (l *lexer) notePiece(found *match) {
	start, end := found.start, max(found.end, l.Offset)
	switch {
	case found.condition == initial:
	case l.Condition != found.condition && l.left[l.Condition] > 0 && !l.conditions[l.Condition].exclusive:
		start = min(start, l.left[l.Condition]-1)
	case l.conditions[found.condition].exclusive && l.left[initial] > 0:
		start = min(start, l.left[initial]-1)
	}
	if last := len(l.pieced) - 1; end-start > found.end-found.start && (last < 0 || l.pieced[last].token < uint32(found.start)) {
		l.pieced = append(l.pieced, piece{uint32(found.start), uint32(start), uint32(end)})
	}
}

func (l *lexer) kindOf(found *match) int {
	switch {
	case found.result == action.Named && found.told().kind == "":
		return found.name
	case found.result == action.Named:
		return l.kindNamed(found.report.kind)
	}
	r, _ := utf8.DecodeRune(l.Text[found.start:])
	if r >= utf8.RuneSelf {
		return l.kindNamed(string(r))
	}
	if l.ofByte[r] == 0 {
		l.ofByte[r] = l.kindNamed(string(r)) + 1
	}
	return l.ofByte[r] - 1
}

// kindNamed gives a character the kind that "return 'c'" would. When codes have
// run out, the rest share the last, which has the name of the class.
func (l *lexer) kindNamed(name string) int {
	kind, isKnown := l.byName[name]
	if !isKnown {
		if kind = slices.Index(l.names, name); kind < 0 {
			if kind = len(l.kinds); kind < int(token.LastRule-token.FirstRule) {
				l.kinds = append(l.kinds, name)
			}
		}
		l.byName[name] = kind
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
