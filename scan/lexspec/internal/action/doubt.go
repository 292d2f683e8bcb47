package action

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
	"sync"
)

// A way is what to do at a test whose value is unknown.
type way uint8

const (
	byGuess way = iota // see compareUnknown
	asTrue
	asFalse
)

// A doubter chooses those ways, and words the warnings. It tells of each cause once.
type doubter struct {
	*parser
	told map[string]bool
}

func newDoubter(p *parser) *doubter {
	p.walkAll(chooseWays)
	for round, hasChanged := 0, true; hasChanged && round < mostNested; round++ {
		hasChanged = false
		for _, f := range p.bodies {
			f.body.walk(func(n *node) { hasChanged = spread(n, f) || hasChanged })
		}
	}
	return &doubter{p, map[string]bool{}}
}

// chooseWays keeps clear of the branch that looks like the handling of a mistake.
// If that is the code after an "if" which leaves, the "if" is the ordinary way.
func chooseWays(n *node) {
	switch {
	case n.way != byGuess:
	case n.kind == branching || n.kind == choosing:
		n.way = wayBetween(n.kids[1:2], n.kids[2:])
	case n.kind == block:
		for i, kid := range n.kids {
			if kid.kind == branching && len(kid.kids[2].kids) == 0 && leaves(kid.kids[1]) {
				kid.way = wayBetween(kid.kids[1:2], untilNextTest(n.kids[i+1:]))
			}
		}
	}
}

func untilNextTest(statements []*node) []*node {
	if i := slices.IndexFunc(statements, func(n *node) bool { return n.kind == branching || n.kind == labelling }); i >= 0 {
		return statements[:i]
	}
	return statements
}

func leaves(n *node) bool {
	return n.kind == returning || n.kind == jumping || n.kind == block && slices.ContainsFunc(n.kids, leaves)
}

func wayBetween(yes, no []*node) way {
	switch yesFails, noFails := slices.ContainsFunc(yes, fails), slices.ContainsFunc(no, fails); {
	case yesFails == noFails:
		return byGuess
	case yesFails:
		return asFalse
	}
	return asTrue
}

var failure = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`(?i)err|illegal|invalid|fatal|panic|abort|exit|throw|terminate|overflow|exceed|too.?(long|big|large|many)`)
})

// fails reports whether a statement is sure to speak of a mistake. One that only may, under a test of its own, does not.
func fails(n *node) bool {
	if n.kind == branching || n.kind == choosing {
		return fails(n.kids[1]) && fails(n.kids[2])
	}
	isReset := n.kind == assigning && n.kids[1].kind == literal && n.kids[1].value.kind == integer && n.kids[1].value.n == 0
	return !isReset && n.kind != looping && n.kind != switching &&
		(failure().MatchString(n.text+" "+n.value.name+" "+string(n.value.bytes)) || slices.ContainsFunc(n.kids, fails))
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
	case n.kind == reading && n.variable.isOpaque:
		return n.text
	case n.kind == reading:
		return n.variable.doubt
	case n.function != nil:
		return n.function.doubt
	case n.kind == calling && n.text[0] == '.' && pure[n.text] == nil:
		return cmp.Or(cause(n.kids[0]), n.kids[0].text+n.text)
	case n.kind == calling && pure[n.text] == nil && !isFlexRoutine(n.text) && !isFlexValue(n.text), n.kind == unary && (n.text == "sizeof" || n.text == "&"):
		return n.text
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
