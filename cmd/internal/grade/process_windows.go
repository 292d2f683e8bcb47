package grade

import (
	"os"
	"os/exec"
	"strconv"
	"syscall"
)

// isolate gives a program a process group of its own.
func isolate(cmd *exec.Cmd, _ *Account) {
	cmd.SysProcAttr = &syscall.SysProcAttr{CreationFlags: syscall.CREATE_NEW_PROCESS_GROUP}
}

// killGroup ends a running program with its children. Those of one that has
// ended can no longer be found.
func killGroup(leader *os.Process) {
	if leader.WithHandle(func(uintptr) {}) == nil {
		_ = exec.Command("taskkill", "/T", "/F", "/PID", strconv.Itoa(leader.Pid)).Run()
		_ = leader.Kill()
	}
}

// crashed reports whether the status is one of Windows's exception codes.
func crashed(state *os.ProcessState) bool { return uint32(state.ExitCode())>>28 == 0xC }
