package main

import (
	"os"
	"syscall"
)

// peakBytes returns the largest resident size of a finished process.
func peakBytes(state *os.ProcessState) int64 {
	return state.SysUsage().(*syscall.Rusage).Maxrss * 1024
}
