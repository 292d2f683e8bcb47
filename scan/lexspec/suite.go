package lexspec

import (
	"fmt"
	"math/rand/v2"
	"strings"
)

const (
	probesInAFile = 250 // unless that makes too many files
	mostFiles     = 3   // of one family in one condition
)

// Tests returns inputs that probe the specification's language, by their names.
// The same seed gives the same tests. A name that starts with "error-" marks text
// that no rule matches; one with "eof", text whose end matters.
//
// Each test counts the same in a mark, so no family has more of them than that of the rules.
func (s *Spec) Tests(seed uint64) map[string]string {
	t := &suite{prober: newProber(s, rand.New(rand.NewPCG(seed, 0))), tests: map[string]string{}, seen: map[string]bool{}, files: map[string]int{}}
	var rules []*batch
	for _, w := range t.ways {
		rules = append(rules, t.probe(w))
	}
	heaviest := len(t.ends)
	for _, files := range t.files {
		heaviest = max(heaviest, files)
	}
	t.putRules(rules, heaviest)
	for _, e := range t.ends[:min(len(t.ends), max(t.files["rules"], 1))] {
		t.put("eof", e.condition, e.text)
	}
	return t.tests
}

type suite struct {
	*prober
	tests map[string]string
	seen  map[string]bool // probes
	files map[string]int  // by family
	ends  []end
}

// A batch is probes that can follow one another, since each is closed and leads back home.
type batch struct {
	family    string
	condition int
	home      way
	probes    []string
}

// probe writes the tests of a condition, but for those of its rules, which it returns.
// Illegal text goes apart, since many scanners stop at the first error.
func (t *suite) probe(w way) (rules *batch) {
	home := t.homeOf(w)
	for _, ending := range t.endings(w) {
		t.noteEnd(t.witness + t.close(t.witness, t.ways[0]) + w.prefix + ending)
	}
	faulty := &batch{family: "error-characters", condition: w.condition, home: home}
	rules = t.gather("rules", w, t.shortestMatches(w), faulty)
	for _, b := range []*batch{
		t.gather("long-matches", w, t.longMatches(w), faulty),
		t.gather("keyword-prefixes", w, t.aroundKeywords(w), faulty),
		t.gather("backing-up", w, t.unfinished(w), faulty),
		t.gather("characters", w, t.everyStep(w), faulty),
		t.gather("near-misses", w, t.nearMisses(w), faulty),
		t.gather("neighbours", w, t.neighbours(w), faulty),
	} {
		t.shuffle(b.probes)
		t.split(b, min(1+len(b.probes)/probesInAFile, mostFiles))
	}
	t.shuffle(faulty.probes)
	t.split(faulty, 1)
	return rules
}

// gather closes each new probe. One that nothing can follow is a way to end a file.
func (t *suite) gather(family string, w way, probes []string, faulty *batch) *batch {
	clean := &batch{family: family, condition: w.condition, home: faulty.home}
	for _, probe := range probes {
		if probe = w.prefix + probe; t.seen[probe] {
			continue
		}
		t.seen[probe] = true
		closer := t.close(probe, clean.home)
		switch closed := probe[len(clean.home.prefix):] + closer; {
		case closer == "":
			t.noteEnd(probe + " " + t.witness + "\n")
		case t.run(probe + closer).isFaulty:
			faulty.probes = append(faulty.probes, closed)
		default:
			clean.probes = append(clean.probes, closed)
		}
	}
	return clean
}

// putRules shares at least so many files among the conditions, by their probes.
func (t *suite) putRules(rules []*batch, files int) {
	total := 0
	for _, b := range rules {
		total += len(b.probes)
	}
	for _, b := range rules {
		if size := len(b.probes); size > 0 {
			t.split(b, (files*size+total-1)/total)
		}
	}
}

// split joins a batch into so many files, if it has that many probes.
func (t *suite) split(b *batch, files int) {
	last := b.home.witness + t.close(b.home.prefix+b.home.witness, b.home)
	files = min(files, len(b.probes))
	for i := range files {
		part := b.probes[i*len(b.probes)/files : (i+1)*len(b.probes)/files]
		t.put(b.family, b.condition, b.home.prefix+strings.Join(part, "")+last)
	}
}

func (t *suite) put(family string, condition int, text string) {
	first := family
	if condition != t.ways[0].condition {
		first += "-in-" + strings.ToLower(t.conditions[condition].name)
	}
	name := first
	for n := 2; t.tests[name] != ""; n++ {
		name = fmt.Sprint(first, "-", n)
	}
	t.tests[name] = text
	t.files[family]++
}
