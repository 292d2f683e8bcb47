package lexspec

import (
	"bytes"
	_ "embed" // for the template
	"fmt"
	"go/format"
	gotoken "go/token"
	"strconv"
	"strings"
	"text/template"
	"unicode"

	"github.com/tokdump/tokdump/scan/automata"
	"github.com/tokdump/tokdump/scan/lexspec/internal/action"
)

//go:embed scanner.go.tmpl
var scannerTemplate string

// GenerateOptions say what Generate writes.
type GenerateOptions struct {
	Package    string // "main", the default, gets a main function that prints the tokens
	Direct     bool   // code for each state, in place of a table
	BufferSize int    // of each of the two buffers; 4096 by default
	Recovery   Recovery
}

// generated is what the template sees.
type generated struct {
	GenerateOptions
	File       string
	Conditions []generatedCondition
	Rules      []generatedRule
	States     []generatedState
	Classes    []string // "{lo, hi, class}", in order
	ASCII      string
	Width      int
}

type generatedCondition struct {
	Name   string
	Starts [2]int
	AtEOF  []string // the kinds that are returned there
}

type generatedRule struct {
	Comment, Kind, Result string
	Begin                 int
	Head, Tail            string
}

type generatedState struct {
	Number, Rule int
	Row          string
	IsStart      bool
	IsTarget     bool
	Cases        []generatedCase
}

type generatedCase struct {
	Test string
	To   int
}

// Generate returns the source of a Go scanner that needs only the standard library.
// It refuses actions whose effect varies, as that of one with a counter does.
func (s *Spec) Generate(options GenerateOptions) ([]byte, error) {
	if options.Package == "" {
		options.Package = "main"
	}
	if options.BufferSize <= 0 {
		options.BufferSize = 4096
	}
	if !gotoken.IsIdentifier(options.Package) {
		return nil, fmt.Errorf("%q cannot be the name of a Go package", options.Package)
	}
	if why := s.variesBy(); why != "" {
		return nil, fmt.Errorf("%s: %s, which a generated scanner cannot do; tokdump --spec and lexlab trace follow it", s.file, why)
	}
	g := generated{GenerateOptions: options, File: strconv.Quote(s.file), Width: len(s.table.Classes)}
	g.addRules(s)
	g.addStates(s)
	g.addClasses(s)
	var source bytes.Buffer
	if err := template.Must(template.New("").Parse(scannerTemplate)).Execute(&source, g); err != nil {
		return nil, err
	}
	return format.Source(source.Bytes())
}

func (g *generated) addRules(s *Spec) {
	for i, c := range s.conditions {
		condition := generatedCondition{Name: strconv.Quote(c.name), Starts: c.starts}
		m := s.newMatcher(nil, DeleteFirst)
		m.Condition = i
		for found, ok := m.nextAtEnd(); ok; found, ok = m.nextAtEnd() {
			if found.result == action.Named {
				condition.AtEOF = append(condition.AtEOF, s.nameOf(found))
			}
		}
		g.Conditions = append(g.Conditions, condition)
	}
	for _, r := range s.rules {
		out := generatedRule{Comment: strconv.Quote(r.String()), Result: [...]string{"skip", "named", "firstCharacter", "stop"}[r.result], Begin: r.begin}
		if r.result == action.Named {
			out.Kind = s.names[r.name]
		}
		if r.stopsAfter {
			out.Result = "last"
		}
		if r.Tail != nil {
			out.Head, out.Tail = smallDFA(r.head), smallDFA(r.reversedTail)
		}
		g.Rules = append(g.Rules, out)
	}
}

func smallDFA(t *automata.Table) string {
	var text strings.Builder
	for _, state := range t.Automaton().States {
		fmt.Fprintf(&text, "\n{%t, []span{", state.Rule != 0)
		for _, edge := range state.Edges {
			for _, r := range edge.Chars {
				fmt.Fprintf(&text, "{%s, %s, %d},", goRune(r.Lo), goRune(r.Hi), edge.To)
			}
		}
		text.WriteString("}},")
	}
	return "dfa{" + text.String() + "\n}"
}

func goRune(r rune) string {
	if r < unicode.MaxASCII {
		return strconv.QuoteRune(r)
	}
	return fmt.Sprintf("%#x", r)
}

func (g *generated) addStates(s *Spec) {
	g.States = make([]generatedState, len(s.table.Rules))
	for number, state := range s.table.Automaton().States {
		out := &g.States[number]
		out.Number, out.Rule, out.Row = number, state.Rule, numbers(s.table.Next[number*g.Width:][:g.Width])
		for _, edge := range state.Edges {
			if number != 0 { // whose edges are the selectors
				out.Cases, g.States[edge.To].IsTarget = append(out.Cases, generatedCase{goTest(edge.Chars), edge.To}), true
			}
		}
	}
	for _, start := range s.starts() {
		if start != automata.None {
			g.States[start].IsStart = true
		}
	}
}

func numbers[T int | int32](list []T) string {
	return strings.ReplaceAll(strings.Trim(fmt.Sprint(list), "[]"), " ", ", ")
}

func goTest(chars automata.Set) string {
	var tests []string
	for _, r := range chars {
		if r.Lo == r.Hi {
			tests = append(tests, "c == "+goRune(r.Lo))
		} else {
			tests = append(tests, goRune(r.Lo)+" <= c && c <= "+goRune(r.Hi))
		}
	}
	return strings.Join(tests, ", ")
}

func (g *generated) addClasses(s *Spec) {
	g.ASCII = numbers(s.ascii[:])
	for class, chars := range s.table.Classes {
		for _, r := range chars {
			if r.Hi > unicode.MaxASCII && r.Lo <= unicode.MaxRune {
				g.Classes = append(g.Classes, fmt.Sprintf("{%s, %s, %d}", goRune(r.Lo), goRune(r.Hi), class))
			}
		}
	}
}
