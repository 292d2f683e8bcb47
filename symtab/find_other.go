//go:build !amd64 || purego

package symtab

func (t *Table) findAll(b *batch, chosen []uint16) int { return t.findAllPortably(b, chosen) }
