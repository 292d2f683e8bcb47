package syntax

import (
	"slices"

	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/token"
)

// The checker sees the repaired program, which may not be the one that was meant. A repair that
// is advised casts doubt on its own line and statement. A guess casts it further: on the names that
// its declaration makes, and in turn on whatever mentions those. An item is one statement,
// declaration or heading, without the items in it.

// A doubt says which of the checker's findings are not to be trusted in some part of the tree.
type doubt uint8

const (
	ofEverything   doubt = 1 << iota
	ofBlocks             // one may begin or end elsewhere
	ofDeclarations       // one may be lost
)

// A suspicion is the doubt that the earlier phases' errors cast on a tree.
type suspicion struct {
	*Parser
	tree *fullTree

	edited, guessed map[token.Pos]bool // lines, by their starts
	items, routines []int32            // by node: the nearest around it, or else the root
	within          []doubt            // by node: of all that lies in it
	isDoubtful      []bool             // by item

	declared, dropped, doubtful map[token.Serial]bool
	isUnsure                    bool // something is guessed, or a block is changed
}

// blamesARepair returns the test for a diagnostic that an earlier error, or its repair, could have caused.
func (u *Unit) blamesARepair(p *Parser) func(token.Diagnostic) bool {
	s := newSuspicion(p, u.tree)
	if s.findLines(u.Diagnostics()); len(s.edited) == 0 {
		return func(token.Diagnostic) bool { return false }
	}
	s.findItems()
	s.spread()
	leaves := s.leavesByPos()
	return func(d token.Diagnostic) bool {
		return u.File(d.Pos) != nil && (s.edited[s.lineOf(d.Pos)] || s.explains(d, Ref{u.tree, leaves[d.Pos]}))
	}
}

func newSuspicion(p *Parser, tree *fullTree) *suspicion {
	n := len(tree.nodes)
	return &suspicion{
		Parser: p, tree: tree, edited: map[token.Pos]bool{}, guessed: map[token.Pos]bool{},
		items: make([]int32, n), routines: make([]int32, n), within: make([]doubt, n), isDoubtful: make([]bool, n),
		declared: map[token.Serial]bool{}, dropped: map[token.Serial]bool{}, doubtful: map[token.Serial]bool{},
	}
}

func (in *input) lineOf(pos token.Pos) token.Pos {
	start, _ := in.lineAround(pos)
	return start
}

func (s *suspicion) findLines(earlier []token.Diagnostic) {
	for _, d := range earlier {
		if d.Severity == token.SeverityError {
			s.edited[s.lineOf(d.Pos)] = true
		}
	}
	for _, d := range s.lexical {
		if garbles(d) {
			s.guessAt(d.Pos)
		}
	}
	for _, index := range s.guessedTokens() {
		s.guessAt(s.tokens[max(index, 0)].Pos)
	}
}

func (s *suspicion) guessAt(pos token.Pos) {
	line := s.lineOf(pos)
	s.edited[line], s.guessed[line], s.isUnsure = true, true, true
}

// guessedTokens returns the indexes of those next to which the parse may have gone astray.
func (p *Parser) guessedTokens() []int {
	all := slices.Clone(p.readAsMacros)
	for _, r := range p.repairs {
		if r.isGuess || len(r.Fixes) == 0 {
			all = append(all, r.editedAt-1, r.editedAt, r.noticedAt)
		}
	}
	if p.hasFailed {
		all = append(all, int(p.at(p.pos).index)-1)
	}
	return all
}

// findItems goes from the root down, since a node comes after its children.
func (s *suspicion) findItems() {
	root := int32(len(s.tree.nodes) - 1)
	s.items[root], s.routines[root] = root, root
	for i := root - 1; i > 0; i-- {
		n := &s.tree.nodes[i]
		s.items[i], s.routines[i] = s.items[n.parent], s.routines[n.parent]
		if n.name != "" && slices.Contains(itemRoles, n.role) {
			s.items[i] = i
		}
		if s.tree.nodes[n.parent].name == Routine {
			s.routines[i] = n.parent
		}
	}
}

