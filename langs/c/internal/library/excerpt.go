package library

import (
	"iter"
	"slices"
	"strings"
)

// A Name is one that a header declares.
type Name struct {
	Text       string
	IsFunction bool
}

// Names yields those that a header's Declarations have, in order.
func Names(header string) iter.Seq[Name] {
	return func(yield func(Name) bool) {
		for declaration := range declarationsIn(Declarations(header)) {
			if !yield(nameIn(declaration)) {
				return
			}
		}
	}
}

// TypeNames yields the typedef names and tags whose types are known.
func TypeNames() iter.Seq[Name] { return Names(pseudoHeader) }

// Excerpt returns a C text that declares the names which a program has, as far as its headers
// know them, after the types that they need. To parse no more than that keeps a check quick.
func Excerpt(headers []string, isInProgram func(name string) bool) string {
	var text strings.Builder
	for _, header := range headers {
		for declaration := range declarationsIn(Declarations(header)) {
			if isInProgram(nameIn(declaration).Text) {
				text.WriteString(declaration)
			}
		}
	}
	excerpt := text.String()
	types := slices.Collect(declarationsIn(Declarations(pseudoHeader)))
	for _, declaration := range slices.Backward(types) { // a type needs only those before it
		if name := nameIn(declaration).Text; isInProgram(name) || strings.Contains(excerpt, name) {
			excerpt = declaration + excerpt
		}
	}
	return excerpt
}

// declarationsIn yields each with its line end. Only a structure takes several lines.
func declarationsIn(text string) iter.Seq[string] {
	return func(yield func(string) bool) {
		start, end := 0, 0
		for line := range strings.Lines(text) {
			switch end += len(line); {
			case line[0] == '#' || line[0] == '/':
				start = end
			case line[0] != '\t' && strings.HasSuffix(line, ";\n"):
				if !yield(text[start:end]) {
					return
				}
				start = end
			}
		}
	}
}

// nameIn finds the tag of a structure, or else the first word that stands right before "(" or ";".
func nameIn(declaration string) Name {
	if head, members, found := strings.Cut(declaration, " {\n"); found {
		if tag, isTagged := strings.CutPrefix(head, "struct "); isTagged {
			return Name{Text: tag}
		}
		_, declaration, _ = strings.Cut(members, "}")
	}
	start := 0
	for i := range len(declaration) {
		switch b := declaration[i]; {
		case (b == '(' || b == ';') && start < i:
			return Name{declaration[start:i], b == '('}
		case b == ' ' || b == '*' || b == '(':
			start = i + 1
		}
	}
	return Name{}
}
