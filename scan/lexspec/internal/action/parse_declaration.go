package action

import (
	"maps"
	"slices"
)

var (
	typeWords = []string{
		"int", "char", "long", "short", "unsigned", "signed", "void", "bool", "float", "double", "const", "static", "extern",
		"struct", "union", "enum", "class", "typedef", "register", "auto", "size_t",
	}
	controlWords = []string{"return", "if", "else", "while", "for", "do", "switch", "case", "default", "break", "continue", "goto"}
	// statementWords may begin a statement that is no declaration.
	statementWords = append([]string{"throw", "new", "delete", "sizeof", "BEGIN", "ECHO", "REJECT", "yyterminate"}, controlWords...)
)

// endOfName returns where a name like std::map<int, int> ends that starts n words ahead.
func (p *parser) endOfName(n int) int {
	for n++; ; n += 2 {
		if p.peek(n) == "<" {
			n = p.endOfTemplate(n)
		}
		if p.peek(n) != "::" || !isName(p.peek(n+1)) {
			return n
		}
	}
}

// endOfTemplate returns open itself if that "<" is an operator.
func (p *parser) endOfTemplate(open int) int {
	const longest = 40
	for n, depth := open, 0; n < min(len(p.words), open+longest); n++ {
		switch word := p.words[n]; {
		case word == "<":
			depth++
		case word == ">" || word == ">>":
			if depth -= len(word); depth <= 0 {
				return n + 1
			}
		case !isNameByte(word[0]) && word != "::" && word != "," && word != "*":
			return open
		}
	}
	return open
}

func (p *parser) afterStars(n int) int {
	for p.peek(n) == "*" || p.peek(n) == "&" {
		n++
	}
	return n
}

// startsDeclaration goes by shape, since most types come from headers: one name before another.
func (p *parser) startsDeclaration() bool {
	if word := p.peek(0); !isName(word) || slices.Contains(statementWords, word) || slices.Contains(typeWords, word) {
		return slices.Contains(typeWords, word) && p.peek(1) != "("
	}
	n := p.afterStars(p.endOfName(0))
	name := p.peek(n)
	return isName(name) && !slices.Contains(statementWords, name) && p.scope[name] == nil && p.named[name] == nil && !isFlexRoutine(name) &&
		slices.Contains([]string{"=", ";", ",", "[", "(", "{"}, p.peek(n+1))
}

// specifiers returns the words before the first declarator.
func (p *parser) specifiers() (words []string) {
	for isName(p.peek(0)) {
		end := p.endOfName(0)
		if word := p.peek(0); word == "struct" || word == "union" || word == "class" || word == "enum" {
			words = append(words, word, p.taggedType())
		} else if next := p.peek(end); slices.Contains(typeWords, word) || isName(next) || next == "*" || next == "&" {
			words = append(words, p.words[:end]...)
			p.skip(end)
		} else {
			break
		}
	}
	return words
}

// taggedType returns the tag, which may be "".
func (p *parser) taggedType() string {
	isEnumeration, tag := p.next() == "enum", ""
	if p.accept("class"); isName(p.peek(0)) {
		tag = p.next()
	}
	for p.peek(0) == ":" || p.peek(0) == "public" || p.peek(1) == "{" && isName(p.peek(0)) && tag != "" {
		p.skip(1)
	}
	switch {
	case p.peek(0) != "{":
	case isEnumeration:
		p.enumerators()
	default:
		p.structs[tag] = p.members()
	}
	return tag
}

func (p *parser) enumerators() {
	var all []value
	next := number(0)
	p.accept("{")
	p.until("}", func() {
		if !isName(p.peek(0)) {
			return
		}
		name := p.next()
		if p.accept("=") {
			next = p.fold(p.binary(1))
		}
		member := next.named(name)
		member.family = len(p.enumerations) + 1
		if _, isCondition := p.constants[name]; !isCondition {
			p.constants[name] = member
		}
		if all = append(all, member); next.isNumber() {
			next = number(next.n + 1)
		}
	})
	p.enumerations = append(p.enumerations, all)
}

// members returns the order of a struct's members, by which its initializers are read, and notes their types.
func (p *parser) members() map[string]int {
	body, places := p.words[:closerOf(p.words, 0)], map[string]int{}
	var t integerType
	for i, start := 1, 1; i+1 < len(body); i++ {
		if body[i] == ";" {
			start = i + 1
		}
		next, width := body[i+1], numeral(body[min(i+2, len(body)-1)]).n
		isBitField := next == ":" && width > 0 && width <= 64
		if !isName(body[i]) || next != ";" && next != "," && next != "[" && !isBitField {
			continue
		}
		if start > 0 { // the first name of its declaration
			t, start = p.typeNamed(body[start:i]), 0
		}
		own := t
		if isBitField {
			own.bits = uint8(width)
		}
		places[body[i]] = len(places)
		p.noteMember(body[i], own)
	}
	p.skipBrackets()
	return places
}

// noteMember goes by name alone, so it forgets the type of a name that two structs use differently.
func (p *parser) noteMember(name string, t integerType) {
	if earlier, isKnown := p.memberTypes[name]; isKnown && earlier != t {
		t = integerType{}
	}
	p.memberTypes[name] = t
}

