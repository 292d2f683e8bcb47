package syntax_test

import (
	"fmt"
	"log"
	"strings"

	"github.com/tokdump/tokdump/langs/pl0"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/scan/syntax"
)

// PL/0's grammar, in langs/pl0/parser.go, has no code for mistakes.
func ExampleParse() {
	const source = `var n;
begin
  n = 1
  whlie n < 9 do
  begin
    n := (n + 1;
    ! n
end.
`
	s, err := scan.Read(pl0.Language, "count.pl0", strings.NewReader(source), scan.Options{})
	if err != nil {
		log.Fatal(err)
	}
	tree, err := syntax.Parse(s)
	if err != nil {
		log.Fatal(err)
	}
	for _, d := range tree.Diagnostics {
		fmt.Printf("%v: %s\n", s.Position(d.Pos), d.Message)
	}
	repaired, _ := tree.Repaired()
	fmt.Printf("%s", repaired)
	// Output:
	// count.pl0:3:5: expected ':=', not '='; write that in its place
	// count.pl0:3:8: expected ';' after '1'; add it
	// count.pl0:4:3: 'whlie' looks like a misspelling; write 'while'
	// count.pl0:6:16: expected ')' after '1'; add it
	// count.pl0:7:8: expected 'end' after 'n'; add it
	// var n;
	// begin
	//   n := 1;
	//   while n < 9 do
	//   begin
	//     n := (n + 1);
	//     ! n end
	// end.
}
