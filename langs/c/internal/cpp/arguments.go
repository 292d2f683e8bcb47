package cpp

import (
	"fmt"
	"slices"

	"github.com/tokdump/tokdump/langs/c/internal/word"
	"github.com/tokdump/tokdump/token"
)

// parenthesised reads from a '(' to its ')', or else to the end of the input.
func (p *Preprocessor) parenthesised() (tokens []token.Token, closed bool) {
	wasCollecting := p.collecting
	p.collecting = true
	defer func() { p.collecting = wasCollecting }()
	tokens = p.tokenLists.list(32)
	for depth := 0; !p.use.aborted; p.spend(1) {
		t := p.read()
		if t.Kind == token.EOF {
			break
		}
		tokens = append(tokens, t)
		if depth += nesting(t); depth == 0 {
			return tokens, true
		}
	}
	return tokens, false
}

func nesting(t token.Token) int {
	switch t.Kind {
	case token.LParen:
		return 1
	case token.RParen:
		return -1
	}
	return 0
}

// arguments reads the arguments of a call. If they are wrong, it reports that
// and leaves the whole call in the stream, unreplaced.
func (p *Preprocessor) arguments(name token.Token, m *macro) ([]argument, bool) {
	tokens, closed := p.parenthesised()
	var fault string
	if closed {
		arguments := splitArguments(p.argumentLists.list(m.parameters), tokens[1:len(tokens)-1], m)
		if len(arguments) == m.parameters {
			return arguments, true
		}
		fault = countFault(m, len(arguments))
	} else {
		fault = "lacks the ')' that ends its arguments"
	}
	if p.use.aborted {
		return nil, false
	}
	// A runaway that has swallowed a ')' or ',' gets its own error.
	if !slices.ContainsFunc(tokens, isRunaway) && !p.runawayCommentWaits() {
		p.core.Error(token.BadMacroCall, p.blame(name), "the macro "+p.describe(name)+" "+fault,
			token.Note{Pos: m.at, Message: "the macro is defined here"})
	}
	name.Flags |= word.NoExpand
	p.push(context{tokens: append([]token.Token{name}, tokens...)})
	return nil, false
}

// isRunaway relies on the lexer, which marks no other token malformed.
func isRunaway(t token.Token) bool { return t.Flags&token.Malformed != 0 }

func (p *Preprocessor) runawayCommentWaits() bool {
	n := len(p.waitingComments)
	if n == 0 || p.waitingComments[n-1].Flags&word.Suspect == 0 {
		return false
	}
	faults := p.file.lexer.Faults(p.waitingComments[n-1])
	return len(faults) > 0 && !faults[0].Closed
}

func splitArguments(arguments []argument, tokens []token.Token, m *macro) []argument {
	start, depth := 0, 0
	for i, t := range tokens {
		depth += nesting(t)
		if t.Kind == token.Comma && depth == 0 && (!m.isVariadic || len(arguments) < m.parameters-1) {
			arguments, start = append(arguments, argument{written: tokens[start:i]}), i+1
		}
	}
	if len(tokens) > 0 || m.parameters > 0 {
		arguments = append(arguments, argument{written: tokens[start:]})
	}
	if m.isVariadic && len(arguments) == m.parameters-1 {
		arguments = append(arguments, argument{omitted: true})
	}
	return arguments
}

func countFault(m *macro, given int) string {
	need, least, plural := m.parameters, "", "s"
	if m.isVariadic {
		need, least = need-1, "at least "
	}
	if need == 1 {
		plural = ""
	}
	return fmt.Sprintf("takes %s%d argument%s, but is given %d", least, need, plural, given)
}
