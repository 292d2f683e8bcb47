package c

import (
	"bytes"
	"slices"
)

// declaredEncoding answers "dos" if a file begins by including one of Borland's
// headers for that system. C has no way to name a code page.
func declaredEncoding(text []byte) (name string, isCertain bool) {
	const enough = 4096 // bytes, to get past an opening comment
	head := bytes.ToLower(text[:min(len(text), enough)])
	includes := func(header string) bool { return bytes.Contains(head, []byte("<"+header+".h>")) }
	if slices.ContainsFunc([]string{"conio", "dos", "graphics", "bios"}, includes) && !includes("windows") {
		return "dos", false
	}
	return "", false
}
