package action

import "slices"

// A slicer marks the nodes that can affect a token: returns and flex's routines, the
// tests that lead to them, the variables that those read, and so on until nothing changes.
type slicer struct {
	hasChanged bool
	readsText  bool // a function of strings matters, and so does whatever writes into one

	errno    *variable
	function *function
	loop     *node // the innermost loop or switch
}

func (p *parser) slice(actions []*Action) {
	s, outside := &slicer{hasChanged: true, errno: p.errno}, new(function)
	for round := 0; s.hasChanged; round++ {
		s.hasChanged, s.function = false, outside
		for _, n := range p.initializers {
			s.mark(n, false)
		}
		for _, s.function = range p.bodies {
			s.mark(s.function.body, false)
		}
		if round == mostNested { // only a made-up chain of variables takes so long
			actions[0].Doubts = append(actions[0].Doubts, "depends on too long a chain of variables to be followed")
			return
		}
	}
}

func (s *slicer) set(flag *bool, to bool) bool {
	if to && !*flag {
		*flag, s.hasChanged = true, true
	}
	return *flag
}

// mark reports whether a node matters. It does if its value is needed, or for its effect.
func (s *slicer) mark(n *node, isNeeded bool) bool {
	return s.set(&n.matters, s.hasEffect(n, isNeeded) || isNeeded)
}

func (s *slicer) markAll(nodes []*node, areNeeded bool) (matters bool) {
	for _, n := range nodes {
		matters = s.mark(n, areNeeded) || matters
	}
	return matters
}

func (s *slicer) hasEffect(n *node, isNeeded bool) bool {
	switch n.kind {
	case reading:
		s.set(&n.variable.isRelevant, isNeeded && !n.variable.isOpaque)
	case assigning, stepping:
		isKept := s.changes(n.kids[0])
		isTargetNeeded := isKept || isNeeded && n.text != ""
		return s.mark(n.kids[0], isTargetNeeded) && !isTargetNeeded || s.markAll(n.kids[1:], isKept || isNeeded) || isKept
	case declaring:
		s.set(&s.function.hasEffect, n.variable.isRelevant && !n.variable.isLocal)
		return s.markAll(n.kids, n.variable.isRelevant)
	case calling:
		return s.call(n, isNeeded)
	case branching, choosing:
		return s.test(n, s.markAll(n.kids[1:], isNeeded))
	case looping, switching:
		return s.repetition(n)
	case returning:
		s.mark(n.kids[0], s.function.isAction || s.function.isNeeded)
		return s.function.isAction || s.function.isNeeded || s.function.hasEffect || n.kids[0].matters
	case jumping:
		return s.jumpMatters(n)
	case labelling:
		s.markAll(n.kids, s.loop != nil && s.loop.decides)
	case binary:
		return s.operation(n, isNeeded)
	default:
		return s.markAll(n.kids, isNeeded)
	}
	return false
}

// changes reports whether an assignment to a target matters.
func (s *slicer) changes(target *node) bool {
	v := target.root()
	isRead := target.kind != reading && s.readsText && (v == nil && isInText(target) || v != nil && v.isLocal && !v.isOpaque)
	isKept := v != nil && v.isRelevant || isRead || s.function.needsText && isCharacterOfText(target)
	s.set(&s.function.hasEffect, isKept && (target.kind != reading || !v.isLocal))
	return isKept
}

func isInText(n *node) (found bool) {
	n.walk(func(part *node) { found = found || part.text == "yytext" })
	return found
}

func (s *slicer) test(n *node, waysMatter bool) bool {
	return s.mark(n.kids[0], s.set(&n.decides, waysMatter))
}

func (s *slicer) operation(n *node, isNeeded bool) bool {
	switch n.text {
	case "&&", "||":
		return s.test(n, s.mark(n.kids[1], isNeeded))
	case ",":
		first := s.mark(n.kids[0], false)
		return s.mark(n.kids[1], isNeeded) || first
	}
	return s.markAll(n.kids, isNeeded)
}

// repetition needs a loop's test even if only that has an effect, as in while (input() != '\n');
func (s *slicer) repetition(n *node) bool {
	outer := s.loop
	s.loop = n
	defer func() { s.loop = outer }()
	return s.test(n, s.markAll(n.kids[1:], false) || n.kind == looping && n.kids[0].matters)
}

func (s *slicer) jumpMatters(n *node) bool {
	if s.loop != nil && (n.text == "break" || n.text == "continue" && s.loop.kind == looping) {
		return s.loop.decides
	}
	return s.function.isAction || s.function.body != nil && s.function.body.matters
}

func (s *slicer) call(n *node, isNeeded bool) (matters bool) {
	switch f := n.function; {
	case f != nil:
		s.set(&f.isNeeded, isNeeded)
		s.set(&f.needsText, s.set(&s.function.needsText, f.needsText))
		for i, argument := range n.kids {
			matters = s.mark(argument, (isNeeded || f.hasEffect) && i < len(f.parameters) && f.parameters[i].isRelevant) || matters
		}
		return s.effect(f.hasEffect) || matters
	case slices.Contains(stopping, n.text) && n.text != "yyterminate" && !s.function.isAction && !s.function.alwaysStops():
	case isFlexRoutine(n.text):
		s.markAll(n.kids[:min(len(n.kids), 1)], takesOperand(n.text))
		return s.effect(true)
	case isContainerMethod(n):
		isKept := slices.Contains(changingMethods, n.text) && s.changes(n.kids[0])
		return s.markAll(n.kids, isKept || isNeeded)
	case isCopy(n):
		return s.markAll(n.kids, s.changes(newNode(indexing, "", n.kids[0])))
	case isText(n):
		s.set(&s.function.needsText, isNeeded)
	case readsNumber(n) && s.errno.isRelevant:
		s.set(&s.readsText, true)
		s.markAll(n.kids, true)
		return s.effect(true)
	case isComputed(n.text):
		s.set(&s.readsText, isNeeded)
		return s.markAll(n.kids, isNeeded)
	}
	for _, argument := range n.kids {
		matters = s.mark(argument, isNeeded && mayBeKind(argument)) || matters
	}
	return matters
}

func (s *slicer) effect(hasEffect bool) bool {
	s.set(&s.function.hasEffect, hasEffect)
	return hasEffect
}

// alwaysStops tells a helper that reports an error and exits from one that exits only when its table is full.
func (f *function) alwaysStops() bool {
	return f.body != nil && !slices.ContainsFunc(f.body.kids, func(n *node) bool { return n.kind >= block && !isDeclaration(n) })
}

func isDeclaration(n *node) bool {
	return n.kind == block && !slices.ContainsFunc(n.kids, func(kid *node) bool { return kid.kind != declaring })
}

// mayBeKind picks out the ID of make_token(ID, yytext, line).
func mayBeKind(n *node) bool {
	return n.kind == literal || n.kind == reading && n.variable.isLocal || n.isFirstCharacter()
}

func (n *node) isFirstCharacter() bool {
	return n.kind == indexing && n.kids[0].text == "yytext" && isNumeral(n.kids[1]) && n.kids[1].value.n == 0
}
