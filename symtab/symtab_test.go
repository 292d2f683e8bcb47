package symtab_test

import (
	"flag"
	"fmt"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/tokdump/tokdump/symtab"
	"github.com/tokdump/tokdump/token"
)

// Property tests repeat, unless the command line gives another seed.
func init() { _ = flag.Set("rapid.seed", "1") }

func Example() {
	table := symtab.New([]string{"begin", "end"}, symtab.FoldCase)
	for _, name := range []string{"END", "Total", "Été", "total", "éTÉ"} {
		serial := table.Intern([]byte(name), token.NoPos)
		fmt.Println(serial, table.Name(serial))
	}
	// Output:
	// 2 end
	// 3 Total
	// 4 Été
	// 3 Total
	// 4 Été
}

func TestAgreesWithAMap(t *testing.T) {
	names := rapid.StringMatching(`(aaaaaaa|aaaaaaaaaaaaaa)?[aAbB_0éÉ@\x60\x00]{0,3}`)
	rapid.Check(t, func(t *rapid.T) {
		rule := symtab.Case(rapid.Bool().Draw(t, "fold"))
		table := symtab.New([]string{"a"}, rule)
		for range 2 {
			model := map[string]token.Serial{"a": 1}
			for _, name := range rapid.SliceOfN(names, 20, 200).Draw(t, "names") {
				key := name
				if rule == symtab.FoldCase {
					key = strings.ToLower(name)
				}
				if got := table.Lookup(name); got != model[key] {
					t.Fatalf("Lookup(%q) = %d, want %d", name, got, model[key])
				}
				if model[key] == 0 {
					model[key] = token.Serial(len(model) + 1)
				}
				if got := table.Intern([]byte(name), 0); got != model[key] {
					t.Fatalf("Intern(%q) = %d, want %d", name, got, model[key])
				}
			}
			table.Reset()
		}
	})
}

func TestGrowsAndResets(t *testing.T) {
	table := symtab.New([]string{"if"}, symtab.MatchCase)
	for range 2 {
		for i := range 200_000 {
			name := strings.Repeat("n", i%100_000%40) + strconv.Itoa(i%100_000)
			if got, want := table.Intern([]byte(name), 0), token.Serial(i%100_000+2); got != want {
				t.Fatalf("%s has serial %d, want %d", name, got, want)
			}
		}
		table.Reset()
		if table.Len() != 1 || table.Lookup("if") != 1 || table.Lookup("0") != 0 {
			t.Fatal("Reset must keep the reserved words, and only those")
		}
	}
}
