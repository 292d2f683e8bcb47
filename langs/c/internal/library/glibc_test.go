package library_test

import (
	"fmt"
	"os"
	"os/exec"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/tokdump/tokdump/langs/c/internal/library"
)

const beyondISO = "// Beyond ISO C.\n"

// needGCC skips a test on other systems: every release of the C library adds names.
func needGCC(t *testing.T) {
	const reference = "#include <limits.h>\n#if __GNUC__ != 12 || __GLIBC_MINOR__ != 36 || !__x86_64__\n#error\n#endif\n"
	if _, err := runGCC(reference, "-E"); err != nil {
		t.Skipf("needs gcc 12 and glibc 2.36 on x86-64, as in Debian 12: %v", err)
	}
}

func runGCC(source string, flags ...string) (string, error) {
	gcc := exec.Command("gcc", append(flags, "-xc", "-")...)
	gcc.Env = append(os.Environ(), "LC_ALL=C")
	gcc.Stdin = strings.NewReader(source)
	output, err := gcc.CombinedOutput()
	return string(output), err
}

func mustRunGCC(t *testing.T, source string, flags ...string) string {
	t.Helper()
	output, err := runGCC(source, flags...)
	if err != nil {
		t.Errorf("gcc %v: %v\n%s", flags, err, output)
	}
	return output
}

func except(headers []string, unwanted ...string) []string {
	return slices.DeleteFunc(slices.Clone(headers), func(header string) bool { return slices.Contains(unwanted, header) })
}

func inGlibc(headers []string) []string { return except(headers, "cs50.h", "conio.h", "alloc.h") }

func assertSameType(a, b string) string {
	return fmt.Sprintf("_Static_assert(__builtin_types_compatible_p(typeof(%s), typeof(%s)), %q);\n", a, b, a)
}

// compare gives each declaration of text a new name, and asserts that its type is
// that of the old one. Unlike declaring the name again, this works for a macro,
// and fails if the system lacks the name.
func compare(text string) string {
	var source strings.Builder
	for line := range strings.Lines(text) {
		if match := declarator.FindStringSubmatchIndex(line); match != nil {
			start, name := match[2], line[match[2]:match[3]]
			line = line[:start] + "our_" + line[start:] + assertSameType(name, "our_"+name)
		}
		source.WriteString(line)
	}
	return source.String()
}

func checkInDialect(t *testing.T, dialect, source string) {
	t.Helper()
	mustRunGCC(t, source, "-std="+dialect, "-Dtypeof=__typeof__", "-fsyntax-only")
}

func TestDeclarationsAreGlibcs(t *testing.T) {
	needGCC(t)
	const gets = "char *gets();\n" // withdrawn by C11, so gcc lets any call pass
	for _, header := range inGlibc(library.Headers()) {
		text := strings.Replace(library.Declarations(header), gets, "", 1)
		checkInDialect(t, "gnu17", compare(text))
	}
	checkInDialect(t, "c99", "#include <stdio.h>\n"+compare(gets))
}

// In strict C17, glibc declares the standard's functions and no others.
func TestISOPartsAreExact(t *testing.T) {
	needGCC(t)
	// C17 has <stdio.h> and <wchar.h> use these types without naming them.
	const unnamed = "#include <stdarg.h>\ntypedef struct _IO_FILE FILE;\n"
	beforePOSIX := library.Headers()[:slices.Index(library.Headers(), "sys/time.h")]
	for _, header := range except(inGlibc(beforePOSIX), "unistd.h", "strings.h") {
		iso, _, _ := strings.Cut(library.Declarations(header), beyondISO)
		checkInDialect(t, "c17", unnamed+compare(iso))
		ours := declaredNames(iso)
		if header == "threads.h" {
			ours = append(ours, declaredNames(library.Declarations("time.h"))...)
		}
		code := mustRunGCC(t, "#include <"+header+">\n", "-std=c17", "-E", "-P")
		for _, name := range ordinaryNames(code).sorted() {
			if !slices.Contains(ours, name) && regexp.MustCompile(`\b`+name+`\s*\(\s*[^*\s]`).MatchString(code) {
				t.Errorf("%s lacks the prototype of %s", header, name)
			}
		}
	}
}

// structure matches a struct of types.h: its tag, its members and its typedef name.
var structure = regexp.MustCompile(`(?m)^(?:typedef struct|(struct \w+)) \{\n([^}]*)\} ?(\w*);\n`)

func TestTypesAreGlibcs(t *testing.T) {
	needGCC(t)
	source := "typedef char *string;\n"
	for _, header := range inGlibc(library.Headers()) {
		source += "#include <" + header + ">\n"
	}
	text := regexp.MustCompile(`(?m)^(typedef __opaque|struct) \w+;\n`).ReplaceAllString(library.Declarations("types.h"), "")
	source += compare(structure.ReplaceAllString(text, ""))
	for _, match := range structure.FindAllStringSubmatch(text, -1) {
		source += compareStruct(match[1]+match[3], match[2])
	}
	mustRunGCC(t, source, "-fsyntax-only", "-Werror=missing-field-initializers")
}

// compareStruct asserts that a struct has these members, in order. Its
// initializer would be too short if there were more.
func compareStruct(theirs, members string) string {
	ours := "our_" + strings.TrimPrefix(theirs, "struct ")
	source := fmt.Sprintf("typedef struct {\n%s} %s;\n", members, ours)
	names := declaredNames(members)
	for _, name := range names {
		source += assertSameType("(("+theirs+" *)0)->"+name, "(("+ours+" *)0)->"+name)
		source += fmt.Sprintf("_Static_assert(offsetof(%s, %s) == offsetof(%s, %[2]s), %[2]q);\n", theirs, name, ours)
	}
	return source + fmt.Sprintf("%s %s_value = {%s};\n", theirs, ours, strings.Repeat("0, ", len(names)))
}
