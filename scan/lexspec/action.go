package lexspec

import (
	"slices"
	"strconv"
	"strings"
)

// An action is what the C of a rule does to the scan.
type action struct {
	result result
	name   int // an index into Spec.names, if the result is named
	begin  int // the condition that it begins, or stay
}

const stay = -1

type result uint8

const (
	skip result = iota
	named
	firstCharacter // return yytext[0]
	stop           // yyterminate(), return 0
)

// cWord matches a token or comment of C, loosely.
var cWord = lazily(`^(?:(?s:/\*.*?\*/)|//.*|"(?:[^"\\\n]|(?s:\\.))*"|'(?:[^'\\\n]|\\.)+'|\w+|(?s:.))`)

// cutAction splits C into words, up to the first line end outside braces.
func cutAction(text string) (words []string, length int, closed bool) {
	for depth := 0; ; {
		word := cWord().FindString(text[length:])
		length += len(word)
		switch {
		case word == "" || word == "\n" && depth <= 0:
			return words, length, depth <= 0
		case word == "{":
			depth++
		case word == "}":
			depth--
		case strings.TrimSpace(word) == "" || strings.HasPrefix(word, "/*") || strings.HasPrefix(word, "//"):
			continue
		}
		words = append(words, word)
	}
}

var actingMacro = lazily(`#\s*define\s+(\w+)(?:.*\\\n)*.*\b(?:return|BEGIN)\b`)

func macrosThatAct(code string) (names []string) {
	for _, match := range actingMacro().FindAllStringSubmatch(code, -1) {
		names = append(names, match[1])
	}
	return names
}

// unknowable are the routines of flex and of C that change what is scanned next.
var unknowable = []string{
	"REJECT", "yyless", "yymore", "input", "yyinput", "unput", "yy_push_state", "yy_pop_state", "yyrestart",
	"yy_switch_to_buffer", "yypush_buffer_state", "yypop_buffer_state", "goto", "exit",
}

func allWords(code string) (all []string) {
	for code != "" {
		words, length, _ := cutAction(code)
		all, code = append(all, words...), code[length:]
	}
	return all
}

// functionsThatAct finds the functions that change what is scanned next, such as
// a comment() that reads on with input(). One that only exits is left out, since
// most are for running out of memory.
func functionsThatAct(code string) (names []string) {
	words, function, depth := allWords(code), "", 0
	for i, word := range words {
		isCall := i+1 < len(words) && words[i+1] == "("
		switch {
		case word == "{":
			depth++
		case word == "}":
			depth = max(depth-1, 0)
		case depth == 0 && isCall && identifier().MatchString(word) && !slices.Contains(boundaries, word):
			function = word
		case depth > 0 && function != "" && (word == "BEGIN" || isCall && word != "exit" && slices.Contains(unknowable, word)):
			names, function = append(names, function), ""
		}
	}
	return names
}

// An actionReader goes through the statements of an action. It knows only
// whether each is sure to be run.
type actionReader struct {
	action
	doubts []string

	spec     *Spec
	words    []string
	returned bool // by a statement that is sure to be run
	depth    int
	guards   int // open #if groups
}

func readAction(words []string, spec *Spec, macros []string) *actionReader {
	r := &actionReader{action: action{begin: stay}, spec: spec, words: words}
	for i, word := range words {
		isCall := word == "REJECT" || word == "goto" || i+1 < len(words) && words[i+1] == "("
		if isCall && slices.Contains(unknowable, word) || slices.Contains(macros, word) {
			r.doubt("uses " + word + ", whose effect on scanning cannot be known; it is ignored")
		}
	}
	for len(r.words) > 0 && !r.returned {
		r.statement(true)
	}
	return r
}

func (r *actionReader) doubt(text string) {
	if !slices.Contains(r.doubts, text) {
		r.doubts = append(r.doubts, text)
	}
}

func (r *actionReader) accept(word string) bool {
	found := len(r.words) > 0 && r.words[0] == word
	if found {
		r.words = r.words[1:]
	}
	return found
}

// until returns the words up to a closer outside parentheses, and passes over both.
func (r *actionReader) until(closer string) []string {
	depth := 0
	end := slices.IndexFunc(r.words, func(word string) bool {
		isEnd := word == closer && depth == 0
		depth += map[string]int{"(": 1, ")": -1}[word]
		return isEnd
	})
	if end < 0 {
		end = len(r.words)
	}
	taken := r.words[:end]
	r.words = r.words[min(end+1, len(r.words)):]
	return taken
}

