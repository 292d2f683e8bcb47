package sema

import (
	"cmp"
	"slices"
	"sort"
	"strings"
	"unicode"

	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/token"
)

// Conditionals follows the directives whose conditions a real compiler may decide otherwise, since
// it defines symbols that tokdump does not. Nothing that one of them governs is sure.
type Conditionals struct {
	unsure  []stretch // in order of position, once the directives are read
	open    []conditional
	skipped map[string]bool
	isReady bool
}

type stretch struct{ from, to token.Pos }

type conditional struct {
	at       token.Pos
	isUnsure bool
}

// Open starts a conditional. One within an unsure one is unsure too.
func (c *Conditionals) Open(at token.Pos, isUnsure bool) {
	c.open = append(c.open, conditional{at, isUnsure || c.IsUnsure()})
}

// IsUnsure reports whether the innermost open conditional is.
func (c *Conditionals) IsUnsure() bool { return len(c.open) > 0 && c.open[len(c.open)-1].isUnsure }

// Doubt makes the innermost conditional unsure, if a later condition of it is.
func (c *Conditionals) Doubt(isUnsure bool) {
	if len(c.open) > 0 && isUnsure {
		c.open[len(c.open)-1].isUnsure = true
	}
}

// Trust takes back the doubt about the innermost conditional's own condition.
func (c *Conditionals) Trust() {
	if last := len(c.open) - 1; last >= 0 {
		c.open[last].isUnsure = last > 0 && c.open[last-1].isUnsure
	}
}

// Close ends the innermost conditional.
func (c *Conditionals) Close(at token.Pos) {
	if len(c.open) == 0 {
		return
	}
	last := c.open[len(c.open)-1]
	if c.open = c.open[:len(c.open)-1]; last.isUnsure && !c.IsUnsure() {
		c.unsure = append(c.unsure, stretch{last.at, at})
	}
}

// Skip notes the words of a branch that was not taken, if it might have been.
func (c *Conditionals) Skip(text string) {
	if c.IsUnsure() {
		c.SkipWords(Words(text)...)
	}
}

// SkipWords notes names that such a branch would bring into sight.
func (c *Conditionals) SkipWords(words ...string) {
	if c.skipped == nil {
		c.skipped = map[string]bool{}
	}
	for _, word := range words {
		c.skipped[word] = true
	}
}

// Skips reports whether a word stands in such a branch, which may therefore declare it.
func (c *Conditionals) Skips(word string) bool { return c.skipped[word] }

// SkipsAny reports whether such a branch holds any word.
func (c *Conditionals) SkipsAny() bool { return len(c.skipped) > 0 }

// Any reports whether some conditional is unsure.
func (c *Conditionals) Any() bool { return len(c.unsure) > 0 }

// Holds reports whether a compiler might leave out the text at a position.
func (c *Conditionals) Holds(pos token.Pos) bool { return c.Touch(pos, pos) }

// Touch reports whether a compiler might leave out some of a stretch of text, or add to it.
func (c *Conditionals) Touch(from, to token.Pos) bool {
	if !c.isReady {
		slices.SortFunc(c.unsure, func(a, b stretch) int { return cmp.Compare(a.from, b.from) })
		c.isReady = true
	}
	i := sort.Search(len(c.unsure), func(i int) bool { return c.unsure[i].to > from })
	return i < len(c.unsure) && c.unsure[i].from <= max(from, to)
}

// Words returns the names and numbers in a text.
func Words(text string) []string {
	return strings.FieldsFunc(text, func(c rune) bool { return c != '_' && !unicode.IsLetter(c) && !unicode.IsDigit(c) })
}

// WithdrawUnder takes back the messages about text that a compiler may leave out, or add to.
func (r *Report) WithdrawUnder(conditionals *Conditionals) {
	for _, m := range r.messages {
		if !conditionals.Any() || !conditionals.Touch(m.Pos, m.End) && (m.Problem == token.Undeclared || !conditionals.Touch(ownText(m.statement))) {
			continue
		}
		if m.isWithdrawn = true; m.Severity == token.SeverityError && r.firstUnsure == token.NoPos {
			r.firstUnsure = m.Pos
		}
	}
}

// ownText is that of a statement or a declaration, up to the first that it holds or that follows it.
func ownText(n syntax.Ref) (from, to token.Pos) {
	if n.Role() == role.Parameter {
		return n.Parent().Pos(), n.Parent().End()
	}
	for inner := range n.Children(role.Body, role.Then, role.Statement, role.Branch, role.Declaration) {
		return n.Pos(), inner.Pos()
	}
	return n.Pos(), max(n.End(), n.Next().Pos())
}
