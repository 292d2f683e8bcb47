package lexspec

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/tokdump/tokdump/scan/automata"
	"github.com/tokdump/tokdump/scan/lexspec/internal/action"
	"github.com/tokdump/tokdump/token"
)

// maxConditions keeps a specification's start states within reason.
const maxConditions = 1000

// A parser reads the definitions and the rules, and gathers the C.
type parser struct {
	*Spec
	text     string
	at       int
	notation automata.Notation
	code     strings.Builder // the C of the first section
	prologue strings.Builder // and that before the first rule
	actions  []writtenAction
	scopes   [][]int // the conditions of the open <A>{ ... }
	sharing  []*rule // rules whose action is "|"
	options  options
	err      error

	counted, lines int // there are so many line ends before that offset
}

func parse(s *Spec, text string) error {
	p := &parser{Spec: s, text: text, notation: automata.Notation{Definitions: map[string]string{}}}
	p.refuseOtherTools()
	p.definitions()
	start := p.at
	if p.ruleSection(); p.err != nil {
		return p.err
	}
	p.restOfLine()
	p.compileActions(start)
	return nil
}

func (p *parser) position(offset int) token.Position {
	if offset < p.counted {
		p.counted, p.lines = 0, 0
	}
	p.counted, p.lines = offset, p.lines+strings.Count(p.text[p.counted:offset], "\n")
	start := strings.LastIndexByte(p.text[:offset], '\n') + 1
	return token.Position{File: p.file, Line: p.lines + 1, Col: utf8.RuneCountInString(p.text[start:offset]) + 1}
}

// fail keeps the first error, and ends the parse.
func (p *parser) fail(offset int, message string) {
	if p.err == nil {
		p.err = Problem{p.position(offset), message}
	}
	p.at = len(p.text)
}

func (p *parser) warn(offset int, message string) {
	p.Warnings = append(p.Warnings, Problem{p.position(offset), message})
}

func (p *parser) accept(prefix string) bool {
	found := strings.HasPrefix(p.text[p.at:], prefix)
	if found {
		p.at += len(prefix)
	}
	return found
}

func (p *parser) skipBlanks() bool {
	start := p.at
	p.at = len(p.text) - len(strings.TrimLeft(p.text[p.at:], " \t"))
	return p.at > start
}

// restOfLine returns the text up to the line's end, and passes over both.
func (p *parser) restOfLine() string {
	line, _, _ := strings.Cut(p.text[p.at:], "\n")
	p.at = min(p.at+len(line)+1, len(p.text))
	return line
}

// block returns the text up to a closer, and passes over the rest of its line.
func (p *parser) block(start int, closer string) string {
	inside, _, found := strings.Cut(p.text[p.at:], closer)
	if !found {
		p.fail(start, "this is never closed by "+strings.TrimSpace(closer))
		return ""
	}
	p.at += len(inside) + len(closer)
	p.restOfLine()
	return inside
}

// codeBlock is block for the C after a "%{". A "%}" in a comment or string does not end that.
func (p *parser) codeBlock(start int) string {
	end := action.EndOfBlock(p.text[p.at:])
	if end < 0 {
		return p.block(start, "%}") + "\n"
	}
	code := p.text[p.at : p.at+end]
	p.at += end
	p.restOfLine()
	return code + "\n"
}

// braced returns the C up to the first line end outside braces.
func (p *parser) braced(start int) (code string) {
	length, isClosed := action.Cut(p.text[p.at:])
	if code, p.at = p.text[p.at:p.at+length], p.at+length; !isClosed {
		p.fail(start, "this action lacks a closing }")
	}
	return code
}

func (p *parser) definitions() {
	for !p.accept("%%") {
		start := p.at
		switch isIndented := p.skipBlanks(); {
		case p.at == len(p.text):
			p.fail(p.at, "the line %% that starts the rules is missing")
			return
		case p.accept("%{"):
			p.code.WriteString(p.codeBlock(start))
		case p.accept("%top"):
			p.code.WriteString(strings.Replace(p.braced(start), "{", "", 1) + "\n")
		case p.accept("/*"):
			p.block(start, "*/")
		case isIndented || p.text[p.at] == '\n' || strings.HasPrefix(p.text[p.at:], "//"):
			p.code.WriteString(p.restOfLine() + "\n")
		case p.accept("%"):
			p.declaration(start)
		default:
			p.definition(start)
		}
	}
	p.restOfLine()
}

