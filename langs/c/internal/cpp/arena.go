package cpp

import "github.com/tokdump/tokdump/token"

// An arena lends out short lists that are all finished with at once: when the
// outermost macro has been replaced. Without it they would be most of the garbage
// that a scan makes.
type arena[T token.Token | argument] struct {
	space []T
	used  int
}

const arenaSize = 8 << 10

// list returns an empty list with room for n items. It may be appended to freely.
func (a *arena[T]) list(n int) []T {
	if a.used+n > len(a.space) {
		if len(a.space) >= arenaSize || n > arenaSize/8 {
			return make([]T, 0, n)
		}
		a.space, a.used = make([]T, max(2*len(a.space), 8*n)), 0
	}
	a.used += n
	return a.space[a.used-n : a.used-n : a.used]
}

// lists are the arenas of a Preprocessor.
type lists struct {
	tokenLists    arena[token.Token]
	argumentLists arena[argument]
}

func (l *lists) takeBack() { l.tokenLists.used, l.argumentLists.used = 0, 0 }
