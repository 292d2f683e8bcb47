package grade

import (
	"encoding/csv"
	"encoding/json"
	"encoding/xml"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/tokdump/tokdump/listing/display"
)

type gradescopeTest struct {
	Name       string  `json:"name"`
	Score      float64 `json:"score"`
	MaxScore   float64 `json:"max_score"`
	Status     string  `json:"status"`
	Output     string  `json:"output"`
	Visibility string  `json:"visibility"`
}

// WriteGradescope writes results.json. A hidden test appears once grades are
// published; Gradescope means its "hidden" for tests that earn no points.
func WriteGradescope(w io.Writer, s Submission) error {
	var results struct {
		Score  float64          `json:"score"`
		Output string           `json:"output,omitempty"`
		Format string           `json:"output_format,omitempty"`
		Tests  []gradescopeTest `json:"tests"`
	}
	results.Score, _ = s.Score()
	if results.Output = s.preamble(); results.Output != "" {
		results.Format = "text" // else it is taken for HTML, and <stdio.h> for a tag
	}
	for _, r := range s.Results {
		test := gradescopeTest{r.Test.Name, r.Score(), round(r.Test.Weight), "failed", r.details(), "visible"}
		if r.Passed() {
			test.Status = "passed"
		}
		if r.Test.Hidden {
			test.Visibility = "after_published"
		}
		results.Tests = append(results.Tests, test)
	}
	encoder := json.NewEncoder(w)
	encoder.SetIndent("", "  ")
	return encoder.Encode(results)
}

// WriteAutolab writes the text report, which Autolab shows to the student, and
// then as the last line the score for the named problem.
func WriteAutolab(w io.Writer, s Submission, problem string) error {
	if err := WriteText(w, s); err != nil {
		return err
	}
	name, _ := json.Marshal(problem) // a string cannot fail
	earned, _ := s.Score()
	// Autolab puts quotes around any word that a colon follows, even inside a string.
	_, err := fmt.Fprintf(w, "{\"scores\": {%s: %s}}\n", strings.ReplaceAll(string(name), ":", `\u003a`), exact(earned))
	return err
}

func exact(score float64) string { return strconv.FormatFloat(score, 'f', -1, 64) }

type (
	junitSuites struct {
		XMLName  xml.Name     `xml:"testsuites"`
		Tests    int          `xml:"tests,attr"`
		Failures int          `xml:"failures,attr"`
		Suites   []junitSuite `xml:"testsuite"`
	}
	junitSuite struct {
		Name     string      `xml:"name,attr"`
		Tests    int         `xml:"tests,attr"`
		Failures int         `xml:"failures,attr"`
		Errors   int         `xml:"errors,attr"`
		Cases    []junitCase `xml:"testcase"`
		Log      string      `xml:"system-out,omitempty"`
	}
	junitCase struct {
		Name    string        `xml:"name,attr"`
		Class   string        `xml:"classname,attr"`
		Failure *junitFailure `xml:"failure"`
	}
	junitFailure struct {
		Message string `xml:"message,attr"`
		Text    string `xml:",chardata"`
	}
)

// WriteJUnit writes a test suite for each submission.
func WriteJUnit(w io.Writer, class []Submission) error {
	var all junitSuites
	for _, s := range class {
		suite := junitSuite{Name: s.Name, Tests: len(s.Results), Log: s.preamble()}
		for _, r := range s.Results {
			c := junitCase{Name: r.Test.Name, Class: s.Name}
			if !r.Passed() {
				suite.Failures++
				c.Failure = &junitFailure{Message: outOf(r.Score(), r.Test.Weight)}
				if !r.Test.Hidden {
					c.Failure.Message, c.Failure.Text = c.Failure.Message+": "+display.String(r.Summary), r.Feedback
				}
			}
			suite.Cases = append(suite.Cases, c)
		}
		all.Tests, all.Failures, all.Suites = all.Tests+suite.Tests, all.Failures+suite.Failures, append(all.Suites, suite)
	}
	text, err := xml.MarshalIndent(all, "", "  ")
	if err == nil {
		_, err = io.WriteString(w, xml.Header+string(text)+"\n")
	}
	return err
}

// WriteCSV writes a row for each submission, a column for each test, one for
// lateness if anyone was late, and then one with the reason for any zero.
func WriteCSV(w io.Writer, class []Submission) error {
	rows := [][]string{{"submission", "score", "max_score"}}
	for _, r := range class[0].Results {
		rows[0] = append(rows[0], inert(r.Test.Name))
	}
	isAnyLate := slices.ContainsFunc(class, func(s Submission) bool { return s.IsLate })
	if isAnyLate {
		rows[0] = append(rows[0], "late")
	}
	rows[0] = append(rows[0], "reason")
	for _, s := range class {
		earned, most := s.Score()
		row := []string{inert(s.Name), exact(earned), exact(most)}
		for _, r := range s.Results {
			row = append(row, exact(r.Score()))
		}
		if isAnyLate {
			row = append(row, map[bool]string{true: "late"}[s.IsLate])
		}
		rows = append(rows, append(row, inert(s.reasonForZero())))
	}
	return csv.NewWriter(w).WriteAll(rows)
}

// inert keeps a spreadsheet from running a name as a formula. Where lists are
// parted by semicolons, a cell may also start after one of those.
func inert(name string) string {
	parts := strings.Split(display.String(name), ";")
	for i, part := range parts {
		if strings.IndexAny(strings.TrimLeft(part, ` "`), "=+-@＝＋－＠") == 0 {
			parts[i] = "'" + part
		}
	}
	return strings.Join(parts, ";")
}
