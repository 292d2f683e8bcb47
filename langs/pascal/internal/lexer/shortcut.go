package lexer

import (
	"github.com/tokdump/tokdump/langs/internal/shortcut"
	"github.com/tokdump/tokdump/langs/pascal/internal/word"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

// A quickLexer gives the same tokens as the lexer in it, sooner. It is used for
// large files; see package shortcut.
type quickLexer struct {
	*lexer
	lane  shortcut.Lane
	rules *shortcut.Rules
	key   rulesKey

	// The lexer does not see the easy tokens, so its section is worked out afresh
	// from what it was at this index of the batch.
	known   section
	knownAt int
}

func withShortCut(l *lexer) scan.Lexer {
	if !shortcut.Suits(&l.Input) {
		return l
	}
	q := shortcut.Reuse[quickLexer](l.Core)
	q.lexer = l
	return q
}

// Fill implements scan.Lexer.
func (q *quickLexer) Fill() {
	q.knownAt = 0
	isOpen, features, text := q.open(), q.Features, q.Pos(0)
	for p := q.Offset; p != scan.Finished && !q.Core.Full(); q.Offset = p {
		if isOpen {
			var count int
			count, p = q.lane.Scan(q.Core.Room(), len(q.Core.Batch()), p)
			q.Core.Resize(count)
		} else {
			p = q.SkipBlanks(p)
		}
		isBlind := isOpen && q.rules.IsBlind(q.Text[p])
		if isBlind && q.Text[p] != '^' && (q.Text[p+1] == '$' || q.Text[p+2] == '$') { // a directive, not a comment
			q.lane.Settle(q.Core.Batch())
			isBlind = false
		} else if q.Text[p] == '^' && q.mayBeControlCharacter(p) {
			q.lane.Settle(q.Core.Batch())
			q.catchUp()
		}
		if p = q.next(p); !isBlind && (q.region != code || q.Features != features || q.Pos(0) != text || q.MacrosOn || !isOpen) {
			isOpen, features, text = q.open(), q.Features, q.Pos(0)
		}
	}
	q.lane.Settle(q.Core.Batch())
	q.catchUp()
}

// open readies the lane, unless words need more than a look-up here.
func (q *quickLexer) open() bool {
	if q.region != code || q.Features&(word.ISORules|word.ABCSyntax) != 0 || q.MacrosOn && q.AnyMacro || q.macro != nil {
		return false
	}
	if key := (rulesKey{q.Features.Words(), q.Core.Symbols.Reserved()}); q.rules == nil || key != q.key {
		q.rules, q.key = rulesByDialect.Get(key), key
	}
	q.lane.Use(q.rules, &q.Input, q.Core.Symbols)
	return true
}

// catchUp starts at the last word that resets the section.
func (q *quickLexer) catchUp() {
	unseen := q.Core.Batch()[q.knownAt:]
	q.knownAt += len(unseen)
	first := max(len(unseen)-1, 0)
	for first > 0 && effectOf(unseen[first].Kind) != resets {
		first--
	}
	parens := q.known.parens
	for i := first; i < len(unseen); i++ {
		if effect := effectOf(unseen[i].Kind); effect < declares {
			parens += int(effect)
			parens -= parens >> 63 // a stray ')' counts for nothing; max would branch
		} else {
			q.known.parens = parens
			q.known.see(unseen[i].Kind)
			parens = q.known.parens
		}
	}
	q.known.parens = parens
	q.section = q.known
}

// effectOf says what section.see makes of a kind: 1, -1 or 0 more parentheses, or one of these.
func effectOf(kind token.Kind) int8 {
	if int(kind) < len(effects) {
		return effects[kind]
	}
	return 0
}

const declares, resets = 2, 3

var effects = [token.FirstRule]int8{
	token.LParen: 1, token.RParen: -1,
	word.Const: declares, word.Resourcestring: declares, word.Var: declares, word.Threadvar: declares,
	word.Type: resets, word.Begin: resets, word.End: resets, word.Case: resets,
}

type rulesKey struct {
	words     word.Features
	installed int
}

var rulesByDialect = shortcut.Cache[rulesKey]{Make: func(key rulesKey) *shortcut.Rules {
	r := shortcut.NewRules(shortcut.Letters+"_", "", func(name token.Serial) token.Kind { return key.words.KindOf(name, key.installed) })
	r.StopAt("asm")
	r.Integers(".", false)
	for _, kind := range []token.Kind{token.Semicolon, token.Comma, token.Equal, token.LBracket, token.RBracket, token.RParen, token.At} {
		r.Operator(kind, "")
	}
	r.Operator(token.LParen, "*.")
	r.Operator(token.Colon, "=")
	r.Operator(token.Plus, "=")
	r.Operator(token.Minus, "=")
	r.Operator(token.Star, "=*")
	r.Operator(token.Less, "=<>")
	r.Operator(token.Greater, "=<>")
	r.Operator(token.Dot, shortcut.AllBut(shortcut.Letters+"_0123456789")) // it might end the program
	r.Pairs(token.ColonEqual, token.LessGreater, token.GreaterEqual, token.DotDot)
	r.Blind("{(/'#$0123456789:<>+-*^")
	return r
}}
