package lexspec

import (
	"regexp"
	"sync"
)

// lazily compiles a pattern on first use, so that a run without a specification
// does not pay for it.
func lazily(pattern string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(pattern) })
}
