package grade

import (
	"cmp"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/tokdump/tokdump/listing/display"
)

// points writes a score for people.
func points(score float64, decimals int) string {
	return strings.TrimSuffix(strings.TrimRight(strconv.FormatFloat(score, 'f', decimals, 64), "0"), ".")
}

// outOf adds decimals where rounding would make a loss look like full marks.
func outOf(earned, most float64) string {
	decimals := 2
	for decimals < 6 && earned < round(most) && points(earned, decimals) == points(most, decimals) {
		decimals++
	}
	return points(earned, decimals) + " / " + points(most, decimals)
}

// details returns what went wrong, for whoever may see it.
func (r Result) details() string {
	if r.Passed() {
		return ""
	}
	return display.String(r.Summary) + "\n" + r.Feedback
}

// WriteText writes one student's results, with feedback.
func WriteText(w io.Writer, s Submission) error {
	if s.Failure != "" {
		_, err := fmt.Fprintf(w, "%s\nScore: %s (0 of %d tests passed)\n", s.preamble(), outOf(s.Score()), len(s.Results))
		return err
	}
	var out strings.Builder
	if preamble := s.preamble(); preamble != "" {
		out.WriteString(preamble + "\n")
	}
	width, passed := 0, 0
	for _, r := range s.Results {
		width = max(width, len(r.Test.Name))
	}
	for _, r := range s.Results {
		verdict := "FAIL"
		if r.Passed() {
			verdict, passed = "pass", passed+1
		}
		fmt.Fprintf(&out, "%s  %-*s  %s", verdict, width, display.String(r.Test.Name), outOf(r.Score(), r.Test.Weight))
		if r.Test.Hidden || r.Passed() {
			out.WriteString("\n")
			continue
		}
		out.WriteString("  " + strings.ReplaceAll(strings.TrimSuffix(r.details(), "\n"), "\n", "\n      ") + "\n")
	}
	fmt.Fprintf(&out, "\nScore: %s (%d of %d tests passed)\n", outOf(s.Score()), passed, len(s.Results))
	_, err := io.WriteString(w, out.String())
	return err
}

// WriteClass writes each student's score, then the tests that most failed.
func WriteClass(w io.Writer, class []Submission) error {
	var out strings.Builder
	width := 0
	for _, s := range class {
		width = max(width, len(s.Name))
	}
	for _, s := range class {
		row := fmt.Sprintf("%-*s  %s  %s", width, display.String(s.Name), outOf(s.Score()), s.remark())
		out.WriteString(strings.TrimRight(row, " ") + "\n")
	}
	out.WriteString("\n" + MostFailed(class))
	_, err := io.WriteString(w, out.String())
	return err
}

// commonFailure gives the reason if it is the same for every test, as it is for
// a program that was never built.
func (s Submission) commonFailure() string {
	first := s.Results[0].Summary
	if slices.ContainsFunc(s.Results, func(r Result) bool { return r.Summary != first }) {
		return ""
	}
	return first
}

// reasonForZero says why the submission, or some of its tests, earned nothing.
func (s Submission) reasonForZero() string {
	const mostListed = 3
	zeros := slices.DeleteFunc(slices.Clone(s.Results), func(r Result) bool { return r.Share > 0 })
	if common := s.commonFailure(); len(zeros) > 0 && common != "" {
		return common
	}
	var reasons []string
	for _, r := range zeros[:min(len(zeros), mostListed)] {
		reasons = append(reasons, r.Test.Name+": "+r.Summary)
	}
	if len(zeros) > mostListed {
		reasons = append(reasons, fmt.Sprintf("and %d more", len(zeros)-mostListed))
	}
	return strings.Join(reasons, " | ")
}

// MostFailed lists the tests that the most students failed. A submission that did
// not build says nothing about any test, so it is only counted.
func MostFailed(class []Submission) string {
	built := slices.DeleteFunc(slices.Clone(class), func(s Submission) bool { return s.Failure != "" })
	what := "did not build"
	if slices.ContainsFunc(class, Submission.failedToUnpack) {
		what = "could not be unpacked or built"
	}
	switch len(built) {
	case len(class):
		return mostFailed(built, "Every submission passed every test.\n")
	case 0:
		return "No submission could be built.\n"
	}
	return fmt.Sprintf("%d of %d submissions %s.\n", len(class)-len(built), len(class), what) +
		mostFailed(built, "The others passed every test.\n")
}

func mostFailed(class []Submission, ifNone string) string {
	const mostListed = 10
	type row struct {
		name   string
		failed int
	}
	rows := make([]row, len(class[0].Results))
	for _, s := range class {
		for i, r := range s.Results {
			if rows[i].name = r.Test.Name; !r.Passed() {
				rows[i].failed++
			}
		}
	}
	if rows = slices.DeleteFunc(rows, func(r row) bool { return r.failed == 0 }); len(rows) == 0 {
		return ifNone
	}
	slices.SortStableFunc(rows, func(a, b row) int { return cmp.Compare(b.failed, a.failed) })
	text := "Most failed tests:\n"
	for _, r := range rows[:min(len(rows), mostListed)] {
		text += fmt.Sprintf("%4d of %d  %s\n", r.failed, len(class), display.String(r.name))
	}
	return text
}

// preamble says what concerns the whole submission. It is often empty.
func (s Submission) preamble() (text string) {
	if s.IsLate {
		text = "This submission was late.\n"
	}
	if s.Unrun > 0 {
		text += s.deadlineNote() + ".\n"
	}
	if s.Failure != "" {
		text += "No test was run, because " + display.String(s.Failure) + "\n" + s.BuildLog
	}
	return text
}

func (s Submission) failedToUnpack() bool {
	return s.Failure != "" && !strings.HasPrefix(s.Failure, buildFailed)
}

func (s Submission) deadlineNote() string {
	return fmt.Sprintf("Grading reached its deadline, so %d of %d tests were not run and earn nothing", s.Unrun, len(s.Results))
}

// remark is the preamble for an instructor, in one line.
func (s Submission) remark() string {
	var notes []string
	if s.IsLate {
		notes = append(notes, "late")
	}
	if s.Unrun > 0 {
		notes = append(notes, s.deadlineNote())
	} else if common := s.commonFailure(); common != "" {
		notes = append(notes, display.String(common))
	}
	return strings.Join(notes, "; ")
}

// Remarks lists the submissions that an instructor should look at: those that were late, could not be
// unpacked, or were cut off. A report that is only numbers has no room for that.
func Remarks(class []Submission) (text string) {
	for _, s := range class {
		if s.IsLate || s.Unrun > 0 || s.failedToUnpack() {
			text += display.String(s.Name) + ": " + s.remark() + "\n"
		}
	}
	return text
}
