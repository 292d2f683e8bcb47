//go:build !purego

package shortcut

import (
	"golang.org/x/sys/cpu"

	"github.com/tokdump/tokdump/token"
)

var hasBitInstructions = cpu.X86.HasBMI1 && cpu.X86.HasBMI2

func (r *Rules) scan(out []token.Token, count int, words *waiting, in *text, p, limit int) (int, int) {
	if !hasBitInstructions {
		return r.scanPortably(out, count, words, in, p, limit)
	}
	return scanBMI(r, &out[0], len(out), count, words, in, p, limit)
}

// scanBMI is scanPortably, step for step, in less than half the instructions.
//
//go:noescape
func scanBMI(r *Rules, out *token.Token, room, count int, words *waiting, in *text, p, limit int) (newCount, next int)
