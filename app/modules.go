package app

import (
	"github.com/floodlab/floodlab/algo"
	"github.com/floodlab/floodlab/model"
)

// Module describes an algorithm module.
type Module struct {
	Name        string
	Version     int
	Description string
	Variants    []model.Variant
}

// Auto is the name of the automatic choice of module.
const Auto = algo.Auto

// Modules lists the algorithm modules. Auto is not among them.
func Modules() []Module {
	var all []Module
	for _, m := range algo.Modules() {
		all = append(all, Module{m.Name(), m.Version(), m.Description(), m.Answers()})
	}
	return all
}
