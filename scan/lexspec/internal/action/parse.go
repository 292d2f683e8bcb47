package action

import (
	"maps"
	"slices"
)

// mostNested bounds the depth of the code, and so of every recursion over it.
const mostNested = 1000

// A parser reads C, and as much of C++ as it must to get past that.
type parser struct {
	*Program
	macros    map[string]*macro
	expanded  int
	constants map[string]value
	functions map[string]*function
	bodies    []*function // those and the actions, in order
	named     map[string]*variable
	structs   map[string]map[string]int // the places of their members
	typedefs  map[string]integerType
	doubts    []string // about the code being read

	words    []string
	depth    int
	function *function // being read; nil outside one
	scope    map[string]*variable
}

func newParser(conditions []string, options Options) *parser {
	p := &parser{
		Program:   &Program{Options: options, conditions: len(conditions), memberTypes: map[string]integerType{}, fields: map[string]int{"first": 0, "second": 1}},
		macros:    map[string]*macro{"and": {body: []string{"&&"}}, "or": {body: []string{"||"}}, "not": {body: []string{"!"}}},
		functions: map[string]*function{}, named: map[string]*variable{}, structs: map[string]map[string]int{},
		constants: map[string]value{
			"true": number(1), "TRUE": number(1), "True": number(1), "False": number(0), "false": number(0), "FALSE": number(0), "NULL": number(0), "nullptr": number(0),
			"YY_NULL": number(0), "EOF": number(-1).named("EOF"), "ERANGE": number(outOfRange),
		},
	}
	p.nameIntegerTypes()
	for i, name := range conditions {
		p.constants[name] = number(int64(i)).named(name)
	}
	return p
}

func (p *parser) doubt(text string) {
	if !slices.Contains(p.doubts, text) {
		p.doubts = append(p.doubts, text)
	}
}

func (p *parser) peek(n int) string {
	if n >= len(p.words) {
		return ""
	}
	return p.words[n]
}

func (p *parser) skip(n int) { p.words = p.words[min(n, len(p.words)):] }

func (p *parser) next() string {
	defer p.skip(1)
	return p.peek(0)
}

func (p *parser) accept(word string) bool {
	found := p.peek(0) == word
	if found {
		p.skip(1)
	}
	return found
}

func (p *parser) skipBrackets() { p.skip(closerOf(p.words, 0) + 1) }

// until calls item up to a closer, and passes over any word at which that gets no further.
func (p *parser) until(closer string, item func()) {
	for len(p.words) > 0 && !p.accept(closer) {
		before := len(p.words)
		if item(); len(p.words) == before {
			p.skip(1)
		}
	}
}

// deeper counts a level of nesting until the function that it returns is called.
func (p *parser) deeper() (leave func()) {
	outer := p.depth
	if p.depth++; p.depth > mostNested {
		p.doubt("is nested too deeply to be read")
		p.words = nil
	}
	return func() { p.depth = outer }
}

// file reads code outside functions.
func (p *parser) file(code string) {
	p.words, p.function, p.scope = p.preprocess(code), nil, nil
	p.until("", func() {
		switch {
		case p.peek(0) == "extern" && p.peek(1) == `"C"`, p.peek(0) == "namespace":
			p.skip(2)
		case p.peek(0) == "using" || p.peek(0) == "template":
			p.skipDeclaration()
		case isName(p.peek(0)):
			p.initializers = append(p.initializers, p.declaration().kids...)
		}
	})
}

func (p *parser) skipDeclaration() {
	for len(p.words) > 0 && !p.accept(";") && p.peek(0) != "{" {
		p.skip(1)
	}
	if p.peek(0) == "{" {
		p.skipBrackets()
	}
}

// action reads some code, with what flex puts before and after it.
func (p *parser) action(before, code, after string) *Action {
	a := &Action{function: &function{isAction: true}}
	p.doubts, a.IsEmpty = nil, !slices.ContainsFunc(slices.Concat(lines(code)...), func(word string) bool {
		return !slices.Contains([]string{"{", "}", ";", "continue", "break"}, word)
	})
	p.words, p.function, p.scope = p.preprocess(before+"\n"+code+"\n"+after), a.function, map[string]*variable{}
	a.function.body = p.statements("")
	p.bodies, a.Doubts = append(p.bodies, a.function), p.doubts
	return a
}

