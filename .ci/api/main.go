// Api prints the module's exported API, an entry per line. Parameter names are
// left out, as they promise nothing.
package main

import (
	"fmt"
	"go/importer"
	"go/token"
	"go/types"
	"io"
	"log"
	"os"
	"os/exec"
	"slices"
	"strings"
)

const module = "github.com/floodlab/floodlab/"

func main() {
	log.SetFlags(0)
	public, archives, err := compile()
	if err != nil {
		log.Fatal(err)
	}
	imports := importer.ForCompiler(token.NewFileSet(), "gc", func(path string) (io.ReadCloser, error) {
		return os.Open(archives[path])
	})
	var lines []string
	for _, path := range public {
		pkg, err := imports.Import(path)
		if err != nil {
			log.Fatal(err)
		}
		for _, entry := range entries(pkg) {
			lines = append(lines, strings.TrimPrefix(path, module)+": "+entry)
		}
	}
	slices.Sort(lines)
	fmt.Println(strings.Join(lines, "\n"))
}

// compile returns the packages that other modules can import, and where each package's type information is.
func compile() (public []string, archives map[string]string, err error) {
	list := exec.Command("go", "list", "-tags", "ci", "-export", "-deps", "-f", "{{.ImportPath}} {{.Export}}", module+"...")
	list.Stderr = os.Stderr
	out, err := list.Output()
	archives = map[string]string{}
	for line := range strings.Lines(string(out)) {
		path, archive, _ := strings.Cut(strings.TrimSpace(line), " ")
		if archives[path] = archive; strings.HasPrefix(path, module) && !isInternal(path) {
			public = append(public, path)
		}
	}
	return public, archives, err
}

func isInternal(path string) bool { return strings.Contains(path+"/", "/internal/") }

func entries(pkg *types.Package) []string {
	var all []string
	for _, name := range pkg.Scope().Names() {
		if !token.IsExported(name) {
			continue
		}
		switch object := pkg.Scope().Lookup(name).(type) {
		case *types.Const:
			entry := "const " + name + " " + spell(object.Type())
			if name != "Version" {
				entry += " = " + object.Val().String()
			}
			all = append(all, entry)
		case *types.Var:
			all = append(all, "var "+name+" "+spell(object.Type()))
		case *types.Func:
			all = append(all, "func "+name+strings.TrimPrefix(spell(object.Type()), "func"))
		case *types.TypeName:
			all = append(all, typeEntries(object)...)
		}
	}
	return all
}

// typeEntries lists a type with its fields and methods, promoted ones included.
func typeEntries(object *types.TypeName) []string {
	name, t := object.Name(), types.Unalias(object.Type())
	if named, ok := t.(*types.Named); object.IsAlias() && (!ok || named.Obj().Pkg() == nil || !isInternal(named.Obj().Pkg().Path())) {
		return []string{"type " + name + " = " + spell(t)}
	}
	var all []string
	switch under := t.Underlying().(type) {
	case *types.Struct:
		all = append(fields(name, under), "type "+name+" struct")
	case *types.Interface:
		// The count makes a further method a change: it breaks those who implement the interface.
		all = append(all, fmt.Sprintf("type %s interface of %d methods", name, under.NumMethods()))
	default:
		all = append(all, "type "+name+" "+spell(under))
	}
	byValue, every := types.NewMethodSet(t), types.NewMethodSet(types.NewPointer(t))
	if types.IsInterface(t) {
		every = byValue
	}
	for selection := range every.Methods() {
		method, receiver := selection.Obj(), "*"+name
		if byValue.Lookup(method.Pkg(), method.Name()) != nil {
			receiver = name
		}
		if method.Exported() {
			all = append(all, fmt.Sprintf("method (%s) %s%s", receiver, method.Name(), strings.TrimPrefix(spell(method.Type()), "func")))
		}
	}
	return all
}

func fields(owner string, s *types.Struct) []string {
	var all []string
	for field := range s.Fields() {
		if field.Exported() {
			all = append(all, "field "+owner+"."+field.Name()+" "+spell(field.Type()))
		}
		if inner, ok := field.Type().Underlying().(*types.Struct); ok && field.Embedded() {
			all = append(all, fields(owner, inner)...)
		}
	}
	return all
}

func spell(t types.Type) string { return types.TypeString(unnamed(t), (*types.Package).Name) }

// unnamed strips a function type of its parameters' names.
func unnamed(t types.Type) types.Type {
	signature, ok := t.(*types.Signature)
	if !ok || signature.TypeParams().Len() > 0 {
		return t
	}
	strip := func(tuple *types.Tuple) *types.Tuple {
		var vars []*types.Var
		for v := range tuple.Variables() {
			vars = append(vars, types.NewParam(token.NoPos, nil, "", unnamed(v.Type())))
		}
		return types.NewTuple(vars...)
	}
	return types.NewSignatureType(nil, nil, nil, strip(signature.Params()), strip(signature.Results()), signature.Variadic())
}
