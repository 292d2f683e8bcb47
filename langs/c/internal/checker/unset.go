package checker

import (
	"slices"

	"github.com/tokdump/tokdump/langs/c/node"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/token"
)

// The checker follows no flow of control. It warns of a variable that is read and never set,
// or that is read before it is set where no loop or jump could lead back.

// A history is what has been done so far with an automatic scalar that has no initializer.
type history struct {
	isSet, isReadTooEarly bool
	firstRead             syntax.Ref
}

func (c *checker) watch(e *entity) {
	e.history = &history{}
	c.watched = append(c.watched, e)
}

func (x operand) history() *history {
	if x.entity == nil {
		return nil
	}
	return x.entity.history
}

func (c *checker) read(x operand) {
	h, f := x.history(), c.function
	if h != nil && !h.isSet && !h.firstRead.Exists() && c.unevaluated == 0 && x.at.Parent().Name() != node.CastExpression {
		h.firstRead, h.isReadTooEarly = x.at, f != nil && f.loops == 0 && len(f.labels) == 0 && f.outer == nil
	}
}

// mayChange notes that a variable may be given a value here.
func (x operand) mayChange() {
	if h := x.history(); h != nil {
		h.isSet = true
	}
}

// excuse is for a variable whose use has a message of its own.
func (x operand) excuse() {
	if h := x.history(); h != nil {
		*h = history{isSet: true}
	}
}

// set is mayChange for an assignment, which does not count if it first reads the variable, as sum = sum + n does.
func (x operand) set(assignment syntax.Ref) {
	h := x.history()
	readsItFirst := h != nil && h.firstRead.Pos() != token.NoPos && h.firstRead.Pos() >= assignment.Pos()
	if !readsItFirst || isFromMacro(x.at) || assignment.Child(role.Right).Name() == node.ConditionalExpression {
		x.mayChange()
	}
}

func (c *checker) warnOfUnsetVariables() {
	isFine := func(e *entity) bool {
		h := e.history
		return !h.firstRead.Exists() || h.isSet && !h.isReadTooEarly || e.isVague || c.conditionals.Skips(e.Name)
	}
	unset := slices.DeleteFunc(c.watched, isFine)
	if len(unset) == 0 || !c.IsSound() {
		return
	}
	for _, e := range unset {
		complaint := "is used here, but nothing gives it a first value"
		if e.history.isSet {
			complaint = "is used here, before it is given a value"
		}
		c.Suspect(e.history.firstRead, "'"+e.Name+"' "+complaint).About(&e.Declaration)
	}
}
