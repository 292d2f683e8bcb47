package action

import (
	"bytes"
	"regexp"
	"slices"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"
)

var (
	// These are the routines of flex and C that steer a scanner.
	withOperand    = []string{"BEGIN", "yy_push_state", "yyless", "unput", "yyunput", "yy_set_bol"}
	withoutOperand = []string{"yy_pop_state", "yymore", "input", "yyinput"}
	stopping       = []string{"yyterminate", "exit", "abort", "throw", "YY_FATAL_ERROR"}
	// unfollowed are those that get a warning instead.
	unfollowed = []string{"REJECT", "yy_switch_to_buffer", "yypush_buffer_state", "yy_scan_string", "yy_scan_bytes", "yy_scan_buffer"}
)

func takesOperand(name string) bool { return slices.Contains(withOperand, name) }

func isFlexRoutine(name string) bool {
	return takesOperand(name) || slices.Contains(withoutOperand, name) || slices.Contains(stopping, name) || slices.Contains(unfollowed, name)
}

func isFlexValue(name string) bool {
	return slices.Contains(flexValues, name) || slices.Contains([]string{"YYText", "YYLeng", "yyget_text", "yyget_leng", "yy_top_state", "YY_AT_BOL"}, name)
}

func isCopy(n *node) bool {
	return n.kind == calling && n.function == nil && (n.text == "strcpy" || n.text == "strncpy" || n.text == "memcpy") && len(n.kids) > 1
}

// isComputed reports whether a function or method of the library only computes, and is followed.
func isComputed(name string) bool { return pure()[name] != nil || numberReaders[name].bits > 0 }

func isAllocation(name string) bool { return name == "malloc" || name == "calloc" || name == "realloc" }

var standard = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`^(v?(f|s|sn|as)?(printf|scanf)|f?put[sc]|putchar|f(write|read|open|close|flush)|perror|(str|mem)[a-z]+|sto[a-z]+|to_string|` +
		`ato[a-z]+|(m|c|re)alloc|free|bzero|bcopy|getenv|assert|abs|pow|min|max|count|move|make_(shared|unique|pair)|yy(_[a-z_]+|pop_buffer_state|restart|lex|wrap|[gs]et_\w+))$`)
})

// isMissing reports whether a function that the specification does not define is the student's own.
func isMissing(name string) bool {
	return isName(name) && !strings.Contains(name, "::") && !isComputed(name) && !isFlexRoutine(name) && !isFlexValue(name) && !standard().MatchString(name)
}

// library calls a function that the specification does not define.
func (m *Machine) library(n *node) value {
	var arguments []value
	for _, argument := range n.kids {
		arguments = append(arguments, m.evaluate(argument))
	}
	switch f := pure()[n.text]; {
	case isFlexValue(n.text) && n.text != "yyterminate":
		return m.flexValue(n.text)
	case isFlexRoutine(n.text):
		return m.flexRoutine(n.text, m.used(append(arguments, value{})[0]))
	case isCopy(n):
		return m.copyText(arguments[0], arguments[1], append(arguments, value{})[2])
	case isAllocation(n.text):
		return value{kind: pointer}
	case f != nil:
		arguments = append(arguments, value{kind: absent}, value{kind: absent}, value{kind: absent})
		m.steps -= (len(arguments[0].bytes) + len(arguments[1].bytes)) / 64
		return f(m.used(arguments[0]), m.used(arguments[1]), m.used(arguments[2]))
	case readsNumber(n):
		arguments = append(arguments, value{kind: absent}, value{kind: absent}, value{kind: absent})
		m.steps -= len(arguments[0].bytes) / 64
		return m.readNumber(numberReaders[n.text], arguments[0], m.used(arguments[2]))
	}
	for _, v := range arguments {
		if v.kind == firstCharacter {
			return v
		} else if v.kind == character || v.kind == symbol && v.name != strings.ToLower(v.name) {
			return value{name: v.name, isGuess: true}
		}
	}
	return value{name: n.text, isGuess: true} // as of a look-up that finds nothing
}

func (m *Machine) flexValue(name string) value {
	switch {
	case name == "ECHO" || name == "REJECT" || m.needs(name):
	case name == "YY_START" || name == "YYSTATE":
		return number(int64(m.Condition))
	case name == "YY_AT_BOL":
		return truth(!m.IsMidLine)
	case name == "yy_top_state":
		if len(m.stack) > 0 {
			return number(int64(m.stack[len(m.stack)-1]))
		}
	case strings.HasSuffix(name, "eng"):
		return number(int64(m.End - m.Start))
	default:
		if m.text == nil {
			m.text = append(slices.Clone(m.Text[m.Start:m.End]), 0)
		}
		return value{kind: pointer, bytes: m.text}
	}
	return value{}
}

func (m *Machine) flexRoutine(name string, operand value) value {
	isCondition := operand.isNumber() && operand.n >= 0 && operand.n < int64(m.conditions)
	switch {
	case slices.Contains(unfollowed, name), takesOperand(name) && !operand.isNumber():
	case slices.Contains(stopping, name):
		m.isStopped = true
	case name == "BEGIN":
		if isCondition {
			m.Condition = int(operand.n)
		}
	case m.needs(name):
	case name == "yy_push_state":
		if isCondition {
			m.stack, m.Condition, m.Changes = append(m.stack, m.Condition), int(operand.n), m.Changes+1
		}
	case name == "yy_pop_state":
		m.popCondition()
	case name == "yyless":
		m.giveBack(int(max(min(operand.n, int64(m.End-m.Start)), 0)))
	case name == "yy_set_bol":
		m.IsMidLine = operand.n == 0
	case name == "yymore":
		m.More = true
	case strings.HasSuffix(name, "input"):
		return m.input()
	default:
		m.unput(operand)
	}
	return value{}
}

