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
		if n.kind == calling {
			p.resolveCall(n)
		}
		if n.kind == naming {
			p.resolve(n)
		}
	})
	p.walkAll(noteChange)
	p.walkAll(noteBufferUse)
	for _, v := range p.globals { // an extern is known only as far as the actions set it
		if v.isOpaque = v.isOpaque || v.doubt != "" && !v.isWritten; !v.isOpaque {
			v.doubt = ""
		}
	}
	p.findTextPointers()
	p.walkAll(func(n *node) {
		if n.kind == calling && (n.text == "strtod" || n.text == "strtof" || n.text == "strtold") {
			p.errno.doubt = n.text
		}
	})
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
		v := p.global(n.text)
		if dot := strings.LastIndexByte(n.text, '.'); dot >= 0 {
			v.integer = p.memberTypes[n.text[dot+1:]]
		}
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

// resolveCall takes Bison's make_NAME(...) for NAME, unless the specification defines it.
func (p *parser) resolveCall(n *node) {
	name := n.text[strings.LastIndexByte(n.text, ':')+1:]
	kind, isMaker := strings.CutPrefix(name, "make_")
	isMaker = isMaker && (kind == strings.ToUpper(kind) || name != n.text && !standard().MatchString(name))
	switch n.function = p.functions[name]; {
	case isMaker && (n.function == nil || name != n.text):
		*n = *constant(value{}.named(kind))
	case n.function != nil:
		for n.function.defaults[len(n.kids)] != nil {
			given := *n.function.defaults[len(n.kids)]
			given.kids = nil // a default is a constant
			if given.kind != naming {
				given.kind = literal
			}
			n.kids = append(n.kids, &given)
		}
	}
}

// noteBufferUse gives up on a global string or pointer, unless that only gets constants or copies of yytext.
func noteBufferUse(n *node) {
	target, source := n.variable, n
	switch {
	case n.kind == declaring:
		source = n.kids[0]
	case n.kind == assigning || isCopy(n):
		target, source = n.kids[0].root(), n.kids[1]
	case n.kind == stepping:
		target = n.kids[0].root()
	default:
		return
	}
	isFolded := source.text == "tolower" || source.text == "toupper"
	isWhole := isCopy(n) || n.kind == declaring || n.text == "" && n.kids[0].kind == reading
	if target != nil && target.isBuffer && !isFolded && source.kind != literal && source.kind != listing && (!isWhole || !isInText(source)) {
		target.isOpaque = true
	}
	if v := source.variable; v != nil && v.isBuffer && v.isArray && !isCopy(n) && target != nil && !strings.Contains(target.name, ".") {
		v.isOpaque = true // it may be written through that pointer
	}
}

// noteChange marks the variables that are written, and gives up on those that may be changed unseen.
func noteChange(n *node) {
	if len(n.kids) == 0 {
		return
	}
	for i, argument := range n.kids {
		if n.function != nil && i < len(n.function.parameters) && n.function.parameters[i].isReference && argument.variable != nil {
			argument.variable.isOpaque = true
		}
	}
	switch v := n.kids[0].root(); {
	case v == nil:
	case isContainerMethod(n) || isCopy(n):
		v.isWritten = v.isWritten || !slices.Contains(readingMethods, n.text)
	case n.kind == assigning || n.kind == stepping:
		v.isWritten, v.isOpaque = true, v.isOpaque || v.isString && n.text != "" && n.kids[0].kind == reading || v.isContainer
	case n.kind == unary && n.text == "&", n.kind == calling && n.text[0] == '.' && pure()[n.text] == nil:
		v.isOpaque = true
	case n.kind == calling && v.isArray && n.kids[0].kind != indexing && n.function == nil && !isComputed(n.text) && !strings.Contains(n.text, "put") && n.text != "printf" && n.text != "memset":
		v.isOpaque = true
	}
}
