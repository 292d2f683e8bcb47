package action

import (
	"cmp"
	"slices"
	"strings"
)

// A doubter words the warnings. It tells of each cause once.
type doubter struct {
	*parser
	told map[string]bool
}

func newDoubter(p *parser) *doubter {
	for round, hasChanged := 0, true; hasChanged && round < mostNested; round++ {
		hasChanged = false
		for _, f := range p.bodies {
			f.body.walk(func(n *node) { hasChanged = spread(n, f) || hasChanged })
		}
	}
	return &doubter{p, map[string]bool{}}
}

// spread passes on to a variable or function that its value may be unknown, and reports whether that is news.
func spread(n *node, in *function) (isNews bool) {
	taint := func(doubt *string, from *node) {
		if *doubt == "" && from.matters {
			*doubt = cause(from)
			isNews = isNews || *doubt != ""
		}
	}
	switch {
	case n.kind == declaring:
		taint(&n.variable.doubt, n.kids[0])
	case n.kind == returning:
		taint(&in.doubt, n.kids[0])
	case (n.kind == assigning || isCopy(n)) && n.kids[0].root() != nil:
		taint(&n.kids[0].root().doubt, n.kids[1])
	case n.function != nil:
		for i, parameter := range n.function.parameters[:min(len(n.function.parameters), len(n.kids))] {
			taint(&parameter.doubt, n.kids[i])
		}
	}
	return isNews
}

// cause names the unknown thing that an expression may depend on, or is "".
func cause(n *node) string {
	switch {
	case n.kind == literal && n.value.kind == unknown:
		return cmp.Or(n.value.name, "code that is not understood")
	case n.kind == calling && isAllocation(n.text):
		return ""
	case readsNumber(n) && len(n.kids) > 2: // the end pointer is no input
		return firstCause([]*node{n.kids[0], n.kids[2]}, true)
	case isContainerMethod(n):
		return firstCause(n.kids, false)
	case n.kind == reading && n.variable.isOpaque:
		return n.text
	case n.kind == reading:
		return n.variable.doubt
	case n.function != nil:
		return n.function.doubt
	case n.kind == calling && n.text[0] == '.' && pure()[n.text] == nil:
		return cmp.Or(cause(n.kids[0]), n.kids[0].text+n.text)
	case n.kind == calling && !isComputed(n.text) && !isFlexRoutine(n.text) && !isFlexValue(n.text):
		return n.text
	case n.kind == unary && (n.text == "sizeof" || n.text == "&"):
		return n.text + " " + n.kids[0].text
	case n.kind == choosing, n.kind == assigning && n.text == "", n.kind == binary && n.text == ",":
		return firstCause(n.kids[1:], false)
	}
	return firstCause(n.kids, n.kind != listing && n.text != "==" && n.text != "!=")
}

// firstCause also takes a name from a header for unknown, if its number is needed.
func firstCause(nodes []*node, needsNumber bool) string {
	for _, n := range nodes {
		if needsNumber && n.kind == literal && n.value.kind == symbol && !n.value.isNumber() {
			return n.value.name
		}
		if found := cause(n); found != "" {
			return found
		}
	}
	return ""
}

func (d *doubter) about(a *Action) (all []string) {
	tell := func(key, text string) {
		if key != "" && !d.told[key] {
			d.told[key], all = true, append(all, strings.ReplaceAll(text, "%s", key))
		}
	}
	a.function.reach(func(n *node, in *function) {
		switch {
		case n.decides && n.kind != binary:
			tell(firstCause(n.kids[:1], true), "has a test that depends on %s, which is not followed; it is taken to go as it would for ordinary input")
		case n.kind == returning && in.isAction && n.kids[0].text != "yylex" && !strings.HasSuffix(n.kids[0].text, "symbol_type"):
			tell(cause(n.kids[0]), "returns what depends on %s, which is not followed; the token is called after the first constant that is passed")
		case n.kind == calling && slices.Contains(unfollowed, n.text):
			tell(n.text, "uses %s, which is not followed; it is ignored")
		case n.kind == calling && n.function == nil && takesOperand(n.text) && len(n.kids) > 0:
			tell(firstCause(n.kids[:1], true), "gives %s to "+n.text+", which is not followed or is no start condition; that is ignored")
		case n.kind == jumping && n.text != "break" && n.text != "continue" && !hasLabel(in.body, n.text):
			tell(n.text, "has a goto to %s, which is in another action; this one ends there")
		}
	})
	a.function.reachWhere(func(n *node) bool { return n.function != nil || changeOfText(n) != "" }, func(n *node, _ *function) {
		tell(changeOfText(n), "%s")
	})
	if a.Result == Skip {
		a.function.body.walk(func(n *node) {
			if n.kind == calling && n.function == nil && isMissing(n.text) {
				tell(n.text, "calls %s, which is not in the specification; it is taken to read no text and return no token")
			}
		})
	}
	return all
}

func hasLabel(body *node, label string) (found bool) {
	body.walk(func(n *node) { found = found || n.kind == labelling && n.text == label })
	return found
}
