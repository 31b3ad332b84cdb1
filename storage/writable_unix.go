//go:build unix

package storage

import "golang.org/x/sys/unix"

// writable asks without opening the file: closing it again would drop the
// locks that SQLite holds on it in this process.
func writable(path string) bool { return unix.Access(path, unix.W_OK) == nil }
