package action

import (
	"slices"
	"strconv"
	"strings"
)

// mostExpanded bounds the words that macros yield in a whole specification.
const mostExpanded = 1_000_000

type macro struct {
	parameters []string
	isFunction bool
	body       []string
	isBusy     bool // it is being expanded
}

// A group is an open #if.
type group struct{ isTaken, wasTaken bool }

// preprocess obeys the directives but #include, and expands the macros.
func (p *parser) preprocess(code string) (out []string) {
	var groups []group
	var waiting []string
	for _, line := range lines(code) {
		isLive := len(groups) == 0 || groups[len(groups)-1].isTaken
		switch {
		case len(line) > 0 && line[0] == "#":
			out, waiting = p.expand(out, waiting, 0), nil
			groups = p.directive(append(line[1:], "", ""), groups, isLive)
		case isLive:
			waiting = append(waiting, line...)
		}
	}
	return p.expand(out, waiting, 0)
}

// directive is given its words after the "#", and two empty ones.
func (p *parser) directive(words []string, groups []group, isLive bool) []group {
	name, operands, last := words[0], words[1:max(len(words)-2, 1)], len(groups)-1
	switch {
	case name == "if" || name == "ifdef" || name == "ifndef":
		holds := isLive && p.holds(name, words[1], operands)
		return append(groups, group{holds, holds || !isLive})
	case last >= 0 && (name == "elif" || name == "else"):
		holds := !groups[last].wasTaken && (name == "else" || p.holds(name, "", operands))
		groups[last] = group{holds, holds || groups[last].wasTaken}
	case last >= 0 && name == "endif":
		return groups[:last]
	case isLive && name == "undef":
		delete(p.macros, words[1])
	case isLive && name == "define" && len(operands) > 0:
		p.define(operands[0], operands[1:])
	}
	return groups
}

func (p *parser) holds(directive, name string, operands []string) bool {
	if directive == "ifdef" || directive == "ifndef" {
		return (p.macros[name] != nil) == (directive == "ifdef")
	}
	var words []string
	for i := 0; i < len(operands); i++ {
		word := operands[i]
		if word == "defined" {
			rest := operands[i+1:]
			at := slices.IndexFunc(rest, isName)
			word, i = strconv.Itoa(int(truth(at >= 0 && p.macros[rest[at]] != nil).n)), i+1+2*max(at, 0)
		}
		words = append(words, word)
	}
	v := p.constantOf(p.expand(nil, words, 0))
	return v.isNumber() && v.n != 0
}

func (p *parser) define(name string, body []string) {
	m := &macro{body: body}
	if name, m.isFunction = strings.CutSuffix(name, "("); m.isFunction {
		end := slices.Index(append(slices.Clip(body), ")"), ")")
		m.parameters = slices.DeleteFunc(slices.Clone(body[:end]), func(word string) bool { return word == "," })
		m.body = body[min(end+1, len(body)):]
	} else if isConstant(body) { // so that "return IF" keeps its name
		p.constants[name] = p.constantOf(p.expand(nil, body, 0)).named(name)
		m.body = []string{name}
	}
	p.macros[name] = m
}

// isConstant reports whether a macro's body is made of numbers, and of names in capitals.
func isConstant(body []string) bool {
	return len(body) > 0 && !slices.ContainsFunc(body, func(word string) bool {
		return isName(word) && (word != strings.ToUpper(word) || len(body) == 1 || slices.Contains(flexWords, word)) ||
			word[0] == '"' || strings.ContainsAny(word, ";{=") && word[0] != '\'' || word == "++" || word == "--"
	})
}

var flexWords = []string{"BEGIN", "ECHO", "REJECT", "YY_START", "YYSTATE"}

func (p *parser) ifDefined(name string) string {
	if p.macros[name] == nil {
		return ""
	}
	return name + ";"
}

func (p *parser) expand(out, words []string, depth int) []string {
	for i := 0; i < len(words); i++ {
		m := p.macros[words[i]]
		if m == nil || m.isBusy || m.isFunction && (i+1 == len(words) || words[i+1] != "(") {
			out = append(out, words[i])
			continue
		}
		if depth > mostNested || p.expanded > mostExpanded {
			p.doubt("has macros that expand too far to be read")
			return out
		}
		body := m.body
		if m.isFunction {
			end := closerOf(words, i+1)
			body, i = p.substitute(m, words[i+2:end], depth), end
		}
		m.isBusy, p.expanded = true, p.expanded+len(body)+1
		out = p.expand(out, body, depth+1)
		m.isBusy = false
	}
	return out
}

func (p *parser) substitute(m *macro, arguments []string, depth int) (out []string) {
	actual := m.bind(arguments)
	p.expanded += len(arguments)
	for i, word := range m.body {
		words, isParameter := actual[word]
		isPasted := i > 0 && m.body[i-1] == "##"
		switch {
		case word == "##" || word == "#" || len(out) > mostExpanded:
			continue
		case !isParameter:
			words = []string{word}
		case i > 0 && m.body[i-1] == "#":
			words = []string{strconv.Quote(strings.Join(words, " "))}
		case !isPasted && (i+1 == len(m.body) || m.body[i+1] != "##"):
			words = p.expand(nil, words, depth+1)
		}
		if last := len(out) - 1; isPasted && last >= 0 && len(words) > 0 && isNameByte(out[last][0]) && isNameByte(words[0][0]) {
			out[last], words, p.expanded = out[last]+words[0], words[1:], p.expanded+len(out[last])
		}
		out = append(out, words...)
	}
	return out
}

// bind returns the words of each parameter.
func (m *macro) bind(arguments []string) map[string][]string {
	actual := map[string][]string{}
	for _, name := range m.parameters {
		end := 0
		for ; end < len(arguments) && (arguments[end] != "," || name == "..."); end++ {
			if arguments[end] == "(" {
				end = min(closerOf(arguments, end), len(arguments)-1)
			}
		}
		if name == "..." {
			name = "__VA_ARGS__"
		}
		actual[name], arguments = arguments[:end], arguments[min(end+1, len(arguments)):]
	}
	return actual
}
