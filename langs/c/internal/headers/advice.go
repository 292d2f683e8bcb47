package headers

import (
	"bytes"
	"path"
	"slices"
	"strings"

	"github.com/tokdump/tokdump/symtab"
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
		slips := min(symtab.Distance(stem, known, 2), symtab.Distance(name, known+".h", 2))
		if slips < least && slips <= len(known)/3 && (slips < 2 || strings.HasPrefix(stem, known[:1])) {
			best, least = known, slips
		}
	}
	if best == "" || slices.Contains(strings.Fields(others), stem) {
		return ""
	}
	return "did you mean <" + best + ".h>?"
}

// Defines reports whether a header itself has a typedef or a macro of some name. One with parameters counts only for a call.
func Defines(header, name string, isCalled bool) bool {
	text, _ := Read(header)
	has := func(some string) bool { return bytes.Contains(text, []byte(some)) }
	return has("#define "+name+" ") || has(" "+name+";\n") || has("*"+name+";\n") || isCalled && has("#define "+name+"(")
}
