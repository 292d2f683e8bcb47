package cpp

import (
	"bytes"
	"slices"

	"github.com/tokdump/tokdump/langs/c/internal/word"
	"github.com/tokdump/tokdump/token"
)

// A macro is what #define makes (C17 6.10.3).
type macro struct {
	at         token.Pos
	body       []token.Token // with each parameter replaced by a word.Parameter
	parameters int
	isFunction bool
	isVariadic bool // the last parameter takes the remaining arguments
	pastes     bool // the body has a ##
	system     bool // a system header defined it
	builtin    bool // its value is worked out at each use
	disabled   bool // it is being expanded
}

func (p *Preprocessor) macro(name token.Serial) *macro {
	if int(name) < len(p.macros) {
		return p.macros[name]
	}
	return nil
}

func (p *Preprocessor) setMacro(name token.Serial, m *macro) {
	p.macros = extend(p.macros, name)
	p.macros[name] = m
}

// markMacro marks a name in the program's own text, if it is one of its macros.
func (p *Preprocessor) markMacro(name token.Token) {
	if !p.core.Options.MacroNames || p.file.hidden || !name.Kind.IsName() {
		return
	}
	m, file := p.macro(name.Serial), p.core.File(name.TextPos)
	isOwn := p.core.Options.System || m != nil && !m.system && !file.System
	if m != nil && !m.builtin && isOwn && file.Name != "" && file.Name != predefinedName && file.Name != commandLineName {
		p.core.MarkMacro(name.Serial, token.Span{Pos: name.TextPos, TextPos: name.TextPos, Len: name.Len})
	}
}

// extend makes a table that is indexed by serial long enough to hold one.
func extend[T *macro | int32](table []T, serial token.Serial) []T {
	if int(serial) < len(table) {
		return table
	}
	return append(table, make([]T, 2*int(serial)+1-len(table))...)
}

func (p *Preprocessor) define(l *line) {
	name, ok := p.macroName(l)
	if !ok {
		return
	}
	p.file.lastEnd = name.End()
	m := &macro{at: name.Pos, system: p.file.System, body: slices.Clone(p.rest(l))}
	var names []token.Serial
	fault := ""
	if len(m.body) > 0 && m.body[0].Kind == token.LParen && m.body[0].Flags&word.SpaceBefore == 0 {
		names, fault = p.readParameters(m)
	} else if len(m.body) > 0 && m.body[0].Flags&word.SpaceBefore == 0 && !m.system { // C17 6.10.3p3, as in "#define N=5"
		p.core.Warn(token.BadDirective, l.at, "a blank must follow the name of a macro; "+p.describe(m.body[0])+" is taken as the start of its text")
	}
	if fault == "" {
		fault = p.readBody(m)
	}
	for _, name := range names {
		p.parameters[name] = 0
	}
	if fault != "" {
		p.bad(l, fault)
		return
	}
	p.checkRedefinition(l, name, m)
	p.setMacro(name.Serial, m)
	p.markMacro(name)
}

// readParameters takes the parameter list off the front of the body.
func (p *Preprocessor) readParameters(m *macro) (names []token.Serial, fault string) {
	m.isFunction = true
	next := func() token.Token {
		if m.body = m.body[min(1, len(m.body)):]; len(m.body) == 0 {
			return token.Token{Kind: token.EOF}
		}
		return m.body[0]
	}
	t := next()
	for more := t.Kind != token.RParen; more; {
		name := t.Serial
		switch {
		case t.Kind == token.Ellipsis:
			name = word.VaArgs
		case !t.Kind.IsName():
			return names, "a parameter's name is needed here, not " + p.describe(t)
		default:
			t = next()
		}
		if m.isVariadic = t.Kind == token.Ellipsis; m.isVariadic { // GNU C lets it have a name: args...
			t = next()
		}
		if p.parameters = extend(p.parameters, name); p.parameters[name] != 0 {
			return names, "the parameter " + p.Names.Name(name) + " is named twice"
		}
		names = append(names, name)
		p.parameters[name] = int32(len(names))
		if more = t.Kind == token.Comma && !m.isVariadic; more {
			t = next()
		}
	}
	if t.Kind != token.RParen {
		return names, "the list of parameters needs a ')' before " + p.describe(t)
	}
	next()
	m.parameters = len(names)
	return names, ""
}

// readBody marks the parameters in a body, and checks the use of # and ##.
func (p *Preprocessor) readBody(m *macro) (fault string) {
	for i := range m.body {
		switch t := &m.body[i]; {
		case t.Kind == token.HashHash:
			m.pastes = true
		case int(t.Serial) < len(p.parameters) && p.parameters[t.Serial] != 0:
			t.Kind, t.Serial = word.Parameter, token.Serial(p.parameters[t.Serial]-1)
		case t.Serial == word.VaOpt && m.isVariadic:
			if fault := markOptional(m.body[i:]); fault != "" {
				return fault
			}
		}
	}
	for i, t := range m.body {
		if t.Kind == token.Hash && m.isFunction && (i+1 == len(m.body) || !isOperand(m.body[i+1])) {
			return "in a macro with parameters, # must be followed by one of them"
		}
	}
	if pastesAtAnEnd(m.body) {
		return "## cannot stand at either end of a macro"
	}
	return ""
}

func isOperand(t token.Token) bool { return t.Kind == word.Parameter || t.Kind == word.Optional }

func pastesAtAnEnd(body []token.Token) bool {
	return len(body) > 0 && (body[0].Kind == token.HashHash || body[len(body)-1].Kind == token.HashHash)
}

// markOptional finds the end of the __VA_OPT__( ... ) that body starts with.
func markOptional(body []token.Token) (fault string) {
	depth := 0
	for i := 1; i < len(body) && body[1].Kind == token.LParen; i++ {
		switch {
		case body[i].Serial == word.VaOpt:
			return "__VA_OPT__ cannot be nested"
		case body[i].Kind == token.LParen:
			depth++
		case body[i].Kind == token.RParen && depth > 1:
			depth--
		case body[i].Kind == token.RParen && pastesAtAnEnd(body[2:i]):
			return "## cannot stand at either end of __VA_OPT__"
		case body[i].Kind == token.RParen:
			body[0].Kind, body[0].Serial = word.Optional, token.Serial(i)
			return ""
		}
	}
	return "__VA_OPT__ needs its text in parentheses"
}

func sameSpacing(a, b token.Token) bool { return (a.Flags^b.Flags)&word.SpaceBefore == 0 }

// checkRedefinition warns, as compilers do, when a program gives one of its own
// macros another meaning (C17 6.10.3p2).
func (p *Preprocessor) checkRedefinition(l *line, name token.Token, m *macro) {
	old := p.macro(name.Serial)
	if old == nil || old.builtin || old.system || m.system || p.core.File(old.at).Name == predefinedName {
		return
	}
	same := func(a, b token.Token) bool { return a.Kind == b.Kind && bytes.Equal(p.text(a), p.text(b)) }
	if old.isFunction != m.isFunction || old.parameters != m.parameters || !slices.EqualFunc(old.body, m.body, same) ||
		len(m.body) > 0 && !slices.EqualFunc(old.body[1:], m.body[1:], sameSpacing) {
		p.core.Warn(token.BadDirective, l.at, "the macro "+p.describe(name)+" is defined again, differently; #undef it first",
			token.Note{Pos: old.at, Message: "the earlier definition is here"})
	}
}
