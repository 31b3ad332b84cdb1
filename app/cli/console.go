package cli

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"strings"
	"sync"
	"time"
	"unicode"

	"github.com/schollz/progressbar/v3"
	"golang.org/x/term"
)

// console buffers standard output, yet lets nothing wait longer than a beat,
// and keeps a progress bar out of the way of results and notes. It is safe for
// concurrent use.
type console struct {
	mu       sync.Mutex
	stdout   io.Writer
	buffer   *bufio.Writer
	stderr   io.Writer
	terminal bool
	closed   chan struct{}

	// What the bar is to show. There is no bar while label is empty.
	label       string
	done, total int
	began       time.Time
	bar         *progressbar.ProgressBar
	drawn       bool
}

const beat = 100 * time.Millisecond

// outputError is a failure to write results, after which no puzzle is worth solving.
type outputError struct{ error }

type writerFunc func([]byte) (int, error)

func (f writerFunc) Write(data []byte) (int, error) { return f(data) }

func newConsole(stdout, stderr io.Writer) *console {
	c := &console{stdout: stdout, stderr: stderr, closed: make(chan struct{})}
	if f, ok := stderr.(*os.File); ok {
		c.terminal = term.IsTerminal(int(f.Fd())) && os.Getenv("TERM") != "dumb"
	}
	c.buffer = bufio.NewWriterSize(writerFunc(c.emit), 1<<16)
	go func() {
		ticker := time.NewTicker(beat)
		defer ticker.Stop()
		for {
			select {
			case <-c.closed:
				return
			case <-ticker.C:
				c.refresh()
			}
		}
	}()
	return c
}

// Write writes to standard output. An error is also returned by close.
func (c *console) Write(data []byte) (int, error) {
	c.mu.Lock()
	defer c.mu.Unlock()
	return c.buffer.Write(data)
}

func (c *console) emit(data []byte) (int, error) {
	c.hideBar()
	n, err := c.stdout.Write(data)
	if failed, ok := errors.AsType[*fs.PathError](err); ok {
		err = failed.Err
	}
	if err != nil {
		err = outputError{fmt.Errorf("cannot write the results: %w", err)}
	}
	return n, err
}

// note writes a line to standard error, after the results that came before it.
func (c *console) note(format string, args ...any) {
	c.mu.Lock()
	defer c.mu.Unlock()
	_ = c.buffer.Flush() // close reports it
	c.hideBar()
	fmt.Fprintln(c.stderr, strings.Map(func(r rune) rune {
		if r != '\n' && unicode.IsControl(r) {
			return unicode.ReplacementChar
		}
		return r
	}, fmt.Sprintf(format, args...)))
}

// progress sets what a terminal's bar shows. A total of 0 is unknown.
func (c *console) progress(label string, done, total int) {
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.began.IsZero() {
		c.began = time.Now()
	}
	if total != c.total || label == "" {
		c.hideBar()
		c.bar = nil
	}
	c.label, c.done, c.total = label, done, total
}

func (c *console) refresh() {
	c.mu.Lock()
	defer c.mu.Unlock()
	_ = c.buffer.Flush() // close reports it
	elapsed := time.Since(c.began)
	if !c.terminal || c.label == "" || elapsed < 3*beat {
		return
	}
	if c.bar == nil {
		options := []progressbar.Option{
			progressbar.OptionSetWriter(c.stderr), progressbar.OptionSetWidth(24), progressbar.OptionSetSpinnerChangeInterval(0),
			progressbar.OptionSetPredictTime(false), progressbar.OptionSetElapsedTime(false),
		}
		if c.total > 0 {
			c.bar = progressbar.NewOptions(c.total, append(options, progressbar.OptionShowCount())...)
		} else {
			c.bar = progressbar.NewOptions(-1, options...)
		}
	}
	c.bar.Describe(fmt.Sprintf("%s, %d s", c.label, elapsed/time.Second))
	_ = c.bar.Set(min(c.done, max(c.total-1, 0))) // a full bar would draw no more
	c.drawn = true
}

func (c *console) hideBar() {
	if c.drawn {
		_ = c.bar.Clear()
		c.drawn = false
	}
}

// close flushes standard output, and returns the first error in writing it.
func (c *console) close() error {
	close(c.closed)
	c.mu.Lock()
	defer c.mu.Unlock()
	c.hideBar()
	c.label = ""
	return c.buffer.Flush()
}
