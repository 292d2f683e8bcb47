//go:build unix

package grade

import (
	"os"
	"os/exec"
	"syscall"
)

func ownGroup(cmd *exec.Cmd) { cmd.SysProcAttr = &syscall.SysProcAttr{Setpgid: true} }

// killGroup has nothing to report: it fails only if the processes are gone.
func killGroup(leader *os.Process) {
	_ = syscall.Kill(-leader.Pid, syscall.SIGKILL)
	_ = leader.Kill() // in case it has moved to another group
}

// crashed reports whether a signal ended the program.
func crashed(state *os.ProcessState) bool { return !state.Exited() }
