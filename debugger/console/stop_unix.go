//go:build unix

package console

import (
	"os"
	"os/signal"
	"syscall"
	"time"
)

// stopProcess does what ctrl+z does on a terminal that is not raw, and returns when the job goes on.
func stopProcess() {
	resumed := make(chan os.Signal, 1)
	signal.Notify(resumed, syscall.SIGCONT)
	defer signal.Stop(resumed)
	_ = syscall.Kill(0, syscall.SIGTSTP) // a process may always signal its own group
	select {
	case <-resumed:
	case <-time.After(time.Second): // without job control the signal is ignored
	}
}
