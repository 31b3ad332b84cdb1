package format

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"github.com/floodlab/floodlab/model"
)

var dotFormat = Format{
	Name:        "dot",
	Description: "The DOT language of Graphviz",
	Extensions:  []string{".dot", ".gv"},
	Several:     true,
	detect:      detectDOT,
	read:        readDOT,
	write:       writeDOT,
}

// dotReader builds the graph as it parses. A parser that returns a syntax tree,
// as gonum's does, could not refuse a file past the limits before it had read it all.
type dotReader struct {
	scanner
	g *graph
	// room is how many more edges the file may have. Subgraphs multiply, so a
	// short file of many graphs could otherwise fill any memory.
	room int
	// ends is a stack of the vertices of the statements being read.
	ends []int32
}

// scope is a graph or subgraph.
type scope struct {
	depth    int
	defaults vertex
	// members may repeat. The outermost scope does not keep them.
	members []int32
	named   map[string]*scope
}

func detectDOT(in *input) bool {
	r := dotReader{scanner: scanner{in: in}}
	r.opening()
	return r.err == nil
}

func readDOT(in *input) error {
	if tooManyEdges(in.text, '{', '}', "--", "->") {
		return errEdges
	}
	r := dotReader{scanner: scanner{in: in}, room: model.MaxEdges + len(in.text)/len("a--")}
	for r.peek() != 0 {
		r.g = in.newGraph()
		r.g.upwards, r.g.directed = true, r.opening()
		if r.statements(&scope{}); r.err == nil {
			resolveDOT(r.g.vertices)
			r.fail(r.g.finish())
		}
		r.accept(';')
	}
	return r.err
}

// opening reads up to the brace of a graph, and reports whether it is directed.
func (r *dotReader) opening() bool {
	r.keyword("strict")
	directed := r.keyword("digraph")
	if !directed && !r.keyword("graph") {
		r.expected(`"graph" or "digraph"`)
	}
	if r.peek() != '{' {
		r.id()
	}
	r.expect('{')
	return directed
}

// statements reads up to and with the closing brace.
func (r *dotReader) statements(s *scope) {
	graphAttribute := func(name, value string) {
		if name == extrasKey && s.depth == 0 {
			r.g.extras = strings.ReplaceAll(value, `\\`, `\`)
		}
	}
	for r.err == nil && !r.accept('}') {
		switch {
		case r.accept(';'):
		case r.keyword("node"):
			r.attributes(s.defaults.setDOT)
		case r.keyword("edge"):
			r.attributes(func(_, _ string) {})
		case r.keyword("graph"):
			r.attributes(graphAttribute)
		default:
			from := r.at
			if c := r.peek(); c != '{' {
				if name := r.id(); r.accept('=') {
					graphAttribute(name, r.id())
					continue
				}
			}
			if r.err == nil {
				r.at = from
				r.chain(s)
			}
		}
	}
}

// chain reads vertices or subgraphs joined by edges, or standing alone, and their attributes.
func (r *dotReader) chain(s *scope) {
	base := len(r.ends)
	defer func() { r.ends = r.ends[:base] }()
	left, sub := r.end(s)
	if !r.edgeOperator() {
		r.attributes(func(name, value string) {
			for i := 0; sub == nil && i < len(left); i++ {
				r.g.vertices[left[i]].setDOT(name, value)
			}
		})
		return
	}
	for more := true; more && r.err == nil; more = r.edgeOperator() {
		right, nextSub := r.end(s)
		if len(left) > 0 && len(right) > 0 {
			r.joinAll(sub.distinct(left), nextSub.distinct(right))
		}
		left, sub = right, nextSub
	}
	r.attributes(func(_, _ string) {})
}

// distinct returns the members of a subgraph, each once, or for no subgraph the listed vertices.
func (s *scope) distinct(listed []int32) []int32 {
	if s == nil {
		return listed
	}
	slices.Sort(s.members)
	s.members = slices.Compact(s.members)
	return s.members
}

func (r *dotReader) joinAll(left, right []int32) {
	edges := len(left) * len(right)
	if r.room -= edges; r.room < 0 || len(r.g.edges)+edges > model.MaxEdges {
		r.fail(errEdges)
		return
	}
	for _, a := range left {
		for _, b := range right {
			r.g.edges = append(r.g.edges, [2]int32{a, b})
		}
	}
}

// end reads a list of vertices, or a subgraph, which it also returns.
func (r *dotReader) end(s *scope) ([]int32, *scope) {
	if r.keyword("subgraph") || r.peek() == '{' {
		sub := r.subgraph(s)
		return sub.members, sub
	}
	base := len(r.ends)
	for more := true; more; more = r.accept(',') {
		id, offset := r.id(), r.start
		for r.accept(':') {
			r.id() // a port or a compass point
		}
		if r.err != nil {
			break
		}
		i, err := r.g.mention(id, offset)
		if r.fail(err); err != nil {
			break
		}
		if v := r.g.vertices[i]; !v.declared {
			*v = s.defaults
			v.id, v.offset, v.declared = id, offset, true
		}
		if r.ends = append(r.ends, i); s.depth > 0 {
			s.members = append(s.members, i)
		}
	}
	return r.ends[base:], nil
}

// subgraph reads what follows the keyword. A name that was used before opens that subgraph again.
func (r *dotReader) subgraph(parent *scope) *scope {
	sub := &scope{depth: parent.depth + 1, defaults: parent.defaults}
	if r.peek() != '{' {
		name := r.id()
		if parent.named == nil {
			parent.named = map[string]*scope{}
		}
		sub = cmp.Or(parent.named[name], sub)
		parent.named[name] = sub
	}
	if sub.depth >= maxDepth {
		r.fail(errDepth)
	}
	r.expect('{')
	known := len(sub.members)
	if r.statements(sub); parent.depth > 0 {
		added := slices.Clone(sub.members[known:])
		slices.Sort(added)
		parent.members = append(parent.members, slices.Compact(added)...)
	}
	return sub
}

func (r *dotReader) attributes(set func(name, value string)) {
	for r.accept('[') {
		for r.err == nil && !r.accept(']') {
			name, value := r.id(), "true"
			if r.accept('=') {
				if strings.HasPrefix(strings.TrimLeft(r.in.text[r.at:], " \t"), "#") {
					r.failHere(errors.New("a colour that starts with # needs quotation marks"))
				}
				markup := r.peek() == '<'
				if value = r.id(); markup && name == "label" {
					value = "" // a table or the like, and no name
				}
			}
			set(name, value)
			_ = r.accept(',') || r.accept(';')
		}
	}
}

func (v *vertex) setDOT(name, value string) {
	if name == "colorscheme" {
		v.scheme = value
	}
	v.set(name, value)
}

// labelEscapes marks the place of the node's name with a byte that no text has.
var labelEscapes = strings.NewReplacer(`\\`, `\`, `\N`, "\x00", `\n`, " ", `\l`, " ", `\r`, " ")

// resolveDOT expands the escapes of labels, and tells apart the numbered colours of different schemes.
func resolveDOT(vertices []*vertex) {
	mixed := slices.ContainsFunc(vertices, func(v *vertex) bool { return v.scheme != vertices[0].scheme })
	for _, v := range vertices {
		if strings.Contains(v.label, `\`) {
			v.label = strings.Replace(labelEscapes.Replace(v.label), "\x00", v.id, 1)
		}
		if colour := v.namedColour(); mixed && v.scheme != "" && isDigits(colour) {
			v.fillcolor = "/" + v.scheme + "/" + colour
		}
	}
}
