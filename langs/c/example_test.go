package c_test

import (
	"fmt"
	"log"
	"strings"

	"github.com/tokdump/tokdump/langs/c"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

const source = "void f(void) { a (*b); } typedef int a; void g(void) { a (*b); }"

// The scanner knows by itself where a name is a type.
func Example() {
	s, err := scan.Read(c.Language, "example.c", strings.NewReader(source), scan.Options{})
	if err != nil {
		log.Fatal(err)
	}
	defer s.Close()
	for t := range s.All() {
		if s.Text(t) == "a" {
			fmt.Println(s.Position(t.Pos), t.Class())
		}
	}
	// Output:
	// example.c:1:16 identifier
	// example.c:1:38 identifier
	// example.c:1:56 typename
}

// A parser that keeps its own scopes can turn the tracker off, and answer for
// the names itself. This one knows only typedefs of the form "typedef ... name;".
func Example_ownTypeNames() {
	isType := map[token.Serial]bool{}
	options := scan.Options{IsTypeName: func(name token.Serial) bool { return isType[name] }}
	s, err := scan.Read(c.Language, "example.c", strings.NewReader(source), options)
	if err != nil {
		log.Fatal(err)
	}
	defer s.Close()
	for t := s.Next(); t.Kind != token.EOF; t = s.Next() {
		switch t.Kind {
		case c.Typedef:
			for next := s.Next(); next.Kind != token.Semicolon; next = s.Next() {
				t = next
			}
			isType[t.Serial] = true
			fmt.Println("declared", s.Text(t))
		case token.TypeName:
			fmt.Println("used as a type at", s.Position(t.Pos))
		}
	}
	// Output:
	// declared a
	// used as a type at example.c:1:56
}
