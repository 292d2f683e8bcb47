package grade

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"
)

// A Part is one of a program's results, which is graded apart from the others.
type Part struct {
	Name   string // one of the three below, or else that of a file in the program's folder
	Weight float64
}

// The parts that are no files.
const (
	Stdout = "stdout"
	Stderr = "stderr"
	Status = "status"
)

// IsFile reports whether the program must write the part itself.
func (p Part) IsFile() bool { return p.Name != Stdout && p.Name != Stderr && p.Name != Status }

// An Answer is what a part should be, in one test.
type Answer struct {
	Want    []string // its lines
	Sources []Source // for each of them, its record; may be nil
}

func (p *Program) grades(name string) bool {
	return slices.ContainsFunc(p.Parts, func(part Part) bool { return part.Name == name })
}

func (p *Program) writtenFiles() (names []string) {
	for _, part := range p.Parts {
		if part.IsFile() {
			names = append(names, part.Name)
		}
	}
	return names
}

// A result is a part as a run has left it.
type result struct {
	text      string
	isMissing bool
	fault     string // why it earns nothing
}

func (r run) result(part Part, w *workplace) (got result) {
	switch part.Name {
	case Stdout:
		got.text = r.output
	case Stderr:
		got.text = r.stderr
	case Status:
		got.text = strconv.Itoa(r.status)
	default:
		var isPlain bool
		got.text, isPlain = readPlain(w.root, part.Name)
		got.isMissing = !isPlain
	}
	if len(got.text) > maxOutput {
		got.fault = "it is larger than the limit of 16 MiB"
	} else if !utf8.ValidString(got.text) {
		got.fault = fmt.Sprintf("line %d of the output is not valid UTF-8", firstInvalidLine(got.text))
	}
	return got
}

func firstInvalidLine(text string) int {
	number := 1
	for line := range strings.Lines(text) {
		if !utf8.ValidString(line) {
			break
		}
		number++
	}
	return number
}

// mostLines bounds the memory for comparing. So many more than are expected would earn next to nothing.
const mostLines = 1_000_000

func (r Rules) judge(part Part, answer Answer, got result) (share float64, summary, feedback string) {
	switch {
	case got.fault != "":
		return 0, got.fault, ""
	case got.isMissing && len(answer.Want) > 0:
		return 0, "the program did not write this file", ""
	case part.Name == Status && !slices.Equal(answer.Want, []string{got.text}):
		return 0, "the exit status was " + got.text + ", not " + strings.Join(answer.Want, " "), ""
	case countLines(got.text) > mostLines+2*len(answer.Want):
		return 0, "the program printed more than the limit of 1,000,000 lines", ""
	}
	return r.Compare(answer, SplitLines(got.text))
}

// judgeAll averages the parts by their weights.
func (r Rules) judgeAll(parts []Part, test *Test, got []result) Result {
	all, lost, total := Result{Test: test}, 0.0, 0.0
	var summaries []string
	for i, part := range parts {
		share, summary, feedback := r.judge(part, test.Answers[i], got[i])
		if lost, total = lost+part.Weight*(1-share), total+part.Weight; len(parts) == 1 && part.Name == Stdout {
			return Result{test, share, summary, feedback}
		}
		if share < 1 && part.Weight > 0 {
			summaries = append(summaries, part.Name+": "+summary)
		}
		if feedback != "" && part.Weight > 0 {
			all.Feedback += "In " + part.Name + ":\n" + feedback
		}
	}
	if all.Share, all.Summary = 1-lost/total, strings.Join(summaries, "; "); r.AllOrNothing && lost > 0 {
		all.Share = 0
	}
	return all
}
