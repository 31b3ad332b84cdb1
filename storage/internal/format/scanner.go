package format

import (
	"errors"
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/floodlab/floodlab/model"
)

// scanner is what the readers of GML and DOT share: a place in the text, and
// the first error. After an error it is at the end of the text, so that loops stop.
type scanner struct {
	in *input
	// at is the offset of the next byte, and start that of the latest token.
	at, start int
	err       error
}

// fail keeps an error that has its place already, or needs none.
func (s *scanner) fail(err error) {
	if err != nil && s.err == nil {
		s.err, s.at = err, len(s.in.text)
	}
}

// failHere places an error at the latest token.
func (s *scanner) failHere(err error) {
	if s.err == nil {
		s.fail(s.in.atOffset(min(s.start, len(s.in.text)-1), err))
	}
}

func (s *scanner) expected(what string) {
	if rest, _, _ := strings.Cut(s.in.text[s.start:], "\n"); rest != "" {
		s.failHere(fmt.Errorf("expected %s but found %s", what, quote(rest)))
	}
	s.failHere(fmt.Errorf("expected %s, but the file ends: it is cut short", what))
}

// peek passes over spaces and comments, and returns the first byte of the next token, or 0 at the end.
func (s *scanner) peek() byte {
	for s.start = s.at; s.at < len(s.in.text); s.start = s.at {
		rest := s.in.text[s.at:]
		switch c := rest[0]; {
		case c <= ' ':
			s.at++
		case c == '#', c == '/' && strings.HasPrefix(rest, "//"):
			comment, _, _ := strings.Cut(rest, "\n")
			s.at += len(comment)
		case c == '/' && strings.HasPrefix(rest, "/*"):
			comment, _, closed := strings.Cut(rest[2:], "*/")
			if s.at += len(comment) + len("/**/"); !closed {
				s.failHere(errors.New("a comment is not closed"))
			}
		case c < utf8.RuneSelf:
			return c
		default:
			r, size := utf8.DecodeRuneInString(rest)
			if !unicode.IsSpace(r) {
				return c
			}
			s.at += size
		}
	}
	return 0
}

// accept takes the next token if it is the given mark.
func (s *scanner) accept(mark byte) bool {
	if s.peek() != mark {
		return false
	}
	s.at++
	return true
}

func (s *scanner) expect(mark byte) {
	if !s.accept(mark) {
		s.expected(fmt.Sprintf("%q", mark))
	}
}

// word takes letters, digits and the given other bytes, up to the next space or mark.
func (s *scanner) word(others string) string {
	from := s.at
	for ; s.at < len(s.in.text); s.at++ {
		c := s.in.text[s.at]
		if c >= utf8.RuneSelf {
			if r, _ := utf8.DecodeRuneInString(s.in.text[s.at:]); unicode.IsSpace(r) {
				break
			}
		} else if c|0x20-'a' >= 26 && c-'0' >= 10 && c != '_' && strings.IndexByte(others, c) < 0 {
			break
		}
	}
	return s.in.text[from:s.at]
}

// tooManyEdges reports whether some graph has more than the limit of the given
// marks of an edge, outside strings and comments. It is many times faster than
// reading the edges. A graph ends with the bracket that closes it.
func tooManyEdges(text string, opening, closing byte, marks ...string) bool {
	total := 0
	for _, mark := range marks {
		total += strings.Count(text, mark)
	}
	depth, edges := 0, 0
	for i := 0; i < len(text) && total > model.MaxEdges && edges <= model.MaxEdges; i++ {
		switch text[i] {
		case '"':
			for i++; i < len(text) && text[i] != '"'; i++ {
				if text[i] == '\\' {
					i++
				}
			}
		case '#', '/':
			s := scanner{in: &input{text: text}, at: i}
			s.peek()
			i = max(i, s.at-1)
		case opening:
			depth++
		case closing:
			if depth--; depth == 0 {
				edges = 0
			}
		case marks[0][0]:
			for _, mark := range marks {
				if strings.HasPrefix(text[i:], mark) {
					edges, i = edges+1, i+len(mark)-1
					break
				}
			}
		}
	}
	return edges > model.MaxEdges
}
