package headers

import (
	"path"
	"slices"
	"strings"
)

const (
	// wellKnown are the headers that a beginner may have meant, the likeliest first.
	wellKnown = "stdio stdlib string math ctype time stdbool conio limits stdint stddef stdarg assert errno float locale " +
		"signal setjmp inttypes wchar unistd strings malloc pthread windows graphics cs50 sys/types sys/stat sys/wait sys/time"
	cPlusPlus = "iostream fstream sstream iomanip vector algorithm map bits/stdc++"
	// others are headers of some library that lie close to a well-known one.
	others = "sys/timeb sys/timex sys/statx mach error mathf stdbit"
)

// Advice says, as a question, what may have been meant by the name of a header that
// does not exist. It is "" if the name is like none.
func Advice(name string) string {
	name = strings.ToLower(strings.ReplaceAll(name, " ", ""))
	stem := strings.TrimSuffix(name, path.Ext(name))
	if slices.Contains(strings.Fields(cPlusPlus), stem) {
		return "it belongs to C++; is this a C++ program?"
	}
	best, least := "", 3
	for known := range strings.FieldsSeq(wellKnown) {
		slips := min(distance(stem, known), distance(name, known+".h"))
		if slips < least && slips <= len(known)/3 && (slips < 2 || strings.HasPrefix(stem, known[:1])) {
			best, least = known, slips
		}
	}
	if best == "" || slices.Contains(strings.Fields(others), stem) {
		return ""
	}
	return "did you mean <" + best + ".h>?"
}

// distance counts the insertions, deletions, replacements and swaps that turn a
// into b. Past two it says three.
func distance(a, b string) int {
	for slips := range 3 {
		if isWithin(a, b, slips) {
			return slips
		}
	}
	return 3
}

func isWithin(a, b string, slips int) bool {
	for a != "" && b != "" && a[0] == b[0] {
		a, b = a[1:], b[1:]
	}
	if a == "" || b == "" || slips == 0 {
		return len(a)+len(b) <= slips
	}
	isSwap := len(a) > 1 && len(b) > 1 && a[0] == b[1] && a[1] == b[0]
	return isWithin(a[1:], b, slips-1) || isWithin(a, b[1:], slips-1) || isWithin(a[1:], b[1:], slips-1) ||
		isSwap && isWithin(a[2:], b[2:], slips-1)
}
