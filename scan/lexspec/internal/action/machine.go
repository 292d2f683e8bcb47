package action

import (
	"slices"
	"strconv"
	"unicode/utf8"
)

// An action may take mostSteps, and stepsForAByte more for each byte that it matches or reads.
const (
	mostSteps     = 100_000
	stepsForAByte = 1000
	mostCalls     = 100 // open at once
)

const tooManySteps = "more steps or nested calls than the limit"

// A Cursor is the state of a scan, which actions share with the matcher.
type Cursor struct {
	Text       []byte
	Start, End int // of yytext
	Offset     int // of what is read next
	Condition  int
	IsMidLine  bool // ^ does not match next
	More       bool // the next match is added to this one
}

// A Machine runs the actions of one scan.
type Machine struct {
	*Program
	*Cursor
	Changes int    // counts the times that a variable or the stack of conditions has got a new value
	Remark  string // on something that the last action asked for in vain

	values, frame []value // of the globals, and of the running function's locals
	stack         []int   // of conditions
	text          []byte  // yytext, copied when it is first used
	furthest      int     // that input has read
	counted       int     // the offset up to which yylineno has counted
	steps, calls  int
	written       []*variable // the globals that the last action has changed
	result        value       // of the last return
	label         string      // of the goto under way
	isStopped     bool

	isProbing bool
	trouble   string // why the action cannot go on; when probing, what it needs
}

// NewMachine returns a machine whose variables have their first values.
func (p *Program) NewMachine(c *Cursor) *Machine {
	m := &Machine{Program: p, Cursor: c, values: make([]value, len(p.globals)), steps: mostSteps}
	for i := range m.values {
		m.values[i] = number(0)
	}
	for _, n := range p.initializers {
		m.execute(n)
	}
	return m
}

// Run runs an action on the cursor's match. It reports false if that goes past the limits.
func (m *Machine) Run(a *Action) (e Effect, isDone bool) {
	m.steps, m.text, m.Remark, m.trouble, m.isStopped = mostSteps+stepsForAByte*(m.End-m.Start), nil, "", "", false
	m.written = m.written[:0]
	flow := onward
	for ; flow == onward && a != nil; a = a.next {
		m.frame = make([]value, a.function.locals)
		flow = m.execute(a.function.body)
	}
	for m.Offset < len(m.Text) && !utf8.RuneStart(m.Text[m.Offset]) {
		m.Offset++
	}
	switch {
	case m.isStopped:
		e.Result = Stop
	case flow == returned && m.trouble == "":
		e.Result, e.Name = m.token(m.result)
	}
	return e, m.trouble == ""
}

// Written returns what the last action has changed, as in "depth = 2".
func (m *Machine) Written() (all []string) {
	for _, v := range m.written {
		if now := m.values[v.slot]; now.kind == symbol {
			all = append(all, v.name+" = "+now.name)
		} else if now.isNumber() {
			all = append(all, v.name+" = "+strconv.FormatInt(now.n, 10))
		}
	}
	return all
}

// token names what an action has returned.
func (m *Machine) token(v value) (Result, string) {
	switch {
	case v.kind == firstCharacter:
		return FirstCharacter, ""
	case v.kind == unknown && v.name == "yylex":
		return Skip, ""
	case v.kind == endOfInput, v.kind == integer && v.n == 0:
		return Stop, ""
	case v.kind == integer:
		return Named, m.nameOf(v)
	case v.name == "":
		return Named, "UNKNOWN"
	}
	return Named, v.name
}

// nameOf knows that FIRST + 1 is the member after FIRST.
func (m *Machine) nameOf(v value) string {
	if v.family > 0 && v.family <= len(m.enumerations) {
		for _, member := range m.enumerations[v.family-1] {
			if member.hasNumber && member.n == v.n {
				return member.name
			}
		}
	}
	return strconv.FormatInt(v.n, 10)
}

// needs ends a probe, and reports whether this is one.
func (m *Machine) needs(what string) bool {
	if m.isProbing {
		m.fail(what)
	}
	return m.isProbing
}

