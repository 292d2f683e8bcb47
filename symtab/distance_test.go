package symtab_test

import (
	"testing"

	"github.com/tokdump/tokdump/symtab"
)

func TestDistance(t *testing.T) {
	for _, c := range []struct {
		a, b     string
		distance int
		isSwap   bool
	}{
		{"", "", 0, false}, {"begin", "begin", 0, false}, {"begn", "begin", 1, false}, {"bagin", "begin", 1, false},
		{"bgein", "begin", 1, true}, {"begni", "begin", 1, true}, {"ebgni", "begin", 2, false}, {"", "do", 2, false},
		{"stdoi", "stdlib", 2, false}, {"end", "begin", 3, false}, {"", "while", 3, false},
	} {
		for _, pair := range [][2]string{{c.a, c.b}, {c.b, c.a}} {
			if distance, isSwap := symtab.Distance(pair[0], pair[1], 2), symtab.IsSwap(pair[0], pair[1]); distance != c.distance || isSwap != c.isSwap {
				t.Errorf("%q: got %d and %t, want %d and %t", pair, distance, isSwap, c.distance, c.isSwap)
			}
		}
	}
}
