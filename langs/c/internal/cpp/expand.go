package cpp

import (
	"github.com/tokdump/tokdump/langs/c/internal/category"
	"github.com/tokdump/tokdump/langs/c/internal/word"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

// maxWork bounds the tokens handled for one use of a macro, which can be many
// more than it yields: 2^100 empty macros yield nothing at all.
const maxWork = 10 * scan.MaxExpansion

// An expander is the state of macro replacement.
type expander struct {
	contexts []context
	use      use

	walls           int  // lists being expanded by themselves, one inside another
	collecting      bool // arguments are being read
	inDirective     bool
	inCondition     bool // so "defined" is an operator
	waitingComments []token.Token
}

// A context is a list of tokens that is read before what lies under it.
type context struct {
	tokens []token.Token
	macro  *macro    // disabled until the context is left; may be nil
	at     token.Pos // if set, the tokens are the macro's own body, which stands here
	space  token.Flags
	isWall bool // reading stops at its end
}

// A use is the outermost macro being replaced, where its tokens stand.
type use struct {
	at      token.Span
	yielded int
	work    int
	aborted bool
}

// read returns the next token, unexpanded. At a wall it returns EOF.
func (p *Preprocessor) read() token.Token {
	c := p.top()
	switch {
	case c == nil:
		return p.readSource()
	case len(c.tokens) == 0:
		return token.Token{Kind: token.EOF}
	}
	t := c.tokens[0]
	c.tokens = c.tokens[1:]
	if c.at != token.NoPos {
		t.Pos, t.Flags = c.at, t.Flags|token.FromMacro
	}
	if c.space != 0 { // the first token takes the spacing of the macro's name
		t.Flags, c.space = t.Flags&^word.SpaceBefore|c.space&word.SpaceBefore, 0
	}
	if m := p.macro(t.Serial); m != nil && m.disabled {
		t.Flags |= word.NoExpand
	}
	return t
}

func (p *Preprocessor) readSource() token.Token {
	if !p.collecting {
		for _, t := range p.waitingComments {
			p.comment(t)
		}
		p.waitingComments = p.waitingComments[:0]
		p.use.work, p.use.aborted = 0, false
		p.takeBack()
	}
	return p.fromFile()
}

// top leaves the contexts that are used up, and returns the one to read from,
// or nil for the file.
func (p *Preprocessor) top() *context {
	for n := len(p.contexts); n > 0; n-- {
		if c := &p.contexts[n-1]; len(c.tokens) > 0 || c.isWall {
			return c
		}
		p.pop()
	}
	return nil
}

func (p *Preprocessor) pop() {
	last := len(p.contexts) - 1
	if m := p.contexts[last].macro; m != nil {
		m.disabled = false
	}
	p.contexts[last] = context{}
	p.contexts = p.contexts[:last]
}

func (p *Preprocessor) push(c context) {
	if len(p.contexts)-p.walls >= scan.MaxNesting {
		p.abort("macros are nested deeper than the limit of 1,000")
	}
	if p.spend(len(c.tokens) + 1); p.use.aborted {
		return
	}
	if c.macro != nil {
		c.macro.disabled = true
	}
	p.contexts = append(p.contexts, c)
}

// expanded returns the next token that is not a macro to be replaced.
func (p *Preprocessor) expanded() token.Token {
	for {
		t := p.read()
		m := p.macro(t.Serial)
		switch {
		case t.Serial == word.Defined && p.inCondition:
			return p.definedOperator(t)
		case m == nil || t.Flags&word.NoExpand != 0:
			return t
		case m.system && !p.core.Options.System && !p.file.System && !p.inDirective:
			t.Flags |= word.Unexpanded | category.ForMacro(p.meaning(t.Serial))
			return t
		case !p.replace(t, m):
			return t
		}
	}
}

// replace pushes what a macro stands for. It reports false if the name is to be
// left as it is.
func (p *Preprocessor) replace(name token.Token, m *macro) bool {
	if m.isFunction && !p.nextIsParen() {
		return false
	}
	if name.Flags&token.FromMacro == 0 && (p.walls == 0 || p.inDirective && p.walls == 1) {
		p.use.at, p.use.yielded = name.Span, 0
	}
	p.markMacro(name)
	replacement := context{macro: m, space: name.Flags | token.FromMacro}
	switch {
	case m.builtin:
		return p.replaceBuiltin(name)
	case m.isFunction:
		arguments, ok := p.arguments(name, m)
		if !ok {
			return true
		}
		replacement.tokens = p.substitute(name, m, arguments)
	case m.pastes:
		replacement.tokens = p.substitute(name, m, nil)
	default:
		replacement.tokens, replacement.at = m.body, name.Pos
	}
	p.push(replacement)
	return true
}

func (p *Preprocessor) nextIsParen() bool {
	if c := p.top(); c != nil {
		return len(c.tokens) > 0 && c.tokens[0].Kind == token.LParen
	}
	return p.file.nextIsParen()
}

// blame returns the place to report a token at: its own, or the macro's use.
func (p *Preprocessor) blame(t token.Token) token.Span {
	if t.Flags&token.FromMacro != 0 || p.walls > 0 && !p.inDirective {
		t.Pos = p.use.at.Pos
	}
	return t.Span
}

// expandAll expands a list as if nothing came after it (C17 6.10.3.1).
func (p *Preprocessor) expandAll(tokens []token.Token) []token.Token {
	if !p.holdsMacro(tokens) {
		return tokens
	}
	if p.walls >= scan.MaxNesting {
		p.abort("macro calls are nested deeper than the limit of 1,000")
		return nil
	}
	p.walls++
	p.contexts = append(p.contexts, context{tokens: tokens, isWall: true})
	result := p.tokenLists.list(len(tokens) + 32)
	for t := p.expanded(); t.Kind != token.EOF; t = p.expanded() {
		if result = append(result, t); len(result) > scan.MaxExpansion {
			p.abort(tooManyTokens)
		}
	}
	p.walls--
	p.pop()
	return result
}

func (p *Preprocessor) holdsMacro(tokens []token.Token) bool {
	for _, t := range tokens {
		if p.macro(t.Serial) != nil || t.Serial == word.Defined {
			return true
		}
	}
	return false
}

// expandLine expands the operands of a directive, which may interrupt the
// arguments of a macro. Past a limit, the result is nil.
func (p *Preprocessor) expandLine(tokens []token.Token, isCondition bool) []token.Token {
	interrupted := p.expander
	p.expander = expander{contexts: p.contexts, inDirective: true, inCondition: isCondition}
	if len(tokens) > 0 {
		p.use.at = tokens[0].Span
	}
	if tokens = p.expandAll(tokens); p.use.aborted {
		tokens = nil
	}
	interrupted.contexts = p.contexts
	p.expander = interrupted
	return tokens
}

const tooManyTokens = "this macro expands to more than the limit of 1,000,000 tokens"

func (p *Preprocessor) countYield() bool {
	if p.use.yielded++; p.use.yielded > scan.MaxExpansion {
		p.abort(tooManyTokens)
	}
	return !p.use.aborted
}

func (p *Preprocessor) spend(work int) {
	if p.use.work += work; p.use.work > maxWork {
		p.abort("expanding this macro takes more steps than the limit of 10,000,000")
	} else if p.core.Cancelled() {
		p.abort("the scan was stopped")
	}
}

// abort gives up on the macro in use, by emptying every context.
func (p *Preprocessor) abort(why string) {
	if !p.use.aborted {
		p.core.Error(token.ExpansionLimit, p.use.at, why)
	}
	p.use.aborted = true
	for i := range p.contexts {
		p.contexts[i].tokens = nil
	}
}
