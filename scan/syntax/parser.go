package syntax

import (
	"context"
	"math"
	"regexp"
	"slices"

	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

// A Parser is a cursor over a file's tokens, on which a grammar is written.
type Parser struct {
	*input
	ctx           context.Context
	grammar       *Grammar
	start         func(*Parser)
	isChecked     bool
	kinds         []token.Kind // of the tokens, as the grammar sees them
	stream        []item       // the same with the repairs so far; nil before the first mistake
	repairs       []repair
	steps, budget int // taken in all passes, and the most that may be

	vocabulary []token.Kind              // that a repair may add
	reserved   map[string]token.Kind     // the words among them
	patterns   map[string]*regexp.Regexp // of the slips

	pass
	progress
	builder
	bookmarks
	macroClues
	referee
}

// An item is a token of the stream.
type item struct {
	kind   token.Kind
	repair uint16 // for an inserted token, the number of its repair, from 1
	index  int32  // into tokens; for an inserted one, of the token after it
}

// unrecorded is the number of an edit that is no repair: a trial's, or the reading of a macro.
const unrecorded = math.MaxUint16

// A pass says how the grammar is to be run once.
type pass struct {
	trial   [2]edit // made to the stream for this pass alone; in order
	horizon int     // where to halt, content
	// skipsTo lets lists jump over items that have seen no token from here on.
	skipsTo                 int
	isFinal, builds, weighs bool
}

// stepsToRestart is what it costs a trial to come down to the edit.
const stepsToRestart = 40

const never = math.MaxInt / 2

// progress is how far a pass has come.
type progress struct {
	kind         token.Kind // of the current token; 0 once halted
	pos, peeked  int
	depth, lists int
	itemStart    int
	penalty      int // signs that the author did not mean it this way
	suspect      int // the first place where those were strong; 0 for none
	rejections   []token.Diagnostic

	hasFailed, isTooDeep bool
	isRestExplained      bool // a -D would mend all that is wrong with what was not parsed
	wanted               token.Kind
	expected             string
}

// A Mark is a place that the parser has been at.
type Mark struct{ pos, nodes int }

func newParser(ctx context.Context, g *Grammar, start func(*Parser), in *input) *Parser {
	p := &Parser{input: in, ctx: ctx, grammar: g, start: start, kinds: make([]token.Kind, len(in.tokens))}
	for i, t := range in.tokens {
		if p.kinds[i] = t.Kind; t.Kind.IsKeyword() {
			in.occurs[t.Kind] = true
		}
	}
	if g.Recast != nil {
		g.Recast(in.scanner, in.tokens, in.lexical, func(index int, kind token.Kind) { p.kinds[index] = kind })
	}
	p.endNode, p.endLevel = p.closeNode, func() { p.depth-- }
	return p
}

// parse makes one pass over the file, which is all that one without mistakes needs.
func (p *Parser) parse(wantsTree bool) {
	if wantsTree && p.nodes == nil {
		p.nodes = make([]node, 0, 2*len(p.tokens))
	}
	p.run(pass{horizon: never, isFinal: true, builds: wantsTree})
}

func (p *Parser) run(how pass) {
	p.pass, p.progress = how, progress{}
	p.steps += stepsToRestart
	p.heedContext()
	p.resetTree()
	p.seek(0)
	p.start(p)
	if !p.At(token.EOF) {
		p.Fail("the end of the file", 0)
	}
}

// heedContext halts the pass as at its horizon. Repair then finds no mistake, and ends too.
func (p *Parser) heedContext() {
	if p.ctx.Err() != nil {
		p.horizon = 0
	}
}

// at returns a token of the stream as the trial's edits leave it.
func (p *Parser) at(i int) item {
	if p.stream == nil {
		i = min(i, len(p.kinds)-1)
		return item{kind: p.kinds[i], index: int32(i)}
	}
	return p.edited(i)
}

func (p *Parser) edited(i int) item {
	for k := 0; k < len(p.trial) && !p.isFinal && i >= p.trial[k].at; k++ {
		e := &p.trial[k]
		if i < e.at+len(e.insert) {
			return item{e.insert[i-e.at], unrecorded, p.stream[e.at+e.drop].index}
		}
		i -= e.growth()
	}
	it := p.stream[min(i, len(p.stream)-1)]
	if e := &p.trial[0]; e.name != 0 && i >= e.at && p.isNamed(it, e.name) {
		it.kind = e.insert[0]
	}
	return it
}

func (p *Parser) isNamed(it item, name token.Serial) bool {
	return it.kind == token.Identifier && it.repair == 0 && p.tokens[it.index].Serial == name
}

func (p *Parser) seek(i int) {
	const stepsBetweenLooks = 4096
	if p.steps++; i%stepsBetweenLooks == stepsBetweenLooks-1 {
		p.heedContext()
	}
	if p.pos, p.kind = i, 0; i < p.horizon {
		p.kind = p.at(i).kind
	}
}

// Scanner returns the scanner that made the tokens, which knows their dialect.
func (p *Parser) Scanner() *scan.Scanner { return p.scanner }

// IsChecked reports whether the checker will follow, which knows better what is wrong with a name.
func (p *Parser) IsChecked() bool { return p.isChecked }

// Kind returns the kind of the current token. After a mistake it is 0.
func (p *Parser) Kind() token.Kind { return p.kind }

// At reports whether the current token is of one of the kinds.
func (p *Parser) At(kinds ...token.Kind) bool { return slices.Contains(kinds, p.kind) }

// Peek returns the kind of the token n after the current one; -1 is the one before.
func (p *Parser) Peek(n int) token.Kind {
	if p.kind == 0 || p.pos+n < 0 {
		return 0
	}
	p.peeked = max(p.peeked, p.pos+n)
	return p.at(p.pos + n).kind
}

// Word returns in lower case the word n tokens ahead, or "" if that is no word.
// It is for words that are special in some places, but not reserved.
func (p *Parser) Word(n int) string {
	if kind := p.Peek(n); kind.IsKeyword() {
		return p.source.KindName(kind)
	} else if !kind.IsName() || p.at(p.pos+n).repair != 0 {
		return ""
	}
	return p.word(p.tokens[p.at(p.pos+n).index])
}

// Text returns how the token n ahead is written, or "" if a repair has added it.
func (p *Parser) Text(n int) string {
	if p.Peek(n) == 0 || p.at(p.pos+n).repair != 0 {
		return ""
	}
	return p.source.Text(p.tokens[p.at(p.pos+n).index])
}

// StartsLine reports whether the token n ahead is the first of its line. It is for
// telling one mistake from another, and is too slow to ask of every token.
func (p *Parser) StartsLine(n int) bool {
	if p.Peek(n) == 0 || p.at(p.pos+n).repair != 0 {
		return false
	}
	p.findPlaces()
	return p.places[p.at(p.pos+n).index].startsLine
}

// Occurs reports whether a reserved word stands anywhere in the file.
func (p *Parser) Occurs(word token.Kind) bool { return word.IsKeyword() && p.occurs[word] }

// Next passes over the current token.
func (p *Parser) Next() {
	if p.kind == 0 || p.kind == token.EOF {
		return
	}
	if p.builds {
		p.addItem(p.at(p.pos))
	}
	p.seek(p.pos + 1)
}

// Accept passes over the current token if it is of the kind, and reports whether it was.
func (p *Parser) Accept(kind token.Kind) bool {
	if p.kind != kind {
		return false
	}
	p.Next()
	return true
}

// Expect passes over a token that must be there, and returns its place.
func (p *Parser) Expect(kind token.Kind) Mark {
	here := p.Mark()
	if !p.Accept(kind) {
		p.Fail("", kind)
	}
	return here
}

// Close is Expect for the token that ends a bracket or a block. If that is missing
// the message points to the opener, whose indentation says where it belongs.
func (p *Parser) Close(kind token.Kind, opener Mark) {
	if p.kind == kind && p.weighs {
		p.weighCloser(opener.pos)
	} else if p.kind == kind && p.isFinal {
		p.noteOpener(opener.pos)
	}
	p.Expect(kind)
}

// Fail says that the current token fits nothing. What was expected is in plain
// words, such as "a statement"; least is a token that would begin one, or 0.
func (p *Parser) Fail(expected string, least token.Kind) {
	if p.kind != 0 {
		p.kind, p.hasFailed, p.expected, p.wanted = 0, true, expected, least
	}
}

// Repeat calls item until that returns false. Write lists with it, not with a loop:
// repair skips the items that it knows to be right, and expects the items of a
// list to be indented alike.
func (p *Parser) Repeat(item func() (more bool)) {
	p.lists++
	list, outer, indent := p.skipItems(), p.itemStart, int32(-1)
	for p.kind != 0 {
		start := p.pos
		p.itemStart = start
		p.bookmark(list)
		more := item()
		if p.weighs && p.pos > start {
			indent = p.weighItem(start, indent)
		}
		if !more || p.pos == start {
			break
		}
	}
	if p.lists--; p.kind != 0 {
		p.itemStart = outer
	}
}

// Separated parses one or more items with a separator between them.
func (p *Parser) Separated(separator token.Kind, item func()) {
	p.Repeat(func() bool {
		item()
		return p.Accept(separator)
	})
}