// declaration returns a block that initializes the variables. It may also be a function's definition.
func (p *parser) declaration() *node {
	specifiers, all := p.specifiers(), newNode(block, "")
	if slices.Contains(specifiers, "typedef") {
		p.structs[p.peek(0)] = p.structs[specifiers[len(specifiers)-1]]
		p.typedefs[p.peek(p.afterStars(0))] = p.typeNamed(specifiers)
		p.skipDeclaration()
		return all
	}
	for more := true; more; more = p.accept(",") {
		isPointer := p.peek(0) == "*"
		for p.peek(0) == "*" || p.peek(0) == "&" || p.peek(0) == "const" {
			p.skip(1)
		}
		if !isName(p.peek(0)) {
			break
		}
		end := p.endOfName(0)
		name := p.peek(end - 1)
		if p.skip(end); p.peek(0) == "(" && p.function == nil {
			p.functionDefinition(name, p.typeNamed(specifiers))
			return all
		}
		n := p.declarator(name, specifiers, isPointer)
		if n.variable.isLocal || p.function == nil {
			all.kids = append(all.kids, n)
		} else {
			p.initializers = append(p.initializers, n)
		}
	}
	p.accept(";")
	return all
}

func (p *parser) declarator(name string, specifiers []string, isPointer bool) *node {
	n := newNode(declaring, "", constant(value{kind: absent}), constant(value{kind: absent}))
	s := p.sortOf(specifiers, isPointer)
	for ; p.peek(0) == "["; s.isArray = true {
		if s.isChar = s.isChar && !s.isArray; s.isArray || p.peek(1) == "]" {
			p.skipBrackets()
		} else {
			n.kids[1] = p.bracketed("]")
		}
	}
	switch {
	case p.accept("=") || p.peek(0) == "{":
		n.kids[0] = p.assignment()
	case p.peek(0) == "(":
		if n.kids[0] = p.parenthesized(); n.kids[0].text == "," {
			n.kids[0] = n.kids[0].kids[0] // string s(yytext, yyleng)
		}
	}
	n.variable = p.declare(name, s, slices.Contains(specifiers, "static") || slices.Contains(specifiers, "extern"))
	n.variable.isBuffer = !n.variable.isLocal && (s.isChar && s.isArray || s.isString || isPointer && !s.isArray)
	if slices.Contains(specifiers, "extern") {
		n.variable.doubt = name
	}
	if s.isArray && n.kids[0].kind == listing {
		for _, word := range specifiers {
			maps.Copy(p.fields, p.structs[word])
		}
	} else if n.kids[0].kind == listing && len(n.kids[0].kids) < 2 && !s.isContainer { // int depth{0};
		n.kids[0] = append(n.kids[0].kids, constant(number(0)))[0]
	}
	return n
}

func (p *parser) sortOf(specifiers []string, isPointer bool) (s sort) {
	s.integer = p.typeNamed(specifiers)
	s.isString = slices.Contains(specifiers, "string") && !slices.Contains(specifiers, "<")
	s.isChar = slices.Contains(specifiers, "char") && !isPointer
	has := func(words ...string) bool {
		return slices.ContainsFunc(specifiers, func(word string) bool { return slices.Contains(words, word) })
	}
	s.isContainer = has("stack", "vector", "deque") && !has("char", "string", "*") || has("map", "unordered_map")
	s.isReference = has("&") && !has("const")
	s.isOpaque = has("float", "double", "stringstream", "ostringstream") || has("<") && !s.isContainer
	return s
}

func (p *parser) declare(name string, s sort, isStatic bool) *variable {
	if p.function == nil {
		v := p.global(name)
		v.sort, v.doubt = s, ""
		return v
	}
	v := &variable{name: name, sort: s, isLocal: !isStatic, slot: p.function.locals}
	if p.scope[name] = v; isStatic {
		v.slot, p.globals = len(p.globals), append(p.globals, v)
	} else {
		p.function.locals++
	}
	return v
}

func (p *parser) global(name string) *variable {
	if p.named[name] == nil {
		p.named[name] = &variable{name: name, slot: len(p.globals)}
		p.globals = append(p.globals, p.named[name])
	}
	return p.named[name]
}

// functionDefinition reads on from the "(", in the old style too. It passes over a prototype.
func (p *parser) functionDefinition(name string, result integerType) {
	end := closerOf(p.words, 0)
	list := append(slices.Clone(p.words[1:end]), ",")
	p.skip(end + 1)
	for p.peek(0) == "const" || p.peek(0) == "noexcept" {
		p.skip(1)
	}
	for isOldStyle := len(list) == 2 || len(list) > 2 && list[1] == ","; isOldStyle && slices.Contains(typeWords, p.peek(0)); {
		p.skip(slices.Index(append(slices.Clip(p.words[:min(len(p.words), 30)]), ";"), ";") + 1)
	}
	if !p.accept("{") {
		return
	}
	f := &function{result: result, defaults: map[int]*node{}}
	p.function, p.scope = f, map[string]*variable{}
	p.parameters(list)
	f.body = p.statements("}")
	p.function, p.scope, p.functions[name], p.bodies = nil, nil, f, append(p.bodies, f)
}

// parameters is given their words, with a comma after each.
func (p *parser) parameters(list []string) {
	for len(list) > 1 {
		words := list[:slices.Index(list, ",")]
		list = list[len(words)+1:]
		if end := slices.IndexFunc(words, func(word string) bool { return word == "=" || word == "[" }); end >= 0 {
			if words[end] == "=" {
				p.function.defaults[len(p.function.parameters)] = p.expressionOf(words[end+1:])
			}
			words = words[:end]
		}
		if last := len(words) - 1; last >= 0 {
			p.function.parameters = append(p.function.parameters, p.declare(words[last], p.sortOf(words[:last], true), false))
		}
	}
}