func (m *Machine) popCondition() {
	if last := len(m.stack) - 1; last >= 0 {
		m.stack, m.Condition, m.Changes = m.stack[:last], m.stack[last], m.Changes+1
	} else {
		m.Remark = "pops the stack of start conditions when that is empty, at which flex would stop"
	}
}

// giveBack keeps so many bytes of the match, but does not cut a character.
func (m *Machine) giveBack(kept int) {
	for m.End = m.Start + kept; m.End < len(m.Text) && !utf8.RuneStart(m.Text[m.End]); {
		m.End++
	}
	if m.Offset = m.End; m.text != nil {
		m.text[m.End-m.Start] = 0
	}
}

func (m *Machine) input() value {
	if m.Offset == len(m.Text) {
		return value{kind: endOfInput}
	}
	if m.MoveOn(m.Offset + 1); m.Offset > m.furthest {
		m.furthest, m.steps = m.Offset, m.steps+stepsForAByte
	}
	return cUnsignedChar.convert(characterOf(m.Text[m.Offset-1:]))
}

// unput can only step back, since every token must stand somewhere in the text.
func (m *Machine) unput(c value) {
	switch {
	case c.kind == endOfInput:
	case m.Offset > m.Start && m.Text[m.Offset-1] == byte(c.n):
		m.Offset--
	default:
		m.Remark = "puts back a character that it has not just read, which is not followed"
	}
}

func (m *Machine) copyText(to, from, most value) value {
	text, isKnown := from.text()
	if _, hasRoom := to.text(); isKnown && hasRoom && !to.isConstant {
		if text = append(slices.Clip(text), 0); most.isNumber() {
			text = text[:max(min(int64(len(text)), most.n), 0)]
		}
		copy(to.bytes[to.n:], text)
	}
	m.steps -= len(text) / 64
	return to
}

// pure holds the functions and C++ methods that only compute.
var pure = sync.OnceValue(func() map[string]func(a, b, c value) value {
	return map[string]func(a, b, c value) value{
		"strlen": length, ".size": length, ".length": length, ".empty": isEmpty, ".find": position,
		"strcmp": comparison(false), "strncmp": comparison(false), "memcmp": comparison(false), ".compare": comparison(false),
		"strcasecmp": comparison(true), "strncasecmp": comparison(true), "stricmp": comparison(true), "_stricmp": comparison(true), "strcmpi": comparison(true),
		"strchr": search, "strstr": search,
		"strdup": duplicate, ".c_str": duplicate,
		"isalpha": class(unicode.IsLetter), "isdigit": class(unicode.IsDigit), "isspace": class(unicode.IsSpace),
		"isupper": class(unicode.IsUpper), "islower": class(unicode.IsLower), "isprint": class(unicode.IsPrint),
		"isalnum":  class(func(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }),
		"isxdigit": class(func(r rune) bool { return unicode.Is(unicode.ASCII_Hex_Digit, r) }),
		"ispunct":  class(func(r rune) bool { return unicode.IsPunct(r) || unicode.IsSymbol(r) }), "iscntrl": class(unicode.IsControl),
		"tolower": mapping(unicode.ToLower), "toupper": mapping(unicode.ToUpper),
	}
})

func length(s, _, _ value) value {
	if text, ok := s.text(); ok {
		return cUnsignedLong.of(int64(len(text)))
	}
	return value{n: usualLength, isGuess: true}
}

const usualLength = 5

func isEmpty(s, _, _ value) value { return compare("==", length(s, s, s), number(0)) }

// position is C++'s find.
func position(in, part, _ value) value {
	switch found := search(in, part, part); found.kind {
	case pointer:
		return cUnsignedLong.convert(operate("-", found, in))
	case integer:
		return cUnsignedLong.of(-1)
	}
	return value{n: -1, isGuess: true}
}

func comparison(foldsCase bool) func(a, b, most value) value {
	return func(a, b, most value) value {
		left, isKnown := a.text()
		right, isOtherKnown := b.text()
		if !isKnown || !isOtherKnown || most.kind != absent && (!most.isNumber() || most.n < 0) {
			return guess(true) // they differ
		}
		if most.kind != absent {
			left, right = left[:min(int64(len(left)), most.n)], right[:min(int64(len(right)), most.n)]
		}
		if foldsCase {
			left, right = bytes.ToLower(left), bytes.ToLower(right)
		}
		return number(int64(bytes.Compare(left, right)))
	}
}

func search(in, part, _ value) value {
	text, isKnown := in.text()
	wanted, isText := part.text()
	if part.isNumber() {
		text, wanted = append(slices.Clip(text), 0), []byte{byte(part.n)}
	}
	if !isKnown || !isText && !part.isNumber() {
		return value{}
	}
	if at := bytes.Index(text, wanted); at >= 0 {
		return operate("+", in, number(int64(at)))
	}
	return number(0)
}

func duplicate(s, _, _ value) value {
	if text, ok := s.text(); ok {
		return value{kind: pointer, bytes: append(slices.Clone(text), 0)}
	}
	return guess(true)
}

func class(holds func(rune) bool) func(c, _, _ value) value {
	return func(c, _, _ value) value {
		if !c.isNumber() {
			return value{}
		}
		return truth(c.n >= 0 && c.n < utf8.RuneSelf && holds(rune(c.n)))
	}
}

func mapping(to func(rune) rune) func(c, _, _ value) value {
	return func(c, _, _ value) value {
		if !c.isNumber() || c.n <= 0 || c.n >= utf8.RuneSelf {
			return c
		}
		return characterOf([]byte{byte(to(rune(c.n)))})
	}
}
