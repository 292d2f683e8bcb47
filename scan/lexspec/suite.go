package lexspec

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
)

const (
	probesInAFile = 250
	mostLoneFiles = 12 // of one family, for probes that nothing can follow
)

// Tests returns inputs that probe the specification's language, by their names.
// The same seed gives the same tests. A name that starts with "error-" marks text
// that no rule matches; one with "eof-", text whose end matters.
func (s *Spec) Tests(seed uint64) map[string]string {
	t := &suite{prober: newProber(s, rand.New(rand.NewPCG(seed, 0))), tests: map[string]string{}, seen: map[string]bool{}}
	for _, w := range t.ways {
		suffix := ""
		if w.condition != initial {
			suffix = "-in-" + strings.ToLower(s.conditions[w.condition].name)
		}
		t.add("rules"+suffix, w, t.shortestMatches(w))
		t.add("long-matches"+suffix, w, t.longMatches(w))
		t.add("keyword-prefixes"+suffix, w, t.aroundKeywords(w))
		t.add("backing-up"+suffix, w, t.unfinished(w))
		t.add("characters"+suffix, w, t.everyStep(w))
		t.add("near-misses"+suffix, w, t.nearMisses(w))
		t.add("neighbours"+suffix, w, t.neighbours(w))
		for _, ending := range t.endings(w) {
			t.put("eof"+suffix, t.witness+t.close(t.witness)+w.prefix+ending)
		}
	}
	return t.tests
}

type suite struct {
	*prober
	tests map[string]string
	seen  map[string]bool
}

// add joins probes into files. Each probe is closed, so that the next starts afresh.
// Those with illegal text go apart, since many scanners stop at the first error.
func (t *suite) add(family string, w way, probes []string) {
	var clean, faulty, lone []string
	for _, probe := range probes {
		if probe = w.prefix + probe; t.seen[probe] {
			continue
		}
		t.seen[probe] = true
		switch closer := t.close(probe); {
		case closer == "":
			lone = append(lone, probe)
		case t.run(probe + closer).isFaulty:
			faulty = append(faulty, probe+closer)
		default:
			clean = append(clean, probe+closer)
		}
	}
	t.join(family, clean)
	t.join("error-"+family, faulty)
	for _, probe := range lone[:min(len(lone), mostLoneFiles)] {
		t.put("eof-"+family, probe+" "+t.witness+"\n")
	}
}

func (t *suite) join(name string, probes []string) {
	t.random.Shuffle(len(probes), func(i, j int) { probes[i], probes[j] = probes[j], probes[i] })
	for part := range slices.Chunk(probes, probesInAFile) {
		t.put(name, strings.Join(part, "")+t.witness+t.close(t.witness))
	}
}

func (t *suite) put(family, text string) {
	name := family
	for n := 2; t.tests[name] != ""; n++ {
		name = fmt.Sprint(family, "-", n)
	}
	if text != "" {
		t.tests[name] = text
	}
}
