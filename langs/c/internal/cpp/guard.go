package cpp

import (
	"github.com/tokdump/tokdump/langs/c/internal/word"
	"github.com/tokdump/tokdump/token"
)

// A guard finds out whether all of a file lies inside "#ifndef NAME ... #endif".
// While NAME is defined, such a file need not be opened again.
type guard struct {
	state guardState
	name  token.Serial
}

type guardState uint8

const (
	beforeGuard guardState = iota
	insideGuard
	afterGuard
	unguarded
)

func (g *guard) sawText(outsideConditionals bool) {
	if outsideConditionals {
		g.state = unguarded
	}
}

// sawDirective is told of a directive before it is obeyed.
func (g *guard) sawDirective(p *Preprocessor, l *line) {
	switch depth := p.conditionals.Depth() - p.file.floor; {
	case g.state == beforeGuard:
		if g.name, g.state = guardName(*l), insideGuard; g.name == 0 {
			g.state = unguarded
		}
	case g.state == insideGuard && depth == 1 && l.name.Serial == word.Endif:
		g.state = afterGuard
	case depth == 0 || depth == 1 && continuesConditional(l.name.Serial):
		g.state = unguarded
	}
}

// guardName returns the NAME of "#ifndef NAME" or "#if !defined(NAME)", or 0.
func guardName(l line) token.Serial {
	if l.name.Serial == word.Ifndef {
		return l.Next().Serial
	}
	if l.name.Serial != ifName || l.Next().Kind != token.Bang || l.Next().Serial != word.Defined {
		return 0
	}
	name := l.Next()
	if name.Kind == token.LParen {
		if name = l.Next(); l.Next().Kind != token.RParen {
			return 0
		}
	}
	if l.Next().Kind != token.EOF {
		return 0
	}
	return name.Serial
}

func (p *Preprocessor) rememberGuard(f *file) {
	if f.guard.state != afterGuard {
		return
	}
	if p.guards == nil {
		p.guards = map[string]token.Serial{}
	}
	p.guards[f.Name] = f.guard.name
}
