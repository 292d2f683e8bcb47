// Mutate measures how well the tests pin the scanners' rules. It makes one small
// change at a time to the files that hold them, and runs the language's tests.
//
//	go run ./langs/internal/mutate [-sample N] [-seed N] [FILE...]
//
// It prints the changes that no test catches, and then the share that is caught.
// The files on disk are not touched.
package main

import (
	"flag"
	"fmt"
	"log"
	"maps"
	"math/rand/v2"
	"os"
	"runtime"
	"slices"
	"strings"
	"sync"
)

// rules are the files that say what a token is.
var rules = map[string]string{
	"pascal/internal/word":  "dialect keyword spelling",
	"ada/internal/word":     "keyword",
	"pascal/internal/lexer": "abc ampersand asm caret comment illegal lexer literal longstring number string word",
	"ada/internal/lexer":    "habits lexer number string tick value word",
	"c/internal/lexer":      "lexer line literal punctuator splice word",
	"c/internal/literal":    "number quoted",
	"c/internal/word":       "keyword",
	"pl0":                   "pl0",
}

type outcome int

const (
	caught  outcome = iota
	runaway         // caught, in that the tests never end
	survived
	unbuilt
)

func main() {
	size, seed := flag.Int("sample", 0, "most changes to try; 0 for all"), flag.Uint64("seed", 1, "chooses the sample")
	flag.Parse()
	var all []*mutant
	for _, path := range files(flag.Args()) {
		all = append(all, mutantsOf(path)...)
	}
	byLanguage := map[string][]*mutant{}
	for _, m := range sample(all, *size, *seed) {
		byLanguage[m.language()] = append(byLanguage[m.language()], m)
	}
	counts := map[outcome]int{}
	for _, language := range slices.Sorted(maps.Keys(byLanguage)) {
		for i, result := range tryAll(language, byLanguage[language]) {
			if counts[result]++; result == survived {
				fmt.Println(byLanguage[language][i])
			}
		}
	}
	found := counts[caught] + counts[runaway]
	tried := found + counts[survived]
	fmt.Printf("%d of %d changes caught (%.1f%%), %d of them as endless loops; %d did not compile; %d are possible\n",
		found, tried, 100*float64(found)/float64(tried), counts[runaway], counts[unbuilt], len(all))
}

func files(named []string) []string {
	if len(named) > 0 {
		return named
	}
	for _, folder := range slices.Sorted(maps.Keys(rules)) {
		for name := range strings.FieldsSeq(rules[folder]) {
			named = append(named, "langs/"+folder+"/"+name+".go")
		}
	}
	return named
}

// sample draws some mutants, and keeps them in order.
func sample(all []*mutant, size int, seed uint64) (drawn []*mutant) {
	if size <= 0 || size >= len(all) {
		return all
	}
	for _, i := range slices.Sorted(slices.Values(rand.New(rand.NewPCG(seed, 0)).Perm(len(all))[:size])) {
		drawn = append(drawn, all[i])
	}
	return drawn
}

// tryAll tries one language's mutants, on all cores.
func tryAll(language string, mutants []*mutant) []outcome {
	folder, err := os.MkdirTemp("", "mutants")
	check(err)
	defer func() { check(os.RemoveAll(folder)) }()
	s := newSuite(language, folder, mutants)
	results, work := make([]outcome, len(mutants)), make(chan int)
	var workers sync.WaitGroup
	for range runtime.GOMAXPROCS(0) {
		workers.Go(func() {
			for i := range work {
				results[i] = s.try(i)
			}
		})
	}
	for i := range mutants {
		work <- i
	}
	close(work)
	workers.Wait()
	return results
}

func check(err error) {
	if err != nil {
		log.Fatal(err)
	}
}
