//go:build !amd64 || purego

package shortcut

import "github.com/tokdump/tokdump/token"

const hasAssembly = false

// scanBMI is never called here.
func scanBMI(_ *Rules, _ *token.Token, _, count int, _ *waiting, _ *text, p, _ int) (newCount, next int) {
	return count, p
}
