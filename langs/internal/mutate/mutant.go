package main

import (
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
)

// A mutant is a file with one piece of text replaced.
type mutant struct {
	source   []byte
	place    token.Position
	old, new string

	body       extent // of the function that it is in, if any, less the braces
	hasResults bool
}

type extent struct{ start, end int }

// apply returns a part of the file, with the change made.
func (m *mutant) apply(part extent) []byte {
	return slices.Concat(m.source[part.start:m.place.Offset], []byte(m.new), m.source[m.place.Offset+len(m.old):part.end])
}

// language returns the folder whose tests should catch the mutant.
func (m *mutant) language() string {
	return strings.Join(strings.Split(filepath.ToSlash(m.place.Filename), "/")[:2], "/")
}

func (m *mutant) String() string {
	line := strings.Split(string(m.source), "\n")[m.place.Line-1]
	return fmt.Sprintf("%s: %s -> %s in: %s", m.place, m.old, m.new, strings.TrimSpace(line))
}

// otherOperator also takes a feature out of a dialect, by turning | into &^.
var otherOperator = map[token.Token]string{
	token.EQL: "!=", token.NEQ: "==", token.LSS: "<=", token.LEQ: "<", token.GTR: ">=", token.GEQ: ">",
	token.LAND: "||", token.LOR: "&&", token.ADD: "-", token.SUB: "+", token.OR: "&^",
}

func mutantsOf(path string) (all []*mutant) {
	source, err := os.ReadFile(path)
	check(err)
	positions := token.NewFileSet()
	file, err := parser.ParseFile(positions, filepath.Clean(path), source, 0)
	check(err)
	for _, declaration := range file.Decls {
		eachChange(declaration, func(at token.Pos, old, replacement string) {
			m := &mutant{source: source, place: positions.Position(at), old: old, new: replacement}
			if f, ok := declaration.(*ast.FuncDecl); ok && at > f.Body.Lbrace {
				m.body = extent{positions.Position(f.Body.Lbrace).Offset + 1, positions.Position(f.Body.Rbrace).Offset}
				m.hasResults = f.Type.Results != nil
			}
			all = append(all, m)
		})
	}
	return all
}

func eachChange(root ast.Node, yield func(at token.Pos, old, replacement string)) {
	add := func(at token.Pos, old, replacement string) {
		if replacement != "" {
			yield(at, old, replacement)
		}
	}
	ast.Inspect(root, func(node ast.Node) bool {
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
}

// otherLiteral misspells a word, or gives the next number or character. Messages,
// which have blanks in them, are left alone.
func otherLiteral(literal *ast.BasicLit) string {
	text, _ := strconv.Unquote(literal.Value)
	switch literal.Kind {
	case token.INT, token.CHAR:
		return "(" + literal.Value + " + 1)"
	case token.STRING:
		if text == "" || strings.Contains(text, " ") {
			return ""
		}
		if stem, ok := strings.CutSuffix(text, "q"); ok {
			return strconv.Quote(stem + "z")
		}
		return strconv.Quote(text[:len(text)-1] + "q")
	}
	return ""
}
