//go:build !amd64 || purego

package symtab

func (t *Table) findAll(b *batch, chosen []uint16) uint64 { return t.findAllPortably(b, chosen) }
