package sema

import (
	"cmp"
	"iter"
	"slices"

	"github.com/tokdump/tokdump/scan/syntax"
)

// Choices holds the values that the branches of a case statement, or the like, have taken.
type Choices struct{ spans []Span }

// A Span is the values from Low to High, and the choice that names them.
type Span struct {
	Low, High int64
	At        syntax.Ref
}

// Add notes a choice, unless it is empty.
func (c *Choices) Add(s Span) {
	if s.Low <= s.High {
		c.spans = append(c.spans, s)
	}
}

func (c *Choices) sort() {
	slices.SortStableFunc(c.spans, func(a, b Span) int { return cmp.Compare(a.Low, b.Low) })
}

// Overlaps yields pairs of choices that share a value, the one that is written first first.
func (c *Choices) Overlaps() iter.Seq2[Span, Span] {
	return func(yield func(Span, Span) bool) {
		c.sort()
		for i, widest := 1, 0; i < len(c.spans); i++ {
			a, b := c.spans[widest], c.spans[i]
			if b.High > a.High {
				widest = i
			}
			isShared := b.Low <= a.High
			if a.At.Pos() > b.At.Pos() {
				a, b = b, a
			}
			if isShared && !yield(a, b) {
				return
			}
		}
	}
}

// Gaps returns the values from low to high that no choice has taken.
func (c *Choices) Gaps(low, high int64) (gaps []Span) {
	c.sort()
	for _, s := range c.spans {
		if s.Low > low && low <= high {
			gaps = append(gaps, Span{Low: low, High: min(s.Low-1, high)})
		}
		if s.High >= high {
			return gaps
		}
		low = max(low, s.High+1)
	}
	if low <= high {
		gaps = append(gaps, Span{Low: low, High: high})
	}
	return gaps
}
