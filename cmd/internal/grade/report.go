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
	var out strings.Builder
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
		fmt.Fprintf(&out, "%-*s  %s%s\n", width, display.String(s.Name), outOf(s.Score()), commonFailure(s))
	}
	out.WriteString("\n" + MostFailed(class))
	_, err := io.WriteString(w, out.String())
	return err
}

// commonFailure gives the reason if it is the same for every test, as it is for
// a program that was never built.
func commonFailure(s Submission) string {
	first := s.Results[0].Summary
	if first == "" || slices.ContainsFunc(s.Results, func(r Result) bool { return r.Summary != first }) {
		return ""
	}
	return "  " + display.String(first)
}

// MostFailed lists the tests that the most students failed.
func MostFailed(class []Submission) string {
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
		return "Every submission passed every test.\n"
	}
	slices.SortStableFunc(rows, func(a, b row) int { return cmp.Compare(b.failed, a.failed) })
	text := "Most failed tests:\n"
	for _, r := range rows[:min(len(rows), mostListed)] {
		text += fmt.Sprintf("%4d of %d  %s\n", r.failed, len(class), display.String(r.name))
	}
	return text
}
