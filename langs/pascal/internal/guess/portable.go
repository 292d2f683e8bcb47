package guess

import (
	"bytes"
	"strings"

	"github.com/tokdump/tokdump/langs/pascal/internal/directive"
)

// A file with {$IFDEF FPC}{$MODE DELPHI}{$ENDIF} is written for Free Pascal, and
// perhaps for Delphi too. It is read as Delphi unless Delphi could not read it:
// unless it has a sign of Free Pascal outside every conditional.

// conditionals knows enough of the open ones to tell text that Delphi never sees.
type conditionals struct {
	open        int
	fpcBranchAt int // the level of the one whose current branch is for Free Pascal only, or 0
	fpcElseAt   int // likewise, for one whose later branches are
}

func (c *conditionals) follow(name, argument []byte) {
	switch known := directive.Known(name); known {
	case "IF", "IFDEF", "IFNDEF", "IFOPT":
		c.open++
		c.noteTest(known + string(bytes.Join(bytes.Fields(argument), nil)))
	case "ELSE", "ELSEIF":
		c.endBranch()
		if c.fpcElseAt == c.open && c.fpcBranchAt == 0 {
			c.fpcBranchAt = c.open
		}
	case "ENDIF", "IFEND":
		if c.endBranch(); c.fpcElseAt == c.open {
			c.fpcElseAt = 0
		}
		c.open = max(c.open-1, 0)
	}
}

// noteTest takes a directive without its blanks.
func (c *conditionals) noteTest(test string) {
	switch test = strings.ToUpper(test); {
	case c.isForFPC():
	case test == "IFDEFFPC" || test == "IFDEFINED(FPC)":
		c.fpcBranchAt = c.open
	case test == "IFNDEFFPC" || test == "IFNOTDEFINED(FPC)":
		c.fpcElseAt = c.open
	}
}

func (c *conditionals) endBranch() {
	if c.fpcBranchAt == c.open {
		c.fpcBranchAt = 0
	}
}

func (c *conditionals) isForFPC() bool { return c.fpcBranchAt != 0 }

// portableDialect is the answer for a file whose {$MODE} only Free Pascal sees.
func (e *evidence) portableDialect() string {
	if e.unguarded&(onlyFPC|notDelphi) != 0 {
		return "fpc"
	}
	return ""
}
