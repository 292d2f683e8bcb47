package lexer

import (
	"slices"

	"github.com/tokdump/tokdump/langs/ada/internal/word"

	"github.com/tokdump/tokdump/langs/internal/shortcut"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

// A quickLexer gives the same tokens as the lexer in it, sooner. It is used for
// large files; see package shortcut.
type quickLexer struct {
	*lexer
	lane shortcut.Lane

	judged       token.Serial // the last name that has been
	anyMalformed bool
	unreviewed   []token.Token // a copy of the batch, kept to be reused
}

func withShortCut(l *lexer) scan.Lexer {
	if !shortcut.Suits(&l.Input) {
		return l
	}
	q := shortcut.Reuse[quickLexer](l.Core)
	q.lexer, q.judged = l, token.Serial(l.edition)
	q.lane.Use(rulesByEdition.Get(l.edition), &l.Input, l.Core.Symbols)
	return q
}

// Fill implements scan.Lexer.
func (q *quickLexer) Fill() {
	for q.Offset != scan.Finished && !q.Core.Full() {
		p := q.SkipBlanks(q.Offset)
		if q.HasPrefix(p, "--") { // comments come in runs
			q.Offset = q.comment(p)
			continue
		}
		count, p := q.lane.Scan(q.Core.Room(), len(q.Core.Batch()), p)
		if q.Core.Resize(count); q.Text[p] == '\'' && q.Previous(1) == token.Identifier { // it may yet prove to be reserved
			q.lane.Settle(q.Core.Batch())
		}
		q.Offset = q.token(p)
	}
	q.lane.Settle(q.Core.Batch())
	if q.judgeNewNames(); q.anyMalformed || q.Core.Options.Marks && slices.ContainsFunc(q.Core.Batch(), isPragma) {
		q.reviewWords()
	}
}

func isPragma(t token.Token) bool { return t.Kind == word.Pragma }

// judgeNewNames looks at a name once, and not at each of its uses.
func (q *quickLexer) judgeNewNames() {
	for symbols := q.Core.Symbols; int(q.judged) < symbols.Len() && !q.anyMalformed; {
		q.judged++
		q.anyMalformed = q.lane.HasStrayUnderscore(symbols.First(q.judged), len(symbols.Spelling(q.judged)))
	}
}

// reviewWords does for the easy words of the batch what word does for the rest.
func (q *quickLexer) reviewWords() {
	q.unreviewed = append(q.unreviewed[:0], q.Core.Batch()...)
	q.Core.Resize(0)
	for _, t := range q.unreviewed {
		if !t.Kind.IsMark() { // each pragma's is made anew
			q.Core.Emit(t)
		}
		switch {
		case isPragma(t) && q.Core.Options.Marks:
			start := q.Core.Main().Offset(t.Pos)
			q.markPragma(start, start+int(t.Len))
		case q.anyMalformed && t.Kind == token.Identifier && t.Flags&token.Malformed == 0:
			if fault := q.identifierFault(q.Core.Bytes(t.Span)); fault != "" {
				q.Flag(token.Malformed)
				q.Core.Error(token.BadIdentifier, t.Span, fault)
			}
		}
	}
}

var rulesByEdition = shortcut.Cache[word.Edition]{Make: func(e word.Edition) *shortcut.Rules {
	r := shortcut.NewRules(shortcut.Letters, "[", e.KindOf)
	r.Integers(".#:", false)
	for _, kind := range []token.Kind{token.Semicolon, token.Comma, token.RParen, token.Plus} {
		r.Operator(kind, "")
	}
	r.Operator(token.LParen, "*")
	r.Operator(token.Dot, ".0123456789")
	r.Operator(token.Colon, "=")
	r.Operator(token.Equal, "=>")
	r.Operator(token.Minus, "-")
	r.Operator(token.Star, "*")
	r.Operator(token.Amp, "&")
	r.Operator(token.Bar, "|")
	r.Operator(token.Less, "=<>")
	r.Operator(token.Greater, "=>")
	r.Pairs(token.ColonEqual, token.EqualGreater, token.DotDot)
	r.Blind(`-"'0123456789.:=<>*/`)
	return r
}}
