package findings

import (
	"bytes"
	"io"
	"net/url"
	"path/filepath"
	"slices"
	"strings"

	"github.com/tokdump/tokdump/internal/safejson"
	"github.com/tokdump/tokdump/token"
)

// These types are the parts of SARIF 2.1.0 that are used, under its own names.
type (
	sarifLog struct {
		Schema  string `json:"$schema"`
		Version string `json:"version"`
		Runs    []run  `json:"runs"`
	}
	run struct {
		Tool struct {
			Driver driver `json:"driver"`
		} `json:"tool"`
		Invocations []invocation `json:"invocations"`
		ColumnKind  string       `json:"columnKind"`
		Newlines    []string     `json:"newlineSequences"`
		Results     []result     `json:"results"`
	}
	driver struct {
		Name    string `json:"name"`
		Version string `json:"version"`
		Rules   []rule `json:"rules"`
	}
	rule struct {
		ID    token.Problem `json:"id"`
		Short message       `json:"shortDescription"`
		Full  message       `json:"fullDescription"`
		Help  message       `json:"help"`
	}
	invocation struct {
		Successful    bool           `json:"executionSuccessful"`
		Notifications []notification `json:"toolExecutionNotifications,omitempty"`
	}
	notification struct {
		Level   string  `json:"level"`
		Message message `json:"message"`
	}
	result struct {
		RuleID    token.Problem `json:"ruleId"`
		RuleIndex int           `json:"ruleIndex"`
		Level     string        `json:"level"`
		Message   message       `json:"message"`
		Locations []location    `json:"locations"`
		Related   []location    `json:"relatedLocations,omitempty"`
		Fixes     []fix         `json:"fixes,omitempty"`
	}
	fix struct {
		Description message  `json:"description"`
		Changes     []change `json:"artifactChanges"`
	}
	change struct {
		Artifact     artifact      `json:"artifactLocation"`
		Replacements []replacement `json:"replacements"`
	}
	replacement struct {
		Deleted  region  `json:"deletedRegion"`
		Inserted message `json:"insertedContent"`
	}
	artifact struct {
		URI string `json:"uri"`
	}
	message struct {
		Text string `json:"text"`
	}
	location struct {
		ID       int `json:"id,omitempty"`
		Physical struct {
			Artifact artifact `json:"artifactLocation"`
			Region   region   `json:"region"`
		} `json:"physicalLocation"`
		Message message `json:"message,omitzero"`
	}
	region struct {
		StartLine   int `json:"startLine"`
		StartColumn int `json:"startColumn"`
		EndLine     int `json:"endLine"`
		EndColumn   int `json:"endColumn"`
	}
)

// WriteSARIF writes a log with one run, which is within GitHub's limits. Complete says
// whether every file could be scanned. If results had to be left out, the log says
// so, and so does the notice that is returned.
func (r *Report) WriteSARIF(w io.Writer, version string, complete bool) (notice string, err error) {
	for limit := resultLimit(); ; {
		kept, notice := limit.apply(r.findings)
		one := r.run(kept, version, complete)
		if notice != "" {
			one.notify("warning", notice)
		}
		var log bytes.Buffer
		encoder := safejson.NewEncoder(&log)
		encoder.SetIndent("", "  ")
		if err := encoder.Encode(sarifLog{"https://json.schemastore.org/sarif-2.1.0.json", "2.1.0", []run{one}}); err != nil {
			return "", err
		}
		var fits bool
		if limit, fits = sizeLimit(log.Bytes(), len(kept)); fits {
			_, err = log.WriteTo(w)
			return notice, err
		}
	}
}

func (r *Report) run(findings []finding, version string, complete bool) run {
	one := run{ColumnKind: "unicodeCodePoints", Newlines: r.newlines(), Results: []result{}, Invocations: []invocation{{Successful: complete}}}
	rules := []rule{}
	for _, f := range findings {
		r := ruleFor(f.Problem)
		if !slices.Contains(rules, r) {
			rules = append(rules, r)
		}
		one.Results = append(one.Results, f.result(slices.Index(rules, r)))
	}
	for _, notice := range r.notices {
		one.notify("note", notice)
	}
	one.Tool.Driver = driver{"tokdump", version, rules}
	return one
}

// newlines returns what ended a line. A reader tries them in order, and without
// them takes no lone CR for one.  (SARIF 2.1.0, run.newlineSequences)
func (r *Report) newlines() []string {
	if r.keepsLoneCR {
		return []string{"\r\n", "\n"}
	}
	return []string{"\r\n", "\r", "\n"}
}

func (r *run) notify(level, text string) {
	r.Invocations[0].Notifications = append(r.Invocations[0].Notifications, notification{level, newMessage(text)})
}

func (f finding) result(ruleIndex int) result {
	r := result{f.Problem, ruleIndex, f.Severity.String(), newMessage(f.Message), []location{newLocation(f.start, f.end)}, nil, f.fixes()}
	for i, n := range f.notes {
		related := newLocation(n.at, n.at)
		related.ID, related.Message = i+1, newMessage(n.message)
		r.Related = append(r.Related, related)
	}
	return r
}

// fixes returns the one repair, if there is one, as a change to each file that it touches.
func (f finding) fixes() []fix {
	var changes []change
	for _, e := range f.edits {
		at := newLocation(e.start, e.end).Physical
		if len(changes) == 0 || changes[len(changes)-1].Artifact != at.Artifact {
			changes = append(changes, change{Artifact: at.Artifact})
		}
		last := &changes[len(changes)-1]
		last.Replacements = append(last.Replacements, replacement{at.Region, message{e.text}})
	}
	if changes == nil {
		return nil
	}
	return []fix{{newMessage(f.Message), changes}}
}

// newMessage doubles braces, which would otherwise mark placeholders.
func newMessage(text string) message {
	return message{strings.ReplaceAll(strings.ReplaceAll(text, "{", "{{"), "}", "}}")}
}

func newLocation(start, end token.Position) (l location) {
	address := url.URL{Path: filepath.ToSlash(start.File)}
	if filepath.IsAbs(start.File) {
		address.Scheme, address.Path = "file", "/"+strings.TrimPrefix(address.Path, "/")
	}
	l.Physical.Artifact.URI = address.String()
	l.Physical.Region = region{max(start.Line, 1), start.Col, max(end.Line, 1), end.Col} // "#line 0" is possible
	return l
}
