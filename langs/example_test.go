package langs_test

import (
	"context"
	"fmt"
	"log"
	"strconv"
	"strings"
	"testing/fstest"

	"github.com/tokdump/tokdump/langs"
	"github.com/tokdump/tokdump/langs/pascal"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/token"
)

// A parser evaluates Pascal's constant declarations by recursive descent:
//
//	constants  = "const" { name "=" expression ";" }
//	expression = term { "+" term }
//	term       = factor { ( "*" | "div" ) factor }
//	factor     = integer | name | "(" expression ")"
type parser struct {
	*scan.Scanner
	ahead  token.Token
	values map[token.Serial]int // a serial is the same however the name is spelled
}

func (p *parser) take() token.Token {
	taken := p.ahead
	p.ahead = p.Next()
	return taken
}

func (p *parser) accept(kind token.Kind) bool { return p.ahead.Kind == kind && p.take().Kind == kind }

func (p *parser) expect(kind token.Kind) token.Token {
	if p.ahead.Kind != kind {
		log.Fatalf("%v: expected %s, found %q", p.Position(p.ahead.Pos), p.KindName(kind), p.Text(p.ahead))
	}
	return p.take()
}

func (p *parser) constants() {
	for p.expect(pascal.Const); p.ahead.Kind != token.EOF; p.expect(token.Semicolon) {
		name := p.expect(token.Identifier)
		p.expect(token.Equal)
		p.values[name.Serial] = p.expression()
		fmt.Println(p.Text(name), "is", p.values[name.Serial])
	}
}

func (p *parser) expression() int {
	sum := p.term()
	for p.accept(token.Plus) {
		sum += p.term()
	}
	return sum
}

func (p *parser) term() int {
	for product := p.factor(); ; {
		switch {
		case p.accept(token.Star):
			product *= p.factor()
		case p.accept(pascal.Div):
			product /= p.factor()
		default:
			return product
		}
	}
}

func (p *parser) factor() int {
	switch {
	case p.ahead.Kind == token.Identifier:
		return p.values[p.take().Serial]
	case p.accept(token.LParen):
		defer p.expect(token.RParen)
		return p.expression()
	}
	decimal, _ := p.Value(p.expect(token.Integer))
	n, _ := strconv.Atoi(decimal)
	return n
}

func Example_parser() {
	source := "const Width = $10; { hexadecimal } Area = (WIDTH + 4) * width DIV 2;"
	s, err := langs.Read("area.pas", strings.NewReader(source), scan.Options{})
	if err != nil {
		log.Fatal(err)
	}
	p := parser{Scanner: s, ahead: s.Next(), values: map[token.Serial]int{}}
	p.constants()
	// Output:
	// Width is 16
	// Area is 160
}

func ExampleOpen() {
	s, err := langs.Open("../testdata/pascal/mistakes.pas", scan.Options{})
	if err != nil {
		log.Fatal(err)
	}
	defer s.Close()
	for s.Next().Kind != token.EOF {
	}
	for _, d := range s.Diagnostics()[:3] {
		fmt.Println(s.Position(d.Pos).Line, d.Severity, d.Problem)
	}
	// Output:
	// 4 error bad-number
	// 4 warning possible-unclosed-comment
	// 6 error illegal-character
}

// A checked unit gives a use's declaration, and an expression's type.
func ExampleAnalyze_namesAndTypes() {
	const source = `var n: real;
procedure Show(n: integer);
begin writeln(n div 2) end;
begin n := 1; Show(round(n / 2)) end.`
	options := scan.Options{Files: fstest.MapFS{"a.pas": {Data: []byte(source)}}}
	u, err := langs.Analyze(context.Background(), "a.pas", options, syntax.Goal{Semantics: true})
	if err != nil {
		log.Fatal(err)
	}
	for n := range u.Root().Walk() {
		at := u.Position(n.Pos())
		if n.Name() == syntax.Binary {
			fmt.Printf("%v: the expression is %s\n", at, u.TypeOf(n))
		}
		// A declaration from a library, such as that of round, has no position.
		if d := u.DeclarationOf(n); d != nil && d.Pos != token.NoPos && !n.Declares() {
			fmt.Printf("%v: %s is the %s of line %d\n", at, d.Name, d.Kind, u.Position(d.Pos).Line)
		}
	}
	// Output:
	// a.pas:3:15: the expression is integer
	// a.pas:3:15: n is the parameter of line 2
	// a.pas:4:7: n is the variable of line 1
	// a.pas:4:15: Show is the routine of line 2
	// a.pas:4:26: the expression is real
	// a.pas:4:26: n is the variable of line 1
}
