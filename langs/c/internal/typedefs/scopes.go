package typedefs

import "github.com/tokdump/tokdump/token"

// scopes knows which ordinary identifiers are typedef names (C17 6.2.1). Tags,
// members and labels are other name spaces, and never come here.
//
// There is one table, and a log of the changes to it. Leaving a scope undoes
// those made since it was entered.
type scopes struct {
	isType []bool // by serial
	log    []binding
}

// A binding is a declaration that changed what a name is.
type binding struct {
	name   token.Serial
	isType bool
}

func (s *scopes) namesType(name token.Serial) bool {
	return int(name) < len(s.isType) && s.isType[name]
}

func (s *scopes) declare(name token.Serial, isType bool) {
	if name == 0 || s.namesType(name) == isType {
		return
	}
	for int(name) >= len(s.isType) {
		s.isType = append(s.isType, false)
	}
	s.isType[name] = isType
	s.log = append(s.log, binding{name, isType})
}

// enter starts a scope, and returns what leave needs to end it.
func (s *scopes) enter() int { return len(s.log) }

func (s *scopes) leave(scope int) {
	for i := len(s.log) - 1; i >= scope; i-- {
		s.isType[s.log[i].name] = !s.log[i].isType
	}
	s.log = s.log[:scope]
}
