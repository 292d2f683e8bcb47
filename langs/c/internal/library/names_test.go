package library_test

import (
	"flag"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/tokdump/tokdump/langs/c/internal/library"
)

var writesLists = flag.Bool("write-lists", false, "write the lists of names from the system's headers")

var (
	identifier = regexp.MustCompile(`\b[A-Za-z]\w*`)
	macro      = regexp.MustCompile(`(?m)^#define ([A-Za-z]\w*)`)
	tag        = regexp.MustCompile(`\b(?:struct|union|enum)\s+([A-Za-z]\w*)`)
	errorLine  = regexp.MustCompile(`(?m)^probe:(\d+):\d+: error: .*(?:redeclar|conflicting)`)
)

type nameSet map[string]bool

func (s nameSet) addMatches(pattern *regexp.Regexp, text string) {
	for _, match := range pattern.FindAllStringSubmatch(text, -1) {
		s[match[len(match)-1]] = true
	}
}

func (s nameSet) sorted() []string { return slices.Sorted(maps.Keys(s)) }

func (s nameSet) contains(other nameSet) bool {
	return !slices.ContainsFunc(other.sorted(), func(name string) bool { return !s[name] })
}

// systemNames returns the names that the system's header gives to a program.
func systemNames(t *testing.T, header string) nameSet {
	source := "#define _GNU_SOURCE\n#include <" + header + ">\n"
	code := mustRunGCC(t, source, "-E", "-P")
	names := ordinaryNames(code)
	names.addMatches(tag, code)
	names.addMatches(macro, mustRunGCC(t, source, "-E", "-dM", "-Ulinux", "-Uunix"))
	return names
}

// ordinaryNames tells what preprocessed code declares from its members and
// parameters, by seeing which of its words gcc refuses to declare again.
func ordinaryNames(code string) nameSet {
	words, names := nameSet{}, nameSet{}
	words.addMatches(identifier, code)
	candidates := words.sorted()
	probe := code + "#line 1 \"probe\"\nenum { " + strings.Join(candidates, " };\nenum { ") + " };\n"
	output, _ := runGCC(probe, "-fsyntax-only", "-w", "-fdiagnostics-plain-output")
	for _, match := range errorLine.FindAllStringSubmatch(output, -1) {
		line, _ := strconv.Atoi(match[1])
		names[candidates[line-1]] = true
	}
	return names
}

func TestNoNameIsMissing(t *testing.T) {
	needGCC(t)
	all := map[string]nameSet{}
	for _, header := range inGlibc(library.WholeHeaders()) {
		all[header] = systemNames(t, header)
	}
	for header, names := range all {
		if *writesLists {
			writeList(t, header, all)
			continue
		}
		for _, name := range names.sorted() {
			if !library.Mentions(header, name) && !library.HasOther(header, name) {
				t.Errorf("%s lacks %s", header, name)
			}
		}
	}
}

func writeList(t *testing.T, header string, all map[string]nameSet) {
	rest := maps.Clone(all[header])
	maps.DeleteFunc(rest, func(name string, _ bool) bool { return library.Mentions(header, name) })
	text := ""
	for _, part := range partsOf(header, all) {
		const leastSaving = 8 // names; for fewer, a second search is not worth while
		without := maps.Clone(rest)
		maps.DeleteFunc(without, func(name string, _ bool) bool { return all[part][name] })
		if len(rest)-len(without) >= leastSaving {
			text, rest = text+"#include "+part+"\n", without
		}
	}
	path := filepath.Join("include", strings.TrimSuffix(header, ".h")+".names")
	if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(path, []byte(text+wrap(rest.sorted())), 0o644); err != nil {
		t.Fatal(err)
	}
}

// partsOf returns the headers all of whose names a header has, the largest
// first. Of two with the same names, the earlier is part of the later.
func partsOf(header string, all map[string]nameSet) (parts []string) {
	bySize := inGlibc(library.WholeHeaders())
	slices.SortStableFunc(bySize, func(a, b string) int { return len(all[a]) - len(all[b]) })
	for _, other := range slices.Backward(bySize[:slices.Index(bySize, header)]) {
		if all[header].contains(all[other]) && !isTwin(other, bySize, all) {
			parts = append(parts, other)
		}
	}
	return parts
}

// isTwin reports whether an earlier header has just the same names.
func isTwin(header string, order []string, all map[string]nameSet) bool {
	return header != order[slices.IndexFunc(order, func(other string) bool { return maps.Equal(all[other], all[header]) })]
}

func wrap(words []string) string {
	const width = 110
	var text strings.Builder
	for len(words) > 0 {
		count := 1
		for count < len(words) && len(strings.Join(words[:count+1], " ")) <= width {
			count++
		}
		text.WriteString(strings.Join(words[:count], " ") + "\n")
		words = words[count:]
	}
	return text.String()
}
