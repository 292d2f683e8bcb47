package library_test

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/tokdump/tokdump/langs/c"
	"github.com/tokdump/tokdump/langs/c/internal/headers"
	"github.com/tokdump/tokdump/langs/c/internal/library"
	"github.com/tokdump/tokdump/langs/internal/scantest"
)

// declarator finds the name that a line declares.
var declarator = regexp.MustCompile(`(?m)^.*?(\w+)[(;]`)

func declaredNames(text string) (names []string) {
	for _, match := range declarator.FindAllStringSubmatch(text, -1) {
		names = append(names, match[1])
	}
	return names
}

func TestDeclarationsParse(t *testing.T) {
	for _, header := range library.Headers() {
		tree := scantest.Parse(t, c.Language, "gnu17", library.Excerpt([]string{header}, func(string) bool { return true }))
		for _, d := range tree.Diagnostics {
			t.Errorf("%s: %v: %s", header, tree.Scanner.Position(d.Pos), d.Message)
		}
	}
}

func TestNames(t *testing.T) {
	for _, header := range library.Headers() {
		var names []string
		for name := range library.Names(header) {
			names = append(names, name.Text)
		}
		if want := declaredNames(library.Declarations(header)); !slices.Equal(names, want) {
			t.Errorf("%s: got %v, want %v", header, names, want)
		}
	}
}

func TestExcerptHasOnlyWhatIsNeeded(t *testing.T) {
	got := library.Excerpt([]string{"stdio.h", "time.h"}, func(name string) bool { return name == "fflush" || name == "timespec" || name == "sqrt" })
	const want = "typedef long time_t;\ntypedef struct _IO_FILE FILE;\nstruct timespec {\n\ttime_t tv_sec;\n\tlong tv_nsec;\n};\nint fflush(FILE *stream);\n"
	if got != want {
		t.Errorf("got %q", got)
	}
}

func TestHeadersAreBuiltInAndDeclareWhatTheyMention(t *testing.T) {
	for _, header := range library.WholeHeaders() {
		if _, isBuiltIn := headers.Read(header); !isBuiltIn || !library.IsWhole(header) {
			t.Errorf("%s is not built in, or not whole", header)
		}
		text := library.Declarations(header)
		if strings.HasPrefix(text, "#include <"+header+">\n") != slices.Contains(library.Headers(), header) {
			t.Errorf("%s: Headers and Declarations disagree", header)
		}
		declared := declaredNames(text)
		for _, word := range identifier.FindAllString(text, -1) {
			if library.Mentions(header, word) != slices.Contains(declared, word) {
				t.Errorf("Mentions is wrong about %s in %s", word, header)
			}
		}
	}
}

func TestLookUp(t *testing.T) {
	for _, l := range []struct {
		header, name         string
		isMentioned, isOther bool
	}{
		{"stdio.h", "printf", true, false},
		{"stdio.h", "print", false, false},
		{"stdio.h", "format", false, false},
		{"stdio.h", "", false, false},
		{"stdio.h", "FILE", false, true},
		{"stdio.h", "asprintf", false, true},
		{"signal.h", "signal", true, false},
		{"types.h", "tm", true, false},
		{"types.h", "div_t", true, false},
		{"memory.h", "strlen", false, true},
		{"memory.h", "include", false, false},
		{"memory.h", "text", false, false},
		{"cs50.h", "u_char", false, true},
		{"conio.h", "YELLOW", false, true},
		{"sys/time.h", "timeval", false, true},
		{"windows.h", "Sleep", false, false},
	} {
		isMentioned, isOther := library.Mentions(l.header, l.name), library.HasOther(l.header, l.name)
		if isMentioned != l.isMentioned || isOther != l.isOther {
			t.Errorf("%q in %s: Mentions is %v and HasOther is %v", l.name, l.header, isMentioned, isOther)
		}
	}
	if library.IsWhole("types.h") || library.IsWhole("windows.h") {
		t.Error("a header that is not known is whole")
	}
}

func TestLookUpCopiesNothing(t *testing.T) {
	if n := testing.AllocsPerRun(10, func() { library.HasOther("cs50.h", "missing") }); n != 0 {
		t.Errorf("%v allocations", n)
	}
}
