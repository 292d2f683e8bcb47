package sema

import "sync"

// A Cache holds what all checks share, such as a library's units. Each value is made once, and never changes.
type Cache[T any] struct{ values sync.Map }

// Get returns the value for a key. If another goroutine is making it, Get waits.
func (c *Cache[T]) Get(key string, make func() T) T {
	value, found := c.values.Load(key)
	if !found {
		value, _ = c.values.LoadOrStore(key, sync.OnceValue(make))
	}
	return value.(func() T)()
}
