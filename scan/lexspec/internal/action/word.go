package action

import (
	"slices"
	"strings"
)

var operators = []string{
	"<<=", ">>=", "...", "->", "++", "--", "<<", ">>", "<=", ">=", "==", "!=", "&&", "||", "+=", "-=", "*=", "/=", "%=", "&=", "|=", "^=", "::", "##",
}

func isDigit(c byte) bool { return c-'0' < 10 }

func isNameByte(c byte) bool { return isDigit(c) || c|0x20-'a' < 26 || c == '_' || c >= 0x80 }

func isName(word string) bool { return word != "" && isNameByte(word[0]) && !isDigit(word[0]) }

// firstWord returns the token, comment or blank that a text starts with.
func firstWord(text string) string {
	end := 1
	switch c := text[0]; {
	case isNameByte(c):
		for end < len(text) && (isNameByte(text[end]) || isDigit(c) && text[end] == '.') {
			end++
		}
	case c == '"' || c == '\'':
		end = endOfQuoted(text)
	case strings.HasPrefix(text, "\\\n"):
		end = 2
	case strings.HasPrefix(text, "//"):
		text, _, _ = strings.Cut(text, "\n")
		return text
	case strings.HasPrefix(text, "/*"):
		if end = strings.Index(text[2:], "*/") + 4; end < 4 {
			return text
		}
	default:
		if i := slices.IndexFunc(operators, func(operator string) bool { return strings.HasPrefix(text, operator) }); i >= 0 {
			return operators[i]
		}
	}
	return text[:end]
}

// endOfQuoted returns 1 for a quote that its line does not close.
func endOfQuoted(text string) int {
	for i := 1; i < len(text) && text[i] != '\n'; i++ {
		switch text[i] {
		case '\\':
			i++
		case text[0]:
			return i + 1
		}
	}
	return 1
}

func isBlank(word string) bool {
	return word[0] <= ' ' || word == "\\\n" || strings.HasPrefix(word, "/*") || strings.HasPrefix(word, "//")
}

// Cut returns the length of the action that a text starts with: up to the first line end outside braces.
func Cut(text string) (length int, isClosed bool) {
	depth := 0
	for length < len(text) {
		word := firstWord(text[length:])
		switch length += len(word); {
		case word == "\n" && depth <= 0:
			return length, true
		case word == "{":
			depth++
		case word == "}":
			depth--
		}
	}
	return length, depth <= 0
}

// EndOfBlock returns the offset of the first "%}" outside comments and strings, or -1.
func EndOfBlock(text string) int {
	for at := 0; at < len(text); at += len(firstWord(text[at:])) {
		if strings.HasPrefix(text[at:], "%}") {
			return at
		}
	}
	return -1
}

// IsBlank reports whether code holds nothing but blanks and comments.
func IsBlank(code string) bool { return len(slices.Concat(lines(code)...)) == 0 }

// lines returns the words of each line. A macro's name and the "(" of its parameters are one word.
func lines(code string) (all [][]string) {
	var line []string
	for code != "" {
		word := firstWord(code)
		if len(line) == 2 && line[0] == "#" && line[1] == "define" && isName(word) && strings.HasPrefix(code[len(word):], "(") {
			word = code[:len(word)+1]
		}
		if code = code[len(word):]; word == "\n" {
			all, line = append(all, line), nil
		} else if !isBlank(word) {
			line = append(line, word)
		}
	}
	return append(all, line)
}

// closerOf returns the index of the bracket that closes words[open], or the number of words.
func closerOf(words []string, open int) int {
	for i, depth := open, 0; i < len(words); i++ {
		switch words[i] {
		case "(", "[", "{":
			depth++
		case ")", "]", "}":
			if depth--; depth == 0 {
				return i
			}
		}
	}
	return len(words)
}
