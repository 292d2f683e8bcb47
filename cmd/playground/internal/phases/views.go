package phases

import (
	"errors"
	"fmt"
	"io"
	"regexp"
	"strconv"
	"strings"

	"github.com/tokdump/tokdump/listing"
	"github.com/tokdump/tokdump/listing/display"
	"github.com/tokdump/tokdump/listing/dump"
	"github.com/tokdump/tokdump/listing/tree"
	"github.com/tokdump/tokdump/token"
)

// A Row is a line of a view, and the parts of the source that it is about.
type Row struct {
	Text  string `json:"text"`
	Tone  string `json:"tone,omitempty"` // a class of token, or "heading"
	Spans []Span `json:"spans,omitempty"`
}

func line(text string, spans []Span) Row { return Row{Text: display.String(text), Spans: spans} }

// A Question asks for one view of a program.
type Question struct {
	Program Program `json:"program"`
	View    string  `json:"view"`
	Full    bool    `json:"full"`  // the tree
	Focus   Span    `json:"focus"` // what the picture of a large tree must show
}

// Print returns what a command prints: dump --format jsonl, symbols, dump, parse or scopes.
func (an *Analyser) Print(q Question) (string, error) {
	a, err := an.analyse(q.Program)
	if err != nil {
		return "", err
	}
	var text strings.Builder
	err = a.print(&text, q)
	return text.String(), err
}

func (a *analysis) print(w io.Writer, q Question) error {
	switch found := a.Findings(); {
	case q.View == "tokens":
		return dump.JSONL().Write(w, a.Scanner())
	case q.View == "symbols":
		return listing.Symbols(w, a.Scanner(), true, listing.Options{})
	case q.View == "listing":
		return listing.Annotated(w, a.Scanner(), listing.Options{})
	case found.Unparsed != nil:
		return found.Unparsed
	case q.View == "tree":
		return tree.Text(w, a.tree(q.Full))
	case q.View != "scopes":
		return fmt.Errorf("there is no view %q", q.View)
	case !found.IsChecked:
		return errors.New(found.Unchecked)
	}
	return listing.Scopes(w, a.Unit, listing.Options{})
}

// Show returns a view's rows.
func (an *Analyser) Show(q Question) ([]Row, error) {
	a, err := an.analyse(q.Program)
	switch {
	case err != nil:
		return nil, err
	case q.View == "tokens":
		return a.tokenRows(), nil
	case q.View == "tree" && a.Findings().Unparsed == nil:
		return a.outline(a.tree(q.Full)), nil
	}
	text, err := an.Print(q)
	if err != nil {
		return nil, err
	}
	var rows []Row
	for printed := range strings.Lines(text) {
		rows = append(rows, Row{Text: strings.TrimSuffix(printed, "\n")})
	}
	switch q.View {
	case "symbols":
		a.linkSymbols(rows)
	case "listing":
		a.linkListing(rows)
	case "scopes":
		a.linkScopes(rows)
		rows = append(rows, a.typeRows()...)
	}
	return rows, nil
}

func (a *analysis) tokenRows() []Row {
	const columns = "%-8s %-11s %-7s %-18s %s"
	rows := []Row{{Text: fmt.Sprintf(columns, "place", "class", "serial", "text", "value"), Tone: "heading"}}
	file := a.Main()
	for _, t := range a.records {
		if now := a.File(t.Pos); now != file {
			file, rows = now, append(rows, Row{Text: "in " + display.String(now.Name), Tone: "heading"})
		}
		at, serial := a.Position(t.Pos), ""
		if t.Serial != 0 {
			serial = strconv.Itoa(int(t.Serial))
		}
		value, _ := a.Value(t)
		row := line(fmt.Sprintf(columns, fmt.Sprint(at.Line, ":", at.Col), t.Class(), serial, brief(a.Text(t)), brief(value)), a.at(t.Pos))
		row.Tone = t.Class().String()
		rows = append(rows, row)
	}
	return rows
}

// brief cuts a text to fit a row.
func brief(text string) string {
	first, _, hasMore := strings.Cut(text, "\n")
	if short := fmt.Sprintf("%.60s", first); hasMore || short != first {
		return short + "…"
	}
	return text
}

// linkSymbols knows a row by the serial that it starts with.
func (a *analysis) linkSymbols(rows []Row) {
	uses := map[string][]Span{}
	for _, t := range a.records {
		if serial := strconv.Itoa(int(t.Serial)); t.Serial != 0 {
			uses[serial] = append(uses[serial], a.at(t.Pos)...)
		}
	}
	for i := range rows {
		rows[i].Spans = uses[firstWord(rows[i].Text)]
	}
}

func firstWord(text string) string {
	word, _, _ := strings.Cut(strings.TrimLeft(text, " "), " ")
	return word
}

// linkListing relies on the listing's having a row for each token, in order, that starts with line:col.
func (a *analysis) linkListing(rows []Row) {
	tokens := a.Tokens()
	for i := range rows {
		switch word := firstWord(rows[i].Text); {
		case word == "|" && strings.Contains(rows[i].Text, " error: "):
			rows[i].Tone = token.ClassError.String()
		case i == 0 || !strings.Contains(word, ":"):
			rows[i].Tone = "heading"
		case len(tokens) > 0:
			rows[i].Spans, rows[i].Tone = a.at(tokens[0].Pos), tokens[0].Class().String()
			tokens = tokens[1:]
		}
	}
}

var declarationRow = regexp.MustCompile(`^ *(\d+) +\d+  (?:│ )*(\S+)`)

// linkScopes knows a row by its line and name. Its spans are the declaration, and then the uses.
func (a *analysis) linkScopes(rows []Row) {
	declared := map[[2]string][][]Span{}
	for _, d := range a.Declarations() {
		key := [2]string{strconv.Itoa(a.Position(d.Pos).Line), fmt.Sprintf("%.32s", d.Name)}
		declared[key] = append(declared[key], append(a.at(d.Pos), a.at(d.Uses...)...))
	}
	for i := range rows {
		if cells := declarationRow.FindStringSubmatch(rows[i].Text); cells != nil {
			if key := [2]string(cells[1:]); len(declared[key]) > 0 {
				rows[i].Spans, declared[key] = declared[key][0], declared[key][1:]
			}
		}
	}
}
