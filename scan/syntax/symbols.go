package syntax

import (
	"slices"
	"strings"
	"sync"

	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

// A program for several platforms may be whole only if one of their symbols is defined. So for
// a mistake close behind a conditional, the file is scanned and parsed again with each symbol
// that is tested there, and failing that with each platform's. One error that names the -D then stands for all the mistakes that it mends.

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

// A variant is what becomes of the file with more symbols defined.
type variant struct {
	symbols          []string
	tokens, mistakes map[site]bool
	isRight          bool
}

func siteAt(r *scan.Recording, pos token.Pos) site {
	file := r.File(pos)
	return site{file.Name, file.Offset(pos)}
}

func (in *input) siteOf(index int) site { return siteAt(in.source, in.tokens[index].Pos) }

// blameSymbols is called after the final pass.
func (p *Parser) blameSymbols() {
	if p.grammar.Tested == nil || len(p.repairs) == 0 {
		return
	}
	conditions, variants, platform := p.conditions(), map[string]*variant{}, sync.OnceValue(p.rightPlatform)
	for i := range p.repairs {
		if r := &p.repairs[i]; !r.isQuiet {
			cures := p.curesFor(*r, conditions, variants)
			if cures == nil && platform() != nil && p.isMendedBy(platform(), *r) {
				cures = []*variant{platform()}
			}
			if len(cures) > 0 {
				p.withdrawMendedBy(cures[0], i)
				p.adviseDefining(r, cures)
			}
		}
	}
}

func (p *Parser) conditions() (all []condition) {
	for directive, before := range directives(p.source) {
		for _, symbol := range p.grammar.Tested(directive) {
			all = append(all, condition{symbol, before})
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

// rightPlatform returns the first with whose symbols the whole file parses, or nil. It serves for a
// mistake that is noticed far from its conditional, as a missing body or macro is.
func (p *Parser) rightPlatform() *variant {
	for other := range p.grammar.alternatives(p.ctx, p.source, false) {
		if other.Dialect() != p.source.Dialect() {
			break
		}
		return &variant{symbols: symbolsFor(other, p.source), tokens: sitesOf(other.Recording), isRight: true}
	}
	return nil
}

func sitesOf(r *scan.Recording) map[site]bool {
	sites := map[site]bool{}
	for _, t := range r.Tokens() {
		sites[siteAt(r, t.Pos)] = true
	}
	return sites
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
	v := &variant{symbols: []string{symbol}, mistakes: map[site]bool{}}
	other, ok := p.parseWith(symbol)
	if !ok {
		return v
	}
	v.tokens = sitesOf(other.source)
	for index := range other.tokens {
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
	options := p.scanner.Options()
	options.Defines = append(slices.Clip(options.Defines), scan.Define{Text: symbol})
	recording, err := recordWith(p.ctx, p.source, options)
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
		symbols, flags = append(symbols, v.symbols[0]), append(flags, "-D "+strings.Join(v.symbols, " -D "))
	}
	subject := oneOf(symbols) + " is"
	if len(cures[0].symbols) > 1 {
		subject = "a platform's symbols are"
	}
	message := "something is missing here unless " + subject + " defined; try " + oneOf(flags)
	r.Diagnostic, r.isQuiet = p.errorFor(r.noticedAt, r.noticedAt, message), len(p.source.Unseen()) > 0
}
