package symtab

// Distance counts the slips of the keyboard that turn one spelling into another: a byte
// added, left out or replaced, or two neighbours swapped. It gives up past most, which
// should be small, and then returns most+1.
func Distance(a, b string, most int) int {
	a, b = afterSharedStart(a, b)
	if a == "" || b == "" || most == 0 {
		return min(len(a)+len(b), most+1)
	}
	rest := min(Distance(a[1:], b, most-1), Distance(a, b[1:], most-1), Distance(a[1:], b[1:], most-1))
	if startSwapped(a, b) {
		rest = min(rest, Distance(a[2:], b[2:], most-1))
	}
	return 1 + rest
}

// IsSwap reports whether two spellings differ only in the order of two neighbours. Of
// all slips, that is the least likely to be meant.
func IsSwap(a, b string) bool {
	a, b = afterSharedStart(a, b)
	return startSwapped(a, b) && a[2:] == b[2:]
}

func afterSharedStart(a, b string) (string, string) {
	for a != "" && b != "" && a[0] == b[0] {
		a, b = a[1:], b[1:]
	}
	return a, b
}

func startSwapped(a, b string) bool { return len(a) > 1 && len(b) > 1 && a[0] == b[1] && a[1] == b[0] }
