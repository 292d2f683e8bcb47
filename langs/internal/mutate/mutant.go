package main

import (
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"os"
	"slices"
	"strconv"
	"strings"
)

// A mutant is a file with one piece of text replaced.
type mutant struct {
	source   []byte
	place    token.Position
	old, new string
}

func (m mutant) apply() []byte {
	return slices.Concat(m.source[:m.place.Offset], []byte(m.new), m.source[m.place.Offset+len(m.old):])
}

func (m mutant) String() string {
	line := strings.Split(string(m.source), "\n")[m.place.Line-1]
	return fmt.Sprintf("%s: %s -> %s in: %s", m.place, m.old, m.new, strings.TrimSpace(line))
}

// otherOperator also takes a feature out of a dialect, by turning | into &^.
var otherOperator = map[token.Token]string{
	token.EQL: "!=", token.NEQ: "==", token.LSS: "<=", token.LEQ: "<", token.GTR: ">=", token.GEQ: ">",
	token.LAND: "||", token.LOR: "&&", token.ADD: "-", token.SUB: "+", token.OR: "&^",
}

func mutantsOf(path string) (all []mutant) {
	source, err := os.ReadFile(path)
	check(err)
	positions := token.NewFileSet()
	file, err := parser.ParseFile(positions, path, source, 0)
	check(err)
	add := func(at token.Pos, old, replacement string) {
		if replacement != "" {
			all = append(all, mutant{source, positions.Position(at), old, replacement})
		}
	}
	ast.Inspect(file, func(node ast.Node) bool {
		switch n := node.(type) {
		case *ast.BinaryExpr:
			add(n.OpPos, n.Op.String(), otherOperator[n.Op])
		case *ast.UnaryExpr:
			add(n.OpPos, n.Op.String(), map[token.Token]string{token.NOT: " "}[n.Op])
		case *ast.Ident:
			add(n.Pos(), n.Name, map[string]string{"true": "false", "false": "true"}[n.Name])
		case *ast.BasicLit:
			add(n.Pos(), n.Value, otherLiteral(n))
		case *ast.ArrayType, *ast.ImportSpec: // sizes of buffers, and paths
			return false
		}
		return true
	})
	return all
}

// otherLiteral misspells a word, or gives the next number or character. Messages,
// which have blanks in them, are left alone.
func otherLiteral(literal *ast.BasicLit) string {
	text, _ := strconv.Unquote(literal.Value)
	switch literal.Kind {
	case token.INT, token.CHAR:
		return "(" + literal.Value + " + 1)"
	case token.STRING:
		if text != "" && !strings.Contains(text, " ") {
			return strconv.Quote(text[:len(text)-1] + "q")
		}
	}
	return ""
}
