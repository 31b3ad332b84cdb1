//go:build !unix

package storage

// writable leaves it to SQLite to find out what the file's mode does not tell.
func writable(string) bool { return true }
