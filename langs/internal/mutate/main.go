// Mutate measures how well the tests pin the scanners' rules. It makes one small
// change at a time to the files that hold them, and runs the language's tests.
//
//	go run ./langs/internal/mutate [-sample N] [-seed N] [FILE...]
//
// It prints the changes that no test catches, and then the share that is caught.
// The files on disk are not touched.
package main

import (
	"encoding/json"
	"flag"
	"fmt"
	"log"
	"maps"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
)

// rules are the files that say what a token is.
var rules = map[string]string{
	"pascal":             "abc ampersand asm caret comment dialect illegal keyword lexer literal longstring number string word",
	"ada":                "habits keyword lexer number string tick value word",
	"c/internal/lexer":   "lexer line literal punctuator splice word",
	"c/internal/literal": "number quoted",
	"c/internal/word":    "keyword",
	"pl0":                "pl0",
}

// parserTests are left out. They are slow, and a run that times out counts as a catch.
const parserTests = "Pars|Production|Construct|Limits|Losing|Repairs"

func main() {
	sample, seed := flag.Int("sample", 300, "most changes to try; 0 for all"), flag.Uint64("seed", 1, "chooses the sample")
	flag.Parse()
	var all []mutant
	for _, path := range files(flag.Args()) {
		all = append(all, mutantsOf(path)...)
	}
	total := len(all)
	rand.New(rand.NewPCG(*seed, 0)).Shuffle(total, func(i, j int) { all[i], all[j] = all[j], all[i] })
	if *sample > 0 {
		all = all[:min(*sample, total)]
	}
	counts := map[outcome]int{}
	for _, m := range all {
		result := m.try()
		if counts[result]++; result == survived {
			fmt.Println(m)
		}
	}
	tried := counts[caught] + counts[survived]
	fmt.Printf("%d of %d changes caught (%.1f%%); %d did not compile; %d are possible\n",
		counts[caught], tried, 100*float64(counts[caught])/float64(tried), counts[unbuilt], total)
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

type outcome int

const (
	caught outcome = iota
	survived
	unbuilt
)

func (m mutant) try() outcome {
	folder, err := os.MkdirTemp("", "mutant")
	check(err)
	defer func() { check(os.RemoveAll(folder)) }()
	changed, overlay := filepath.Join(folder, "changed.go"), filepath.Join(folder, "overlay.json")
	replace, err := json.Marshal(map[string]map[string]string{"Replace": {m.place.Filename: changed}})
	check(err)
	check(os.WriteFile(changed, m.apply(), 0o600))
	check(os.WriteFile(overlay, replace, 0o600))
	language := "./langs/" + strings.Split(filepath.ToSlash(m.place.Filename), "/")[1]
	output, err := exec.Command("go", "test", "-overlay", overlay, "-vet=off", "-failfast", "-timeout", "20s", "-skip", parserTests, language,
		"-rapid.nofailfile", "-rapid.shrinktime", "0s").CombinedOutput()
	switch {
	case err == nil:
		return survived
	case strings.Contains(string(output), "[build failed]"):
		return unbuilt
	}
	return caught
}

func check(err error) {
	if err != nil {
		log.Fatal(err)
	}
}
