// Package grade runs students' scanners on tests, scores their output against
// the expected, and writes reports.
//
// It is no sandbox: a student's program runs with the grader's own rights, or
// with those of an Account.
package grade

import (
	"context"
	"fmt"
	"math"
)

// A Test is one input, with what a scanner should print for it.
type Test struct {
	Name   string
	Path   string // as the student's program is told it
	Weight float64
	Hidden bool // students get no feedback on it

	Answers []Answer // one for each of the program's parts
}

// A Grader scores submissions.
type Grader struct {
	Program Program
	Build   *Program // nil if the submissions are built already
	Rules   Rules
	Tests   []Test
	Mirrors *Mirrors // of the tests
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

	Failure  string // one line on why it could not be unpacked or built; then no test was run
	BuildLog string
	IsLate   bool
	Unrun    int // tests that the deadline has cut off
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

// Grade builds the program in a folder, and runs it on one test after another,
// since it may keep files there. It calls done after each test.
func (g *Grader) Grade(ctx context.Context, s Submission, folder string, done func()) Submission {
	if g.Build != nil && s.Failure == "" {
		if s.Failure, s.BuildLog = g.Build.build(ctx, folder); ctx.Err() != nil {
			s.Failure, s.BuildLog = "", "" // the tests will say what has happened
		}
	}
	copies := g.Mirrors.borrow()
	defer g.Mirrors.giveBack(copies)
	for i := range g.Tests {
		result := Result{Test: &g.Tests[i], Summary: s.Failure}
		if s.Failure == "" {
			result = g.try(ctx, folder, copies, result.Test)
		}
		if result.Summary == outOfTime {
			s.Unrun++
		}
		s.Results = append(s.Results, result)
		done()
	}
	return s
}

func (g *Grader) try(ctx context.Context, folder string, copies *mirror, test *Test) Result {
	ran := g.Program.runOn(ctx, folder, copies, test.Path)
	result := Result{Test: test, Summary: ran.failure}
	if ran.failure == "" {
		result = g.Rules.judgeAll(g.Program.Parts, test, ran.results)
	}
	if !result.Passed() && ran.status > 0 && !g.Program.grades(Status) {
		result.Feedback += fmt.Sprintf("The exit status was %d, which costs nothing by itself.\n", ran.status)
	}
	if !result.Passed() && !g.Program.grades(Stderr) {
		result.Feedback += ran.stderrStart()
	}
	return result
}
