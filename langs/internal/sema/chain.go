package sema

import (
	"iter"

	"github.com/tokdump/tokdump/scan/syntax"
)

// Chain yields the links of a chain such as a + b + c or a.b[1].c, the innermost first.
// A chain may be of any length, so a checker follows it in a loop and not by recursion.
// The function inner returns a link's first operand, or the zero Ref if it has none.
func Chain(last syntax.Ref, inner func(syntax.Ref) syntax.Ref) iter.Seq[syntax.Ref] {
	return func(yield func(syntax.Ref) bool) {
		first := last
		for next := inner(first); next.Exists(); next = inner(first) {
			first = next
		}
		for link := first; yield(link) && link != last; {
			link = link.Parent()
		}
	}
}
