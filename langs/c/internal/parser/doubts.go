package parser

import (
	"github.com/tokdump/tokdump/langs/c/internal/category"
	"github.com/tokdump/tokdump/langs/c/internal/word"
	"github.com/tokdump/tokdump/token"
)

// Some C is legal, but seldom meant. The grammar takes it all; this file says how much
// each such thing counts against a repair that would lead to it. 1 is like a line that
// is wrongly indented, and 2 like an error.
const (
	emptyStatement      = 1 // ;
	bareBlock           = 1 // { } as a statement of its own
	emptyForClause      = 1 // for (; i < n; i++)
	noEffect            = 1 // a + 1;
	effectAsCondition   = 1 // for (i = 0; i++; ...)
	commaOperator       = 1 // a = 1, b = 2; outside a for
	addressOfValue      = 1 // &(a + 1), ++2
	comparisonAsIndex   = 1 // a[i < n]
	callOfValue         = 1 // n(a + 1), where n is a variable
	statementExpression = 1 // ({ ... })
	operatorAsArgument  = 1 // timercmp(a, b, <)
	implicitInt         = 1 // main() { }

	assignmentToValue      = 2 // -a = 1
	labelAddress           = 2 // &&end
	labelWithoutGoto       = 2 // end:
	loopThatNeverRepeats   = 2 // while (a) { ...; return 0; }
	emptyDeclaration       = 2 // int;
	namesWithoutBody       = 2 // int f(a, b);
	impossibleDeclarator   = 2 // int f()[3], a[3]()
	arrayFromScalar        = 2 // int a[3] = 1
	designatorWithoutEqual = 2 // {[2] 5}, as early GNU C has it
	functionAsMember       = 2 // struct { int f(); }
	computedWidth          = 2 // int a : b + 1
	macroAsDeclaration     = 2 // verify (x);
	undeclaredType         = 2 // Size n;
	emptyMacroArgument     = 2 // MACRO(, a)

	nestedFunction = 3 // GNU C has them, but far more often a "}" is missing
)

func (p *parser) doubtIf(isSo bool, weight int) {
	if isSo {
		p.Doubt(weight)
	}
}

// judgeDiscarded is for an expression whose value is thrown away.
func (p *parser) judgeDiscarded(f form) { p.doubtIf(f != effect && f != action, noEffect) }

// judgeComma is for the comma operator, and the operand before it.
func (p *parser) judgeComma(left form) {
	p.judgeDiscarded(left)
	p.doubtIf(!p.isInForClause, commaOperator)
}

// judgeCallee is for what stands just before a call's parentheses.
func (p *parser) judgeCallee(f form) {
	p.doubtIf(f != place || p.Peek(-1) == token.RBracket || p.Peek(-1) == category.Variable, callOfValue)
}

// judgeForClause is for one of the three clauses that is not empty.
func (p *parser) judgeForClause(f form, isCondition bool) {
	if isCondition {
		p.doubtIf(f == effect, effectAsCondition)
	} else {
		p.judgeDiscarded(f)
	}
}

// judgeLoop is for a loop that has just been parsed. If its block ends in a statement such
// as "return 0;", the "}" was more likely meant for the function.
func (p *parser) judgeLoop() {
	closer, keyword, before := p.Peek(-1), p.Peek(-4), p.Peek(-5) // before, return, value, ";", closer
	endsInReturn := closer == token.RBrace && keyword == word.Return && (before == token.Semicolon || before == token.RBrace)
	p.doubtIf(endsInReturn, loopThatNeverRepeats)
}

// judgeLabel is for a name that is followed by a colon.
func (p *parser) judgeLabel() { p.doubtIf(!p.Occurs(word.Goto), labelWithoutGoto) }

// judgeEmptyDeclaration is for specifiers with no declarator, which only a tag gives a point.
func (p *parser) judgeEmptyDeclaration(s specified) { p.doubtIf(!s.hasTag, emptyDeclaration) }

// judgeSuffix is for a declarator's next "(" or "[". No function returns a function or an
// array, and no array holds functions.
func (p *parser) judgeSuffix(last token.Kind) {
	p.doubtIf(last == token.LParen || last != 0 && p.At(token.LParen), impossibleDeclarator)
}

// judgeInitializer is for what follows a declarator's "=".
func (p *parser) judgeInitializer(d declared) {
	p.doubtIf(d.isArray && !p.At(token.LBrace, token.String), arrayFromScalar)
}

// judgeMember is for a declarator in a structure.
func (p *parser) judgeMember(d declared) { p.doubtIf(d.isFunction && !d.isMacro, functionAsMember) }
