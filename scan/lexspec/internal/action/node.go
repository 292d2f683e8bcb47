package action

// A node is an expression or a statement.
type node struct {
	kind     nodeKind
	text     string // an operator, name or label
	kids     []*node
	value    value         // of a literal
	variable *variable     // that is read or declared
	function *function     // that is called, if the specification has it
	casts    []integerType // the innermost first

	matters bool // it can affect a token; nothing else is run
	decides bool // a test that chooses between ways which matter
	way     way  // to take if that test cannot be known
}

type nodeKind uint8

const (
	literal   nodeKind = iota // or anything that is not understood, whose value is unknown
	naming                    // text, before link finds its variable
	reading                   // variable
	unary                     // text kids[0]
	stepping                  // ++ or -- before kids[0]; text is "+" or "-", and "+=" or "-=" if it stands after
	binary                    // kids[0] text kids[1]
	assigning                 // kids[0] text= kids[1]
	choosing                  // kids[0] ? kids[1] : kids[2]
	calling                   // text(kids...); a method's text starts with ".", and its object is kids[0]
	indexing                  // kids[0][kids[1]]; also *kids[0]
	selecting                 // kids[0].text
	listing                   // {kids...}

	// The rest are statements.

	block     // {kids...}
	declaring // variable[kids[1]] = kids[0]
	branching // if (kids[0]) kids[1] else kids[2]
	looping   // for (; kids[0]; kids[2]) kids[1]; text is "do" if the body comes first
	switching // switch (kids[0]) kids[1]
	labelling // text: or case kids[0]:
	jumping   // break, continue, or goto text
	returning // return kids[0]
)

func newNode(kind nodeKind, text string, kids ...*node) *node {
	return &node{kind: kind, text: text, kids: kids}
}

func constant(v value) *node { return &node{value: v} }

func (n *node) walk(visit func(*node)) {
	visit(n)
	for _, kid := range n.kids {
		kid.walk(visit)
	}
}

// root returns the variable that an assignment to n changes, or changes what lies behind.
func (n *node) root() *variable {
	for n.kind != reading && n.kind != calling && len(n.kids) > 0 {
		n = n.kids[0]
	}
	return n.variable
}

type variable struct {
	name    string
	slot    int
	isLocal bool
	sort

	isBuffer   bool // a global string or pointer, which is followed only in its simplest uses
	isWritten  bool
	isInText   bool   // it may point into yytext
	isRelevant bool   // a token may depend on it
	doubt      string // the unknown thing that its value may come from
}

// A sort is what a declaration says of a variable.
type sort struct {
	integer     integerType // its own type, or that of its elements
	isOpaque    bool        // its value is never followed: a global buffer, an object
	isChar      bool
	isString    bool // C++'s
	isArray     bool
	isContainer bool // see container.go
	isReference bool
}

// A function is one of the specification's, or an action.
type function struct {
	parameters []*variable
	defaults   map[int]*node // by parameter
	result     integerType
	locals     int
	body       *node
	isAction   bool

	hasEffect bool   // on the scan, or on a relevant global
	isNeeded  bool   // its result is
	needsText bool   // a token may depend on yytext in it, in a caller or in a callee
	doubt     string // as for a variable
}

// reach visits the nodes that matter, in the function and in those that it calls.
func (f *function) reach(visit func(n *node, in *function)) {
	f.reachWhere(func(n *node) bool { return n.matters }, visit)
}

func (f *function) reachWhere(isWanted func(*node) bool, visit func(n *node, in *function)) {
	seen := map[*function]bool{f: true}
	for queue := []*function{f}; len(queue) > 0; queue = queue[1:] {
		queue[0].body.walk(func(n *node) {
			if !isWanted(n) {
				return
			}
			if visit(n, queue[0]); n.function != nil && !seen[n.function] {
				seen[n.function], queue = true, append(queue, n.function)
			}
		})
	}
}

// returns counts the statements that give a token, which "return 0" does not.
func (f *function) returns() (count int) {
	f.body.walk(func(n *node) {
		if n.kind == returning && (!isNumeral(n.kids[0]) || n.kids[0].value.n != 0) {
			count++
		}
	})
	return count
}
