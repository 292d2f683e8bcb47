package c_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/tokdump/tokdump/scan"
)

func TestDeclarationsAndUsesAreInOrder(t *testing.T) {
	const source = `#include <stdio.h>
#define MAX(a, b) (a > b ? a : b)
enum { ROWS = 2 };
typedef struct node { int grid[ROWS][ROWS]; void (*visit)(int unlisted); struct node *next; } Node;
int count(Node *first, int (*keep)(Node *unlisted));
int count(Node *list, int (*keep)(Node *unlisted)) {
	int n = 0;
	{ again: n = MAX(n, n + 1); }
	if (keep(list)) goto again;
	return printf("%d", n);
}
int old(a) char a; { return a; }
`
	const want = `0 ROWS constant int 4:32 4:38
0 node tag struct node 4:81
1 node.grid field int[2][2]
1 node.visit field void (*)(int)
1 node.next field struct node *
0 Node type struct node 5:11 5:36 6:11 6:35
0 count routine int (Node *, int (*)(Node *)) 6:5
1 count.list parameter Node * 9:11
1 count.keep parameter int (*)(Node *) 9:6
1 count.n variable int 8:11 8:19 8:22 10:22
1 count.again label  9:23
0 old routine int ()
1 old.a parameter char 12:17 12:29
`
	u, got := check(t, source, scan.Options{}), ""
	for _, d := range u.Declarations() {
		got += fmt.Sprintf("%d %s %s %s", d.Block.Level, strings.TrimPrefix(d.Block.Path()+"."+d.Name, "."), d.Kind, d.Type)
		for _, use := range d.Uses {
			got += fmt.Sprintf(" %d:%d", u.Position(use).Line, u.Position(use).Col)
		}
		got += "\n"
	}
	if got != want {
		t.Errorf("got\n%s", got)
	}
}
