/* Every kind of expression and of name, for comparison with clang. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum color { RED, GREEN = 5, BLUE };
enum sign { MINUS = -1, PLUS = 1 };
typedef unsigned long Size;
typedef struct node {
	struct node *next;
	const char *name;
	union { int count; double weight; };
	unsigned flags : 3;
	short grid[2][3];
} Node;

static int total;
extern int total;
static int visit(const Node *, int (*)(int));

static int twice(int total) { return 2 * total; }

static int visit(const Node *node, int (*apply)(int))
{
	int n = 0;
again:
	for (int total = 0; total < 2; total++)
		n += apply(node->grid[total][1]) + (*apply)(node->count);
	if ((node = node->next))
		goto again;
	return n + total;
}

double conversions(char c, unsigned short s, unsigned u, long l, Size z, long long w, float f, enum color e, enum sign g)
{
	c += s << l;
	u = -c + ~s + !f + (u + l) + (z + w) + (c + u) + (e + 1) + (g + 1) + BLUE;
	l = 2147483648 + 0xFFFFFFFF + 1U + 1L + 1ULL + 'a' + sizeof c + sizeof(Node);
	f = f * 2 + 1.5f * 1.5 + 1.5L + (c ? s : f) + (c < l && u);
	return c++, (double)--s + _Generic(f, float: 1, default: 1.5) + ({ l; });
}

int main(int argc, char *argv[])
{
	Node first = {.name = "first", .count = 1}, *p = malloc(sizeof *p);
	int lengths[argc], (*row)[3] = &(int[3]){1, 2, 3};
	const char *name = argc ? first.name : argv[0];
	void *any = argc ? p : (void *)argv;

	*p = first;
	p->next = argc > 1 ? &first : 0;
	lengths[0] = strlen(name) + (p - &first) + **row + first.flags * 2 + p->weight;
	printf("%d %p\n", visit(p, &twice) + 0[lengths], any);
	free(p + 0);
	return total;
}
