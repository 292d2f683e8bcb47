package lexer

import (
	"github.com/tokdump/tokdump/langs/pascal/internal/directive"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

// An expansion bounds the work done for one use of a macro in a file.
type expansion struct {
	work    int
	stopped bool
}

// expand reads a macro's body in place of its name, much like an included file.
func (l *lexer) expand(macro *directive.Symbol, use token.Span, end int) int {
	if l.macro == nil {
		l.expansion = expansion{}
		if l.Core.Options.MacroNames {
			l.MarkSymbol(l.Core.Bytes(use), use)
		}
	}
	if macro.Body == nil {
		macro.Body = l.Core.AddFile("", macro.Value)
		macro.Cost = estimateTokens(macro.Body.Input())
	}
	l.expansion.work += macro.Cost
	switch {
	case l.expansion.stopped:
	case l.expansion.work > scan.MaxExpansion:
		l.stopExpansion(use, "this macro expands to more than the limit of 1,000,000 tokens")
	case len(l.outer)-l.file.Depth >= scan.MaxNesting:
		l.stopExpansion(use, "macros are nested deeper than the limit of 1,000")
	default:
		macro.Expanding = true
		body := macro.Body.Input()
		body.Use = use.Pos
		return l.push(end, body, origin{file: l.file, macro: macro})
	}
	return end
}

// finishComment goes on, after a macro's name, with the comment that its body has
// opened. That is how {$DEFINE Trace := //} turns lines off.
func (l *lexer) finishComment(p int) int {
	if p == l.End || l.Text[p] == '\n' {
		l.endsInComment = l.macro != nil && p == l.End
		return p
	}
	return l.lineComment(p)
}

func (l *lexer) stopExpansion(use token.Span, why string) {
	l.expansion.stopped = true
	l.Core.Error(token.ExpansionLimit, use, why)
}

// estimateTokens counts words and other characters, which is never fewer than
// the tokens. Long words and runs of blanks count extra, for the time they take.
func estimateTokens(in scan.Input) int {
	count := in.End / 256
	for p := in.SkipBlanks(0); p < in.End; count++ {
		p = in.SkipBlanks(max(in.SkipName(p), p+1))
	}
	return max(count, 1)
}
