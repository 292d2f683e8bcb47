package grade

import (
	"errors"
	"fmt"
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"
)

// windowsPath matches the start of a word such as C:\x, .\x, \\host\x or bin\x.
const windowsPath = `^([\w-]+=)?"?([A-Za-z]:[\\/]|\.\.?\\|\\\\\w|\pL[\pL\pN_.'-]*\\\pL)`

// SplitCommand splits a command into words, obeying quotes as a shell does. A
// backslash escapes only a quote or a blank, so Windows paths need no doubling.
func SplitCommand(command string) (words []string, err error) {
	isPath := regexp.MustCompile(windowsPath).MatchString
	for err == nil {
		if command = strings.TrimLeft(command, blanks); command == "" {
			break
		}
		var word string
		word, command, err = cutWord(command, isPath(command))
		words = append(words, word)
	}
	switch {
	case err != nil:
		return nil, err
	case len(words) == 0:
		return nil, errors.New("the command is empty")
	}
	return words, nil
}

const blanks = " \t\n"

// cutWord takes the first word from a command. In a Windows path, the apostrophe
// of O'Brien opens nothing, and the backslash that ends "C:\dir\" escapes nothing.
func cutWord(command string, isPath bool) (word, rest string, err error) {
	var text []byte
	quote := byte(0)
	for i := 0; i < len(command); i++ {
		switch c, after := command[i], command[i+1:]; {
		case c == '\\' && isPath && quote == '"' && (after == `"` || strings.HasPrefix(after, `" `)):
			text = append(text, c)
		case c == '\\' && quote != '\'' && after != "" && isEscapable(after[0], quote):
			i++
			text = append(text, after[0])
		case quote != 0 && c == quote:
			quote = 0
		case quote == 0 && (c == '"' || c == '\'' && (!isPath || !endsInName(command[:i]))):
			quote = c
		case quote == 0 && strings.IndexByte(blanks, c) >= 0:
			return string(text), after, nil
		default:
			text = append(text, c)
		}
	}
	if quote != 0 {
		return "", "", fmt.Errorf("the command lacks a closing %c", quote)
	}
	return string(text), "", nil
}

func isEscapable(c, quote byte) bool { return c == '"' || quote == 0 && (c == '\'' || c == ' ') }

func endsInName(text string) bool {
	last, _ := utf8.DecodeLastRuneInString(text)
	return unicode.IsLetter(last) || unicode.IsDigit(last)
}
