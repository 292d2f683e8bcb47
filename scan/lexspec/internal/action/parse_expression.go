package action

import (
	"slices"
	"strconv"
	"strings"
	"sync"
)

var precedence = sync.OnceValue(func() map[string]int {
	return map[string]int{
		"||": 1, "&&": 2, "|": 3, "^": 4, "&": 5, "==": 6, "!=": 6, "<": 7, ">": 7, "<=": 7, ">=": 7, "<<": 8, ">>": 8, "+": 9, "-": 9, "*": 10, "/": 10, "%": 10,
	}
})

func (p *parser) expression() *node {
	defer p.deeper()()
	n := p.assignment()
	for p.accept(",") {
		p.deeper()
		n = newNode(binary, ",", n, p.assignment())
	}
	return n
}

func (p *parser) assignment() *node {
	defer p.deeper()()
	n := p.binary(1)
	if p.accept("?") {
		yes := p.expression()
		p.accept(":")
		return newNode(choosing, "", n, yes, p.assignment())
	}
	if operator, isAssignment := strings.CutSuffix(p.peek(0), "="); isAssignment && (operator == "" || precedence()[operator] > 0) {
		p.skip(1)
		return newNode(assigning, operator, n, p.assignment())
	}
	return n
}

func (p *parser) binary(least int) *node {
	defer p.deeper()()
	n := p.unary()
	for level := precedence()[p.peek(0)]; level >= least; level = precedence()[p.peek(0)] {
		p.deeper()
		if n = newNode(binary, p.next(), n, p.binary(level+1)); n.text == "/" && n.kids[0].text == "sizeof" && n.kids[1].text == "sizeof" {
			n = newNode(unary, "count", n.kids[0].kids[0])
		}
	}
	return n
}

func (p *parser) unary() *node {
	defer p.deeper()()
	switch word := p.peek(0); {
	case word == "++" || word == "--":
		return newNode(stepping, p.next()[:1], p.unary())
	case p.accept("*"):
		return newNode(indexing, "", p.unary(), constant(number(0)))
	case p.accept("&"):
		n := p.unary()
		if n.kind == indexing {
			return newNode(binary, "+", n.kids...)
		}
		return newNode(unary, "&", n)
	case word == "!" || word == "-" || word == "+" || word == "~":
		return newNode(unary, p.next(), p.unary())
	case word == "sizeof" && p.peek(1) == "(" && slices.Contains(typeWords, p.peek(2)):
		p.skip(1)
		p.skipBrackets()
		return newNode(unary, word, constant(value{}))
	case word == "sizeof":
		return newNode(unary, p.next(), p.unary())
	case word == "BEGIN":
		return newNode(calling, p.next(), p.unary())
	case word == "new" && (slices.Contains(typeWords, p.peek(1)) || p.peek(1) == "string" || p.peek(1) == "std"):
		p.skip(1)
		return newNode(calling, "malloc", p.unary())
	case p.accept("new") || p.accept("delete") || p.accept("::"):
		return p.unary()
	case p.startsCast():
		words := p.words[:closerOf(p.words, 0)]
		p.skipBrackets()
		return p.cast(words, p.unary())
	}
	return p.postfix(p.primary())
}

// cast gives up on a number that becomes a real.
func (p *parser) cast(words []string, n *node) *node {
	if slices.Contains(words, "double") || slices.Contains(words, "float") {
		return newNode(binary, ",", n, constant(value{name: "a real number"}))
	}
	if t := p.typeNamed(words); t.bits > 0 {
		n.casts = append(n.casts, t)
	}
	return n
}

// functionalCast reads C++'s int(x) and static_cast<int>(x), if one is next.
func (p *parser) functionalCast() *node {
	word, end := p.peek(0), p.endOfName(0)
	isType := slices.Contains(typeWords, word) || p.typedefs[word].bits > 0 || strings.HasSuffix(word, "_cast")
	if !isType || p.peek(end) != "(" {
		return nil
	}
	words := slices.DeleteFunc(slices.Clone(p.words[:end]), func(word string) bool { return word == "<" })
	p.skip(end)
	return p.cast(words, p.parenthesized())
}

func (p *parser) startsCast() bool {
	if p.peek(0) != "(" || !isName(p.peek(1)) {
		return false
	}
	end := p.endOfName(1)
	if slices.Contains(typeWords, p.peek(1)) || p.typedefs[p.peek(end-1)].bits > 0 && p.peek(end) == ")" || p.afterStars(end) > end && p.peek(p.afterStars(end)) == ")" {
		return p.peek(end) != "(" || p.peek(end+1) == "*"
	}
	_, isConstant := p.constants[p.peek(1)]
	operand := p.peek(end + 1)
	return p.peek(end) == ")" && !isConstant && operand != "" && (isNameByte(operand[0]) || operand[0] == '\'') && !slices.Contains(statementWords, operand)
}

func (p *parser) parenthesized() *node { return p.bracketed(")") }

// bracketed passes over whatever follows the expression in its brackets.
func (p *parser) bracketed(closer string) *node {
	if p.peek(0) != map[string]string{")": "(", "]": "["}[closer] {
		return constant(value{})
	}
	rest := p.words[min(closerOf(p.words, 0)+1, len(p.words)):]
	if p.skip(1); slices.Contains(typeWords, p.peek(0)) && isName(p.peek(1)) && p.peek(2) == "=" { // if (int e = check())
		t := p.typeNamed([]string{p.next()})
		p.declare(p.peek(0), sort{integer: t}, false)
	}
	n := p.expression()
	if len(p.words) > len(rest) {
		p.words = rest
	}
	return n
}

