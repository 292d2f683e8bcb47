// Package heap makes a short run cheaper, and is imported for that effect alone.
//
// Each first touch of a page of memory is a fault. In a virtual machine, as on
// most autograders, those faults and the first garbage collection can take
// longer than scanning a file does.
package heap

import (
	"runtime"
	"runtime/debug"
	"syscall"
)

func init() {
	if _, isChosen := syscall.Getenv("GOGC"); !isChosen {
		debug.SetGCPercent(300) // the first collection comes at 12 MB
		runtime.AddCleanup(new([32]byte), afterFirstCollection, 0)
	}
	useHugePages()
}

// afterFirstCollection keeps the heap of a long run close to what is live.
func afterFirstCollection(int) {
	debug.SetGCPercent(70)
}
