package pascal

import "github.com/tokdump/tokdump/token"

// obeyConditional obeys d if it is a conditional directive, and says so.
func (l *lexer) obeyConditional(d directive) bool {
	switch name := l.commonName(d); name {
	case "IFDEF", "IFNDEF":
		l.conditionals.Open(d.at, func() bool {
			l.markSymbols(d)
			symbol, ok := l.symbolName(d)
			return ok && (l.lookUp(symbol) != nil) == (name == "IFDEF")
		})
	case "IF":
		l.conditionals.Open(d.at, func() bool { return l.testCondition(d) })
	case "IFOPT":
		l.conditionals.Open(d.at, func() bool { return l.testSwitch(d) })
	case "ELSEIF":
		l.conditionals.Branch(d.at, func() bool { return l.testCondition(d) })
	case "ELSE":
		l.conditionals.Branch(d.at, nil)
	case "ENDIF", "IFEND":
		l.conditionals.Close(d.at)
	default:
		return false
	}
	return true
}

func (l *lexer) countRawConditional(d directive) {
	switch l.commonName(d) {
	case "IF", "IFDEF", "IFNDEF", "IFOPT":
		l.rawDepth++
	case "ENDIF", "IFEND":
		l.rawDepth = max(l.rawDepth-1, 0)
	}
}

// skipIfExcluded passes over the text that a conditional leaves out, if any.
// That text need not be Pascal, so only what could hide a directive is
// recognised: comments and strings.
func (l *lexer) skipIfExcluded(p int) int {
	start := p
	for l.conditionals.Skipping() && p < l.End {
		switch {
		case l.Text[p] == endMark:
			p = l.End
		case l.Text[p] == '\'':
			p = min(l.closingQuote(p, '\'')+1, l.End)
		case l.HasPrefix(p, "//") && l.has(lineComments):
			p = l.Find(p, '\n')
		case l.startsComment(p):
			start, p = l.skippedComment(start, l.measure(p))
		default:
			p++
		}
	}
	l.markSkipped(start, p)
	return p
}

// skippedComment handles a comment in text skipped since start. It returns
// where the skipped text now starts, and the offset after the comment.
func (l *lexer) skippedComment(start int, e extent) (int, int) {
	if !e.closed() {
		l.markSkipped(start, e.start)
		l.runawayComment(e)
		return e.end, e.end
	}
	if l.Text[e.body] != '$' {
		return start, e.end
	}
	d := l.parseDirective(e)
	switch l.commonName(d) {
	case "ELSE", "ELSEIF", "ENDIF", "IFEND":
		if !l.conditionals.Buried() {
			l.markSkipped(start, e.start)
			l.keepDirective(d)
			start = e.end
		}
	}
	l.obeyConditional(d)
	return start, e.end
}

func (l *lexer) markSkipped(start, end int) {
	if start < end && l.macro == nil {
		l.Core.Mark(token.Skipped, l.Span(start, end))
	}
}
