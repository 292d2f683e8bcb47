// A sample submission: a scanner for ISO Pascal that prints line, column, class
// and text. It has two classic bugs, and reports no errors but stray characters.
package main

import (
	"fmt"
	"log"
	"os"
	"regexp"
	"slices"
	"strings"
)

var keywords = strings.Fields(`and array begin case const div do downto else end file for function goto if in
	label mod nil not of or packed procedure program record repeat set then to type until var while with`)

var rules = []struct{ class, pattern string }{
	{"", `\s+|(?s:(\{|\(\*).*?(\}|\*\)))`},
	{"identifier", `[a-zA-Z][a-zA-Z0-9]*`},
	{"real", `\d+(\.\d*([eE][-+]?\d+)?|[eE][-+]?\d+)`}, // bug: takes the first point of 1..10
	{"integer", `\d+`},
	{"string", `('[^'\n]*')+`},
	{"operator", `<>|<=|>=|:=|\.\.|\(\.|\.\)|[-+*/=<>\[\].,:;^()@]`},
	{"error", `.`},
}

func next(source string) (class, text string) {
	for _, rule := range rules {
		if text = regexp.MustCompile(`^(?:` + rule.pattern + `)`).FindString(source); text != "" {
			if slices.Contains(keywords, text) { // bug: BEGIN is a keyword too
				return "keyword", text
			}
			return rule.class, text
		}
	}
	return "error", source[:1]
}

func main() {
	data, err := os.ReadFile(os.Args[1])
	if err != nil {
		log.Fatal(err)
	}
	line, col := 1, 1
	for source := string(data); source != ""; {
		class, text := next(source)
		if class != "" {
			fmt.Printf("%d\t%d\t%s\t%s\n", line, col, class, strings.ReplaceAll(text, `\`, `\\`))
		}
		for _, c := range text {
			if col++; c == '\n' {
				line, col = line+1, 1
			}
		}
		source = source[len(text):]
	}
	fmt.Printf("%d\t%d\teof\t\n", line, col)
}
