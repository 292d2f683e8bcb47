package action

import (
	"slices"
	"strings"
)

// link finds what each name stands for. One that is not declared is a variable from a
// header if the code assigns to it, and else the name of a token.
func (p *parser) link() {
	p.walkAll(func(n *node) {
		if n.kind == assigning || n.kind == stepping {
			p.noteTarget(n.kids[0])
		}
	})
	p.walkAll(func(n *node) {
		switch n.kind {
		case naming:
			p.resolve(n)
		case calling:
			n.function = p.functions[n.text[strings.LastIndexByte(n.text, ':')+1:]]
		}
	})
	p.walkAll(noteChange)
	for _, v := range p.globals { // an extern is known only as far as the actions set it
		if v.isOpaque = v.isOpaque || v.doubt != "" && !v.isWritten; !v.isOpaque {
			v.doubt = ""
		}
	}
}

func (p *parser) walkAll(visit func(*node)) {
	for _, n := range p.initializers {
		n.walk(visit)
	}
	for _, f := range p.bodies {
		f.body.walk(visit)
	}
}

func (p *parser) noteTarget(n *node) {
	if n.kind == naming && !slices.Contains(flexValues, n.text) {
		p.global(n.text)
	}
}

// flexValues are read as if they were calls.
var flexValues = []string{"yytext", "yyleng", "YY_START", "YYSTATE", "REJECT", "ECHO", "yyterminate"}

func (p *parser) resolve(n *node) {
	object, _, isMember := strings.Cut(n.text, ".")
	switch v, isConstant := p.constants[n.text]; {
	case slices.Contains(flexValues, n.text):
		n.kind = calling
	case p.named[n.text] != nil:
		n.kind, n.variable = reading, p.named[n.text]
	case isConstant:
		n.kind, n.value = literal, v
	case isMember && p.named[object] != nil, strings.HasPrefix(n.text, "yy") && n.text == strings.ToLower(n.text):
		n.kind, n.value = literal, value{name: n.text}
	default:
		n.kind, n.value = literal, value{}.named(n.text)
	}
}

// noteChange marks the variables that are written, and gives up on those that may be changed unseen.
func noteChange(n *node) {
	if len(n.kids) == 0 {
		return
	}
	switch v := n.kids[0].root(); {
	case v == nil:
	case n.kind == assigning || n.kind == stepping:
		v.isWritten, v.isOpaque = true, v.isOpaque || v.isString && n.text != "" && n.kids[0].kind == reading
	case n.kind == unary && n.text == "&", n.kind == calling && n.text[0] == '.' && pure[n.text] == nil:
		v.isOpaque = true
	case n.kind == calling && v.isArray && n.kids[0].kind != indexing && n.function == nil && pure[n.text] == nil && !isCopy(n) && !strings.Contains(n.text, "put") && n.text != "printf":
		v.isOpaque = true
	}
}
