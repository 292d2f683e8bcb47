package checker_test

import (
	"flag"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/tokdump/tokdump/langs/pascal"
)

func FuzzCheck(f *testing.F) {
	for _, r := range readRules(f, "iso7185.txt") {
		f.Add(r.program, uint8(0))
	}
	for i, r := range extendedRules(f) {
		f.Add(r.program, uint8(i))
	}
	f.Add(sample(f), uint8(4))
	f.Fuzz(func(t *testing.T, source string, dialect uint8) {
		if strings.ContainsRune(source, 0) {
			t.Skip("a binary file is refused")
		}
		dialects := pascal.Language.Dialects
		check(t, dialects[int(dialect)%len(dialects)], source)
	})
}

// A fuzzer's bytes seldom parse. Words put in one another's places mostly do, or are repaired.
func TestShuffledWordsDoNoHarm(t *testing.T) {
	random, words := rand.New(rand.NewPCG(1, 2)), regexp.MustCompile(`\w+|'\w*'|:=|[^\w\s]`)
	rules := slices.Concat(readRules(t, "iso7185.txt"), extendedRules(t), slices.Repeat([]rule{{program: sample(t)}}, 200))
	for range *shuffles {
		source := rules[random.IntN(len(rules))].program
		for range 1 + random.IntN(4) {
			places := words.FindAllStringIndex(source, -1)
			to, from := places[len(places)-1-random.IntN(1+random.IntN(len(places)))], places[random.IntN(len(places))]
			source = source[:to[0]] + " " + source[from[0]:from[1]] + " " + source[to[1]:]
		}
		check(t, []string{"iso7185", "objfpc", ""}[random.IntN(3)], source)
	}
}

var shuffles = flag.Int("shuffles", 300, "how many programs TestShuffledWordsDoNoHarm tries")
