// Package lab answers the playground's questions about patterns, automata and Lex
// specifications. It constructs nothing itself: it reads the working that lexlab
// prints, and tells the page what each line of it means for a drawing or a text.
package lab

import (
	"errors"
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/tokdump/tokdump/cmd/internal/diagram"
	"github.com/tokdump/tokdump/cmd/internal/notation"
	"github.com/tokdump/tokdump/listing/display"
	"github.com/tokdump/tokdump/scan/automata"
)

const (
	maxDrawnStates = 150 // more are slow to lay out, and nobody could read them
	maxDrawnEdges  = 200
	maxTyped       = 500 // characters in a pattern, or in a string to walk
)

// An AutomataRequest asks for one of a pattern's automata, and a walk through it.
type AutomataRequest struct {
	Pattern  string `json:"pattern"`
	Textbook bool   `json:"textbook"` // else the notation is Lex's
	Alphabet string `json:"alphabet"` // for a textbook's Σ
	Stage    string `json:"stage"`    // nfa, dfa or min, as in lexlab
	Text     string `json:"text"`
}

// An AutomataAnswer shows how an automaton is made, and what it does with the text.
type AutomataAnswer struct {
	Advice       []string `json:"advice"`
	Construction Film     `json:"construction"`
	Walk         Film     `json:"walk"`
}

var adviser = notation.Adviser{ToTextbook: "choose that notation", ToLex: "choose that notation"}

// Automata takes a pattern as far as the stage that is asked for.
func Automata(request AutomataRequest) (AutomataAnswer, error) {
	construct, known := stages[request.Stage]
	if !known {
		return AutomataAnswer{}, fmt.Errorf("there is no stage %q; choose nfa, dfa or min", request.Stage)
	}
	nfa, err := request.nfa()
	if err != nil {
		return AutomataAnswer{}, err
	}
	film, err := construct(nfa)
	if err != nil {
		return AutomataAnswer{}, tooLargeToDraw(err)
	}
	for _, picture := range film.Pictures {
		if err := picture.checkEdges(); err != nil {
			return AutomataAnswer{}, tooLargeToDraw(err)
		}
	}
	result := film.Pictures[len(film.Pictures)-1]
	return AutomataAnswer{request.advice(), film, walk(result, request.Text)}, nil
}

func (r AutomataRequest) nfa() (*automata.Automaton, error) {
	if max(utf8.RuneCountInString(r.Pattern), utf8.RuneCountInString(r.Text)) > maxTyped {
		return nil, fmt.Errorf("a pattern or a string may have at most %d characters here; lexlab takes longer ones", maxTyped)
	}
	pattern, err := r.parse()
	if bad, ok := errors.AsType[*automata.SyntaxError](err); ok {
		return nil, fmt.Errorf("bad pattern: %w%s", err, pointAt(r.Pattern, bad.Offset))
	} else if err != nil {
		return nil, err
	}
	nfa, err := bench(nil).Thompson(pattern)
	return nfa, tooLargeToDraw(err)
}

func (r AutomataRequest) parse() (*automata.Pattern, error) {
	if r.Textbook {
		return automata.ParseTextbook(r.Pattern, notation.TextbookAlphabet(r.Alphabet))
	}
	return automata.Parse(r.Pattern)
}

func (r AutomataRequest) advice() []string {
	name := "" // Lex notation is the default, so it may not be meant
	if r.Textbook {
		name = "textbook"
	}
	return append([]string{}, adviser.Suspect(r.Pattern, name)...)
}

// pointAt returns a line with a caret under one of its bytes, to end a message.
func pointAt(line string, offset int) string {
	return fmt.Sprintf("\n  %s\n  %*s^", display.String(line), display.Advance([]byte(line[:offset]), 0), "")
}

func tooLargeToDraw(err error) error {
	if err == nil {
		return nil
	}
	return fmt.Errorf("too large to draw: %w; lexlab takes larger ones", err)
}

// A Picture is an automaton, for Graphviz. Its nodes are named by the states' numbers.
type Picture struct {
	Title string `json:"title"`
	DOT   string `json:"dot"`

	figure diagram.Figure
}

func newPicture(title string, a *automata.Automaton) Picture {
	figure := diagram.Figure{Automaton: a}
	return Picture{title, figure.DOT(), figure}
}

func (p Picture) checkEdges() error {
	if edges := strings.Count(p.DOT, " -> "); edges > maxDrawnEdges {
		return fmt.Errorf("the %s has more than %d edges", p.Title, maxDrawnEdges)
	}
	return nil
}
