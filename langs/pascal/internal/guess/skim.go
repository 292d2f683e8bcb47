package guess

import (
	"bytes"
	"strings"

	"github.com/tokdump/tokdump/langs/pascal/internal/directive"
	"github.com/tokdump/tokdump/langs/pascal/internal/word"

	"github.com/tokdump/tokdump/langs/internal/kit"
)

// A skimmer cuts text into rough items, by rules that all dialects share. It
// serves the questions that come before scanning: which code page, which dialect?
type skimmer struct {
	text []byte
	p    int
	// nested is the closer of the last comment, if that held another opener.
	nested string
}

type itemSort uint8

const (
	theEnd itemSort = iota
	aWord
	aNumber
	aString
	aDirective // its text is what follows the '$'
	aSymbol    // any other byte
)

type item struct {
	sort itemSort
	text []byte
}

func (i item) is(text string) bool {
	return len(i.text) == len(text) && i.sort != aDirective && strings.EqualFold(string(i.text), text)
}

// isAny reports whether the item is in a list of them, parted by blanks.
func (i item) isAny(list string) bool {
	for start, end := 0, 0; end <= len(list); end++ {
		if end == len(list) || list[end] == ' ' {
			if i.is(list[start:end]) {
				return true
			}
			start = end + 1
		}
	}
	return false
}

// next passes over blanks and comments, and returns the item after them.
func (s *skimmer) next() item {
	for s.p < len(s.text) && s.text[s.p] != word.EndMark {
		start, c := s.p, s.text[s.p]
		s.p++
		switch {
		case c <= ' ':
		case c == noBreakSpace[0] && s.at(noBreakSpace[1:]):
			s.p++
		case c == '/' && s.at("/"):
			s.through("\n")
		case c == '{' || c == '(' && s.at("*"):
			if body := s.comment(c); len(body) > 0 && body[0] == '$' {
				return item{aDirective, body[1:]}
			}
		default:
			return item{s.finish(c), s.text[start:s.p]}
		}
	}
	return item{}
}

func (s *skimmer) at(text string) bool { return bytes.HasPrefix(s.text[s.p:], []byte(text)) }

// through passes over the next closer, and returns the text before it.
func (s *skimmer) through(closer string) []byte {
	body, rest, _ := bytes.Cut(s.text[s.p:], []byte(closer))
	s.p = len(s.text) - len(rest)
	return body
}

func (s *skimmer) comment(first byte) []byte {
	opener, closer := "{", "}"
	if first == '(' {
		opener, closer = "(*", "*)"
		s.p++
	}
	body := s.through(closer)
	if bytes.Contains(body, []byte(opener)) {
		s.nested = closer
	}
	return body
}

// finish passes over the rest of the item that began with c.
func (s *skimmer) finish(c byte) itemSort {
	rest := s.text[s.p:]
	switch {
	case c == '\'' || c == '"':
		for i := 0; i < len(rest) && rest[i] != '\n' && i < longestSkimmed; i++ {
			if rest[i] == c {
				s.p += i + 1
				return aString
			}
		}
	case kit.IsNameChar(c) || c >= 0x80:
		if s.p += wordLength(rest[:min(len(rest), longestSkimmed)]); kit.IsDigit(c) {
			return aNumber
		}
		return aWord
	}
	return aSymbol
}

func wordLength(text []byte) int {
	for i, c := range text {
		if c < 0x80 && !kit.IsNameChar(c) || c == noBreakSpace[0] && bytes.HasPrefix(text[i:], []byte(noBreakSpace)) {
			return i
		}
	}
	return len(text)
}

const (
	longestSkimmed = 2000 // bytes of a string or a word
	noBreakSpace   = "\u00A0"
)

// CodePage finds {$CODEPAGE}, which must come before any declaration. Without one,
// it answers "dos" if the file uses one of Turbo Pascal's units for that system.
func CodePage(text []byte) (name string, isCertain bool) {
	s, conditionals, inUses := skimmer{text: text}, 0, false
	for i, n := s.next(), 0; i.sort != theEnd && n < 200 && !i.isAny("begin implementation procedure function"); i, n = s.next(), n+1 {
		if inUses = i.is("uses") || inUses && !i.is(";"); inUses && i.isAny("crt dos graph drivers") {
			name = "dos"
		}
		if i.sort != aDirective {
			continue
		}
		switch spelled, argument := word.Cut(i.text); directive.Known(spelled) {
		case "CODEPAGE":
			return directive.CodePage(argument), conditionals == 0
		case "IF", "IFDEF", "IFNDEF", "IFOPT":
			conditionals++
		case "ENDIF", "IFEND":
			conditionals--
		}
	}
	return name, false
}

// ChangesMode reports whether text has a {$MODE} or {$MODESWITCH} directive.
func ChangesMode(text []byte) bool {
	s := skimmer{text: text}
	for i := s.next(); i.sort != theEnd; i = s.next() {
		if spelled, _ := word.Cut(i.text); i.sort == aDirective && strings.HasPrefix(directive.Known(spelled), "MODE") {
			return true
		}
	}
	return false
}

// MayUse reports whether one of some words stands in the text, other than as a member, or could be included.
func MayUse(text []byte, words []string) bool {
	s, list := skimmer{text: text}, strings.Join(words, " ")
	for last, i := (item{}), s.next(); i.sort != theEnd; last, i = i, s.next() {
		name, argument := word.Cut(i.text)
		if i.sort == aWord && !last.is(".") && i.isAny(list) || i.sort == aDirective && directive.IsInclude(directive.Known(name), argument) {
			return true
		}
	}
	return false
}