var identifier = lazily(`^[A-Za-z_][\w-]*`)

func (p *parser) definition(start int) {
	line := p.restOfLine()
	name := identifier().FindString(line)
	switch pattern := strings.TrimSpace(line[len(name):]); {
	case name == "" || pattern == "":
		p.fail(start, "a definition is a name, a blank and a pattern; C goes between %{ and %}")
	case p.notation.Definitions[name] != "":
		p.fail(start, name+" is defined twice")
	default:
		p.notation.Definitions[name] = pattern
	}
}

func (p *parser) declaration(start int) {
	line, _, _ := strings.Cut(p.restOfLine(), "/*")
	words := append(strings.Fields(strings.ReplaceAll(line, ",", " ")), "")
	switch keyword, operands := strings.ToLower(strings.TrimRight(words[0], "0123456789")), words[min(1, len(words)-1):len(words)-1]; keyword {
	case "s", "start", "state", "states", "x", "xstate":
		for _, name := range operands {
			if p.conditionNamed(name) >= 0 || len(p.conditions) == maxConditions {
				p.fail(start, "the start condition "+name+" is declared twice, or is past the limit of 1,000")
				return
			}
			p.conditions = append(p.conditions, condition{name: name, exclusive: keyword[0] == 'x'})
		}
	case "option":
		p.readOptions(line)
	case "array", "pointer", "a", "e", "k", "n", "o", "p": // the sizes of the old lex's tables
	default:
		p.refuseDeclaration(start, words[0])
	}
}

func (s *Spec) conditionNamed(name string) int {
	return slices.IndexFunc(s.conditions, func(c condition) bool { return c.name == name })
}

func (p *parser) ruleSection() {
	for p.at < len(p.text) && !strings.HasPrefix(p.text[p.at:], "%%") {
		isIndented := p.skipBlanks()
		switch start := p.at; {
		case p.accept("%{"):
			p.looseCode(start, p.codeBlock(start))
		case p.accept("/*"):
			p.block(start, "*/")
		case p.at == len(p.text) || p.text[p.at] == '\n':
			p.restOfLine()
		case isIndented && len(p.scopes) == 0 && !p.isIndentedRule():
			p.looseCode(start, p.restOfLine()+"\n")
		case len(p.scopes) > 0 && p.accept("}"):
			p.scopes = p.scopes[:len(p.scopes)-1]
			p.restOfLine()
		default:
			p.rule(start)
		}
	}
	switch {
	case len(p.scopes) > 0:
		p.fail(p.at, "the scope of a start condition is never closed by }")
	case len(p.sharing) > 0:
		p.fail(p.at, "the last rule has the action |, but no rule follows to share one with")
	}
}

// isIndentedRule reports whether an indented line is a rule, as it is to flex once there has been one.
func (p *parser) isIndentedRule() bool {
	if len(p.actions)+len(p.sharing) == 0 {
		return false
	}
	_, err := p.notation.ParseRule(p.text[p.at:])
	return err == nil || p.text[p.at] == '<'
}

// looseCode takes C that belongs to no rule. After the first rule, flex would never run it.
func (p *parser) looseCode(start int, code string) {
	if len(p.actions)+len(p.sharing) == 0 {
		p.prologue.WriteString(code)
	} else if strings.Contains(code, "return") && !action.IsBlank(code) {
		p.warn(start, "this code belongs to no rule, so it is ignored; an action must start on the line of its pattern")
	}
}

