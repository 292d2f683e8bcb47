package syntax

import (
	"slices"
	"strings"

	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

// A program for several platforms may be whole only if one of their symbols is defined. So for
// a mistake close behind a conditional, the file is scanned and parsed again with each symbol
// that is tested there. One error that names the -D then stands for all the mistakes that it mends.

const (
	mostVariants    = 8   // for one file
	variantRepairs  = 5   // for each, since repairs are slow and a cure leaves few to make
	conditionWindow = 200 // tokens before a mistake in which conditionals are looked for
)

// A condition is a symbol that a directive tests, and the index of the token behind that directive.
type condition struct {
	symbol string
	before int
}

// A site is a token's place in a form that two scans agree on.
type site struct {
	file   string
	offset int
}

// A variant is what becomes of the file with one more symbol defined.
type variant struct {
	symbol           string
	tokens, mistakes map[site]bool
	isRight          bool
}

func (in *input) siteOf(index int) site {
	pos := in.tokens[index].Pos
	file := in.source.File(pos)
	return site{file.Name, file.Offset(pos)}
}

// blameSymbols is called after the final pass.
func (p *Parser) blameSymbols() {
	if p.grammar.Tested == nil || len(p.repairs) == 0 {
		return
	}
	conditions, variants := p.conditions(), map[string]*variant{}
	for i := range p.repairs {
		if r := &p.repairs[i]; !r.isQuiet {
			cures := p.curesFor(*r, conditions, variants)
			if cures == nil {
				cures = p.farCure(*r, conditions, variants)
			}
			if len(cures) > 0 {
				p.withdrawMendedBy(cures[0], i)
				p.adviseDefining(r, cures)
			}
		}
	}
}

func (p *Parser) conditions() (all []condition) {
	s, options := p.source.Scanner(), p.scanner.Options()
	if options.Directives = true; s.Rescan(options) != nil {
		return nil
	}
	tokens := 0
	for t := range s.All() {
		if t.Kind.IsToken() {
			tokens++
		} else if t.Kind == token.Directive {
			for _, symbol := range p.grammar.Tested(s.Text(t)) {
				all = append(all, condition{symbol, tokens})
			}
		}
	}
	return all
}

// curesFor returns the variants that lack a mistake, in the order of the source. It tries the nearest first.
func (p *Parser) curesFor(r repair, conditions []condition, variants map[string]*variant) (cures []*variant) {
	for _, c := range slices.Backward(conditions) {
		if c.before > r.noticedAt || c.before < min(r.editedAt, r.noticedAt)-conditionWindow {
			continue
		}
		if v := p.variantFor(c.symbol, variants); v != nil && p.isMendedBy(v, r) && !slices.Contains(cures, v) {
			cures = slices.Insert(cures, 0, v)
		}
	}
	return cures
}

// farCure tries the symbol that the file tests most, since a routine without its body is noticed only far on.
// Then it tries those at the top, where a platform's macros are defined. Only a right program counts.
func (p *Parser) farCure(r repair, conditions []condition, variants map[string]*variant) []*variant {
	counts, commonest := map[string]int{}, ""
	for _, c := range conditions {
		if p.source.Main().Contains(p.tokens[c.before].Pos) {
			counts[c.symbol]++
		}
		if counts[c.symbol] > counts[commonest] {
			commonest = c.symbol
		}
	}
	if counts[commonest] > 1 {
		conditions = slices.Concat([]condition{{symbol: commonest}}, conditions)
	}
	for _, c := range conditions {
		if c.before > r.noticedAt {
			break
		}
		if v := p.variantFor(c.symbol, variants); v != nil && v.isRight && p.isMendedBy(v, r) {
			return []*variant{v}
		}
	}
	return nil
}

// variantFor returns nil once too many have been made.
func (p *Parser) variantFor(symbol string, variants map[string]*variant) *variant {
	key := strings.ToUpper(symbol)
	if variants[key] == nil && len(variants) < mostVariants {
		variants[key] = p.variantWith(symbol)
	}
	return variants[key]
}

// variantWith returns one without tokens if the file cannot be scanned again.
func (p *Parser) variantWith(symbol string) *variant {
	v := &variant{symbol: symbol, tokens: map[site]bool{}, mistakes: map[site]bool{}}
	other, ok := p.parseWith(symbol)
	if !ok {
		return v
	}
	for index := range other.tokens {
		v.tokens[other.siteOf(index)] = true
		if other.hasFailed && index >= int(other.at(other.pos).index) { // the parse has got no further
			v.mistakes[other.siteOf(index)] = true
		}
	}
	for _, r := range other.repairs {
		v.mistakes[other.siteOf(r.noticedAt)] = true
	}
	v.isRight = len(v.mistakes)+len(other.rejections) == 0
	return v
}

func (p *Parser) parseWith(symbol string) (other *Parser, ok bool) {
	s, options := p.source.Scanner(), p.scanner.Options()
	options.Defines = append(slices.Clip(options.Defines), scan.Define{Text: symbol})
	if s.Restart(options) != nil {
		return nil, false
	}
	recording, err := s.Record(p.ctx)
	if err != nil {
		return nil, false
	}
	other = newParser(p.ctx, p.grammar, p.start, newInput(recording))
	if other.parse(false); other.hasFailed {
		other.repairAll(variantRepairs)
		other.parse(false)
	}
	return other, true
}

// isMendedBy reports whether a variant keeps the text of a mistake, and has none in it or close
// behind. To leave out the branch that holds a mistake, or to put it off, is not to mend it.
func (p *Parser) isMendedBy(v *variant, r repair) bool {
	for index := max(min(r.editedAt, r.noticedAt)-1, 0); index <= r.noticedAt; index++ {
		if !v.tokens[p.siteOf(index)] {
			return false
		}
	}
	for index := r.noticedAt; index < min(r.noticedAt+leastGain, len(p.tokens)); index++ {
		if v.mistakes[p.siteOf(index)] {
			return false
		}
	}
	return true
}

// withdrawMendedBy takes back what was said of the mistakes, from one on, that a variant lacks.
func (p *Parser) withdrawMendedBy(v *variant, from int) {
	for i := from; i < len(p.repairs); i++ {
		if r := &p.repairs[i]; v.isRight || p.isMendedBy(v, *r) {
			r.isQuiet, r.Fixes, r.edits = true, nil, nil
		}
	}
	if v.isRight {
		p.rejections, p.isRestExplained = nil, true
	}
}

// adviseDefining says nothing if an include was not seen, since that may define the symbol.
func (p *Parser) adviseDefining(r *repair, cures []*variant) {
	var symbols, flags []string
	for _, v := range cures {
		symbols, flags = append(symbols, v.symbol), append(flags, "-D "+v.symbol)
	}
	message := "something is missing here unless " + oneOf(symbols) + " is defined; try " + oneOf(flags)
	r.Diagnostic, r.isQuiet = p.errorFor(r.noticedAt, r.noticedAt, message), len(p.source.Unseen()) > 0
}
