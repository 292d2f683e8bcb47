package scope_test

import (
	"fmt"

	"github.com/tokdump/tokdump/symtab/scope"
)

func ExampleTable() {
	const x, y = 12, 13 // serials, as a scanner gives them
	var names scope.Table
	names.Open("main")
	names.Declare(&scope.Declaration{Serial: x, Name: "x", Kind: scope.Constant})
	names.Open("p")
	names.Declare(&scope.Declaration{Serial: x, Name: "x", Kind: scope.Variable})
	names.Declare(&scope.Declaration{Serial: y, Name: "y", Kind: scope.Variable})
	fmt.Println("y again:", names.Declare(&scope.Declaration{Serial: y}).Kind)
	for d := range names.Visible() {
		fmt.Println(d.Name, d.Kind, d.Block.Path(), d.Block.Level)
	}
	names.Close()
	fmt.Println(names.Lookup(x).Kind, names.Lookup(y), len(names.All()))
	// Output:
	// y again: variable
	// y variable main.p 1
	// x variable main.p 1
	// constant <nil> 3
}