var itemRoles = []string{role.Declaration, role.Heading, role.Statement, role.Body, role.Then, role.Else}

// spread follows the source, so a name is known to be doubtful before it is used.
func (s *suspicion) spread() {
	names := map[int32][]token.Serial{} // by the item that declares them
	for i := int32(1); int(i) < len(s.tree.nodes); i++ {
		n := Ref{s.tree, i}
		if n.Name() == "" {
			s.followRepair(n)
		}
		if t := n.Token(); t.Serial != 0 && t.Kind.IsName() && !t.Kind.IsKeyword() {
			s.followName(n)
		}
		if n.Declares() {
			names[s.items[i]] = append(names[s.items[i]], n.Token().Serial)
		}
		for _, name := range names[i] {
			s.declared[name], s.doubtful[name] = true, s.doubtful[name] || s.isDoubtful[i]
		}
	}
	for i := len(s.tree.nodes) - 2; i > 0; i-- {
		s.within[i] |= s.within[s.tree.nodes[i].parent]
	}
}

// followName spreads the doubt of a name to the item that mentions it.
func (s *suspicion) followName(leaf Ref) {
	name := leaf.Token().Serial
	if leaf.Parent().Name() == Error {
		s.dropped[name] = true
	}
	if s.doubtful[name] && !leaf.Declares() {
		s.isDoubtful[s.items[leaf.index]] = true
	}
}

// followRepair casts the doubt of a repair at a leaf, or of a guess on its line.
func (s *suspicion) followRepair(leaf Ref) {
	t, item := leaf.Token(), Ref{s.tree, s.items[leaf.index]}
	isGuessed := s.guessed[s.lineOf(t.Pos)]
	isDeclaration := leaf.Declares() || item.Role() == role.Declaration || item.Role() == role.Heading
	if isGuessed || leaf.Inserted() && t.Kind != token.Semicolon && !isDeclaration {
		s.isDoubtful[item.index] = true
	}
	if isGuessed && item.Role() == role.Heading && item.Parent().Name() == Routine { // it may have lost a parameter
		s.within[item.Parent().index] |= ofEverything
	}
	if isDeclaration && (isGuessed || s.mayLackNames(leaf)) {
		s.within[s.scopeOf(item)] |= ofDeclarations
	}
	if (leaf.Inserted() || leaf.Parent().Name() == Error) && s.isBlockWord([]token.Kind{t.Kind}) {
		s.within[s.routines[leaf.index]] |= ofBlocks
		s.isUnsure = true
	}
}

// mayLackNames reports whether a leaf is an added name that is declared, or an added word such
// as var, which may have had a whole line with it.
func (s *suspicion) mayLackNames(leaf Ref) bool {
	return leaf.Inserted() && (leaf.Declares() || leaf.Token().Kind.IsKeyword() && s.places[leaf.node().token].startsLine)
}

// scopeOf returns the routine, or else the root, in which the names of an item are known.
func (s *suspicion) scopeOf(item Ref) int32 {
	if item.Role() == role.Heading {
		item = item.Parent()
	}
	return s.routines[item.index]
}

func (s *suspicion) leavesByPos() map[token.Pos]int32 {
	leaves := map[token.Pos]int32{}
	for i, n := range s.tree.nodes {
		if i > 0 && n.name == "" && n.inserted == 0 {
			leaves[s.tokens[n.token].Pos] = int32(i)
		}
	}
	return leaves
}

// explains reports whether the doubt at a diagnostic's first token covers it.
func (s *suspicion) explains(d token.Diagnostic, at Ref) bool {
	here, name := s.within[at.index], at.Token().Serial
	switch {
	case here&ofEverything != 0, s.isDoubtful[s.items[at.index]]:
		return true
	case d.Severity != token.SeverityError:
		return s.isUnsure
	case d.Problem == token.Undeclared:
		isMisspelledOnce := len(d.Fixes) == 1
		return s.dropped[name] || s.declared[name] && s.isUnsure || here&ofDeclarations != 0 && !isMisspelledOnce
	}
	return here&ofBlocks != 0 && (d.Problem == token.Redeclared || d.Problem == token.Misuse)
}
