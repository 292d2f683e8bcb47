package main

import (
	"fmt"
	"maps"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
)

// Compiling each mutant would take hours, so those inside functions share one
// program, as mutant schemata. A function begins with a copy of its body
// for each of its mutants, and an environment variable chooses one:
//
//	func f() { if chosenMutant == 7 { ...changed body... }; ...body... }

const (
	chooser  = "TOKDUMP_MUTANT"
	noMutant = -1
)

// choice is a file for each package that has mutants.
const choice = `package %s

import (
	"os"
	"strconv"
)

var chosenMutant, _ = strconv.Atoi(os.Getenv(%q))
`

// combine returns the files that hold all the wanted mutants, by their indexes.
func combine(mutants []*mutant, wanted map[int]bool) overlay {
	files := overlay{}
	// From the end backwards, so that offsets stay true.
	for _, i := range slices.Backward(slices.Sorted(maps.Keys(wanted))) {
		m := mutants[i]
		path := m.place.Filename
		if files[path] == nil {
			folder := filepath.Dir(path)
			files[path] = m.source
			files[filepath.Join(folder, "chosen_mutant.go")] = fmt.Appendf(nil, choice, filepath.Base(folder), chooser)
		}
		files[path] = slices.Concat(files[path][:m.body.start], branch(m, i), files[path][m.body.start:])
	}
	return files
}

// branch has line directives, so that a compiler's error names the mutant.
func branch(m *mutant, i int) []byte {
	body := m.apply(m.body)
	if !m.hasResults {
		body = append(body, "\nreturn"...)
	}
	return fmt.Appendf(nil, "\n//line mutant-%d.go:1\nif chosenMutant == %[1]d {%s}\n//line unchanged.go:1\n", i, body)
}

var complaint = regexp.MustCompile(`mutant-(\d+)\.go:`)

// blamed returns the indexes of the mutants that a compiler's errors name.
func blamed(complaints string) (indexes []int) {
	for _, match := range complaint.FindAllStringSubmatch(complaints, -1) {
		i, err := strconv.Atoi(match[1])
		check(err)
		indexes = append(indexes, i)
	}
	return indexes
}
