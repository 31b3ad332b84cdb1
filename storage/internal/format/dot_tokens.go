package format

import (
	"errors"
	"strings"
)

// keyword takes the next token if it is the given word, in any case.
func (r *dotReader) keyword(word string) bool {
	if r.peek()|0x20 != word[0] {
		return false
	}
	if strings.EqualFold(r.word(""), word) {
		return true
	}
	r.at = r.start
	return false
}

func (r *dotReader) edgeOperator() bool {
	if r.peek() != '-' {
		return false
	}
	rest := r.in.text[r.at+1:]
	if !strings.HasPrefix(rest, "-") && !strings.HasPrefix(rest, ">") {
		if c := r.in.text[r.at-1]; c > ' ' && c != '"' {
			r.failHere(errors.New(`a name with "-" in it needs quotation marks`))
		}
		return false // a negative number starts the next statement
	}
	r.at += len("--")
	r.g.directed = r.g.directed || rest[0] == '>'
	return true
}

// id takes a name, a number, quoted strings joined by +, or markup in angle brackets.
func (r *dotReader) id() string {
	switch r.peek() {
	case '<':
		return r.markup()
	case '"':
		start, parts := r.start, []string{r.quoted()}
		for r.accept('+') {
			parts = append(parts, r.quoted())
		}
		r.start = start
		return strings.Join(parts, "")
	case '-':
		r.at++
	}
	if r.word(".") == "" {
		r.expected("a name")
		return ""
	}
	return r.in.text[r.start:r.at]
}

// Only a quotation mark and a line break are escaped; two backslashes stay two.
var dotEscapes = strings.NewReplacer(`\\`, `\\`, `\"`, `"`, "\\\n", "")

func (r *dotReader) quoted() string {
	r.expect('"')
	text := r.in.text
	for i, escapes := r.at, false; i < len(text); i++ {
		switch text[i] {
		case '\\':
			i, escapes = i+1, true
		case '"':
			quoted := text[r.at:i]
			if r.at = i + 1; escapes {
				return dotEscapes.Replace(quoted)
			}
			return quoted
		}
	}
	r.failHere(errQuote)
	return ""
}

func (r *dotReader) markup() string {
	text, open := r.in.text, 0
	for i := r.at; i < len(text); i++ {
		switch text[i] {
		case '<':
			open++
		case '>':
			if open--; open == 0 {
				r.at = i + 1
				return text[r.start+1 : i]
			}
		}
	}
	r.failHere(errors.New("an angle bracket is not closed"))
	return ""
}
