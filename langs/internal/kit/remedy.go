package kit

import (
	"slices"
	"strings"

	"github.com/tokdump/tokdump/token"
)

// A Retester can look at a conditional directive again, and reports nothing.
type Retester interface {
	// Undefined returns the undefined symbols that the condition names, and those
	// of them whose values it uses.
	Undefined(directive token.Span) (all, valued []string)
	// HoldsWith works the condition out as if some symbols were defined as 1.
	HoldsWith(directive token.Span, symbols []string) bool
}

// These bound the work for one error directive.
const (
	mostRetests      = 16
	longestCondition = 1000
)

// Remedy returns advice on the -D that would lead past the text at hand, or "".
// It tries the undefined symbols of the conditions that led here, the last first.
func (c *Conditionals) Remedy(r Retester) string {
	var valued []string
	for _, t := range slices.Backward(c.tests[max(len(c.tests)-mostRetests, 0):]) {
		if t.at.Len > longestCondition {
			continue
		}
		names, needValues := r.Undefined(t.at)
		valued = append(valued, needValues...)
		for _, name := range names {
			if r.HoldsWith(t.at, []string{name}) != t.held {
				return remedy([]string{name}, needValues, "=1")
			}
		}
		if len(names) > 1 && r.HoldsWith(t.at, names) != t.held {
			return remedy(names, needValues, "=1")
		}
	}
	if len(valued) > 0 {
		return remedy(valued[:1], valued, "=VALUE")
	}
	return ""
}

func remedy(names, valued []string, value string) string {
	flags := ""
	for _, name := range names {
		if flags += " -D " + name; slices.Contains(valued, name) {
			flags += value
		}
	}
	verb := " is"
	if len(names) > 1 {
		verb = " are"
	}
	return " (reached because " + strings.Join(names, " and ") + verb + " not defined; try" + flags + ")"
}