func (p *parser) list(closer string) (items []*node) {
	p.until(closer, func() {
		if !p.accept(",") {
			items = append(items, p.assignment())
		}
	})
	return items
}

func (p *parser) primary() *node {
	switch word := p.peek(0); {
	case word == "(":
		return p.parenthesized()
	case p.accept("{"):
		return newNode(listing, "", p.list("}")...)
	case word == "[": // a lambda
		for p.peek(0) == "[" || p.peek(0) == "(" || p.peek(0) == "{" {
			p.skipBrackets()
		}
	case word == "" || slices.Contains(controlWords, word):
	case isName(word):
		if n := p.functionalCast(); n != nil {
			return n
		}
		return p.name()
	case isDigit(word[0]):
		return constant(numeral(p.next()))
	case len(word) > 2 && word[0] == '\'':
		return constant(characterOf(unescape(p.next())))
	case len(word) > 1 && word[0] == '"':
		var text []byte
		for len(p.peek(0)) > 1 && p.peek(0)[0] == '"' {
			text = append(text, unescape(p.next())...)
		}
		return constant(value{kind: pointer, bytes: append(text, 0), isConstant: true})
	}
	return constant(value{})
}

// unescape returns what a C literal holds.
func unescape(quoted string) (text []byte) {
	for rest := quoted[1 : len(quoted)-1]; rest != ""; {
		digits := len(rest[1:min(len(rest), 4)]) - len(strings.TrimLeft(rest[1:min(len(rest), 4)], "01234567"))
		r, isWide, tail, err := strconv.UnquoteChar(rest, quoted[0])
		switch {
		case rest[0] == '\\' && digits > 0:
			code, _ := strconv.ParseUint(rest[1:1+digits], 8, 16)
			text, rest = append(text, byte(code)), rest[1+digits:]
		case err != nil:
			text, rest = append(text, rest[min(1, len(rest)-1)]), rest[min(2, len(rest)):]
		case isWide:
			text, rest = append(text, string(r)...), tail
		default:
			text, rest = append(text, byte(r)), tail
		}
	}
	return text
}

func (p *parser) name() *node {
	parts := []string{p.next()}
	for p.peek(0) == "::" && isName(p.peek(1)) {
		p.skip(1)
		parts = append(parts, p.next())
	}
	if end := p.endOfTemplate(0); p.peek(0) == "<" && p.peek(end) == "(" {
		p.skip(end)
	}
	last := len(parts) - 1
	name := strings.Join(parts, "::")
	if last > 0 && (slices.Contains([]string{"token", "token_type", "token_kind_type", "yytokentype", "std"}, parts[last-1])) {
		name = parts[last]
	}
	if v := p.scope[name]; v != nil {
		return &node{kind: reading, variable: v, text: name}
	}
	if v, isConstant := p.constants[parts[last]]; isConstant {
		if v.kind == symbol {
			v.name = name
		}
		return constant(v)
	}
	return newNode(naming, name)
}

func (p *parser) postfix(n *node) *node {
	defer p.deeper()()
	for ; ; p.deeper() {
		switch word := p.peek(0); {
		case word == "[":
			n = newNode(indexing, "", n, p.bracketed("]"))
		case word == "++" || word == "--":
			n = newNode(stepping, p.next()[:1]+"=", n)
		case word == "." || word == "->":
			n = member(n, p.next(), p.next())
		case p.accept("("):
			n = call(n, p.list(")"))
		default:
			return n
		}
	}
}

// member makes a name of its own for a member of a global, such as yylval.kind.
func member(object *node, operator, name string) *node {
	switch {
	case object.kind == naming && operator == ".", object.kind == naming && strings.HasPrefix(object.text, "yy"):
		return newNode(naming, object.text+"."+name)
	case operator == "->":
		object = newNode(indexing, "", object, constant(number(0)))
	}
	return newNode(selecting, name, object)
}

func call(callee *node, arguments []*node) *node {
	switch dot := strings.LastIndexByte(callee.text, '.'); {
	case callee.kind == selecting:
		return newNode(calling, "."+callee.text, append(callee.kids, arguments...)...)
	case callee.kind != naming:
		return newNode(calling, ".()", append([]*node{callee}, arguments...)...)
	case dot >= 0:
		return newNode(calling, callee.text[dot:], append([]*node{newNode(naming, callee.text[:dot])}, arguments...)...)
	case len(arguments) > 0 && (slices.Contains(typeWords, callee.text) || callee.text == "string" || strings.HasSuffix(callee.text, "_cast")):
		return arguments[0]
	}
	return newNode(calling, callee.text, arguments...)
}

func (p *parser) expressionOf(words []string) *node {
	outer := p.words
	defer func() { p.words = outer }()
	p.words = words
	return p.expression()
}

// constantOf evaluates the words of a directive.
func (p *parser) constantOf(words []string) value { return p.fold(p.expressionOf(words)) }

// fold evaluates a constant expression. To #if, a name that is not defined is 0; here it is unknown, and so false.
func (p *parser) fold(n *node) value {
	n.walk(func(part *node) {
		part.matters = part.kind == literal || part.kind == unary || part.kind == binary || part.kind == choosing
	})
	m := Machine{Program: p.Program, Cursor: new(Cursor), steps: mostSteps}
	if v := m.evaluate(n); v.kind != unknown || !v.isGuess {
		return v
	} else if n.text == "!" {
		return number(v.n)
	}
	return value{}
}
