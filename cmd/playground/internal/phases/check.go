package phases

import (
	"fmt"

	"github.com/tokdump/tokdump/listing/display"
	"github.com/tokdump/tokdump/token"
)

const mostMistakes = 200

// Checked is what the editor shows.
type Checked struct {
	Main     string           `json:"main"`
	Language string           `json:"language"`
	Dialect  string           `json:"dialect"`
	Colours  map[string][]int `json:"colours"` // by class, where each token of the open file starts and ends
	Mistakes []Mistake        `json:"mistakes,omitempty"`
	Remarks  []string         `json:"remarks,omitempty"`
}

// A Mistake is a diagnostic.
type Mistake struct {
	Severity string `json:"severity"`
	Row
	Message string `json:"message"`
	Notes   []Row  `json:"notes,omitempty"`
	Repair  []Edit `json:"repair,omitempty"`
}

// An Edit puts a text in place of a span.
type Edit struct {
	Span Span   `json:"span"`
	Text string `json:"text"`
}

// Check returns a program's colours and mistakes.
func (an *Analyser) Check(p Program) (Checked, error) {
	a, err := an.analyse(p)
	if err != nil {
		return Checked{}, err
	}
	c := Checked{Main: a.Main().Name, Language: a.Language().Name, Dialect: a.Dialect(), Colours: a.colours(p), Remarks: a.remarks()}
	diagnostics := a.Diagnostics()
	if more := len(diagnostics) - mostMistakes; more > 0 {
		diagnostics, c.Remarks = diagnostics[:mostMistakes], append(c.Remarks, fmt.Sprint(more, " more messages are in the listing"))
	}
	for _, d := range diagnostics {
		c.Mistakes = append(c.Mistakes, a.mistake(d))
	}
	return c, nil
}

func (a *analysis) colours(p Program) map[string][]int {
	colours := map[string][]int{}
	for _, t := range a.records {
		if spans := a.at(t.Pos); t.Flags&token.FromMacro == 0 && spans != nil && p.Files[spans[0][0]].Name == p.Open {
			colours[t.Class().String()] = append(colours[t.Class().String()], spans[0][1:]...)
		}
	}
	return colours
}

func (a *analysis) remarks() (remarks []string) {
	for _, guess := range a.Guesses() {
		if guess.Doubt != "" {
			remarks = append(remarks, describe(guess))
		}
	}
	found := a.Findings()
	if found.Unparsed != nil {
		remarks = append(remarks, found.Unparsed.Error())
	}
	if found.Unchecked != "" {
		remarks = append(remarks, found.Unchecked)
	}
	return remarks
}

func (a *analysis) mistake(d token.Diagnostic) Mistake {
	m := Mistake{Severity: d.Severity.String(), Message: display.String(d.Message)}
	m.Row = line(fmt.Sprintf("%s: %s: %s [%s]", a.Position(d.Pos), d.Severity, d.Message, d.Problem), a.between(d.Pos, d.End))
	for _, n := range a.Notes(d) {
		m.Notes = append(m.Notes, line(fmt.Sprintf("%s: note: %s", a.Position(n.Pos), n.Message), a.at(n.Pos)))
	}
	for _, fix := range d.Fixes {
		spans := a.between(fix.Pos, fix.End)
		if spans == nil { // half a repair is none
			m.Repair = nil
			break
		}
		m.Repair = append(m.Repair, Edit{spans[0], fix.Text})
	}
	return m
}