func (m *Machine) fail(why string) {
	if m.trouble == "" {
		m.trouble = why
	}
}

// step reports whether a node is to be run.
func (m *Machine) step(n *node) bool {
	if m.steps--; m.steps < 0 {
		m.fail(tooManySteps)
	}
	return n.matters && m.trouble == "" && !m.isStopped
}

// A flow is how a statement ends.
type flow uint8

const (
	onward flow = iota
	broke
	continued
	jumped
	returned
)

func (m *Machine) execute(n *node) flow {
	if !m.step(n) {
		if m.trouble != "" || m.isStopped {
			return returned
		}
		return onward
	}
	switch n.kind {
	case block:
		return m.executeFrom(n.kids, 0)
	case declaring:
		m.declare(n)
	case branching:
		return m.execute(m.choose(n))
	case looping:
		return m.loop(n)
	case switching:
		return m.switchOn(n)
	case jumping:
		return m.jump(n.text)
	case returning:
		m.result = m.evaluate(n.kids[0])
		return returned
	default:
		m.evaluate(n)
	}
	return onward
}

func (m *Machine) jump(to string) flow {
	switch m.label = to; to {
	case "break":
		return broke
	case "continue":
		return continued
	}
	return jumped
}

func (m *Machine) executeFrom(statements []*node, i int) flow {
	for ; i < len(statements); i++ {
		f := m.execute(statements[i])
		if f == jumped {
			if i = slices.IndexFunc(statements, func(n *node) bool { return n.kind == labelling && n.text == m.label }); i >= 0 {
				continue
			}
		}
		if f != onward {
			return f
		}
	}
	return onward
}

// test evaluates a condition. A bare name from a header is a flag there, not a token.
func (m *Machine) test(n *node) value {
	if n.kind == literal && n.value.kind == symbol && !n.value.hasNumber {
		return guess(false)
	}
	return m.operand(n).holds()
}

// choose returns the way of an "if" or a "?".
func (m *Machine) choose(n *node) *node {
	v := m.test(n.kids[0])
	if v.isGuess && n.way != byGuess {
		v = truth(n.way == asTrue)
	}
	return n.kids[2-v.n]
}

// loop goes on under an unknown test only while it reads input.
func (m *Machine) loop(n *node) flow {
	for isFirst, offset := true, -1; ; isFirst = false {
		if !isFirst || n.text != "do" {
			if v := m.test(n.kids[0]); v.n == 0 || v.isGuess && offset == m.Offset {
				return onward
			}
		}
		offset = m.Offset
		switch f := m.execute(n.kids[1]); f {
		case broke:
			return onward
		case jumped, returned:
			return f
		}
		m.execute(n.kids[2])
	}
}

func (m *Machine) switchOn(n *node) flow {
	v, body := m.operand(n.kids[0]), n.kids[1].kids
	at := slices.IndexFunc(body, func(label *node) bool {
		if label.kind != labelling || len(label.kids) == 0 {
			return false
		}
		isEqual := compare("==", v, m.operand(label.kids[0]))
		return isEqual.n != 0 && !isEqual.isGuess
	})
	if at < 0 {
		at = slices.IndexFunc(body, func(label *node) bool { return label.kind == labelling && label.text == "default" })
	}
	if at < 0 || n.kids[1].kind != block {
		return onward
	}
	if f := m.executeFrom(body, at); f != broke {
		return f
	}
	return onward
}

func (m *Machine) call(n *node) value {
	f, outer := n.function, m.frame
	frame := make([]value, f.locals)
	for i, argument := range n.kids {
		if v := m.evaluate(argument); i < len(f.parameters) {
			frame[f.parameters[i].slot] = v
		}
	}
	if m.steps, m.calls = m.steps-f.locals, m.calls+1; m.calls > mostCalls {
		m.fail(tooManySteps)
	}
	m.frame = frame
	ended := m.execute(f.body)
	if m.frame, m.calls = outer, m.calls-1; ended != returned {
		return value{}
	}
	return f.result.convert(m.result)
}
