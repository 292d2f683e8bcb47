// Package grade runs students' scanners on tests, scores their output against
// the expected, and writes reports.
//
// It is no sandbox: a student's program runs with the grader's own rights.
package grade

import (
	"context"
	"math"
	"time"
)

// A Test is one input, with what a scanner should print for it.
type Test struct {
	Name   string
	Path   string // as the student's program is told it
	Weight float64
	Hidden bool // students get no feedback on it

	Want    []string // the lines of the expected output
	Sources []Source // for each of them, its record; may be nil
}

// A Grader scores submissions.
type Grader struct {
	Command []string // from SplitCommand
	Timeout time.Duration
	Rules   Rules
	Tests   []Test
}

// A Result is how a submission did on one test.
type Result struct {
	Test     *Test
	Share    float64 // of the test's weight that was earned, from 0 to 1
	Summary  string  // one line; empty if the test was passed
	Feedback string
}

// Passed reports whether the test earned all its weight.
func (r Result) Passed() bool { return r.Share == 1 }

// Score returns the points earned.
func (r Result) Score() float64 { return round(r.Share * r.Test.Weight) }

// A Submission is one student's results, in the order of the tests.
type Submission struct {
	Name    string
	Results []Result
}

// Score returns the points earned, and the most that could be.
func (s Submission) Score() (earned, most float64) {
	for _, r := range s.Results {
		earned += r.Share * r.Test.Weight
		most += r.Test.Weight
	}
	return round(earned), round(most)
}

func round(points float64) float64 { return math.Round(points*1e6) / 1e6 }

// Grade runs the command in a folder, on one test after another, since a
// student's program may keep files there. It calls done after each test.
func (g *Grader) Grade(ctx context.Context, name, folder string, done func()) Submission {
	s := Submission{Name: name}
	for i := range g.Tests {
		test := &g.Tests[i]
		result, ran := Result{Test: test}, g.run(ctx, folder, test.Path)
		if result.Summary = ran.failure; ran.failure == "" {
			result.Share, result.Summary, result.Feedback = g.Rules.Compare(test, SplitLines(ran.stdout))
		}
		if !result.Passed() {
			result.Feedback += ran.remarks()
		}
		s.Results = append(s.Results, result)
		done()
	}
	return s
}
