package directive

// ObeyConditional obeys d if it is a conditional directive, and says so.
func (s *State) ObeyConditional(d Directive) bool {
	switch name := s.commonName(d); name {
	case "IFDEF", "IFNDEF":
		s.Conditionals.Open(d.at, func() bool {
			s.markSymbols(d)
			symbol, ok := s.symbolName(d)
			return ok && (s.lookUp(symbol) != nil) == (name == "IFDEF")
		})
	case "IF":
		s.Conditionals.Open(d.at, func() bool { return s.testCondition(d) })
	case "IFOPT":
		s.Conditionals.Open(d.at, func() bool { return s.testSwitch(d) })
	case "ELSEIF":
		s.Conditionals.Branch(d.at, func() bool { return s.testCondition(d) })
	case "ELSE":
		s.Conditionals.Branch(d.at, nil)
	case "ENDIF", "IFEND":
		s.Conditionals.Close(d.at)
	default:
		return false
	}
	return true
}

func (s *State) countRawConditional(d Directive) {
	switch s.commonName(d) {
	case "IF", "IFDEF", "IFNDEF", "IFOPT":
		s.RawDepth++
	case "ENDIF", "IFEND":
		s.RawDepth = max(s.RawDepth-1, 0)
	}
}

// EndsBranch reports whether d ends a branch of a conditional that lies in no skipped text.
func (s *State) EndsBranch(d Directive) bool {
	switch s.commonName(d) {
	case "ELSE", "ELSEIF", "ENDIF", "IFEND":
		return !s.Conditionals.Buried()
	}
	return false
}
