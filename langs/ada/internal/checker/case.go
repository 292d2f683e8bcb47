package checker

import (
	"fmt"
	"math"
	"strconv"

	"github.com/tokdump/tokdump/langs/ada/internal/word"
	"github.com/tokdump/tokdump/langs/ada/node"
	"github.com/tokdump/tokdump/langs/internal/sema"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/token"
)

// branches checks a case statement, a case expression or a variant part. Each value of the
// selector's subtype has just one branch.  (3.8.1, 5.4)
func (c *checker) branches(n syntax.Ref, check func(body syntax.Ref)) {
	selector := n.Child(role.Selector)
	t := c.expect(selector, anyDiscrete, "what 'case' chooses by must be").typ
	if !t.isDefinite() && t != universalInteger {
		t = nil
	}
	var taken sema.Choices
	isWhole, before := true, c.Errors()
	for branch := range n.Children(role.Branch) {
		for choice := range branch.Child(role.Choice).Children(role.Choice) {
			low, high := c.choice(choice, t)
			if isWhole = isWhole && low.IsKnown && high.IsKnown; low.IsKnown && high.IsKnown {
				taken.Add(sema.Span{Low: low.N, High: high.N, At: choice})
			}
		}
		isWhole = isWhole && c.Errors() == before
		check(branch.Child(role.Body))
		before = c.Errors()
	}
	for first, second := range taken.Overlaps() {
		c.Error(token.Misuse, second.At, sema.Quote(second.At)+" has a branch already; each value may have only one").Note(first.At.Pos(), "this is the first")
		isWhole = false
	}
	if isWhole && t != nil && t.low.IsKnown && t.high.IsKnown {
		c.checkCoverage(selector, t, taken.Gaps(t.low.N, t.high.N))
	}
}

// choice returns the values that a discrete choice covers, if they are known. Those of "others" are not.  (3.8.1)
func (c *checker) choice(n syntax.Ref, t *typ) (low, high sema.Integer) {
	if n.Token().Kind == word.Others {
		return low, high
	}
	var covered *typ
	if n.Name() == node.Range || n.Name() == node.SubtypeIndication {
		covered = c.rangeOf(n, t)
	} else if x := c.gather(n); !x.isType {
		value := c.choose(x, t, "this choice must be").value
		return value, value
	} else if covered = x.subtype; !fits(t, covered) {
		c.Error(token.WrongType, n, "this choice must be "+t.noun()+", but "+sema.Quote(n)+" is of another type")
		return low, high
	}
	if covered == nil || t == nil {
		return low, high
	}
	return covered.low, covered.high
}

func (c *checker) checkCoverage(selector syntax.Ref, t *typ, gaps []sema.Span) {
	const mostNamed = 6
	if len(gaps) == 0 {
		return
	}
	var missing []string
	for _, gap := range gaps {
		if t.literals != nil && gap.High-gap.Low < mostNamed || gap.Low == gap.High {
			for value := gap.Low; value <= gap.High; value++ {
				missing = append(missing, t.image(value))
			}
		} else {
			missing = append(missing, t.image(gap.Low)+" .. "+t.image(gap.High))
		}
	}
	c.Error(token.Misuse, selector, "there is no choice for "+sema.List(missing, "and")+"; add what is left out, or 'when others =>'")
}

// image writes a value of a discrete type as a program would.
func (t *typ) image(value int64) string {
	switch {
	case t.literals != nil && value >= 0 && value < int64(len(t.literals)):
		return t.literals[value].Name
	case value == t.first.high.N && value > math.MaxInt8:
		return t.first.name + "'Last"
	case value == t.first.low.N && (value < math.MinInt8 || t.is(character)):
		return t.first.name + "'First"
	case t.is(character) && value >= ' ' && value <= '~':
		return "'" + string(rune(value)) + "'"
	case t.is(character):
		return fmt.Sprintf("%s'Val (%d)", t.first.name, value)
	}
	return strconv.FormatInt(value, 10)
}
