package syntax

import (
	"slices"

	"github.com/tokdump/tokdump/token"
)

// Where a checker will follow, it has a say in repair. The likeliest few edits each get a tree,
// and the errors that the checker finds there count against the edit. Those that every tree has
// are the author's own, and cancel out.
const (
	mostFinalists = 8       // for one mistake
	mostChecks    = 40      // for one file, since each may read the program's other files
	mostChecked   = 200_000 // tokens, in all of those
)

// A referee is the checker, as repair consults it. The zero value is never asked.
type referee struct {
	checker    func(*Unit) Semantics
	checksLeft int
}

func newReferee(checker func(*Unit) Semantics, tokens int) referee {
	return referee{checker, min(mostChecks, mostChecked/tokens)}
}

// winner returns the cheapest candidate, once each finalist is charged for a disagreement that another
// is free of. One that is not checked may be as good as any, so it can deny the winner its lead.
func (p *Parser) winner(all []candidate) candidate {
	// An edit without a fix stands for text that only the author knows, so errors are to be expected.
	if favourite := slices.MinFunc(all, byCost); favourite.noFix || p.checksLeft < mostFinalists || p.spent() > 0.25 {
		return favourite
	}
	slices.SortStableFunc(all, byCost)
	finalists := p.judgeFinalists(all)
	fewest := slices.MinFunc(finalists, func(a, b *candidate) int { return a.disagreements - b.disagreements }).disagreements
	for _, c := range finalists {
		c.disagreements -= fewest
		c.cost = c.costWithDisagreement()
	}
	return *slices.MinFunc(finalists, func(a, b *candidate) int { return byCost(*a, *b) })
}

// costWithDisagreement charges once, since one wrong guess may bring any number of errors.
func (c *candidate) costWithDisagreement() int {
	return c.cost + disagreementCost*min(c.disagreements, 1)
}

// judgeFinalists takes the candidates cheapest first, until none could come near the best. One
// that gets less far than the favourite shows the checker too little.
func (p *Parser) judgeFinalists(all []candidate) (finalists []*candidate) {
	upTo, toBeat := all[0].reaches, never
	for i := 0; i < len(all) && all[i].cost < toBeat+clearLead && len(finalists) < mostFinalists; i++ {
		if c := &all[i]; c.reaches >= upTo {
			p.judge(c, upTo)
			finalists, toBeat = append(finalists, c), min(toBeat, c.costWithDisagreement())
		}
	}
	return finalists
}

// judge counts the errors in names and types under a candidate, as far as a place in the stream.
func (p *Parser) judge(c *candidate, upTo int) {
	for _, d := range p.checkUnder(*c, upTo) {
		if d.Severity == token.SeverityError && !p.isExcused(d, *c) && p.mayBeCaused(d, *c) {
			c.disagreements++
			c.isAtFault = c.isAtFault || p.isAbout(d, *c)
		}
	}
}

// isExcused reports whether a name is undeclared because it is misspelled, which is a mistake of
// its own, or only because the tree does not say which name an edit adds.
func (p *Parser) isExcused(d token.Diagnostic, c candidate) bool {
	isAdded := func(t token.Token) bool { return t.Pos == d.Pos && t.Serial == c.spells }
	return d.Problem == token.Undeclared && (len(d.Fixes) > 0 || c.spells != 0 && slices.ContainsFunc(p.tokens, isAdded))
}

// mayBeCaused leaves out a later error of types. An edit that only makes a type unknown is free of it,
// and would win by hiding the author's next mistake.
func (p *Parser) mayBeCaused(d token.Diagnostic, c candidate) bool {
	edited := p.tokens[p.stream[c.at+c.drop].index].Pos
	return d.Problem == token.Undeclared || d.Problem == token.Redeclared || p.source.Position(d.Pos).Line <= p.source.Position(edited).Line
}

func (p *Parser) checkUnder(c candidate, upTo int) []token.Diagnostic {
	p.checksLeft--
	p.run(pass{trial: [2]edit{c.edit, c.second}, horizon: upTo + c.growth(), builds: true})
	trial := &Unit{Recording: p.source, goal: Goal{Semantics: true, NoTree: true}, tree: p.finishTree(p.grammar.Root)}
	return p.checker(trial).Diagnostics
}

// isAbout reports whether an error marks text on both sides of an edit.
func (p *Parser) isAbout(d token.Diagnostic, c candidate) bool {
	return d.Pos < p.tokens[p.stream[c.at].index].Pos && p.tokens[p.stream[c.at+c.drop].index].Pos < d.End
}