func (r *actionReader) statement(isSure bool) {
	if r.depth++; r.depth > 1000 {
		r.doubt("is nested too deeply to be read")
		r.words = nil
	}
	defer func() { r.depth-- }()
	switch isSure = isSure && r.guards == 0; {
	case r.accept("#"):
		r.directive()
	case r.accept("{"):
		for len(r.words) > 0 && !r.accept("}") && !r.returned {
			r.statement(isSure)
		}
	case r.accept("if") || r.accept("while") || r.accept("for") || r.accept("switch"):
		r.accept("(")
		r.until(")")
		r.statement(false)
	case r.accept("else"):
		r.statement(false)
	case r.accept("case") || r.accept("default"):
		r.until(":")
	case r.accept("do") || r.accept("ECHO") || r.accept("}"):
	case r.accept("return"):
		r.readReturn(bare(r.until(";")), isSure)
	case r.accept("yyterminate"):
		r.until(";")
		r.readReturn([]string{"0"}, isSure)
	case r.accept("BEGIN"):
		r.readBegin(strings.Join(bare(r.until(";")), ""), isSure)
	default:
		r.other()
	}
}

func (r *actionReader) directive() {
	switch {
	case r.accept("if") || r.accept("ifdef") || r.accept("ifndef"):
		r.guards++
	case r.accept("endif"):
		r.guards = max(r.guards-1, 0)
	default:
		r.accept("else")
	}
}

// boundaries cannot be inside an expression.
var boundaries = []string{"{", "}", "#", "return", "BEGIN", "yyterminate", "if", "else", "while", "for", "switch", "case"}

// other passes over any other statement. A label, a directive or a macro call may
// have no semicolon, and must not hide what comes after it.
func (r *actionReader) other() {
	for isFirst := true; len(r.words) > 0 && !r.accept(";"); isFirst = false {
		switch {
		case r.accept("("):
			r.until(")")
		case r.words[0] == "{":
			r.statement(false)
			return
		case !isFirst && slices.Contains(boundaries, r.words[0]):
			return
		default:
			r.words = r.words[1:]
		}
	}
}

func isIntegerType(words []string) bool {
	return len(words) > 0 && !slices.ContainsFunc(words, func(word string) bool {
		return word != "int" && word != "char" && word != "unsigned"
	})
}

// bare takes off outer parentheses, and casts to int or char.
func bare(words []string) []string {
	for len(words) > 2 && (words[0] == "(" || words[1] == "(" && isIntegerType(words[:1])) {
		switch closer := slices.Index(words, ")"); {
		case words[0] != "(":
			words = words[1:]
		case closer > 0 && closer < len(words)-1 && isIntegerType(words[1:closer]):
			words = words[closer+1:]
		case words[len(words)-1] == ")" && !slices.Contains(words[1:len(words)-1], ")"):
			words = words[1 : len(words)-1]
		default:
			return words
		}
	}
	return words
}

func (r *actionReader) readBegin(name string, isSure bool) {
	condition := r.spec.conditionNamed(name)
	switch {
	case name == "0":
		condition = 0
	case condition < 0:
		r.doubt("begins " + name + ", which is no start condition; that is ignored")
		return
	}
	if isSure {
		r.begin = condition
	} else {
		r.doubt("has a conditional BEGIN; it is ignored")
	}
}

var plainName = lazily(`^-?\w+((::|\.)\w+)*$`)

// readReturn prefers a return that is sure to be run, and otherwise the first.
func (r *actionReader) readReturn(value []string, isSure bool) {
	if !isSure {
		r.doubt("has a conditional return; it is taken always to return the same token")
		if r.result != skip {
			return
		}
	}
	r.returned = isSure
	text := strings.Join(value, "")
	character, err := strconv.Unquote(text)
	switch {
	case text == "yytext[0]" || text == "*yytext":
		r.result = firstCharacter
	case text == "" || text == "0" || text == "YY_NULL":
		r.result = stop
	case err == nil && text[0] == '\'':
		r.returnName(character)
	case plainName().MatchString(text):
		r.returnName(text)
	default:
		name := likelyName(value)
		r.doubt("returns an expression, whose value cannot be known; the token is called " + name)
		r.returnName(name)
	}
}

// likelyName picks ID out of make_token(ID, yytext).
func likelyName(value []string) string {
	for _, word := range value {
		if identifier().MatchString(word) && word == strings.ToUpper(word) {
			return word
		}
	}
	return strings.Join(value, "")
}

func (r *actionReader) returnName(name string) {
	r.result, r.name = named, slices.Index(r.spec.names, name)
	if r.name < 0 {
		r.name, r.spec.names = len(r.spec.names), append(r.spec.names, name)
	}
}
