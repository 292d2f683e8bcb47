//go:build !amd64 || purego

package shortcut

import "github.com/tokdump/tokdump/token"

const hasAssembly = false

// These are never called here.

func markAVX2(*window, *classes, *byte, int) {}

func scanBMI(_ *Lane, _ *token.Token, _, count, p int) (newCount, next int) {
	return count, p
}
