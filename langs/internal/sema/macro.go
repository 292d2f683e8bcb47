package sema

import (
	"cmp"

	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/token"
)

// All that a macro yields stands where the macro is used. Its arguments are written there
// too, but its body is written in its definition, and is shared by every use.

func (r *Report) isArgument(t token.Token) bool {
	return t.TextPos > t.Pos && r.Unit.File(t.Pos).Contains(t.TextPos)
}

// Place returns where a name is written or, if that is in a macro's body, where the macro is used.
func (r *Report) Place(name syntax.Ref) token.Pos {
	t := name.Token()
	if r.isArgument(t) {
		return t.TextPos
	}
	return t.Pos
}

// placeInMacro makes a message name the macro whose body is at fault. It reports false
// if that piece of the body has been blamed already.
func (r *Report) placeInMacro(m *Message, at syntax.Ref) bool {
	const mostLeaves = 40
	var first, last, body token.Token
	count := 0
	for n := range at.Walk() {
		if t := n.Token(); t.Kind != 0 {
			first, last = cmp.Or(first, t), t
			if t.Pos != t.TextPos && !r.isArgument(t) {
				body = cmp.Or(body, t)
			}
		}
		if count++; count > mostLeaves {
			break
		}
	}
	switch {
	case body.Kind == 0:
		if first.Kind != 0 && r.isArgument(first) && last.End() > first.TextPos {
			m.Pos, m.End = first.TextPos, last.End()
		}
		return true
	case r.macrosBlamed[body.TextPos]:
		return false
	case r.macrosBlamed == nil:
		r.macrosBlamed = map[token.Pos]bool{}
	}
	r.macrosBlamed[body.TextPos] = m.Severity == token.SeverityError || m.Problem == token.SuspectCode
	r.nameMacro(m, body, body.Pos == first.Pos && body.Pos == last.Pos)
	return true
}

func (r *Report) nameMacro(m *Message, body token.Token, isWithin bool) {
	file := r.Unit.File(body.Pos)
	use, start := file.Input(), file.Offset(body.Pos)
	name := string(use.Text[start:use.SkipName(start)])
	if isWithin {
		m.Message = "in the expansion of the macro " + name + ": " + m.Message
	}
	if definition := r.Unit.File(body.TextPos); definition.Name != "" && !definition.System {
		m.Note(body.TextPos, "'"+r.Unit.Text(body)+"' comes from the macro "+name+", here")
	}
}