// prologue makes its variables global, since every action sees them.
func (p *parser) prologue(code string) *Action {
	p.words, p.function, p.scope = p.preprocess(code), nil, nil
	f := &function{isAction: true, body: p.statements("")}
	f.body.walk(func(n *node) {
		if n.kind == declaring && n.kids[0].kind == literal && n.kids[0].value.kind == absent {
			*n = *newNode(block, "")
		} else if n.kind == declaring {
			n.variable.isWritten = true
		}
	})
	p.bodies = append(p.bodies, f)
	return &Action{function: f}
}

// beforeScanning returns the plain statements of main that come before it calls the scanner.
func (p *parser) beforeScanning() []*node {
	main := p.functions["main"]
	if main == nil {
		return nil
	}
	p.bodies = slices.DeleteFunc(p.bodies, func(f *function) bool { return f == main })
	delete(p.functions, "main")
	return leadingUpToScan(main.body.kids)
}

func leadingUpToScan(statements []*node) (all []*node) {
	for _, statement := range statements {
		scans, hasLocal := false, false
		statement.walk(func(n *node) {
			scans, hasLocal = scans || n.text == "yylex" || n.text == "yyparse", hasLocal || n.variable != nil && n.variable.isLocal
		})
		if scans {
			return append(all, leadingUpToScan(statement.kids)...)
		}
		if !hasLocal && (statement.kind == assigning || statement.kind == calling && statement.text != "exit") {
			all = append(all, statement)
		}
	}
	return all
}

func (p *parser) statements(closer string) *node {
	outer, n := p.scope, newNode(block, "")
	p.scope = maps.Clone(outer)
	p.until(closer, func() { n.kids = append(n.kids, p.statement()) })
	p.scope = outer
	return n
}

// statement needs no ";", since a macro from a header may have brought that.
func (p *parser) statement() (n *node) {
	defer p.deeper()()
	switch word := p.peek(0); {
	case word == "}" || p.accept(";"):
		return newNode(block, "")
	case p.accept("{"):
		return p.statements("}")
	case word == "if" || word == "while" || word == "switch" || word == "for" || word == "do":
		return p.controlled(p.next())
	case p.accept("case"):
		n = newNode(labelling, "", p.binary(1))
		p.accept(":")
		return n
	case isName(word) && p.peek(1) == ":":
		p.skip(2)
		return newNode(labelling, word)
	case word == "try" || word == "else":
		p.skip(1)
		return p.statement()
	case p.accept("catch"): // a test that is unknown, so that it is warned of if it matters
		p.skipBrackets()
		return newNode(branching, "catch", constant(value{name: "an exception"}), p.statement(), newNode(block, ""))
	case p.startsDeclaration():
		return p.declaration()
	}
	defer p.accept(";")
	return p.simpleStatement()
}

func (p *parser) simpleStatement() *node {
	switch word := p.peek(0); {
	case word == "break" || word == "continue":
		return newNode(jumping, p.next())
	case p.accept("goto"):
		return newNode(jumping, p.next())
	case p.accept("throw"):
		return newNode(calling, "throw", p.expression())
	case p.accept("return"):
		if p.peek(0) == ";" || p.peek(0) == "}" {
			return newNode(returning, "", constant(number(0)))
		}
		return newNode(returning, "", p.expression())
	}
	return p.expression()
}

func (p *parser) controlled(word string) *node {
	nothing := func() *node { return newNode(block, "") }
	switch word {
	case "if":
		n := newNode(branching, "", p.parenthesized(), p.statement(), nothing())
		if p.accept("else") {
			n.kids[2] = p.statement()
		}
		return n
	case "switch":
		return newNode(switching, "", p.parenthesized(), p.statement())
	case "while":
		return newNode(looping, "", p.parenthesized(), p.statement(), nothing())
	case "do":
		body := p.statement()
		p.accept("while")
		defer p.accept(";")
		return newNode(looping, "do", p.parenthesized(), body, nothing())
	}
	return p.forStatement()
}

// forStatement takes C++'s loop over a container for one whose test is unknown.
func (p *parser) forStatement() *node {
	header := p.words[:closerOf(p.words, 0)]
	first, test, step := newNode(block, ""), constant(number(1)), newNode(block, "")
	if len(header) > 0 && !slices.Contains(header, ";") {
		p.skipBrackets()
		return newNode(looping, "", constant(value{name: header[len(header)-1]}), p.statement(), step)
	}
	p.accept("(")
	first.kids = append(first.kids, p.statement())
	if p.peek(0) != ";" {
		test = p.expression()
	}
	if p.accept(";"); p.peek(0) != ")" {
		step = p.expression()
	}
	p.accept(")")
	first.kids = append(first.kids, newNode(looping, "", test, p.statement(), step))
	return first
}
