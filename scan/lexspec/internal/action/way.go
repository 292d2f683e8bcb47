package action

import (
	"regexp"
	"slices"
	"sync"
)

// A way is what to do at a test whose value is unknown: that which ordinary input would.
type way uint8

const (
	byGuess way = iota // see compareUnknown
	asTrue
	asFalse
)

// A wayFinder looks at the two branches of each test. The ordinary one is that which stores
// text; failing that, the one that handles no mistake, the one with an action's only token, or the one that does nothing.
type wayFinder struct {
	in           *function
	hasOneReturn bool // it is an action, which can give only one token
	// These give the value that leads to the handling of a mistake, elsewhere.
	failingFlags   map[*variable]bool
	failingResults map[*function]bool
}

func (p *parser) chooseWays() {
	w := wayFinder{failingFlags: map[*variable]bool{}, failingResults: map[*function]bool{}}
	for range 3 { // from a mistake to its flag, and on to the helper that sets that
		for _, w.in = range p.bodies {
			w.hasOneReturn = w.in.isAction && w.in.returns() == 1
			w.visit(w.in.body, nil)
		}
	}
}

// visit is given the statements after n. They are the other branch of an "if" that leaves.
func (w *wayFinder) visit(n *node, rest []*node) {
	if n.kind == branching && n.text != "catch" || n.kind == choosing {
		yes, no := n.kids[1:2], n.kids[2:]
		if n.kind == branching && len(no[0].kids) == 0 && leaves(yes[0]) {
			no = untilNextTest(rest)
		}
		n.way = w.between(yes, no)
		if yesFails := slices.ContainsFunc(yes, w.fails); yesFails != slices.ContainsFunc(no, w.fails) {
			w.blame(n.kids[0], yesFails)
		}
	}
	for i, kid := range n.kids {
		if rest = nil; n.kind == block {
			rest = n.kids[i+1:]
		}
		w.visit(kid, rest)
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

func (w *wayFinder) between(yes, no []*node) way {
	signs := []func([]*node) bool{
		func(branch []*node) bool { return slices.ContainsFunc(branch, stores) },
		func(branch []*node) bool { return !slices.ContainsFunc(branch, w.fails) },
		func(branch []*node) bool { return w.hasOneReturn && slices.ContainsFunc(branch, leaves) },
		func(branch []*node) bool {
			return !slices.ContainsFunc(branch, func(n *node) bool { return n.matters })
		},
	}
	for _, isOrdinary := range signs {
		if isYes := isOrdinary(yes); isYes != isOrdinary(no) {
			return map[bool]way{true: asTrue, false: asFalse}[isYes]
		}
	}
	return byGuess
}

// stores reports whether a statement adds to a buffer.
func stores(n *node) bool {
	switch n.kind {
	case assigning:
		return (n.kids[0].kind == indexing || n.text == "+" && n.kids[0].kind == reading && n.kids[0].variable.isString) && n.kids[1].kind != literal
	case calling:
		return slices.Contains([]string{"strcat", "strncat", ".append", ".push_back"}, n.text)
	}
	return n.kind == block && slices.ContainsFunc(n.kids, stores)
}

var (
	failure = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`(?i)err|illegal|invalid|fatal|panic|abort|exit|throw|(yy|un)terminate|overflow|exceed|out of|too.?(long|big|large|many)`)
	})
	innocent = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`(?i)no_?err|stderr|cerr`) })
)

// fails reports whether a statement is sure to handle a mistake. One that only may, under a test of its own, does not.
func (w *wayFinder) fails(n *node) bool {
	switch {
	case n.kind == looping, n.kind == switching:
		return false
	case n.kind == branching || n.kind == choosing:
		return w.fails(n.kids[1]) && w.fails(n.kids[2])
	case n.kind == assigning && isNumeral(n.kids[1]):
		when, isFlag := w.failingFlags[n.kids[0].variable]
		if isSet := n.kids[1].value.n != 0; isFlag || !isSet {
			return isFlag && when == isSet
		}
	case n.kind == returning && isNumeral(n.kids[0]):
		when, isKnown := w.failingResults[w.in]
		return (isKnown || w.in.isAction) && when == (n.kids[0].value.n != 0)
	}
	words := n.text + " " + n.value.name + " " + string(n.value.bytes)
	return failure().MatchString(innocent().ReplaceAllString(words, "")) || slices.ContainsFunc(n.kids, w.fails)
}

func isNumeral(n *node) bool { return n.kind == literal && n.value.kind == integer }

// blame notes that a mistake is handled when a test has some value.
func (w *wayFinder) blame(test *node, when bool) {
	switch {
	case test.kind == reading:
		w.failingFlags[test.variable] = when
	case test.function != nil:
		w.failingResults[test.function] = when
	case test.kind == unary && test.text == "!":
		w.blame(test.kids[0], !when)
	case test.kind != binary:
	case test.text == "||" && when, test.text == "&&" && !when:
		w.blame(test.kids[0], when)
		w.blame(test.kids[1], when)
	case (test.text == "==" || test.text == "!=") && isNumeral(test.kids[1]):
		w.blame(test.kids[0], when == ((test.text == "==") == (test.kids[1].value.n != 0)))
	}
}