func (p *parser) rule(start int) {
	named := p.conditionList()
	if named != nil && p.acceptScope() {
		p.scopes = append(p.scopes, named)
		return
	}
	r := &rule{line: p.position(start).Line, conditions: slices.Concat(slices.Concat(p.scopes...), named)}
	if p.accept("<<EOF>>") {
		p.addEOFRule(r, start)
	} else {
		p.addPatternRule(r)
	}
	r.text = p.text[start:p.at]
	p.ruleAction(r, start)
}

// acceptScope passes over the { of a scope, which may be on a later line. Only a
// comment can follow it.
func (p *parser) acceptScope() bool {
	rest, found := strings.CutPrefix(strings.TrimLeft(p.text[p.at:], " \t\n"), "{")
	line, _, _ := strings.Cut(rest, "\n")
	switch line = strings.TrimSpace(line); {
	case found && strings.HasPrefix(line, "/*"): // it may span lines, so ruleSection reads it
		p.at = len(p.text) - len(rest)
	case found && (line == "" || strings.HasPrefix(line, "//")):
		p.at = len(p.text) - len(rest)
		p.restOfLine()
	default:
		return false
	}
	return true
}

// conditionList reads <A,B> or <*>, if there is one.
func (p *parser) conditionList() (list []int) {
	start := p.at
	if strings.HasPrefix(p.text[p.at:], "<<EOF>>") || !p.accept("<") {
		return nil
	}
	line, _, _ := strings.Cut(p.text[p.at:], "\n")
	names, _, closed := strings.Cut(line, ">")
	for name := range strings.SplitSeq(names, ",") {
		switch c := p.conditionNamed(strings.TrimSpace(name)); {
		case closed && name == "*":
			for i := range p.conditions {
				list = append(list, i)
			}
		case closed && c >= 0:
			list = append(list, c)
		case closed && identifier().MatchString(name):
			p.fail(start, "the start condition "+name+" is not declared with %s or %x")
			return nil
		default:
			p.fail(start, "a < at the start of a rule begins a list of start conditions; for the character, put it in quotes")
			return nil
		}
	}
	p.at += len(names) + 1
	return list
}

// addEOFRule gives a rule without conditions to all that have none yet, exclusive ones too.
func (p *parser) addEOFRule(r *rule, start int) {
	for i := range p.conditions {
		switch c, isNamed := &p.conditions[i], slices.Contains(r.conditions, i); {
		case c.atEOF == nil && (isNamed || len(r.conditions) == 0):
			c.atEOF = r
		case isNamed && len(c.atEOF.conditions) == 0:
			p.warn(start, fmt.Sprintf("%s has an <<EOF>> rule on line %d already, so flex never obeys this one there; put the rule without conditions last", c.name, c.atEOF.line))
		}
	}
}

func (p *parser) addPatternRule(r *rule) {
	var err error
	r.RulePattern, err = p.notation.ParseRule(p.text[p.at:])
	if e, ok := errors.AsType[*automata.SyntaxError](err); ok {
		p.fail(p.at+e.Offset, e.Message)
		return
	}
	if p.options.isPOSIX || p.options.isOldLex {
		p.rereadAsLex(r)
	}
	p.at, p.options.HasAnchors = min(p.at+r.Length, len(p.text)), p.options.HasAnchors || r.AtLineStart
	if len(r.conditions) == 0 {
		for i, c := range p.conditions {
			if !c.exclusive {
				r.conditions = append(r.conditions, i)
			}
		}
	}
	p.rules = append(p.rules, r)
}

func (p *parser) ruleAction(r *rule, start int) {
	p.skipBlanks()
	p.sharing = append(p.sharing, r)
	code := ""
	switch opener := p.at; {
	case p.accept("|"):
		if !action.IsBlank(p.restOfLine()) {
			p.warn(opener, "after a blank, | is the action of the next rule, and the rest of the line is ignored; write alternatives without blanks")
		}
		return
	case p.accept("%{"):
		code = p.codeBlock(opener)
	default:
		code = p.braced(opener)
	}
	p.actions, p.sharing = append(p.actions, writtenAction{action.Text{Code: code, IsEOF: r.Head == nil}, p.sharing, start}), nil
}
