package langs_test

import (
	"context"
	"log"
	"os"
	"testing/fstest"

	"github.com/tokdump/tokdump/langs"
	"github.com/tokdump/tokdump/langs/pascal/node"
	"github.com/tokdump/tokdump/listing"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/symtab/scope"
	"github.com/tokdump/tokdump/token"
)

// follow enters each declared name into the table, and counts the uses of each.
func follow(n syntax.Ref, names *scope.Table) {
	if n.Name() == syntax.Routine || n.Name() == node.RecordType {
		names.Open("")
		defer names.Close()
	}
	switch t := n.Token(); {
	case n.Declares():
		d := &scope.Declaration{Serial: t.Serial, Name: n.Text(), Pos: n.Pos()}
		if n.Parent().Name() == node.VariableDeclaration {
			d.Kind = scope.Variable
		}
		names.Declare(d)
	case t.Kind == token.Identifier && n.Role() != role.Member:
		if d := names.Lookup(t.Serial); d != nil {
			d.Uses = append(d.Uses, n.Pos())
		}
	}
	for child := range n.Children() {
		follow(child, names)
	}
}

// A phase of your own: it finds the variables of a Pascal program that are never used.
func ExampleAnalyze() {
	files := fstest.MapFS{"a.pas": {Data: []byte("var i, n: integer; p: record n: real end;\n" +
		"procedure Count; var i, k: integer; begin for i := 1 to 3 do p.n := i end;\nbegin Count end.")}}
	u, err := langs.Analyze(context.Background(), "a.pas", scan.Options{Files: files}, syntax.Goal{})
	if err != nil {
		log.Fatal(err)
	}
	var names scope.Table
	names.Open("")
	follow(u.Root(), &names)
	for _, d := range names.All() {
		if d.Kind == scope.Variable && len(d.Uses) == 0 {
			u = u.With(token.Diagnostic{Severity: token.SeverityWarning, Pos: d.Pos, Message: d.Name + " is never used"})
		}
	}
	if err := listing.Check(os.Stdout, u.Scanner(), listing.Options{}); err != nil {
		log.Fatal(err)
	}
	// Output:
	// a.pas:1:5: warning: i is never used
	//    1 | var i, n: integer; p: record n: real end;
	//      |     ^
	// a.pas:1:8: warning: n is never used
	//    1 | var i, n: integer; p: record n: real end;
	//      |        ^
	// a.pas:2:25: warning: k is never used
	//    2 | procedure Count; var i, k: integer; begin for i := 1 to 3 do p.n := i end;
	//      |                         ^
}
