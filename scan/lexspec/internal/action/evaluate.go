package action

import "slices"

// longestArray bounds the memory of a variable. What lies past it is unknown.
const longestArray = 1024

func (m *Machine) evaluate(n *node) value {
	if !m.step(n) {
		return value{}
	}
	v := m.compute(n)
	for _, t := range n.casts {
		v = t.convert(v)
	}
	return v
}

func (m *Machine) compute(n *node) value {
	switch n.kind {
	case literal:
		return n.value
	case reading, indexing, selecting:
		return m.read(n)
	case unary:
		return m.unary(n)
	case binary:
		return m.binary(n)
	case assigning, stepping:
		return m.assign(n)
	case choosing:
		return m.evaluate(m.choose(n))
	case listing:
		v := value{kind: pointer}
		for _, item := range n.kids {
			v.items = append(v.items, m.operand(item))
		}
		return v
	case calling:
		if n.function != nil {
			return m.call(n)
		}
		if isContainerMethod(n) {
			return m.containerMethod(n)
		}
		return m.library(n)
	}
	return value{}
}

// operand is evaluate for a value that is looked into, and not just passed on.
func (m *Machine) operand(n *node) value { return m.used(m.evaluate(n)) }

func (m *Machine) used(v value) value {
	if v.kind == firstCharacter {
		m.needs("yytext")
	}
	return v
}

func (m *Machine) unary(n *node) value {
	if n.text == "!" {
		v := m.test(n.kids[0])
		v.n ^= 1
		return v
	}
	switch v := m.operand(n.kids[0]); {
	case n.text == "count" && v.kind == pointer:
		return cUnsignedLong.of(int64(len(v.items) + len(v.bytes)))
	case n.text == "sizeof":
		return value{}.named("sizeof")
	case n.text == "~":
		return operate("^", v, number(-1))
	case n.text == "-" && v.kind == symbol && !v.hasNumber:
		return value{}.named("-" + v.name)
	case n.text == "-" || n.text == "+":
		return operate(n.text, number(0), v)
	}
	return value{}
}

func (m *Machine) binary(n *node) value {
	switch n.text {
	case ",":
		m.evaluate(n.kids[0])
		return m.evaluate(n.kids[1])
	case "&&", "||":
		return m.logical(n, truth(n.text == "||").n)
	}
	return operate(n.text, m.operand(n.kids[0]), m.operand(n.kids[1]))
}

// logical is given the value of an operand that settles it.
func (m *Machine) logical(n *node, settling int64) value {
	left := m.test(n.kids[0])
	if left.n == settling && !left.isGuess {
		return left
	}
	right := m.test(n.kids[1])
	if left.isGuess && (right.n != settling || right.isGuess) {
		return guess(left.n == settling && settling == 1 || left.n != settling && right.n == 1)
	}
	return right
}

// A place is where a value is kept: in a variable or an element, or in a byte.
type place struct {
	value      *value
	bytes      []byte
	isConstant bool
}

// placeOf returns the zero place if that is not known.
func (m *Machine) placeOf(n *node) place {
	switch n.kind {
	case reading:
		return m.placeOfVariable(n.variable)
	case indexing:
		array, index := m.operand(n.kids[0]), m.operand(n.kids[1])
		if v := n.kids[0].variable; v != nil && v.isContainer {
			item := array.inspect(".at", index)
			return place{value: &item}
		}
		at := operate("+", array, index)
		if _, isText := at.text(); isText {
			return place{bytes: at.bytes[at.n:], isConstant: at.isConstant}
		}
		return elementOf(at, 0)
	case selecting:
		if field, isKnown := m.fields[n.text]; isKnown {
			return elementOf(m.operand(n.kids[0]), field)
		}
		m.evaluate(n.kids[0])
	}
	return place{}
}

func (m *Machine) placeOfVariable(v *variable) place {
	switch {
	case v.isOpaque || v.isLocal && v.slot >= len(m.frame):
		return place{}
	case v.isLocal:
		return place{value: &m.frame[v.slot]}
	case v.isWritten && v.isRelevant && m.needs("the variable "+v.name):
		return place{}
	case v == m.lineNumber && m.CountsLines:
		m.countLines()
	}
	return place{value: &m.values[v.slot]}
}

func elementOf(v value, i int) place {
	if at := v.n + int64(i); v.kind == pointer && at >= 0 && at < int64(len(v.items)) {
		return place{value: &v.items[at]}
	}
	return place{}
}

func (p place) get() value {
	switch {
	case p.value != nil:
		return *p.value
	case p.bytes != nil:
		return characterOf(p.bytes)
	}
	return value{}
}

func (m *Machine) read(n *node) value {
	if m.isProbing && n.isFirstCharacter() {
		return value{kind: firstCharacter}
	}
	return m.typeAt(n).convert(m.placeOf(n).get())
}

func (m *Machine) assign(n *node) value {
	v, operator := number(1), n.text
	if n.kind == assigning {
		v = m.evaluate(n.kids[1])
	} else {
		operator = n.text[:1]
	}
	t := m.typeAt(n.kids[0])
	if !n.kids[0].matters {
		return t.convert(v)
	}
	target := m.placeOf(n.kids[0])
	old := t.convert(target.get())
	if operator != "" {
		v = operate(operator, m.used(old), m.used(v))
	}
	v = t.convert(v)
	switch root := n.kids[0].root(); {
	case target.value != nil:
		if *target.value = v; root != nil && !root.isLocal && (old.n != v.n || old.name != v.name) {
			if m.Changes++; !slices.Contains(m.written, root) {
				m.written = append(m.written, root)
			}
		}
	case target.bytes != nil && !target.isConstant && m.used(v).isNumber():
		target.bytes[0] = byte(v.n)
	}
	if n.kind == stepping && n.text != operator {
		return old
	}
	return v
}

func (m *Machine) declare(n *node) {
	v, size := m.evaluate(n.kids[0]), m.operand(n.kids[1])
	length := longestArray
	if size.isNumber() {
		length = int(max(min(size.n, longestArray), 0))
	}
	switch s := n.variable.sort; {
	case s.isContainer:
		v = value{kind: pointer, items: v.items}
	case s.isArray && s.isChar:
		for _, item := range v.items {
			v.bytes = append(v.bytes, byte(item.n))
		}
		v = value{kind: pointer, bytes: append(slices.Clone(v.bytes), make([]byte, max(length-len(v.bytes), 0))...)}
		m.steps -= length / 64
	case s.isArray && size.kind != absent:
		v.kind, v.items, m.steps = pointer, slices.Clip(v.items), m.steps-length
		for len(v.items) < length {
			v.items = append(v.items, number(0))
		}
	case v.kind == absent:
		v = number(0)
	case s.isString && v.kind == pointer:
		v.bytes, v.isConstant = slices.Clone(v.bytes), false
	}
	if target := m.placeOfVariable(n.variable); target.value != nil {
		*target.value = v
	}
}
