package main

import (
	"context"
	"encoding/json"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"time"
)

// slowTests, of the parsers, are left out. What only they would catch counts as missed.
const slowTests = "Pars|Production|Construct|Limits|Losing|Repairs|GNAT"

// An overlay gives the compiler other text for some files, by path.
type overlay map[string][]byte

// A suite runs one language's tests against its mutants.
type suite struct {
	language string // its folder
	scratch  string
	mutants  []*mutant
	combined map[int]bool // the mutants that are in the shared program
	shared   string
	patience time.Duration
}

// newSuite builds the shared program, and makes sure that its tests pass with no mutant chosen.
func newSuite(language, scratch string, mutants []*mutant) *suite {
	s := &suite{language: language, scratch: scratch, mutants: mutants, combined: map[int]bool{}, patience: time.Minute}
	for i, m := range mutants {
		if m.body != (extent{}) {
			s.combined[i] = true
		}
	}
	s.buildShared()
	start := time.Now()
	if s.run(s.shared, noMutant) != survived {
		log.Fatalf("the tests of %s fail with nothing changed", language)
	}
	s.patience = 3*time.Second + 5*time.Since(start)
	return s
}

// buildShared leaves out the mutants that the compiler blames, until the rest compile.
func (s *suite) buildShared() {
	s.shared = filepath.Join(s.scratch, "shared.test")
	for {
		complaints, ok := s.build(s.shared, combine(s.mutants, s.combined))
		if ok {
			return
		}
		before := len(s.combined)
		for _, i := range blamed(complaints) {
			delete(s.combined, i)
		}
		if len(s.combined) == before {
			log.Fatalf("the tests of %s do not compile:\n%s", s.language, complaints)
		}
	}
}

// try runs the tests against a mutant. One that is not in the shared program is compiled alone.
func (s *suite) try(i int) outcome {
	if s.combined[i] {
		return s.run(s.shared, i)
	}
	m, program := s.mutants[i], filepath.Join(s.scratch, strconv.Itoa(i)+".test")
	if _, ok := s.build(program, overlay{m.place.Filename: m.apply(extent{0, len(m.source)})}); !ok {
		return unbuilt
	}
	defer func() { check(os.Remove(program)) }()
	return s.run(program, noMutant)
}

func (s *suite) build(program string, changed overlay) (complaints string, ok bool) {
	folder, err := os.MkdirTemp(s.scratch, "overlay")
	check(err)
	changed[filepath.Join(s.language, "watchdog_test.go")] = fmt.Appendf(nil, watchdog, filepath.Base(s.language), outOfMemory)
	replace := map[string]string{}
	for path, text := range changed {
		replace[path] = filepath.Join(folder, strconv.Itoa(len(replace))+".go")
		check(os.WriteFile(replace[path], text, 0o600))
	}
	list, err := json.Marshal(map[string]map[string]string{"Replace": replace})
	check(err)
	check(os.WriteFile(filepath.Join(folder, "list.json"), list, 0o600))
	output, err := exec.Command("go", "test", "-c", "-o", program, "-overlay", filepath.Join(folder, "list.json"),
		"-vet=off", "-gcflags=./langs/...=-e", "-ldflags=-s -w", "./"+s.language).CombinedOutput()
	return string(output), err == nil
}

func (s *suite) run(program string, chosen int) outcome {
	deadline, cancel := context.WithTimeout(context.Background(), s.patience)
	defer cancel()
	tests := exec.CommandContext(deadline, program, "-test.failfast", "-test.skip", slowTests,
		"-rapid.nofailfile", "-rapid.shrinktime", "0s")
	tests.Dir, tests.Env = s.language, slices.Concat(os.Environ(), []string{chooser + "=" + strconv.Itoa(chosen)})
	check(tests.Start())
	switch err := tests.Wait(); {
	case err == nil:
		return survived
	case deadline.Err() != nil || tests.ProcessState.ExitCode() == outOfMemory:
		return runaway
	}
	return caught
}

const outOfMemory = 99 // an exit status

// watchdog joins the tests, to end a loop that allocates before it fills the machine.
const watchdog = `package %s_test

import (
	"os"
	"runtime/metrics"
	"time"
)

func init() {
	heap := []metrics.Sample{{Name: "/memory/classes/heap/objects:bytes"}}
	metrics.Read(heap) // the first reading allocates, and some tests count allocations
	ticks := time.Tick(20 * time.Millisecond)
	go func() {
		for range ticks {
			if metrics.Read(heap); heap[0].Value.Uint64() > 1<<30 {
				os.Exit(%d)
			}
		}
	}()
}
`
