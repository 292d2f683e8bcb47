//go:build !purego

package shortcut

import (
	"golang.org/x/sys/cpu"

	"github.com/tokdump/tokdump/token"
)

var hasAssembly = cpu.X86.HasAVX2 && cpu.X86.HasBMI1 && cpu.X86.HasBMI2

// scanBMI is scanPortably, step for step, in less than half the instructions.
//
//go:noescape
func scanBMI(l *Lane, out *token.Token, room, count, p int) (newCount, next int)

// markAVX2 is markPortably, for a block at a time.
//
//go:noescape
func markAVX2(w *window, c *classes, text *byte, blocks int)
